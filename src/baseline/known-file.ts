import type {BaselineEntry} from './file.js';

/**
 * How many entries of one line are tried at once, which keeps a minified file linear.
 * The rest wait for the matcher.
 */
const MAX_TRIED = 16;

/** An entry of the baseline, and what this run has made of it. */
export interface Known {
  readonly entry: BaselineEntry;
  /** How many of its issues have not been seen yet. */
  left: number;
  /** The entry before it that has the same place. */
  sibling?: Known | undefined;
}

/** The baseline's entries for one file. */
export class KnownFile {
  /** From the root. */
  readonly name: string;
  readonly known: Known[];
  /** What the next baseline has for this run's issues, if one is to be written. */
  readonly recorded: BaselineEntry[] = [];
  #byPlace: Map<string | undefined, Known> | undefined;

  constructor(name: string, entries: readonly BaselineEntry[]) {
    this.name = name;
    this.known = entries.map(entry => ({entry, left: entry.count ?? 1, sibling: undefined}));
  }

  /** Nearly every issue is just as it was recorded, and this spares it the wait and the cost of the matcher. */
  findSame(issue: BaselineEntry): Known | undefined {
    const byPlace = (this.#byPlace ??= this.#index());
    const {hash, near} = issue;
    return findAmong(byPlace.get(hash && near), issue) ?? findAmong(byPlace.get(hash), issue);
  }

  /** Whether none of its entries has been seen. */
  get isUntouched(): boolean {
    return !this.known.some(wasSeen);
  }

  /** Takes over the entries of the file that it was before a rename. */
  inherit(former: KnownFile): void {
    for (const known of former.#giveUp()) this.known.push(known);
    this.#byPlace = undefined;
  }

  #giveUp(): Known[] {
    this.#byPlace = undefined;
    return this.known.splice(0);
  }

  #index(): Map<string | undefined, Known> {
    const byPlace = new Map<string | undefined, Known>();
    for (const known of this.known) {
      const {hash, near = hash} = known.entry;
      known.sibling = byPlace.get(hash && near);
      byPlace.set(hash && near, known);
    }
    return byPlace;
  }
}

export function wasSeen({entry: {count = 1}, left}: Known): boolean {
  return left < count;
}

function findAmong(first: Known | undefined, {linter, tool, rule, message, hash}: BaselineEntry): Known | undefined {
  for (let known = first, tried = 0; known && tried < MAX_TRIED; known = known.sibling, tried++) {
    const {entry} = known;
    const isSameFault = known.left > 0 && entry.message === message && entry.rule === rule && entry.hash === hash;
    if (isSameFault && entry.tool === tool && entry.linter === linter) return known;
  }
  return undefined;
}
