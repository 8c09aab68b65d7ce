import {LintpipeError} from './errors.js';

const MIB = 1024 * 1024;

export const MAX_LINE = 16 * MIB;
export const MAX_RECORD = 256 * MIB;
export const MAX_NESTING = 256;

/** How many issues wait in memory for something later in the input: the rest of their file, or their rules. */
export const MAX_HELD = 20_000;

const LIMITS = {
  line: `a line is longer than the limit of ${MAX_LINE / MIB} MiB`,
  record: `one record is larger than the limit of ${MAX_RECORD / MIB} MiB`,
  nesting: `the nesting is deeper than the limit of ${MAX_NESTING} levels`,
};

export function overLimit(limit: keyof typeof LIMITS): LintpipeError {
  return new LintpipeError(
    'input',
    `${LIMITS[limit]}. Check that this is a linter's report, or exclude the file that causes it from linting.`,
  );
}
