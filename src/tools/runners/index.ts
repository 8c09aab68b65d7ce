import type {Tool} from '../../model/tool.js';
import {bun} from './bun.js';
import {concurrently} from './concurrently.js';
import {HOSTS} from './hosts.js';
import {lerna} from './lerna.js';
import {make} from './make.js';
import {npm} from './npm.js';
import {npmRunAll} from './npm-run-all.js';
import {nx} from './nx.js';
import {pnpm} from './pnpm.js';
import {RECIPE_RUNNERS} from './recipes.js';
import {turbo} from './turbo.js';
import {WATCHERS} from './watchers.js';
import {yarn} from './yarn.js';

/** What stands between a linter and lintpipe, and adds lines of its own. */
export const RUNNERS: readonly Tool[] = [
  npm,
  yarn,
  pnpm,
  bun,
  lerna,
  turbo,
  nx,
  npmRunAll,
  concurrently,
  make,
  ...RECIPE_RUNNERS,
  ...[...HOSTS, ...WATCHERS].map(tool => ({...tool, runner: true})),
];
