import {type Issue, NO_RULE, type Severity} from '../src/model/issue.js';
import type {BuiltInReporter} from '../src/model/reporter.js';
import {detach} from '../src/model/strings.js';
import type {BySeverity} from '../src/model/summary.js';
import {plain} from '../src/text/plain.js';
import {bySeverity, count} from '../src/text/words.js';
import {escapeHtml, markdownCode, markdownLink, markdownText} from './shared/markdown-text.js';
import {markdownVerdict} from './shared/markdown-verdict.js';
import {byPosition, position, type Rank, Ranking, WORST_FIRST} from './shared/ranking.js';
import {ruleLink} from './shared/rule-link.js';
import {createPathShortener} from './shared/short-path.js';
import {totalOf} from './shared/verdict.js';

/** GitHub drops a job summary over 1 MiB whole. This leaves a little for what else the step writes. */
const MAX_BYTES = 1_000_000;
/** Kept free for the note on what was left out. */
const NOTE_BYTES = 500;
const MAX_MESSAGE = 2000;
const MAX_NAME = 300;
const TOP_RULES = 10;
/** Up to this many issues, the files start open. */
const FEW = 20;
const ICONS = {error: '❌', warning: '⚠️', info: 'ℹ️'};

interface Row {
  readonly file: Readonly<Rank>;
  readonly place: Pick<Issue, 'line' | 'column'>;
  readonly text: string;
}

export default {
  document: true,
  obeysMaxIssues: true,
  create(context) {
    const shorten = createPathShortener(context);
    const rules = new Ranking(issue => ruleLink(issue, context.tools));
    const files = new Ranking();
    // The totals come first, so rows wait: of each severity, as many as could fill the report alone.
    const held: Record<Severity, Row[]> = {error: [], warning: [], info: []};
    const bytes = {error: 0, warning: 0, info: 0};
    return {
      count({file, issues}) {
        const name = shorten(file);
        for (const issue of issues) {
          rules.add(issue.rule ?? NO_RULE, issue);
          files.add(name, issue);
        }
      },
      file({file, issues}) {
        const rank = files.get(shorten(file));
        for (const issue of issues) {
          if (bytes[issue.severity] > MAX_BYTES) continue;
          const text = detach(issueRow(issue, ruleLink(issue, context.tools)));
          bytes[issue.severity] += Buffer.byteLength(text);
          held[issue.severity].push({file: rank, place: {line: issue.line ?? 0, column: issue.column ?? 0}, text});
        }
      },
      end(summary, details) {
        const head = markdownVerdict(summary, details, context.options) + topRules(rules.largestFirst());
        const listed = without(summary, details.leftOut);
        if (totalOf(listed) === 0) return head;
        return head + fileList(held, listed, MAX_BYTES - NOTE_BYTES - Buffer.byteLength(head));
      },
    };
  },
} satisfies BuiltInReporter;

function without(all: BySeverity, some: BySeverity): BySeverity {
  return {errors: all.errors - some.errors, warnings: all.warnings - some.warnings, infos: all.infos - some.infos};
}

function topRules(ranks: readonly Rank[]): string {
  if (ranks.length === 0) return '';
  const rows = ranks
    .slice(0, TOP_RULES)
    .map(({name, link, total, error, fixable}) => `| ${ruleCell(name, link)} | ${total} | ${error} | ${fixable} |\n`);
  const rest = ranks.slice(TOP_RULES);
  const problems = count(
    rest.reduce((sum, {total}) => sum + total, 0),
    'problem',
  );
  const others = rest.length === 0 ? '' : `\nAnd ${problems} in ${count(rest.length, 'more rule')}.\n`;
  const head = '| Rule | Problems | Errors | Fixable |\n| :-- | --: | --: | --: |\n';
  return `\n### Top rules\n\n${head}${rows.join('')}${others}`;
}

/** Takes errors, then warnings, then infos, while they fit in `room` bytes. */
function fileList(held: Readonly<Record<Severity, readonly Row[]>>, listed: BySeverity, room: number): string {
  const isOpen = totalOf(listed) <= FEW;
  const sections = new Map<Readonly<Rank>, Row[]>();
  const left = {error: listed.errors, warning: listed.warnings, info: listed.infos};
  let used = 0;
  for (const severity of WORST_FIRST) {
    for (const row of held[severity]) {
      const rows = sections.get(row.file) ?? [];
      used += Buffer.byteLength(row.text) + (rows.length === 0 ? Buffer.byteLength(section(row.file, [], isOpen)) : 0);
      if (used > room) break;
      rows.push(row);
      sections.set(row.file, rows);
      left[severity]--;
    }
  }

  const leftOut = left.error + left.warning + left.info;
  const note =
    leftOut === 0
      ? ''
      : `\n> **${count(leftOut, 'problem')} left out** ` +
        `(${bySeverity({errors: left.error, warnings: left.warning, infos: left.info})}) ` +
        'to keep this report under 1 MiB. The `html` reporter shows them all.\n';
  return `\n### Files\n${note}${[...sections].map(([file, rows]) => section(file, rows, isOpen)).join('')}`;
}

function section(file: Readonly<Rank>, rows: readonly Row[], isOpen: boolean): string {
  const counts = WORST_FIRST.filter(severity => file[severity] > 0)
    .map(severity => count(file[severity], severity))
    .join(', ');
  const partial = rows.length < file.total ? ` (${file.total - rows.length} left out)` : '';
  const title = `<code>${escapeHtml(plain(cut(file.name, MAX_NAME)))}</code>: ${counts}${partial}`;
  const body = rows
    .toSorted((a, b) => byPosition(a.place, b.place))
    .map(({text}) => text)
    .join('');
  const table = `| Line | Severity | Message | Rule |\n| --: | :-- | :-- | :-- |\n${body}`;
  return `\n<details${isOpen ? ' open' : ''}>\n<summary>${title}</summary>\n\n${table}\n</details>\n`;
}

function issueRow(issue: Issue, link: string | undefined): string {
  const {severity, message, rule} = issue;
  const text = markdownText(cut(message, MAX_MESSAGE));
  const name = rule === undefined ? '' : ruleCell(rule, link);
  return `| ${position(issue)} | ${ICONS[severity]}\u00A0${severity} | ${text} | ${name} |\n`;
}

function ruleCell(rule: string, link: string | undefined): string {
  return markdownLink(markdownCode(cut(rule, MAX_NAME)), link);
}

function cut(text: string, length: number): string {
  return text.length <= length
    ? text
    : `${text.slice(0, length).toWellFormed()}… (${count(text.length - length, 'character')} left out)`;
}
