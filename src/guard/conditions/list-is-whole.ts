import type {Settings} from '../../config/settings.js';
import type {Cut} from '../../model/caps.js';
import {type Evidence, sumOf} from '../../model/evidence.js';
import {canFailOnWarnings, onlyReports} from '../findings.js';

/** No tool has left out a finding that could change the verdict or the baseline. */
export function listIsWhole(run: Evidence, settings: Settings): string | undefined {
  const cut = cutsOf(run, settings).find(candidate => matters(candidate, run, settings));
  if (!cut) return undefined;
  const stake = run.left.errors === 0 ? ['A new finding may be among those that it does not print.'] : [];
  return [cut.problem, ...stake, cut.wayOut].join('\n  ');
}

/** A cut that cannot change the verdict still leaves the report short. */
export function reportIsWhole(run: Evidence, settings: Settings): string | undefined {
  const [cut] = cutsOf(run, settings);
  return cut && `${cut.problem}\n  ${cut.wayOut}`;
}

/** Where only a report is wanted, a tool that has stopped early counts like one that may have cut its list. */
function cutsOf(run: Evidence, settings: Settings): readonly Cut[] {
  const stop = onlyReports(settings) ? run.earlyStop : undefined;
  const turnsOnWarnings = run.left.errors === 0 && canFailOnWarnings(run, settings);
  const cuts = run.cuts.filter(cut => turnsOnWarnings || !cut.isBehindErrors);
  return stop ? [...cuts, {...stop, isCertain: false, severity: 'error', strict: false}] : cuts;
}

function matters({isCertain, isSkip, severity, strict}: Cut, run: Evidence, settings: Settings): boolean {
  const {failOn, maxWarnings, updateBaseline, pruneBaseline} = settings;
  if (updateBaseline || pruneBaseline) return true;
  if (isSkip) return !onlyReports(settings) && hasFilter(run, settings);
  if (!isCertain && onlyReports(settings)) return false;
  // A rule level of the user's can turn a missing warning into an error.
  const raisesRules = settings.entries.some(({rules = {}}) => Object.values(rules).includes('error'));
  if (severity === 'error' || raisesRules || failOn === 'info') return true;
  const followsLinter = failOn === undefined && maxWarnings === undefined;
  if (strict && followsLinter) return true;
  return severity === 'warning' && canFailOnWarnings(run, settings);
}

/** Whether the verdict is not simply the tool's own: a baseline or a diff is in use, or something has hidden an error. */
function hasFilter({read, left}: Evidence, {baseline, since, staged, diff}: Settings): boolean {
  return staged === true || (baseline ?? since ?? diff) !== undefined || sumOf(read, 'failing') > left.errors;
}
