import {type Evidence, sumOf} from '../model/evidence.js';
import type {Options} from '../model/options.js';
import type {Tool} from '../model/tool.js';
import {amountsOver, count} from '../text/words.js';
import {withSharesJoined} from './shares.js';

export interface Reason {
  /** Follows the words "failed because". */
  readonly cause: string;
  /** Whole sentences, where the cause does not show the way out by itself. */
  readonly wayOut?: string;
  /** The linter's own rule fails the run, which neither the severities nor the user's flags show. */
  readonly isLintersRule?: boolean;
  /** Each of the issues that it is about fails the run, and is in the report. */
  readonly isShown?: boolean;
}

/** Every reason why the findings that the filters have left fail these runs. Empty if they pass. */
export function whyFindingsFail(runs: readonly Evidence[], settings: Options): Reason[] {
  const {failOn, maxWarnings, quiet} = settings;
  const left = (kind: 'errors' | 'warnings' | 'infos') => runs.reduce((sum, run) => sum + run.left[kind], 0);
  const warnings = left('warnings');
  const reasons: Reason[] = [];

  if (maxWarnings !== undefined && maxWarnings >= 0 && warnings > maxWarnings) {
    reasons.push({
      cause: `there are more warnings (${warnings}) than the ${maxWarnings} allowed`,
      wayOut: `Fix ${warnings - maxWarnings}, or raise --max-warnings.`,
    });
  }
  if (failOn === 'warning' && warnings > 0) {
    const wayOut = `Fix the ${count(warnings, 'warning')}, or replace --fail-on warning with --fail-on error.`;
    reasons.push({cause: 'warnings are set to fail', wayOut, isShown: true});
  }
  if (failOn === 'info' && warnings + left('infos') > 0) {
    const others = amountsOver(0, {warning: warnings, info: left('infos')});
    const wayOut = `Fix the ${others}, or replace --fail-on info with --fail-on error.`;
    reasons.push({cause: 'any issue is set to fail', wayOut, isShown: true});
  }
  // Either flag replaces the linter's own rule.
  if (failOn === undefined && maxWarnings === undefined) reasons.push(...byLintersRules(withSharesJoined(runs)));

  const ofMilder = quiet ? reasons.map(hiddenByQuiet) : reasons;
  const errors = failOn === 'never' ? 0 : left('errors');
  if (errors === 0) return ofMilder;
  return [{cause: `there ${errors === 1 ? 'is' : 'are'} ${count(errors, 'error')}`, isShown: true}, ...ofMilder];
}

function hiddenByQuiet(reason: Reason): Reason {
  return {
    ...reason,
    isShown: false,
    wayOut: [reason.wayOut, 'Run without --quiet to see them.'].filter(Boolean).join(' '),
  };
}

/** One reason for each linter that fails on findings that are no errors, as a formatter does. */
function byLintersRules(runs: readonly Evidence[]): Reason[] {
  const reasons = runs.filter(failsByOwnRule).map(run => {
    const hasLimit = run.first.limit !== undefined || exceedsOwnLimit(run);
    const fault = hasLimit
      ? 'has more warnings than its own limit allows'
      : 'fails on these findings, though none is an error';
    const cause = `${run.label ?? 'the linter'} ${fault} (--fail-on error lets them pass)`;
    return {cause, isLintersRule: true, isShown: !hasLimit};
  });
  return [...new Map(reasons.map(reason => [reason.cause, reason])).values()];
}

function failsByOwnRule(run: Evidence): boolean {
  if (exceedsOwnLimit(run)) return true;
  // Errors are a reason of their own, and explain the linter's status.
  if (run.left.errors > 0) return false;
  return run.left.strict > 0 || (run.left.unchanged > 0 && failedOnWarnings(run));
}

/** Whether the linter has failed on findings that pass by their severity, as on a limit for warnings. */
export function failedOnWarnings({exit, first, read}: Evidence): boolean {
  return first.limit !== undefined || (exit !== undefined && exit.code !== 0 && sumOf(read, 'failing') === 0);
}

/** Whether one more warning could fail the run, by the user's flags or else by the linter's own limit. */
export function canFailOnWarnings(run: Evidence, {failOn, maxWarnings}: Options): boolean {
  if (failOn === 'warning' || failOn === 'info' || (maxWarnings ?? -1) >= 0) return true;
  if (failOn !== undefined || maxWarnings !== undefined) return false;
  return run.warningLimits.length > 0 || failedOnWarnings(run);
}

/** Beside an error, neither a linter's status nor its output shows that it is over its limit for warnings as well. */
function exceedsOwnLimit({warningLimits, started, read, left, exit}: Evidence): boolean {
  if (exit?.code === 0) return false;
  return warningLimits.some(({tool, limit}) => {
    const isStarted = started.some(start => start.tool === tool);
    // Linters borrow each other's formats, so a linter that the command starts also owns the names that no other has.
    const mayBeOwn = (named: Tool | undefined) =>
      reportsAs(tool, named) || (isStarted && !started.some(other => reportsAs(other.tool, named)));
    const hasWarningLeft = [...left.warned].some(mayBeOwn);
    if (limit === 'any') return hasWarningLeft || [...left.informed].some(mayBeOwn);
    const own = read.filter(counted => mayBeOwn(counted.tool));
    return hasWarningLeft && sumOf(own, 'warnings') > limit;
  });
}

function reportsAs(tool: Tool, named: Tool | undefined): boolean {
  return named !== undefined && (named === tool || named.name === tool.reportsAs);
}

/** Whether `--fail-on never` is all that was asked for. */
export function onlyReports({failOn, maxWarnings = -1, baseline, since, staged, diff}: Options): boolean {
  return failOn === 'never' && maxWarnings < 0 && !staged && (baseline ?? since ?? diff) === undefined;
}
