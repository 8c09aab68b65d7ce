import type {Tool} from '../../model/tool.js';
import {BUILD_RUNNERS} from './builds.js';
import {HOSTS} from './hosts.js';
import {PACKAGE_MANAGERS} from './package-managers.js';
import {WATCHERS} from './watchers.js';

/** What stands between a linter and lintpipe, and adds lines of its own. */
export const RUNNERS: readonly Tool[] = [...PACKAGE_MANAGERS, ...BUILD_RUNNERS, ...HOSTS, ...WATCHERS].map(tool => ({
  ...tool,
  runner: true,
}));
