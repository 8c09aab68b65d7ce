// Which of a script's programs may have printed which findings.
import type {Program} from '../../../chains/flow.js';
import type {ReadCount} from '../../../model/evidence.js';

const FORMAT_FLAG = /^(?:-f|--(?:output-)?format(?:ter)?|--report(?:er)?)(?:=|$)/;

/** The tool's own starts if there are any, or else the unknown programs. */
export function printersOf(findings: ReadCount, programs: readonly Program[]): Program[] {
  const own = programs.filter(program => isOwn(findings, program));
  return own.length > 0 ? own : programs.filter(program => mayPrint(findings, program));
}

function isOwn({tool: named, format}: ReadCount, {tool}: Program): boolean {
  if (!tool) return false;
  if (named && (named === tool || named.name === tool.reportsAs)) return true;
  return (!named || tool.runner === true) && format !== undefined && tool.formats?.includes(format) === true;
}

/** An unknown program may print anything, and a linter that is given a format may print one that many tools share. */
function mayPrint({tool: named, format, owner}: ReadCount, {tool, words}: Program): boolean {
  if (!tool || tool.runner) return true;
  const isShared = !named && (!owner || format?.anonymous === true);
  return isShared && (words.some(word => FORMAT_FLAG.test(word)) || !tool.formats);
}
