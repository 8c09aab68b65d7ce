import type {Format, RowMatch} from '../../model/format.js';
import type {Location} from '../../model/location.js';
import type {Row, TextParser} from '../../model/parser.js';
import {detach} from '../../model/strings.js';
import {rowAt} from '../../shapes/locate.js';

const MAX_MESSAGES = 5000;
const MAX_LENGTH = 400;
/** No label or prefix can hide in such a path. The groups are its indent and its extension. */
const BARE_PATH = /^(\s*)(?:[a-z]:)?[\w@./\\~+-]+(\.[a-z]\w*)$/i;

/**
 * Remembers the format of the last row and the messages that it has read, as a linter repeats a few hundred of them.
 * A row skips detection only if it names the file of the last row, and the same text has been detected before at
 * another position, in a file of that type. So the first row of each file, and each new message, is always detected.
 */
export class LastFormat {
  #last: {format: Format<TextParser>; head: string; fileType: string; hasColumn: boolean} | undefined;
  /** By the text after the position: the row that it gives at any position, or that the format must parse it. */
  readonly #messages = new Map<string, Row | 'parse'>();

  recall(text: string, at: Location | null): RowMatch | undefined {
    const last = this.#last;
    if (!at || at.head !== last?.head || hasColumn(at) !== last.hasColumn || !hasUsualNumbers(at)) return undefined;
    const known = this.#messages.get(afterNumbers(text, at));
    const row = known === 'parse' ? last.format.parser.parse(text, at) : known && rowAt(at, known);
    return row && {format: last.format, row};
  }

  /** Takes note of what detection has found. */
  remember(text: string, at: Location, {format, row}: RowMatch): void {
    const last = this.#last;
    const fileType = at.head === last?.head ? last.fileType : at.head.replace(BARE_PATH, '$1*$2');
    const isLikeLast = format === last?.format && fileType === last.fileType && hasColumn(at) === last.hasColumn;
    if (!isLikeLast || this.#messages.size === MAX_MESSAGES) this.#messages.clear();
    this.#last = {format, head: at.head, fileType, hasColumn: hasColumn(at)};
    if (hasUsualNumbers(at) && at.rest.length <= MAX_LENGTH)
      this.#messages.set(detach(afterNumbers(text, at)), withoutPosition(row, at) ?? 'parse');
  }
}

function hasColumn({column}: Location): boolean {
  return column !== undefined;
}

/** Tools give line 0 or 1 to a finding about a whole file, and some formats go by that. Others limit the digits. */
function hasUsualNumbers({line, column = '1'}: Location): boolean {
  return line !== '1' && /^[1-9]\d{0,5}$/.test(line) && /^[1-9]\d{0,5}$/.test(column);
}

/** Unlike `rest`, this keeps the punctuation that closes the position, and any blanks at the end. */
function afterNumbers(text: string, {head, line, column}: Location): string {
  const lineEnd = head.length + 1 + line.length;
  return text.slice(column === undefined ? lineEnd : lineEnd + 1 + column.length);
}

/** A copy to keep, unless the format has changed the position or added fields, which `rowAt` could not do again. */
function withoutPosition(row: Row, at: Location): Row | undefined {
  const {severity, message, rule, tool, strict, open} = row;
  if (typeof message !== 'string' || !at.rest.includes(message)) return undefined;
  const rebuilt = rowAt(at, row);
  const fields = Object.keys(row) as (keyof Row)[];
  const isSame = fields.length === Object.keys(rebuilt).length && fields.every(field => row[field] === rebuilt[field]);
  if (!isSame) return undefined;
  const copy = (value: unknown) => (typeof value === 'string' ? detach(value) : value);
  return {severity: copy(severity), message: copy(message), rule: copy(rule), tool, strict, open};
}
