import type {Finding} from '../model/finding.js';
import type {Options} from '../model/options.js';
import {SeverityCounts} from './severity-counts.js';

/** Decides whether the findings that are left after the stages fail the run. */
export class Verdict {
  readonly counts = new SeverityCounts();
  readonly #options: Options;
  #strict = 0;

  constructor(options: Options) {
    this.#options = options;
  }

  add({issue, strict}: Finding): void {
    this.counts.add(issue.severity);
    if (strict) this.#strict++;
  }

  /**
   * Why the run fails, or undefined if it passes.
   * `linterObjects` is set when a linter itself failed on findings that are left, and that would otherwise pass.
   */
  reason(linterObjects: boolean): string | undefined {
    const {failOn, maxWarnings} = this.#options;
    const {errors, warnings, infos} = this.counts;
    if (maxWarnings !== undefined && maxWarnings >= 0 && warnings > maxWarnings) {
      return `there are more warnings (${warnings}) than the ${maxWarnings} allowed`;
    }
    if (failOn === 'never') return undefined;
    if (errors > 0) return 'there are errors';
    if (failOn === 'warning' && warnings > 0) return 'warnings are set to fail';
    if (failOn === 'info' && warnings + infos > 0) return 'any issue is set to fail';
    if (failOn !== undefined || maxWarnings !== undefined) return undefined;
    return linterObjects || this.#strict > 0
      ? 'the linter fails on these findings (--fail-on error lets them pass)'
      : undefined;
  }
}
