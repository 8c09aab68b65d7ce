import type {LineEnds} from '../model/tool.js';
import {withoutBom} from '../text/source-lines.js';
import {CONTEXT_WORDS, encodeWords, OWN_WORDS, toHex} from './hashes.js';
import {scan} from './scan.js';
import {findScopes} from './scopes.js';

/**
 * A source as a baseline sees it: a hash of each line, and its words without all that a formatter changes, which is
 * spacing, line breaks, punctuation and case. Lines count from 0. Stored baselines hold all this, so it cannot change.
 */
export class Outline {
  /** Without them, indents say nothing of what encloses a line. */
  readonly hasBlocks: boolean;
  readonly words: Uint16Array;
  readonly #hashes: readonly number[];
  readonly #starts: readonly number[];
  readonly #offsets: readonly number[];
  readonly #indents: readonly number[];
  readonly #scopes: readonly number[];
  readonly #encoded: string;
  #distinctWords: ReadonlySet<number> | undefined;

  constructor(text: string, lineEnds: LineEnds = 'cr') {
    this.hasBlocks = /(?:[{:]|\bdo)\r?\n/.test(text);
    const lines = scan(text, lineEnds);
    this.words = lines.words;
    this.#hashes = lines.hashes;
    this.#starts = lines.starts;
    this.#offsets = lines.offsets;
    this.#indents = lines.indents;
    this.#scopes = findScopes(lines, text);
    this.#encoded = encodeWords(lines.words);
  }

  get lineCount(): number {
    return this.#hashes.length;
  }

  hashOf(line: number): string | undefined {
    const hash = this.#hashes[line];
    return hash === undefined ? undefined : toHex(hash);
  }

  hasWord(word: number): boolean {
    return (this.#distinctWords ??= new Set(this.words)).has(word);
  }

  allHashes(): Set<string> {
    return new Set(this.#hashes.map(toHex));
  }

  /** The index of the line's first word, which is where the line before it ends. */
  startOf(line: number): number {
    return this.#starts[line] ?? this.words.length - 1;
  }

  /** Takes the text that it was made from, which is too large to keep. */
  textOf(line: number, text: string): string {
    return withoutBom(text.slice(this.#offsets[line], this.#offsets[line + 1]));
  }

  /** The line that holds a word. */
  lineOf(word: number): number {
    let low = 0;
    for (let high = this.lineCount - 1; low < high;) {
      const middle = (low + high + 1) >>> 1;
      if (this.startOf(middle) <= word) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The lines that hold some words. If they are wrapped, that includes the closing lines after them, such as `);`. */
  linesOf({start, end}: {readonly start: number; readonly end: number}): number[] {
    const isEmpty = start === end;
    const lastWorded = this.lineOf(end - 1);
    const first = isEmpty ? lastWorded + 1 : this.lineOf(start);
    const lines = [];
    for (let line = first; line <= lastWorded; line++) lines.push(line);
    if (lines.length === 1) return lines;
    for (let line = lastWorded + 1; line < this.lineCount && this.startOf(line + 1) === end; line++) lines.push(line);
    return lines.length > 0 ? lines : [lastWorded];
  }

  indentOf(line: number): number {
    return this.#indents[line] ?? 0;
  }

  /** A hash of the names of what encloses it, such as its function and its class. */
  scopeOf(line: number): number {
    return this.#scopes[line] ?? 0;
  }

  /** The words before the line, its own, those after it, and its scope. */
  nearOf(line: number): string {
    const start = this.startOf(line);
    const end = this.startOf(line + 1);
    const before = this.#slice(Math.max(0, start - CONTEXT_WORDS), start);
    const own = this.#slice(start, Math.min(end, start + OWN_WORDS));
    return `${before} ${own} ${this.#slice(end, end + CONTEXT_WORDS)} ${this.scopeOf(line)}`;
  }

  #slice(start: number, end: number): string {
    return this.#encoded.slice(start * 2, end * 2);
  }
}
