import type {Format} from '../../model/format.js';
import type {Row, TextParser} from '../../model/parser.js';
import {isCaretLine, isFrameLine} from '../../shapes/follow.js';
import {parseWith} from '../detect/candidates.js';
import {FamiliarRows} from '../detect/familiar-rows.js';
import {followersOf, joinLines} from './followers.js';
import {below, mayBeHeading} from './headings.js';
import {Line} from '../lines/line.js';
import type {Reading} from '../reading.js';
import {RowWriter} from './row-writer.js';
import {ENDS_ROW, Tail} from './tail.js';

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
  readonly #tail: Tail;
  #state = BETWEEN;
  /** The last line, if it was a row that the next may be read like. */
  #complete: Found | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#writer = new RowWriter(reading);
    this.#familiar = new FamiliarRows(reading.formats.detects);
    this.#tail = new Tail(reading.log);
  }

  /** The next line may be the source code that the last row points at. */
  get expectsSource(): boolean {
    const state = this.#state;
    if (state.name === 'row-or-source') return state.next.format.parser.follow !== undefined;
    return state.name === 'in-row' && state.last.format.parser.follow !== undefined && this.#tail.lines.length === 0;
  }

  /** The same, where only blank lines have come since a row that may have a frame. */
  get mayHaveFrame(): boolean {
    const state = this.#state;
    if (state.name !== 'in-row' || this.#tail.lines.length > 1 || this.#tail.lines[0]?.isBlank === false) return false;
    return state.last.format.parser.follow !== undefined && !state.last.format.parser.heading;
  }

  get isInMessage(): boolean {
    const state = this.#state;
    return state.name !== 'between' && (state.name === 'in-row' ? state.last : state.next).row.open === true;
  }

  isRow(text: string): boolean {
    return this.#match(new Line(this.#reading.classifier, text)) !== undefined;
  }

  /** Takes a line that needs no detection: a familiar row, or more of a code frame. */
  takes(line: Line): boolean {
    const {format} = this.#familiar;
    const row = this.#familiar.parse(line.text);
    if (
      format &&
      row &&
      (this.#complete ?? (!format.parser.heading || this.#tail.hasHeadingLikeLast(row, format.parser)))
    ) {
      this.#decide(false);
      this.#startRow((this.#complete = {row, format, line}));
      return true;
    }
    if (!isFrameLine(line.text)) return false;
    this.#decide(isCaretLine(line.text));
    const state = this.#state;
    const before = this.#tail.lines.at(-1);
    if (state.name !== 'in-row' || state.last.format.parser.heading || (before && !isFrameLine(before.text)))
      return false;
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
    } else if (
      state.name === 'in-row' &&
      state.last.format.parser.follow &&
      !this.#tail.lines.some(({text}) => isCaretLine(text))
    ) {
      this.#state = {name: 'row-or-source', last: state.last, next: found};
    } else {
      this.#startRow(found);
    }
  }

  /** The fast way through a run of rows in one file, straight from the chunk. Returns how far it got. */
  readOn(chunk: string, start: number): number {
    if (!this.#complete || this.#state.name === 'row-or-source' || this.#tail.lines.length > 0) return start;
    const {format, line} = this.#complete;
    if (line.text !== line.original) return start;
    const write = (row?: Row) => (row ? this.#writer.write(row, format, 1) : this.#endRow());
    const {at, last, lastText: text} = this.#familiar.readOn(chunk, start, line.text, this.#tail.fileAbove, write);
    if (last) this.#hold((this.#complete = {row: last, format, line: new Line(this.#reading.classifier, text)}));
    return at;
  }

  /** Writes all that is waiting. */
  settle(): void {
    this.#complete = undefined;
    this.#familiar.forget();
    this.#decide(false);
    this.#endRow();
    this.#writer.flush();
    this.#tail.forgetHeading();
  }

  #decide(isSource: boolean): void {
    if (this.#state.name !== 'row-or-source') return;
    const {last, next} = this.#state;
    this.#state = {name: 'in-row', last};
    if (isSource) this.#tail.add(next.line);
    else this.#startRow(next);
  }

  #match(line: Line): Found | undefined {
    const {text} = line;
    if (text === '') return undefined;
    const {formats} = this.#reading;
    const {first, detects} = formats;
    const firstRow = first && parseWith(first, text, detects);
    if (first && firstRow) return {row: firstRow, format: first, line};
    for (const format of formats.candidatesFor(text)) {
      const {parser} = format;
      const row = parseWith(format, text, detects);
      // With no position and no heading, it is only a line that starts like a row.
      if (row && (!parser.heading || row.line !== undefined || this.#tail.hasHeading(parser)))
        return {row, format, line};
    }
    return undefined;
  }

  #startRow(found: Found): void {
    this.#hold(
      placed(
        found,
        this.#tail.endAt(found.format.parser, () => this.#endRow()),
      ),
    );
  }

  #hold(found: Found): void {
    if (found.row.open || found.format.parser.follow) this.#state = {name: 'in-row', last: found};
    else this.#writer.write(found.row, found.format, 1);
  }

  #addToTail(line: Line, isFrame = false): void {
    const state = this.#state;
    this.#tail.add(line);
    if (state.name === 'in-row' && !this.#tail.isFull && (isFrame || !line.declared || !ENDS_ROW.has(line.meaning))) {
      if (state.last.row.open && state.last.format.parser.closes?.(line.text)) this.#join(state.last);
      return;
    }
    const last = this.#tail.lastText;
    this.#endRow(last && this.#reading.formats.isHeading(last.text) && mayBeHeading(last) ? last : undefined);
  }

  /** Reads an open row again together with its later lines. */
  #join({line: first, row: {file}}: Found): void {
    const text = joinLines(first, this.#tail.lines);
    const joined = text === undefined ? undefined : this.#match(new Line(this.#reading.classifier, text));
    if (!joined || joined.row.open) {
      this.#endRow();
      return;
    }
    this.#reading.log.took(this.#tail.take().length);
    this.#state = BETWEEN;
    this.#hold(placed(joined, joined.format.parser.heading && typeof file === 'string' ? file : undefined));
  }

  /** Writes the row in hand, and logs the lines that it does not take, up to one that may be the next row's heading. */
  #endRow(heading?: Line): void {
    const state = this.#state;
    if (state.name === 'between' && this.#tail.lines.length === 0) return;
    const lines = this.#tail.take(heading);
    this.#state = BETWEEN;
    this.#tail.giveUp(state.name === 'between' ? lines : lines.slice(this.#write(state.last, lines)));
  }

  /** Returns how many of the lines the row has taken. */
  #write({row, format, line}: Found, lines: readonly Line[]): number {
    const followed = lines.length > 0 ? format.parser.follow?.(row, followersOf(line, lines)) : undefined;
    const taken = followed?.taken ?? 0;
    this.#writer.write(followed?.row ?? row, format, 1 + taken);
    return taken;
  }
}

function placed(found: Found, file: string | undefined): Found {
  return file === undefined
    ? found
    : {row: below(found.row, found.format.parser, file), format: found.format, line: found.line};
}
