import {type Near, OWN_WORDS, WORD_VALUES} from './hashes.js';
import {type Place, placeOf, placeOfLine} from './likeness.js';
import type {Outline} from './outline.js';

/** How many spots of the source are looked at for one recorded line, which keeps a repetitive file linear. */
const MAX_SPOTS = 60;
const MAX_WRAPPED_LINES = 12;

/**
 * Finds what has become of a recorded line. It looks at the whole source and not only at flagged lines, so that a
 * line that was fixed keeps its entry from excusing a similar new line.
 */
export class Locator {
  readonly #outline: Outline;
  /** Where each run of three words starts. */
  readonly #runs = new Map<number, number[]>();

  constructor(outline: Outline) {
    this.#outline = outline;
    for (let index = 0; index + 2 < outline.words.length; index++) {
      const key = runAt(outline.words, index);
      const starts = this.#runs.get(key);
      if (starts) starts.push(index);
      else this.#runs.set(key, [index]);
    }
  }

  /**
   * Where the line now is, edited or reformatted: nowhere, in one place, or in several that are word for word alike.
   * `lines` are worth a look in any case, and `isTaken` rules out those that are known to be another's.
   */
  find(near: Near, lines: readonly number[] = [], isTaken?: (line: number) => boolean): Place[] {
    const outline = this.#outline;
    const starts = this.#likelyStarts(near);
    const places = [
      ...starts.map(start => placeOf(near, outline, start, start + near.own.length)).filter(({own}) => own === 1),
      ...[...new Set([...lines, ...this.#linesAt(near, starts)])].flatMap(line => this.#placesFrom(near, line)),
    ].filter(({start}) => !isTaken?.(outline.lineOf(start)));
    const top = places.reduce((most, {score}) => Math.max(most, score), 0);
    const best = places.filter(({score}) => score === top);
    if (new Set(best.map(place => this.#wordsOf(place))).size !== 1) return [];

    const rivals = [...places, ...starts.map(start => placeOf(near, outline, start, start))];
    const bestAround = rivals.reduce((most, {around}) => Math.max(most, around), 0);
    const holds = (place: Place) => {
      return isConvincing(place, near) && !isOutdone(place, bestAround) && !isPastNeighbour(place, near, outline.words);
    };
    // The old words alone outscore a line that has only gained some, but the whole line has the old surroundings.
    return best.filter(place =>
      places.some(other => other.start <= place.start && other.end >= place.end && holds(other)),
    );
  }

  /** Whether the line was edited where it stood, so that a line with its old text and worse surroundings is another. */
  wasEditedInPlace(near: Near, other: Place, isRecorded: (line: number) => boolean): boolean {
    return this.#linesAt(near, this.#likelyStarts(near)).some(line => {
      const place = placeOfLine(near, this.#outline, line);
      const isCloser = place.own === 1 ? place.around > other.around : place.around >= other.around + 0.4;
      const isEdit = place.own > 0.25 && place.around >= (place.own === 1 ? 1 : 1.7);
      return isCloser && isEdit && !isRecorded(line);
    });
  }

  /**
   * Whether a line with its old text is in another function, with other surroundings or away from its old neighbours.
   */
  wasDeleted(near: Near, other: Place): boolean {
    if (other.sameScope || !this.#outline.hasBlocks) return false;
    if (other.around < 0.5) return true;
    return this.#likelyStarts(near)
      .flatMap(start => [start, start + near.own.length])
      .some(start => {
        const {around} = placeOf(near, this.#outline, start, start);
        return around >= Math.max(1.7, other.around + 0.4);
      });
  }

  /** Where the line would start, going by the rarest runs of words that its record and the source share. */
  #likelyStarts({before, own, after}: Near): number[] {
    const words = [...before, ...own, ...after];
    const runs = words.slice(2).map((_, index) => ({
      shift: before.length - index,
      found: this.#runs.get(runAt(words, index)) ?? [],
    }));
    const starts = new Set<number>();
    for (const {shift, found} of runs.sort((a, b) => a.found.length - b.found.length)) {
      if (starts.size > 0 && starts.size + found.length > MAX_SPOTS) break;
      for (const index of found.slice(0, MAX_SPOTS)) starts.add(index + shift);
    }
    return [...starts].filter(start => start > 0 && start < this.#outline.words.length + own.length);
  }

  #linesAt({own}: Near, starts: readonly number[]): number[] {
    return starts.flatMap(start => [start, start + own.length - 1].map(word => this.#outline.lineOf(word)));
  }

  /** The line, and the line with those that it may have been wrapped into. */
  #placesFrom(near: Near, line: number): Place[] {
    const outline = this.#outline;
    const places = [placeOfLine(near, outline, line)];
    const start = outline.startOf(line);
    const longest = near.own.length === OWN_WORDS ? Infinity : near.own.length * 1.5;
    for (let next = line + 1; next < line + MAX_WRAPPED_LINES && next < outline.lineCount; next++) {
      const end = outline.startOf(next + 1);
      const isIndented = outline.indentOf(next) > outline.indentOf(line);
      if (end - start > longest || !isIndented) break;
      const place = placeOf(near, outline, start, end, line);
      if (place.own >= 0.75) places.push(place);
    }
    return places;
  }

  #wordsOf({start, end}: Place): string {
    return this.#outline.words.subarray(start, Math.min(end, start + OWN_WORDS)).join();
  }
}

/** The more of the line has changed, the more of what is around it must be as it was. */
function isConvincing({own, around, sameScope}: Place, near: Near): boolean {
  if (near.own.length === 0) return own === 1 && around >= 1.7;
  if (own === 1) return around >= (sameScope ? 0.75 : 1);
  if (own >= 0.75) return around >= (sameScope ? 0.75 : 1.4);
  if (own >= 0.5) return around >= (sameScope ? 1 : 1.6);
  return own > 0.25 && around >= (sameScope ? 1.5 : 1.8);
}

/** Where its surroundings are clearly elsewhere, the recorded line has been deleted or rewritten there. */
function isOutdone({own, around}: Place, best: number): boolean {
  return own === 1 ? best === 2 && around < 1.5 : best >= 1.5 && best >= around + 0.2;
}

/**
 * Whether the recorded line's two neighbours now meet, on one side of the place.
 * A short one barely changes its score.
 */
function isPastNeighbour({start, end, own, around}: Place, {before, after}: Near, words: Uint16Array): boolean {
  if (own === 1 || around === 2) return false;
  const isAt = (index: number, wanted: readonly number[]) => wanted.every((word, step) => words[index + step] === word);
  return [1, 2, 3].some(length => {
    const above = [...before.subarray(-3), ...after.subarray(0, length)];
    const below = [...before.subarray(-length), ...after.subarray(0, 3)];
    return isAt(start - above.length, above) || isAt(end, below);
  });
}

/** Kept within 30 bits, which V8 stores without a box. A clash only adds a spot to look at. */
function runAt(words: ArrayLike<number>, index: number): number {
  const pair = (words[index] ?? 0) * WORD_VALUES + (words[index + 1] ?? 0);
  return (pair << 6) ^ (words[index + 2] ?? 0);
}
