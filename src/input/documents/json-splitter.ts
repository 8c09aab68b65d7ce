import {causeOf, MalformedInput} from '../../model/errors.js';
import {MAX_NESTING, overLimit} from '../../model/limits.js';
import type {JsonObject} from '../../model/parser.js';
import {excerpt} from '../../model/strings.js';
import type {JsonRecords} from './json-records.js';
import {PendingText} from './pending-text.js';
import type {Document} from '../reading.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const OPEN_ARRAY = 0x5b;
const CLOSE_ARRAY = 0x5d;
const OPEN_OBJECT = 0x7b;
const CLOSE_OBJECT = 0x7d;
const NO_PARENT: JsonObject = Object.freeze({});

const SKIPPED_LEVELS = 3;
/** Text in which every string and bracket closes. A pattern passes over it in half the time that a loop takes. */
const CLOSED = new RegExp(closedPattern(SKIPPED_LEVELS), 'y');
/** On less text, the pattern does not earn its compilation. On more, it could run out of stack. */
const [MIN_SKIPPED, MAX_SKIPPED] = [32 * 1024, 128 * 1024];

/** An array whose items are read one by one. */
interface List {
  readonly kind: 'list';
  readonly path: string;
  readonly parent: JsonObject;
  /** The nesting around it. */
  readonly base: number;
  expects: 'item or end' | 'item' | 'comma or end';
}

/** An object that is being collected, without the items of its own lists. */
interface Item {
  readonly kind: 'item';
  readonly path: string;
  readonly parent: JsonObject;
  readonly base: number;
  readonly text: PendingText;
  /** The lists that may still come. Each is streamed once, as its start costs a parse of the object so far. */
  lists: readonly string[];
  depth: number;
}

/**
 * Cuts one JSON document into records for JSON.parse, which is three times as fast as a streaming parser.
 * It tracks only strings and brackets; JSON.parse checks the rest.
 */
export class JsonSplitter implements Document {
  readonly #records: JsonRecords;
  readonly #stack: (List | Item)[] = [];
  #isOneObject = false;
  #inString = false;
  #escaped = false;

  constructor(records: JsonRecords) {
    this.#records = records;
  }

  write(text: string): number {
    let at = 0;
    if (this.#stack.length === 0) {
      at = text.search(/[[{]/);
      this.#isOneObject = text.charCodeAt(at) === OPEN_OBJECT;
      at = this.#open(text, at, undefined);
    }
    for (let level = this.#stack.at(-1); level; level = this.#stack.at(-1)) {
      if (at >= text.length) return -1;
      at = level.kind === 'list' ? this.#readList(text, at) : this.#readItem(text, at);
    }
    this.#records.documentEnded(this.#isOneObject);
    return at;
  }

  cutShort(): Error {
    return new MalformedInput(
      'the JSON is incomplete: the input ends inside it. The linter may have crashed, or its output was cut short.',
    );
  }

  #open(text: string, at: number, list: List | undefined): number {
    const {path = '', parent = NO_PARENT} = list ?? {};
    const base = list ? list.base + 1 : 0;
    if (base >= MAX_NESTING) throw overLimit('nesting');
    if (text.charCodeAt(at) === OPEN_ARRAY) {
      this.#stack.push({kind: 'list', path, parent, base, expects: 'item or end'});
      return at + 1;
    }
    // An item of a top-level array is one file's result, and is parsed whole.
    const lists = list && path === '' ? [] : this.#records.listsIn(path);
    this.#stack.push({kind: 'item', path, parent, base, text: new PendingText(), lists, depth: 0});
    return at;
  }

  #readList(text: string, at: number): number {
    const list = this.#stack.at(-1) as List;
    const character = text.charAt(at);
    const owner = this.#stack.at(-2);
    if (owner?.kind === 'item' && list.expects === 'item or end' && character > ' ' && !'[]{'.includes(character)) {
      // A list of strings or numbers holds no records, and stays in its object.
      this.#stack.pop();
      owner.depth++;
      return at;
    }
    if (character === ']' && list.expects !== 'item') {
      this.#stack.pop();
      if (owner?.kind === 'item') owner.text.add(']');
    } else if (character === ',' && list.expects === 'comma or end') {
      list.expects = 'item';
    } else if ((character === '{' || character === '[') && list.expects !== 'comma or end') {
      list.expects = 'comma or end';
      return this.#open(text, at, list);
    } else if (character > ' ') {
      throw new MalformedInput(
        `the JSON is cut short or is no lint report: it has ${JSON.stringify(character)} where a list of results expects ${list.expects === 'comma or end' ? 'a comma or its end' : 'an object'}.`,
      );
    }
    return at + 1;
  }

