import {project} from '../helpers/project.js';

export {isAlive, waitFor} from '../helpers/processes.js';

export const sh = script => ['sh', '-c', script];

/** A script that prints one error in a file, and exits as a linter with findings does. */
export const finds = (file, status = 1) => `echo "${file}:1:2: error: Bad."; exit ${status}`;

/** A script that waits for a file. Its maker must not be a linter that lintpipe may stop before it gets there. */
export const after = file => `while [ ! -e ${file} ]; do sleep 0.02; done`;

export function withLinters(t, linters, files = {}) {
  return project(t, {'lintpipe.config.json': JSON.stringify({linters}), ...files});
}
