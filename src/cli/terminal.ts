import fs from 'node:fs';
import {codeOf, toFailure} from '../model/errors.js';
import type {Screen} from '../process/screen.js';

/** The command's stdout and stderr. */
export class Terminal implements Screen {
  beforeWrite: (() => void) | undefined;
  #mayBlock = false;
  #readerLeft = false;
  #stdout: NodeJS.WriteStream | 'direct' | undefined;
  #stderr: NodeJS.WriteStream | undefined;

  /** Resolves once the text is handed over. A reader that left early, such as `head`, is no failure. */
  readonly out = async (text: string): Promise<void> => {
    if (this.#readerLeft) return;
    this.beforeWrite?.();
    try {
      this.#stdout ??= this.isDirect(fs.fstatSync(1)) ? 'direct' : withoutErrorEvents(process.stdout);
      const rest = this.#stdout === 'direct' ? writeDirectly(text) : text;
      if (rest.length === 0) return;
      const stdout = (this.#stdout = this.#stdout === 'direct' ? withoutErrorEvents(process.stdout) : this.#stdout);
      await new Promise<void>((resolve, reject) => stdout.write(rest, error => (error ? reject(error) : resolve())));
    } catch (error) {
      this.#readerLeft = ['EPIPE', 'ECONNRESET', 'EOF'].includes(codeOf(error) ?? '');
      if (!this.#readerLeft) throw toFailure(error, 'output', 'cannot write to stdout');
    }
  };

  readonly err = (line: string): void => {
    this.beforeWrite?.();
    (this.#stderr ??= withoutErrorEvents(process.stderr)).write(`${line}\n`);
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
  isDirect(stats: fs.Stats): boolean {
    return stats.isFile() || (this.#mayBlock && process.platform !== 'win32' && (stats.isFIFO() || stats.isSocket()));
  }

  /** Resolves when stderr has taken what was written, so that a flood of unknown lines does not pile up in memory. */
  readonly drained = async (): Promise<void> => {
    const stderr = this.#stderr;
    if (stderr?.writableNeedDrain) await new Promise(resolve => stderr.write('', resolve));
  };
}

/**
 * Room for a batch of any characters.
 * Encoding into it takes half the time of writing a string, which is measured first.
 */
const SCRATCH_BYTES = 512 * 1024;
let scratch: Buffer | undefined;

/** Returns what is left if the pipe is full and another process has made it non-blocking. */
function writeDirectly(text: string): Uint8Array {
  scratch ??= Buffer.allocUnsafeSlow(SCRATCH_BYTES);
  const bytes = text.length * 3 <= SCRATCH_BYTES ? scratch.subarray(0, scratch.write(text)) : Buffer.from(text);
  let written = 0;
  try {
    while (written < bytes.length) written += fs.writeSync(1, bytes, written);
  } catch (error) {
    if (codeOf(error) !== 'EAGAIN') throw error;
  }
  return Buffer.from(bytes.subarray(written));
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
    fs.fstatSync(name === 'stdin' ? 0 : 1).isCharacterDevice();
  return mayBe && process[name].isTTY;
}

// A failed write reaches its callback. Without a listener it would be an uncaught exception as well.
function withoutErrorEvents(stream: NodeJS.WriteStream): NodeJS.WriteStream {
  return stream.on('error', () => undefined);
}
