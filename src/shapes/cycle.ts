import type {RelatedPlace} from '../model/issue.js';

/** The files of an import cycle that is written `a.js → b.js → a.js`, but for the one that has the finding. */
export function filesOfCycle(cycle: string, own: string | undefined): RelatedPlace[] {
  const others = [...new Set(cycle.split(' → '))].filter(file => file !== own);
  return others.map(file => ({file, message: 'Part of the cycle'}));
}
