import type {Issue} from '../model/issue.js';
import type {FileReport, Reporter, ReporterContext} from '../model/reporter.js';
import {NO_FILE} from '../text/plain.js';
import {SourceIndex} from '../text/source-index.js';
import {allAtOnce, harmless, sourceOf} from './adapter.js';
import {capture} from './capture.js';

export interface JshintReporter {
  reporter(results: object[], data: object[], options: object): unknown;
}

const LETTERS = {error: 'E', warning: 'W', info: 'I'};

export function adaptJshintReporter(plugin: JshintReporter): Reporter {
  return allAtOnce(async (reports, context) => {
    const errors = new Map(reports.map(report => [report.file ?? NO_FILE, toErrors(report, context)]));
    const results = [...errors].flatMap(([file, list]) => list.map(error => ({file: harmless(file), error})));
    const data = toData(errors, context);
    const {verbose = false, filename, showNonErrors = false} = context.options;
    const {printed} = await capture(
      () => plugin.reporter(results, data, {verbose, filename, 'show-non-errors': showNonErrors}),
      {hasFindings: results.length > 0},
    );
    return printed;
  });
}

function toErrors(report: FileReport, context: ReporterContext): object[] {
  const source = report.issues.every(({evidence}) => evidence !== undefined) ? undefined : sourceOf(report, context);
  const index = source === undefined ? undefined : new SourceIndex(source);
  // Once a line, as a minified one can be megabytes long and have thousands of issues.
  const lines = new Map<number, string>();
  return report.issues.map(issue => {
    const {line = 0, column = 0, evidence} = issue;
    if (evidence === undefined && !lines.has(line)) lines.set(line, harmless(index?.line(line) ?? ''));
    const reason = harmless(issue.message);
    return {
      id: '(error)',
      raw: reason,
      code: toCode(issue),
      reason,
      evidence: evidence === undefined ? lines.get(line) : harmless(evidence),
      line,
      character: column,
      scope: '(main)',
    };
  });
}

/**
 * Reporters read the severity from the first letter, so any rule but a code that has the right one is put behind it.
 */
function toCode({rule, severity}: Issue): string {
  const letter = LETTERS[severity];
  if (rule === undefined) return letter;
  return rule.startsWith(letter) && /^.\d+$/.test(rule) ? rule : `${letter}:${harmless(rule)}`;
}

/** One object a file. As in JSHint's own, a list other than `functions` is absent when it is empty. */
function toData(errors: ReadonlyMap<string, object[]>, {analysis}: ReporterContext): object[] {
  const known = new Set(analysis.map(({file}) => file));
  return [...analysis, ...[...errors.keys()].filter(file => !known.has(file)).map(file => ({file}))].map(data => ({
    functions: [],
    ...(JSON.parse(JSON.stringify(data), (_key, value: unknown) =>
      typeof value === 'string' ? harmless(value) : value,
    ) as object),
    ...(errors.has(data.file) && {errors: errors.get(data.file)}),
  }));
}
