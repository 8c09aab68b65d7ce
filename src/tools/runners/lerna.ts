import type {Gap, Plan, StartedRun, ToolRun} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import {operands, valuesOf} from '../../text/command-words.js';
import {failedUnderLerna} from './nx.js';
import {failedMembers, members, memberTask} from './packages/scripts.js';
import {keepGoingWith, matchesIn, unknownPlan, withFlag} from './plans.js';

export const lerna: Tool = {
  name: 'lerna',
  runner: true,
  lines: () => ({banner: [/lerna(?:-lite)? (?:notice|info|success|verb)\b/], failed: [/lerna ERR! /]}),
  // 130 is for tasks that it has skipped, which nx's `workLeft` names.
  findingsExit: [1, 130],
  plan,
  announced: ({lines, cwd}) => failedMembers('lerna', failedUnderLerna(lines), cwd),
  workLeft,
};

function plan({args, cwd, lines}: StartedRun): Plan {
  const [verb, name = ''] = operands(args, ['--scope', '--concurrency', '--loglevel', '--ignore']);
  const packages = members(cwd, valuesOf(args, '--scope'));
  const tasks =
    verb === 'exec'
      ? packages.map(({folder}) => ({
          work: {kind: 'script', text: args.slice(args.indexOf(name)).join(' '), cwd: folder} as const,
        }))
      : packages
          .filter(({scripts}) => name in scripts)
          .map(member => memberTask(member, name, failedUnderLerna(lines)));
  if (tasks.length === 0) return unknownPlan(['lerna', ...args]);
  return {
    kind: 'tasks',
    tasks,
    onFailure: args.includes('--no-bail') ? 'continue' : 'cancel',
    keepGoing: ['lerna', ...withFlag(args, '--no-bail')],
    isLabelled: verb !== 'exec' && !args.includes('--no-prefix'),
  };
}

/** With --no-bail, it names no package in this way. */
function workLeft(run: ToolRun): Gap | undefined {
  const [, name] = matchesIn(run.lines, /^lerna ERR! .* exited \d+ in '(.+)'$/)[0] ?? [];
  if (run.args || name === undefined) return undefined;
  const problem = `lerna's other packages may not have been checked, because ${name} failed before them.`;
  return {problem, wayOut: keepGoingWith('lerna', '--no-bail', run)};
}
