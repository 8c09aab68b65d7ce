import type {Tool} from '../../model/tool.js';

// These run any linter again on each change. The group `status` has its exit status, `failed` says that it is not 0,
// and `killed` that the linter did not get to its end.

const nodemon: Tool = {
  name: 'nodemon',
  lines: () => ({banner: [/to restart at any time, enter /, /watching (?:path\(s\)|extensions): /]}),
  watch: {
    start: /starting `.*`$|restarting due to changes\.\.\.$/,
    end: /(?:clean exit|(?<failed>app crashed)) - waiting for (?:file )?changes before /,
  },
};

const watchexec: Tool = {
  name: 'watchexec',
  watch: {
    start: /\[Running: .*\]$/,
    end: /\[Command (?:was successful|exited with (?<status>\d+)|(?<killed>killed|stopped|ended by exception|timed out)).*\]$/,
  },
};

const cargoWatch: Tool = {
  name: 'cargo-watch',
  commands: ['cargo watch', 'cargo-watch'],
  watch: {start: /\[Running '.*'\]$/, end: /\[Finished running\. Exit status: (?<status>\d+)\]$/},
};

export const WATCHERS = [nodemon, watchexec, cargoWatch];
