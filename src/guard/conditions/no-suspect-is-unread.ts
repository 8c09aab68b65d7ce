import {type Evidence, sumOf} from '../../model/evidence.js';
import {failedOnWarnings} from '../findings.js';
import {DESCRIBE, holdsForeign, LENIENT, RUN_ALONE} from './words.js';

/** No line is left unread that may be a finding, or that says that something failed. */
export function noSuspectIsUnread(run: Evidence): string | undefined {
  const {first, exit, lines} = run;
  // A command that has passed may print data of its own.
  const foreign = exit?.code === 0 ? first.foreignFindings : first.foreign;
  if (foreign !== undefined) return holdsForeign(run, foreign);
  if (first.malformed !== undefined) return first.malformed;

  const others = lines.suspects > 1 ? `, and ${lines.suspects - 1} more like it` : '';
  if (first.suspectFailure !== undefined) {
    const problem = `a line that could not be read says that something failed: "${first.suspectFailure}"${others}`;
    return `${problem}. ${RUN_ALONE} ${DESCRIBE}.`;
  }
  if (first.suspect !== undefined) {
    return `a line that could not be read may be a finding: "${first.suspect}"${others}. ${DESCRIBE}; ${LENIENT}`;
  }
  const failure = first.failed ?? first.limit;
  if (failure === undefined || issuesExplainFailure(run)) return undefined;
  return `something failed, and no issue that was read explains it: "${failure}". ${RUN_ALONE}`;
}

function issuesExplainFailure(run: Evidence): boolean {
  return sumOf(run.read, 'failing') > 0 || (sumOf(run.read, 'total') > 0 && failedOnWarnings(run));
}
