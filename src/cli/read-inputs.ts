import {closeSync, createReadStream, fstatSync, openSync, readSync, type Stats, statSync} from 'node:fs';
import type {Engine} from '../run/engine.js';
import {causeOf, codeOf, LintpipeError, toFailure} from '../model/errors.js';
import {noticingWatch} from '../process/watch-notice.js';
import {openInput} from '../run/open-input.js';
import {HEAD_BYTES, startsLikeBlob} from '../shards/signature.js';
import type {Terminal} from './terminal.js';

const CHUNK = 256 * 1024;

/** Refuses an input that cannot be read before any work is done. */
export function checkInputs(inputs: readonly string[]): void {
  for (const file of inputs) {
    let stats;
    try {
      stats = statOf(file);
    } catch (error) {
      const hint = codeOf(error) === 'ENOENT' ? ` To run a linter, put "--" before it: lintpipe -- ${file}` : '';
      throw new LintpipeError('usage', `cannot read ${file}: ${causeOf(error)}.${hint}`);
    }
    if (stats.isDirectory()) {
      throw new LintpipeError(
        'usage',
        `${file === '-' ? 'stdin' : file} is a folder. ` +
          `lintpipe reads a linter's report; to lint a folder, run: lintpipe -- <linter> <folder>`,
      );
    }
  }
}

/** Reads report files, and stdin for `-`, one after the other. Blobs are merged first. */
export async function readInputs(engine: Engine, inputs: readonly string[], terminal: Terminal): Promise<void> {
  const blobs = inputs.filter(isBlobFile);
  if (blobs.length > 0) await (await engine.merge()).readFiles(blobs);
  for (const file of inputs.filter(name => !blobs.includes(name))) {
    const input = openInput(engine, file === '-' ? undefined : file);
    try {
      for await (const chunk of noticingWatch(chunksOf(file, terminal), engine.tools, terminal)) {
        await input.write(chunk);
        await terminal.drained();
      }
    } catch (error) {
      throw toFailure(error, 'input', `cannot read ${file === '-' ? 'stdin' : file}`);
    }
    await input.end();
  }
}

/** Each chunk is good until the next is asked for. */
export async function* chunksOf(file: string, terminal: Terminal): AsyncGenerator<Buffer> {
  if (terminal.isDirect(statOf(file))) {
    const descriptor = file === '-' ? 0 : openSync(file, 'r');
    const buffer = Buffer.allocUnsafe(CHUNK);
    try {
      for (let size; (size = readSync(descriptor, buffer)) > 0;) {
        yield buffer.subarray(0, size);
        // Lets signals and timers in.
        await new Promise(resolve => setImmediate(resolve));
      }
      return;
    } catch (error) {
      // Another process has made the pipe non-blocking, so the stream takes over.
      if (codeOf(error) !== 'EAGAIN') throw error;
    } finally {
      if (file !== '-') closeSync(descriptor);
    }
  }
  yield* (file === '-' ? process.stdin : createReadStream(file)) as AsyncIterable<Buffer>;
}

function isBlobFile(file: string): boolean {
  // What is read of a pipe is gone.
  if (file === '-' || !statOf(file).isFile()) return false;
  let descriptor;
  try {
    descriptor = openSync(file, 'r');
    const head = Buffer.alloc(HEAD_BYTES);
    return startsLikeBlob(head.subarray(0, readSync(descriptor, head))) === true;
  } catch {
    // Reading it as a report will say why it cannot be read.
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function statOf(file: string): Stats {
  return file === '-' ? fstatSync(0) : statSync(file);
}
