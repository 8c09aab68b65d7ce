import {type Edit, editsOf, type Fix, type Issue, type OffsetEdit, type PositionEdit} from '../../src/model/issue.js';
import type {KnownTools, LineEnds} from '../../src/model/tool.js';
import {SourceLines, withoutBom} from '../../src/text/source-lines.js';

const LONE_CR = /\r(?!\n)/;
const PYTHON = /\.py[iw]?$/;
const CODE_LINE = /^[ \t]*[^\s#]/m;

/** Finds where in one file the fixes of its issues lie. */
export class FixPlacer {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly #source: string;
  readonly #tools: KnownTools;
  readonly #lines = new Map<LineEnds, SourceLines>();
  #hasLoneCr: boolean | undefined;

  constructor(source: string, tools: KnownTools) {
    this.#tools = tools;
    this.#source = source;
    this.text = withoutBom(source);
  }

  linesOf(tool: string | undefined): SourceLines {
    return this.#linesBy(this.#tools.named(tool)?.lineEnds ?? 'cr');
  }

  place({fix, tool, columns}: Issue): OffsetEdit | 'misfit' | 'uncertain' {
    if (!fix || columns !== undefined) return 'uncertain';
    if ('range' in fix) return fix;
    const edit = toOneEdit(fix, this.linesOf(tool));
    this.#hasLoneCr ??= LONE_CR.test(this.text);
    if (!this.#hasLoneCr || this.#tools.named(tool)?.lineEnds) return edit ?? 'misfit';

    // Tools differ on whether a lone carriage return ends a line, and this one has not said.
    const other = toOneEdit(fix, this.#linesBy('lf'));
    if (edit && other && (byRange(edit, other) !== 0 || edit.text !== other.text)) return 'uncertain';
    return edit ?? other ?? 'misfit';
  }

  #linesBy(lineEnds: LineEnds): SourceLines {
    const lines = this.#lines.get(lineEnds) ?? new SourceLines(this.#source, lineEnds);
    this.#lines.set(lineEnds, lines);
    return lines;
  }
}

/**
 * The edits that ESLint and ruff take in one pass: from the top, each that neither overlaps nor touches the one before.
 */
export function onePass<Item extends OffsetEdit>(
  edits: readonly Item[],
  file: string,
  source: string,
): {taken: Item[]; postponed: number} {
  const python = PYTHON.test(file) ? withoutBom(source) : undefined;
  const taken: Item[] = [];
  let postponed = 0;
  for (const edit of edits.toSorted(byRange)) {
    const last = taken.at(-1);
    // Several issues may share one fix, as the unused names of one import do.
    if (last && byRange(last, edit) === 0 && last.text === edit.text) continue;
    if (last && (edit.range[0] <= last.range[1] || mayEmptyBlock(last, edit, python))) postponed++;
    else taken.push(edit);
  }
  return {taken, postponed};
}

/** Moves an edit to offsets that count the byte-order mark. ESLint removes the mark with a range from -1. */
export function inWholeFile({range: [start, end], text}: OffsetEdit, source: string): OffsetEdit {
  const mark = source.startsWith('\uFEFF') ? 1 : 0;
  const takesMark = start < 0 || (start === 0 && text.startsWith('\uFEFF'));
  const move = (offset: number) => Math.min(Math.max(offset + mark, 0), source.length);
  return {range: [takesMark ? 0 : move(start), move(end)], text};
}

/**
 * Two deletions with no code between may take all of a Python block. ruff keeps them apart, but its reports do not say
 * so.
 */
function mayEmptyBlock(first: OffsetEdit, second: OffsetEdit, python: string | undefined): boolean {
  if (python === undefined || first.text !== '' || second.text !== '') return false;
  const [start, end] = second.range;
  const isIndentedLine = python[start - 1] === '\n' && /^[ \t]+[^\s#]/.test(python.slice(start, end));
  return isIndentedLine && !CODE_LINE.test(python.slice(first.range[1], start));
}

export function toOnePositionEdit(fix: Fix, lines: SourceLines): PositionEdit | undefined {
  const edit = toOneEdit(fix, lines);
  const [start, end] = edit?.range.map(offset => lines.positionAt(offset)) ?? [];
  return edit && start && end && {...start, endLine: end.line, endColumn: end.column, text: edit.text};
}

/** A fix as the one edit that spans all of its own, as ESLint merges them. Undefined if it does not fit the file. */
function toOneEdit(fix: Fix, lines: SourceLines): OffsetEdit | undefined {
  const edits = editsOf(fix).map(edit => toOffsets(edit, lines));
  if (!edits.every(edit => edit !== undefined)) return undefined;
  const [first, ...others] = edits.sort(byRange);
  if (!first) return undefined;

  let {
    text,
    range: [, end],
  } = first;
  for (const {range, text: next} of others) {
    if (range[0] < end) return undefined;
    text += lines.text.slice(Math.max(end, 0), range[0]) + next;
    end = range[1];
  }
  return {range: [first.range[0], end], text};
}

function toOffsets(edit: Edit, lines: SourceLines): OffsetEdit | undefined {
  if ('range' in edit) return edit;
  const start = lines.offset(edit.line, edit.column);
  const end = lines.offset(edit.endLine, edit.endColumn);
  return start === undefined || end === undefined || start > end ? undefined : {range: [start, end], text: edit.text};
}

function byRange(a: OffsetEdit, b: OffsetEdit): number {
  return a.range[0] - b.range[0] || a.range[1] - b.range[1];
}
