import type {LineEnds} from '../model/tool.js';
import {LINE_BREAKS} from '../text/source-lines.js';

type Range = readonly [first: number, last: number];

/** Turns a linter's line numbers in one file into git's, for which only a line feed ends a line. */
export class LineMap {
  readonly #source: string;
  readonly #gitLines = new Map<LineEnds, number[]>();

  constructor(source: string) {
    this.#source = source;
  }

  /** One range for each way in which the linter may have counted. None if the file has no such line. */
  toGitLines([first, last]: Range, lineEnds: LineEnds | undefined): Range[] {
    return (lineEnds ? [lineEnds] : (Object.keys(LINE_BREAKS) as LineEnds[])).flatMap(way => {
      const lines = this.#gitLinesBy(way);
      const start = lines[first - 1];
      return start === undefined ? [] : [[start, lines[last - 1] ?? Infinity] as const];
    });
  }

  #gitLinesBy(way: LineEnds): number[] {
    let lines = this.#gitLines.get(way);
    if (!lines) {
      let line = 1;
      lines = [
        line,
        ...Array.from(this.#source.matchAll(LINE_BREAKS[way]), ([end]) => (end.endsWith('\n') ? ++line : line)),
      ];
      this.#gitLines.set(way, lines);
    }
    return lines;
  }
}
