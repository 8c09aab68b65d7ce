import type {TestFollower} from '../../model/test-output.js';
import type {Tool} from '../../model/tool.js';
import {untilFooter} from './stretches.js';

/** Surefire 2 logs without a level. */
const HEADER = /^(?:\[INFO\])? *T E S T S$/;
const TOTAL = /^(?:\[\w+\] )?Tests run: \d+, Failures: \d+, Errors: \d+, Skipped: \d+(?:, Flakes: \d+)?$/;
const FAILED_TOTAL =
  /^(?:\[\w+\] )?Tests run: \d+, (?!Failures: 0, Errors: 0,)Failures: \d+, Errors: \d+, Skipped: \d+(?:, Flakes: \d+)?$/;
const PARALLEL_BUILD = /^(?:\[INFO\] )?Using the (?:MultiThreaded|Smart)Builder implementation/;
const BUILD_END = /^\[INFO\] BUILD (?:SUCCESS|FAILURE)$/;

/** Failsafe prints the same. */
export const surefire: Tool = {
  name: 'surefire',
  commands: [],
  runner: true,
  lines: () => ({banner: [PARALLEL_BUILD]}),
  tests: {
    starts: [HEADER, FAILED_TOTAL, PARALLEL_BUILD],
    follow: first => (PARALLEL_BUILD.test(first) ? followParallelBuild() : followTests()),
  },
};

function followTests(): TestFollower {
  const toTotal = untilFooter({header: HEADER, footer: TOTAL, failure: FAILED_TOTAL});
  // Where the tests' JVM dies, the build ends with no total.
  return line => (line === '[INFO] BUILD FAILURE' ? 'failed' : toTotal(line));
}

/** Under `mvn -T`, one module's findings may come amid another's tests, so every line is read. */
function followParallelBuild(): TestFollower {
  let testRuns = 0;
  return line => {
    if (line === undefined) return testRuns > 0 ? 'inside' : 'outside';
    if (FAILED_TOTAL.test(line)) return 'failed';
    if (HEADER.test(line)) testRuns++;
    if (TOTAL.test(line)) testRuns--;
    if (!BUILD_END.test(line)) return 'shared';
    return testRuns > 0 ? 'unconfirmed' : 'outside';
  };
}
