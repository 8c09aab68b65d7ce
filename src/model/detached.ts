import type {Issue} from './issue.js';
import {detach} from './strings.js';

/**
 * A copy whose strings do not keep their chunk of input alive. `copyOf` may share one copy among equal texts. It is not
 * asked about source code and advice, which seldom repeat.
 */
export function detached<Place extends Partial<Issue>>(place: Place, copyOf: (text: string) => string): Place {
  const {file, message, rule, tool, evidence, help, related} = place;
  const copy: {-readonly [Field in keyof Issue]?: Issue[Field]} = Object.assign({}, place);
  if (file !== undefined) copy.file = copyOf(file);
  if (message !== undefined) copy.message = copyOf(message);
  if (rule !== undefined) copy.rule = copyOf(rule);
  if (tool !== undefined) copy.tool = copyOf(tool);
  if (evidence !== undefined) copy.evidence = detach(evidence);
  if (help !== undefined) copy.help = detach(help);
  if (related) copy.related = related.map(other => detached(other, copyOf));
  return copy as Place;
}
