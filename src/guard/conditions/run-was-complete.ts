import type {Evidence} from '../../model/evidence.js';
import type {Options} from '../../model/options.js';

/** The command ran all of its work: no script, build or task runner stopped at a finding. */
export function runWasComplete({gap, left}: Evidence, settings: Options): string | undefined {
  if (!gap) return undefined;
  const filter = left.errors === 0 ? filterIn(settings) : undefined;
  const stake = filter === undefined ? [] : [`With ${filter}, the run would pass and leave that unchecked.`];
  return [gap.problem, ...stake, gap.wayOut].join('\n  ');
}

/** The filter that would let a failing run pass, in the user's words. */
function filterIn({baseline, since, staged, diff, failOn}: Options): string | undefined {
  if (baseline !== undefined) return 'the baseline';
  if (since !== undefined) return '--since';
  if (staged) return '--staged';
  if (diff !== undefined) return '--diff';
  return failOn === 'never' ? '--fail-on never' : undefined;
}
