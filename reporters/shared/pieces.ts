import type {Issue} from '../../src/model/issue.js';
import type {FileReport} from '../../src/model/reporter.js';
import {detach} from '../../src/model/strings.js';
import {NO_FILE, plain} from '../../src/text/plain.js';

const PIECE = 32 * 1024;
const MAX_NUMBER = 1024;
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
  return number => number < MAX_NUMBER ? known[number] ??= make(number) : make(number);
}

type Wording = Pick<Issue, 'message' | 'rule' | 'severity' | 'tool'>;

/**
 * Remembers what is made of an issue's wording. A large report repeats a few hundred messages, and checking and
 * escaping them is most of the cost of a row. It starts afresh when full, so that memory stays flat.
 */
export function byWording<Result>(make: (wording: Wording) => Result): (issue: Wording) => Result {
  // No Map: a property's name is interned, so a message that its parser shares is found without comparing its text.
  const empty = () => Object.create(null) as Record<string, Omit<Wording, 'message'> & {result: Result} | undefined>;
  let known = empty();
  let size = 0;
  return issue => {
    const {message, rule, severity, tool} = issue;
    if (message.length > MAX_REMEMBERED_LENGTH) return make(issue);
    const same = known[message];
    if (same && same.rule === rule && same.severity === severity && same.tool === tool) return same.result;

    if (++size > MAX_REMEMBERED) [known, size] = [empty(), 0];
    const own = {message: detach(message), rule: rule && detach(rule), severity, tool: tool && detach(tool)};
    const result = make(own);
    known[message] = {rule: own.rule, severity, tool: own.tool, result};
    return result;
  };
}

/** A `file` hook that writes one line an issue. A line is made plain whole, as two fields can add up to a log command. */
export function plainRows(row: (file: string, issue: Issue) => string): (report: FileReport) => Iterable<string> {
  return ({file = NO_FILE, issues}) => inPieces('', issues, issue => `${plain(row(file, issue))}\n`);
}
