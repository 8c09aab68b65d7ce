import type {Readable} from 'node:stream';
import {codeOf} from '../model/errors.js';

/** After the linter's exit, its pipes are looked at this often. */
const LOOK_MS = 250;
/** So many looks without output or work show a daemon: two seconds. */
const IDLE_LOOKS = 8;
/** So many looks in all, ten seconds, are the most that a process in the background gets to finish. */
const MAX_LOOKS = 40;
/** An idle daemon still wakes up now and then. */
const IDLE_CPU_MS = 100;

/**
 * Reads a linter's stdout and stderr. A pipe ends only when every process that has inherited it is gone, and a daemon
 * never is. So once the linter has exited, the wait for the pipes is limited.
 */
export class PipeReader {
  /** Set if it has closed the pipes itself: whether the process that held them was idle, or still at work. */
  gaveUp: 'idle' | 'busy' | undefined;
  readonly #streams: readonly Readable[];
  readonly #cpuTimeOfHolders: () => number;
  readonly #open: Set<Readable>;
  /** The streams with a chunk that their consumer has not finished with. */
  readonly #consuming = new Set<Readable>();
  #timer: NodeJS.Timeout | undefined;
  #looks = 0;
  #quietLooks = 0;
  #cpuTime = 0;

  constructor(streams: readonly Readable[], exited: Promise<unknown>, cpuTimeOfHolders: () => number) {
    this.#streams = streams;
    this.#open = new Set(streams);
    this.#cpuTimeOfHolders = cpuTimeOfHolders;
    void exited.then(() => {
      if (this.#open.size > 0) this.#timer = setInterval(() => this.#look(), LOOK_MS);
    });
  }

  /** A stream that lintpipe has closed just ends. Whoever has closed it tells why. */
  async *chunksOf(index: number): AsyncGenerator<Buffer> {
    const stream = this.#streams[index] as Readable;
    try {
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        this.#consuming.add(stream);
        yield chunk;
        this.#consuming.delete(stream);
        this.#quietLooks = 0;
      }
    } catch (error) {
      if (codeOf(error) !== 'ERR_STREAM_PREMATURE_CLOSE') throw error;
    } finally {
      this.#open.delete(stream);
      if (this.#open.size === 0) clearInterval(this.#timer);
    }
  }

  /** It counts looks, not time, so that a slow reader or a suspended lintpipe costs the linter none of its output. */
  #look(): void {
    if (this.#consuming.size > 0) return;
    this.#looks++;
    this.#quietLooks++;
    if (this.#quietLooks === 1) this.#cpuTime = this.#cpuTimeOfHolders();
    if (this.#quietLooks === IDLE_LOOKS) {
      const isIdle = Math.abs(this.#cpuTimeOfHolders() - this.#cpuTime) < IDLE_CPU_MS;
      if (isIdle) this.#giveUp('idle');
      this.#quietLooks = 0;
    }
    if (this.#looks >= MAX_LOOKS) this.#giveUp('busy');
  }

  #giveUp(holder: 'idle' | 'busy'): void {
    this.gaveUp ??= holder;
    clearInterval(this.#timer);
    for (const stream of this.#streams) stream.destroy();
  }
}
