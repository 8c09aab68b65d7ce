import type {PositionEdit} from '../model/issue.js';
import type {ParsedIssue} from '../model/parser.js';

/** A line in the body of a diff. */
export interface DiffLine {
  /** `-`, `+`, or a space for context. */
  readonly mark: string;
  readonly text: string;
  hasNoLineEnd?: boolean;
}

export function isChange({mark}: DiffLine): boolean {
  return mark !== ' ';
}

/** The issue spans the hunk's changed lines, without the context. `start` is the number of its first old line. */
export function hunkIssue(body: readonly DiffLine[], start: number): ParsedIssue {
  const from = body.findIndex(isChange);
  if (from === -1) return {line: start};
  const oldLines = textsOf(body, '+');
  const changed = body.slice(from, body.findLastIndex(isChange) + 1);
  const edit = lineEdit(changed, start + from);
  // Lines that are only added belong to the line below them, or at the end of the file to its last.
  const endsWithInsertion = changed.findLast(({mark}) => mark !== '+')?.mark !== '-';
  const withinFile = (line: number) => Math.max(Math.min(line, start + oldLines.length - 1), 1);
  const line = withinFile(edit.line);
  return {
    line,
    endLine: withinFile(edit.endLine - Number(!endsWithInsertion)),
    evidence: oldLines[line - start],
    fix: edit,
    fixExpects: {line: start, lines: oldLines},
  };
}

/** Replaces the old ones of these lines, which start at `line`, with the new ones. */
export function lineEdit(lines: readonly DiffLine[], line: number): PositionEdit {
  const added = lines.filter(({mark}) => mark !== '-');
  const text = added.map(({text, hasNoLineEnd}) => (hasNoLineEnd ? text : `${text}\n`)).join('');
  return {line, column: 1, endLine: line + textsOf(lines, '+').length, endColumn: 1, text};
}

function textsOf(lines: readonly DiffLine[], leftOut: string): string[] {
  return lines.filter(({mark}) => mark !== leftOut).map(({text}) => text);
}
