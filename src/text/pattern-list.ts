import {anchored, type Pattern} from './patterns.js';

/** The ASCII characters with which a matching line can start and end. Null stands for any. */
export interface Edges {
  readonly first: string | null;
  readonly last: string | null;
}

/** What the build makes of one item and its pattern. */
export interface ListedPattern<Item> extends Edges {
  readonly item: Item;
  readonly pattern: Pattern;
}

export interface Matched<Item> {
  readonly item: Item;
  readonly groups: Readonly<Record<string, string | undefined>>;
}

interface Entry<Item> extends ListedPattern<Item> {
  atStart: RegExp | undefined;
}

const BEYOND_ASCII = 0x80;

/**
 * A short list of patterns that nearly every line is tried against. A pattern is compiled and run only for a line whose
 * first and last characters suit it. A long list needs a `Sieve`, which reads the whole line.
 */
export class PatternList<Item> {
  readonly #entries: readonly Entry<Item>[];
  readonly #byFirstCode = new Array<readonly Entry<Item>[] | undefined>(BEYOND_ASCII + 1);

  constructor(listed: readonly ListedPattern<Item>[]) {
    this.#entries = listed.map(({item, pattern, first, last}) => ({item, pattern, first, last, atStart: undefined}));
  }

  /** The first item whose pattern matches at the start of the text. An empty text matches none. */
  find(text: string): Matched<Item> | undefined {
    if (text === '') return undefined;
    const code = Math.min(text.charCodeAt(0), BEYOND_ASCII);
    const entries = (this.#byFirstCode[code] ??= this.#entries.filter(({first}) => admits(first, code)));
    for (const entry of entries) {
      if (!admits(entry.last, text.charCodeAt(text.length - 1))) continue;
      const match = (entry.atStart ??= anchored(entry.pattern)).exec(text);
      if (match) return {item: entry.item, groups: match.groups ?? {}};
    }
    return undefined;
  }
}

function admits(characters: string | null, code: number): boolean {
  return characters === null || code >= BEYOND_ASCII || characters.includes(String.fromCharCode(code));
}
