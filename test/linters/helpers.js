import {project} from '../helpers/project.js';

export {isAlive, waitFor} from '../helpers/processes.js';

export const sh = script => ['sh', '-c', script];

/** A script that prints one error in a file, and exits as a linter with findings does. */
export const finds = (file, status = 1) => `echo "${file}:1:2: error: Bad."; exit ${status}`;

/** A script that waits for a file. Its maker must not be a linter that lintpipe may stop before it gets there. */
export const after = file => `while [ ! -e ${file} ]; do sleep 0.02; done`;

export function withLinters(t, linters, files = {}) {
  return project(t, {...config(linters), ...files});
}

export const config = (linters, more = {}) => ({'lintpipe.config.json': JSON.stringify({linters, ...more})});

/** A command that runs a script with the linter's files as its arguments. */
export const withFiles = script => [...sh(script), 'sh', '{files}'];

/** A linter that finds one error in each file that it is given. */
export const flagsEach = withFiles('printf "%s:1:2: error: Bad.\\n" "$@"; exit 1');

/** A linter that finds an error on each line with the word "bad". */
export const flagsWord = withFiles('! grep -Hn bad "$@" | sed -E "s/^([^:]+:[0-9]+):.*/\\1:1: error: Bad./" | grep .');
