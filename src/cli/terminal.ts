import {fstatSync, type Stats, writeSync} from 'node:fs';
import {codeOf, toFailure} from '../model/errors.js';
import type {Screen} from '../process/screen.js';

/**
 * Room for a batch of any characters.
 * Encoding into it takes half the time of writing a string, which is measured first.
 */
const SCRATCH_BYTES = 512 * 1024;

/** The command's stdout and stderr. */
export class Terminal implements Screen {
  beforeWrite: (() => void) | undefined;
  #mayBlock = false;
  #readerLeft = false;
  #stdout: NodeJS.WriteStream | 'direct' | undefined;
  #stderr: NodeJS.WriteStream | undefined;
  #scratch: Buffer | undefined;
  /** Lines for stderr that wait to be written together. */
  #batch = '';

  /** Resolves once the text is handed over. A reader that left early, such as `head`, is no failure. */
  readonly out = async (text: string): Promise<void> => {
    // Under `2>&1`, the report must not cut into a batch of lines that the pipe has taken only in part.
    await this.drained();
    if (this.#readerLeft) return;
    this.beforeWrite?.();
    try {
      this.#stdout ??= this.isDirect(fstatSync(1)) ? 'direct' : withoutErrorEvents(process.stdout);
      const rest = this.#stdout === 'direct' ? this.#writeDirectly(text) : text;
      if (rest.length === 0) return;
      const stdout = (this.#stdout = this.#stdout === 'direct' ? withoutErrorEvents(process.stdout) : this.#stdout);
      await new Promise<void>((resolve, reject) => stdout.write(rest, error => (error ? reject(error) : resolve())));
    } catch (error) {
      this.#readerLeft = ['EPIPE', 'ECONNRESET', 'EOF'].includes(codeOf(error) ?? '');
      if (!this.#readerLeft) throw toFailure(error, 'output', 'cannot write to stdout');
    }
  };

  /**
   * A build log can pass on 200,000 lines, and a write for each takes longer than reading them. They go out together as
   * soon as the running code returns, which is before any signal handler, timer or further read has its turn.
   */
  readonly err = (line: string): void => {
    if (this.#batch === '') queueMicrotask(this.flushErr);
    this.#batch += `${line}\n`;
  };

  /** Writes the waiting lines now. `process.exit` runs no microtasks, so whoever may end the process calls this. */
  readonly flushErr = (): void => {
    const batch = this.#batch;
    if (batch === '') return;
    this.#batch = '';
    this.beforeWrite?.();
    (this.#stderr ??= withoutErrorEvents(process.stderr)).write(batch);
  };

  /**
   * Where no signal handler waits for its turn, a pipe can be used with blocking calls, which spares loading Node's
   * streams.
   */
  allowBlocking(): void {
    this.#mayBlock = true;
  }

  /**
   * A regular file never makes a call wait, and Node's stream for it ignores a short write, which would hide a full
   * disk.
   */
  isDirect(stats: Stats): boolean {
    return stats.isFile() || (this.#mayBlock && process.platform !== 'win32' && (stats.isFIFO() || stats.isSocket()));
  }

  /** Resolves when stderr has taken what was written, so that a flood of unknown lines does not pile up in memory. */
  readonly drained = async (): Promise<void> => {
    this.flushErr();
    const stderr = this.#stderr;
    if (stderr && stderr.writableLength > 0) await new Promise(resolve => stderr.write('', resolve));
  };

  /** Returns what is left if the pipe is full and another process has made it non-blocking. */
  #writeDirectly(text: string): Uint8Array {
    const scratch = (this.#scratch ??= Buffer.allocUnsafeSlow(SCRATCH_BYTES));
    const bytes = text.length * 3 <= SCRATCH_BYTES ? scratch.subarray(0, scratch.write(text)) : Buffer.from(text);
    let written = 0;
    try {
      while (written < bytes.length) written += writeSync(1, bytes, written);
    } catch (error) {
      if (codeOf(error) !== 'EAGAIN') throw error;
    }
    return Buffer.from(bytes.subarray(written));
  }
}

/**
 * Whether stdin or stdout is a terminal. Asking the stream would load Node's streams, so a pipe or a file is asked
 * only if they are loaded already, as they are when a wrapper has set `isTTY`.
 */
export function isTerminal(name: 'stdin' | 'stdout'): boolean {
  const {moduleLoadList} = process as {moduleLoadList?: string[]};
  const mayBe =
    process.platform === 'win32' ||
    moduleLoadList?.includes('NativeModule stream') !== false ||
    fstatSync(name === 'stdin' ? 0 : 1).isCharacterDevice();
  return mayBe && process[name].isTTY;
}

// A failed write reaches its callback. Without a listener it would be an uncaught exception as well.
function withoutErrorEvents(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.on('error', () => undefined);
}
