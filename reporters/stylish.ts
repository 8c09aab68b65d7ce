import type {ChalkInstance} from 'chalk';
import type {Issue, Severity} from '../src/model/issue.js';
import type {Reporter} from '../src/model/reporter.js';
import {lastResult} from '../src/model/strings.js';
import type {Summary} from '../src/model/summary.js';
import {isSimple, NO_FILE, plain, plainLines} from '../src/text/plain.js';
import {bySeverity, count, hiddenNote} from '../src/text/words.js';
import {displayWidth} from './shared/width.js';

/** A message wider than this does not widen the other rows. */
const MAX_ALIGNED = 120;
const SPACES = Array.from({length: MAX_ALIGNED + 3}, (_, length) => ' '.repeat(length));
const PIECE = 64 * 1024;

interface Cell {
  readonly issue: Issue;
  readonly text: string;
  /** Of the last line, which the rule follows. */
  readonly width: number;
  readonly multiline: boolean;
}

export default {
  create(context) {
    const {style, options} = context;
    const rows = createRows(style);
    return {
      file: ({file = NO_FILE, issues}) => rows(`\n${style.underline(plain(file))}\n`, issues),
      end: async summary => footer(summary, style) + (options.showNonErrors ? (await import('./shared/analysis.js')).analysisText(context) : ''),
    };
  },
} satisfies Reporter;

// Padded by hand: text-table takes five times as long, and is quadratic on a long cell.
function createRows(style: ChalkInstance): (heading: string, issues: readonly Issue[]) => Iterable<string> {
  const labels = {error: style.red('error'), warning: style.yellow('warning'), info: style.blue('info')};
  const [dim = '', undim = ''] = style.dim('|').split('|');
  const ruleColumn = lastResult(rule => dim + plain(rule) + undim);

  return function* (heading, issues) {
    const {cells, lineWidth, columnWidth, severityWidth, messageWidth} = measure(issues);
    const hanging = `\n${' '.repeat(lineWidth + columnWidth + severityWidth + 7)}`;
    // The cost of a row is in the number of its pieces, so all between the column and the message is made once.
    const middles = (severity: Severity) => Array.from({length: columnWidth + 1}, (_, digits) => (
      [undim, spaces(columnWidth - digits + 2), labels[severity], spaces(severityWidth - severity.length + 2)].join('')
    ));
    const [errors, warnings, infos] = [middles('error'), middles('warning'), middles('info')];

    let output = heading;
    let lastLine = -1;
    let start = '';
    for (const {issue: {line = 0, column = 0, severity, rule}, text, width, multiline} of cells) {
      if (line !== lastLine) {
        lastLine = line;
        start = `${dim}${line}:`.padStart(dim.length + lineWidth + 3);
      }
      const columnText = String(column);
      const middle = (severity === 'error' ? errors : severity === 'warning' ? warnings : infos)[columnText.length] ?? '';
      const message = multiline ? text.replaceAll(/\n(?!\n)/g, hanging) : text;
      const row = start + columnText + middle + message;
      output += rule === undefined ? `${row.trimEnd()}\n` : `${row}${spaces(Math.max(messageWidth - width, 0) + 2)}${ruleColumn(rule)}\n`;
      if (output.length < PIECE) continue;
      yield output;
      output = '';
    }
    yield output;
  };
}

function measure(issues: readonly Issue[]): {cells: Cell[]; lineWidth: number; columnWidth: number; severityWidth: number; messageWidth: number} {
  let lastLine = 0;
  let lastColumn = 0;
  let severityWidth = 0;
  let messageWidth = 0;
  const cells = issues.map(issue => {
    const cell = messageCell(issue);
    lastLine = Math.max(lastLine, issue.line ?? 0);
    lastColumn = Math.max(lastColumn, issue.column ?? 0);
    severityWidth = Math.max(severityWidth, issue.severity.length);
    if (cell.width <= MAX_ALIGNED) messageWidth = Math.max(messageWidth, cell.width);
    return cell;
  });
  return {cells, lineWidth: String(lastLine).length, columnWidth: String(lastColumn).length, severityWidth, messageWidth};
}

function messageCell(issue: Issue): Cell {
  const trimmed = issue.message.trim();
  const text = trimmed.charCodeAt(trimmed.length - 1) === 0x2E ? trimmed.slice(0, -1) : trimmed;
  if (isSimple(text)) return {issue, text, width: text.length, multiline: false};
  const lines = plainLines(text);
  const last = lines.at(-1) ?? '';
  return {issue, text: lines.join('\n'), width: last.length > MAX_ALIGNED * 8 ? last.length : displayWidth(last), multiline: lines.length > 1};
}

function spaces(length: number): string {
  return SPACES[length] ?? '';
}

function footer(summary: Summary, style: ChalkInstance): string {
  const note = hiddenNote(summary);
  const hidden = note === undefined ? '' : `${style.dim(note)}\n`;
  if (summary.total === 0) return hidden;
  const color = summary.errors > 0 || !summary.passed ? style.red : style.yellow;
  const detail = summary.total === summary.errors ? '' : ` (${bySeverity(summary)})`;
  return `\n${color.bold(`✖ ${count(summary.total, 'problem')}${detail}\n`)}${hidden}`;
}
