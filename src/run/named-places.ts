import {existsSync} from 'node:fs';
import type {Finding} from '../model/finding.js';
import type {Issue} from '../model/issue.js';
import type {Tool} from '../model/tool.js';
import type {Paths} from '../workspace/paths.js';

/** Makes related places of the other files that an issue's message names, as that of an import cycle does. */
export function withNamedPlaces(
  issue: Issue,
  tool: Tool,
  paths: Paths,
  placeFile: (file: string) => string,
): Pick<Finding, 'issue' | 'hasLostPlace'> {
  // A report of lintpipe's own has them already.
  if (issue.related) return {issue, hasLostPlace: false};
  const places = tool.placesIn?.(issue, file => existsSync(paths.absolute(paths.show(placeFile(file))))) ?? [];
  const related = places.filter(place => place !== undefined);
  return {
    issue: related.length > 0 ? {...issue, related} : issue,
    hasLostPlace: related.length < places.length,
  };
}
