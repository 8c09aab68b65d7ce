// How far `pnpm -r` has come. It stops at the first failure. With --no-bail it goes on, but since pnpm 11 it leaves out the
// packages that depend on a failed one.
import type {ToolRun} from '../../../model/plan.js';
import type {Package} from '../../../workspace/packages.js';
import {dependentsOf} from '../../builds/projects.js';
import {countScripts, members} from '../packages/scripts.js';
import {matchesIn, type TaskCount} from '../plans.js';

export const LABELLED_START = /^(?<folder>[^:$]+) (?<script>\S+)\$ /;
export const SCOPE = /^Scope: (?:all )?(\d+)/;
const STOPPED = /^(?:Error: |\[)?ERR_PNPM_RECURSIVE_(?:RUN|EXEC)_FIRST_FAIL/;
/** The error of --no-bail in pnpm 11 and 12. pnpm 10 skips no package, and prints it with no `[` or `Error: ` in front. */
const WENT_ON = /^(?:Error: |\[)ERR_PNPM_RECURSIVE_FAIL/;
const OF_EXEC = /RECURSIVE_EXEC_|"pnpm recursive exec"|^\[ERROR\] Command failed with exit code \d+: /;

export function hasStopped({lines}: ToolRun): boolean {
  return lines.some(line => STOPPED.test(line));
}

export function mayHaveSkippedDependents({lines, cwd, failedLabels = []}: ToolRun): boolean {
  if (!lines.some(line => WENT_ON.test(line))) return false;
  const packages = members(cwd);
  const graph = graphOf(packages);
  const labelled = packages.filter(({folder}) =>
    failedLabels.some(label => folder.replaceAll('\\', '/').endsWith(`/${label.replace(/ \S+$/, '')}`)),
  );
  const failed = labelled.length > 0 ? labelled : packages;
  return failed.some(({names}) => dependentsOf(names, graph).length > 0);
}

export function isOfExec({lines}: ToolRun): boolean {
  return lines.some(line => OF_EXEC.test(line));
}

/** Counts the runs of `pnpm -r exec`. Without the summary that --no-bail prints, only the failed run is known. */
export function countPrograms({lines}: ToolRun, packages: number): TaskCount {
  const [, fails = 1, passes = 0] = matchesIn(lines, /^Summary: (\d+) fails?, (\d+) pass/)[0] ?? [];
  return {ended: Number(fails) + Number(passes), total: packages};
}

/** The runs of scripts. `chosen` is the number of packages that the command asks for, where that is known. */
export function countScriptRuns({lines, cwd}: ToolRun, chosen?: number): TaskCount | undefined {
  const packages = members(cwd);
  const [, scope] = matchesIn(lines, SCOPE)[0] ?? [];
  const inScope = scope === undefined ? chosen : Number(scope);
  // With a filter, any package in scope may have had the script.
  const plannedFor = (scripts: string[]) =>
    Math.min(countScripts(cwd, scripts), inScope !== undefined && inScope < packages.length ? inScope : Infinity);

  // pnpm 12 names no scope for `pnpm -r lint`. Its log is then that of one filtered package, unless it has labels.
  const mayBeForAll = (script: string) =>
    runInTurn(
      packages.filter(({scripts}) => script in scripts),
      packages,
    );
  const counts = [...unlabelledRuns(lines, packages)]
    .filter(([script]) => inScope !== undefined || mayBeForAll(script))
    .map(([script, ended]) => ({ended, total: plannedFor([script])}));

  const labelled = matchesIn(lines, LABELLED_START).map(({groups}) => groups?.script ?? '');
  if (labelled.length > 0) {
    const ended = matchesIn(lines, /^(?:Done|Failed)$/).length;
    counts.push({ended, total: Math.max(labelled.length, plannedFor([...new Set(labelled)]))});
  }
  if (counts.length === 0 && scope !== undefined) return {ended: 1, total: Number(scope)};
  return counts.find(({ended, total}) => ended < total) ?? counts[0];
}

/** Whether these packages form a chain of dependencies. pnpm then runs them one at a time, and prints no labels. */
export function runInTurn(some: readonly Package[], packages: readonly Package[]): boolean {
  const graph = graphOf(packages);
  const dependents = some.map(({names}) => new Set(dependentsOf(names, graph)));
  const comesBefore = (one: number, other: number) => dependents[one]?.has(some[other]?.names[0] ?? '') === true;
  return some.every((_, one) =>
    some.every((__, other) => one === other || comesBefore(one, other) || comesBefore(other, one)),
  );
}

function graphOf(packages: readonly Package[]): Map<string, readonly string[]> {
  return new Map(packages.map(({names: [name = ''], dependencies}) => [name, dependencies]));
}

/** How often each script has started with no label. pnpm then quotes it without its name, so only its text tells. */
function unlabelledRuns(lines: readonly string[], packages: readonly Package[]): Map<string, number> {
  const quotes = matchesIn(lines, /^[$>] (.*)/).map(([, text = '']) => text);
  const scripts = packages.flatMap(member => Object.entries(member.scripts));
  const namesOfQuotes = quotes.map(quote => {
    const same = scripts.filter(([, text]) => text === quote);
    const fitting = same.length > 0 ? same : scripts.filter(([, text]) => quote.startsWith(`${String(text)} `));
    return fitting.map(([name]) => name);
  });
  const names = new Set(namesOfQuotes.flat());
  const words = new Set(quotes.flatMap((quote, at) => (namesOfQuotes[at]?.length ? quote.split(' ').slice(1) : [])));
  // A script that another one starts, or that runs around another, need not run in every package that has it.
  const isInner = (name: string) =>
    words.has(name) || (/^(?:pre|post)/.test(name) && names.has(name.replace(/^(?:pre|post)/, '')));
  const outer = [...names].filter(name => !isInner(name));
  return new Map(outer.map(name => [name, namesOfQuotes.filter(some => some.includes(name)).length]));
}
