/** A keyword is filed under this many of its characters. */
export const GRAM = 3;
export const BUCKETS = 4096;
const NONE: readonly number[] = [];

/** `places` are those of the items that need the keyword, and `offset` is where its gram starts. */
type Filed = readonly [keyword: string, places: readonly number[], offset: number, anyCase?: true];

/** What the build makes of a list of items that each have a pattern. */
export interface SieveTable<Item> {
  readonly items: readonly Item[];
  /** The keywords that are shorter than a gram. The empty one is in every line. */
  readonly short: readonly (readonly [keyword: string, places: readonly number[]])[];
  readonly buckets: readonly (readonly Filed[] | 0)[];
  /** By the code of a line's first character, if that is ASCII: one bit for each item that cannot match then. */
  readonly barred: readonly (readonly number[])[];
}

/**
 * Tells in one pass over a line which of many patterns may match it, by the first character and a keyword that each
 * one needs. So a line costs no more for every tool that is added, and a pattern is not even compiled until it may fit.
 */
export class Sieve<Item> {
  readonly #table: SieveTable<Item>;
  /** One bit an item. */
  readonly #marks: Int32Array;

  constructor(table: SieveTable<Item>) {
    this.#table = table;
    this.#marks = new Int32Array(Math.ceil(table.items.length / 32));
  }

  /** In their order: all the items whose pattern may match the text, and a few more. */
  pass(text: string): Item[] {
    const {short, buckets, barred} = this.#table;
    for (const entry of short) if (text.includes(entry[0])) this.#mark(entry[1]);
    for (let at = 0, gram = 0; at < text.length; at++) {
      const bucket = buckets[bucketOf(gram = extendGram(gram, text.charCodeAt(at)))];
      if (bucket) this.#check(bucket, text, at + 1 - GRAM);
    }
    return this.#takeMarked(barred[text.charCodeAt(0)] ?? NONE);
  }

  #check(bucket: readonly Filed[], text: string, gramStart: number): void {
    for (const entry of bucket) {
      const keyword = entry[0];
      const start = gramStart - entry[2];
      const isThere = entry[3] ? text.substring(start, start + keyword.length).toLowerCase() === keyword : text.startsWith(keyword, start);
      if (isThere) this.#mark(entry[1]);
    }
  }

  #mark(places: readonly number[]): void {
    for (const place of places) this.#marks[place >> 5] = (this.#marks[place >> 5] ?? 0) | 1 << (place & 31);
  }

  #takeMarked(barred: readonly number[]): Item[] {
    const marked: Item[] = [];
    for (let word = 0; word < this.#marks.length; word++) {
      for (let bits = (this.#marks[word] ?? 0) & ~(barred[word] ?? 0); bits !== 0; bits &= bits - 1) {
        marked.push(this.#table.items[word * 32 + 31 - Math.clz32(bits & -bits)] as Item);
      }
      this.#marks[word] = 0;
    }
    return marked;
  }
}

/** The last three characters as one number, which is the same for upper and lower case in ASCII. */
export function extendGram(gram: number, code: number): number {
  return (gram & 0xFFFF) << 8 | code & 0xFF | 0x20;
}

export function bucketOf(gram: number): number {
  return Math.imul(gram, 0x9E3779B1) >>> 20;
}
