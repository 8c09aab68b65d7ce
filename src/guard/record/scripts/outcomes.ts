import type {Task, TasksPlan} from '../../../model/plan.js';
import {type Branch, type Flow, type Leave, type Program, programsIn, type Status} from '../../../chains/flow.js';

/** What the output of a run allows. */
export interface Possible {
  /** The programs that may have failed on the findings that were read. */
  readonly onFindings: ReadonlySet<Program>;
  /** Those that may have failed without a word. */
  readonly inSilence: ReadonlySet<Program>;
  /** For each program, one bit for each group of findings that it may have printed. */
  readonly printed: ReadonlyMap<Program, number>;
}

/** Work that a failure has kept from running. */
export interface Loss {
  readonly culprit: Program;
  readonly skipped: Program;
  readonly keepGoing?: readonly string[];
}

/** One way in which a run may have gone so far. */
export interface Outcome {
  readonly hasFailed: boolean;
  /** The groups of findings that the programs which have run may have printed. */
  readonly printed: number;
  readonly loss?: Loss;
  /** The last program that has failed on findings. A script may save that status, and act on it much later. */
  readonly culprit?: Program;
  /** A program that has just failed without a word. It is forgotten once more work has run. */
  readonly silent?: Program;
  /** A silent failure that the script has saved for its own exit status. */
  readonly saved?: Program;
  readonly leaving?: Leave['by'];
}

/** All the ways in which a flow may have ended. Of those that differ only in the names involved, one is kept. */
export function outcomesOf(flow: Flow, possible: Possible): Outcome[] {
  return new Simulation(possible).run(flow, [{hasFailed: false, printed: 0}]);
}

class Simulation {
  readonly #possible: Possible;

  constructor(possible: Possible) {
    this.#possible = possible;
  }

  run(flow: Flow, before: readonly Outcome[]): Outcome[] {
    const left = before.filter(({leaving}) => leaving).map(outcome => skip(flow, outcome));
    const going = before.filter(({leaving}) => !leaving);
    const after = [...left, ...(going.length > 0 ? this.#step(flow, going) : [])];
    return [...new Map(after.toReversed().map(outcome => [keyOf(outcome), outcome])).values()].reverse();
  }

  #step(flow: Flow, before: readonly Outcome[]): Outcome[] {
    switch (flow.kind) {
      case 'program':
        return before.flatMap(outcome => this.#program(flow, outcome));
      case 'status':
        return before.flatMap(outcome => afterStatus(flow, outcome));
      case 'leave':
        return before.map(outcome => ({...outcome, leaving: flow.by}));
      case 'scope':
        return this.run(flow.body, before).map(outcome =>
          flow.endsOn === 'exit' || outcome.leaving === flow.endsOn ? {...outcome, leaving: undefined} : outcome,
        );
      case 'sequence':
        if (flow.failsOnAny)
          return this.#all(
            flow.steps.map(work => ({work})),
            before,
          );
        return flow.steps.reduce<Outcome[]>((outcomes, step) => this.run(step, outcomes), [...before]);
      case 'branch':
        return this.#branch(flow, before);
      case 'tasks':
        return this.#tasks(flow, before);
    }
  }

  #program(program: Program, before: Outcome): Outcome[] {
    const {onFindings, inSilence, printed} = this.#possible;
    const ran = passed({...before, printed: before.printed | (printed.get(program) ?? 0)});
    if (onFindings.has(program)) return [ran, {...ran, hasFailed: true, culprit: program}];
    return inSilence.has(program) ? [ran, {...ran, hasFailed: true, silent: program}] : [ran];
  }

