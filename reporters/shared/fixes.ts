import type {Edit, Fix, OffsetEdit} from '../../src/model/issue.js';
import type {SourceLines} from '../../src/text/source-lines.js';

/** A fix as the one edit that spans all of its own, as ESLint merges them. Undefined if it does not fit the file. */
export function toOneEdit(fix: Fix, lines: SourceLines): OffsetEdit | undefined {
  const edits = ('edits' in fix ? fix.edits : [fix]).map(edit => toOffsets(edit, lines));
  if (!edits.every(edit => edit !== undefined)) return undefined;
  const [first, ...others] = edits.sort(byRange);
  if (!first) return undefined;

  let {text, range: [, end]} = first;
  for (const {range, text: next} of others) {
    if (range[0] < end) return undefined;
    text += lines.text.slice(Math.max(end, 0), range[0]) + next;
    end = range[1];
  }
  return {range: [first.range[0], end], text};
}

/** The edits that ESLint takes in one pass: from the top, each that neither overlaps nor touches the one before. */
export function onePass(edits: readonly OffsetEdit[]): OffsetEdit[] {
  let taken = -Infinity;
  return edits.toSorted(byRange).filter(({range: [start, end]}) => {
    if (start <= taken) return false;
    taken = end;
    return true;
  });
}

/** Moves an edit to offsets that count the byte-order mark. ESLint removes the mark with a range from -1. */
export function inWholeFile({range: [start, end], text}: OffsetEdit, source: string): OffsetEdit {
  const mark = source.startsWith('\uFEFF') ? 1 : 0;
  const takesMark = start < 0 || (start === 0 && text.startsWith('\uFEFF'));
  const move = (offset: number) => Math.min(Math.max(offset + mark, 0), source.length);
  return {range: [takesMark ? 0 : move(start), move(end)], text};
}

function toOffsets(edit: Edit, lines: SourceLines): OffsetEdit | undefined {
  if ('range' in edit) return edit;
  const start = lines.offset(edit.line, edit.column);
  const end = lines.offset(edit.endLine, edit.endColumn);
  return start === undefined || end === undefined || start > end ? undefined : {range: [start, end], text: edit.text};
}

function byRange(a: OffsetEdit, b: OffsetEdit): number {
  return a.range[0] - b.range[0] || a.range[1] - b.range[1];
}
