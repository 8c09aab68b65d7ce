import type {Gap, ToolRun} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import {type Manager, managerPlan} from './packages/manager.js';
import {countScripts, failedMembers, members} from './packages/scripts.js';
import {cannotSeeInto, keepGoingWith, matchesIn, stoppedAfter, type TaskCount} from './plans.js';

const FAILED_SCRIPT = /^\[?ERR(?:OR|_PNPM_RECURSIVE_RUN_FIRST_FAIL)\]?\s+(\S+)@\S* (\S+): `/;
const STARTED_SCRIPT = /^([^:$]+) (\S+)\$ /;
const DROPS_LABELS = /^--(?:workspace-concurrency|reporter-hide-prefix)\b/;

export const pnpm: Tool = {
  name: 'pnpm',
  runner: true,
  interleaves: true,
  lines: () => ({
    banner: [/Scope: (?:all )?\d+(?: of \d+)? workspace projects/],
    // It sets the word in thin spaces, which tell it from another tool's label.
    aside: [/WARN\u2009/],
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
  tasks: {failsLabel: [/Failed$/]},
  plan(run) {
    const {args, cwd, lines} = run;
    const inMembers: Manager['inMembers'] = (own, startsProgram) => {
      const tasks = countTasks(run);
      const ranAll = own.includes('--no-bail') || (tasks !== undefined && tasks.ended >= tasks.total);
      const isLabelled = !startsProgram && !own.some(word => DROPS_LABELS.test(word));
      return {onFailure: ranAll ? 'continue' : 'cancel', keepGoing: ['pnpm', '--no-bail', ...args], isLabelled};
    };
    return managerPlan({name: 'pnpm', failed: failedIn(lines), inMembers}, args, cwd);
  },
  announced: ({lines, cwd}) => failedMembers('pnpm', failedIn(lines), cwd),
  workLeft,
};

function workLeft(run: ToolRun): Gap | undefined {
  const tasks = countTasks(run);
  if (tasks && tasks.ended < tasks.total) {
    return {problem: stoppedAfter('pnpm', tasks), wayOut: keepGoingWith('pnpm', '--no-bail', run)};
  }
  const wasKilled = run.lines.some(line => /^\[?ELIFECYCLE\b.* with signal /.test(line));
  // With a pattern, as in `pnpm run "/^test:/"`, it labels the scripts of its own folder with a dot, and counts none.
  const ranByPattern = matchesIn(run.lines, STARTED_SCRIPT).some(([, folder]) => folder === '.');
  const isRecursive = run.lines.some(line => line.startsWith('Scope: '));
  const hasFailed = run.lines.includes('Failed');
  return (ranByPattern && !isRecursive && hasFailed) || wasKilled
    ? cannotSeeInto('pnpm', run.args && ['pnpm', ...run.args])
    : undefined;
}

/** Undefined unless pnpm says that it has stopped at the first failure. */
function countTasks({lines, cwd}: ToolRun): TaskCount | undefined {
  const started = matchesIn(lines, STARTED_SCRIPT).map(([, , script = '']) => script);
  if (started.length === 0 || matchesIn(lines, /^(?:Error: |\[)?ERR_PNPM_RECURSIVE_RUN_FIRST_FAIL/).length === 0)
    return undefined;
  const inScope = Number(matchesIn(lines, /^Scope: (?:all )?(\d+)/)[0]?.[1]);
  // With a filter, any package in scope may have had the script.
  const planned = Math.min(
    countScripts(cwd, [...new Set(started)]),
    inScope < members(cwd).length ? inScope : Infinity,
  );
  return {ended: matchesIn(lines, /^(?:Done|Failed)$/).length, total: Math.max(started.length, planned)};
}

function failedIn(lines: readonly string[]): string[][] {
  return matchesIn(lines, FAILED_SCRIPT).map(match => match.slice(1));
}
