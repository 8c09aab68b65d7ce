import type {Readable} from 'node:stream';
import {foldersOfCommand} from '../chains/folders.js';
import type {Engine} from '../run/engine.js';
import {LintpipeError, toFailure} from '../model/errors.js';
import type {LinterExit} from '../model/evidence.js';
import {Child} from '../process/child.js';
import {endRun, readOutput} from '../process/read-output.js';
import type {Screen} from '../process/screen.js';
import {noticingWatch} from '../process/watch-notice.js';
import type {Run} from '../run/run.js';
import {plain} from '../text/plain.js';
import type {PlannedLinter} from './plan.js';
import {Spool, type Store} from './spool.js';

/** Tells a lintpipe that one of these linters starts which runs are above it. */
const RUNNING = 'LINTPIPE_RUNNING';

/** One linter in one folder. It runs when there is a core for it, and is read when its turn in the report has come. */
export class Job {
  readonly linter: PlannedLinter;
  startedAt: number | undefined;
  endedAt: number | undefined;
  /** Set once its turn has come. */
  run: Run | undefined;
  isRead = false;

  readonly #source: PlannedLinter['sources'][number];
  readonly #spools: readonly [stdout: Spool, stderr: Spool];
  #child: Promise<Child> | undefined;
  #end: LinterExit | LintpipeError | undefined;
  #isStopped = false;

  constructor(linter: PlannedLinter, source: PlannedLinter['sources'][number], store: Store) {
    this.linter = linter;
    this.#source = source;
    this.#spools = [new Spool(store), new Spool(store)];
  }

  /** Runs it to its end. Never rejects. */
  async start(): Promise<void> {
    this.startedAt = performance.now();
    try {
      const child = await (this.#child = this.#spawn());
      const [stdout, stderr] = child.streams;
      await Promise.all([pour(stdout, this.#spools[0]), pour(stderr, this.#spools[1])]);
      this.#end = await child.ended;
    } catch (error) {
      this.#end = toFailure(error, 'input', 'cannot read its output');
      await this.stop('SIGTERM');
    }
    this.endedAt = performance.now();
    for (const spool of this.#spools) spool.end();
  }

  /** Reads stdout and then stderr, so that the report does not hang on which came first. */
  async read(engine: Engine, screen: Screen): Promise<void> {
    const {settings, formats} = this.linter;
    const label = plain(this.#source.label);
    const stderr = (line: string) => screen.err(`[${label}] ${line}`);
    const folders = await foldersOfCommand(this.#source.command, this.#source.cwd, engine.tools);
    const run = (this.run = engine.startRun({...this.#source, folders}, {settings, formats, stderr}));
    try {
      const faults = [];
      for (const spool of this.#spools) {
        faults.push(await readOutput(noticingWatch(spool, engine.tools, screen, label), run.open(), screen.drained));
      }
      endRun(run, this.#end as LinterExit | LintpipeError, faults);
    } catch (error) {
      if (!(error instanceof LintpipeError) || error.kind !== 'input') throw error;
      run.evidence.failure = error;
      run.abandon();
      await this.stop('SIGTERM');
    }
    this.isRead = true;
  }

  /** Ends it, or keeps it from starting. */
  async stop(signal: NodeJS.Signals): Promise<void> {
    this.#isStopped = true;
    const child = await this.#child?.catch(() => undefined);
    await child?.abandon(signal);
  }

  async #spawn(): Promise<Child> {
    if (this.#isStopped) throw new LintpipeError('input', 'it was stopped before it started.');
    const {command, cwd} = this.#source;
    // A command may list very many files, and a variable's length is limited.
    const id = JSON.stringify([cwd, command.length, command.join(' ').slice(0, 500)]);
    const above = process.env[RUNNING] ?? '';
    if (above.includes(id)) {
      throw new LintpipeError(
        'input',
        "it starts lintpipe, which would start it again. Give the linter's own command.",
      );
    }
    return Child.start(command, {stdin: 'ignore', cwd, env: {[RUNNING]: `${above} ${id}`}, hint: this.linter.hint});
  }
}

async function pour(stream: Readable, spool: Spool): Promise<void> {
  for await (const chunk of stream as AsyncIterable<Buffer>) spool.write(chunk);
}
