import path from 'node:path';
import type {Gap, Plan, ToolRun} from '../../model/plan.js';
import {excerpt} from '../../model/strings.js';
import type {Tool} from '../../model/tool.js';
import {findPackages} from '../../workspace/packages.js';
import {readYaml} from '../../workspace/read-data.js';
import {fieldsOf, listOf, textOf} from './data.js';
import {scriptPlan} from './packages/scripts.js';
import {cannotSeeInto, tasksOf, unknownPlan} from './plans.js';

const HEADER = String.raw`(?:(?:::group::|##\[group\])\S* ?)?> nx run `;
/** An item of its lists: `project:target`, and perhaps a configuration. */
const LISTED = /^- [\w@/.-]+:[a-z][\w:./-]*$/i;
const FAILED_TASKS = /^Failed tasks:$/;
const NOT_RUN = /^Tasks not run because /;
/** `lerna run` is nx under another name. */
const AS_LERNA = String.raw`Lerna \(powered by Nx\)`;
const RUN_STARTS = new RegExp(`^(?:NX|${AS_LERNA}) +Running targets? `);
const RUN_FAILED = new RegExp(`^(?:NX|${AS_LERNA}) +(?:Running targets? .* failed|Ran targets? .*)$`);
const RUN_PASSED = new RegExp(`^(?:NX|${AS_LERNA}) +Successfully ran targets? `);

export const nx: Tool = {
  name: 'nx',
  runner: true,
  lines: () => ({
    banner: [
      RUN_STARTS,
      LISTED,
      /✔ +nx run \S/,
      /Output of \d+ successful tasks? w\w+ not shown|Nx read the output from the cache |Hint: run the command with --verbose /,
      /(?:Run duration|Critical path|Recoverable time): +<?[\d.]+m?s?\b|Cache: +\d+\/\d+ hit /,
    ],
    clean: [RUN_PASSED, /NX +No tasks were run$/],
    failed: [RUN_FAILED, FAILED_TASKS, NOT_RUN, /Warning: command ".*" exited with non-zero status code/],
  }),
  enters: [new RegExp(String.raw`${HEADER}(?<label>\S+)`)],
  tasks: {
    headers: [new RegExp(String.raw`${HEADER}(?<task>\S+)`), FAILED_TASKS],
    // With `--output-style stream`, the label is the project alone.
    failed: lines =>
      (isOfLerna(lines) ? [] : listedUnder(FAILED_TASKS, lines)).map(name => ({name, label: name.split(':')[0]})),
  },
  findingsExit: [1],
  plan(run) {
    const hasEnded = run.lines.some(line => FAILED_TASKS.test(line) || RUN_PASSED.test(line));
    return hasEnded ? failedWork(run) : unknownPlan(['nx', ...run.args]);
  },
  announced: run => (run.lines.some(line => FAILED_TASKS.test(line)) ? [{key: 'nx', plan: failedWork(run)}] : []),
  workLeft,
};

/** Lerna's headers do not tell its tasks from npm's scripts, so `lerna.ts` holds each against its package's folder. */
export function failedUnderLerna(lines: readonly string[]): string[][] {
  return isOfLerna(lines) ? listedUnder(FAILED_TASKS, lines).map(task => task.split(/:(.*)/, 2)) : [];
}

function isOfLerna(lines: readonly string[]): boolean {
  return lines.some(line => RUN_STARTS.test(line) && !line.startsWith('NX'));
}

/** It runs every task that does not wait for a failed one, and lists the others. */
function workLeft({args, lines}: ToolRun): Gap | undefined {
  if (lines.some(line => NOT_RUN.test(line))) {
    const tasks = excerpt(listedUnder(NOT_RUN, lines).join(', '), 100) || 'some tasks';
    return {
      problem: `nx did not run ${tasks}, because ${listedUnder(FAILED_TASKS, lines)[0] ?? 'a task'} failed.`,
      wayOut: isOfLerna(lines)
        ? 'Let lerna continue after a failure: lintpipe -- lerna run --no-bail --no-sort …'
        : 'Leave out --nx-bail, and run the tasks that wait for a linter apart from it, with --exclude-task-dependencies.',
    };
  }
  const count = (pattern: RegExp) => lines.filter(line => pattern.test(line)).length;
  const ended = count(FAILED_TASKS) + count(RUN_PASSED);
  const lacksSummary = ended < count(RUN_FAILED) || (ended === 0 && count(RUN_STARTS) > 0);
  return lacksSummary ? cannotSeeInto('nx', args && ['nx', ...args]) : undefined;
}

/** What the failed tasks start, since a task's own script may stop at a finding. */
function failedWork({lines, cwd}: ToolRun): Plan {
  const plans = listedUnder(FAILED_TASKS, lines).map(task => workOf(task, cwd));
  return plans.length > 0 ? tasksOf('continue', plans) : {kind: 'unknown', words: ['nx']};
}

function workOf(task: string, cwd: string): Plan {
  const [name = '', ...parts] = task.split(':');
  const target = parts.join(':');
  const packages = findPackages(cwd);
  const project = packages.find(({names}) => names.includes(name));
  // An executor counts as one linter. Where nx infers a command, its log quotes that.
  const executor: Plan = {kind: 'unknown', words: ['nx', 'run', task]};
  if (!project) return executor;

  const {command, options} = fieldsOf(targetsOf(project.folder)[target] ?? targetsOf(project.folder)[parts[0] ?? '']);
  const {commands, command: only = command, cwd: folder} = fieldsOf(options);
  const texts = [only, ...listOf(commands)].flatMap(item => textOf(item) ?? textOf(fieldsOf(item).command) ?? []);
  if (texts.length === 0) return target in project.scripts ? scriptPlan(project, target) : executor;

  const startsIn = textOf(folder)?.replace('{projectRoot}', project.folder) ?? '.';
  const plans = texts.map((text): Plan => ({
    kind: 'script',
    text,
    cwd: path.resolve(packages[0]?.folder ?? cwd, startsIn),
  }));
  return tasksOf(fieldsOf(options).parallel === false ? 'stop' : 'cancel', plans);
}

/** JSON is YAML too. */
function targetsOf(folder: string): Readonly<Record<string, unknown>> {
  const read = (name: string) => fieldsOf(readYaml(path.join(folder, name)));
  return {...fieldsOf(fieldsOf(read('package.json').nx).targets), ...fieldsOf(read('project.json').targets)};
}

function listedUnder(heading: RegExp, lines: readonly string[]): string[] {
  let isUnder = false;
  return lines.flatMap(line => {
    if (isUnder && LISTED.test(line)) return line.slice(2);
    isUnder = heading.test(line);
    return [];
  });
}
