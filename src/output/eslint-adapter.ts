import type {FileReport, Reporter, ReporterContext} from '../model/reporter.js';
import type {Summary} from '../model/summary.js';
import {toEslintResult} from '../text/eslint-result.js';
import {linkOf} from '../text/fields.js';
import {allAtOnce, harmless, sourceOf} from './adapter.js';
import {capture} from './capture.js';

export type EslintFormatter = (results: object[], context: object) => unknown;

export function adaptEslintFormatter(formatter: EslintFormatter): Reporter {
  return allAtOnce(async (reports, context, summary) => {
    const results = reports.map(report => toResult(report, context));
    const {printed, returned} = await capture(() => formatter(results, toContext(reports, context, summary)), {
      hasFindings: summary.total > 0,
    });
    const text = returned ?? '';
    if (typeof text !== 'string')
      throw new TypeError(`an ESLint formatter must return text, but it returned a value of type ${typeof text}`);
    // Formatters leave the last newline to ESLint.
    return printed + (text === '' || text.endsWith('\n') ? text : `${text}\n`);
  });
}

function toResult(report: FileReport, context: ReporterContext): object {
  const issues = report.issues.map(({message, rule, fix, ...rest}) => ({
    ...rest,
    message: harmless(message),
    rule: rule && harmless(rule),
    fix: fix && structuredClone(fix),
  }));
  const result = toEslintResult({file: report.file && harmless(report.file), issues});
  const source = sourceOf(report, context)?.replace(/^\uFEFF/, '');
  return {
    ...result,
    // ESLint leaves out what it does not know, and a formatter may ask with `in`.
    messages: result.messages.map(message =>
      Object.fromEntries(Object.entries(message).filter(([, value]) => value !== undefined)),
    ),
    ...(source !== undefined && {source}),
    usedDeprecatedRules: [],
  };
}

function toContext(
  reports: readonly FileReport[],
  {cwd, options: {color, maxWarnings = -1}}: ReporterContext,
  {warnings}: Summary,
): object {
  const rules = new Map<string, {docs?: {url: string}}>();
  for (const issue of reports.flatMap(({issues}) => issues)) {
    const rule = issue.rule && harmless(issue.rule);
    if (rule === undefined || rules.get(rule)?.docs) continue;
    const url = linkOf(issue);
    rules.set(rule, url === undefined ? {} : {docs: {url}});
  }
  return {
    cwd,
    rulesMeta: Object.fromEntries(rules),
    ...(color !== undefined && {color}),
    ...(maxWarnings >= 0 && warnings > maxWarnings && {maxWarningsExceeded: {maxWarnings, foundWarnings: warnings}}),
  };
}
