import type {Issue} from '../../src/model/issue.js';
import {SourceLines, withoutBom} from '../../src/text/source-lines.js';

interface Cell {
  readonly cell_type?: unknown;
  readonly source?: unknown;
}

/** The cells of a Jupyter notebook. A linter counts lines from the start of a cell, not in the notebook's JSON. */
export class Notebook {
  /** Undefined for a cell that is not code. */
  readonly #cells: readonly (SourceLines | undefined)[];
  readonly #codeCells: readonly SourceLines[];

  constructor(json: string | undefined) {
    this.#cells = parseCells(json ?? '').map(codeOf);
    this.#codeCells = this.#cells.filter(cell => cell !== undefined);
  }

  /** The cells that the issue's advice may name: some linters number all the cells, and others only those of code. */
  cellsOf({help = ''}: Issue): SourceLines[] {
    const index = Number(/^In cell (\d+)\./.exec(help)?.[1]) - 1;
    return [...new Set([this.#cells[index], this.#codeCells[index]])].filter(cell => cell !== undefined);
  }
}

function parseCells(json: string): readonly (Cell | null)[] {
  try {
    const {cells} = JSON.parse(withoutBom(json)) as {cells?: unknown};
    return Array.isArray(cells) ? (cells as (Cell | null)[]) : [];
  } catch {
    // A notebook that cannot be read costs only its frames.
    return [];
  }
}

function codeOf(cell: Cell | null): SourceLines | undefined {
  if (cell?.cell_type !== 'code') return undefined;
  const {source} = cell;
  if (Array.isArray(source)) return new SourceLines(source.join(''));
  return new SourceLines(typeof source === 'string' ? source : '');
}
