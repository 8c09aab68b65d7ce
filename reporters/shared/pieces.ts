import type {Issue} from '../../src/model/issue.js';
import {detach} from '../../src/model/strings.js';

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
  const known = new Map<string, Omit<Wording, 'message'> & {result: Result}>();
  return issue => {
    const {message, rule, severity, tool} = issue;
    const same = known.get(message);
    if (same && same.rule === rule && same.severity === severity && same.tool === tool) return same.result;
    if (message.length > MAX_REMEMBERED_LENGTH) return make(issue);

    if (known.size === MAX_REMEMBERED) known.clear();
    const own = {message: detach(message), rule: rule && detach(rule), severity, tool: tool && detach(tool)};
    const result = make(own);
    known.set(own.message, {rule: own.rule, severity, tool: own.tool, result});
    return result;
  };
}
