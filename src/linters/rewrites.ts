import {stampOf} from '../workspace/stamp.js';

/** Tells what fixers have written from what anything else has, such as an editor that saves during the run. */
export class Rewrites {
  /** By absolute path, the stamp that each file had when it was last looked at. */
  readonly #stamps: Map<string, string>;
  readonly #byFixers = new Set<string>();
  readonly #byOthers = new Set<string>();

  /** Takes every file that a fixer will work on. */
  constructor(files: readonly string[]) {
    this.#stamps = new Map(files.map(file => [file, stampOf(file).id]));
  }

  /** Runs a fixer, and counts what changes in its files meanwhile as its work. */
  async during<Result>(files: readonly string[], fix: () => Promise<Result>): Promise<Result> {
    this.#look(files, this.#byOthers);
    const result = await fix();
    this.#look(files, this.#byFixers);
    return result;
  }

  /** The files that fixers have rewritten, and those of them that still exist and that nothing else has written. */
  settle(): {rewritten: string[]; byFixersAlone: string[]} {
    const rewritten = [...this.#byFixers].sort();
    this.#look(rewritten, this.#byOthers);
    return {
      rewritten,
      byFixersAlone: rewritten.filter(file => !this.#byOthers.has(file) && this.#stamps.get(file) !== ''),
    };
  }

  #look(files: readonly string[], changed: Set<string>): void {
    for (const file of files) {
      const {id} = stampOf(file);
      if (id !== this.#stamps.get(file)) changed.add(file);
      this.#stamps.set(file, id);
    }
  }
}
