import type {RelatedPlace} from '../model/issue.js';
import {ColumnMap} from '../text/column-map.js';

export const POINTER = /^\s*(?:-->|:::) (.+?):(\d{1,10}):(\d{1,10})\s*$/;
export const SOURCE = /^\s*(\d+) \|(?: (.*))?$/;
const UNDERLINE = /^\s+\| (.*)/;
/** Markers and the lines that join them, up to where a label starts. */
const DRAWING = /^(?:[ |/]|_+(?=[\^|-]|$)|[\^-]+(?=[\^ |_-]|$))*/;
const TAB = '    ';

/** Marked text in a frame. */
export interface Span extends RelatedPlace {
  readonly isPrimary?: boolean;
  /** Its line as it is in the file, if the frame tells. */
  readonly source?: string;
}

interface Pointer {
  /** Among the lines of its frame. */
  readonly index: number;
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A run of `^` or `-`, by its cells in the frame. */
interface Mark {
  readonly file: string;
  readonly line: number;
  readonly shown: string;
  from: number;
  readonly to: number;
  readonly isPrimary: boolean;
  /** It is one end of a bracket around several lines. */
  readonly bracket: 'opens' | 'closes' | undefined;
  message?: string;
}

/** The place of the first pointer, and then all else that the frame marks. Columns count code points. */
export function spansOf(frame: readonly string[]): Span[] {
  const pointer = firstPointer(frame);
  if (!pointer) return [];
  const {file} = pointer;
  const marks = marksOf(frame.slice(pointer.index + 1), file);
  // Each bracket widens the margin, and only one leaves no doubt by how much.
  const brackets = marks.filter(({bracket}) => bracket === 'closes');
  const margin = brackets.length > 1 ? undefined : brackets.length * 2;
  const first = marks.find(mark => mark.isPrimary && mark.file === file && mark.line === pointer.line && !mark.bracket);
  if (first) first.from = startOf(first, marks, margin, pointer.column);
  const hasTabs = first && tabsBefore(first, margin, pointer.column);
  const own = first ?? brackets.find(({isPrimary}) => isPrimary);
  const span = own && toSpan(own, margin, hasTabs ?? false);
  const isExact = span?.column === pointer.column || own?.bracket !== undefined;
  const others = marks.filter(mark => mark !== own && (mark.bracket !== 'opens' || mark.message !== undefined));
  const exact = isExact ? span : undefined;
  const pointed: Span = {
    file,
    line: pointer.line,
    column: pointer.column,
    endLine: own?.bracket ? own.line : exact?.endLine,
    endColumn: exact?.endColumn,
    isPrimary: exact?.isPrimary,
    message: own?.message,
    source: exact?.source,
  };
  return [pointed, ...others.map(mark => toSpan(mark, margin, hasTabs))];
}

function firstPointer(frame: readonly string[]): Pointer | undefined {
  for (let index = 0; index < frame.length; index++) {
    const match = POINTER.exec(frame[index] ?? '');
    if (match) return {index, file: match[1] ?? '', line: Number(match[2]), column: Number(match[3])};
  }
  return undefined;
}

/** `firstFile` is that of the pointer above these lines. */
function marksOf(frame: readonly string[], firstFile: string): Mark[] {
  const marks: Mark[] = [];
  let file = firstFile;
  // Most lines of a frame are only context, so a source line is taken apart once an underline shows that it is marked.
  let above = '';
  let onLine: Mark[] = [];
  let last: {mark: Mark; at: number} | undefined;
  for (const text of frame) {
    const row = UNDERLINE.exec(text)?.[1];
    if (row === undefined) {
      file = POINTER.exec(text)?.[1] ?? file;
      above = text;
      onLine = [];
      last = undefined;
      continue;
    }
    const drawing = DRAWING.exec(row)?.[0] ?? '';
    const drawn = marksIn(drawing, above, file);
    marks.push(...drawn);
    onLine.push(...drawn);
    const label = row.slice(drawing.length).trimEnd();
    if (label === '') continue;
    // A label stands right of its marks, or hangs below their start. One of several lines keeps its column.
    const at = drawing.length;
    const hanging = last?.at === at ? last.mark : onLine.find(({from}) => from === at);
    const mark = drawn.at(-1) ?? hanging ?? onLine.findLast(({from}) => from <= at) ?? marks.at(-1);
    if (!mark) continue;
    mark.message = mark.message === undefined ? label : `${mark.message}\n${label}`;
    last = {mark, at};
  }
  return marks;
}

function marksIn(drawing: string, sourceLine: string, file: string): Mark[] {
  const source = SOURCE.exec(sourceLine);
  const line = Number(source?.[1]);
  const shown = source?.[2] ?? '';
  let to = 0;
  return (drawing.match(/\^+|-+/g) ?? []).map(run => {
    const from = drawing.indexOf(run, to);
    to = from + run.length;
    return {file, line, shown, from, to, isPrimary: run.startsWith('^'), bracket: bracketAt(drawing, from)};
  });
}

/** A bracket opens with `___^` and closes with `|___^`. */
function bracketAt(drawing: string, from: number): Mark['bracket'] {
  if (drawing[from - 1] !== '_') return undefined;
  return /\|_+$/.test(drawing.slice(0, from)) ? 'closes' : 'opens';
}

/** A shorter mark is drawn over a longer one, as `mut` is in `----^^^`. */
function startOf(mark: Mark, marks: readonly Mark[], margin: number | undefined, column: number): number {
  const over = marks.find(({line, to}) => line === mark.line && to === mark.from);
  const covers = over && [false, true].some(hasTabs => toSpan(over, margin, hasTabs).column === column);
  return covers ? over.from : mark.from;
}

/** The frame shows a tab as four spaces. The pointer's column tells which they were, if its line has an indent. */
function tabsBefore(mark: Mark, margin: number | undefined, column: number): boolean | undefined {
  if (!mark.shown.startsWith(TAB, margin)) return undefined;
  return toSpan(mark, margin, false).column !== column;
}

function toSpan(mark: Mark, margin: number | undefined, hasTabs: boolean | undefined): Span {
  const {file, line, from, to, isPrimary, message, bracket} = mark;
  const shown = mark.shown.slice(margin);
  const isCut = shown.startsWith('...');
  const isInDoubt = hasTabs === undefined && shown.startsWith(TAB);
  if (margin === undefined || isCut || isInDoubt) return {file, line, isPrimary, message};

  const tabs = hasTabs ? Math.floor(shown.search(/[^ ]|$/) / TAB.length) : 0;
  const isAscii = !/[^ -~]/.test(shown);
  const charactersIn = (cells: number) => (isAscii ? cells : codePointsIn(shown, cells));
  const columnAt = (cell: number) => charactersIn(cell - margin) - tabs * (TAB.length - 1) + 1;
  if (bracket) return {file, line, endColumn: bracket === 'closes' ? columnAt(to) : undefined, isPrimary, message};
  const source = shown.endsWith('...') ? undefined : '\t'.repeat(tabs) + shown.slice(tabs * TAB.length);
  return {file, line, column: columnAt(from), endLine: line, endColumn: columnAt(to), isPrimary, message, source};
}

function codePointsIn(text: string, cells: number): number {
  const map = new ColumnMap(text, {unit: 'display', tabWidth: 1, countsBom: false, lineEnds: 'lf'});
  const units = map.column(1, cells + 1).at - 1;
  return units - (text.slice(0, units).match(/[\uD800-\uDBFF]/g)?.length ?? 0);
}
