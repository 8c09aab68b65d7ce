import type {Faults} from './faults.js';
import type {BaselineEntry} from './file.js';
import {groupBy} from './group.js';
import {decodeNear} from './hashes.js';
import {type Known, wasSeen} from './known-file.js';
import {type Place, placeOfLine} from './likeness.js';
import {Locator} from './locator.js';
import type {Outline} from './outline.js';
import {type KeyOf, type KeyOfIssue, openGroups, pairInOrder, serve} from './pairing.js';
import type {Seen} from './seen.js';

// These keep a generated or minified file linear. Past them, an issue is paired in order, or else shown.
const MAX_PAIRS = 100_000;
const MAX_FLAGGED_LINES = 50;

/** Pairs the issues of one file with its entries, from the surest evidence to the weakest. */
export class Matcher {
  readonly #known: readonly Known[];
  readonly #faults: Faults;
  readonly #locators = new Map<Outline, Locator>();
  #seen: readonly Seen[] = [];
  #hashes: Set<string | undefined> | undefined;
  #ownEntries: Set<string> | undefined;

  constructor(known: readonly Known[], faults: Faults) {
    this.#known = known;
    this.#faults = faults;
  }

  /** Sets `match` on each issue that is known. */
  match(seen: readonly Seen[]): void {
    // git has the last word on which of two identical lines is the old one, or the diff would hide the other.
    this.#seen = seen.filter(({isInDiff}) => isInDiff === false);
    this.#byNear();
    this.#byLine(() => true);
    this.#inOrder(this.#lineKey);
    this.#byCount();

    this.#seen = seen;
    this.#byNear();
    this.#byLine(({around}) => around >= 1.5);
    this.#byWords();
    this.#byLocation();
    this.#byLine(() => true);
    this.#inOrder(this.#lineKey, (issue, known) => this.#fits(issue, known) && !this.#isElsewhere(issue, known));
    this.#byCount();
    this.#byOtherReading();
  }

