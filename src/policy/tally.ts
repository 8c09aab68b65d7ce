import type {Issue} from '../model/issue.js';
import type {Summary} from '../model/summary.js';
import {SeverityCounts} from '../model/severity-counts.js';

/** Counts the issues that the reporters get. */
export class Tally {
  readonly #identify: (file: string) => string;
  readonly #bySeverity = new SeverityCounts();
  readonly #files = new Set<string>();
  #lastFile: string | undefined;
  #fixable = 0;

  /** `identify` gives the same for every spelling of one file. */
  constructor(identify: (file: string) => string) {
    this.#identify = identify;
  }

  add({severity, file, fix}: Issue): void {
    this.#bySeverity.add(severity);
    if (fix) this.#fixable++;
    if (file === undefined || file === this.#lastFile) return;
    this.#lastFile = file;
    this.#files.add(this.#identify(file));
  }

  get counts(): Omit<Summary, 'hidden' | 'fixed' | 'passed' | 'reasons' | 'incomplete'> {
    const {errors, warnings, infos} = this.#bySeverity;
    return {total: errors + warnings + infos, errors, warnings, infos, files: this.#files.size, fixable: this.#fixable};
  }
}
