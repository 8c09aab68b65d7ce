import {type Evidence, sumOf} from '../../model/evidence.js';
import type {Tool} from '../../model/tool.js';
import {failedOnWarnings} from '../findings.js';
import {mayBeOf} from './counts-agree.js';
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
  const failure = issuesExplainFailure(run) ? failureWithNoOwnIssue(run) : (first.failed ?? first.limit);
  if (failure === undefined) return undefined;
  return `something failed, and no issue that was read explains it: "${failure}". ${RUN_ALONE}`;
}

function issuesExplainFailure(run: Evidence): boolean {
  return sumOf(run.read, 'failing') > 0 || (sumOf(run.read, 'total') > 0 && failedOnWarnings(run));
}

/** ESLint's issues do not explain that Biome has failed. The tools of one build do speak for each other, as clang for ld. */
function failureWithNoOwnIssue({failedLinters, read}: Evidence): string | undefined {
  const builds = (tool: Tool | undefined) => tool?.compiler === true || tool?.workLeft !== undefined;
  const hasIssues = (tool: Tool) =>
    read.some(
      count => count.total > 0 && (mayBeOf([tool], count) || (builds(tool) && builds(count.tool ?? count.owner))),
    );
  return [...failedLinters.values()].find(({tools}) => !tools.some(hasIssues))?.quote;
}
