// The top of the HTML report. It is plain HTML, so that the verdict shows even where a CI server forbids scripts.
import type {Options} from '../../src/model/options.js';
import type {Details, LinterResult, Summary} from '../../src/model/summary.js';
import {plainLines} from '../../src/text/plain.js';
import {count, hiddenNote} from '../../src/text/words.js';
import {escapeHtml} from './markdown-text.js';
import {INCOMPLETE, leftOutNote, linterOutcome, verdictReasons} from './verdict.js';

/** The verdict comes first, since a browser's tab shows only the first words. */
export function pageTitle(summary: Summary, {quiet}: Options): string {
  const found = summary.total === 0 ? `no ${quiet ? 'errors' : 'problems'}` : count(summary.total, 'problem');
  const doubt = summary.incomplete.length > 0 ? ', may be incomplete' : '';
  return `<title>${verdictOf(summary)}: ${found}${doubt} - Lint report</title>\n`;
}

export function pageHeader(summary: Summary, details: Details, options: Options): string {
  const verdict = verdictOf(summary);
  const tone = verdict.toLowerCase();
  const parts = [
    `<h1>Lint report <span class="verdict ${tone}">${verdict}</span></h1>`,
    summary.total > 0 && totals(summary),
    explanation(`reasons ${tone}`, `Why the run ${tone}`, verdictReasons(summary, options)),
    explanation('doubts incomplete', INCOMPLETE, summary.incomplete),
    details.linters.length > 0 &&
      `<ul class="linters" aria-label="Linters">${details.linters.map(linterItem).join('')}</ul>`,
    summary.total === 0 && `<p class="clean">No ${options.quiet ? 'errors' : 'problems'}</p>`,
    note(hiddenNote(summary)),
    note(leftOutNote(details)),
  ];
  return `<header class="top">\n${parts.filter(Boolean).join('\n')}\n</header>\n`;
}

function verdictOf({passed}: Summary): string {
  return passed ? 'Passed' : 'Failed';
}

function totals({total, errors, warnings, infos, files, fixable}: Summary): string {
  const figure = (kind: string, amount: number, text = count(amount, kind)) =>
    `<li class="${amount > 0 ? kind : 'none'}">${text.replace(/^\d+/, `<b>${amount.toLocaleString('en')}</b>`)}</li>`;
  const figures = [
    figure('problem', total),
    figure('error', errors),
    figure('warning', warnings),
    infos > 0 ? figure('info', infos) : '',
    figure('file', files),
    // Most formats carry no fixes, so "0 fixable" would claim more than is known.
    fixable > 0 ? figure('fix', fixable, `${fixable} fixable`) : '',
  ];
  return `<ul class="totals">${figures.join('')}</ul>`;
}

function explanation(className: string, heading: string, sentences: readonly string[]): string | undefined {
  if (sentences.length === 0) return undefined;
  const items = sentences.map(sentence => `<li>${toHtml(sentence)}</li>`);
  return `<section class="explanation ${className}"><h2>${heading}</h2><ul>${items.join('')}</ul></section>`;
}

function linterItem(linter: LinterResult): string {
  return `<li class="${linter.state}"><b>${toHtml(linter.name)}</b> ${linterOutcome(linter)}</li>`;
}

function note(text: string | undefined): string | undefined {
  return text && `<p class="note">${text}</p>`;
}

/** A sentence may quote a linter's output. It stays on one line, where a CI log finds no command at a line's start. */
function toHtml(text: string): string {
  return plainLines(text).map(escapeHtml).join('<br>');
}
