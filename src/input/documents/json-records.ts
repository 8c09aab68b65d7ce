import {MAX_HELD} from '../../model/limits.js';
import type {JsonObject} from '../../model/parser.js';
import {isObject} from '../../shapes/json.js';
import {JsonReaders, type Offer, type Reader} from './json-readers.js';
import type {Reading} from '../reading.js';

const MAX_SAMPLE = 1000;
const MAX_FAMILIAR = 100;

/** A record, and the formats that are still to be asked about it. */
interface Pending {
  readonly record: JsonObject;
  readonly readers: readonly Reader[];
  /** It has a list with items that no format has taken. */
  readonly hasDeclined: boolean;
}

/** Offers each JSON record to the formats, and logs those that none of them knows. */
export class JsonRecords {
  readonly #reading: Reading;
  readonly #readers: JsonReaders;
  /** By path: the items of a list that no format wanted one by one. Another may want them within their record. */
  readonly #declined = new Map<string, unknown[]>();
  /** The paths of the lists that a format has taken items from. */
  readonly #taken = new Set<string>();
  /** By a record's keys: the format that has read issues from such a record, and is asked first. */
  readonly #familiar = new Map<string, Reader>();
  #foreign = false;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#readers = new JsonReaders(reading);
  }

  /** The keys of the lists that a record at this path may have. */
  listsIn(path: string): readonly string[] {
    return this.#readers.listsIn(path);
  }

  /** A document that is in memory already. */
  whole(value: unknown): void {
    for (const item of [value].flat(2)) this.record(item, '', {});
    this.documentEnded();
  }

  record(value: unknown, path: string, parent: JsonObject): void {
    if (!isObject(value)) {
      if (path === '') this.#endRecord(false, value, true);
      else this.#decline(value, path);
      return;
    }
    const keys = path === '' ? Object.keys(value).join() : undefined;
    const isWhole = keys !== undefined && this.#declined.size === 0 && this.#taken.size === 0;
    if (isWhole && this.#familiar.get(keys)?.record(value, path, parent)) return;

    const {log} = this.#reading;
    const before = isWhole ? log.issues : 0;
    const offer = keys === undefined ? this.#readers.at(path) : this.#readers.having(keys);
    const {record, readers, hasDeclined} = this.#withDeclined(this.#withoutLists(value, path, offer), path);
    const taker = readers.find(reader => reader.record(record, path, parent));
    if (isWhole && taker && log.issues > before) this.#learn(keys, taker);
    if (path === '') this.#endRecord(taker !== undefined, record, hasDeclined);
    else if (taker) this.#taken.add(path);
    else this.#decline(record, path);
  }

  /** The next document may be another tool's, unless this one is a line of JSON Lines. */
  documentEnded(isOneObject = false): void {
    if (!isOneObject && this.#familiar.size > 0) this.#familiar.clear();
    if (!this.#foreign) this.#reading.log.document();
    this.#foreign = false;
  }

  end(): void {
    this.#readers.end();
  }

  #learn(keys: string, taker: Reader): void {
    const hasOwnList = taker.lists.some(list => `,${keys},`.includes(`,${list.split('.', 1).join()},`));
    if (!hasOwnList && this.#taken.size === 0 && this.#familiar.size < MAX_FAMILIAR) this.#familiar.set(keys, taker);
  }

  #endRecord(isRead: boolean, value: unknown, hasDeclined: boolean): void {
    // The object around items that were read needs no format of its own, unless it tells of errors.
    const isWrapper = this.#taken.size > 0 && !hasDeclined && !hasErrors(value);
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
  #withoutLists(value: JsonObject, path: string, offer: Offer): Pending {
    let record = value;
    let {readers} = offer;
    for (const key of offer.lists) {
      const items = value[key];
      if (!Array.isArray(items) || items.length === 0) continue;
      const list = pathOf(path, key);
      if (this.#readers.at(list).readers.some(reader => items.some(item => reader.mayTake(item)))) {
        record = {...record, [key]: []};
        for (const item of items) this.record(item, list, record);
      } else {
        readers = without(list, readers);
      }
    }
    return {record, readers, hasDeclined: readers !== offer.readers};
  }

  /** Puts declined items back, for the formats that have not seen them already. */
  #withDeclined(pending: Pending, path: string): Pending {
    if (this.#declined.size === 0) return pending;
    let {record, readers, hasDeclined} = pending;
    for (const [list, items] of this.#declined) {
      const key = list.slice(list.lastIndexOf('.') + 1);
      if (pathOf(path, key) !== list) continue;
      this.#declined.delete(list);
      record = {...record, [key]: items};
      hasDeclined = true;
      if (this.#taken.has(list)) this.#logForeign(items[0]);
      else readers = without(list, readers);
    }
    return {record, readers, hasDeclined};
  }
}

/** A format that has declined a list's items must not take the object around them, or they would be lost. */
function without(list: string, readers: readonly Reader[]): Reader[] {
  return readers.filter(({lists}) => !lists.includes(list));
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
    const json = (JSON.stringify(value) as string | undefined) ?? 'undefined';
    return json.length > MAX_SAMPLE ? `${json.slice(0, MAX_SAMPLE)}…` : json;
  } catch {
    return 'an object with a cycle';
  }
}
