import {type Evidence, sumOf} from '../../model/evidence.js';
import type {Options} from '../../model/options.js';
import {nameOf, RUN_ALONE} from './words.js';

/** The tool did not crash, refuse its options, stop at an error of its own or pass without reading any code. */
export function toolDidItsJob(run: Evidence, {lenient}: Options): string | undefined {
  const {first, exit} = run;
  const name = nameOf(run);
  const unfinished = first.unfinished ?? first.unfinishedFinding;
  if (unfinished !== undefined) {
    return `the linter did not finish its job: ${unfinished}. No filter hides that: fix its cause, and run it again.`;
  }
  if (run.emptyCheck) return `${run.emptyCheck.problem} ${run.emptyCheck.wayOut}`;
  // Only its own exit can show that a command has recovered from an exception.
  const isWaived = lenient === true && exit?.code === 0;
  if (first.crash !== undefined && !isWaived) return `${name} shows a crash: "${first.crash}". ${RUN_ALONE}`;

  const hasReport = run.documents > 0 || sumOf(run.read, 'total') > 0 || first.foreign !== undefined;
  if (!run.promisesDocument || hasReport) return undefined;
  const problem = `${name} holds no JSON or XML report, though even a clean run writes one.`;
  return `${problem} The linter may have died first. ${RUN_ALONE}`;
}
