import type {Gap, Plan, StartedRun, ToolRun} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import {underLintpipe} from '../builds/words.js';
import {type Manager, managerPlan} from './packages/manager.js';
import {failedMembers, members} from './packages/scripts.js';
import {cannotSeeInto, matchesIn, stoppedAfter, type TaskCount} from './plans.js';
import {
  countPrograms,
  countScriptRuns,
  hasStopped,
  isOfExec,
  LABELLED_START,
  mayHaveSkippedDependents,
  runInTurn,
  SCOPE,
} from './pnpm/recursive.js';

const FAILED_SCRIPT = /^\[?ERR(?:OR|_PNPM_RECURSIVE_RUN_FIRST_FAIL)\]?\s+(\S+)@\S* (\S+): `/;
const CHOOSES_PACKAGES = /^(?:-r$|(?:--)?recursive$|--filter|-F)/;
/** A filter may leave one package, whose lines get no label. */
const MAY_DROP_LABELS = /^(?:--workspace-concurrency|--reporter-hide-prefix|--filter|-F)\b/;

export const pnpm: Tool = {
  name: 'pnpm',
  runner: true,
  interleaves: true,
  lines: () => ({
    banner: [/Scope: (?:all )?\d+(?: of \d+)? workspace projects/],
    // It sets the word in thin spaces, which tell it from another tool's label.
    aside: [/WARN\u2009/, /(?:\[WARN\] +)?Local package\.json exists, but node_modules missing/],
    failed: [
      /\[?ELIFECYCLE\b(?:.* exit code (?<status>\d+))?/,
      /(?:Error: |\[)?ERR_PNPM_RECURSIVE_/,
      /× "pnpm recursive (?:run|exec)" failed in /,
      // With --no-bail, it lists the failures again at the end.
      /Summary: \d+ fails?, \d+ pass(?:es)?$/,
      /(?:ERROR\u2009|\[ERROR\]) (?:\S+@\S* \S+: `.*`$|Command failed with exit code (?<status>\d+): )/,
      /(?:Failed|Exit status (?<status>\d+))$/,
    ],
  }),
  enters: [/\$ (?<command>.+)/],
  tasks: {failsLabel: [/Failed$/]},
  plan,
  announced: ({lines, cwd}) => failedMembers('pnpm', failedIn(lines), cwd),
  workLeft,
};

function plan(run: StartedRun): Plan | undefined {
  const {args, cwd, lines} = run;
  const inMembers: Manager['inMembers'] = (own, startsProgram, packages) => {
    const count = startsProgram ? countPrograms(run, packages.length) : countScriptRuns(run, packages.length);
    const mayHaveSkipped = mayHaveSkippedDependents(run);
    const isCounted = (hasStopped(run) || mayHaveSkipped) && count !== undefined && count.ended >= count.total;
    const skipsNothing = own.includes('--no-sort') || own.includes('--parallel') || !mayHaveSkipped;
    const ranAll = isCounted || (own.includes('--no-bail') && skipsNothing);
    const isLabelled =
      !startsProgram && !runInTurn(packages, members(cwd)) && !own.some(word => MAY_DROP_LABELS.test(word));
    return {onFailure: ranAll ? 'continue' : 'cancel', keepGoing: ['pnpm', ...flagsToGoOn(run), ...args], isLabelled};
  };
  return managerPlan({name: 'pnpm', failed: failedIn(lines), inMembers}, args, cwd);
}

function flagsToGoOn({args = [], cwd}: ToolRun): string[] {
  const packages = members(cwd);
  const names = packages.flatMap(member => member.names);
  const hasOrder = packages.some(({dependencies}) => dependencies.some(name => names.includes(name)));
  return ['--no-bail', ...(hasOrder ? ['--no-sort'] : [])].filter(flag => !args.includes(flag));
}

/** Where only the command tells which packages were chosen, the plan judges it. A pipe must assume all of them. */
function countTasks(run: ToolRun): TaskCount | undefined {
  const {args = [], cwd, lines} = run;
  const isLeftToPlan = args.some(word => CHOOSES_PACKAGES.test(word));
  if (isOfExec(run)) return isLeftToPlan ? undefined : countPrograms(run, members(cwd).length);
  return isLeftToPlan && !lines.some(line => SCOPE.test(line)) ? undefined : countScriptRuns(run);
}

function workLeft(run: ToolRun): Gap | undefined {
  const tasks = hasStopped(run) || mayHaveSkippedDependents(run) ? countTasks(run) : undefined;
  if (tasks && tasks.ended < tasks.total) {
    const command = underLintpipe(['pnpm', ...flagsToGoOn(run), ...(run.args ?? ['-r'])]) + (run.args ? '' : ' …');
    return {problem: stoppedAfter('pnpm', tasks), wayOut: `Let pnpm continue after a failure: ${command}`};
  }
  const wasKilled = run.lines.some(line => /^\[?ELIFECYCLE\b.* with signal /.test(line));
  // With a pattern, as in `pnpm run "/^test:/"`, it labels the scripts of its own folder with a dot, and counts none.
  const ranByPattern = matchesIn(run.lines, LABELLED_START).some(([, folder]) => folder === '.');
  const isRecursive = run.lines.some(line => SCOPE.test(line));
  const hasFailed = run.lines.includes('Failed');
  return (ranByPattern && !isRecursive && hasFailed) || wasKilled
    ? cannotSeeInto('pnpm', run.args && ['pnpm', ...run.args])
    : undefined;
}

function failedIn(lines: readonly string[]): string[][] {
  return matchesIn(lines, FAILED_SCRIPT).map(match => match.slice(1));
}
