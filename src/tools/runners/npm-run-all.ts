import type {Gap, Plan, StartedRun, ToolRun} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import {operands} from '../../text/command-words.js';
import {packageAround, scriptPlan, scriptsMatching} from './packages/scripts.js';
import {keepGoingWith, matchesIn, unknownPlan} from './plans.js';

export const npmRunAll: Tool = {
  name: 'npm-run-all',
  commands: ['npm-run-all', 'run-s', 'run-p'],
  runner: true,
  lines: () => ({failed: [/ERROR: ".+" exited with (?<status>\d+)/]}),
  findingsExit: [1],
  plan,
  workLeft,
};

function plan({program, args, cwd, lines}: StartedRun): Plan {
  const around = packageAround(cwd);
  const patterns = operands(args.slice(0, args.includes('--') ? args.indexOf('--') : undefined), ['--max-parallel']);
  const found = patterns.map(pattern => scriptsMatching(pattern.split(' ')[0] ?? '', around));
  if (!around || found.length === 0 || found.some(names => names.length === 0)) return unknownPlan([program, ...args]);

  const failed = failedIn(lines);
  const tasks = [...new Set(found.flat())].map(name => ({
    work: scriptPlan(around, name),
    name: `the script "${name}"`,
    hasFailed: failed.includes(name) || undefined,
  }));
  const continues = args.some(word => /^(?:--continue-on-error|-[a-z]*c[a-z]*)$/.test(word));
  const isParallel = program === 'run-p' || args.some(word => /^(?:--parallel|-[a-z]*p[a-z]*)$/.test(word));
  const onFailure = continues ? 'continue' : isParallel ? 'cancel' : 'stop';
  return {kind: 'tasks', tasks, onFailure, keepGoing: [program, '--continue-on-error', ...args]};
}

/** Its log does not show what else it was asked to run. */
function workLeft(run: ToolRun): Gap | undefined {
  const [name] = failedIn(run.lines);
  if (run.args || name === undefined) return undefined;
  const problem = `npm-run-all's other scripts may not have run, because "${name}" failed before them.`;
  return {problem, wayOut: keepGoingWith('npm-run-all', '--continue-on-error', run)};
}

function failedIn(lines: readonly string[]): string[] {
  return matchesIn(lines, /^ERROR: "(\S+).*" exited with \d/).map(([, name = '']) => name);
}
