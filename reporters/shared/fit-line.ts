import {isSimple, plain} from '../../src/text/plain.js';
import {graphemes} from './graphemes.js';
import {displayWidth} from './width.js';

const TAB = 4;
/** How many UTF-16 units one column is taken to hold on average. It bounds the work on a minified line. */
const UNITS_PER_COLUMN = 2;
const PRINTABLE = /^[ -~\p{L}\p{N}\p{P}\p{S}]/u;
const NARROW = /^[ -~\t]*$/;

/** UTF-16 offsets in a line. An empty span stands for the character at `start`, or for the place after the last. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface FittedLine {
  readonly before: string;
  /** Empty on a line with no span, and a space for a span past the line's end. */
  readonly marked: string;
  readonly after: string;
  /** Whether the start of the line is cut off. */
  readonly scrolled: boolean;
  /** The columns that `before` and `marked` take. */
  readonly widths: readonly [number, number];
}

interface Cell {
  readonly text: string;
  readonly width: number;
  /** The offset after the cell. */
  readonly end: number;
}

/**
 * A line of source as text that is safe to print and at most `room` columns wide, windowed around its span.
 * `measure` gives the columns of one character.
 */
export function fitLine(line: string, span: Span | undefined, room: number, measure = displayWidth): FittedLine {
  const start = span?.start ?? 0;
  const end = span ? Math.max(span.end, start + 1) : 0;
  const text = line.padEnd(end);
  if (text.length <= room && isSimple(text)) {
    return {
      before: text.slice(0, start),
      marked: text.slice(start, end),
      after: text.slice(end),
      scrolled: false,
      widths: [start, end - start],
    };
  }

  const isNarrow = NARROW.test(text.slice(Math.max(start - room - 1, 0), start + room + 1));
  const reach = isNarrow ? room + 1 : room * UNITS_PER_COLUMN;
  const from = Math.max(start - reach, 0);
  const cells = toCells(text.slice(from, start + reach).toWellFormed(), from, isNarrow, measure);
  const first = Math.max(
    cells.findIndex(cell => cell.end > start),
    0,
  );
  const past = span ? cells.findLastIndex(cell => cell.end < end) + 2 : 0;
  const isCut = start + reach < text.length;
  const [left, right] = chooseWindow(cells, {start: first, end: past}, isCut ? room - 1 : room, from > 0);

  const [before, marked] = [cells.slice(left, first), cells.slice(first, Math.min(past, right))];
  const scrolled = left > 0 || from > 0;
  return {
    before: (scrolled ? '…' : '') + textOf(before),
    marked: textOf(marked),
    after: textOf(cells.slice(past, right)) + (right < cells.length || isCut ? '…' : ''),
    scrolled,
    widths: [widthOf(before) + (scrolled ? 1 : 0), widthOf(marked)],
  };
}

function textOf(cells: readonly Cell[]): string {
  return cells.reduce((text, cell) => text + cell.text, '');
}

function widthOf(cells: readonly Cell[]): number {
  return cells.reduce((sum, {width}) => sum + width, 0);
}

/** The cells `[left, right)` to show, with a column kept free for each ellipsis. */
function chooseWindow(cells: readonly Cell[], marked: Span, room: number, mustScroll: boolean): [number, number] {
  if (!mustScroll && widthOf(cells) <= room) return [0, cells.length];

  // The start of the line stays if the span fits behind it, or at least half a window of it.
  const wanted = Math.min(widthOf(cells.slice(marked.start, marked.end)), Math.floor(room / 2));
  let left = 0;
  if (mustScroll || widthOf(cells.slice(0, marked.start)) + wanted >= room) {
    const lead = Math.max(Math.floor((room - wanted) / 2), room - widthOf(cells.slice(marked.start))) - 1;
    left = marked.start;
    for (let used = 0; left > 0 && (used += cells[left - 1]?.width ?? 0) <= lead;) left--;
  }

  const free = left > 0 || mustScroll ? room - 1 : room;
  if (widthOf(cells.slice(left)) <= free) return [left, cells.length];
  let right = left;
  for (let used = 0; right < cells.length && (used += cells[right]?.width ?? 0) < free;) right++;
  return [left, right];
}

function toCells(text: string, offset: number, isNarrow: boolean, measure: typeof displayWidth): Cell[] {
  const cells: Cell[] = [];
  let column = 0;
  let index = 0;
  for (const character of isNarrow ? text : graphemes(text)) {
    const shown = character === '\t' ? ' '.repeat(TAB - (column % TAB)) : show(character, text, index, measure);
    const width = isNarrow ? shown.length : measure(shown);
    column += width;
    index += character.length;
    cells.push({text: shown, width, end: offset + index});
  }
  return cells;
}

function show(character: string, text: string, index: number, measure: typeof displayWidth): string {
  if (character === '#' && text[index - 1] === '#') {
    // Where `plain` would break up a CI log command with a space, that space belongs to this cell.
    const ahead = text.slice(index - 1, index + '#teamcity['.length);
    return /^##\S/.test(ahead) && plain(ahead).startsWith('## ') ? '# ' : '#';
  }
  const shown = PRINTABLE.test(character) ? character : plain(character);
  // A character with no width may be the very thing that the linter points at.
  return measure(shown) === 0 ? `\\u${(character.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}` : shown;
}
