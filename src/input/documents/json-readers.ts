import type {JsonObject, JsonParser, JsonRecordReader} from '../../model/parser.js';
import {rememberShort} from '../../model/remember.js';
import {lastResult} from '../../model/strings.js';
import {isObject} from '../../shapes/json.js';
import type {JsonFormat} from '../detect/format-set.js';
import {checkedOutput} from './lost-fields.js';
import type {Reading} from '../reading.js';

const NO_LISTS: readonly string[] = [];

/** One JSON format's reader. */
export class Reader {
  readonly lists: readonly string[];
  readonly needs: JsonParser['needs'];
  readonly #itemsNeed: readonly string[] | undefined;
  readonly #format: JsonFormat;
  readonly #reading: Reading;
  #reader: JsonRecordReader | undefined;

  constructor(format: JsonFormat, reading: Reading) {
    this.lists = format.marks.lists ?? NO_LISTS;
    this.needs = format.marks.needs;
    this.#itemsNeed = format.marks.itemsNeed;
    this.#format = format;
    this.#reading = reading;
    // A plugin may have something to say at the end, with no record. The others wait: a run has one format out of dozens.
    if (format.isPlugin) this.#start();
  }

  mayTake(item: unknown): boolean {
    return this.#itemsNeed === undefined || (isObject(item) && this.#itemsNeed.every(key => key in item));
  }

  record(value: JsonObject, path: string, parent: JsonObject): boolean {
    return (this.#reader ?? this.#start()).record(value, path, parent);
  }

  end(): void {
    this.#reader?.end?.();
  }

  #start(): JsonRecordReader {
    const format = this.#format.load();
    const {outputOf, log} = this.#reading;
    return (this.#reader = format.parser.create(checkedOutput(outputOf(format), format.name, log)));
  }
}

/** What to do with a record. */
export interface Offer {
  /** Those that may read it, in their order. */
  readonly readers: readonly Reader[];
  /** The members that may be lists of further records. */
  readonly lists: readonly string[];
}

/** Knows which formats a JSON record is worth offering to. */
export class JsonReaders {
  readonly #all: readonly Reader[];
  readonly #lists = new Map<string, string[]>();

  /** For an item of the list at this path. */
  readonly at = rememberShort((path): Offer => ({
    readers: this.#all.filter(({lists}) => lists.includes(path)),
    lists: this.listsIn(path),
  }));

  /** For a top-level object, by its keys with commas between. */
  readonly having = lastResult(
    rememberShort((keys): Offer => {
      const all = `,${keys},`;
      const has = (key: string) => all.includes(`,${key},`);
      return {
        readers: this.#all.filter(({needs}) => needs?.some(members => members.every(has)) !== false),
        lists: this.listsIn('').filter(has),
      };
    }),
  );

  constructor(reading: Reading) {
    this.#all = reading.formats.json.map(format => new Reader(format, reading));
    for (const path of new Set(this.#all.flatMap(({lists}) => lists))) {
      const owner = path.slice(0, Math.max(0, path.lastIndexOf('.')));
      this.#lists.set(owner, [...this.listsIn(owner), path.slice(path.lastIndexOf('.') + 1)]);
    }
  }

  /** The keys of the lists that a record at this path may have. */
  listsIn(path: string): readonly string[] {
    return this.#lists.get(path) ?? NO_LISTS;
  }

  end(): void {
    for (const reader of this.#all) reader.end();
  }
}
