import {MAX_HELD} from '../model/limits.js';
import type {JsonObject, JsonRecordReader} from '../model/parser.js';
import {rememberShort} from '../model/remember.js';
import {isObject} from '../shapes/json.js';
import type {Reading} from './reading.js';

const MAX_SAMPLE = 1000;
const MAX_FAMILIAR = 100;

interface Reader {
  readonly reader: JsonRecordReader;
  readonly lists: readonly string[];
  readonly needs: readonly string[];
}

/** Offers each JSON record to the formats, and logs those that none of them knows. */
export class JsonRecords {
  readonly #reading: Reading;
  readonly #readers: Reader[];
  readonly #lists = new Map<string, string[]>();
  /** By path: the items of a list that no format wanted one by one. Another may want them within their record. */
  readonly #declined = new Map<string, unknown[]>();
  /** The paths of the lists that a format has taken items from. */
  readonly #taken = new Set<string>();
  /** By a record's keys: the format that has read issues from such a record, and is asked first. */
  readonly #familiar = new Map<string, Reader>();
  readonly #readersAt = rememberShort(path => this.#readers.filter(reader => readsAt(path, reader)));
  /** A key within a longer one lets a format in that then declines the record. */
  readonly #readersOf = rememberShort(keys => this.#readers.filter(({needs}) => needs.every(key => keys.includes(key))));
  #foreign = false;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#readers = reading.formats.json.map(format => ({
      reader: format.parser.create(reading.outputOf(format)),
      lists: format.parser.lists ?? [],
      needs: format.parser.needs ?? [],
    }));
    for (const path of new Set(this.#readers.flatMap(({lists}) => lists))) {
      const owner = path.slice(0, Math.max(0, path.lastIndexOf('.')));
      this.#lists.set(owner, [...this.listsIn(owner), path.slice(path.lastIndexOf('.') + 1)]);
    }
  }

  /** The keys of the lists that a record at this path may have. */
  listsIn(path: string): readonly string[] {
    return this.#lists.get(path) ?? [];
  }

  /** A document that is in memory already. */
  whole(value: unknown): void {
    for (const item of [value].flat(2)) this.record(item, '', {});
    this.documentEnded();
  }

  record(value: unknown, path: string, parent: JsonObject): void {
    const isWhole = path === '' && isObject(value) && this.#declined.size === 0 && this.#taken.size === 0;
    const keys = isWhole ? Object.keys(value).join() : undefined;
    if (keys !== undefined && this.#familiar.get(keys)?.reader.record(value as JsonObject, path, parent)) return;

    const {log} = this.#reading;
    const before = keys === undefined ? 0 : log.issues;
    const {record, readers} = isObject(value) ? this.#withDeclined(this.#withoutLists(value, path), path) : {readers: []};
    const candidates = readers === this.#readers ? this.#candidates(path, keys) : readers.filter(reader => readsAt(path, reader));
    const taker = record && candidates.find(({reader}) => reader.record(record, path, parent));
    if (keys !== undefined && taker && log.issues > before) this.#learn(keys, taker);
    if (path === '') this.#endRecord(taker !== undefined, record ?? value, readers === this.#readers);
    else if (taker) this.#taken.add(path);
    else this.#decline(record ?? value, path);
  }

  /** The next document may be another tool's, unless this one is a line of JSON Lines. */
  documentEnded(isOneObject = false): void {
    if (!isOneObject && this.#familiar.size > 0) this.#familiar.clear();
    if (!this.#foreign) this.#reading.log.document();
    this.#foreign = false;
  }

  end(): void {
    for (const {reader} of this.#readers) reader.end?.();
  }

  /** The formats that may read a record at this path, or a top-level one with these keys. */
  #candidates(path: string, keys: string | undefined): readonly Reader[] {
    return keys === undefined ? this.#readersAt(path) : this.#readersOf(keys);
  }

  #learn(keys: string, taker: Reader): void {
    const hasOwnList = taker.lists.some(list => `,${keys},`.includes(`,${list.split('.', 1).join()},`));
    if (!hasOwnList && this.#taken.size === 0 && this.#familiar.size < MAX_FAMILIAR) this.#familiar.set(keys, taker);
  }

  #endRecord(isRead: boolean, value: unknown, hasNoDeclined: boolean): void {
    // The object around items that were read needs no format of its own, unless it tells of errors.
    const isWrapper = this.#taken.size > 0 && hasNoDeclined && !hasErrors(value);
    if (this.#taken.size > 0) this.#taken.clear();
    if (!isRead && !isWrapper) this.#logForeign(value);
  }

  #decline(item: unknown, path: string): void {
    const items = this.#declined.get(path) ?? [];
    this.#declined.set(path, items);
    if (items.length < MAX_HELD * 10) items.push(item);
    else this.#logForeign(item);
  }

  #logForeign(value: unknown): void {
    if (!this.#foreign) this.#reading.log.foreign('JSON', sample(value));
    this.#foreign = true;
  }

  /** Reads the lists that were not streamed, so that a format sees the same records either way. */
  #withoutLists(value: JsonObject, path: string): JsonObject {
    let record = value;
    const keys = Object.keys(value);
    for (const key of this.listsIn(path)) {
      // Quicker than asking the object for dozens of members that it lacks.
      const items = keys.includes(key) && value[key];
      if (!Array.isArray(items) || items.length === 0) continue;
      record = {...record, [key]: []};
      for (const item of items) this.record(item, pathOf(path, key), record);
    }
    return record;
  }

  /** Puts declined items back, for the formats that have not seen them already. */
  #withDeclined(value: JsonObject, path: string): {record?: JsonObject; readers: readonly Reader[]} {
    let record = value;
    let readers = this.#readers;
    if (this.#declined.size === 0) return {record, readers};
    for (const [list, items] of this.#declined) {
      const key = list.slice(list.lastIndexOf('.') + 1);
      if (pathOf(path, key) !== list) continue;
      this.#declined.delete(list);
      record = {...record, [key]: items};
      const isSplit = this.#taken.has(list);
      if (isSplit) this.#logForeign(items[0]);
      readers = readers.filter(({lists}) => isSplit || !lists.includes(list));
    }
    return {record, readers};
  }
}

function readsAt(path: string, {lists}: Reader): boolean {
  return path === '' || lists.includes(path);
}

function pathOf(owner: string, key: string): string {
  return owner === '' ? key : `${owner}.${key}`;
}

function hasErrors(value: unknown): boolean {
  const {error, errors = error} = value as JsonObject;
  return Array.isArray(errors) ? errors.length > 0 : typeof errors === 'string' || isObject(errors);
}

function sample(value: unknown): string {
  try {
    const json = JSON.stringify(value) as string | undefined ?? 'undefined';
    return json.length > MAX_SAMPLE ? `${json.slice(0, MAX_SAMPLE)}…` : json;
  } catch {
    return 'an object with a cycle';
  }
}
