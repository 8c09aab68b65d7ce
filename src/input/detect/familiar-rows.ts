import type {Format} from '../../model/format.js';
import type {Row, TextParser} from '../../model/parser.js';
import {detach} from '../../model/strings.js';
import {parseWith} from './candidates.js';
import {below} from '../text/headings.js';
import {mayHavePrefix} from '../tasks/prefix.js';
import {RepeatedRows} from './repeated-rows.js';

const MAX_RULES = 1000;
/** Fewer rows than this are parsed in less time than it takes to set up for repeats. */
const WORTH_REMEMBERING = 100;
/** No label or prefix can hide in such a path. */
const BARE_PATH = /^(?:[a-zA-Z]:)?[\w@./\\~+-]+$/;

interface Stop {
  readonly at: number;
  readonly last: Row | undefined;
  readonly lastText: string;
}

/**
 * Spares most rows the round of all formats. Once detection has given a row to a format, so go the next rows with the
 * same type of file and a rule that it has had, since formats that share a layout differ in one of the two.
 */
export class FamiliarRows {
  format: Format<TextParser> | undefined;
  readonly #detects: boolean;
  readonly #rules = new Set<unknown>();
  #file: unknown;
  #lastRule: unknown;
  #parsed = 0;
  #repeated: RepeatedRows | undefined;

  constructor(detects: boolean) {
    this.#detects = detects;
  }

  learn(row: Row, format: Format<TextParser>): void {
    if (format !== this.format || typeOf(row.file) !== typeOf(this.#file) || this.#rules.size > MAX_RULES)
      this.#rules.clear();
    else if (row.file !== this.#file) this.#rules.delete(undefined);
    // A plugin need not expect to be asked twice.
    this.format = format.name !== 'plugin' && row.line !== undefined ? format : undefined;
    this.#file = row.file;
    const rule = (this.#lastRule = ruleOf(row, format));
    if (!this.#rules.has(rule)) this.#rules.add(typeof rule === 'string' ? detach(rule) : rule);
  }

  forget(): void {
    this.format = undefined;
  }

  parse(text: string): Row | undefined {
    const {format} = this;
    if (!format) return undefined;
    const row = parseWith(format, text, this.#detects);
    if (row?.line === undefined || (row.open && format.rank !== 'last')) return undefined;
    const {file} = row;
    const rule = ruleOf(row, format);
    if (rule !== this.#lastRule && !this.#rules.has(rule)) return undefined;
    if (file !== this.#file && !this.#movesTo(file, rule)) return undefined;
    this.#lastRule = rule;
    // What stands in a last bracket may be a rule to another format.
    return rule === undefined && /[)\]]\s*$/.test(text.slice(-8)) ? undefined : row;
  }

  /**
   * Reads on from the row `previous`, straight from the chunk, and returns where it stopped. `above` is the file that a
   * heading gave. The last row is not handed to `next`, since the lines below it may be its own.
   */
  readOn(chunk: string, start: number, previous: string, above: string | undefined, next: (row?: Row) => void): Stop {
    // A line that starts as that one did and has a bare path has no prefix, and is no document.
    const first = previous.charCodeAt(0);
    const parser = this.format?.parser;
    let last: Row | undefined;
    let lastStart = start;
    let at = start;
    this.#repeated?.forgetHead();
    for (let end; parser && chunk.charCodeAt(at) === first && (end = chunk.indexOf('\n', at)) !== -1; at = end + 1) {
      const row = this.#repeated?.read(at, end) ?? this.#parseIn(chunk, at, end, above !== undefined);
      if (!row) break;
      next(last);
      last = above === undefined ? row : below(row, parser, above);
      lastStart = at;
    }
    return {at, last, lastText: chunk.slice(lastStart, at - 1)};
  }

  #parseIn(chunk: string, start: number, end: number, isBelowHeading: boolean): Row | undefined {
    const text = chunk.slice(start, end);
    if (isBelowHeading) return mayHavePrefix(text) ? undefined : this.parse(text);
    const row = this.parse(text);
    if (!row || ++this.#parsed <= WORTH_REMEMBERING) return row;
    this.#repeated ??= new RepeatedRows();
    this.#repeated.learn(chunk, start, text, row, {format: this.format, type: String(typeOf(this.#file))});
    return row;
  }

  #movesTo(file: unknown, rule: unknown): boolean {
    if (rule === undefined || typeof file !== 'string' || !BARE_PATH.test(file) || typeOf(file) !== typeOf(this.#file))
      return false;
    this.#file = file;
    this.#rules.delete(undefined);
    return true;
  }
}

/** The last formats take any line with a position. Others know theirs by the message's first word, or by its end. */
function ruleOf({rule, message}: Row, {rank}: Format): unknown {
  if (rule !== undefined || rank !== 'last' || typeof message !== 'string') return rule;
  const space = message.indexOf(' ');
  return space < 1 || message.endsWith(')') || message.endsWith(']') ? message : message.slice(0, space + 1);
}

function typeOf(file: unknown): unknown {
  return typeof file === 'string' ? file.slice(file.lastIndexOf('.') + 1) : file;
}