  /** The same line among the same words. */
  #byNear(): void {
    const {wordingOf} = this.#faults;
    this.#inOrder(({hash, near, message}) => hash && `${hash}${near ?? ''}\0${wordingOf(message).exact}`);
    this.#inOrder(({hash, near, message}) => hash && `${hash}${near ?? ''}\0${wordingOf(message).loose}`);
  }

  /** The same words among the same words, with other punctuation. */
  #byWords(): void {
    const keyOf: KeyOf = ({hash, near, message}) => hash && near && `${near}\0${this.#faults.wordingOf(message).loose}`;
    this.#inOrder(keyOf, this.#fitsClosely);
  }

  /** The same line anywhere. Of identical lines, those that have kept most of their surroundings come first. */
  #byLine(isGoodEnough: (place: Place) => boolean): void {
    for (const [issues, entries] of openGroups(this.#seen, this.#known, this.#lineKey)) {
      if (issues.length * entries.length > MAX_PAIRS) continue;
      const pairs = entries.flatMap(known => {
        if (known.entry.near === undefined) return [];
        const near = decodeNear(known.entry.near);
        return issues.flatMap(issue => {
          const place = issue.outline && placeOfLine(near, issue.outline, issue.line);
          return place && isGoodEnough(place) ? {issue, known, score: place.score} : [];
        });
      });
      for (const {issue, known} of pairs.sort((a, b) => b.score - a.score)) {
        if (isOpen(issue, known) && this.#fits(issue, known) && !this.#isElsewhere(issue, known)) issue.take(known);
      }
    }
  }

  /** The line that the recorded one has become, by an edit or a formatter. */
  #byLocation(): void {
    const keyOf: KeyOf = ({hash, near, message}) => hash && near && this.#faults.wordingOf(message).loose;
    const groups = openGroups(this.#seen, this.#known, keyOf);
    const seenLines = new Set(
      groups.length === 0 ? [] : this.#known.filter(wasSeen).map(({entry}) => this.#lineKey(entry)),
    );
    for (const [issues, entries] of groups) {
      for (const [outline, ofSource] of groupBy(issues, issue => issue.outline)) {
        const byLine = groupBy(ofSource, ({line}) => line);
        const flagged = byLine.size > MAX_FLAGGED_LINES ? [] : [...byLine.keys()];
        const found = entries.flatMap(known => {
          // An untouched twin of the line would outdo the line itself.
          const hasTwin = seenLines.has(this.#lineKey(known.entry));
          const isTaken = (line: number) => hasTwin && outline.hashOf(line) === known.entry.hash && !byLine.has(line);
          const places = this.#locatorOf(outline).find(decodeNear(known.entry.near ?? ''), flagged, isTaken);
          return places.map(place => ({known, place}));
        });
        for (const {known, place} of found.sort(
          (a, b) => b.place.score - a.place.score || a.place.start - b.place.start,
        )) {
          for (const line of outline.linesOf(place)) serve(known, byLine.get(line) ?? [], this.#fitsClosely);
        }
      }
    }
  }

  /** Where one side has no line to go by, issues are counted, and a message's figures are all that tells them apart. */
  #byCount(): void {
    const {wordingOf} = this.#faults;
    for (const form of ['exact', 'gist'] as const) {
      const keyOf: KeyOf = ({message}) => wordingOf(message)[form];
      const ifNoLine: KeyOf = entry => (entry.hash === undefined ? keyOf(entry) : undefined);
      this.#inOrder(ifNoLine, undefined, ({entry}) => keyOf(entry));
      this.#inOrder(keyOf, undefined, ({entry}) => ifNoLine(entry));
    }
  }

  #byOtherReading(): void {
    const fits = (issue: Seen, known: Known) =>
      this.#faults.isOtherReading(issue.entry, known.entry, issue.finding.issue) &&
      this.#mayUse(issue, known) &&
      !this.#isElsewhere(issue, known);
    this.#inOrder(({hash}) => hash, fits);
    this.#inOrder(
      ({hash}) => hash ?? '',
      fits,
      () => '',
    );
    this.#inOrder(
      ({hash, near}) => (near === undefined ? hash : undefined),
      fits,
      ({formerHash}) => formerHash,
    );
  }

  #inOrder(keyOf: KeyOf, fits = this.#fits, keyOfIssue?: KeyOfIssue): void {
    for (const [issues, entries] of openGroups(this.#seen, this.#known, keyOf, keyOfIssue))
      pairInOrder(issues, entries, fits);
  }

  readonly #lineKey: KeyOf = ({hash, message}) => hash && `${hash}${this.#faults.wordingOf(message).loose}`;

  readonly #fits = (issue: Seen, known: Known): boolean => {
    return this.#faults.areSame(issue.entry, known.entry) && this.#mayUse(issue, known);
  };

  /** For a line that has changed, where another tool's entry is too little to go on. */
  readonly #fitsClosely = (issue: Seen, known: Known): boolean => {
    return this.#faults.maybeSameTool(issue.entry, known.entry) && this.#faults.areSame(issue.entry, known.entry);
  };

  /** Formats misname a tool, so any tool's entry may serve. But one with an entry of its own gets no second. */
  #mayUse({entry: issue}: Seen, {entry}: Known): boolean {
    if (this.#faults.maybeSameTool(issue, entry)) return true;
    const keyOf = (one: BaselineEntry) =>
      [one.tool, one.rule, this.#lineKey({...one, hash: one.hash ?? '-'})].join('\0');
    this.#ownEntries ??= new Set(this.#known.map(known => keyOf(known.entry)));
    return !this.#ownEntries.has(keyOf(issue));
  }

  /** Whether the recorded line was changed or deleted where it stood, so that this one only looks as it did. */
  #isElsewhere(issue: Seen, {entry}: Known): boolean {
    const {outline, isInDiff} = issue;
    if (!outline || isInDiff === false || entry.near === undefined || entry.hash === undefined) return false;
    const near = decodeNear(entry.near);
    const place = placeOfLine(near, outline, issue.line);
    if (place.keepsOneSide) return false;
    if (this.#locatorOf(outline).wasDeleted(near, place)) return true;
    const hashes = (this.#hashes ??= new Set(this.#known.map(known => known.entry.hash)));
    return this.#locatorOf(outline).wasEditedInPlace(near, place, line => hashes.has(outline.hashOf(line)));
  }

  #locatorOf(outline: Outline): Locator {
    const locator = this.#locators.get(outline) ?? new Locator(outline);
    this.#locators.set(outline, locator);
    return locator;
  }
}

function isOpen(issue: Seen, known: Known): boolean {
  return !issue.match && known.left > 0;
}
