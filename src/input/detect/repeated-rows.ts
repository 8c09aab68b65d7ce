import type {Format} from '../../model/format.js';
import type {Row} from '../../model/parser.js';
import {remember} from '../../model/remember.js';
import {detach} from '../../model/strings.js';
import {locate, rowAt, sharedHead} from '../../shapes/locate.js';
import {ChunkBytes, MIN_PART} from '../lines/chunk-bytes.js';

const SLOTS = 8192;
const MAX_DIGITS = 9;
const [ZERO, NINE] = [0x30, 0x39];

/** A tail means the same in all rows of one format and one type of file that have a column, or that have none. */
interface Kind {
  readonly format: Format | undefined;
  readonly type: string;
}

/** The start of a row in the chunk. */
interface Head extends Kind {
  readonly start: number;
  readonly length: number;
  /** The character between its two numbers, if it has a column. */
  readonly separator: number | undefined;
  readonly file: string;
}

/** What a row's tail has been read as. */
interface Wording extends Kind {
  readonly row: Row;
  /** What the format adds to the column that is printed. */
  readonly shift: number;
}

/**
 * Reads a row with no parser, where its head (all before the line's number) is that of the row above, and its tail (all
 * after the position) has come before. A large report repeats a few hundred tails.
 */
export class RepeatedRows {
  readonly #bytes = new ChunkBytes(SLOTS);
  readonly #wordings = new Array<Wording | undefined>(SLOTS).fill(undefined);
  /** A tail is kept only once it comes again, so that a report whose tails all differ leaves no garbage. */
  readonly #seen = new Int32Array(SLOTS);
  /** One string for each type, as that is the quickest to compare. */
  readonly #shared = remember(type => type);
  #chunk = '';
  #head: Head | undefined;
  /** Where `#number` has stopped. */
  #at = 0;

  /** The row of the line `[start, end)`, which is the one below the last that was read or learnt. */
  read(start: number, end: number): Row | undefined {
    const head = this.#head;
    const bytes = this.#bytes;
    if (!head || start + head.length >= end || !bytes.areEqual(head.start, start, head.length)) return undefined;
    const line = this.#number(start + head.length);
    const hasColumn = head.separator !== undefined;
    if (line === 0 || (hasColumn && this.#chunk.charCodeAt(this.#at) !== head.separator)) return undefined;
    const column = hasColumn ? this.#number(this.#at + 1) : undefined;
    const wording = column === 0 ? undefined : this.#wording(bytes.hash(this.#at, end), head, end);
    return wording && rowAt({file: head.file, line, column: column && column + wording.shift}, wording.row);
  }

  /** Takes note of what a parser has made of a line. */
  learn(chunk: string, start: number, text: string, row: Row, kind: Kind): void {
    this.forgetHead();
    const at = locate(text);
    const length = sharedHead(text);
    if (!at || length < MIN_PART || row.file !== at.file || !this.#bytes.load(chunk)) return;
    this.#chunk = chunk;
    const line = this.#number(start + length);
    const [format, type] = [kind.format, this.#shared(at.column === undefined ? `${kind.type}.` : kind.type)];
    const separator = at.column === undefined ? undefined : at.form === 'paren' ? 0x2c : 0x3a;
    this.#head = {format, type, start, length, separator, file: at.file};
    const column = at.column === undefined ? undefined : this.#number(this.#at + 1);
    const end = start + text.length;
    if (line === 0 || column === 0 || end - this.#at < MIN_PART) return;

    const hash = this.#bytes.hash(this.#at, end);
    if (this.#wording(hash, this.#head, end)) return;
    const slot = hash & (SLOTS - 1);
    const hasComeBefore = this.#seen[slot] === hash;
    this.#seen[slot] = hash;
    if (!hasComeBefore || Number(row.line) !== line || !isToldBy(chunk.slice(this.#at, end), row)) return;
    if ((column === undefined) !== (row.column === undefined)) return;
    const shift = column === undefined ? 0 : Number(row.column) - column;
    if (this.#bytes.keep(slot, this.#at, end)) this.#wordings[slot] = {format, type, row: detached(row), shift};
  }

  /** The next line is not below the last. */
  forgetHead(): void {
    this.#head = undefined;
  }

  /** That of the tail from the last number on. */
  #wording(hash: number, {format, type}: Kind, end: number): Wording | undefined {
    const slot = hash & (SLOTS - 1);
    const wording = this.#wordings[slot];
    const isOfKind = wording?.type === type && wording.format === format;
    return isOfKind && this.#bytes.isKept(slot, this.#at, end) ? wording : undefined;
  }

  /** 0 for all but a plain number from 1 up. */
  #number(start: number): number {
    const chunk = this.#chunk;
    let number = 0;
    let at = start;
    for (let code; (code = chunk.charCodeAt(at)) >= ZERO && code <= NINE; at++) number = number * 10 + code - ZERO;
    this.#at = at;
    return at - start > MAX_DIGITS || chunk.charCodeAt(start) === ZERO ? 0 : number;
  }
}

/** Whether all of a row but its start comes from its tail. A row with no rule is familiar only within its file. */
function isToldBy(tail: string, row: Row): boolean {
  const {column, message, rule} = row;
  if (rule === undefined || typeof message !== 'string' || !tail.includes(message)) return false;
  const copied = rowAt({file: row.file, line: row.line, column}, row);
  return Object.entries(row).every(([field, value]) => value === copied[field as keyof Row]);
}

function detached({severity, message, rule, tool, strict, open}: Row): Row {
  return {
    severity,
    message: detach(String(message)),
    rule: typeof rule === 'string' ? detach(rule) : rule,
    tool,
    strict,
    open,
  };
}
