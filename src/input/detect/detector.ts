import type {BlockParser, Format, RowMatch} from '../../model/format.js';
import type {Location} from '../../model/location.js';
import type {Row, TextParser} from '../../model/parser.js';
import {locate} from '../../shapes/locate.js';
import type {FormatSet} from './format-set.js';
import {LastFormat} from './last-format.js';

/** The line is the first of a block, which is read once all of its lines have come. */
export interface BlockStart {
  readonly format: Format<BlockParser>;
  readonly row?: undefined;
}

/** What detection needs to know of the lines above. */
export interface LinesAbove {
  /** Whether one of them names the file for this parser's rows. */
  hasHeading(parser: TextParser): boolean;
}

/** Finds the format of each line of text. The first format that reads a line has it. */
export class Detector {
  readonly #formats: FormatSet;
  readonly #lastFormat = new LastFormat();
  #lastLocation: Location | undefined;

  constructor(formats: FormatSet) {
    this.#formats = formats;
  }

  /**
   * Asks the user's formats, the memory of the last format, the `first` format, the blocks, and then the other rows.
   * `declined` is a block format that has turned the line down, so that only those after it may start a block.
   */
  detect(text: string, above: LinesAbove, declined?: Format<BlockParser>): RowMatch | BlockStart | undefined {
    if (!this.#mayBeRead(text)) return undefined;
    const known = this.#ownRow(text, above) ?? this.#lastFormat.recall(text);
    if (known) return known;

    const at = this.#locate(text);
    const found = this.#firstRow(this.#formats.first, text, at, above) ?? this.#search(text, at, above, declined);
    if (found?.row && at && !declined) this.#lastFormat.remember(text, at, found);
    return found;
  }

  /** Reads the text as a row, even if it could start a block too. */
  findRow(text: string, above: LinesAbove): RowMatch | undefined {
    if (!this.#mayBeRead(text)) return undefined;
    const at = this.#locate(text);
    return this.#ownRow(text, above) ?? this.#firstRow(this.#formats.candidates(text, at).rows, text, at, above);
  }

  /** Whether one of the user's own formats reads the line. */
  isOwnRow(text: string): boolean {
    return this.#formats.own.some(({parser}) => this.#parse(parser, text, this.#locate(text)));
  }

  startsBlock(text: string): boolean {
    return this.#formats.candidates(text, this.#locate(text)).blocks.some(({parser}) => starts(parser, text));
  }

  /** Whether the line belongs to a format that has a marker of its own. */
  isMarked(text: string): boolean {
    const at = this.#locate(text);
    const {blocks, rows} = this.#formats.candidates(text, at);
    return (
      blocks.some(({rank, parser}) => rank === 'marked' && starts(parser, text)) ||
      [...this.#formats.own, ...rows].some(({rank, parser}) => rank === 'marked' && this.#parse(parser, text, at))
    );
  }

  #mayBeRead(text: string): boolean {
    return text !== '' && this.#formats.isCrash?.(text) !== true;
  }

  #locate(text: string): Location | null {
    const at = locate(text, this.#lastLocation);
    if (at) this.#lastLocation = at;
    return at;
  }

  #ownRow(text: string, above: LinesAbove): RowMatch | undefined {
    const {own} = this.#formats;
    return own.length === 0 ? undefined : this.#firstRow(own, text, this.#locate(text), above);
  }

  #search(
    text: string,
    at: Location | null,
    above: LinesAbove,
    declined: Format<BlockParser> | undefined,
  ): RowMatch | BlockStart | undefined {
    const {blocks, rows} = this.#formats.candidates(text, at);
    const untried = declined ? blocks.slice(blocks.indexOf(declined) + 1) : blocks;
    const format = untried.find(({parser}) => starts(parser, text));
    return format ? {format} : this.#firstRow(rows, text, at, above);
  }

  #firstRow(
    formats: readonly Format<TextParser>[],
    text: string,
    at: Location | null,
    above: LinesAbove,
  ): RowMatch | undefined {
    for (const format of formats) {
      const {parser} = format;
      const row = this.#parse(parser, text, at);
      // With no position and no heading, it is only a line that starts like a row.
      if (row && (!parser.heading || row.line !== undefined || above.hasHeading(parser))) return {format, row};
    }
    return undefined;
  }

  #parse(parser: TextParser, text: string, at: Location | null): Row | undefined {
    return this.#formats.detects && parser.detect?.(text, at) === false ? undefined : parser.parse(text, at);
  }
}

function starts(parser: BlockParser, text: string): boolean {
  return parser.starts.test(text) && parser.confirms?.(text) !== false;
}
