import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {setImmediate} from 'node:timers/promises';
import {causeOf, LintpipeError} from '../model/errors.js';

const MEMORY_BYTES = 4 * 1024 * 1024;
const MAX_DISK_MB = 512;
/** How far the linter whose turn it is may be ahead of its reader. */
const AHEAD_BYTES = 1024 * 1024;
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
    if (start + chunk.length > MAX_DISK_MB * 1024 * 1024) {
      const problem = `more than ${MAX_DISK_MB} MB of the linters' output is waiting for its turn in the report.`;
      throw new LintpipeError('output', `${problem} List the linter that prints it first, or use --jobs 1.`);
    }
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

/**
 * One stream of one linter. Before the linter's turn it takes all that comes, so that no linter waits for another's
 * report. In its turn nothing is stored, and the linter waits for its reader as it would in a pipe.
 */
export class Spool implements AsyncIterable<Buffer> {
  /** Resolves once the linter has to wait for this spool's reader. */
  readonly isFull: Promise<void>;
  readonly #store: Store;
  readonly #stored: Piece[] = [];
  /** What has come in its turn, after all that is stored. */
  readonly #fresh: Buffer[] = [];
  #freshBytes = 0;
  #state: 'waiting' | 'in turn' | 'discarded' = 'waiting';
  #hasEnded = false;
  #onFull: (() => void) | undefined;
  #wakeReader: (() => void) | undefined;
  #wakeWriter: (() => void) | undefined;

  constructor(store: Store) {
    this.#store = store;
    this.isFull = new Promise(resolve => (this.#onFull = resolve));
  }

  startTurn(): void {
    if (this.#state === 'waiting') this.#state = 'in turn';
  }

  async write(chunk: Buffer): Promise<void> {
    if (this.#state === 'discarded') return;
    if (this.#state === 'waiting') {
      this.#keep(chunk);
      return;
    }
    this.#fresh.push(chunk);
    this.#freshBytes += chunk.length;
    this.#wakeReader?.();
    if (this.#freshBytes < AHEAD_BYTES) return;
    this.#onFull?.();
    await new Promise<void>(resolve => (this.#wakeWriter = resolve));
  }

  end(): void {
    this.#hasEnded = true;
    this.#wakeReader?.();
  }

  /** Nobody needs the rest. A reader stops after its current chunk. */
  discard(): void {
    this.#state = 'discarded';
    this.#wakeWriter?.();
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    for (;;) {
      for (const chunk of this.#takeAll()) {
        if (this.#state === 'discarded') return;
        yield chunk;
        // Lets the other linters' output in, and signals.
        await setImmediate();
      }
      if (this.#hasEnded) return;
      await new Promise<void>(resolve => (this.#wakeReader = resolve));
    }
  }

  #keep(chunk: Buffer): void {
    const piece = this.#store.keep(chunk);
    const last = this.#stored.at(-1);
    if (!Buffer.isBuffer(piece) && last && !Buffer.isBuffer(last) && last.end === piece.start) last.end = piece.end;
    else this.#stored.push(piece);
  }

  *#takeAll(): Generator<Buffer> {
    for (const piece of this.#stored.splice(0)) yield* this.#store.take(piece);
    for (let chunk = this.#fresh.shift(); chunk; chunk = this.#fresh.shift()) {
      this.#freshBytes -= chunk.length;
      if (this.#freshBytes < AHEAD_BYTES) this.#wakeWriter?.();
      yield chunk;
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
