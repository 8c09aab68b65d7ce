import type {ChalkInstance} from 'chalk';
import symbols from 'log-symbols';
import stripAnsi from 'strip-ansi';
import type {Severity} from '../../src/model/issue.js';
import type {ReporterContext} from '../../src/model/reporter.js';
import type {Summary} from '../../src/model/summary.js';
import {formatStatus} from '../../src/text/status.js';
import {bySeverity, count, hiddenNote} from '../../src/text/words.js';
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

/** The last lines of a report: what was hidden, then the verdict with the totals. */
export function verdictLines(summary: Summary, context: ReporterContext): string {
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

  const note = hiddenNote(summary);
  const hidden = note === undefined ? '' : `${style.dim(wrap(note, lineWidth(context)).join('\n'))}\n`;
  return `${hidden}${passed ? style.green(SYMBOLS.success) : style.red(SYMBOLS.error)} ${verdict}\n`;
}