  #readItem(text: string, start: number): number {
    const item = this.#stack.at(-1) as Item;
    const maxDepth = MAX_NESTING - item.base;
    const hasLists = item.lists.length > 0;
    const maySkip = text.length >= MIN_SKIPPED && text.length <= MAX_SKIPPED;
    let {depth} = item;
    let at = this.#inString ? this.#skipString(text, start) : start;
    while (at < text.length) {
      // The item's own lists often run past this text, and the pattern would go through them in vain.
      if (maySkip && depth > 1 && depth + SKIPPED_LEVELS <= maxDepth) at = skipClosed(text, at);
      if (at === text.length) break;
      const code = text.charCodeAt(at++);
      if (code === QUOTE) {
        at = this.#skipString(text, at);
      } else if (code === OPEN_OBJECT || code === OPEN_ARRAY) {
        if (hasLists && depth === 1 && code === OPEN_ARRAY && this.#startList(text, start, at)) return at;
        if (++depth > maxDepth) throw overLimit('nesting');
      } else if ((code === CLOSE_OBJECT || code === CLOSE_ARRAY) && --depth === 0) {
        this.#stack.pop();
        this.#records.record(parse(item.text.take(text.slice(start, at))), item.path, item.parent);
        return at;
      }
    }
    item.depth = depth;
    item.text.add(text.slice(start));
    return at;
  }

  /** Returns the index after the closing quote, or the text's length. */
  #skipString(text: string, start: number): number {
    let from = start;
    if (this.#escaped) from++;
    this.#escaped = false;
    for (;;) {
      const quote = text.indexOf('"', from);
      const end = quote === -1 ? text.length : quote;
      let before = end;
      while (before > from && text.charCodeAt(before - 1) === BACKSLASH) before--;
      const escaped = (end - before) % 2 === 1;
      if (quote === -1) this.#escaped = escaped;
      if (quote === -1 || !escaped) {
        this.#inString = quote === -1;
        return quote === -1 ? end : end + 1;
      }
      from = quote + 1;
    }
  }

  /** `end` is just after a `[` among the item's own members. */
  #startList(text: string, start: number, end: number): boolean {
    const item = this.#stack.at(-1) as Item;
    const key = /[{,\s]"(\w+)"\s*:\s*\[$/.exec(
      (item.text.tail + text.slice(Math.max(start, end - 64), end)).slice(-64),
    )?.[1];
    if (key === undefined || !item.lists.includes(key)) return false;
    item.lists = item.lists.filter(name => name !== key);
    item.depth = 1;
    item.text.add(text.slice(start, end));
    const path = item.path === '' ? key : `${item.path}.${key}`;
    this.#stack.push({
      kind: 'list',
      path,
      parent: parse(item.text.peek(']}')),
      base: item.base + 1,
      expects: 'item or end',
    });
    return true;
  }
}

function closedPattern(levels: number): string {
  const plain = String.raw`[^"{}[\]]*`;
  const string = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"`;
  const nested = levels === 0 ? '' : String.raw`|[{[]${closedPattern(levels - 1)}[}\]]`;
  return `${plain}(?:(?:${string}${nested})${plain})*`;
}

function skipClosed(text: string, at: number): number {
  CLOSED.lastIndex = at;
  CLOSED.test(text);
  return CLOSED.lastIndex;
}

function parse(text: string): JsonObject {
  try {
    return JSON.parse(text) as JsonObject;
  } catch (error) {
    throw new MalformedInput(
      `the JSON is invalid or cut short (${excerpt(causeOf(error))}). Other output may be mixed into it: keep the linter's stderr apart, or let it write the report to a file.`,
    );
  }
}
