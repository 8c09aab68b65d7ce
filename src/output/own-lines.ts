import {closeSync, constants, fstatSync, openSync, readFileSync} from 'node:fs';
import type {Issue} from '../model/issue.js';
import type {FileReport, ReporterContext} from '../model/reporter.js';
import type {LineEnds} from '../model/tool.js';
import {hasOddLineEnds, lineEndsOf, Renumbering} from '../text/line-ends.js';
import {isOutside} from '../workspace/paths.js';

const MAX_SCANNED = 4 * 1024 * 1024;
const [LF, CR] = [0x0a, 0x0d];
const SEPARATORS = [Buffer.from('\u2028'), Buffer.from('\u2029')];

/** A file's issues with the line numbers that a CI system gives it. ESLint, for one, also ends a line at U+2028. */
export function withOwnLines(report: FileReport, lineEnds: LineEnds, context: ReporterContext): FileReport {
  const {file, issues} = report;
  const countingOf = (issue: Issue) => lineEndsOf(issue, context.tools.named(issue.tool)) ?? lineEnds;
  if (file === undefined || issues.every(issue => countingOf(issue) === lineEnds)) return report;
  // An empty source stands for reports that disagree about the text.
  const source = report.source === '' ? undefined : report.source;
  const isKnownPlain = report.hasPlainLines === true && report.source === undefined;
  const mayDiffer = source === undefined ? !isKnownPlain && mayHaveOddLineEnds(file, context) : hasOddLineEnds(source);
  if (!mayDiffer && !issues.some(({related}) => related)) return report;

  const renumbering = new Renumbering(name => (name === file ? source : undefined) ?? context.readSource(name));
  return {...report, issues: issues.map(issue => renumbering.apply(issue, countingOf(issue), lineEnds))};
}

/** Nearly no file has any, and a look at the bytes costs a third of `readSource`, which has the last word. */
function mayHaveOddLineEnds(file: string, {absolutePath, relativePath}: ReporterContext): boolean {
  if (isOutside(relativePath(file))) return false;
  let descriptor;
  try {
    // A named pipe would block.
    descriptor = openSync(absolutePath(file), constants.O_RDONLY | constants.O_NONBLOCK);
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) return false;
    if (stats.size >= MAX_SCANNED) return true;
    const bytes = readFileSync(descriptor);
    return hasLoneCr(bytes) || SEPARATORS.some(separator => bytes.includes(separator));
  } catch {
    return false;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function hasLoneCr(bytes: Buffer): boolean {
  for (let at = bytes.indexOf(CR); at !== -1; at = bytes.indexOf(CR, at + 1)) if (bytes[at + 1] !== LF) return true;
  return false;
}
