import {MAX_LINE} from '../../model/limits.js';
import type {TextParser} from '../../model/parser.js';
import type {Meaning} from '../../guard/record/classify.js';
import type {EvidenceLog} from '../../guard/record/evidence-log.js';
import {FrameOwner} from './frame-owner.js';
import {headingFor, lastText} from './headings.js';
import type {Line} from '../lines/line.js';

/** A message or frame ends after this many lines, so that endless text after a row is not collected. */
const MAX_LINES = 1000;
/** A line of one of these kinds is never part of a row. */
export const ENDS_ROW = new Set<Meaning>(['banner', 'clean', 'summary', 'found', 'failed', 'limit']);

/** The lines since the last row that are not yet explained, and the heading that is in force above them. */
export class Tail {
  readonly lines: Line[] = [];
  /** One of the lines is the underline of a code frame. */
  hasCarets = false;
  readonly frameOwner = new FrameOwner();
  readonly #log: EvidenceLog;
  #size = 0;
  #heading: string | undefined;
  #afterBlank = false;

  constructor(log: EvidenceLog) {
    this.#log = log;
  }

  get isFull(): boolean {
    return this.lines.length >= MAX_LINES || this.#size > MAX_LINE;
  }

  /** The last line that is not blank. */
  get lastText(): Line | undefined {
    return this.lines[lastText(this.lines)];
  }

  add(line: Line): void {
    this.lines.push(line);
    this.#size += line.text.length;
    this.hasCarets ||= line.isCarets;
  }

  /** Removes the lines and returns them, or only those before this one. The blank lines after it carry nothing. */
  take(kept?: Line): Line[] {
    const taken = this.lines.splice(0);
    this.#size = 0;
    this.hasCarets = false;
    if (!kept) return taken;
    this.lines.push(kept);
    return taken.slice(0, taken.lastIndexOf(kept));
  }

  /** Logs lines that no row has taken. */
  giveUp(lines: readonly Line[]): void {
    for (const line of lines) {
      const meaning = line.isBlank ? undefined : this.#logLine(line);
      this.frameOwner.follow(line, meaning);
      // An unknown line after a blank one may be a heading that we did not know: better no file than the wrong one.
      const endsFile = meaning === 'unknown' ? this.#afterBlank : meaning !== undefined && ENDS_ROW.has(meaning);
      if (endsFile) this.#heading = undefined;
      this.#afterBlank = meaning === undefined;
    }
  }

  hasHeading(parser: TextParser): boolean {
    return headingFor(parser, this.lines, this.#heading) !== undefined;
  }

  /** A row of this parser has come. Takes its heading out of the lines, lets `endRow` have the rest, and returns its file. */
  endAt(parser: TextParser, endRow: () => void): string | undefined {
    const heading = parser.heading && headingFor(parser, this.lines, this.#heading);
    if (heading && heading.index < this.lines.length) {
      this.lines.length = heading.index;
      this.#log.took(1);
    }
    endRow();
    this.hasCarets = false;
    this.#heading = heading?.text;
    this.#afterBlank = false;
    return heading?.file;
  }

  /** The lines to come have nothing to do with those so far. */
  forget(): void {
    this.#heading = undefined;
    this.frameOwner.end();
  }

  #logLine(line: Line): Meaning {
    const {text, original} = line;
    return this.#log.line({text, original, meaning: this.frameOwner.exists ? line.meaning : line.meaningAlone});
  }
}
