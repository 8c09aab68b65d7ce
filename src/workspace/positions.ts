import {type Columns, type Edit, editsOf, type Issue, type RelatedPlace, toIssue} from '../model/issue.js';
import type {ParsedIssue} from '../model/parser.js';
import {detach, lastResult} from '../model/strings.js';
import type {Tool} from '../model/tool.js';
import {ColumnMap, type Counting, countsDifferently} from '../text/column-map.js';
import {isMostlyCrlf, lineEndsOf, Renumbering} from '../text/line-ends.js';
import {SourceLines, withoutBom} from '../text/source-lines.js';
import type {Workspace} from './workspace.js';

/** Enough for the places of one issue, and for a compiler that goes back and forth between a file and its headers. */
const MAX_MAPS = 16;

type FileMap = ColumnMap | 'same' | 'no source';

/**
 * Turns positions as a tool counts them into those of the issue model, which takes the source. Without it they stay as
 * they are, and an issue whose fix depends on them says so in `columns`, so that nothing applies that fix blindly.
 */
export class Positions {
  readonly #workspace: Workspace;
  readonly #renumbering: Renumbering;
  readonly #maps = new Map<string, FileMap>();
  readonly #isMostlyCrlf = lastResult(isMostlyCrlf);
  readonly #linesOf = lastResult((source: string) => new SourceLines(source, 'lf'));
  #last: {file: string; map: FileMap} | undefined;
  #counting: Counting = {unit: 'utf-16', tabWidth: 1, countsBom: false, lineEnds: 'cr'};
  #source: string | undefined;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    this.#renumbering = new Renumbering(file => workspace.readSource(workspace.paths.show(file)));
  }

  convert(issue: Issue, parsed: ParsedIssue, tool: Tool | undefined): Issue {
    const converted = this.#convertColumns(parsed.fixUsesLf ? this.#withFileLineEnds(issue) : issue, parsed, tool);
    if (parsed.fixExpects && !this.#hasLines(issue, parsed.fixExpects)) return {...converted, columns: 'unknown'};
    if (parsed.lineEnds === undefined) return converted;
    // An issue's lines are counted as its tool counts them, also when it comes back from a report for a CI system.
    return this.#renumbering.apply(converted, parsed.lineEnds, lineEndsOf(issue, tool) ?? parsed.lineEnds);
  }

  /** Whether the file, if it is at hand, has the lines that a diff shows. A log loses characters such as an escape. */
  #hasLines({file, fix}: Issue, expected: NonNullable<ParsedIssue['fixExpects']>): boolean {
    const source = file && fix && this.#workspace.readSource(this.#workspace.paths.show(file));
    if (source === undefined) return true;
    const lines = this.#linesOf(source);
    return expected.lines.every((text, index) => lines.line(expected.line + index) === withoutBom(text));
  }

  #withFileLineEnds(issue: Issue): Issue {
    const {file, fix} = issue;
    if (file === undefined || !fix || !editsOf(fix).some(({text}) => text.includes('\n'))) return issue;
    const {paths, readSource} = this.#workspace;
    if (!this.#isMostlyCrlf(readSource(paths.show(file)) ?? '')) return issue;
    const edits = editsOf(fix).map(edit => ({...edit, text: edit.text.replaceAll(/\r?\n/g, '\r\n')}));
    return toIssue({...issue, fix: {edits, unsafe: fix.unsafe}});
  }

  #convertColumns(issue: Issue, parsed: ParsedIssue, tool: Tool | undefined): Issue {
    const unit = parsed.columns ?? tool?.columns ?? usualUnit(parsed);
    // A format that says what it counts has no use for the tool's habits.
    const tabWidth = (parsed.columns === undefined ? tool?.columns && tool.tabWidth : parsed.tabWidth) ?? 1;
    if (unit === 'utf-16' && tabWidth === 1 && (parsed.columns !== undefined || !tool?.countsBom)) return issue;
    const {file, column = 1, endColumn = 1, fix, related} = issue;
    const length = parsed.bytes?.length;
    if (file === undefined || (column === 1 && endColumn === 1 && !fix && !related && length === undefined))
      return issue;

    const isToolsUnit = parsed.columns === undefined || unit === tool?.columns;
    const countsBom = (isToolsUnit ? tool?.countsBom : undefined) ?? unit === 'bytes';
    const lineEnds = parsed.lineEnds ?? tool?.lineEnds ?? (unit === 'bytes' ? 'lf' : 'cr');
    this.#prepare({unit, tabWidth, countsBom, lineEnds}, parsed.source);
    const hasLength = typeof length === 'number' && length > 0;
    const map = this.#mapOf(file, parsed.source, hasLength);
    if (typeof map === 'string' && !related) return this.#unconverted(issue, map);
    return this.#convertAll(issue, map, hasLength ? length : undefined);
  }

  #convertAll(issue: Issue, map: FileMap, length: number | undefined): Issue {
    const related = issue.related?.map(place => {
      const hasColumn = (place.column ?? place.endColumn) !== undefined;
      const isElsewhere = hasColumn && place.file !== undefined && place.file !== issue.file;
      return convertPlace(place, isElsewhere ? this.#mapOf(place.file) : map);
    });
    if (typeof map === 'string') return this.#unconverted(toIssue({...issue, related}), map);

    const {line, column, fix} = issue;
    const end = line && column && length ? map.wrap(line, column + length) : undefined;
    const edits = fix && editsOf(fix).map(edit => convertEdit(edit, map));
    const isExact = edits?.includes(undefined) !== true;
    const placed = convertPlace({...issue, ...end}, map);
    const converted = toIssue({...placed, related, fix: fix && isExact ? {edits, unsafe: fix.unsafe} : fix});
    return isExact ? converted : {...converted, columns: 'unknown'};
  }

  #unconverted(issue: Issue, why: 'same' | 'no source'): Issue {
    if (why === 'same' || !dependsOnColumns(issue)) return issue;
    return {...issue, columns: this.#counting.tabWidth > 1 ? 'unknown' : this.#counting.unit};
  }

  /** The maps hold for one way of counting and one text. */
  #prepare(counting: Counting, source: string | undefined): void {
    const {unit, tabWidth, countsBom, lineEnds} = counting;
    const last = this.#counting;
    const isSame =
      last.unit === unit && last.tabWidth === tabWidth && last.countsBom === countsBom && last.lineEnds === lineEnds;
    if (isSame && source === this.#source) return;
    this.#counting = counting;
    this.#source = source;
    this.#maps.clear();
    this.#last = undefined;
  }

  /** Most files are ASCII, and cost one read and one scan however many issues they have. */
  #mapOf(file: string, given?: string, needsLines = false): FileMap {
    let map = this.#last?.file === file ? this.#last.map : this.#maps.get(file);
    if (map === undefined || (map === 'same' && needsLines)) {
      const {paths, readSource} = this.#workspace;
      // A notebook's lines count from the start of a cell.
      const source = given ?? (file.endsWith('.ipynb') ? undefined : readSource(paths.show(file)));
      if (source === undefined) map = 'no source';
      else
        map = needsLines || countsDifferently(source, this.#counting) ? new ColumnMap(source, this.#counting) : 'same';
      if (this.#maps.size === MAX_MAPS) this.#maps.clear();
      this.#maps.set(detach(file), map);
      this.#last = {file, map};
    }
    return map;
  }
}

