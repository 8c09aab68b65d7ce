import type {Evidence} from '../../model/evidence.js';
import type {Options} from '../../model/options.js';
import type {Gap} from '../../model/plan.js';
import {onlyReports} from '../findings.js';

/** The command ran all of its work: no script, build or task runner stopped at a finding. */
export function runWasComplete(run: Evidence, settings: Options): string | undefined {
  const {left} = run;
  const gap = run.gap ?? earlyStopOf(run, settings);
  if (!gap) return undefined;
  const filter = left.errors === 0 ? filterIn(settings) : undefined;
  const stake = filter === undefined ? [] : [`With ${filter}, the run would pass and leave that unchecked.`];
  return [gap.problem, ...stake, gap.wayOut].join('\n  ');
}

function earlyStopOf({earlyStop, left}: Evidence, settings: Options): Gap | undefined {
  // That a compiler stops at an error is no news to a user whose run fails on that error.
  const failsOnIt = left.errors > 0 && settings.failOn !== 'never' && !settings.pruneBaseline;
  return failsOnIt || onlyReports(settings) ? undefined : earlyStop;
}

/** The filter that would let a failing run pass, in the user's words. */
function filterIn({baseline, since, staged, diff, failOn}: Options): string | undefined {
  if (baseline !== undefined) return 'the baseline';
  if (since !== undefined) return '--since';
  if (staged) return '--staged';
  if (diff !== undefined) return '--diff';
  return failOn === 'never' ? '--fail-on never' : undefined;
}
