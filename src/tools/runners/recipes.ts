// Runners with a language of their own for their tasks, which lintpipe does not read.
import type {Tool} from '../../model/tool.js';
import {unreadTasks} from './plans.js';

const just: Tool = {
  name: 'just',
  runner: true,
  lines: () => ({
    failed: [/error: [Rr]ecipe `.+` failed (?:on line \d+ )?with exit code (?<status>\d+)$/],
    crash: [
      /error: (?:[Jj]ustfile does not contain recipe|[Rr]ecipe `.+` (?:was terminated|could not be run)|No justfile found)/,
    ],
  }),
  ...unreadTasks('just', /^error: [Rr]ecipe `/),
};

const gulp: Tool = {
  name: 'gulp',
  runner: true,
  lines: () => ({banner: [/(?:Starting|Finished) '[^']+'(?:\.\.\.| after )/, /Using gulpfile /]}),
  findingsExit: [1],
  ...unreadTasks('gulp'),
};

/** These are known only by their commands. */
const OTHERS = ['task', 'rake', 'invoke', 'poe', 'grunt', 'deno task', 'cargo make', 'bazel'].map((name): Tool => ({
  name,
  runner: true,
  findingsExit: [1],
  ...unreadTasks(name),
}));

export const RECIPE_RUNNERS = [just, gulp, ...OTHERS];
