import type {Gap, Plan, ToolRun} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import {operands} from '../../text/command-words.js';
import {type Hook, readHooks} from './lefthook/config.js';
import {cannotSeeInto, matchesIn, tasksOf, unknownPlan} from './plans.js';

// Each pattern has the layout of version 2.3, and the one before it.
const TIME = String.raw`(?:· [\d.]+\w*s|\([\d.]+ seconds\))`;
const TOTALS = /^[✓✗] \d+ (?:passed|failed)(?: · \d+ \w+)* · [\d.]+\w*s$|^summary: \(done in /;
const PASSED = new RegExp(String.raw`^(?:✓|✔\uFE0F?) +(?!\d+ passed)(\S.*?) +${TIME}$`);
const FAILED = new RegExp(String.raw`^(?:✗|🥊) +(?!\d+ failed)(\S.*?) +${TIME}$`);
/** The older layout ends no line after a job's status, so the next header may follow it. */
const STATUS = /^exit status (?<status>\d+)(?:[┃│] .*)?$/;
const BANNER = /^› lefthook v\S+ · (\S+)$/;

export const lefthook: Tool = {
  name: 'lefthook',
  runner: true,
  lines: () => ({
    clean: [/✓ \d+ passed(?: · \d+ skipped)? · [\d.]+\w*s$/, /summary: \((?:done in [\d.]+ seconds|skip)\)$/],
    banner: [BANNER, PASSED, /(?:› )?sync hooks: /, /┃ {2}\S.* ❯$/, /○ \S.* +· \S/],
    failed: [FAILED, STATUS, /│ \S.* › exit status \d+$/, /✗ \d+ failed(?: · \d+ \w+)* · [\d.]+\w*s$/],
  }),
  tasks: {
    headers: [/│ (?<task>\S.*) › exit status \d+$/, /(?:exit status \d+)?┃ {2}(?<task>\S.*) ❯/, /│ \S/, TOTALS],
    indent: {below: /^│ /, text: '  '},
    failed: lines => failedIn(lines).map(name => ({name})),
    folderOf(task, cwd) {
      const folders = new Set(
        readHooks(cwd).flatMap(({jobs}) => jobs.filter(({name}) => name === task).map(job => job.folder)),
      );
      return folders.size === 1 ? [...folders][0] : undefined;
    },
  },
  findingsExit: [1],
  plan: run => (hasSummary(run) ? failedWork(run) : unknownPlan(['lefthook', ...run.args])),
  announced: run =>
    hasSummary(run) && failedIn(run.lines).length > 0 ? [{key: 'lefthook', plan: failedWork(run)}] : [],
  workLeft,
};

/** It runs every job, except after a failure under `piped`. */
function workLeft(run: ToolRun): Gap | undefined {
  if (!hasSummary(run)) {
    const [status] = matchesIn(run.lines, STATUS);
    return status && cannotSeeInto(`the program that printed "${status[0]}"`, undefined);
  }
  const failed = failedIn(run.lines);
  const ended = new Set([...failed, ...matchesIn(run.lines, PASSED).map(([, name]) => name)]);
  const stopped = hooksOf(run).filter(({isPiped, jobs}) => isPiped && jobs.some(({name}) => failed.includes(name)));
  const left = stopped.flatMap(({jobs}) => jobs).find(({name}) => !ended.has(name));
  return (
    left && {
      problem: `the job "${left.name}" may not have run, because "${failed[0] ?? ''}" failed before it.`,
      wayOut: 'Take "piped" out of the hook, so that every job runs.',
    }
  );
}

/** What the failed jobs start, since a job's own script may stop at a finding. */
function failedWork(run: ToolRun): Plan {
  const all = hooksOf(run).flatMap(({jobs}) => jobs);
  const plans = failedIn(run.lines).flatMap(name => {
    const jobs = all.filter(job => job.name === name);
    return (jobs.length > 0 ? jobs : [undefined]).map((job): Plan => {
      if (job?.run === undefined)
        return {kind: 'unknown', words: [name], gap: cannotSeeInto(`lefthook's job "${name}"`, undefined)};
      return {kind: 'script', text: job.run, cwd: job.folder};
    });
  });
  return plans.length > 0 ? tasksOf('continue', plans) : {kind: 'unknown', words: ['lefthook']};
}

/** The hooks that the command or the log names, or else all. */
function hooksOf({args, lines, cwd}: ToolRun): Hook[] {
  const named = args ? operands(args, []).slice(1, 2) : matchesIn(lines, BANNER).map(([, name]) => name);
  return readHooks(cwd).filter(({name}) => named.length === 0 || named.includes(name));
}

function hasSummary({lines}: ToolRun): boolean {
  return lines.some(line => TOTALS.test(line));
}

function failedIn(lines: readonly string[]): string[] {
  return matchesIn(lines, FAILED).map(([, name = '']) => name);
}
