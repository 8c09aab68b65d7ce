import {statusMeansFindings} from '../guard/conditions/status-means-findings.js';
import {LintpipeError} from '../model/errors.js';
import {type Evidence, sumOf} from '../model/evidence.js';
import type {Finding} from '../model/finding.js';
import type {Consumer} from '../output/consumer.js';
import type {Screen} from '../process/screen.js';
import {Engine} from '../run/engine.js';
import {plain} from '../text/plain.js';
import type {Registry} from '../tools/lookup/registry.js';
import {Job} from './job.js';
import type {PlannedLinter} from './plan.js';
import type {Store} from './spool.js';
import type {Start} from './work.js';

const MAX_LINES_SHOWN = 30;

/** One start of a `fix` command. Its output is read only to tell a crash from findings that it could not fix. */
export class Fixer {
  /** The end of its output, to show if it crashes. */
  readonly lines: string[] = [];
  readonly job: Job;
  readonly #label: string;

  constructor(linter: PlannedLinter, start: Start, store: Store) {
    // The entry's `from` describes the check, and the fixer may print another format.
    const formats = {...linter.formats, named: undefined, promisesDocument: false};
    this.job = new Job({...linter, formats, settings: {...linter.settings, from: undefined}}, start, store);
    this.#label = start.source.label;
  }

  /** Runs it to its end. Gives the failure if it has crashed. */
  async run(tools: Registry): Promise<LintpipeError | undefined> {
    const keep = (line: string) => {
      if (this.lines.push(line) > MAX_LINES_SHOWN) this.lines.shift();
    };
    const screen: Screen = {beforeWrite: undefined, out: nothing, err: keep, drained: nothing};
    const consume = () => Promise.resolve(consumerOf(finding => keep(plain(`[${this.#label}] ${lineOf(finding)}`))));
    const engine = await Engine.start({entries: [], ignoreFiles: []}, {consume, stderr: keep}, tools);
    const [run] = await Promise.all([this.job.read(engine, screen), this.job.start(screen)]);

    const crash = crashIn(run.evidence);
    if (crash === undefined) return undefined;
    run.explainFailure();
    return new LintpipeError('input', `${this.#label}: its fix command failed: ${crash}`);
  }
}

function crashIn(run: Evidence): string | undefined {
  const {failure, exit, first, findingsExit, read} = run;
  if (failure) return failure.message;
  if (first.crash !== undefined) return `it shows a crash: "${first.crash}".`;
  if (!exit || exit.code === 0) return undefined;

  const status = `${exit.name} exited with ${exit.code}`;
  if (statusMeansFindings(run) !== undefined) return `${status}, which is not how it says that findings are left.`;
  if (findingsExit !== undefined || sumOf(read, 'total') > 0) return undefined;
  return `${status} and reported no issue. If that status is no crash, list it in the linter's "findingsExit".`;
}

function lineOf({issue: {file, line, message}}: Finding): string {
  return [file, line, ` ${message}`].filter(part => part !== undefined).join(':');
}

function consumerOf(add: Consumer['add']): Consumer {
  return {add, flush: nothing, finish: nothing, showPartial: nothing, discard: () => undefined};
}

function nothing(): Promise<void> {
  return Promise.resolve();
}
