import {LintpipeError} from '../model/errors.js';
import {AtomicFile} from '../workspace/atomic-file.js';
import {
  type Baseline,
  type BaselineEntry,
  formatBaseline,
  formatEntries,
  hasConflict,
  parseBaseline,
  readBaselineText,
} from './file.js';
import {groupBy} from './group.js';
import {withLock} from './lock.js';

export interface PendingWrite {
  commit(): void;
  discard(): void;
}

/** A baseline file that this run will replace, and that another run may replace first. */
export class BaselineStore {
  readonly baseline: Baseline;
  readonly #file: string;
  readonly #text: string;
  #output: AtomicFile;

  static async open(file: string, mode: 'update' | 'prune'): Promise<BaselineStore> {
    const text = readBaselineText(file, {mayBeNew: mode === 'update'});
    if (mode === 'prune' && hasConflict(text)) {
      return new BaselineStore(file, text, (await import('./conflict.js')).joinSides(text, file));
    }
    return new BaselineStore(
      file,
      text,
      mode === 'update' && text.trim() === '' ? new Map() : parseBaseline(text, file),
    );
  }

  private constructor(file: string, text: string, baseline: Baseline) {
    this.#file = file;
    this.#text = text;
    this.baseline = baseline;
    this.#output = new AtomicFile(file);
  }

  /**
   * Writes beside the file and tries the lock, so that a full disk or another run shows before any report is in place.
   */
  prepare(next: Baseline): PendingWrite {
    this.#write(next);
    let latest = this.#text;
    const takeInOtherRuns = () => {
      const text = readBaselineText(this.#file, {mayBeNew: true});
      if (text === latest) return;
      const merged = this.#merge(next, text.trim() === '' ? new Map() : parseBaseline(text, this.#file));
      this.#output.discard();
      this.#output = new AtomicFile(this.#file);
      this.#write(merged);
      latest = text;
    };
    try {
      withLock(this.#file, takeInOtherRuns);
    } catch (error) {
      this.#output.discard();
      throw error;
    }
    return {
      commit: () =>
        withLock(this.#file, () => {
          takeInOtherRuns();
          this.#output.commit();
        }),
      discard: () => this.#output.discard(),
    };
  }

  #write(baseline: Baseline): void {
    try {
      this.#output.write(formatBaseline(baseline));
      this.#output.close();
    } catch (error) {
      this.#output.discard();
      throw error;
    }
  }

  /** Keeps the work of both runs, unless they disagree on one linter's entries in one file. */
  #merge(ours: Baseline, theirs: Baseline): Baseline {
    return new Map(
      [...new Set([...ours.keys(), ...theirs.keys()])].map(name => {
        const sides = [this.baseline, ours, theirs].map(side => groupBy(side.get(name) ?? [], ownerOf));
        const owners = new Set(sides.flatMap(side => [...side.keys()]));
        return [
          name,
          [...owners].flatMap(owner => {
            const [base = [], our = [], their = []] = sides.map(side => side.get(owner));
            if (areEqual(our, base)) return their;
            if (areEqual(their, base) || areEqual(their, our)) return our;
            const problem = `another run has just changed the entries of ${name || 'the project'} in ${this.#file}`;
            throw new LintpipeError('output', `${problem}, so this one has left the baseline alone. Run it again.`);
          }),
        ];
      }),
    );
  }
}

function ownerOf({linter, tool}: BaselineEntry): string {
  return JSON.stringify([linter, tool]);
}

function areEqual(a: readonly BaselineEntry[], b: readonly BaselineEntry[]): boolean {
  return formatEntries(a).join() === formatEntries(b).join();
}
