import type {ChalkInstance} from 'chalk';
import symbols from 'log-symbols';
import stripAnsi from 'strip-ansi';
import type {Severity} from '../../src/model/issue.js';
import type {ReporterContext} from '../../src/model/reporter.js';
import type {Details, LinterResult, Summary} from '../../src/model/summary.js';
import {plain} from '../../src/text/plain.js';
import {formatStatus} from '../../src/text/status.js';
import {bySeverity, count} from '../../src/text/words.js';
import {INCOMPLETE, linterOutcome, omissions, verdictReasons} from './verdict.js';
import {wrap} from './wrap.js';

/** Below this no layout works, so the terminal is left to wrap. */
const MIN_WIDTH = 20;

// log-symbols colours by the process's stdout, which need not be this report's destination.
export const SYMBOLS = {
  error: stripAnsi(symbols.error),
  warning: stripAnsi(symbols.warning),
  info: stripAnsi(symbols.info),
  success: stripAnsi(symbols.success),
};

/** Only the theme's own colours, and not its blue, which is hard to read on black. */
export function severityStyles(style: ChalkInstance): Record<Severity, ChalkInstance> {
  return {error: style.red, warning: style.yellow, info: style.cyan};
}

/** The columns that a line may take: any number in a file or a pipe. */
export function lineWidth({width = Infinity}: ReporterContext): number {
  return Math.max(width, MIN_WIDTH);
}

export function hyperlink(text: string, url: string | undefined, {links}: ReporterContext): string {
  return links && url !== undefined ? `\x1B]8;;${url}\x07${text}\x1B]8;;\x07` : text;
}

/** The last lines of a report: each linter's result, what was hidden, the verdict with its reasons, and any doubt. */
export function verdictLines(summary: Summary, details: Details, context: ReporterContext): string {
  const {style, options} = context;
  const linters = details.linters.map(linter => linterLine(linter, context));
  const notes = omissions(summary, details).map(note => `${style.dim(wrap(note, lineWidth(context)).join('\n'))}\n`);
  const indented = (sentence: string) => hanging(' ', sentence, context);
  const doubt = summary.incomplete.length > 0 ? hanging(style.yellow(SYMBOLS.warning), `${INCOMPLETE}:`, context) : '';
  return [
    ...linters,
    linters.length > 0 ? '\n' : '',
    ...notes,
    statusLine(summary, context),
    ...verdictReasons(summary, options).map(indented),
    doubt,
    ...summary.incomplete.map(indented),
  ].join('');
}

function linterLine(linter: LinterResult, context: ReporterContext): string {
  const {green, red, yellow, dim} = context.style;
  const marks = {
    passed: green(SYMBOLS.success),
    failed: red(SYMBOLS.error),
    incomplete: yellow(SYMBOLS.warning),
    skipped: dim('-'),
  };
  return hanging(marks[linter.state], `${linter.name}: ${linterOutcome(linter)}`, context);
}

/** Text behind a mark of one column. A break can put `::` at the start of a line, so each line is made plain again. */
function hanging(mark: string, text: string, context: ReporterContext): string {
  const lines = wrap(plain(text), lineWidth(context) - 2).map(line => plain(line));
  return `${mark} ${lines.join('\n  ')}\n`;
}

function statusLine(summary: Summary, context: ReporterContext): string {
  const {style, color, options} = context;
  const {total, files, fixable, passed} = summary;
  const where = files > 0 ? ` in ${count(files, 'file')}` : '';
  const parts =
    total === 0
      ? [options.quiet ? 'no errors' : 'no problems']
      : [count(total, 'problem'), `(${bySeverity(summary)})${where}${fixable > 0 ? `, ${fixable} fixable` : ''}`];
  const status = formatStatus([{label: passed ? 'passed' : 'failed', parts, ...(total > 0 && {highlightIndex: 0})}], {
    color,
  });
  const verdict = wrap(status, lineWidth(context) - 2).join('\n  ');
  return `${passed ? style.green(SYMBOLS.success) : style.red(SYMBOLS.error)} ${verdict}\n`;
}
