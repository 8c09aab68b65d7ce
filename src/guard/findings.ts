import {type Evidence, sumOf} from '../model/evidence.js';
import type {Options} from '../model/options.js';
import type {Tool} from '../model/tool.js';

/** Why the findings that the filters have left fail these runs. Undefined if they pass. */
export function whyFindingsFail(runs: readonly Evidence[], {failOn, maxWarnings}: Options): string | undefined {
  const left = (kind: 'errors' | 'warnings' | 'infos' | 'strict') => runs.reduce((sum, run) => sum + run.left[kind], 0);
  const warnings = left('warnings');
  if (maxWarnings !== undefined && maxWarnings >= 0 && warnings > maxWarnings) {
    return `there are more warnings (${warnings}) than the ${maxWarnings} allowed`;
  }
  if (failOn === 'never') return undefined;
  if (left('errors') > 0) return 'there are errors';
  if (failOn === 'warning' && warnings > 0) return 'warnings are set to fail';
  if (failOn === 'info' && warnings + left('infos') > 0) return 'any issue is set to fail';

  // Either flag replaces the linter's own rule.
  if (failOn !== undefined || maxWarnings !== undefined) return undefined;
  const linterFails = left('strict') > 0 || runs.some(failsOnWhatIsLeft);
  return linterFails ? 'the linter fails on these findings (--fail-on error lets them pass)' : undefined;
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

function failsOnWhatIsLeft(run: Evidence): boolean {
  return (run.left.unchanged > 0 && failedOnWarnings(run)) || exceedsOwnLimit(run);
}

/** Beside an error, neither a linter's status nor its output shows that it is over its limit for warnings as well. */
function exceedsOwnLimit({warningLimits, started, read, left, exit}: Evidence): boolean {
  if (exit?.code === 0) return false;
  return warningLimits.some(({tool, limit}) => {
    // Linters borrow each other's formats, so a name counts against this one only if the command starts that tool too.
    const mayBeOwn = (named: Tool | undefined) =>
      reportsAs(tool, named) || !started.some(other => reportsAs(other.tool, named));
    const hasWarningLeft = [...left.warned].some(mayBeOwn);
    if (limit === 'any') return hasWarningLeft || [...left.informed].some(mayBeOwn);
    const own = read.filter(count => mayBeOwn(count.tool));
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
