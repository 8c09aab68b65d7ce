import type {FileReport, ReporterContext} from '../model/reporter.js';
import type {LineEnds} from '../model/tool.js';
import {lineEndsOf, Renumbering} from '../text/line-ends.js';
import {toolNamed} from '../tools/lookup/names.js';

/** A file's issues with the line numbers that a CI system gives it. ESLint, for one, also ends a line at U+2028. */
export function withOwnLines(report: FileReport, lineEnds: LineEnds, {readSource}: ReporterContext): FileReport {
  // An empty source stands for reports that disagree about the text.
  const hasSource = report.source !== undefined && report.source !== '';
  const renumbering = new Renumbering(file => hasSource && file === report.file ? report.source : readSource(file));
  const issues = report.issues.map(issue => renumbering.apply(issue, lineEndsOf(issue, toolNamed(issue.tool)) ?? lineEnds, lineEnds));
  return {...report, issues};
}
