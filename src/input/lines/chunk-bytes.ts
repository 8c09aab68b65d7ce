/** Twice the slice that input is read in. */
const MAX_CHUNK = 128 * 1024;
const MAX_KEPT = 256;
export const MIN_PART = 8;
const WIDE = /[^\0-\xFF]/;

/**
 * Compares and hashes parts of a chunk of text, several bytes at a time. V8 takes three times as long for slices of the
 * string. Positions are those in the string, and a part has `MIN_PART` characters or more.
 */
export class ChunkBytes {
  /** The chunk, and then the parts that are kept. */
  readonly #bytes: Buffer;
  readonly #view: DataView;
  readonly #keptLengths: Uint16Array;
  readonly #keptWidths: Uint8Array;
  #text = '';
  /** Bytes a character. */
  #width = 1;

  constructor(slots: number) {
    this.#bytes = Buffer.allocUnsafeSlow(MAX_CHUNK * 2 + slots * MAX_KEPT);
    this.#view = new DataView(this.#bytes.buffer);
    this.#keptLengths = new Uint16Array(slots);
    this.#keptWidths = new Uint8Array(slots);
  }

  /** Returns whether it fits. */
  load(text: string): boolean {
    if (text.length > MAX_CHUNK) return false;
    if (text === this.#text) return true;
    this.#text = text;
    this.#width = WIDE.test(text) ? 2 : 1;
    this.#bytes.write(text, this.#width === 1 ? 'latin1' : 'utf16le');
    return true;
  }

  areEqual(start: number, otherStart: number, length: number): boolean {
    return this.#haveSameBytes(start * this.#width, otherStart * this.#width, length * this.#width);
  }

  hash(start: number, end: number): number {
    const view = this.#view;
    const last = end * this.#width - 4;
    let hash = 0;
    for (let at = start * this.#width; at <= last; at += 4)
      hash = Math.imul(hash ^ view.getInt32(at, true), 0x9e3779b1);
    return hash ^ (hash >>> 16);
  }

  /** Keeps a part beyond this chunk, in place of the slot's last. Returns whether it fits. */
  keep(slot: number, start: number, end: number): boolean {
    const width = this.#width;
    if ((end - start) * width > MAX_KEPT) return false;
    this.#bytes.copyWithin(placeOf(slot), start * width, end * width);
    this.#keptLengths[slot] = end - start;
    this.#keptWidths[slot] = width;
    return true;
  }

  isKept(slot: number, start: number, end: number): boolean {
    const width = this.#width;
    if (this.#keptLengths[slot] !== end - start || this.#keptWidths[slot] !== width) return false;
    return this.#haveSameBytes(placeOf(slot), start * width, (end - start) * width);
  }

  #haveSameBytes(one: number, other: number, length: number): boolean {
    const view = this.#view;
    const last = length - 8;
    for (let at = 0; at < last; at += 8) if (!haveSameWord(view, one + at, other + at)) return false;
    return haveSameWord(view, one + last, other + last);
  }
}

/** A double is the widest number that reads quickly. The two zeros are equal though their bytes differ, so neither counts. */
function haveSameWord(view: DataView, one: number, other: number): boolean {
  const word = view.getFloat64(one, true);
  return word === view.getFloat64(other, true) && word !== 0;
}

function placeOf(slot: number): number {
  return MAX_CHUNK * 2 + slot * MAX_KEPT;
}
