import type {Tool} from '../../model/tool.js';
import {TEST_RUNNERS} from '../tests/index.js';
import {bun} from './bun.js';
import {concurrently} from './concurrently.js';
import {HOSTS} from './hosts.js';
import {lefthook} from './lefthook.js';
import {lerna} from './lerna.js';
import {make} from './make.js';
import {mise} from './mise.js';
import {nox} from './nox.js';
import {npm} from './npm.js';
import {npmRunAll} from './npm-run-all.js';
import {nx} from './nx.js';
import {pnpm} from './pnpm.js';
import {preCommit} from './pre-commit.js';
import {PYTHON_LAUNCHERS} from './python.js';
import {RECIPE_RUNNERS} from './recipes.js';
import {tox} from './tox.js';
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
  preCommit,
  lefthook,
  tox,
  nox,
  mise,
  ...RECIPE_RUNNERS,
  ...PYTHON_LAUNCHERS,
  ...TEST_RUNNERS,
  ...[...HOSTS, ...WATCHERS].map(tool => ({...tool, runner: true})),
];
