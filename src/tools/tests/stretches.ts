// The two ways in which test runners mark their output.
import type {TestFollower} from '../../model/test-output.js';

interface Bounds {
  /** Starts a run of the tests. One within another is printed by a test, and its verdict is not the runner's. */
  readonly header?: RegExp;
  readonly footer: RegExp;
  /** The footer, or a line before it, that means a failure. */
  readonly failure: RegExp;
}

/** A stretch that goes on to a footer. */
export function untilFooter({header, footer, failure}: Bounds): TestFollower {
  let isFirst = true;
  let nested = 0;
  let hasFailed = false;
  return line => {
    if (line === undefined) return 'inside';
    if (!isFirst && header?.test(line)) nested++;
    isFirst = false;
    if (nested > 0) {
      if (footer.test(line)) nested--;
      return 'inside';
    }
    hasFailed ||= failure.test(line);
    if (!footer.test(line)) return 'inside';
    return hasFailed ? 'failed' : 'passed';
  };
}

/** One entry of a test's log: its first line, and those after it that pass `continues`. */
export function logEntry(continues: (line: string) => boolean): TestFollower {
  let isFirst = true;
  return line => {
    const isInside = line !== undefined && (isFirst || continues(line));
    isFirst = false;
    return isInside ? 'inside' : 'outside';
  };
}
