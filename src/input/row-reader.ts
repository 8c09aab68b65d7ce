import path from 'node:path';
import type {Format} from '../model/format.js';
import {MAX_LINE} from '../model/limits.js';
import type {Row, TextParser} from '../model/parser.js';
import {isCaretLine, isFrameLine} from '../shapes/follow.js';
import {candidatesFor} from './candidates.js';
import {FamiliarRows} from './familiar-rows.js';
import {followersOf, joinLines} from './followers.js';
import {below, headingFor, lastText, mayBeHeading} from './headings.js';
import {Line} from './line.js';
import type {Reading} from './reading.js';
import {RowWriter} from './row-writer.js';

/** A message or frame ends after this many lines, so that endless text after a row is not collected. */
const MAX_TAIL = 1000;
/** A line of one of these kinds is never part of a row. */
const ENDS_ROW = new Set(['banner', 'clean', 'summary', 'found', 'failed', 'limit']);

interface Found {
  readonly row: Row;
  readonly format: Format<TextParser>;
  readonly line: Line;
}

/**
 * - `between`: every row so far is written.
 * - `in-row`: the lines to come may belong to `last`.
 * - `row-or-source`: `next` looks like a row, but is the source line in the frame of `last` if carets come next.
 */
type State = {name: 'between'} | {name: 'in-row'; last: Found} | {name: 'row-or-source'; last: Found; next: Found};

const BETWEEN: State = {name: 'between'};

