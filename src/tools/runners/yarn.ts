import type {Gap, TasksPlan, ToolRun} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import {managerPlan} from './packages/manager.js';
import {members} from './packages/scripts.js';
import {matchesIn, stoppedAfter} from './plans.js';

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
      /info Visit https:\/\/yarnpkg\.com/,
    ],
    crash: [/error Command failed with signal /],
  }),
  plan: ({args, cwd}) => managerPlan({name: 'yarn', inMembers: own => ({onFailure: onFailureOf(own)})}, args, cwd),
  workLeft,
};

/** Yarn 1's `workspaces run` stops at a failure. The later `workspaces foreach` does so only in topological order. */
function onFailureOf(own: readonly string[]): TasksPlan['onFailure'] {
  if (!own.includes('foreach')) return 'stop';
  return own.some(word => /^(?:--topological|-[a-zA-Z]*t)/.test(word)) ? 'cancel' : 'continue';
}

function workLeft({lines, cwd}: ToolRun): Gap | undefined {
  const count = (pattern: RegExp) => matchesIn(lines, pattern).length;
  if (count(/^yarn workspaces v1/) === 0 || count(/^error Command failed/) === 0) return undefined;
  const [ended, total] = [count(/^yarn run v1/), members(cwd).length];
  if (ended >= total) return undefined;
  const wayOut = `Give the linter a "cwd" such as packages/* in the config's "linters", and run: lintpipe --run`;
  return {problem: stoppedAfter('yarn', {ended, total}), wayOut};
}
