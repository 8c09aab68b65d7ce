import type {Issue, Severity} from '../../src/model/issue.js';
import type {FileReport} from '../../src/model/reporter.js';
import {detach} from '../../src/model/strings.js';
import {NO_FILE, plain} from '../../src/text/plain.js';

const PIECE = 32 * 1024;
const MAX_NUMBER = 4096;
const MAX_REMEMBERED = 5000;
const MAX_REMEMBERED_LENGTH = 500;

/** One row an item between a head and a tail, a piece at a time, so that a huge file takes little memory. */
export function* inPieces<Item>(
  head: string,
  items: readonly Item[],
  row: (item: Item, index: number) => string,
  tail = '',
): Generator<string> {
  let text = head;
  for (let index = 0; index < items.length; index++) {
    text += row(items[index] as Item, index);
    if (text.length < PIECE) continue;
    yield text;
    text = '';
  }
  yield text + tail;
}

/** A flat copy with one byte a character where it can. One wide string would make each batch that holds it wide. */
export function compact(text: string): string {
  return text.isWellFormed() ? Buffer.from(text).toString() : text;
}

/** Remembers what is made of the small numbers, which most lines and columns are. */
export function byNumber<Result>(make: (number: number) => Result): (number: number) => Result {
  const known = new Array<Result | undefined>(MAX_NUMBER);
  return number => (number < MAX_NUMBER ? (known[number] ??= make(number)) : make(number));
}

type Table<Value> = Record<string, Value | undefined>;
export type Wording = Pick<Issue, 'message' | 'rule' | 'severity' | 'tool'>;

/**
 * Remembers what is made of an issue's wording. A large report repeats a few hundred messages, and checking and
 * escaping them is most of the cost of a row. It starts afresh when full, so that memory stays flat.
 */
export function byWording<Result>(make: (wording: Wording) => Result): (issue: Wording) => Result {
  let byRule = table<Table<{severity: Severity; tool: string | undefined; result: Result}>>();
  let size = 0;
  return issue => {
    const {message, rule, severity, tool} = issue;
    if (message.length > MAX_REMEMBERED_LENGTH) return make(issue);
    const known = byRule[rule ?? '']?.[message];
    if (known?.severity === severity && known.tool === tool) return known.result;

    if (++size > MAX_REMEMBERED) [byRule, size] = [table(), 0];
    const own = {message: detach(message), rule: rule && detach(rule), severity, tool: tool && detach(tool)};
    const result = make(own);
    (byRule[rule ?? ''] ??= table())[message] = {severity, tool: own.tool, result};
    return result;
  };
}

// No Map: a property's name is interned, so a string that its parser shares is found without comparing its text.
function table<Value>(): Table<Value> {
  return Object.create(null) as Table<Value>;
}

/**
 * A `file` hook that writes one line an issue.
 * A line is made plain whole, as two fields can add up to a log command.
 */
export function plainRows(row: (file: string, issue: Issue) => string): (report: FileReport) => Iterable<string> {
  return ({file = NO_FILE, issues}) => inPieces('', issues, issue => `${plain(row(file, issue))}\n`);
}
