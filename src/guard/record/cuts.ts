// Holds what a run has listed against its tools' commands and configs.
import type {Cut, ToolStart} from '../../model/caps.js';
import {type Evidence, sumOf} from '../../model/evidence.js';
import type {Gap} from '../../model/plan.js';
import type {Tool} from '../../model/tool.js';
import type {CapCount, Peak} from './cap-count.js';
import type {Admission, ListLog} from './list-log.js';
import {reachedScopedLimit} from './scoped-limits.js';

interface Ended {
  readonly evidence: Evidence;
  /** Where a tool is taken to have run, if the command does not show it. */
  readonly cwd: string;
  /** What the tools have said of their progress. */
  readonly lines: readonly string[];
  /** Resolves the file of an issue. */
  readonly absolute: (file: string) => string;
}

type Starts = readonly [ToolStart, ...ToolStart[]];

/** The evidence that takes a look at the tools' commands and configs. */
export function inspectLists(lists: ListLog, run: Ended): Pick<Evidence, 'cuts' | 'earlyStop' | 'warningLimits'> {
  const {started} = run.evidence;
  // In a pipe the flags are unknown, but a tool's defaults and its config still hold.
  const unseen = [...lists.warners].filter(tool => !started.some(start => start.tool === tool));
  const starts = [...started, ...unseen.map(tool => ({tool, args: undefined, cwd: run.cwd}))];
  const warningLimits = starts.flatMap(start => {
    const limit = start.tool.warningLimit?.(start);
    return limit === undefined ? [] : {tool: start.tool, limit};
  });
  return {cuts: findCuts(lists, run), earlyStop: findEarlyStop(lists, run), warningLimits};
}

/** The lists that are cut, or have reached a cap. */
function findCuts(lists: ListLog, run: Ended): Cut[] {
  lists.endLists();
  const admitted = [...lists.admissions.values()].map(admission => admittedCut(admission, run));
  const suspected = [...lists.counts].flatMap(([tool, counts]) =>
    counts.flatMap(count => suspectedCut(tool, count, run) ?? []),
  );
  const tools = new Set([...lists.counts.keys(), ...run.evidence.started.map(start => start.tool)]);
  const hidden = [...tools].flatMap(tool => hiddenWarnings(tool, run) ?? []);
  const skipped = [...new Set([...lists.skippers, ...tools])].flatMap(tool => skipsInProgress(tool, run));
  return [...admitted, ...suspected, ...hidden, ...skipped];
}

/** What the first tool that stops at a finding has left undone. */
function findEarlyStop({stops}: ListLog, run: Ended): Gap | undefined {
  const isOneLinter = run.evidence.started.filter(({tool}) => !tool.runner).length === 1;
  const gaps = stops.stopped().flatMap(({tool, stop, hasLaterPass}) => {
    const shown = {lines: run.lines, stop, hasLaterPass: hasLaterPass && isOneLinter};
    return startsOf(tool, run).flatMap(start => tool.stopsEarly?.gap({...start, ...shown}) ?? []);
  });
  return gaps[0];
}

function startsOf(tool: Tool, {evidence, cwd}: Ended): Starts {
  const isOwn = (other: Tool) => other === tool || (tool.caps !== undefined && other.caps === tool.caps);
  const [first = {args: undefined, cwd}, ...others] = evidence.started.filter(start => isOwn(start.tool));
  return [first, ...others];
}

function admittedCut({tool, quote, severity, skip}: Admission, run: Ended): Cut {
  const [start] = startsOf(tool, run);
  if (skip) return {...skipCut(tool, start, `"${quote}"`), isSkip: skip === 'finding'};
  return {
    problem: `${tool.name} has left findings out of its list: "${quote}"`,
    wayOut: tool.caps?.wayOut(start, quote) ?? '',
    isCertain: true,
    severity: severity ?? (hasListedAllErrors(tool, run.evidence) ? 'warning' : 'error'),
    strict: tool.strict === true,
  };
}

