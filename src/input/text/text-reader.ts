import type {BlockParser, Format} from '../../model/format.js';
import {MAX_LINE} from '../../model/limits.js';
import {startsCrash} from '../../shapes/crash-signs.js';
import {isCaretLine} from '../../shapes/follow.js';
import type {Line} from '../lines/line.js';
import type {Reading} from '../reading.js';
import {FileNames} from './file-names.js';
import {RowReader} from './row-reader.js';

const MAX_BLOCK = 5000;

interface OpenBlock {
  readonly format: Format<BlockParser>;
  readonly lines: Line[];
  readonly texts: string[];
  size: number;
  /** Its first line ends in spaces. Only then are those of its other lines no part of them, as they would be in a diff. */
  readonly isPadded: boolean;
}

/** Reads the lines that are in no document. It collects blocks itself, and leaves rows and other text to `RowReader`. */
export class TextReader {
  readonly #rows: RowReader;
  readonly #reading: Reading;
  readonly #names: FileNames;
  #block: OpenBlock | undefined;
  /** A line below a row. If carets come next, it is source code, and no format need be asked about it. */
  #held: Line | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#rows = new RowReader(reading);
    this.#names = new FileNames(reading.places);
  }

  get rows(): RowReader {
    this.#release();
    return this.#rows;
  }

  /** Whether the line belongs to a format that has a marker of its own. */
  isMarked(text: string): boolean {
    this.#release();
    if (this.#block?.format.rank === 'marked' && this.continuesBlock(text)) return true;
    return this.#reading.detector.isMarked(text);
  }

  continuesBlock(text: string): boolean {
    if (this.#held && !isCaretLine(text)) this.#release();
    const block = this.#block;
    if (!block || block.lines.length >= MAX_BLOCK || block.size > MAX_LINE) return false;
    const {parser} = block.format;
    if (!parser.continues(textIn(block, text), block.texts)) return false;
    const isCrash = (!parser.isDiff && startsCrash(text)) || this.#reading.formats.isCrash?.(text) === true;
    return !isCrash;
  }

  line(line: Line): void {
    if (this.#held && line.isCarets && !this.#rows.isLikeLastRow(this.#held)) {
      this.#rows.frameLine(this.#held);
      this.#rows.frameLine(line);
      this.#held = undefined;
      return;
    }
    this.#release();
    const mayBeSource = !this.#block && this.#rows.awaitsFrame && !line.isBlank && !line.isCarets;
    if (mayBeSource) this.#held = line;
    else this.#read(line);
  }

  /** Writes all that is waiting. */
  settle(): void {
    this.#release();
    while (this.#block) this.#endBlock(this.#block);
    this.#rows.settle();
  }

  #release(): void {
    const held = this.#held;
    this.#held = undefined;
    if (held) this.#read(held);
  }

  /** `declined` is the last block format that has turned the line down. */
  #read(line: Line, declined?: Format<BlockParser>): void {
    const {text} = line;
    while (this.#block && !this.continuesBlock(text)) this.#endBlock(this.#block);
    if (this.#block) {
      this.#block.lines.push(line);
      this.#block.texts.push(textIn(this.#block, text));
      this.#block.size += text.length;
    } else if (this.#rows.continuesFrame(line)) {
      this.#rows.frameLine(line);
    } else {
      const format = this.#rows.line(line, declined);
      if (!format) return;
      const isPadded = text.endsWith(' ') && format.parser.starts.test(text.trimEnd());
      this.#block = {format, lines: [line], texts: [isPadded ? text.trimEnd() : text], size: text.length, isPadded};
    }
  }

  #endBlock({format, lines, texts}: OpenBlock): void {
    const {log, outputOf} = this.#reading;
    const block = format.parser.read(texts);
    this.#block = undefined;
    if (!block) {
      for (const [index, line] of lines.entries()) this.#read(line, index === 0 ? format : undefined);
      return;
    }
    const taken = Math.max(block.taken ?? lines.length, 1);
    this.#rows.settle();
    log.took(taken, block.issues.length > 0 ? 'issues' : 'chatter');
    for (const issue of block.issues) outputOf(format).issue(this.#names.trim(issue, format));
    if (block.issues.length > 0) this.#rows.followBlock();
    if (block.summary) log.summary(block.summary, format, texts.slice(0, taken).join(' '));
    for (const line of lines.slice(taken)) this.#read(line);
  }
}

function textIn({isPadded}: OpenBlock, text: string): string {
  // In some blocks, an indent alone means more than an empty line.
  return isPadded ? text.trimEnd() || text : text;
}
