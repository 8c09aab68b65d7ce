import path from 'node:path';
import type {BlockParser, Format, RowMatch} from '../../model/format.js';
import {hasGutter} from '../../shapes/gutter.js';
import {locate} from '../../shapes/locate.js';
import type {Line} from '../lines/line.js';
import type {Reading} from '../reading.js';
import {followersOf, isGapInFrame, joinLines} from './followers.js';
import {below, mayBeHeading} from './headings.js';
import {RowWriter} from './row-writer.js';
import {isSwallowedCrash} from './swallowed-crash.js';
import {ENDS_ROW, Tail} from './tail.js';

interface Found extends RowMatch {
  readonly line: Line;
}

const NO_LINES: readonly Line[] = [];

/** Reads rows, and works out what the lines between them are: more message, a code frame, a heading, or none of these. */
export class RowReader {
  readonly #reading: Reading;
  readonly #writer: RowWriter;
  readonly #tail: Tail;
  /** The last row, for as long as the lines to come may belong to it. */
  #pending: Found | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#writer = new RowWriter(reading);
    this.#tail = new Tail(reading.log);
  }

  /** The last row may still get a code frame, so that a line above carets is source code, whatever it looks like. */
  get awaitsFrame(): boolean {
    return this.#pending?.format.parser.follow !== undefined && !this.#tail.hasCarets;
  }

  /** The very next line may be the source code that the last row points at. */
  get expectsSource(): boolean {
    return this.awaitsFrame && this.#tail.lines.length === 0;
  }

  get isInMessage(): boolean {
    return this.#pending?.row.open === true;
  }

  isRow(text: string): boolean {
    return this.#reading.detector.findRow(text, this.#tail) !== undefined;
  }

  /** Where a log has lost its blank lines, carets can stand right below a finding, which must not pass for source code. */
  isLikeLastRow({text}: Line): boolean {
    const last = this.#pending;
    const next = last && locate(text) && this.#reading.detector.findRow(text, this.#tail);
    if (!next || next.format !== last.format) return false;
    return path.extname(String(next.row.file)) === path.extname(String(last.row.file));
  }

  /** Whether the line starts or continues a frame with a gutter (`12 | code`), right below the last row. */
  continuesFrame(line: Line): boolean {
    if (!this.#pending || this.#pending.format.parser.heading || !isIndentedFrame(line)) return false;
    const above = this.#tail.lines.at(-1);
    return !above || isIndentedFrame(above);
  }

  /** Takes a line that is known to be part of the last row's code frame. */
  frameLine(line: Line): void {
    this.#addToTail(line, true);
  }

  /** Takes a row or other text. If the line starts a block, returns that format and leaves the line to the caller. */
  line(line: Line, declined?: Format<BlockParser>): Format<BlockParser> | undefined {
    const {detector} = this.#reading;
    const {text} = line;
    // A terminal or a log viewer may pad its lines, and many patterns go by how a line ends.
    const unpadded = text.endsWith(' ') ? detector.detect(text.trimEnd(), this.#tail, declined) : undefined;
    const found = unpadded ?? detector.detect(text, this.#tail, declined);
    if (!found) this.#addToTail(line, false);
    else if (found.row) this.#startRow({row: found.row, format: found.format, line});
    else return found.format;
    return undefined;
  }

  /** Writes all that is waiting. */
  settle(): void {
    this.#endRow();
    this.#writer.flush();
    this.#tail.forget();
  }

  /** A block has given a finding, whose frame may go on past the lines that it took. */
  followBlock(): void {
    this.#tail.frameOwner.start(true);
  }

  #startRow(found: Found): void {
    const {formats, places, log} = this.#reading;
    const isUsers = formats.own.includes(found.format);
    if (isUsers && isSwallowedCrash(found.row, found.line, places)) log.quote('crash', found.line.original);
    const file = this.#tail.endAt(found.format.parser, () => this.#endRow());
    this.#holdOrWrite(placed(found, file));
  }

  #holdOrWrite(found: Found): void {
    if (found.row.open || found.format.parser.follow) this.#pending = found;
    else this.#write(found, NO_LINES);
  }

  #addToTail(line: Line, isFrame: boolean): void {
    const pending = this.#pending;
    const above = this.#tail.lines.at(-1);
    this.#tail.add(line);
    const mayBelong = () => isFrame || isGapInFrame(line, above) || !isSummaryOrBanner(line);
    if (pending && !this.#tail.isFull && mayBelong()) {
      if (pending.row.open && pending.format.parser.closes?.(line.text)) this.#join(pending);
      return;
    }
    const last = this.#tail.lastText;
    const isHeading = last && this.#reading.formats.isHeading(last.text.trimEnd()) && mayBeHeading(last);
    this.#endRow(isHeading ? last : undefined);
  }

  /** Reads an open row again together with its later lines. */
  #join({line, row: {file}}: Found): void {
    const text = joinLines(line, this.#tail.lines);
    const joined = text === undefined ? undefined : this.#reading.detector.findRow(text, this.#tail);
    if (!joined || joined.row.open) {
      this.#endRow();
      return;
    }
    this.#reading.log.took(this.#tail.take().length);
    this.#pending = undefined;
    const {row, format} = joined;
    const fileAbove = format.parser.heading && typeof file === 'string' ? file : undefined;
    this.#holdOrWrite(placed({row, format, line}, fileAbove));
  }

  /** Writes the pending row, and logs the lines that it does not take, up to one that may be the next row's heading. */
  #endRow(heading?: Line): void {
    const pending = this.#pending;
    this.#pending = undefined;
    if (this.#tail.lines.length === 0) {
      if (pending) this.#write(pending, NO_LINES);
      return;
    }
    const lines = this.#tail.take(heading);
    this.#tail.giveUp(pending ? lines.slice(this.#write(pending, lines)) : lines);
  }

  /** Returns how many of the lines the row has taken. */
  #write({row, format, line}: Found, lines: readonly Line[]): number {
    const followed = lines.length > 0 ? format.parser.follow?.(row, followersOf(line, lines)) : undefined;
    const taken = followed?.taken ?? 0;
    this.#writer.write(followed?.row ?? row, format, 1 + taken);
    const last = taken > 0 ? lines[taken - 1] : undefined;
    this.#tail.frameOwner.start(last !== undefined && (last.hasGutter || last.isCarets));
    return taken;
  }
}

function isIndentedFrame({text}: Line): boolean {
  return text.startsWith(' ') && hasGutter(text);
}

function isSummaryOrBanner(line: Line): boolean {
  return line.declared !== null && ENDS_ROW.has(line.meaning);
}

function placed(found: Found, file: string | undefined): Found {
  return file === undefined
    ? found
    : {row: below(found.row, found.format.parser, file), format: found.format, line: found.line};
}
