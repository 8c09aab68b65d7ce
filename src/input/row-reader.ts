import type {Format} from '../model/format.js';
import {MAX_LINE} from '../model/limits.js';
import type {Row, TextParser} from '../model/parser.js';
import {isCaretLine} from '../shapes/follow.js';
import {followersOf, mayJoin} from './followers.js';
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
  #state = BETWEEN;
  /** The lines since the last row that are not yet explained. */
  #tail: Line[] = [];
  #tailSize = 0;
  #heading: string | undefined;
  #afterBlank = false;
  /** The last line, if it was a complete row. */
  #complete: Found | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#writer = new RowWriter(reading);
  }

  /** The next line may be the source code that the last row points at. */
  get expectsSource(): boolean {
    const state = this.#state;
    if (state.name === 'row-or-source') return state.next.format.parser.follow !== undefined;
    return state.name === 'in-row' && state.last.format.parser.follow !== undefined && this.#tail.length === 0;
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

  line(line: Line): void {
    if (this.#state.name === 'row-or-source') this.#decide(isCaretLine(line.text));
    const found = this.#match(line);
    const state = this.#state;
    this.#complete = found?.row.open ? undefined : found;
    if (!found) {
      this.#addToTail(line);
    } else if (state.name === 'in-row' && state.last.format.parser.follow && !this.#tail.some(({text}) => isCaretLine(text))) {
      this.#state = {name: 'row-or-source', last: state.last, next: found};
    } else {
      this.#startRow(found);
    }
  }

  /** The fast way through a run of rows, where their format has one. Returns how far into the chunk it got. */
  readOn(chunk: string, at: number): number {
    const found = this.#complete;
    if (!found?.format.readRun || this.#state.name !== 'between') return at;
    const {format, line} = found;
    return this.#writer.run(format, output => format.readRun?.(chunk, at, line.text, output) ?? at);
  }

  /** Writes all that is waiting. */
  settle(): void {
    this.#complete = undefined;
    this.#decide(false);
    this.#endRow(0);
    this.#writer.flush();
    this.#heading = undefined;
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
    const {text: formats, detects} = this.#reading.formats;
    for (const format of formats) {
      const {parser} = format;
      if (detects && parser.detect?.(text) === false) continue;
      const row = parser.parse(text);
      if (!row) continue;
      // With no position and no heading, it is only a line that starts like a row.
      if (!parser.heading || row.line !== undefined || this.#headingFor(parser)) return {row, format, line};
    }
    return undefined;
  }

  #startRow(found: Found): void {
    const {parser} = found.format;
    const heading = parser.heading && this.#headingFor(parser);
    if (heading && heading.index < this.#tail.length) {
      this.#tail.length = heading.index;
      this.#reading.log.took(1);
    }
    if (this.#state.name !== 'between' || this.#tail.length > 0) this.#endRow(0);
    this.#heading = heading?.text;
    this.#afterBlank = false;
    this.#hold(heading ? below(found, heading.file) : found);
  }

  #hold(found: Found): void {
    if (found.row.open || found.format.parser.follow) this.#state = {name: 'in-row', last: found};
    else this.#writer.write(found.row, found.format, 1);
  }

  /** The last line of the tail if it names a file, or else the heading in force. */
  #headingFor(parser: TextParser): {text: string; file: string; index: number} | undefined {
    const index = this.#lastText();
    const line = this.#tail[index];
    const file = line && parser.heading?.(line.text);
    if (line && file !== undefined && mayBeHeading(line)) return {text: line.text, file, index};
    const text = this.#heading;
    const inForce = text === undefined ? undefined : parser.heading?.(text);
    return text === undefined || inForce === undefined ? undefined : {text, file: inForce, index: Infinity};
  }

  #addToTail(line: Line): void {
    const state = this.#state;
    this.#tail.push(line);
    this.#tailSize += line.text.length;

    const isFull = this.#tail.length >= MAX_TAIL || this.#tailSize > MAX_LINE;
    if (state.name === 'in-row' && !isFull && !ENDS_ROW.has(line.meaning)) {
      if (state.last.row.open && state.last.format.parser.closes?.(line.text)) this.#join(state.last);
      return;
    }
    const last = this.#tail[this.#lastText()];
    const keepsHeading = last !== undefined && this.isHeading(last.text) && mayBeHeading(last);
    this.#endRow(keepsHeading ? this.#tail.length - this.#lastText() : 0);
    // Blank lines after a heading carry nothing.
    this.#tail.length = Math.min(this.#tail.length, 1);
  }

  /** Reads an open row again together with its later lines. */
  #join({line: first, row: {file}}: Found): void {
    const later = this.#tail;
    // Rows are indented by two at most. More is the indent of the whole output, which the later lines have too.
    const indents = [first, ...later.filter(line => !line.isBlank)].map(({indent}) => indent);
    const margin = first.indent > 2 ? Math.min(...indents) : 0;
    const text = [first.text, ...later.map(line => line.text.slice(margin))].map(part => part.trimEnd()).join('\n');
    const joined = mayJoin(later) ? this.#match(new Line(text)) : undefined;
    if (!joined || joined.row.open) {
      this.#endRow(0);
      return;
    }
    this.#reading.log.took(later.length);
    this.#state = BETWEEN;
    this.#tail = [];
    this.#tailSize = 0;
    this.#hold(joined.format.parser.heading && typeof file === 'string' ? below(joined, file) : joined);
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

  #lastText(): number {
    return this.#tail.findLastIndex(line => !line.isBlank);
  }
}

function below({row, format, line}: Found, file: string): Found {
  return {row: format.parser.below?.(row, file) ?? Object.assign({}, row, {file}), format, line};
}

/** A heading may be a suspect on its own, as `file:1:2` is, or a path with the word `failed` in it. */
function mayBeHeading({meaning, text}: Line): boolean {
  return meaning === 'unknown' || ((meaning === 'suspect' || meaning === 'count') && !/: |\s{2}|\|/.test(text.trim()));
}
