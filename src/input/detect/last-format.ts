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
 * `:12:3` or `(12,3`, with or without the column. Tools give line 0 or 1 to a finding about a whole file, and some formats
 * go by that. Others limit the digits. So rows with such numbers are always detected.
 */
const USUAL_POSITION = /^([:(])([1-9]\d{1,5}|[2-9])(?:([:,])([1-9]\d{0,5}))?(?!\d)/;

interface LastRow extends Pick<Location, 'head' | 'file'> {
  readonly format: Format<TextParser>;
  readonly fileType: string;
  /** The characters before its line and before its column. */
  readonly opening: string | undefined;
  readonly separator: string | undefined;
}

/**
 * Remembers the format of the last row and the messages that it has read, as a linter repeats a few hundred of them.
 * A row skips detection only if it names the file of the last row, and the same text has been detected before at
 * another position, in a file of that type. So the first row of each file, and each new message, is always detected.
 */
export class LastFormat {
  #last: LastRow | undefined;
  /** By the text after the position: the row that it gives at any position, or that the format must parse it. */
  readonly #messages = new Map<string, Row | 'parse'>();

  recall(text: string): RowMatch | undefined {
    const last = this.#last;
    // On a long path, startsWith is slower.
    if (!last || text.slice(0, last.head.length) !== last.head) return undefined;
    const position = USUAL_POSITION.exec(text.slice(last.head.length));
    if (!position || position[1] !== last.opening || position[3] !== last.separator) return undefined;
    const known = this.#messages.get(text.slice(last.head.length + position[0].length));
    const {format, file} = last;
    const place = {file, line: position[2], column: position[4]};
    const row = known === 'parse' ? format.parser.parse(text) : known && rowAt(place, known);
    return row && {format, row};
  }

  /** Takes note of what detection has found. */
  remember(text: string, at: Location, {format, row}: RowMatch): void {
    // A marked row, such as an annotation, may give its position twice, and its format may go by whether the two agree.
    if (format.rank === 'marked') return;
    const {head, file} = at;
    const [position = '', opening, line, separator, column] = USUAL_POSITION.exec(text.slice(head.length)) ?? [];
    if (line !== at.line || column !== at.column || at.endLine !== undefined) return;

    const last = this.#last;
    const fileType = head === last?.head ? last.fileType : head.replace(BARE_PATH, '$1*$2');
    const hasSameLayout = last !== undefined && opening === last.opening && separator === last.separator;
    const isLikeLast = hasSameLayout && format === last.format && fileType === last.fileType;
    if (!isLikeLast || this.#messages.size === MAX_MESSAGES) this.#messages.clear();
    this.#last = {format, head, file, fileType, opening, separator};

    const message = text.slice(head.length + position.length);
    if (message.length <= MAX_LENGTH) this.#messages.set(detach(message), withoutPosition(row, at) ?? 'parse');
  }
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
