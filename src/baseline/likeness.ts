import {CONTEXT_WORDS, type Near, OWN_WORDS} from './hashes.js';
import type {Outline} from './outline.js';

/** The words next to a line say more of its place than those further off, which survive a shift by a line. */
const NEAREST_WORDS = 3;

/** Some words of today's source, and how like a recorded line they are. Each likeness runs from 0 to 1. */
export interface Place {
  readonly start: number;
  readonly end: number;
  readonly own: number;
  /** The sum for the words before and after them. */
  readonly around: number;
  readonly keepsOneSide: boolean;
  readonly sameScope: boolean;
  readonly score: number;
}

export function placeOfLine(near: Near, outline: Outline, line: number): Place {
  const place = placeOf(near, outline, outline.startOf(line), outline.startOf(line + 1), line);
  // The one line between its old neighbours beats a line elsewhere that is more like it.
  return place.around === 2 && place.own > 0.25 ? {...place, score: place.score + 1} : place;
}

export function placeOf(near: Near, outline: Outline, start: number, end: number, line = outline.lineOf(start)): Place {
  const {words} = outline;
  const wordsBefore = words.subarray(Math.max(0, start - CONTEXT_WORDS), start);
  const wordsAfter = words.subarray(end, end + CONTEXT_WORDS);
  const own = likeness(near.own, words.subarray(start, Math.min(end, start + OWN_WORDS)));
  const nearestBefore = likeness(near.before.subarray(-NEAREST_WORDS), wordsBefore.subarray(-NEAREST_WORDS));
  const nearestAfter = likeness(near.after.subarray(0, NEAREST_WORDS), wordsAfter.subarray(0, NEAREST_WORDS));
  const before = (likeness(near.before, wordsBefore) + nearestBefore) / 2;
  const after = (likeness(near.after, wordsAfter) + nearestAfter) / 2;
  const around = before + after;
  const sameScope = near.scope === outline.scopeOf(line);
  const score = 3 * own + around + (sameScope ? 0.3 : 0);
  return {start, end, own, around, keepsOneSide: before === 1 || after === 1, sameScope, score};
}

/** The share of two lists of words that is in their longest common subsequence. The first has at most 31. */
export function likeness(recorded: Uint16Array, current: Uint16Array): number {
  if (recorded.length + current.length === 0) return 1;
  // The bit-parallel form takes one step for each current word: a cleared bit is a recorded word that has been paired.
  let unpaired = -1;
  for (const word of current) {
    const pairable = unpaired & bitsOf(word, recorded);
    unpaired = (unpaired + pairable) | (unpaired - pairable);
  }
  let common = 0;
  for (let index = 0; index < recorded.length; index++) common += (~unpaired >>> index) & 1;
  return (2 * common) / (recorded.length + current.length);
}

/** One bit for each index at which the word stands. */
function bitsOf(word: number, words: Uint16Array): number {
  let bits = 0;
  for (let index = 0; index < words.length; index++) if (words[index] === word) bits |= 1 << index;
  return bits;
}
