import type {Format} from '../../model/format.js';
import type {Location} from '../../model/location.js';
import type {TextParser} from '../../model/parser.js';
import {detach} from '../../model/strings.js';
import type {RowMatch} from './detector.js';

const MAX_MESSAGES = 5000;
const MAX_LENGTH = 400;
/** Numbers that every format takes. Some turn down a zero, `undefined` or ten digits. */
const USUAL_NUMBER = /^[1-9]\d{0,5}$/;
/** No label or prefix can hide in such a path. The groups are its indent and its extension. */
const BARE_PATH = /^(\s*)(?:[a-z]:)?[\w@./\\~+-]+(\.[a-z]\w*)$/i;

/**
 * Remembers the format of the last row and the messages that it was found to read, as a linter repeats a few hundred.
 * A row skips detection only if it names the file of the last row and, apart from its numbers and the name of that
 * file, has been through detection before. So the first row of each file, and each new message, is always detected.
 */
export class LastFormat {
  #last: {format: Format<TextParser>; head: string; fileType: string; hasColumn: boolean} | undefined;
  readonly #messages = new Set<string>();

  recall(text: string, at: Location | null): RowMatch | undefined {
    const last = this.#last;
    if (!at || at.head !== last?.head || hasColumn(at) !== last.hasColumn) return undefined;
    const row = this.#messages.has(afterNumbers(text, at)) ? last.format.parser.parse(text, at) : undefined;
    return row && {format: last.format, row};
  }

  /** Takes note of what detection has found. */
  remember(text: string, at: Location, {format}: RowMatch): void {
    const last = this.#last;
    const fileType = at.head === last?.head ? last.fileType : at.head.replace(BARE_PATH, '$1*$2');
    const isLikeLast = format === last?.format && fileType === last.fileType && hasColumn(at) === last.hasColumn;
    if (!isLikeLast || this.#messages.size === MAX_MESSAGES) this.#messages.clear();
    this.#last = {format, head: at.head, fileType, hasColumn: hasColumn(at)};

    const hasUsualNumbers = USUAL_NUMBER.test(at.line) && USUAL_NUMBER.test(at.column ?? '1');
    if (hasUsualNumbers && at.rest.length <= MAX_LENGTH) this.#messages.add(detach(afterNumbers(text, at)));
  }
}

function hasColumn({column}: Location): boolean {
  return column !== undefined;
}

/** Unlike `rest`, this keeps the punctuation that closes the position, and any blanks at the end. */
function afterNumbers(text: string, {head, line, column}: Location): string {
  const lineEnd = head.length + 1 + line.length;
  return text.slice(column === undefined ? lineEnd : lineEnd + 1 + column.length);
}
