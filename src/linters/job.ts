import {foldersOfCommand} from '../chains/folders.js';
import {ownLine} from '../config/own-line.js';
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
import type {Start} from './work.js';

/** Lists the linters that are running above a process, so that a linter that starts lintpipe cannot loop for ever. */
const RUNNING = 'LINTPIPE_RUNNING';

/** One process of a linter. It runs when there is a core for it, and is read when its turn in the report has come. */
export class Job {
  readonly linter: PlannedLinter;
  startedAt: number | undefined;
  endedAt: number | undefined;
  /** Set once its turn has come. */
  run: Run | undefined;
  isRead = false;

  readonly #start: Start;
  readonly #spools: Readonly<Record<'stdout' | 'stderr', Spool>>;
  #child: Promise<Child> | undefined;
  #end: LinterExit | LintpipeError | undefined;
  #isStopped = false;

  constructor(linter: PlannedLinter, start: Start, store: Store) {
    this.linter = linter;
    this.#start = start;
    this.#spools = {stdout: new Spool(store), stderr: new Spool(store)};
  }

  /** Set if its output could not be kept until its turn. */
  get lostOutput(): LintpipeError | undefined {
    return this.#end instanceof LintpipeError && this.#end.kind === 'output' ? this.#end : undefined;
  }

  /** Runs it to its end. Never rejects. */
  async start(screen: Screen): Promise<void> {
    const notice = (message: string) => screen.err(ownLine(`${this.#start.source.label}: ${message}`));
    const pour = async (chunks: AsyncIterable<Buffer>, stream: 'stdout' | 'stderr') => {
      for await (const chunk of chunks) await this.#spools[stream].write(chunk);
    };
    this.startedAt = performance.now();
    try {
      const child = await (this.#child = this.#spawn());
      this.#end = await child.readToEnd(pour, notice);
    } catch (error) {
      this.#end = toFailure(error, 'input', 'cannot read its output');
      await this.stop('SIGTERM');
    }
    this.endedAt = performance.now();
    for (const spool of Object.values(this.#spools)) spool.end();
  }

  async read(engine: Engine, screen: Screen): Promise<Run> {
    for (const spool of Object.values(this.#spools)) spool.startTurn();
    const {settings, formats} = this.linter;
    const {source} = this.#start;
    const label = plain(source.label);
    const stderr = (line: string) => screen.err(`[${label}] ${line}`);
    const folders = await foldersOfCommand(source.command, source.cwd, engine.tools);
    const run = (this.run = engine.startRun({...source, folders}, {settings, formats, stderr}));
    const readSpool = (spool: Spool) =>
      readOutput(noticingWatch(spool, engine.tools, screen, label), run.open(), screen.drained);
    try {
      // stdout is read first, so that timing cannot change the report. A full stderr cannot wait: it would block the linter.
      const ofStdout = readSpool(this.#spools.stdout);
      const ofStderr = Promise.race([ofStdout, this.#spools.stderr.isFull]).then(() => readSpool(this.#spools.stderr));
      const faults = await Promise.all([ofStdout, ofStderr]);
      endRun(run, this.#isStopped ? this.#failureOnStop() : (this.#end as LinterExit | LintpipeError), faults);
    } catch (error) {
      if (!(error instanceof LintpipeError) || error.kind !== 'input') throw error;
      run.evidence.failure = error;
      run.abandon();
      await this.stop('SIGTERM');
    }
    this.isRead = true;
    return run;
  }

  /** Ends it, or keeps it from starting. The rest of its output is dropped. */
  async stop(signal: NodeJS.Signals): Promise<void> {
    this.#isStopped = true;
    for (const spool of Object.values(this.#spools)) spool.discard();
    const child = await this.#child?.catch(() => undefined);
    await child?.abandon(signal);
  }

  /** Whatever its status, a job that was stopped has lost output. */
  #failureOnStop(): LintpipeError {
    return this.#end instanceof LintpipeError
      ? this.#end
      : new LintpipeError('input', 'it was stopped before its end.');
  }

  async #spawn(): Promise<Child> {
    if (this.#isStopped) throw new LintpipeError('input', 'it was stopped before it started.');
    const {words, source} = this.#start;
    const {command, cwd} = source;
    const {entry, settings, hint} = this.linter;
    // A command may list very many files, and a variable's length is limited.
    const id = JSON.stringify([cwd, command.length, command.join(' ').slice(0, 500)]);
    const above = process.env[RUNNING] ?? '';
    if (above.includes(id)) {
      throw new LintpipeError(
        'input',
        "it starts lintpipe, which would start it again. Give the linter's own command.",
      );
    }
    const env = {...entry.env, [RUNNING]: `${above} ${id}`};
    return Child.start(words, {stdin: 'ignore', cwd, env, timeout: settings.timeout, hint});
  }
}
