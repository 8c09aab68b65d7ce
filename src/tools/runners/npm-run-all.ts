import type {Gap, Plan, StartedRun, ToolRun} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import {beforeOperands} from '../../shapes/flags.js';
import {packageAround, scriptPlan, scriptsMatching} from './packages/scripts.js';
import {keepGoingWith, matchesIn, tasksOf, unknownPlan} from './plans.js';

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
  const own = beforeOperands(args);
  const failed = failedIn(lines);
  const groups = groupsOf(program, own).map(({isParallel, patterns}) => ({
    isParallel,
    found: patterns.map(pattern => scriptsMatching(pattern.split(' ')[0] ?? '', around)),
  }));
  const isRead = groups.length > 0 && groups.every(({found}) => found.every(names => names.length > 0));
  // Under --race, a script that passes ends the others.
  if (!around || !isRead || hasOption(own, 'r', '--race')) return unknownPlan([program, ...args]);

  const plans = groups.map(({isParallel, found}): Plan => {
    const tasks = [...new Set(found.flat())].map(name => ({
      work: scriptPlan(around, name),
      name: `the script "${name}"`,
      hasFailed: failed.includes(name) || undefined,
    }));
    const onFailure = hasOption(own, 'c', '--continue-on-error') ? 'continue' : isParallel ? 'cancel' : 'stop';
    return {kind: 'tasks', tasks, onFailure, keepGoing: [program, '--continue-on-error', ...args]};
  });
  // --continue-on-error holds only within a group.
  return tasksOf('stop', plans);
}

/** In `npm-run-all clean -p lint types -s test`, each of `-p` and `-s` starts a group. */
function groupsOf(program: string, words: readonly string[]): {isParallel: boolean; patterns: string[]}[] {
  const groups = [{isParallel: program === 'run-p', patterns: [] as string[]}];
  for (const [index, word] of words.entries()) {
    const isParallel = hasOption([word], 'p', '--parallel');
    // For run-s and run-p, `-s` means silent.
    const startsGroup = program === 'npm-run-all' && (isParallel || hasOption([word], 's', '--sequential', '--serial'));
    if (startsGroup) groups.push({isParallel, patterns: []});
    else if (!word.startsWith('-') && words[index - 1] !== '--max-parallel') groups.at(-1)?.patterns.push(word);
  }
  return groups.filter(({patterns}) => patterns.length > 0);
}

/** As a long flag, or as a letter that may be joined to others, as in `-cs`. */
function hasOption(words: readonly string[], letter: string, ...flags: string[]): boolean {
  return words.some(word => flags.includes(word) || (/^-[a-z]+$/.test(word) && word.includes(letter)));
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
