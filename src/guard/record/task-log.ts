import type {Severity} from '../../model/issue.js';
import {detach} from '../../model/strings.js';
import type {FailedTask} from '../../model/task-lines.js';
import type {Tool} from '../../model/tool.js';

/** Past this, a task's findings are not credited to it, so that its failure is refused. */
const MAX_TASKS = 50_000;

/** The findings under one header or one label. */
export class Tally {
  total = 0;
  errors = 0;

  add(severity: Severity): void {
    this.total++;
    if (severity === 'error') this.errors++;
  }
}

export interface TaskVerdict {
  /** A failure that the task's own findings do not explain. */
  readonly unexplained?: string;
  /** A task that has failed with nothing worse than warnings. */
  readonly onWarnings?: string;
}

/** Which of a runner's tasks have printed findings, so that those of one excuse no other. */
export class TaskLog {
  /** The findings under no header and no label. */
  readonly loose = new Tally();
  /** For each runner, the tallies of its headers by the task's name. Several tasks may share one. */
  readonly #headed = new Map<Tool, Map<string, Tally[]>>();
  readonly #labelled = new Map<string, Tally>();
  readonly #failedLabels = new Map<string, Tool>();
  #size = 0;

  /** The innermost label of each task that has failed under one. */
  get failedLabels(): string[] {
    return [...this.#failedLabels.keys()].map(innermost);
  }

  underHeader(runner: Tool, name: string): Tally {
    const tally = new Tally();
    if (++this.#size > MAX_TASKS) return tally;
    const byName = this.#headed.get(runner) ?? new Map<string, Tally[]>();
    const tallies = byName.get(name) ?? [];
    tallies.push(tally);
    this.#headed.set(runner, byName.set(detach(name), tallies));
    return tally;
  }

  /** One tally for the outermost label, one for the first two, and so on. */
  underLabels(labels: readonly string[]): Tally[] {
    return labels.map((_, index) => {
      const key = labels.slice(0, index + 1).join('\n');
      const tally = this.#labelled.get(key) ?? new Tally();
      if (this.#labelled.size < MAX_TASKS) this.#labelled.set(key, tally);
      return tally;
    });
  }

  labelHasFailed(runner: Tool, labels: readonly string[]): void {
    if (this.#failedLabels.size < MAX_TASKS) this.#failedLabels.set(labels.join('\n'), runner);
  }

  /** Holds each failed task against its own findings. `lines` are the runners' lines of the whole run, and `runners` those that tell of a failure. */
  verdict(runners: ReadonlySet<Tool>, lines: readonly string[], hasTwoStreams: boolean): TaskVerdict {
    const failures = [...runners].flatMap(runner => this.#headedFailures(runner, lines, hasTwoStreams));
    for (const [key, runner] of this.#failedLabels) {
      failures.push({
        name: innermost(key),
        runner,
        tally: this.#labelled.get(key),
        mayBeLoose: runner.tasks?.mayLackHeader === true,
      });
    }

    let onWarnings: string | undefined;
    for (const {name, otherCause, runner, tally: own, mayBeLoose} of failures) {
      if (otherCause !== undefined) return {unexplained: `"${name}" ${otherCause}`};
      const mayOwnLoose = mayBeLoose && !own?.total && this.loose.total > 0;
      if (mayOwnLoose && failures.length > 1) return {unexplained: cannotTellApart(name, runner)};
      const tally = mayOwnLoose ? this.loose : own;
      if (!tally?.total)
        return {unexplained: `"${name}" has failed with no issue that lintpipe can read. Run it alone to see why.`};
      if (tally.errors === 0) onWarnings ??= name;
    }
    return {onWarnings};
  }

  #headedFailures(runner: Tool, lines: readonly string[], hasTwoStreams: boolean): Failure[] {
    const mayBeLoose = (hasTwoStreams || !this.#headed.has(runner)) && runner.tasks?.mayLackHeader === true;
    const failed = runner.tasks?.failed?.(lines) ?? [];
    const unclaimed = new Map(this.#headed.get(runner));
    return failed.map(task => {
      const [tally, ...others] = unclaimed.get(task.name)?.filter(({total}) => total > 0) ?? [];
      unclaimed.set(task.name, others);
      // A label that several failed tasks share does not tell which of them has the findings.
      const hasOwnLabel = task.label !== undefined && failed.filter(({label}) => label === task.label).length === 1;
      return {...task, runner, mayBeLoose, tally: tally ?? (hasOwnLabel ? this.#labelled.get(task.label) : undefined)};
    });
  }
}

interface Failure extends FailedTask {
  readonly runner: Tool;
  readonly tally: Tally | undefined;
  /** Its findings may be among those under no header. */
  readonly mayBeLoose: boolean;
}

function cannotTellApart(task: string, runner: Tool): string {
  const problem = `"${task}" has failed, and lintpipe cannot tell which findings are its own.`;
  return `${problem} Join the streams: ${runner.name} … 2>&1 | lintpipe`;
}

function innermost(key: string): string {
  return key.slice(key.lastIndexOf('\n') + 1);
}
