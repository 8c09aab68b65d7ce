import type {Issue, RelatedPlace} from '../model/issue.js';

/** Converts columns that a linter counted in UTF-8 bytes, which takes the source. Without it they stay as they are. */
export class ByteColumns {
  #source: string | undefined;
  #lines: readonly string[] = [];

  /** `length` is that of the flagged text in bytes, for formats that give no end. */
  convert(issue: Issue, source: string | undefined, length: unknown): Issue {
    const {line, column, endLine = line, endColumn, fix} = issue;
    if (source === undefined || line === undefined) return issue;
    if (source !== this.#source) this.#lines = source.split('\n');
    this.#source = source;

    const edits = fix && 'edits' in fix
      ? fix.edits.map(edit => 'range' in edit ? edit : {...edit, column: this.#units(edit.line, edit.column), endColumn: this.#units(edit.endLine, edit.endColumn)})
      : undefined;
    return {
      ...issue,
      ...column !== undefined && {column: this.#units(line, column)},
      ...endLine !== undefined && endColumn !== undefined && {endColumn: this.#units(endLine, endColumn)},
      ...column !== undefined && typeof length === 'number' && length > 0 && this.#end(line, column + length),
      ...edits && {fix: {...fix, edits}},
      ...issue.related && {related: issue.related.map(place => this.#convertPlace(place, issue.file))},
    };
  }

  #convertPlace(place: RelatedPlace, ownFile: string | undefined): RelatedPlace {
    const {file = ownFile, line, column, endLine = line, endColumn} = place;
    if (file !== ownFile || line === undefined || endLine === undefined) return place;
    return {...place, column: column && this.#units(line, column), endColumn: endColumn && this.#units(endLine, endColumn)};
  }

  #units(line: number, column: number): number {
    const head = (this.#lines[line - 1] ?? '').slice(0, column - 1);
    const bytes = Buffer.from(head).subarray(0, column - 1);
    // The bytes count a byte-order mark, and an issue's columns do not.
    return column - bytes.length + bytes.toString().replace(/^\uFEFF/, '').length;
  }

  /** Where a byte column lies that may run past the end of its line. */
  #end(line: number, column: number): {endLine: number; endColumn: number} | undefined {
    for (let endLine = line, left = column; endLine <= this.#lines.length; endLine++) {
      const size = Buffer.byteLength(this.#lines[endLine - 1] ?? '') + 1;
      if (left <= size) return {endLine, endColumn: this.#units(endLine, left)};
      left -= size;
    }
    return undefined;
  }
}
