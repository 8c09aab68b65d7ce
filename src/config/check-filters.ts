import {LintpipeError} from '../model/errors.js';
import type {Options} from '../model/options.js';

/** Refuses settings of the baseline and the diff that do not go together. */
export function checkFilters({baseline, updateBaseline, since, diff}: Options): void {
  if (updateBaseline && baseline === undefined) {
    throw new LintpipeError('usage', '--update-baseline needs a file to write. Add --baseline <file>.');
  }
  if (since !== undefined && diff !== undefined) {
    throw new LintpipeError('usage', '--since and --diff both say what has changed. Give one of them.');
  }
}
