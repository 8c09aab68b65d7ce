import type {PositionEdit} from '../model/issue.js';

/** Whether each edit starts where the one before it ends, or later. */
export function areApart(edits: readonly PositionEdit[]): boolean {
  return edits.every(({line, column}, index) => {
    const before = edits[index - 1];
    return !before || (line - before.endLine || column - before.endColumn) >= 0;
  });
}
