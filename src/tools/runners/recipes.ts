// Runners with a language of their own for their tasks, which lintpipe does not read.
import type {Tool} from '../../model/tool.js';
import {unreadTasks} from './plans.js';

const just: Tool = {
  name: 'just',
  runner: true,
  lines: () => ({failed: [/error: [Rr]ecipe `.+` failed (?:on line \d+ )?with exit code (?<status>\d+)$/]}),
  ...unreadTasks('just', /^error: [Rr]ecipe `/),
};

const tox: Tool = {
  name: 'tox',
  runner: true,
  lines: () => ({failed: [/(?:[\w.-]+: )?FAIL code (?<status>\d+) \(/, /evaluation failed :\( /]}),
  findingsExit: [1, 255],
  ...unreadTasks('tox', /FAIL code \d|^evaluation failed/),
};

const nox: Tool = {
  name: 'nox',
  runner: true,
  lines: () => ({failed: [/nox > Command .* failed with exit code (?<status>\d+)/, /nox > Session \S+ failed\.$/]}),
  findingsExit: [1],
  ...unreadTasks('nox', /^nox > /),
};

const preCommit: Tool = {
  name: 'pre-commit',
  runner: true,
  lines: () => ({failed: [/\S.*\.{3}Failed$/]}),
  findingsExit: [1],
  ...unreadTasks('pre-commit', /\.{3}Failed$/),
};

const gulp: Tool = {
  name: 'gulp',
  runner: true,
  lines: () => ({banner: [/(?:Starting|Finished) '[^']+'(?:\.\.\.| after )/, /Using gulpfile /]}),
  findingsExit: [1],
  ...unreadTasks('gulp'),
};

/** These are known only by their commands. */
const OTHERS = [
  'task',
  'rake',
  'invoke',
  'poe',
  'grunt',
  'lefthook',
  'mise run',
  'deno task',
  'cargo make',
  'bazel',
].map((name): Tool => ({name, runner: true, findingsExit: [1], ...unreadTasks(name)}));

export const RECIPE_RUNNERS = [just, tox, nox, preCommit, gulp, ...OTHERS];
