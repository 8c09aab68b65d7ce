import {LintpipeError, MalformedInput, toFailure} from '../model/errors.js';
import {Decoder} from './lines/decoder.js';
import {Detector} from './detect/detector.js';
import type {FormatChoice} from './detect/format-choice.js';
import {FormatSet} from './detect/format-set.js';
import {JsonRecords} from './documents/json-records.js';
import type {Reading} from './reading.js';
import {Scanner} from './lines/scanner.js';

/** Text, bytes, or records such as ESLint's results, alone or in an array. */
export type Chunk = string | Uint8Array | object;

interface InputOptions extends Omit<Reading, 'formats' | 'detector'> {
  readonly formats: FormatChoice;
  readonly flush: () => Promise<void>;
  /** Called once all has been read, so that the owner can let go of the input and its buffers. */
  readonly onEnd: () => void;
}

/** A large write is read in slices with the reports written in between, so that it takes no more memory than small ones. */
const SLICE = 64 * 1024;

/** One source of input: a file, a pipe or a stream. */
export class Input {
  readonly #options: Reading & Pick<InputOptions, 'flush' | 'onEnd'>;
  readonly #decoder: Decoder;
  readonly #scanner: Scanner;
  #records: JsonRecords | undefined;
  #afterReturn = false;

  constructor(options: InputOptions) {
    const formats = new FormatSet(options.formats, options.log.evidence.command, options.tools);
    this.#options = {...options, formats, detector: new Detector(formats)};
    this.#decoder = new Decoder(options.formats.codePage?.());
    this.#scanner = new Scanner(this.#options);
  }

  async write(chunk: Chunk): Promise<void> {
    if (typeof chunk !== 'string' && !(chunk instanceof Uint8Array)) {
      await this.#step(() => {
        this.#scanner.settle();
        (this.#records ??= new JsonRecords(this.#options)).whole(chunk);
      });
      return;
    }
    for (let at = 0; at < chunk.length; at += SLICE) {
      await this.#step(() =>
        this.#text(
          typeof chunk === 'string' ? chunk.slice(at, at + SLICE) : this.#decoder.write(chunk.subarray(at, at + SLICE)),
        ),
      );
    }
  }

  end(): Promise<void> {
    return this.#step(() => {
      this.#text(this.#decoder.end());
      if (this.#decoder.guessed) this.#tellOfGuess();
      this.#scanner.end();
      this.#records?.end();
      this.#options.onEnd();
    });
  }

  /** Gives up the issues that were waiting for input that will not come. */
  abandon(): void {
    this.#scanner.abandon();
    this.#records?.end();
  }

  #tellOfGuess(): void {
    const {
      source: {file, linter},
      notice,
    } = this.#options;
    const name = file ?? (linter === undefined ? 'the input' : `the output of ${linter}`);
    notice(
      `${name} is not UTF-8 and was read as Windows-1252. If its text looks wrong, name its code page with --encoding.`,
    );
  }

  /** Turns CRLF and a lone CR into LF. */
  #text(text: string): void {
    if (text === '') return;
    const rest = this.#afterReturn && text.startsWith('\n') ? text.slice(1) : text;
    this.#afterReturn = text.endsWith('\r');
    this.#scanner.write(rest.includes('\r') ? rest.replaceAll(/\r\n?/g, '\n') : rest);
  }

  async #step(read: () => void): Promise<void> {
    const {log, isStderr} = this.#options;
    const {suspects} = log.evidence.lines;
    try {
      read();
      log.tests.hasSuspectOnStdout ||= !isStderr && log.evidence.lines.suspects > suspects;
    } catch (error) {
      const name = this.#options.source.file;
      const failure = toFailure(error, 'input', 'the parser failed');
      if (name === undefined || failure.kind !== 'input') throw failure;
      const message = `${name}: ${failure.message}`;
      throw failure instanceof MalformedInput
        ? new MalformedInput(message)
        : new LintpipeError('input', message, {cause: failure});
    }
    await this.#options.flush();
  }
}