function skipsInProgress(tool: Tool, run: Ended): Cut[] {
  return startsOf(tool, run).flatMap(start => {
    const sign = tool.caps?.findSkip?.({...start, lines: run.lines});
    return sign === undefined ? [] : skipCut(tool, start, sign);
  });
}

function skipCut(tool: Tool, start: ToolStart, sign: string): Cut {
  return {
    problem: `${tool.name} may not have checked all of the code: ${sign}`,
    wayOut: tool.caps?.wayOut(start, sign) ?? '',
    isCertain: true,
    isSkip: true,
    severity: 'error',
    strict: false,
  };
}

/** Whether the tool has counted its findings, and as many errors were read as it counts. */
function hasListedAllErrors(tool: Tool, {claims, read}: Evidence): boolean {
  const own = [...claims.values()].filter(({tools}) => tools.includes(tool));
  const counted = own.reduce((sum, {errors, total}) => sum + errors + total, 0);
  const listed = read.reduce((sum, count) => sum + (count.tool === tool ? count.failing : 0), 0);
  return own.length > 0 && counted <= listed;
}

function suspectedCut(tool: Tool, count: CapCount, run: Ended): Cut | undefined {
  const {cap, peaks, severity} = count;
  const starts = startsOf(tool, run);
  // Where the lists of several starts run together, a group above the limit is no sign that the cap was lifted.
  const areListsApart = count.lists >= starts.length;
  for (const start of starts) {
    const scoped = cap.scoped && scopedCut(tool, count, start, {...run, areListsApart});
    if (scoped) return scoped;
    const limit = cap.limitOf?.(start) ?? cap.limit;
    const isReached = ({size}: Peak) => size === limit || (size > limit && !areListsApart);
    const reached = cap.scoped ? undefined : peaks.find(isReached);
    const mayBeReached = count.hasUncounted && limit !== Infinity && peaks.some(({size}) => size < limit);
    if (!reached && !mayBeReached) continue;
    const sign = reached ? `this list has that many${exampleOf(reached)}` : 'this list is too long to count them';
    return {
      problem: `${tool.name} prints at most ${limit} ${cap.counts}, and ${sign}.`,
      wayOut: tool.caps?.wayOut(start) ?? '',
      isCertain: false,
      severity,
      strict: tool.strict === true,
    };
  }
  return undefined;
}

/** The same for a cap whose limit depends on the rule or the folder. */
function scopedCut(
  tool: Tool,
  count: CapCount,
  start: ToolStart,
  run: Ended & {areListsApart: boolean},
): Cut | undefined {
  const reached = reachedScopedLimit(count, start, run);
  if (!reached) return undefined;
  const {peak, limit} = reached;
  const {counts} = count.cap;
  const problem =
    limit.most === 'unknown'
      ? `${tool.name} prints only so many ${counts}, and lintpipe cannot tell how many from its config.`
      : `${tool.name} prints at most ${limit.most} ${counts}, and this list has that many${exampleOf(peak)}.`;
  const wayOut = limit.wayOut ?? tool.caps?.wayOut(start) ?? '';
  return {problem, wayOut, isCertain: false, severity: peak.severity, strict: tool.strict === true};
}

/** One warning in the list shows that the tool's errors have hidden none, as in a version that does not hide them. */
function hiddenWarnings(tool: Tool, run: Ended): Cut | undefined {
  const start = startsOf(tool, run).find(candidate => tool.caps?.errorsHideWarnings?.(candidate));
  if (!start) return undefined;
  const own = run.evidence.read.filter(count => count.tool?.name === (tool.reportsAs ?? tool.name));
  if (sumOf(own, 'failing') === 0 || sumOf(own, 'warnings') > 0) return undefined;
  return {
    problem: `${tool.name} prints no warnings while it has an error.`,
    wayOut: tool.caps?.wayOut(start) ?? '',
    isCertain: false,
    isBehindErrors: true,
    severity: 'warning',
    strict: false,
  };
}

function exampleOf({group, file}: Peak): string {
  return (group === '' ? '' : ` of "${group}"`) + (file === undefined ? '' : ` in ${file}`);
}
