import {type Evidence, sumOf} from '../../model/evidence.js';
import type {Options} from '../../model/options.js';
import {testsPassed} from './tests-passed.js';
import {DESCRIBE, holdsForeign, LENIENT} from './words.js';

/** The run gave a report at all. If it did not, that is exit 2 whatever the other runs have found. */
export function isReport(run: Evidence, {lenient}: Options): string | undefined {
  const {exit, first, failure, name = 'the input'} = run;
  if (failure) return failure.message;
  if (first.misread !== undefined && !lenient) {
    const way = 'Choose another output format from lintpipe --list, or give a parser with --from';
    return `${name} holds ${first.misread}. ${way}; --lenient takes the issue as it was read.`;
  }
  if (sumOf(run.read, 'total') > 0 || exit?.code === 0) return undefined;
  const ofTests = testsPassed(run);
  if (ofTests !== undefined) return ofTests;
  if (exit) {
    const way = 'If it did not crash, choose an output format from lintpipe --list, or use --from or --pattern.';
    return `${exit.name} exited with ${exit.code} but reported no issue that lintpipe can read. ${way}`;
  }
  if (lenient || run.documents > 0 || run.saidClean || first.unknown === undefined) return undefined;
  if (first.foreign !== undefined) return holdsForeign(run, first.foreign);
  const saysFailure = (first.crash ?? first.failed ?? first.suspectFailure) !== undefined;
  const waiver = saysFailure ? '.' : `; ${LENIENT}`;
  return `${name} is no lint report that lintpipe knows. It starts: "${first.unknown}". ${DESCRIBE}${waiver}`;
}