/** Reads rows, and works out what the lines between them are: more message, a code frame, a heading, or none of these. */
export class RowReader {
  readonly #reading: Reading;
  readonly #writer: RowWriter;
  readonly #familiar: FamiliarRows;
  #state = BETWEEN;
  /** The lines since the last row that are not yet explained. */
  #tail: Line[] = [];
  #tailSize = 0;
  #heading: string | undefined;
  #afterBlank = false;
  /** The last line, if it was a row that the next may be read like. */
  #complete: Found | undefined;
  /** The file of the last row, if a heading gave it. */
  #fileAbove: string | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#writer = new RowWriter(reading);
    this.#familiar = new FamiliarRows(reading.formats.detects);
  }

  /** The next line may be the source code that the last row points at. */
  get expectsSource(): boolean {
    const state = this.#state;
    if (state.name === 'row-or-source') return state.next.format.parser.follow !== undefined;
    return state.name === 'in-row' && state.last.format.parser.follow !== undefined && this.#tail.length === 0;
  }

  /** The same, where only blank lines have come since a row that may have a frame. */
  get mayHaveFrame(): boolean {
    const state = this.#state;
    if (state.name !== 'in-row' || this.#tail.length > 1 || this.#tail[0]?.isBlank === false) return false;
    return state.last.format.parser.follow !== undefined && !state.last.format.parser.heading;
  }

  get isInMessage(): boolean {
    const state = this.#state;
    return state.name !== 'between' && (state.name === 'in-row' ? state.last : state.next).row.open === true;
  }

  isRow(text: string): boolean {
    return this.#match(new Line(text)) !== undefined;
  }

  isHeading(text: string): boolean {
    return this.#reading.formats.text.some(({parser}) => parser.heading?.(text) !== undefined);
  }

  /** Takes a line that needs no detection: a familiar row, or more of a code frame. */
  takes(line: Line): boolean {
    const {format} = this.#familiar;
    const row = this.#familiar.parse(line.text);
    if (format && row && (this.#complete ?? this.#isUnderHeading(row, format))) {
      this.#decide(false);
      this.#startRow(this.#complete = {row, format, line});
      return true;
    }
    if (!isFrameLine(line.text)) return false;
    this.#decide(isCaretLine(line.text));
    const state = this.#state;
    const before = this.#tail.at(-1);
    if (state.name !== 'in-row' || state.last.format.parser.heading || (before && !isFrameLine(before.text))) return false;
    this.follower(line);
    return true;
  }

  /** Takes a line that is known to be no row. */
  follower(line: Line): void {
    this.#complete = undefined;
    this.#addToTail(line, true);
  }

  /** `isPlain` says that no block format has had an eye on the line. */
  line(line: Line, isPlain = true): void {
    if (this.#state.name === 'row-or-source') this.#decide(isCaretLine(line.text));
    const found = this.#match(line);
    const state = this.#state;
    this.#complete = found?.row.open && found.format.rank !== 'last' ? undefined : found;
    if (found && isPlain) this.#familiar.learn(found.row, found.format);
    else if (found) this.#familiar.forget();
    if (!found) {
      this.#addToTail(line);
    } else if (state.name === 'in-row' && state.last.format.parser.follow && !this.#tail.some(({text}) => isCaretLine(text))) {
      this.#state = {name: 'row-or-source', last: state.last, next: found};
    } else {
      this.#startRow(found);
    }
  }

  /** The fast way through a run of rows in one file, straight from the chunk. Returns how far it got. */
  readOn(chunk: string, start: number): number {
    if (!this.#complete || this.#state.name === 'row-or-source' || this.#tail.length > 0) return start;
    const {format, line} = this.#complete;
    if (format.readRun && this.#state.name === 'between') {
      return this.#writer.run(format, output => format.readRun?.(chunk, start, line.text, output) ?? start);
    }
    if (line.text !== line.original) return start;
    const write = (row?: Row) => row ? this.#writer.write(row, format, 1) : this.#endRow(0);
    const {at, last, lastText: text} = this.#familiar.readOn(chunk, start, line.text, this.#fileAbove, write);
    if (last) this.#hold(this.#complete = {row: last, format, line: new Line(text)});
    return at;
  }

  /** Writes all that is waiting. */
  settle(): void {
    this.#complete = undefined;
    this.#familiar.forget();
    this.#decide(false);
    this.#endRow(0);
    this.#writer.flush();
    this.#heading = undefined;
  }

  /** Below other lines, a row with no file of its own may have a new heading, and another tool's. */
  #isUnderHeading({rule}: Row, {parser}: Format<TextParser>): boolean {
    if (!parser.heading) return true;
    const file = rule === undefined ? undefined : headingFor(parser, this.#tail, undefined)?.file;
    return file !== undefined && path.extname(file) === path.extname(this.#fileAbove ?? '');
  }

  #decide(isSource: boolean): void {
    if (this.#state.name !== 'row-or-source') return;
    const {last, next} = this.#state;
    this.#state = {name: 'in-row', last};
    if (isSource) this.#tail.push(next.line);
    else this.#startRow(next);
  }

  #match(line: Line): Found | undefined {
    const {text} = line;
    if (text === '') return undefined;
    const {formats} = this.#reading;
    const {first, detects} = formats;
    const firstRow = first?.parser.detect?.(text) ? first.parser.parse(text) : undefined;
    if (first && firstRow) return {row: firstRow, format: first, line};
    for (const format of candidatesFor(text, formats.text)) {
      const {parser} = format;
      if (detects && parser.detect?.(text) === false) continue;
      const row = parser.parse(text);
      if (!row) continue;
      // With no position and no heading, it is only a line that starts like a row.
      if (!parser.heading || row.line !== undefined || headingFor(parser, this.#tail, this.#heading)) return {row, format, line};
    }
    return undefined;
  }

  #startRow(found: Found): void {
    const {parser} = found.format;
    const heading = parser.heading && headingFor(parser, this.#tail, this.#heading);
    if (heading && heading.index < this.#tail.length) {
      this.#tail.length = heading.index;
      this.#reading.log.took(1);
    }
    if (this.#state.name !== 'between' || this.#tail.length > 0) this.#endRow(0);
    this.#heading = heading?.text;
    this.#fileAbove = heading?.file;
    this.#afterBlank = false;
    this.#hold(heading ? {...found, row: below(found.row, parser, heading.file)} : found);
  }

  #hold(found: Found): void {
    if (found.row.open || found.format.parser.follow) this.#state = {name: 'in-row', last: found};
    else this.#writer.write(found.row, found.format, 1);
  }

  #addToTail(line: Line, isFrame = false): void {
    const state = this.#state;
    this.#tail.push(line);
    this.#tailSize += line.text.length;

    const isFull = this.#tail.length >= MAX_TAIL || this.#tailSize > MAX_LINE;
    if (state.name === 'in-row' && !isFull && (isFrame || !line.declared || !ENDS_ROW.has(line.meaning))) {
      if (state.last.row.open && state.last.format.parser.closes?.(line.text)) this.#join(state.last);
      return;
    }
    const last = this.#tail[lastText(this.#tail)];
    const keepsHeading = last !== undefined && this.isHeading(last.text) && mayBeHeading(last);
    this.#endRow(keepsHeading ? this.#tail.length - lastText(this.#tail) : 0);
    // Blank lines after a heading carry nothing.
    this.#tail.length = Math.min(this.#tail.length, 1);
  }

  /** Reads an open row again together with its later lines. */
  #join({line: first, row: {file}}: Found): void {
    const later = this.#tail;
    const text = joinLines(first, later);
    const joined = text === undefined ? undefined : this.#match(new Line(text));
    if (!joined || joined.row.open) {
      this.#endRow(0);
      return;
    }
    this.#reading.log.took(later.length);
    this.#state = BETWEEN;
    this.#tail = [];
    this.#tailSize = 0;
    this.#hold(joined.format.parser.heading && typeof file === 'string' ? {...joined, row: below(joined.row, joined.format.parser, file)} : joined);
  }

  /** Writes the row in hand, and logs the lines that it does not take, except for the last `keep`. */
  #endRow(keep: number): void {
    const state = this.#state;
    const lines = this.#tail.splice(0, this.#tail.length - keep);
    this.#state = BETWEEN;
    this.#tailSize = 0;

    const taken = state.name === 'between' ? 0 : this.#write(state.last, lines);
    for (const line of lines.slice(taken)) {
      const meaning = line.isBlank ? undefined : this.#reading.log.line(line);
      // An unknown line after a blank one may be a heading that we did not know: better no file than the wrong one.
      const endsFile = meaning === 'unknown' ? this.#afterBlank : meaning !== undefined && ENDS_ROW.has(meaning);
      if (endsFile) this.#heading = undefined;
      this.#afterBlank = meaning === undefined;
    }
  }

  /** Returns how many of the lines the row has taken. */
  #write({row, format, line}: Found, lines: readonly Line[]): number {
    const followed = lines.length > 0 ? format.parser.follow?.(row, followersOf(line, lines)) : undefined;
    const taken = followed?.taken ?? 0;
    this.#writer.write(followed?.row ?? row, format, 1 + taken);
    return taken;
  }
}
