import assert from 'node:assert/strict';
import fs from 'node:fs';
import {setTimeout} from 'node:timers/promises';
import {run} from './run.js';

/** Gives up after two minutes or more, so that a fault fails the test and a busy machine does not. */
export async function waitFor(condition) {
  for (let tries = 0; !condition(); tries++) {
    assert.ok(tries < 12_000, `gave up on ${condition}`);
    await setTimeout(10);
  }
}

/** A zombie counts as ended. */
export function isAlive(pid) {
  if (process.platform !== 'linux') return /^[^Z]/.test(run('ps', ['-o', 'state=', '-p', pid]).stdout);
  try {
    return !/\) Z /.test(fs.readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
}
