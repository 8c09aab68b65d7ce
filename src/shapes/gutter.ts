// The gutter of a code frame: what stands left of the code in `12 | code`, `> 12 | code` and `   | ^^^`.

/** gcc numbers a line that it wants added `+++`, and puts no space after that bar. */
const gutterWith = (bars: string) => new RegExp(String.raw`^\s*(?:> *)?(?:(\d+|\+\+\+) *)?[${bars}](?: |$|(?=\+))`);

const GUTTER = gutterWith('|');
/** Some tools draw their gutter with `│`. So do others the side of a box or a table, which no row may take for its frame. */
const ANY_GUTTER = gutterWith('|│');
/** `12 - old code` and `12 + new code`, as a suggested fix is shown. */
const DIFF_GUTTER = /^\s*\d+ +[-+~](?: |$)/;

export function hasGutter(line: string): boolean {
  return GUTTER.test(line);
}

/** Whether the line has a gutter, however its bar is drawn. */
export function mayBeFrame(line: string): boolean {
  return ANY_GUTTER.test(line);
}

export function isDiffLine(line: string): boolean {
  return DIFF_GUTTER.test(line);
}

/** The number in a line's gutter, if it has one. */
export function numberInGutter(line: string): string | undefined {
  return ANY_GUTTER.exec(line)?.[1];
}

export function withoutGutter(line: string): string {
  return line.replace(ANY_GUTTER, '');
}