function usualUnit({bytes, usualColumns}: ParsedIssue): Columns {
  return usualColumns ?? (bytes ? 'bytes' : 'utf-16');
}

/** The start of a line is the same in any unit. */
function dependsOnColumns({fix}: Issue): boolean {
  const edits = fix ? editsOf(fix) : [];
  return edits.some(edit => ('range' in edit ? edit.range[1] > 0 : edit.column > 1 || edit.endColumn > 1));
}

function convertPlace<Place extends RelatedPlace>(place: Place, map: FileMap): Place {
  const {line, column, endLine = line, endColumn} = place;
  if (typeof map === 'string' || line === undefined || endLine === undefined) return place;
  return {
    ...place,
    column: column && map.column(line, column).at,
    endColumn: endColumn && map.column(endLine, endColumn).at,
  };
}

/** Undefined if it would cut a character in two, or may lie elsewhere. */
function convertEdit(edit: Edit, map: ColumnMap): Edit | undefined {
  const [start, end] =
    'range' in edit
      ? [map.offset(edit.range[0]), map.offset(edit.range[1])]
      : [map.column(edit.line, edit.column), map.column(edit.endLine, edit.endColumn)];
  if (!start.exact || !end.exact) return undefined;
  return 'range' in edit
    ? {range: [start.at, end.at], text: edit.text}
    : {...edit, column: start.at, endColumn: end.at};
}
