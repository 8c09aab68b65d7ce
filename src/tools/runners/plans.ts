// Helpers for the runners' `plan` and `workLeft`.
import type {Gap, Plan, TasksPlan, ToolRun, UnknownPlan} from '../../model/plan.js';
import {excerpt} from '../../model/strings.js';
import type {Tool} from '../../model/tool.js';
import {commandLine} from '../../text/command-words.js';

export interface TaskCount {
  readonly ended: number;
  readonly total: number;
}

export function stoppedAfter(runner: string, {ended, total}: TaskCount): string {
  return `some tasks did not run: ${runner} stopped at a failure, with ${ended} of ${total} tasks ended.`;
}

export function tasksOf(onFailure: TasksPlan['onFailure'], plans: readonly Plan[]): TasksPlan {
  return {kind: 'tasks', onFailure, tasks: plans.map(work => ({work}))};
}

/** `subject` is what lintpipe cannot see into, such as `the recipe "lint"`. */
export function cannotSeeInto(subject: string, words: readonly string[] | undefined): Gap {
  const assume = words ? `lintpipe --assume-complete -- ${commandLine(words)}` : 'lintpipe --assume-complete';
  return {
    problem: `some checks may not have run: lintpipe cannot tell what ${subject} does after a failure.`,
    wayOut: `Give each linter to lintpipe with --linter. Or, if nothing runs after the one that failed: ${assume}`,
  };
}

export function unknownPlan(words: readonly string[]): UnknownPlan {
  return {kind: 'unknown', words, gap: cannotSeeInto(`"${excerpt(words.join(' '), 60)}"`, words)};
}

/** For a runner whose tasks lintpipe does not read: any failure is unproven, whether its status or its log shows it. */
export function unreadTasks(command: string, failure?: RegExp): Pick<Tool, 'plan' | 'workLeft'> {
  return {
    plan: ({args}) => unknownPlan([command, ...args]),
    workLeft({args, lines}) {
      const logShowsFailure = failure !== undefined && lines.some(line => failure.test(line));
      return logShowsFailure ? cannotSeeInto(command, args && [command, ...args]) : undefined;
    },
  };
}

/** The way out for a runner that has a flag to continue after a failure. */
export function keepGoingWith(runner: string, flag: string, {args}: ToolRun): string {
  const command = args ? commandLine([runner, ...withFlag(args, flag)]) : `${runner} ${flag} …`;
  return `Let ${runner} continue after a failure: lintpipe -- ${command}`;
}

/** Adds a flag before any `--`, after which the words are a task's. */
export function withFlag(args: readonly string[], flag: string): string[] {
  return args.toSpliced(args.includes('--') ? args.indexOf('--') : args.length, 0, flag);
}

export function matchesIn(lines: readonly string[], pattern: RegExp): RegExpExecArray[] {
  return lines.map(line => pattern.exec(line)).filter(match => match !== null);
}
