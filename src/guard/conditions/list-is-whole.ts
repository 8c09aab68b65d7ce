import type {Cut} from '../../model/caps.js';
import type {Evidence} from '../../model/evidence.js';
import type {Options} from '../../model/options.js';
import {canFailOnWarnings, onlyReports} from '../findings.js';

/** No tool has left out a finding that could change the verdict or the baseline. */
export function listIsWhole(run: Evidence, settings: Options): string | undefined {
  const cut = run.cuts.find(candidate => matters(candidate, run, settings));
  if (!cut) return undefined;
  const stake = run.left.errors === 0 ? ['A new finding may be among those that it does not print.'] : [];
  return [cut.problem, ...stake, cut.wayOut].join('\n  ');
}

/** A cut that cannot change the verdict still leaves the report short. */
export function reportIsWhole({cuts: [cut]}: Evidence): string | undefined {
  return cut && `${cut.problem}\n  ${cut.wayOut}`;
}

function matters({isCertain, severity, strict}: Cut, run: Evidence, settings: Options): boolean {
  const {failOn, maxWarnings, updateBaseline, pruneBaseline} = settings;
  if (updateBaseline || pruneBaseline) return true;
  if (!isCertain && onlyReports(settings)) return false;
  if (severity === 'error' || failOn === 'info') return true;
  const followsLinter = failOn === undefined && maxWarnings === undefined;
  if (strict && followsLinter) return true;
  return severity === 'warning' && canFailOnWarnings(run, settings);
}
