import type {Issue, RelatedPlace} from '../../src/model/issue.js';
import type {ReporterContext} from '../../src/model/reporter.js';
import {type FrameLine, Frames, type FrameSize} from './frame.js';

/** A data flow may have hundreds of steps. Past this many, a place is named without its code. */
const MAX_FRAMED = 10;

export interface FramedPlace {
  readonly place: RelatedPlace;
  /** Absent if neither it nor its issue has one. */
  readonly file: string | undefined;
  readonly frame: readonly FrameLine[];
}

/** Gives the other places of one file's issues, each with its own lines of code. `own` are that file's frames. */
export function relatedFrames(own: Frames, context: ReporterContext): (issue: Issue, size: FrameSize) => FramedPlace[] {
  let other: {file: string; frames: Frames} | undefined;
  const framesOf = (issue: Issue, {file}: RelatedPlace) => {
    if (file === undefined || file === issue.file) return own;
    if (other?.file !== file) other = {file, frames: new Frames({file, issues: [{...issue, line: 1}]}, context)};
    return other.frames;
  };
  return (issue, {room}) =>
    (issue.related ?? []).map((place, index) => {
      const isFramed = index < MAX_FRAMED && place.line !== undefined;
      const frame = isFramed
        ? framesOf(issue, place).of({...place, severity: 'info', message: ''}, {room, around: 0})
        : [];
      return {place, file: place.file ?? issue.file, frame};
    });
}
