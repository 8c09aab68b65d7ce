import type {Context} from '../config/context.js';
import type {Stage} from './stage.js';

export function pathsStage({workspace: {paths}}: Context): Stage | undefined {
  if (!paths.rewrites) return undefined;
  const shown = <Place extends {readonly file?: string}>(place: Place): Place => {
    const file = place.file === undefined ? undefined : paths.show(place.file);
    return file === place.file ? place : {...place, file};
  };
  return {
    apply(finding) {
      const {related} = finding.issue;
      const issue = related ? {...shown(finding.issue), related: related.map(shown)} : shown(finding.issue);
      return issue === finding.issue ? finding : {...finding, issue};
    },
  };
}
