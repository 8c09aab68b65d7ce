import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {setImmediate} from 'node:timers/promises';
import {causeOf, LintpipeError} from '../model/errors.js';

const MEMORY_BYTES = 4 * 1024 * 1024;
const READ_BYTES = 64 * 1024;

/** Bytes in memory, or a stretch of the store's file. */
type Piece = Buffer | {readonly start: number; end: number};

/** Keeps the output of all linters that wait for their turn: a little in memory, and the rest in one file. */
export class Store {
  #inMemory = 0;
  #onDisk = 0;
  #end = 0;
  #descriptor: number | undefined;

  keep(chunk: Buffer): Piece {
    if (this.#inMemory + chunk.length <= MEMORY_BYTES) {
      this.#inMemory += chunk.length;
      return chunk;
    }
    const start = this.#end;
    try {
      this.#descriptor ??= openNameless();
      for (let done = 0; done < chunk.length;)
        done += fs.writeSync(this.#descriptor, chunk, done, undefined, start + done);
    } catch (error) {
      const way = 'Set TMPDIR to a folder with room.';
      throw new LintpipeError('output', `cannot keep the linters' output in ${os.tmpdir()}: ${causeOf(error)}. ${way}`);
    }
    this.#onDisk += chunk.length;
    return {start, end: (this.#end += chunk.length)};
  }

  /** Each chunk is good until the next is asked for. */
  *take(piece: Piece): Generator<Buffer> {
    if (Buffer.isBuffer(piece)) {
      this.#inMemory -= piece.length;
      yield piece;
      return;
    }
    const buffer = Buffer.allocUnsafe(READ_BYTES);
    for (let at = piece.start; at < piece.end && this.#descriptor !== undefined;) {
      const size = fs.readSync(this.#descriptor, buffer, 0, Math.min(READ_BYTES, piece.end - at), at);
      if (size === 0) throw new LintpipeError('output', "the temporary file with the linters' output was cut short.");
      at += size;
      yield buffer.subarray(0, size);
    }
    this.#onDisk -= piece.end - piece.start;
    if (this.#onDisk === 0) this.#end = 0;
  }

  close(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }
}

/** One stream of one linter. It takes all that comes at once, so that no linter waits for another's report. */
export class Spool implements AsyncIterable<Buffer> {
  readonly #store: Store;
  #pieces: Piece[] = [];
  #hasEnded = false;
  #wake: (() => void) | undefined;

  constructor(store: Store) {
    this.#store = store;
  }

  write(chunk: Buffer): void {
    const piece = this.#store.keep(chunk);
    const last = this.#pieces.at(-1);
    if (!Buffer.isBuffer(piece) && last && !Buffer.isBuffer(last) && last.end === piece.start) last.end = piece.end;
    else this.#pieces.push(piece);
    this.#wake?.();
  }

  end(): void {
    this.#hasEnded = true;
    this.#wake?.();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    while (this.#pieces.length > 0 || !this.#hasEnded) {
      if (this.#pieces.length === 0) await new Promise<void>(resolve => (this.#wake = resolve));
      for (const piece of this.#pieces.splice(0)) {
        for (const chunk of this.#store.take(piece)) {
          yield chunk;
          // Lets the other linters' output in, and signals.
          await setImmediate();
        }
      }
    }
  }
}

/** The file loses its name at once, so that not even SIGKILL leaves it behind. */
function openNameless(): number {
  const file = path.join(os.tmpdir(), `lintpipe-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(file, 'wx+', 0o600);
  fs.unlinkSync(file);
  return descriptor;
}
