import type {LineEnds} from '../model/tool.js';
import {SourceLines} from './source-lines.js';

/**
 * Converts between the offsets, positions and UTF-8 columns of one file.
 * Offsets and positions skip a byte-order mark.
 */
export class SourceIndex extends SourceLines {
  readonly #markBytes: number;
  #bytes: Uint32Array | 'ascii' | undefined;

  constructor(source: string, lineEnds?: LineEnds) {
    super(source, lineEnds);
    this.#markBytes = source.startsWith('\uFEFF') ? 3 : 0;
  }

  /** The column in bytes of the line as it is on disk. What lies past the line's end counts one byte a column. */
  byteColumn(line: number, column: number): number {
    const start = this.starts[line - 1];
    if (start === undefined) return column;
    const marked = column + (line === 1 ? this.#markBytes : 0);
    const bytes = (this.#bytes ??= countBytes(this.text));
    if (bytes === 'ascii') return marked;
    const end = Math.min(start + column - 1, this.ends[line - 1] ?? start);
    return marked + (bytes[end] ?? 0) - (bytes[start] ?? 0) - (end - start);
  }
}

/** Remembers the last index, as a file that is cut into blocks comes several times in a row. */
export function sourceIndexer(lineEnds: LineEnds): (source: string | undefined) => SourceIndex | undefined {
  let last: {source: string; index: SourceIndex} | undefined;
  return source => {
    if (source === undefined) return undefined;
    if (last?.source !== source) last = {source, index: new SourceIndex(source, lineEnds)};
    return last.index;
  };
}

// A running total, so that many issues on one minified line do not each measure the line again.
function countBytes(text: string): Uint32Array | 'ascii' {
  if (Buffer.byteLength(text) === text.length) return 'ascii';
  const totals = new Uint32Array(text.length + 1);
  for (let at = 0, total = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    const isHalfOfPair = unit >= 0xd800 && unit <= 0xdfff;
    total += unit < 0x80 ? 1 : unit < 0x800 || isHalfOfPair ? 2 : 3;
    totals[at + 1] = total;
  }
  return totals;
}
