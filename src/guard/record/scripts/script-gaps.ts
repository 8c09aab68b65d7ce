// Holds a script's flow against what its run has printed.
import {type Flow, partsOf, type Program, programsIn, walk} from '../../../chains/flow.js';
import {cannotSeeInto} from '../../../tools/runners/plans.js';
import {type Loss, outcomesOf, type Possible} from './outcomes.js';
import type {Evidence} from '../../../model/evidence.js';
import type {Gap, Task} from '../../../model/plan.js';
import {excerpt} from '../../../model/strings.js';
import {commandLine} from '../../../text/command-words.js';
import {isOutside, relative} from '../../../workspace/paths.js';
import {printersOf} from './printers.js';

/** The groups of findings past these are not used as proof that a program has run, which bounds the work. */
const MAX_GROUPS = 6;
const MAX_NAMED = 5;

export interface ScriptRun {
  readonly evidence: Evidence;
  readonly command: readonly string[] | undefined;
  /** Whether the flow as a whole has failed. Absent where only a log shows the flow. */
  readonly hasFailed: boolean | undefined;
  /** All of the findings are its own, even those that none of its programs is known to print. */
  readonly isWholeRun: boolean;
  /** The absolute folders that have findings, and `undefined` if some findings may be in any. */
  readonly flagged: ReadonlySet<string | undefined>;
  readonly cwd: string;
}

/** What may have been left undone, on some way through the flow that fits the run's findings and its status. */
export function gapIn(flow: Flow, run: ScriptRun): Gap | undefined {
  const programs = [...programsIn(flow)];
  const unread = programs.find(program => program.unread);
  if (unread) return unread.unread === 'script' ? cannotSeeInto(quoted(unread), run.command) : unread.unread;

  const {possible, allGroups} = whatIsPossible(flow, programs, run);
  const fitting = (given: Possible) =>
    outcomesOf(flow, given).filter(
      ({printed, hasFailed}) => printed === allGroups && hasFailed === (run.hasFailed ?? hasFailed),
    );

  const outcomes = fitting(possible);
  const loss = outcomes.find(outcome => outcome.loss)?.loss;
  if (loss) return describe(loss, programs, run.cwd);
  const saved = run.hasFailed ? outcomes.find(outcome => outcome.saved)?.saved : undefined;
  if (saved) {
    const problem = `${quoted(saved)} may have failed too: the script gives one status for it and for the findings.`;
    return {problem, wayOut: runSeparately(programs, run.cwd)};
  }

  const silentTask = [...walk(flow)]
    .flatMap(part => (part.kind === 'tasks' ? part.tasks : []))
    .find(
      (task, _, tasks) =>
        task.hasFailed && !tasks.some(other => other.name === task.name && hasFindings(other, tasks, possible, run)),
    );
  if (silentTask) return failedInSilence(silentTask.name ?? 'a task');
  const findingsExplainStatus = !run.hasFailed || fitting({...possible, inSilence: new Set()}).length > 0;
  if (findingsExplainStatus) return undefined;
  const last = programs.findLast(program => !possible.onFindings.has(program));
  return failedInSilence(last ? quoted(last) : 'the script');
}

function whatIsPossible(
  flow: Flow,
  programs: readonly Program[],
  run: ScriptRun,
): {possible: Possible; allGroups: number} {
  const {exit, first, read} = run.evidence;
  const somethingFailed = Boolean(exit?.code) || (first.failed ?? first.limit) !== undefined;
  const groups = read
    .filter(({total}) => total > 0)
    .map(findings => {
      const printers = printersOf(findings, programs);
      // A config can make a linter print any format.
      return {findings, printers: printers.length === 0 && run.isWholeRun ? programs : printers};
    })
    .filter(({printers}) => printers.length > 0);

  const printed = new Map<Program, number>();
  for (const [index, {printers}] of groups.slice(0, MAX_GROUPS).entries()) {
    for (const program of printers) printed.set(program, (printed.get(program) ?? 0) | (1 << index));
  }
  const onFindings = new Set(
    groups.flatMap(({findings, printers}) => (findings.failing > 0 || somethingFailed ? printers : [])),
  );
  for (const program of readersOf(onFindings, flow)) onFindings.add(program);

  // A log has no status to go by, so there a failure counts only where a runner names it.
  const inSilence = new Set(run.hasFailed === undefined ? [] : programs.filter(({tool}) => !tool));
  return {possible: {onFindings, inSilence, printed}, allGroups: 2 ** Math.min(groups.length, MAX_GROUPS) - 1};
}

/** The programs that read the output of these through a pipe, such as a formatter. */
function readersOf(printers: ReadonlySet<Program>, flow: Flow): Program[] {
  return [...walk(flow)].flatMap(part => {
    const steps = part.kind === 'sequence' && part.isPipeline ? partsOf(part).map(step => [...programsIn(step)]) : [];
    const first = steps.findIndex(step => step.some(program => printers.has(program)));
    return first === -1 ? [] : steps.slice(first + 1).flat();
  });
}

function hasFindings(
  {work, folder}: Task<Flow>,
  tasks: readonly Task<Flow>[],
  {onFindings}: Possible,
  {flagged}: ScriptRun,
): boolean {
  const programs = [...programsIn(work)];
  if (!programs.some(program => onFindings.has(program))) return false;
  // A known compiler may fail on the files of a package that it imports.
  if (folder === undefined || programs.every(({tool}) => tool)) return true;
  const isIn = (parent: string | undefined, other: string) =>
    parent !== undefined && !isOutside(relative(parent, other));
  return [...flagged].some(
    other => other === undefined || isIn(folder, other) || !tasks.some(task => isIn(task.folder, other)),
  );
}

function describe({culprit, skipped, keepGoing}: Loss, programs: readonly Program[], cwd: string): Gap {
  const problem =
    quoted(skipped) === quoted(culprit)
      ? `the other runs of ${quoted(culprit)} may not have happened, because one of them failed.`
      : `${quoted(skipped)} may not have run, because ${quoted(culprit)} failed before it.`;
  if (keepGoing)
    return {
      problem,
      wayOut: `Let ${keepGoing[0] ?? ''} continue after a failure: lintpipe -- ${commandLine(keepGoing)}`,
    };
  return {problem, wayOut: runSeparately(programs, cwd)};
}

function runSeparately(programs: readonly Program[], cwd: string): string {
  const commands = [...new Set(programs.map(({words}) => commandLine(words)))];
  // `--linter` starts a command in the working directory, and without a shell.
  const arePlain = programs.every(({words, cwd: folder}) => folder === cwd && !/[$`]/.test(words.join()));
  if (!arePlain || commands.length > MAX_NAMED)
    return `List the linters in the config's "linters", and run: lintpipe --run`;
  const asValue = (command: string) =>
    command.includes("'") && !command.includes('"') ? `"${command}"` : commandLine([command]);
  return `Run them separately: lintpipe ${commands.map(command => `--linter ${asValue(command)}`).join(' ')}`;
}

function failedInSilence(name: string): Gap {
  return {problem: `${name} has failed with no issue that lintpipe can read.`, wayOut: 'Run it alone to see why.'};
}

function quoted({words}: Program): string {
  return `"${excerpt(words.join(' '), 60)}"`;
}
