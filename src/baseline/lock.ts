import fs from 'node:fs';
import os from 'node:os';
import {codeOf, LintpipeError, toFailure} from '../model/errors.js';
import {followLinks} from '../workspace/atomic-file.js';
import {stampOf} from '../workspace/stamp.js';

const WAIT_MS = 10_000;
const POLL_MS = 20;
/** A run holds the lock for milliseconds. This is for an owner that cannot be asked, as on another machine. */
const UNKNOWN_OWNER_MS = 8000;
/** By then, a live process with the owner's id is more likely another one that got the same id. */
const LIVE_OWNER_MS = 10 * 60_000;

/** Synchronous, so that no signal handler and no other run of this process comes between taking and leaving it. */
export function withLock(file: string, work: () => void): void {
  const target = followLinks(file);
  if (fs.statSync(file, {throwIfNoEntry: false})?.isFile() === false) {
    work();
    return;
  }
  const lock = `${target}.lock`;
  for (let waited = 0; !tryToCreate(lock); waited += POLL_MS) {
    if (waited >= WAIT_MS) {
      throw new LintpipeError('output', `another run is writing ${file}. Try again, or if none is, delete ${lock}.`);
    }
    removeIfAbandoned(lock);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
  }
  const own = stampOf(lock).id;
  try {
    work();
  } finally {
    if (stampOf(lock).id === own) fs.rmSync(lock, {force: true});
  }
}

function tryToCreate(lock: string): boolean {
  try {
    fs.writeFileSync(lock, `${process.pid} ${os.hostname()}\n`, {flag: 'wx'});
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw toFailure(error, 'output', `cannot write ${lock}`);
  }
}

/**
 * The removal has a lock of its own.
 * Otherwise the second of two waiting runs could remove the first one's new lock.
 */
function removeIfAbandoned(lock: string): void {
  if (!isAbandoned(lock)) return;
  const removal = `${lock}.remove`;
  if (!tryToCreate(removal)) {
    if (isAbandoned(removal)) fs.rmSync(removal, {force: true});
    return;
  }
  try {
    if (isAbandoned(lock)) fs.rmSync(lock, {force: true});
  } finally {
    fs.rmSync(removal, {force: true});
  }
}

function isAbandoned(lock: string): boolean {
  let owner, age;
  try {
    owner = fs.readFileSync(lock, 'utf8');
    age = Math.abs(Date.now() - fs.statSync(lock).mtimeMs);
  } catch {
    // Its owner has just left it.
    return false;
  }
  const [, id, host] = /^([1-9]\d*) (.*)\n$/.exec(owner) ?? [];
  // In containers, each run may have the same process id.
  if (host !== os.hostname() || Number(id) === process.pid) return age > UNKNOWN_OWNER_MS;
  return !isAlive(Number(id)) || age > LIVE_OWNER_MS;
}

function isAlive(id: number): boolean {
  try {
    process.kill(id, 0);
    return true;
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
