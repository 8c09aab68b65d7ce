import type {ChalkInstance} from 'chalk';
import type {Issue, Severity} from '../src/model/issue.js';
import {remember} from '../src/model/remember.js';
import type {BuiltInReporter, ReporterContext} from '../src/model/reporter.js';
import type {Details, Summary} from '../src/model/summary.js';
import {isSimple, NO_FILE, plain, plainLines} from '../src/text/plain.js';
import {bySeverity, count} from '../src/text/words.js';
import {isOutside, relative, resolve} from '../src/workspace/paths.js';
import {byNumber, byWording, compact, inPieces} from './shared/pieces.js';
import {omissions} from './shared/verdict.js';
import {displayWidth} from './shared/width.js';

/** A message wider than this does not widen the other rows. */
const MAX_ALIGNED = 120;
/** An absolute path of any system, or one that starts with `./`. */
const ANCHORED = /^(?:\.?[\\/]|[a-z]:[\\/])/i;
const SPACES = Array.from({length: MAX_ALIGNED + 3}, (_, length) => ' '.repeat(length));

export default {
  obeysMaxIssues: true,
  create(context) {
    const {style, options} = context;
    const rows = createRows(style);
    return {
      file: ({file = NO_FILE, issues}) => rows(`\n${style.underline(plain(headingOf(file, context)))}\n`, issues),
      async end(summary, details) {
        const analysis = options.showNonErrors ? (await import('./shared/analysis.js')).analysisText(context) : '';
        return footer(summary, details, style) + analysis;
      },
    };
  },
} satisfies BuiltInReporter;

/** One linter's paths stay as it spells them. Among several, some print absolute paths and some relative ones. */
function headingOf(file: string, {hasLinters, options, root, cwd, relativePath}: ReporterContext): string {
  if (!hasLinters?.() || options.paths !== undefined || !ANCHORED.test(file)) return file;
  const fromRoot = relativePath(file);
  return isOutside(fromRoot) ? file : relative(cwd, resolve(root, fromRoot));
}

// Padded by hand: text-table takes five times as long, and is quadratic on a long cell. The cost of a row is in the
// number of its pieces, so it has three, each made as seldom as can be: the line, the column and severity, and the
// rest.
function createRows(style: ChalkInstance): (heading: string, issues: readonly Issue[]) => Iterable<string> {
  const labels = {error: style.red('error'), warning: style.yellow('warning'), info: style.blue('info')};
  const [dim = '', undim = ''] = style.dim('|').split('|');
  const cellOf = byWording(({message, rule}) => new Cell(message, rule && compact(dim + plain(rule) + undim)));
  const middlesFor = remember(widths => {
    const [columnWidth = 0, severityWidth = 0] = widths.split(' ').map(Number);
    const label = (severity: Severity) => labels[severity] + spaces(severityWidth - severity.length + 2);
    const middles = (severity: Severity) =>
      byNumber(column => [column, undim, spaces(columnWidth - String(column).length + 2), label(severity)].join(''));
    return {error: middles('error'), warning: middles('warning'), info: middles('info')};
  });
  const startsFor = byNumber(width => byNumber(line => `${spaces(width + 2 - String(line).length)}${dim}${line}:`));

  return (heading, issues) => {
    const cells = issues.map(cellOf);
    const {lineWidth, columnWidth, severityWidth} = measure(issues);
    const messageWidth = widest(cells);
    const hanging = `\n${' '.repeat(lineWidth + columnWidth + severityWidth + 7)}`;
    const startOf = startsFor(lineWidth);
    const {error, warning, info} = middlesFor(`${columnWidth} ${severityWidth}`);

    return inPieces(heading, issues, ({line = 0, column = 0, severity}, index) => {
      const cell = cells[index] as Cell;
      const lead = startOf(line) + (severity === 'error' ? error : severity === 'warning' ? warning : info)(column);
      if (cell.isMultiline) return lead + cell.layOut(messageWidth).replaceAll(/\n(?!\n|$)/g, hanging);
      return cell.isEmpty ? `${lead.trimEnd()}\n` : lead + cell.layOut(messageWidth);
    });
  };
}

/** A message and its rule, ready to print. */
class Cell {
  readonly isEmpty: boolean;
  readonly isMultiline: boolean;
  /** Of the last line, which the rule follows. */
  readonly width: number;
  readonly #text: string;
  readonly #rule: string | undefined;
  #laidOut = '';
  #laidOutFor = -1;

  constructor(message: string, rule: string | undefined) {
    const trimmed = message.trim();
    const text = trimmed.endsWith('.') ? trimmed.slice(0, -1) : trimmed;
    const lines = isSimple(text) ? [text] : plainLines(text);
    const last = lines.at(-1) ?? '';
    this.isEmpty = text === '' && rule === undefined;
    this.isMultiline = lines.length > 1;
    this.width = last.length > MAX_ALIGNED * 8 ? last.length : displayWidth(last);
    this.#text = compact(lines.join('\n'));
    this.#rule = rule;
  }

  /** The rest of a row, in a file whose messages take this width. */
  layOut(messageWidth: number): string {
    if (messageWidth !== this.#laidOutFor) {
      const padding = spaces(Math.max(messageWidth - this.width, 0) + 2);
      const parts = this.#rule === undefined ? [this.#text.trimEnd(), '\n'] : [this.#text, padding, this.#rule, '\n'];
      this.#laidOut = parts.join('');
      this.#laidOutFor = messageWidth;
    }
    return this.#laidOut;
  }
}

function measure(issues: readonly Issue[]): Record<'lineWidth' | 'columnWidth' | 'severityWidth', number> {
  let lastLine = 0;
  let lastColumn = 0;
  let severityWidth = 0;
  for (const {line = 0, column = 0, severity} of issues) {
    lastLine = Math.max(lastLine, line);
    lastColumn = Math.max(lastColumn, column);
    severityWidth = Math.max(severityWidth, severity.length);
  }
  return {lineWidth: String(lastLine).length, columnWidth: String(lastColumn).length, severityWidth};
}

function widest(cells: readonly Cell[]): number {
  return cells.reduce((most, {width}) => (width > most && width <= MAX_ALIGNED ? width : most), 0);
}

function spaces(length: number): string {
  return SPACES[length] ?? '';
}

function footer(summary: Summary, details: Details, style: ChalkInstance): string {
  const hidden = omissions(summary, details)
    .map(note => `${style.dim(note)}\n`)
    .join('');
  if (summary.total === 0) return hidden;
  const color = summary.errors > 0 || !summary.passed ? style.red : style.yellow;
  const detail = summary.total === summary.errors ? '' : ` (${bySeverity(summary)})`;
  return `\n${color.bold(`✖ ${count(summary.total, 'problem')}${detail}\n`)}${hidden}`;
}
