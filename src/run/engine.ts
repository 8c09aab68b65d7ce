import {loadRegistry} from '../config/load-tools.js';
import type {Settings} from '../config/settings.js';
import {
  closingNotices,
  explain,
  explainFailure,
  explainRefusal,
  type Explanation,
  linterResults,
} from '../guard/explain.js';
import {judge, type Verdict} from '../guard/judge.js';
import {Classifier} from '../guard/record/classify.js';
import {type FormatChoice, selectFormats} from '../input/detect/format-choice.js';
import type {BlobWriter} from '../shards/blob-writer.js';
import type {Registry} from '../tools/lookup/registry.js';
import {AnalysisList} from '../model/analysis.js';
import {LintpipeError, toFailure} from '../model/errors.js';
import type {Finding} from '../model/finding.js';
import type {RunSource} from '../model/run-info.js';
import {detach} from '../model/strings.js';
import {emptySummary, type ExitCode, type Summary} from '../model/summary.js';
import type {Consumer, ConsumerContext} from '../output/consumer.js';
import {Policy, type StageCount} from '../policy/policy.js';
import type {PolicyContext} from '../policy/context.js';
import type {StageResult} from '../policy/stage.js';
import {Tally} from '../policy/tally.js';
import type {Merge} from './merge.js';
import {Run, type RunHost} from './run.js';
import {ownLine} from '../config/own-line.js';
import {createWorkspace} from '../workspace/workspace.js';

export interface Host {
  readonly consume: (context: ConsumerContext) => Promise<Consumer>;
  /** Takes one line for stderr: unknown input as it came, or a message of ours. */
  readonly stderr: (line: string) => void;
}

export interface Outcome {
  readonly exitCode: ExitCode;
  readonly summary: Summary;
  readonly failure?: LintpipeError;
}

/** The outcome of a run that has failed before it had an engine. */
export function failedToStart(error: unknown): Outcome {
  const failure = toFailure(error, 'usage', 'cannot start');
  return {exitCode: 2, summary: {...emptySummary(), ...explainFailure(failure)}, failure};
}

interface Parts extends Pick<Host, 'stderr'> {
  readonly context: ConsumerContext;
  readonly analysis: AnalysisList;
  readonly formats: FormatChoice;
  readonly policy: Policy;
  readonly consumer: Consumer;
}

/** One report: runs → findings → policy → consumer, and the verdict. Per-issue work is synchronous. */
export class Engine {
  readonly runs: Run[] = [];
  readonly context: PolicyContext;
  readonly blobs: readonly BlobWriter[];
  /** Under `--run`, the names of the linters in their order, also of those that have no run. */
  readonly linters = new Set<string>();
  readonly #host: RunHost;
  readonly #policy: Policy;
  readonly #consumer: Consumer;
  readonly #tally: Tally;
  #merge: Merge | undefined;
  #stageResults: StageResult[] = [];
  #writing = Promise.resolve();
  /** Set once the runs are judged. */
  #verdict: Verdict | undefined;
  #read = 0;

  /** By default, the registry has the built-in tools and those of the settings. */
  static async start(settings: Settings, {consume, stderr}: Host, registry?: Registry): Promise<Engine> {
    const analysis = new AnalysisList();
    const notice = (message: string) => stderr(ownLine(message));
    const tools = registry ?? (await loadRegistry(settings));
    const context = {settings, tools, workspace: createWorkspace(settings), notice, analysis: analysis.files};
    const [consumer, formats] = await Promise.all([consume(context), selectFormats(settings, tools)]);
    return new Engine({context, analysis, formats, policy: await Policy.create(context), consumer, stderr});
  }

