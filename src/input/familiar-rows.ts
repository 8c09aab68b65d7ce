import type {Format} from '../model/format.js';
import type {Row, TextParser} from '../model/parser.js';
import {detach} from '../model/strings.js';

const MAX_RULES = 1000;
/** No label or prefix can hide in such a path. */
const BARE_PATH = /^(?:[a-zA-Z]:)?[\w@./\\~+-]+$/;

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

  constructor(detects: boolean) {
    this.#detects = detects;
  }

  learn(row: Row, format: Format<TextParser>): void {
    if (format !== this.format || typeOf(row.file) !== typeOf(this.#file) || this.#rules.size > MAX_RULES) this.#rules.clear();
    else if (row.file !== this.#file) this.#rules.delete(undefined);
    // A plugin need not expect to be asked twice, and the last formats take any line with a position.
    const isTelling = format.name !== 'plugin' && row.line !== undefined && (row.rule !== undefined || format.rank !== 'last');
    this.format = isTelling ? format : undefined;
    this.#file = row.file;
    this.#lastRule = row.rule;
    if (!this.#rules.has(row.rule)) this.#rules.add(typeof row.rule === 'string' ? detach(row.rule) : row.rule);
  }

  forget(): void {
    this.format = undefined;
  }

  parse(text: string): Row | undefined {
    const parser = this.format?.parser;
    if (!parser || (this.#detects && parser.detect?.(text) === false)) return undefined;
    const row = parser.parse(text);
    if (!row || row.open || row.line === undefined) return undefined;
    const {file, rule} = row;
    if (rule !== this.#lastRule && !this.#rules.has(rule)) return undefined;
    if (file !== this.#file && !this.#movesTo(file, rule)) return undefined;
    this.#lastRule = rule;
    // What stands in a last bracket may be a rule to another format.
    return rule === undefined && /[)\]]\s*$/.test(text.slice(-8)) ? undefined : row;
  }

  #movesTo(file: unknown, rule: unknown): boolean {
    if (rule === undefined || typeof file !== 'string' || !BARE_PATH.test(file) || typeOf(file) !== typeOf(this.#file)) return false;
    this.#file = file;
    this.#rules.delete(undefined);
    return true;
  }
}

function typeOf(file: unknown): unknown {
  return typeof file === 'string' ? file.slice(file.lastIndexOf('.') + 1) : file;
}
