import type {Settings} from '../config/settings.js';
import type {Engine} from '../run/engine.js';
import {LintpipeError, toFailure} from '../model/errors.js';
import type {LinterExit} from '../model/evidence.js';
import type {ExitCode} from '../model/summary.js';
import {Child} from '../process/child.js';
import {endRun} from '../process/read-output.js';
import {Signals} from '../process/signals.js';
import {ownLine} from '../config/own-line.js';
import {bySeverity} from '../text/words.js';
import type {Registry} from '../tools/lookup/registry.js';
import type {Cycle} from '../watch/cycle.js';
import {Cycles} from '../watch/cycles.js';
import {checkInputs, chunksOf} from './read-inputs.js';
import {startEngine, writeReports} from './report.js';
import type {Terminal} from './terminal.js';

/** A cycle's last line may come just ahead of some of its findings. */
const PAUSE_MS = 100;
const NO_BANNER_MS = 15_000;

type End = LinterExit | LintpipeError | undefined;

/** `--watch`: each cycle is a run of its own. The exit code is that of the last. */
export async function watch(settings: Settings, inputs: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const [input = '-', second] = inputs;
  const refuse = (problem: string) => new LintpipeError('usage', `--watch ${problem}`);
  if (second !== undefined) throw refuse('reads one input. Pipe the watcher in, or put it after "--".');
  if (settings.updateBaseline) throw refuse('with --update-baseline would record each new issue. Give one of them.');
  checkInputs(inputs);
  const signals = new Signals();
  signals.listen();
  // A bad option is refused now, not at the end of each cycle.
  const trial = await startEngine({settings, inputs}, terminal);
  trial.discard();

  const watcher = new Watch(settings, inputs, terminal, trial.tools);
  const child = settings.command && (await Child.start(settings.command, {stdin: 'inherit'}));
  signals.onSignal(async signal => {
    watcher.stop();
    await child?.stop(signal);
  });
  try {
    const outputs: readonly AsyncIterable<Buffer>[] = child ? child.streams : [chunksOf(input, terminal)];
    await Promise.all(outputs.map((chunks, index) => watcher.read(chunks, index === 0 ? 0 : 1)));
    const end = await child?.ended;
    await signals.dying;
    return await watcher.finish(end);
  } catch (error) {
    watcher.stop();
    await child?.abandon();
    throw toFailure(error, 'input', "cannot read the watcher's output");
  }
}

class Watch {
  readonly #settings: Settings;
  readonly #inputs: readonly string[];
  readonly #terminal: Terminal;
  readonly #cycles: Cycles;
  readonly #noBanner = setTimeout(() => this.#tellNoBanner(), NO_BANNER_MS).unref();
  #pause: NodeJS.Timeout | undefined;
  /** The exit code of the latest report. Each waits for the one before. */
  #reported = Promise.resolve<ExitCode>(0);
  #isStopped = false;

  constructor(settings: Settings, inputs: readonly string[], terminal: Terminal, tools: Registry) {
    this.#cycles = new Cycles(tools, {
      report: cycles => this.#report(cycles),
      notice: message => terminal.err(ownLine(message)),
    });
    this.#settings = settings;
    this.#inputs = inputs;
    this.#terminal = terminal;
  }

  async read(chunks: AsyncIterable<Buffer>, stream: 0 | 1): Promise<void> {
    for await (const chunk of chunks) {
      if (this.#isStopped) continue;
      clearTimeout(this.#pause);
      this.#cycles.write(chunk, stream);
      await this.#reported;
      clearTimeout(this.#pause);
      this.#pause = setTimeout(() => this.#cycles.pause(), PAUSE_MS);
    }
  }

  stop(): void {
    this.#isStopped = true;
    clearTimeout(this.#pause);
    clearTimeout(this.#noBanner);
  }

  /** The output has ended. With no watcher in it, it was a run like any other. */
  async finish(end: End): Promise<ExitCode> {
    const cycles = this.#cycles;
    cycles.end();
    if (!cycles.isComplete) this.#report(cycles.all, cycles.hasWatcher ? cutShort(end) : end);
    const exitCode = await this.#reported;
    this.stop();
    if (!cycles.isComplete) return exitCode;
    if (end instanceof LintpipeError) throw end;
    if (exitCode !== 0 || !end?.code) return exitCode;
    throw new LintpipeError(
      'input',
      `${end.name} stopped watching and exited with ${end.code}. Run it alone to see why.`,
    );
  }

  #report(cycles: readonly Cycle[], end?: End): void {
    const {err} = this.#terminal;
    this.#reported = this.#reported
      .then(async () => {
        const job = {settings: this.#settings, inputs: this.#inputs};
        const feed = (engine: Engine) => this.#feed(engine, cycles, end);
        const {exitCode, summary, failure} = await writeReports(job, this.#terminal, feed);
        if (failure) throw failure;
        // Most reports of a clean cycle are empty, and nothing would show that it has come.
        const news = `this cycle ${summary.passed ? 'passed' : 'failed'}: ${bySeverity(summary)}.`;
        if (cycles.some(({tool}) => tool)) err(ownLine(news));
        return exitCode;
      })
      .catch((error: unknown) => {
        err(ownLine(toFailure(error, 'output', 'unexpected fault').message));
        return 2;
      });
  }

  async #feed(engine: Engine, cycles: readonly Cycle[], end: End): Promise<void> {
    for (const {tool, lines, end: last} of cycles) {
      const run = engine.startRun({command: tool?.runner ? undefined : this.#settings.command});
      for (const stream of [0, 1]) {
        const input = run.open();
        await input.write(Buffer.concat(lines.filter(line => line.stream === stream).map(({bytes}) => bytes)));
        await input.end();
      }
      if (last?.said.killed !== undefined) run.log.quote('unfinished', `"${last.text}"`);
      else if (last?.said.failed !== undefined) run.log.quote('failed', last.text);
      else if (last && tool?.runner)
        run.exited({name: `the command of ${tool.name}`, code: Number(last.said.status ?? 0)});
      if (end && !last) endRun(run, end, []);
    }
  }

  #tellNoBanner(): void {
    if (this.#cycles.hasWatcher) return;
    const notice = 'no watcher that lintpipe knows has announced itself, so the report comes at the end of the input.';
    this.#terminal.err(ownLine(notice));
  }
}

function cutShort(end: End): LintpipeError {
  if (end instanceof LintpipeError) return end;
  return new LintpipeError('input', 'the watcher ended in the middle of a cycle, so that report is incomplete.');
}
