/** A keyword is filed under the hash of this many of its characters. */
export const GRAM = 3;
const HASH_BITS = 15;
const NONE: readonly number[] = [];

/** `keyword` is folded, `offset` is where its gram starts, and `places` are those of the items that need it. */
type Filed = readonly [hash: number, keyword: string, offset: number, places: readonly number[]];
type Short = readonly [keyword: string, places: readonly number[]];

/** What the build makes of a list of items that each have a pattern. */
export interface SieveTable<Item> {
  readonly items: readonly Item[];
  /** Sorted by hash. */
  readonly filed: readonly Filed[];
  /** The keywords that are shorter than a gram, as they are. The empty one is in every line. */
  readonly short: readonly Short[];
  /** By the code of a line's first character, if that is ASCII: one bit for each item that cannot match then. */
  readonly barred: readonly (readonly number[])[];
}

/**
 * Tells in one pass over a line which of many patterns may match it, by the first character and a keyword that each
 * one needs. So a line costs no more for every tool that is added, and a pattern is not even compiled until it may fit.
 */
export class Sieve<Item> {
  readonly #table: SieveTable<Item>;
  /** By hash: the place in `filed` after its last keyword, or 0. */
  readonly #ends = new Uint16Array(1 << HASH_BITS);
  readonly #short = new Map<readonly number[], readonly Short[]>();
  /** One bit an item. */
  readonly #marks: Int32Array;

  constructor(table: SieveTable<Item>) {
    this.#table = table;
    this.#marks = new Int32Array(Math.ceil(table.items.length / 32));
    table.filed.forEach((entry, place) => (this.#ends[entry[0]] = place + 1));
  }

  /** In their order: all the items whose pattern may match the text, and a few more. */
  pass(text: string): Item[] {
    const barred = this.#table.barred[text.charCodeAt(0)] ?? NONE;
    for (const entry of this.#shortUnless(barred)) if (text.includes(entry[0])) this.#mark(entry[1]);
    const ends = this.#ends;
    for (let at = 0, gram = 0; at < text.length; at++) {
      const hash = hashOf((gram = extendGram(gram, text.charCodeAt(at))));
      if (ends[hash] !== 0) this.#check(hash, text, at + 1 - GRAM);
    }
    return this.#takeMarked(barred);
  }

  #shortUnless(barred: readonly number[]): readonly Short[] {
    let short = this.#short.get(barred);
    const isOpen = (place: number) => ((barred[place >> 5] ?? 0) & (1 << (place & 31))) === 0;
    if (!short) this.#short.set(barred, (short = this.#table.short.filter(entry => entry[1].some(isOpen))));
    return short;
  }

  #check(hash: number, text: string, gramStart: number): void {
    for (let place = this.#ends[hash] ?? 0; place > 0; place--) {
      const entry = this.#table.filed[place - 1];
      if (entry?.[0] !== hash) return;
      if (isAt(entry[1], text, gramStart - entry[2])) this.#mark(entry[3]);
    }
  }

  #mark(places: readonly number[]): void {
    for (const place of places) this.#marks[place >> 5] = (this.#marks[place >> 5] ?? 0) | (1 << (place & 31));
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

/** One ASCII code for both cases of a letter, and one for all digits. Other characters may share a code as well. */
export function fold(code: number): number {
  return (code - 0x30) >>> 0 < 10 ? 0x30 : (code & 0x7f) | 0x20;
}

/** The last three characters as one number. */
export function extendGram(gram: number, code: number): number {
  return ((gram & 0xffff) << 8) | fold(code);
}

export function hashOf(gram: number): number {
  return Math.imul(gram, 0x9e3779b1) >>> (32 - HASH_BITS);
}

function isAt(keyword: string, text: string, start: number): boolean {
  if (start < 0 || start + keyword.length > text.length) return false;
  for (let at = 0; at < keyword.length; at++)
    if (fold(text.charCodeAt(start + at)) !== keyword.charCodeAt(at)) return false;
  return true;
}
