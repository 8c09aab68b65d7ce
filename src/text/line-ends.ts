import {type Edit, editsOf, type Issue, type RelatedPlace, toIssue} from '../model/issue.js';
import type {LineEnds, Tool} from '../model/tool.js';
import {SourceLines} from './source-lines.js';

const ODD_LINE_END = /[\u2028\u2029]|\r(?!\n)/;
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue)$/;
/** Enough for the places of one issue. */
const MAX_FILES = 16;

/** Whether tools may disagree on the numbers of the text's lines. */
export function hasOddLineEnds(text: string): boolean {
  return ODD_LINE_END.test(text);
}

export function isMostlyCrlf(text: string): boolean {
  return (text.match(/\r\n/g)?.length ?? 0) * 2 > (text.match(/\n/g)?.length ?? 0);
}

/**
 * How the issue's lines are counted, if that is known.
 * A row about a script that names no tool is most likely ESLint's.
 */
export function lineEndsOf(issue: Issue, tool: Tool | undefined): LineEnds | undefined {
  if (tool || issue.tool !== undefined || issue.fix) return tool?.lineEnds;
  return SCRIPT.test(issue.file ?? '') ? 'ecmascript' : undefined;
}

type Move = <Place extends RelatedPlace>(place: Place) => Place;

/** Moves issues from one way of counting lines to another. Nearly always, both give the same. */
export class Renumbering {
  readonly #readSource: (file: string) => string | undefined;
  readonly #moves = new Map<string, Move | undefined>();
  #ways = {from: '', to: ''};

  constructor(readSource: (file: string) => string | undefined) {
    this.#readSource = readSource;
  }

  apply(issue: Issue, from: LineEnds, to: LineEnds): Issue {
    const {file, fix, related, columns} = issue;
    if (from === to || file === undefined) return issue;
    const moveIn = (name = file) => this.#moveIn(name, from, to);
    const move = moveIn();
    if (!move && !related?.some(place => moveIn(place.file))) return issue;

    const moveEdit = (edit: Edit) => ('range' in edit || !move ? edit : move(edit));
    const moved = toIssue({
      ...(move?.(issue) ?? issue),
      fix: fix && {edits: editsOf(fix).map(moveEdit), unsafe: fix.unsafe},
      related: related?.map(place => moveIn(place.file)?.(place) ?? place),
    });
    return columns === undefined ? moved : {...moved, columns};
  }

  #moveIn(file: string, from: LineEnds, to: LineEnds): Move | undefined {
    if (this.#ways.from !== from || this.#ways.to !== to || this.#moves.size > MAX_FILES) {
      this.#ways = {from, to};
      this.#moves.clear();
    }
    if (!this.#moves.has(file)) {
      const source = this.#readSource(file) ?? '';
      const move = hasOddLineEnds(source)
        ? mover(new SourceLines(source, from), new SourceLines(source, to))
        : undefined;
      this.#moves.set(file, move);
    }
    return this.#moves.get(file);
  }
}

function mover(from: SourceLines, to: SourceLines): Move {
  const convert = (line: number, column = 1) => {
    const offset = from.offset(line, column);
    if (offset !== undefined) return to.positionAt(offset);
    // A column past the end of its line keeps its distance from the line's start.
    const start = to.positionAt(from.offset(line, 1) ?? -1);
    return start && {line: start.line, column: start.column + column - 1};
  };
  return place => {
    const {line, column, endLine, endColumn} = place;
    const start = line === undefined ? undefined : convert(line, column);
    if (line === undefined || !start) return place;
    const end = convert(endLine ?? line, endColumn ?? (endLine === undefined ? column : 1)) ?? start;
    return {
      ...place,
      line: start.line,
      column: column && start.column,
      endLine: endLine === undefined && end.line === start.line ? undefined : end.line,
      endColumn: endColumn && end.column,
    };
  };
}
