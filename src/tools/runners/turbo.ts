import type {Gap, Plan, StartedRun, ToolRun} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import {operands, valuesOf} from '../../text/command-words.js';
import {countScripts, failedMembers, members, memberTask, packageAround} from './packages/scripts.js';
import {keepGoingWith, matchesIn, stoppedAfter, type TaskCount, unknownPlan, withFlag} from './plans.js';

const FILTER_FLAGS = ['--filter', '-F'];
const WITH_VALUE = [...FILTER_FLAGS, '--concurrency', '--cache-dir', '--log-order', '--output-logs', '--ui'];

export const turbo: Tool = {
  name: 'turbo',
  runner: true,
  lines: () => ({
    banner: [
      /• (?:Packages in scope|Running \S+ in|Remote caching|turbo \d)/,
      /turbo \d+\.\d/,
      /cache (?:miss|hit|bypass)\b/,
      /(?:Tasks|Cached): +\d+ \w+, \d+ total$/,
      /Time: +[\d.]+m?s/,
    ],
    aside: [
      /(?:\S+#\S+: +)?WARNING +(?:no output files found|no caches are enabled|finished with warnings|No locally installed)/,
    ],
    failed: [
      /Failed: +\S+#\S/,
      /(?:\S+#\S+: +)?ERROR:? +(?:run failed|command finished with error|command \()/,
      /(?:::error::|##\[error\]|\[ERROR\] )command (?:\(|finished with error)/,
    ],
  }),
  enters: [
    /(?:::group::|##\[group\])(?<label>\S+:\S+)$/,
    /(?<label>[\w@/.-]+:[\w:.-]+)$/,
    /• Running (?<together>\S+)/,
  ],
  leaves: [/(?:::endgroup::|##\[endgroup\])$/, /Tasks: +\d+ successful/],
  plan,
  announced: ({lines, cwd}) => failedMembers('turbo', failedIn(lines), cwd),
  workLeft,
};

function plan(run: StartedRun): Plan {
  const {args, cwd, lines} = run;
  const failed = failedIn(lines);
  // A task that has failed may be one that the named ones depend on.
  const names = new Set([
    ...operands(args, WITH_VALUE).filter(word => word !== 'run'),
    ...failed.map(([, name = '']) => name),
  ]);
  const packages = members(cwd, valuesOf(args, ...FILTER_FLAGS));
  const root = packages.length === 0 ? packageAround(cwd) : undefined;
  const tasks = (root ? [{...root, names: ['the project'], hasVersion: false, dependencies: []}] : packages).flatMap(
    member => [...names].filter(name => name in member.scripts).map(name => memberTask(member, name, failed)),
  );
  if (tasks.length === 0) return unknownPlan(['turbo', ...args]);

  const count = countTasks(run);
  const ranAll = count ? count.ended >= count.total : args.some(word => /^--continue(?:=always|=true)?$/.test(word));
  return {
    kind: 'tasks',
    tasks,
    onFailure: ranAll ? 'continue' : 'cancel',
    keepGoing: ['turbo', ...withFlag(args, '--continue')],
    isLabelled: !args.some(word => word.startsWith('--log-prefix')),
  };
}

function workLeft(run: ToolRun): Gap | undefined {
  const count = countTasks(run);
  if (!count || count.ended >= count.total) return undefined;
  return {problem: stoppedAfter('turbo', count), wayOut: keepGoingWith('turbo', '--continue', run)};
}

/** Undefined unless its summary names a failure. */
function countTasks({lines, cwd}: ToolRun): TaskCount | undefined {
  const [, successful, total] = matchesIn(lines, /^Tasks: +(\d+) successful, (\d+) total$/).at(-1) ?? [];
  const failures = failedIn(lines).length;
  if (total === undefined || failures === 0) return undefined;
  const [, names = '', inScope] = matchesIn(lines, /^• Running (.+) in (\d+) packages$/).at(-1) ?? [];
  // Its own total leaves out the tasks that it never came to.
  const isFiltered = Number(inScope) < members(cwd).length;
  const scripts = names.split(', ');
  const planned = Math.min(countScripts(cwd, scripts), isFiltered ? Number(inScope) * scripts.length : Infinity);
  const continues = matchesIn(lines, /command finished with error, but continuing/).length > 0;
  return {ended: Number(successful) + failures, total: Math.max(Number(total), continues ? 0 : planned)};
}

function failedIn(lines: readonly string[]): string[][] {
  return matchesIn(lines, /^Failed: +(\S+#.*)/).flatMap(([, list = '']) =>
    list.split(/, */).map(task => task.split('#')),
  );
}
