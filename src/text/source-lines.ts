import type {LineEnds} from '../model/tool.js';

export const LINE_BREAKS: Readonly<Record<LineEnds, RegExp>> = {
  lf: /\r?\n/g,
  cr: /\r\n?|\n/g,
  ecmascript: /\r\n?|[\n\u2028\u2029]/g,
};

/**
 * A file's lines as a linter numbers them: from 1, with no byte-order mark, and with an empty line after a final
 * newline.
 */
export class SourceLines {
  readonly text: string;
  protected readonly starts = [0];
  protected readonly ends: number[] = [];

  constructor(source: string, lineEnds: LineEnds = 'cr') {
    this.text = withoutBom(source);
    for (const {index, 0: lineBreak} of this.text.matchAll(LINE_BREAKS[lineEnds])) {
      this.ends.push(index);
      this.starts.push(index + lineBreak.length);
    }
    this.ends.push(this.text.length);
  }

  get count(): number {
    return this.starts.length;
  }

  /** Without its line break. */
  line(number: number): string | undefined {
    return number >= 1 && number <= this.count
      ? this.text.slice(this.starts[number - 1], this.ends[number - 1])
      : undefined;
  }

  positionAt(offset: number): {line: number; column: number} | undefined {
    if (offset < 0 || offset > this.text.length) return undefined;
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return {line: low + 1, column: offset - (this.starts[low] ?? 0) + 1};
  }

  /** The length of the line's break. */
  breakAfter(number: number): number {
    return (this.starts[number] ?? this.text.length) - (this.ends[number - 1] ?? this.text.length);
  }

  /** Where a position lies in `text`, or undefined if the file has no such place. */
  offset(line: number, column: number): number | undefined {
    const start = this.starts[line - 1];
    if (start === undefined) return line === this.count + 1 && column === 1 ? this.text.length : undefined;
    const offset = start + column - 1;
    return offset <= (this.starts[line] ?? this.text.length) ? offset : undefined;
  }
}

export function withoutBom(text: string): string {
  return text.startsWith('\uFEFF') ? text.slice(1) : text;
}

/** Whether a linter's quote is of this line. Linters trim and expand white space as they quote. */
export function isEvidenceOf(evidence: string, line: string | undefined): boolean {
  return evidence === line || firstLine(evidence).replaceAll(/\s+/g, '') === line?.replaceAll(/\s+/g, '');
}

export function firstLine(text: string): string {
  return text.split(/[\r\n]/, 1)[0] ?? '';
}
