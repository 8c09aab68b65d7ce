import type {Issue} from '../../src/model/issue.js';
import {remember} from '../../src/model/remember.js';
import type {FileReport, ReporterContext} from '../../src/model/reporter.js';
import type {KnownTools, Tool} from '../../src/model/tool.js';
import {firstLine, isEvidenceOf, SourceLines, withoutBom} from '../../src/text/source-lines.js';
import {fitLine, type FittedLine, type Span} from './fit-line.js';
import {Notebook} from './notebook.js';
import {displayWidth} from './width.js';

/** A longer range shows this many lines at each of its ends. */
const RANGE_EDGE = 2;
const WIDEST_TAB = 8;

export interface FrameLine extends FittedLine {
  readonly number: number;
}

export interface FrameSize {
  /** The columns that a line of code may take. */
  readonly room: number;
  /** The lines to show before and after the issue's own. */
  readonly around: number;
}

interface MarkedLine {
  readonly number: number;
  readonly text: string;
  readonly span: Span | undefined;
}

/** Cuts code frames out of one file, which it reads at most once. */
export class Frames {
  readonly #lines: SourceLines | undefined;
  readonly #notebook: Notebook | undefined;
  readonly #tools: KnownTools;
  /** Measuring a wide character is slow, and a file uses the same ones over and over. */
  readonly #measure = remember(displayWidth);

  constructor({file, issues, source}: FileReport, {readSource, tools}: ReporterContext) {
    this.#tools = tools;
    const placed = issues.find(({line}) => line !== undefined);
    // A secret may stand beside any other issue of the file too.
    if (issues.some(({tool}) => tools.named(tool)?.findsSecrets)) return;
    // The text that was linted comes first: it is right even when the file has changed since.
    const onDisk = () => (file === undefined ? undefined : readSource(file));
    // An empty source also stands for reports that disagree about the text.
    const text = !placed || (source === '' && onDisk() !== '') ? undefined : (source ?? onDisk());
    if (file?.endsWith('.ipynb')) this.#notebook = new Notebook(text);
    else if (text !== undefined) this.#lines = new SourceLines(text, tools.named(placed?.tool)?.lineEnds);
  }

  /** The lines to show, safe to print. A jump in their numbers is a gap. Empty where the code is unknown. */
  of(issue: Issue, {room, around}: FrameSize): FrameLine[] {
    const {line, evidence} = issue;
    if (line === undefined) return [];
    const lines = this.#linesOf(issue, line);
    if (!lines) {
      return evidence === undefined ? [] : [this.#fit(quote(issue, line, evidence, this.#tools), room)];
    }

    const own = rangeLines(issue, line, lines, this.#tools).map(marked => this.#fit(marked, room));
    // Neighbours would not line up with a line that has been scrolled.
    if (own.some(({scrolled}) => scrolled)) return own;
    const neighbours = (from: number, step: number) => {
      const found = Array.from({length: around}, (_, index) => from + step * (index + 1)).map(number => ({
        number,
        text: lines.line(number) ?? '',
        span: undefined,
      }));
      return found.slice(0, found.findLastIndex(near => /\S/.test(near.text)) + 1).map(near => this.#fit(near, room));
    };
    return [...neighbours(line, -1).reverse(), ...own, ...neighbours(own.at(-1)?.number ?? line, 1)];
  }

  #fit({number, text, span}: MarkedLine, room: number): FrameLine {
    return {number, ...fitLine(text, span, room, this.#measure)};
  }

  /** The text that the issue's position counts in, if exactly one fits: the file's, or that of a notebook's cell. */
  #linesOf(issue: Issue, line: number): SourceLines | undefined {
    const fitting = (this.#notebook?.cellsOf(issue) ?? [this.#lines]).filter(lines => {
      const text = lines?.line(line);
      if (text === undefined) return false;
      return issue.evidence === undefined ? hasColumn(text, issue) : isEvidenceOf(issue.evidence, text);
    });
    return fitting.length === 1 ? fitting[0] : undefined;
  }
}

/**
 * A column far past the end of its line shows that the file has changed.
 * Some linters count bytes, or a tab as several.
 */
function hasColumn(text: string, {column = 1}: Issue): boolean {
  return column <= text.length + 2 || column <= Buffer.byteLength(text.replaceAll('\t', ' '.repeat(WIDEST_TAB))) + 2;
}

function quote(issue: Issue, number: number, evidence: string, tools: KnownTools): MarkedLine {
  const text = withoutBom(firstLine(evidence));
  return {number, text, span: hasColumn(text, issue) ? firstSpan(issue, text, tools) : undefined};
}

function rangeLines(issue: Issue, first: number, lines: SourceLines, tools: KnownTools): MarkedLine[] {
  const {endLine = first, endColumn} = issue;
  // The end is exclusive, so a range that ends at the start of a line has nothing on that line.
  const last = Math.min(Math.max(endColumn === 1 ? endLine - 1 : endLine, first), lines.count);
  const found: MarkedLine[] = [];
  for (let number = first; number <= last; number++) {
    if (number === first + RANGE_EDGE && last - first > 2 * RANGE_EDGE) number = last - RANGE_EDGE + 1;
    const text = lines.line(number) ?? '';
    found.push({
      number,
      text,
      span:
        number === first ? firstSpan(issue, text, tools) : laterSpan(text, number === endLine ? endColumn : undefined),
    });
  }
  return found;
}

function firstSpan({line = 1, column, endLine = line, endColumn, tool}: Issue, text: string, tools: KnownTools): Span {
  if (column === undefined) return laterSpan(text, undefined) ?? {start: 0, end: 0};
  const start = Math.min(toIndex(text, column, tools.named(tool)), text.length);
  if (endLine > line) return {start, end: text.length};
  return {
    start,
    end: endLine === line && endColumn !== undefined ? Math.min(Math.max(endColumn - 1, start), text.length) : start,
  };
}

/** Leaves out the indent, unless the range ends within it. */
function laterSpan(text: string, endColumn = Infinity): Span | undefined {
  const end = Math.min(endColumn - 1, text.length);
  const indent = text.search(/\S/);
  return end === 0 ? undefined : {start: indent !== -1 && indent < end ? indent : 0, end};
}

/** JSHint replaces each tab with spaces before it counts. Unlike other tools' columns, its own are never converted. */
function toIndex(text: string, column: number, tool: Tool | undefined): number {
  const tabWidth = tool?.columns === undefined ? tool?.tabWidth : undefined;
  let index = column - 1;
  if (tabWidth === undefined) return index;
  for (let tab = text.indexOf('\t'); tab !== -1 && tab < index; tab = text.indexOf('\t', tab + 1)) {
    index = Math.max(index - (tabWidth - 1), tab);
  }
  return index;
}
