import type {Evidence} from '../../model/evidence.js';

/** The tests in the log have come to their end, and passed. */
export function testsPassed({first}: Evidence): string | undefined {
  if (first.failedTests !== undefined) {
    return `the tests did not pass: "${first.failedTests}". That is no lint finding, so no filter hides it.`;
  }
  if (first.amidTests !== undefined) {
    const problem = `something failed amid the tests' output, where lintpipe reads no findings: "${first.amidTests}".`;
    return `${problem} Run the tests alone to see why, or keep each task's output together, as make --output-sync does.`;
  }
  if (first.besideTests !== undefined) {
    const problem = `a linter ran at the same time as the tests, and this line may be its finding: "${first.besideTests}".`;
    return `${problem} Put "wait" before the tests, or give each command to lintpipe with --linter.`;
  }
  if (first.cutTests === undefined) return undefined;
  const problem = `the tests' log ends without their result. It starts: "${first.cutTests}".`;
  return `${problem} Run the tests alone to see why, and let them print their summary.`;
}