  private constructor({context, analysis, formats, policy, consumer, stderr}: Parts) {
    const {paths} = context.workspace;
    this.context = policy.context;
    this.#policy = policy;
    this.#consumer = consumer;
    this.blobs = consumer.blobs ?? [];
    this.#tally = new Tally(paths.absolute);
    this.#host = {
      ...context,
      formats,
      classifier: new Classifier(context.tools),
      stderr,
      add: finding => this.#add(finding),
      analysis: data => {
        for (const blob of this.blobs) blob.analysis(data);
        analysis.add({...data, file: detach(paths.show(data.file))});
      },
      flush: () => this.flush(),
    };
  }

  get tools(): Registry {
    return this.#host.tools;
  }

  /** How many issues the runs have given so far. */
  get read(): number {
    return this.#read;
  }

  get stageCounts(): readonly Readonly<StageCount>[] {
    return this.#policy.counts;
  }

  /** Each run is judged alone, so that a good one cannot vouch for another. */
  startRun(source: RunSource = {}, own?: Pick<RunHost, 'settings' | 'formats' | 'stderr'>): Run {
    const run = new Run(source, {...this.#host, ...own});
    this.runs.push(run);
    for (const blob of this.blobs) blob.run(source, run.info);
    return run;
  }

  /** What reads the blobs of shards into this report. */
  async merge(): Promise<Merge> {
    const {Merge} = await import('./merge.js');
    return (this.#merge ??= new Merge({
      ...this.#host,
      linters: this.linters,
      startRun: source => this.startRun(source),
      refuse: problem => (this.startRun().evidence.failure = new LintpipeError('input', problem)),
    }));
  }

  /**
   * Among several linters, one may rewrite what another reads.
   * Call it before the first starts, and after each ends.
   */
  observeFiles(): void {
    this.#policy.observeFiles();
  }

  /** Writes what is ready. Calls from several inputs take turns. */
  flush(): Promise<void> {
    this.#release(false);
    this.#writing = this.#writing.then(() => this.#consumer.flush());
    return this.#writing;
  }

  /** Makes the runs' findings and evidence final, once all have ended. */
  async settle(): Promise<void> {
    await this.#writing;
    this.#merge?.end();
    this.#release(true);
    for (const run of this.runs) await run.settle();
  }

  /** Ends the report, once all runs have ended. Never rejects. */
  async finish(): Promise<Outcome> {
    try {
      await this.settle();
      for (const blob of this.blobs) await blob.end();
      const {settings, notice} = this.#host;
      const infos = this.runs.map(({info}) => info);
      const evidence = infos.map(info => info.evidence);
      // Before the stages finish, so that a refused run prepares no baseline.
      this.#verdict = judge(evidence, settings);
      if (this.#verdict.exitCode === 2) this.#refuse(this.#verdict);

      this.#stageResults = this.#policy.finish(infos);
      const failures = this.#stageResults.flatMap(({failure}) => failure ?? []);
      const caveats = this.#stageResults.flatMap(({caveat}) => caveat ?? []);
      const verdict = (this.#verdict = judge(evidence, settings, failures));
      const summary = this.#summary(explain(verdict, caveats));
      const linters = linterResults([...this.linters], infos, settings);
      await this.#consumer.finish(summary, {linters, failsOnShownIssues: verdict.reasons.some(({isShown}) => isShown)});
      for (const {pending} of this.#stageResults) pending?.commit();

      const report = {runs: evidence, errors: summary.errors, failures, caveats};
      for (const message of closingNotices(verdict, report, settings)) notice(message);
      return {exitCode: verdict.exitCode, summary};
    } catch (error) {
      return this.fail(error);
    }
  }

  /** Ends the report with exit 2. Never rejects. */
  async fail(error: unknown): Promise<Outcome> {
    const failure = toFailure(error, 'output', 'unexpected fault');
    if (failure.kind === 'input') {
      try {
        for (const run of this.runs) run.abandon();
        await this.#writing;
        this.#release(true);
        await this.#consumer.showPartial();
      } catch {
        // The first failure is the one to tell.
      }
    }
    // Alone among reports, a blob is written on exit 2 too: the merge must be able to say what went wrong.
    await this.#writing.catch(() => undefined);
    await Promise.allSettled(this.blobs.map(blob => blob.end(failure.message)));
    this.discard();
    return {exitCode: 2, summary: this.#summary(explainFailure(failure, this.#verdict)), failure};
  }

  /** Removes whatever was written and not committed. */
  discard(): void {
    this.#consumer.discard();
    for (const {pending} of this.#stageResults) pending?.discard();
  }

  #add(given: Finding): Finding | undefined {
    this.#read++;
    for (const blob of this.blobs) blob.finding(given);
    const finding = this.#policy.apply(given);
    if (finding) this.#report(finding);
    return finding;
  }

  /** Reports the findings that a stage has held back. */
  #release(isLast: boolean): void {
    for (const finding of this.#policy.release(isLast)) this.#report(finding);
  }

  #report(finding: Finding): void {
    finding.run.evidence.left.addFinding(finding);
    if (!this.#host.settings.quiet || finding.issue.severity === 'error') {
      this.#tally.add(finding.issue);
      this.#consumer.add(finding);
    }
  }

  #refuse(verdict: Verdict): never {
    const {failure, notices, runs} = explainRefusal(verdict);
    for (const run of this.runs) if (runs.includes(run.evidence)) run.explainFailure();
    for (const message of notices) this.#host.notice(message);
    throw failure;
  }

  #summary(explanation: Explanation): Summary {
    const hidden = {baseline: this.#policy.hiddenBy('baseline'), diff: this.#policy.hiddenBy('diff')};
    const fixed = this.#stageResults.reduce((sum, result) => sum + (result.fixed ?? 0), 0);
    return {...this.#tally.counts, hidden, fixed, ...explanation};
  }
}
