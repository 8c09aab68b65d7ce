import {Stream, type Transform as NodeTransform, type TransformCallback, type TransformOptions} from 'node:stream';
import readableStream from 'readable-stream';
import {ownLine} from './config/own-line.js';
import {resolveSettings} from './config/settings.js';
import {explainFailure} from './guard/explain.js';
import {Engine, failedToStart, type Outcome} from './run/engine.js';
import type {Chunk} from './input/input.js';
import {checkOptions} from './model/check-options.js';
import {type LintpipeError, toFailure} from './model/errors.js';
import type {Options} from './model/options.js';
import {emptySummary, type ExitCode, type Summary} from './model/summary.js';
import {streamDisplay} from './output/destination.js';
import {Reports} from './output/reports.js';
import {type OpenInput, openInput} from './run/open-input.js';
import {statsLines} from './run/stats.js';

export type ReportStreamOptions = Options & TransformOptions;

// Typed as Node's own, so that users need no types for readable-stream.
const Transform = readableStream.Transform as unknown as typeof NodeTransform;

// Build tools test `instanceof Stream`. readable-stream 3, which snazzy has, descends from Node's; 4 has a copy of that
// class at its root. The copy keeps its own methods, so putting Node's above it changes nothing else.
const root = Object.getPrototypeOf(readableStream.Readable.prototype) as object;
if (root !== Stream.prototype) Object.setPrototypeOf(root, Stream.prototype);

/** Takes a linter's output and gives the report. Emits `notice` with each line that is meant for stderr. */
export class ReportStream extends Transform {
  /** 0 until flush, and final by `finish` and `end`. */
  exitCode: ExitCode = 0;
  /** Final by `finish` and `end`. */
  summary: Summary = emptySummary();
  /** The cause of exit code 2. */
  failure: LintpipeError | undefined;

  readonly #options: Options;
  #run: {engine: Engine; input: OpenInput; stats: boolean} | undefined;
  #outcome: Outcome | undefined;

  constructor(options: ReportStreamOptions = {}) {
    checkOptions(options);
    // `encoding` is an option of every Transform too. A name that Node's streams know keeps their meaning.
    const isOfOutput = Buffer.isEncoding(options.encoding ?? '');
    super(isOfOutput ? options : {...options, encoding: undefined});
    // Unknown names stay, so that a misspelt one gets its notice.
    this.#options = {...options, ...(isOfOutput && {encoding: undefined})};
  }

  override _transform(chunk: Chunk, encoding: BufferEncoding | undefined, callback: TransformCallback): void {
    const isEncoded =
      typeof chunk === 'string' && !this.writableObjectMode && encoding !== undefined && !/^utf-?8$/i.test(encoding);
    this.#step(callback, async ({input}) => {
      await input.write(isEncoded ? Buffer.from(chunk, encoding) : chunk);
      return undefined;
    });
  }

  override _flush(callback: TransformCallback): void {
    const done: TransformCallback = error => {
      if (!error && this.#outcome) this.#publish(this.#outcome);
      callback(error);
    };
    this.#step(done, async ({engine, input}) => {
      await input.end();
      return engine.finish();
    });
  }

  override _destroy(error: Error | null, callback: (error: Error | null) => void): void {
    this.#run?.engine.discard();
    if (this.exitCode === 0 && !this.summary.passed) {
      this.exitCode = 2;
      this.failure =
        this.#outcome?.failure ?? toFailure(error ?? 'it was destroyed', 'input', 'the stream did not reach its end');
      this.summary = {...this.summary, ...explainFailure(this.failure)};
    }
    callback(error);
  }

  /** After a failure the rest of the input is taken and dropped, so that its writer is not left hanging. */
  #step(
    callback: TransformCallback,
    work: (run: {engine: Engine; input: OpenInput}) => Promise<Outcome | undefined>,
  ): void {
    const attempt = async () => {
      try {
        this.#outcome ??= await work((this.#run ??= await this.#start()));
      } catch (error) {
        this.#outcome = (await this.#run?.engine.fail(error)) ?? failedToStart(error);
      }
      if (this.destroyed) this.#run?.engine.discard();
      const failure = this.#outcome?.failure;
      // Outside the promise, so that an exception from a listener is not taken for a rejection.
      process.nextTick(callback, failure?.kind === 'output' ? failure : undefined);
    };
    void attempt();
  }

  async #start(): Promise<{engine: Engine; input: OpenInput; stats: boolean}> {
    const settings = await resolveSettings(this.#options, {discover: false, stderr: line => this.#notice(line)});
    const main = {
      display: await streamDisplay(process.stdout, settings),
      write: (text: string) => void this.push(text),
    };
    const engine = await Engine.start(settings, {
      consume: context => Reports.create(context, main),
      stderr: line => this.#notice(line),
    });
    return {engine, input: openInput(engine), stats: settings.stats === true};
  }

  #publish({exitCode, summary, failure}: Outcome): void {
    this.exitCode = exitCode;
    this.summary = summary;
    this.failure = failure;
    if (this.#run?.stats) for (const line of statsLines(this.#run.engine, summary, false)) this.#notice(line);
    if (failure) this.#notice(ownLine(failure.message));
  }

  #notice(line: string): void {
    if (!this.emit('notice', line)) process.stderr.write(`${line}\n`);
  }
}
