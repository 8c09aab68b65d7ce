import {remember} from '../model/remember.js';
import type {BaselineEntry} from './file.js';
import {looseWording, wording} from './messages.js';

/** How many entries of one line are tried before an index is built, which keeps a minified file linear. */
const MAX_TRIED = 8;

/** An entry of the baseline, and what this run has made of it. */
export interface Known {
  readonly entry: BaselineEntry;
  /** How many of its issues have not been seen yet. */
  left: number;
  /** How many were seen, but stay as they are in an update: another linter reported them, or an ignore or a rule hid them. */
  kept: number;
  /** The entry before it that has the same hash. */
  readonly sibling: Known | undefined;
}

export interface Wordings {
  readonly exact: (message: string) => string;
  readonly loose: (message: string) => string;
}

export function createWordings(): Wordings {
  return {exact: remember(wording), loose: remember(looseWording)};
}

/**
 * The baseline's entries for one file. An issue matches on its message, and on its rule and its line's hash where both
 * sides have them, since a format may name no rule and a source may be unreadable. Each look-up takes constant time.
 */
export class KnownFile {
  readonly known: readonly Known[];
  readonly #wordings: Wordings;
  readonly #byHash = new Map<string | undefined, Known>();
  /** One for each pair of what an issue can lack: its hash, its rule. */
  readonly #indexes: (Map<string, Known[]> | undefined)[] = [];
  #tools: readonly (string | undefined)[] | undefined;

  constructor(entries: readonly BaselineEntry[], wordings: Wordings) {
    this.#wordings = wordings;
    this.known = entries.map(entry => {
      const known = {entry, left: entry.count ?? 1, kept: 0, sibling: this.#byHash.get(entry.hash)};
      this.#byHash.set(entry.hash, known);
      return known;
    });
  }

  /** Uses up one issue of the entry that fits best. */
  take(issue: BaselineEntry): Known | undefined {
    const known = this.#findSame(issue) ?? this.#findAlike(issue);
    if (known) known.left--;
    return known;
  }

  /** Equal for issues that the baseline cannot tell apart. With no line to go by, a message's figures are all that is left. */
  keyOf({tool = '', rule = '', message, hash}: BaselineEntry): string {
    return `${hash ?? ''}\0${tool}\0${rule}\0${hash === undefined ? this.#wordings.exact(message) : this.#wordings.loose(message)}`;
  }

  /** Nearly every issue is just as it was recorded, and this spares it the cost of a key. */
  #findSame({tool, rule, message, hash}: BaselineEntry): Known | undefined {
    for (let known = this.#byHash.get(hash), tried = 0; known && tried < MAX_TRIED; known = known.sibling, tried++) {
      if (known.left > 0 && known.entry.message === message && known.entry.rule === rule && known.entry.tool === tool) return known;
    }
    return undefined;
  }

  #findAlike(issue: BaselineEntry): Known | undefined {
    const {tool, rule, message, hash} = issue;
    const hashes = hash === undefined ? [hash] : [hash, undefined].filter(other => this.#byHash.has(other));
    if (hashes.length === 0 || this.known.length === 0) return undefined;
    const index = this.#index(hash !== undefined, rule !== undefined);
    this.#tools ??= [...new Set(this.known.map(({entry}) => entry.tool))];
    // Formats misname a linter, so any may match. But one that has an entry of its own gets no second allowance.
    const tools = tool !== undefined && index.has(this.keyOf(issue)) ? [tool, undefined] : this.#tools;

    for (const otherHash of hashes) {
      for (const otherRule of rule === undefined ? [rule] : [rule, undefined]) {
        for (const otherTool of tools) {
          const candidates = index.get(this.keyOf({tool: otherTool, rule: otherRule, message, hash: otherHash})) ?? [];
          while (candidates.at(-1)?.left === 0) candidates.pop();
          if (candidates.length > 0) return candidates.at(-1);
        }
      }
    }
    return undefined;
  }

  #index(byHash: boolean, byRule: boolean): Map<string, Known[]> {
    const slot = Number(byHash) * 2 + Number(byRule);
    let index = this.#indexes[slot];
    if (index) return index;
    index = this.#indexes[slot] = new Map();
    for (const known of this.known) {
      const {tool, rule, message, hash} = known.entry;
      const key = this.keyOf({tool, rule: byRule ? rule : undefined, message, hash: byHash ? hash : undefined});
      const candidates = index.get(key);
      if (candidates) candidates.push(known);
      else index.set(key, [known]);
    }
    return index;
  }
}
