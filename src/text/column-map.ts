import type {Columns} from '../model/issue.js';
import type {LineEnds} from '../model/tool.js';
import {SourceLines} from './source-lines.js';

/** How a report counts the places in a file. */
export interface Counting {
  readonly unit: Columns;
  /** A tab moves on to the next multiple of this. */
  readonly tabWidth: number;
  readonly countsBom: boolean;
  readonly lineEnds: LineEnds;
}

/** A place in UTF-16 units. It is not `exact` if it lies inside a character, or depends on a unit that is not known. */
export interface Converted {
  readonly at: number;
  readonly exact: boolean;
}

const PAIR = /[\uD800-\uDFFF]/;
const NOT_ASCII = /[^\0-\x7F]/;
const NOT_ASCII_OR_TAB = /[^\0-\b\n-\x7F]/;
/** What a unit counts, or may count, otherwise than UTF-16 does. */
const DIFFERENCES: Readonly<Record<Columns, RegExp | undefined>> = {
  'utf-16': undefined,
  'code-points': PAIR,
  characters: PAIR,
  bytes: NOT_ASCII,
  display: NOT_ASCII,
  unknown: NOT_ASCII_OR_TAB,
};

/** Whether the text has anything that is counted otherwise than in UTF-16 units. */
export function countsDifferently(text: string, {unit, tabWidth, countsBom}: Counting): boolean {
  if (countsBom && text.startsWith('\uFEFF')) return true;
  return DIFFERENCES[unit]?.test(text) === true || (tabWidth > 1 && text.includes('\t'));
}

/** Converts the columns and offsets of one file to UTF-16 units. What lies past the end counts one for one. */
export class ColumnMap {
  readonly #counting: Counting;
  readonly #lines: SourceLines;
  readonly #bomSize: number;
  /** Kept, so that many issues on one minified line do not each measure it again. */
  readonly #rulers = new Map<number | 'file', Ruler>();

  constructor(source: string, counting: Counting) {
    this.#counting = counting;
    this.#lines = new SourceLines(source, counting.lineEnds);
    this.#bomSize = counting.countsBom && source.startsWith('\uFEFF') ? sizeOf('\uFEFF', counting.unit) : 0;
  }

  column(line: number, column: number): Converted {
    const count = Math.max(column - 1 - (line === 1 ? this.#bomSize : 0), 0);
    const {at, exact} = this.#ruler(line).find(count);
    return {at: at + 1, exact};
  }

  offset(offset: number): Converted {
    return this.#ruler('file').find(Math.max(offset - this.#bomSize, 0));
  }

  /** Where a byte column lies that may run past the end of its line. It is still in bytes. */
  wrap(line: number, column: number): {endLine: number; endColumn: number} | undefined {
    const lines = this.#lines;
    for (let endLine = line, endColumn = column; endLine <= lines.count; endLine++) {
      const size =
        this.#ruler(endLine).size + (endLine === 1 ? this.#bomSize : 0) + Math.max(lines.breakAfter(endLine), 1);
      if (endColumn <= size) return {endLine, endColumn};
      endColumn -= size;
    }
    return undefined;
  }

  #ruler(line: number | 'file'): Ruler {
    let ruler = this.#rulers.get(line);
    if (!ruler) {
      ruler =
        line === 'file'
          ? new Ruler(this.#lines.text, {...this.#counting, tabWidth: 1})
          : new Ruler(this.#lines.line(line) ?? '', this.#counting);
      this.#rulers.set(line, ruler);
    }
    return ruler;
  }
}

/** The characters of a text that the report counts otherwise. Between them, the two counts run alike. */
class Ruler {
  readonly size: number;
  readonly #marks: {count: number; size: number; index: number; length: number}[] = [];
  /** From here on, the count depends on a unit that is not known. */
  readonly #certainUpTo: number = Infinity;

  constructor(text: string, {unit, tabWidth}: Counting) {
    this.size = text.length;
    if (unit === 'unknown' || unit === 'characters') {
      this.#certainUpTo = DIFFERENCES[unit]?.exec(text)?.index ?? Infinity;
      return;
    }
    for (const {index, 0: character} of text.matchAll(/[^\0-\b\n-\x7F]/gu)) {
      const count = index + this.size - text.length;
      const size = character === '\t' ? tabWidth - (count % tabWidth) : sizeOf(character, unit);
      if (size !== character.length) this.#marks.push({count, size, index, length: character.length});
      this.size += size - character.length;
    }
  }

  find(count: number): Converted {
    let [low, high] = [0, this.#marks.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((this.#marks[middle]?.count ?? 0) <= count) low = middle + 1;
      else high = middle;
    }
    const mark = this.#marks[low - 1];
    if (!mark) return {at: count, exact: count <= this.#certainUpTo};
    const beyond = count - mark.count - mark.size;
    return beyond < 0
      ? {at: mark.index, exact: count === mark.count}
      : {at: mark.index + mark.length + beyond, exact: true};
  }
}

function sizeOf(character: string, unit: Columns): number {
  if (unit === 'bytes') return Buffer.byteLength(character);
  if (unit !== 'display') return unit === 'code-points' ? 1 : character.length;
  return cellsOf(character);
}

/**
 * As wcwidth has them, but for a few rare symbols. string-width would cost every run its start-up, and so would these
 * patterns at the top of the module.
 */
function cellsOf(character: string): number {
  if (/[\p{Mn}\p{Me}\u200B-\u200F\uFEFF]/u.test(character)) return 0;
  const isWide =
    /[\u1100-\u115F\u2E80-\u303E\u3041-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE6F\uFF01-\uFF60]/.test(character) ||
    /[\uFFE0-\uFFE6\u{20000}-\u{3FFFD}\p{Emoji_Presentation}]/u.test(character);
  return isWide ? 2 : 1;
}
