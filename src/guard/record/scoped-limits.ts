// Holds a list against limits that differ from rule to rule, or from folder to folder.
import type {Limit, Limits, ToolStart} from '../../model/caps.js';
import type {CapCount, Peak} from './cap-count.js';

interface Lists {
  readonly absolute: (file: string) => string;
  /** Each start of the tool has printed a list of its own. */
  readonly areListsApart: boolean;
}

const GRAVEST_FIRST = ['error', 'warning', 'info'];

/** The gravest group that has reached its limit. */
export function reachedScopedLimit(
  {cap, peaks}: CapCount,
  start: ToolStart,
  {absolute, areListsApart}: Lists,
): {peak: Peak; limit: Limit} | undefined {
  const limitsOf = cap.scoped?.lookup(start);
  if (!limitsOf) return undefined;
  const scoped = peaks.map(peak => ({peak, limits: limitsOf(peak.scope, absolute(peak.file ?? ''))}));
  // A group above its limit shows that something that lintpipe has not read has lifted that limit.
  const lifted = new Set(scoped.filter(({peak, limits}) => exceeds(peak, limits)).map(({limits}) => limits.config));
  const reached = scoped.flatMap(({peak, limits}) => {
    if (areListsApart && lifted.has(limits.config)) return [];
    const limit = limits.candidates.find(({most}) => most === 'unknown' || most === peak.size);
    return limit ? {peak, limit} : [];
  });
  const rankOf = ({peak}: {peak: Peak}) => GRAVEST_FIRST.indexOf(peak.severity);
  return reached.toSorted((one, other) => rankOf(one) - rankOf(other))[0];
}

/** With several candidates, a large group may be under another of them. */
function exceeds({size}: Peak, {candidates: [limit, ...others]}: Limits): boolean {
  return limit !== undefined && others.length === 0 && limit.most !== 'unknown' && size > limit.most;
}
