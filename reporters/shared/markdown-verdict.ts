import type {Options} from '../../src/model/options.js';
import type {Details, LinterResult, Summary} from '../../src/model/summary.js';
import {shorten} from '../../src/text/fields.js';
import {bySeverity, count} from '../../src/text/words.js';
import {markdownCode, markdownText} from './markdown-text.js';
import {INCOMPLETE, linterOutcome, omissions, verdictReasons} from './verdict.js';

// These keep the head of the report well under the size that a job summary takes.
const MAX_SENTENCES = 50;
const MAX_SENTENCE = 1000;
const MAX_NAME = 300;
const ICONS = {passed: '✅', failed: '❌', incomplete: '⚠️', skipped: '➖'};

/** The head of the Markdown report: the verdict, the totals, the reasons, any doubt, and each linter's result. */
export function markdownVerdict(summary: Summary, details: Details, options: Options): string {
  const {passed, incomplete} = summary;
  const paragraphs = [
    `## ${passed ? '✅ Lint passed' : '❌ Lint failed'}`,
    totals(summary, options),
    bullets(verdictReasons(summary, options)).join('\n'),
    incomplete.length > 0 ? quote([`⚠️ **${INCOMPLETE}.**`, ...bullets(incomplete)]) : '',
    ...omissions(summary, details).map(note => `${note}.`),
    linterTable(details.linters),
  ];
  return `${paragraphs.filter(text => text !== '').join('\n\n')}\n`;
}

function totals(summary: Summary, {quiet}: Options): string {
  const {total, files, fixable} = summary;
  if (total === 0) return `No ${quiet ? 'errors' : 'problems'}.`;
  const detail = `${files > 0 ? ` in ${count(files, 'file')}` : ''}${fixable > 0 ? `, ${fixable} fixable` : ''}`;
  return `**${count(total, 'problem')}** (${bySeverity(summary)})${detail}.`;
}

function bullets(sentences: readonly string[]): string[] {
  const shown = sentences
    .slice(0, MAX_SENTENCES)
    .map(text => withoutBlockMark(markdownText(shorten(text, MAX_SENTENCE))));
  const more = sentences.length > shown.length ? [`And ${sentences.length - shown.length} more.`] : [];
  return [...shown, ...more].map(text => `- ${text}`);
}

/** A sentence may start with the name of a file or a linter, which must not open a heading or a list. */
function withoutBlockMark(text: string): string {
  return text.replace(/^(\d*)([#+.)-])/, '$1\\$2');
}

function quote(lines: readonly string[]): string {
  return lines.map(line => `> ${line}`).join('\n');
}

function linterTable(linters: readonly LinterResult[]): string {
  if (linters.length === 0) return '';
  const rows = linters.map(
    linter =>
      `| ${markdownCode(shorten(linter.name, MAX_NAME))} | ${ICONS[linter.state]}\u00A0${linterOutcome(linter)} |`,
  );
  return ['| Linter | Result |', '| :-- | :-- |', ...rows].join('\n');
}