  #branch({test, ifPassed, ifFailed, isQuestion}: Branch, before: readonly Outcome[]): Outcome[] {
    const tested = this.run(test, isQuestion ? before.map(outcome => ({...outcome, silent: undefined})) : before);
    const passOver = (other: Flow, outcome: Outcome) =>
      isQuestion && !outcome.culprit ? outcome : skip(other, outcome);
    const take = (hasFailed: boolean, taken: Flow | undefined, other: Flow | undefined) => {
      const outcomes = tested
        .filter(outcome => outcome.hasFailed === hasFailed)
        .map(outcome => (other ? passOver(other, outcome) : outcome));
      return taken ? this.run(taken, outcomes) : outcomes;
    };
    return [...take(false, ifPassed, ifFailed), ...take(true, ifFailed, ifPassed)];
  }

  #tasks({tasks, onFailure, keepGoing}: TasksPlan<Flow>, before: readonly Outcome[]): Outcome[] {
    if (onFailure === 'continue') return this.#all(tasks, before);
    if (onFailure === 'ignore') return this.#all(tasks, before).map(outcome => passed(outcome));
    if (onFailure === 'cancel') {
      // In any order, no task's findings show that another has come to its end.
      const withWork = tasks.map(({work}) => work).filter(work => programsIn(work).next().value);
      return this.#all(tasks, before).map(outcome => {
        const other = withWork.find(
          work => ![...programsIn(work)].some(program => program === (outcome.silent ?? outcome.culprit)),
        );
        return outcome.hasFailed && withWork.length > 1 && other ? skip(other, outcome, keepGoing) : outcome;
      });
    }
    return tasks.reduce<Outcome[]>(
      (outcomes, task) => [
        ...outcomes.filter(({hasFailed}) => hasFailed).map(outcome => skip(task.work, outcome, keepGoing)),
        ...this.#task(
          task,
          outcomes.filter(({hasFailed}) => !hasFailed),
        ),
      ],
      before.map(outcome => passed(outcome)),
    );
  }

  /** Runs every task, and fails if one does. */
  #all(tasks: readonly Task<Flow>[], before: readonly Outcome[]): Outcome[] {
    let outcomes = before.map(outcome => passed(outcome));
    for (const task of tasks) {
      const [passed, failed] = [false, true].map(hasFailed =>
        this.#task(
          task,
          outcomes.filter(outcome => outcome.hasFailed === hasFailed),
        ),
      );
      outcomes = [...(passed ?? []), ...(failed ?? []).map(outcome => ({...outcome, hasFailed: true}))];
    }
    return outcomes;
  }

  /** A task knows nothing of the failures before it, so its own tests cannot act on them. */
  #task(task: Task<Flow>, before: readonly Outcome[]): Outcome[] {
    const earlier = before.find(({culprit}) => culprit)?.culprit;
    return this.run(
      task.work,
      before.map(outcome => ({...outcome, hasFailed: false, culprit: undefined, silent: undefined})),
    )
      .filter(outcome => !outcome.hasFailed || mayFail(task, outcome))
      .map(outcome => ({...outcome, culprit: outcome.culprit ?? earlier}));
  }
}

function passed(outcome: Outcome): Outcome {
  return {...outcome, hasFailed: false, silent: undefined};
}

function afterStatus({fails, savesStatus}: Status, before: Outcome): Outcome[] {
  const saved = before.saved ?? (savesStatus ? before.silent : undefined);
  return (fails === 'maybe' ? [false, true] : [fails]).map(hasFailed => ({...before, hasFailed, saved}));
}

function mayFail({name, folder, hasFailed}: Task<Flow>, {silent}: Outcome): boolean {
  if (hasFailed === false) return false;
  if (!silent || name === undefined) return true;
  // A runner names the tasks that fail. A package's silent failure shows anyway, as its folder has no findings.
  return hasFailed === true && folder === undefined;
}

function skip(flow: Flow, outcome: Outcome, keepGoing?: readonly string[]): Outcome {
  const culprit = outcome.culprit ?? outcome.silent;
  const skipped = culprit && !outcome.loss ? programsIn(flow).next().value : undefined;
  return culprit && skipped ? {...outcome, loss: {culprit, skipped, keepGoing}} : outcome;
}

function keyOf({hasFailed, printed, loss, culprit, silent, saved, leaving}: Outcome): string {
  return [hasFailed, printed, leaving, ...[loss, culprit, silent, saved].map(Boolean)].join();
}
