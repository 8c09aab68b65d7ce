// Bitbucket Cloud's Code Insights. docs/ci.md has the script that posts the report and its annotations.
import {Gravest} from '../src/model/gravest.js';
import type {Issue} from '../src/model/issue.js';
import type {BuiltInReporter, FileReport, ReporterContext} from '../src/model/reporter.js';
import type {Details, Summary} from '../src/model/summary.js';
import {messageOf, printable, shorten, spanOf} from '../src/text/fields.js';
import {plain} from '../src/text/plain.js';
import {bySeverity, count, hiddenNote} from '../src/text/words.js';
import {jsonItems, toStrictJson} from './shared/json-list.js';
import {repositoryPaths} from './shared/repository-path.js';
import {ruleLink} from './shared/rule-link.js';
import {INCOMPLETE, linterOutcome, verdictReasons} from './shared/verdict.js';

// Bitbucket refuses a whole request that is over one of these.
const MAX_ANNOTATIONS = 1000;
const MAX_SUMMARY = 450;
const MAX_DETAILS = 2000;
/** Leaves most of the summary to the message. */
const MAX_RULE = 150;
const SEVERITIES = {error: 'HIGH', warning: 'MEDIUM', info: 'LOW'};

export default {
  document: true,
  lineEnds: 'lf',
  create(context) {
    const gravest = new Gravest(MAX_ANNOTATIONS, context.absolutePath);
    return {
      file: ({file, issues}) => gravest.add({file, issues}),
      end(summary, details) {
        const cut = cutNote(summary);
        if (cut) context.notice(`bitbucket: ${cut} Narrow the report with --quiet, --since or --baseline.`);
        const report = toReport(summary, describeRun(summary, details, context));
        const annotations = toAnnotations(gravest.take(), context);
        return `{"report":${toStrictJson(report)},"annotations":[${jsonItems()(annotations)}\n]}\n`;
      },
    };
  },
} satisfies BuiltInReporter;

function toReport({passed, errors, warnings, infos}: Summary, sentences: readonly string[]): object {
  const counts = Object.entries({Errors: errors, Warnings: warnings, Infos: infos});
  return {
    title: 'Lint',
    reporter: 'lintpipe',
    report_type: 'BUG',
    result: passed ? 'PASSED' : 'FAILED',
    details: shorten(plain(sentences.join(' ')), MAX_DETAILS),
    data: counts.map(([title, value]) => ({title, type: 'NUMBER', value})),
  };
}

/** The most important come first, since the text may be cut. */
function describeRun(summary: Summary, {linters}: Details, {options}: ReporterContext): string[] {
  const hidden = hiddenNote(summary);
  return [
    `${count(summary.total, 'problem')} (${bySeverity(summary)}).`,
    cutNote(summary),
    summary.incomplete.length > 0 ? `${INCOMPLETE}.` : undefined,
    ...verdictReasons(summary, options),
    ...summary.incomplete,
    hidden && `${hidden}.`,
    ...linters.map(linter => `${linter.name}: ${linterOutcome(linter)}.`),
  ].filter(sentence => sentence !== undefined);
}

function cutNote({total}: Summary): string | undefined {
  if (total <= MAX_ANNOTATIONS) return undefined;
  return `Code Insights takes 1,000 annotations, so only the gravest of the ${total.toLocaleString('en-US')} are listed.`;
}

function toAnnotations(reports: readonly FileReport[], context: ReporterContext): object[] {
  const pathOf = repositoryPaths(context, 'bitbucket');
  return reports
    .flatMap(({issues}) => issues)
    .map((issue, index) => ({
      external_id: `lintpipe-${index + 1}`,
      annotation_type: issue.severity === 'error' ? 'BUG' : 'CODE_SMELL',
      severity: SEVERITIES[issue.severity],
      ...texts(issue),
      // An annotation with no path belongs to the report as a whole.
      ...(issue.file !== undefined && {path: pathOf(issue.file), line: spanOf(issue).line}),
      link: ruleLink(issue, context.tools),
    }));
}

/** `details` has the advice, and the message again where the summary could not hold it as it is. */
function texts(issue: Issue): {summary: string; details: string | undefined} {
  const message = messageOf(issue).trim();
  const rule = issue.rule === undefined ? '' : ` (${shorten(plain(issue.rule), MAX_RULE)})`;
  const shown = shorten(plain(message), MAX_SUMMARY - rule.length);
  const details = [shown === message ? undefined : message, issue.help?.trim()].filter(Boolean).join('\n\n');
  return {summary: shown + rule, details: details === '' ? undefined : shorten(printable(details), MAX_DETAILS)};
}
