import {LintpipeError, toFailure} from '../model/errors.js';
import type {BuiltInHooks, BuiltInReporter, FileReport, ReporterContext, ReporterOutput} from '../model/reporter.js';
import type {RunDetails, Summary} from '../model/summary.js';
import type {Destination} from './destination.js';
import {Gravest} from '../model/gravest.js';
import {withOwnLines} from './own-lines.js';

const BATCH = 64 * 1024;

/** One reporter at work on one destination. Collects its text into batches, as a write a file would be slow. */
export class Output {
  readonly reporter: BuiltInReporter;
  readonly #name: string;
  readonly #hooks: BuiltInHooks;
  readonly #destination: Destination;
  /** Holds the issues back under `--max-issues`. */
  #gravest: Gravest | undefined;
  #batch = '';
  #started = false;

  static async create(
    name: string,
    reporter: BuiltInReporter,
    context: ReporterContext,
    destination: Destination,
  ): Promise<Output> {
    try {
      const hooks = (await reporter.create(context)) as BuiltInHooks | undefined;
      if (!hooks || (['start', 'file', 'end'] as const).every(hook => typeof hooks[hook] !== 'function')) {
        throw new TypeError('create() must return an object with a start, file or end function');
      }
      const {lineEnds} = reporter;
      const file = lineEnds && ((report: FileReport) => hooks.file?.(withOwnLines(report, lineEnds, context)));
      const output = new Output(name, reporter, file ? {...hooks, file} : hooks, destination);
      const {maxIssues = -1} = context.options;
      if (reporter.obeysMaxIssues && maxIssues >= 0) output.#gravest = new Gravest(maxIssues, context.absolutePath);
      return output;
    } catch (error) {
      throw reporterFault(name, error);
    }
  }

  private constructor(name: string, reporter: BuiltInReporter, hooks: BuiltInHooks, destination: Destination) {
    this.#name = name;
    this.reporter = reporter;
    this.#hooks = hooks;
    this.#destination = destination;
  }

  async files(reports: readonly FileReport[]): Promise<void> {
    for (const report of reports) {
      this.#hooks.count?.(report);
      this.#gravest?.add(report);
    }
    if (!this.#gravest) await this.#show(reports);
  }

  /** Shows the issues that were held back, once no graver ones can come. */
  async release(): Promise<void> {
    await this.#show(this.#gravest?.take() ?? []);
  }

  async end(summary: Summary, details: RunDetails): Promise<void> {
    await this.release();
    const leftOut = this.#gravest?.leftOut ?? {errors: 0, warnings: 0, infos: 0};
    await this.#run(() => this.#take(this.#hooks.end?.(summary, {...details, leftOut})));
  }

  async #show(reports: readonly FileReport[]): Promise<void> {
    if (reports.length === 0) return;
    await this.#run(async () => {
      for (const report of reports) {
        const result = this.#hooks.file?.(report);
        // A string needs no await, which would cost a tick for each file.
        if (typeof result === 'string' && this.#batch.length < BATCH) this.#batch += result;
        else await this.#take(result);
      }
    });
  }

  async #run(work: () => Promise<void>): Promise<void> {
    try {
      if (!this.#started) {
        this.#started = true;
        await this.#take(this.#hooks.start?.());
      }
      await work();
      await this.#write();
    } catch (error) {
      throw reporterFault(this.#name, error);
    }
  }

  async #take(output: ReporterOutput): Promise<void> {
    const result: unknown = await output;
    if (result === undefined || result === null) return;
    if (typeof result === 'object' && Symbol.asyncIterator in result) {
      for await (const text of result as AsyncIterable<unknown>) if (this.#add(text)) await this.#write();
    } else {
      const texts = typeof result === 'object' && Symbol.iterator in result ? (result as Iterable<unknown>) : [result];
      for (const text of texts) if (this.#add(text)) await this.#write();
    }
  }

  /** Returns whether the batch is full. */
  #add(text: unknown): boolean {
    if (typeof text !== 'string')
      throw new TypeError(
        `a hook must give text, an iterable of text or nothing, but it gave a value of type ${typeof text}`,
      );
    this.#batch += text;
    return this.#batch.length >= BATCH;
  }

  async #write(): Promise<void> {
    const text = this.#batch;
    this.#batch = '';
    if (text !== '') await this.#destination.write(text);
  }
}

function reporterFault(name: string, error: unknown): LintpipeError {
  return toFailure(error, 'output', `the reporter ${name} failed`);
}
