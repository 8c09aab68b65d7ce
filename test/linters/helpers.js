import assert from 'node:assert/strict';
import fs from 'node:fs';
import {setTimeout} from 'node:timers/promises';
import {project} from '../helpers/project.js';
import {run} from '../helpers/run.js';

export const sh = script => ['sh', '-c', script];

/** A script that prints one error in a file, and exits as a linter with findings does. */
export const finds = (file, status = 1) => `echo "${file}:1:2: error: Bad."; exit ${status}`;

/** A script that waits until another has made a file. */
export const after = file => `while [ ! -e ${file} ]; do sleep 0.02; done`;

export function withLinters(t, linters, files = {}) {
  return project(t, {'lintpipe.config.json': JSON.stringify({linters}), ...files});
}

export async function waitFor(condition) {
  for (let tries = 0; !condition(); tries++) {
    assert.ok(tries < 12_000, `gave up on ${condition}`);
    await setTimeout(10);
  }
}

export function isAlive(pid) {
  if (process.platform !== 'linux') return /^[^Z]/.test(run('ps', ['-o', 'state=', '-p', pid]).stdout);
  try {
    return !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
