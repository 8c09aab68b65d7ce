// Watchers that share one stream without labels. Their cycles look alike, so only the files tell whose a cycle is.
import {stampOf} from '../workspace/stamp.js';
import {toWatchLine} from './banners.js';
import type {Cycle} from './cycle.js';

const FLAGGED_FILE = /^(\S.*?)(?:\(\d+,\d+\):|:\d+:\d+[: ])/;

/** The failing cycles that a later one has not been shown to replace. */
export class StandingCycles {
  /** Each with the files that it flags, and their stamps at its end. */
  readonly #stamps = new Map<Cycle, Map<string, string>>();

  get all(): Cycle[] {
    return [...this.#stamps.keys()];
  }

  /** Takes a cycle that has just ended. It replaces one that flags the same file, or else one that is out of date. */
  add(cycle: Cycle): void {
    const files = flaggedFiles(cycle);
    const earlier = [...this.#stamps];
    const [replaced] =
      earlier.find(([, stamps]) => files.some(file => stamps.has(file))) ??
      earlier.find(([, stamps]) => areAllEdited(stamps)) ??
      [];
    if (replaced) this.#stamps.delete(replaced);
    const hasFailed = files.length > 0 || Number(cycle.end?.said.errors ?? 0) > 0;
    if (hasFailed) this.#stamps.set(cycle, new Map(files.map(file => [file, stampOf(file).id])));
  }
}

export function flaggedFiles({lines}: Pick<Cycle, 'lines'>): string[] {
  return lines.flatMap(({bytes}) => FLAGGED_FILE.exec(toWatchLine(bytes.toString('utf8', 0, 1024)).text)?.[1] ?? []);
}

/** The watcher of an edited file compiles again, and tells anew of any error that is left. */
function areAllEdited(stamps: ReadonlyMap<string, string>): boolean {
  return stamps.size > 0 && [...stamps].every(([file, stamp]) => stampOf(file).id !== stamp);
}
