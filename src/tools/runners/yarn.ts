import type {Gap, Plan, StartedRun, ToolRun} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import {valueOf} from '../../text/command-words.js';
import {type Manager, managerPlan} from './packages/manager.js';
import {members} from './packages/scripts.js';
import {matchesIn, stoppedAfter} from './plans.js';

/** The versions of `workspaces foreach` that print this start no further package. Earlier ones go on, unless in order. */
const FAILED_PACKAGE = /^The command failed in workspace (@?[^@\s]+)@\S+ with exit code (?<status>\d+)$/;
const IN_ORDER = /^(?:--topological|-[a-zA-Z]*t)/;
const ALL_AT_ONCE = ['--parallel', '--jobs', 'unlimited'];

export const yarn: Tool = {
  name: 'yarn',
  runner: true,
  lines: () => ({
    banner: [
      /(?:\S+ \S+|[\w.]\S*\/[^:$]* \S+)?\$ \S/,
      /yarn (?:run|workspaces?|exec) v\d/,
      /(?:✨\s+)?Done(?: in [\d.]+\s?\w+(?: \d+\w+)?(?: using pnpm v\S+)?)?\.?$/,
      /Process (?:started$|exited \(exit code 0\))/,
    ],
    aside: [
      /warning (?:\S*package\.json: |From Yarn |(?:\S+ > )*\S+@\d\S*: |".*" has (?:unmet|incorrect) peer)/,
      /warning Missing version in workspace at /,
    ],
    failed: [
      /error Command failed\.$/,
      /Exit code: (?<status>[1-9]\d*)$/,
      /error Command (?:failed with (?:exit code (?<status>\d+))?|".+" not found)/,
      /Process exited \(exit code (?<status>[1-9]\d*)/,
      FAILED_PACKAGE,
      /The command failed for workspaces that are depended upon |Failed with errors in \d/,
      /info Visit https:\/\/yarnpkg\.com/,
    ],
    crash: [/error Command failed with signal /],
  }),
  plan,
  workLeft: run => leftByForeach(run) ?? leftByVersion1(run),
};

function plan({args, cwd, lines}: StartedRun): Plan | undefined {
  // The line does not name the script, which is one of the command's words.
  const failed = matchesIn(lines, FAILED_PACKAGE).flatMap(([, name = '']) => args.map(word => [name, word]));
  const inMembers: Manager['inMembers'] = own => {
    if (!own.includes('foreach')) return {onFailure: 'stop'};
    const goesOn = !own.some(word => IN_ORDER.test(word)) && (failed.length === 0 || startsAllAtOnce(own));
    const unordered = args.flatMap(word => (own.includes(word) && IN_ORDER.test(word) ? withoutOrder(word) : word));
    const keepGoing = ['yarn', ...unordered.toSpliced(unordered.indexOf('foreach') + 1, 0, ...ALL_AT_ONCE)];
    return {onFailure: goesOn ? 'continue' : 'cancel', keepGoing};
  };
  return managerPlan({name: 'yarn', failed, inMembers}, args, cwd);
}

/** With one job, which is the default on a small machine, `--parallel` has no effect. */
function startsAllAtOnce(own: readonly string[]): boolean {
  const jobs = valueOf(own, '-j', '--jobs') ?? '1';
  return jobs !== '1' && own.some(word => /^(?:--parallel$|-[a-zA-Z]*p)/.test(word));
}

function withoutOrder(flag: string): string[] {
  return flag.startsWith('--') || flag === '-t' ? [] : [flag.replace('t', '')];
}

/** A pipe does not show whether all packages were started at once. */
function leftByForeach({args = [], lines}: ToolRun): Gap | undefined {
  const [, name] = matchesIn(lines, FAILED_PACKAGE)[0] ?? [];
  if (name === undefined || args.includes('foreach')) return undefined;
  return {
    problem: `Yarn's other packages may not have been checked, because ${name} failed before them.`,
    wayOut: `Let yarn continue after a failure: lintpipe -- yarn workspaces foreach ${ALL_AT_ONCE.join(' ')} …`,
  };
}

function leftByVersion1({lines, cwd}: ToolRun): Gap | undefined {
  const count = (pattern: RegExp) => matchesIn(lines, pattern).length;
  if (count(/^yarn workspaces v1/) === 0 || count(/^error Command failed/) === 0) return undefined;
  const [ended, total] = [count(/^yarn run v1/), members(cwd).length];
  if (ended >= total) return undefined;
  const wayOut = `Give the linter a "cwd" such as packages/* in the config's "linters", and run: lintpipe --run`;
  return {problem: stoppedAfter('yarn', {ended, total}), wayOut};
}
