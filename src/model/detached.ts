import type {Issue} from './issue.js';

/** A copy whose strings do not keep their chunk of input alive. */
export function detached<Place extends Partial<Issue>>(place: Place, copyOf: (text: string) => string): Place {
  const copy: {-readonly [Field in keyof Issue]?: Issue[Field]} = Object.assign({}, place);
  for (const field of ['file', 'message', 'rule', 'tool', 'evidence', 'help'] as const) {
    const text = place[field];
    if (text !== undefined) copy[field] = copyOf(text);
  }
  if (place.related) copy.related = place.related.map(other => detached(other, copyOf));
  return copy as Place;
}
