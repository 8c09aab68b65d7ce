// Stored baselines hold what these give, so none of it can change.

export const OFFSET_BASIS = 0x811c9dc5 | 0;
const PRIME = 0x01000193;

/** How many words are kept on each side of a line, and of the line itself. */
export const CONTEXT_WORDS = 8;
export const OWN_WORDS = 31;
/** Stands for the start and the end of the file. No word has it. */
export const FILE_EDGE = 0;
export const WORD_VALUES = 4096;

const HEX = Array.from({length: 256}, (_, byte) => byte.toString(16).padStart(2, '0'));
const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const TOKEN = /[\p{L}\p{N}_$]+|[=!<>&|+]+|\S/gu;

/** What an entry's `near` says of its line. */
export interface Near {
  readonly before: Uint16Array;
  readonly own: Uint16Array;
  readonly after: Uint16Array;
  readonly scope: number;
}

/** One step of 32-bit FNV-1a. */
export function mix(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, PRIME);
}

export function hashText(text: string): number {
  let hash = OFFSET_BASIS;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

/** To 12 bits, and never `FILE_EDGE`. */
export function fold(hash: number): number {
  return (hash ^ (hash >>> 12) ^ (hash >>> 24)) & (WORD_VALUES - 1) || 1;
}

/** Through a table: `toString(16)` is slow above 31 bits. */
export function toHex(hash: number): string {
  const byte = (shift: number) => HEX[(hash >>> shift) & 255] ?? '';
  return byte(24) + byte(16) + byte(8) + byte(0);
}

/** Two digits of base64url a word. */
export function encodeWords(words: ArrayLike<number>): string {
  const bytes = Buffer.allocUnsafe(words.length * 2);
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? 0;
    bytes[index * 2] = DIGITS.charCodeAt(word >> 6);
    bytes[index * 2 + 1] = DIGITS.charCodeAt(word & 63);
  }
  return bytes.toString('latin1');
}

export function decodeNear(near: string): Near {
  const [before = '', own = '', after = '', scope] = near.split(' ');
  return {before: decodeWords(before), own: decodeWords(own), after: decodeWords(after), scope: Number(scope)};
}

/** The hash of the word, operator or sign at an offset of a line. Past the last of them, that of how the line ends. */
export function tokenAt(line: string, offset: number): string {
  // A minified line can hold thousands of issues.
  const start = Math.max(0, offset - 100);
  const tokens = [...line.slice(start, offset + 100).matchAll(TOKEN)];
  const token = tokens.find(({index, 0: text}) => start + index + text.length > offset);
  return hashToken(token?.[0] ?? endOf(line));
}

export function tokensOf(line: string): Set<string> {
  return new Set([...(line.match(TOKEN) ?? []), endOf(line)].map(hashToken));
}

function endOf(line: string): string {
  return `${line.trimEnd().slice(-1).replace(/\w/, '')}\n`;
}

function hashToken(text: string): string {
  return encodeWords([fold(hashText(text))]);
}

function decodeWords(text: string): Uint16Array {
  const words = new Uint16Array(Math.min(text.length >> 1, OWN_WORDS));
  for (let index = 0; index < words.length; index++) {
    words[index] = DIGITS.indexOf(text.charAt(index * 2)) * 64 + DIGITS.indexOf(text.charAt(index * 2 + 1));
  }
  return words;
}
