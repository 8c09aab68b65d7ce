/** A line of text, split at its position: `file:1:2: rest`. */
export interface Location {
  /**
   * `colon` is `a.js:1:2: `, `space` the same with no last colon, `paren` is `a.js(1,2): `, `words` is
   * `a.js: line 1, col 2, `.
   */
  readonly form: 'colon' | 'space' | 'paren' | 'words';
  /** All that precedes the position: the file, with any indent or mark before it. */
  readonly head: string;
  readonly indented: boolean;
  readonly file: string;
  readonly line: string;
  readonly column: string | undefined;
  readonly endLine: string | undefined;
  readonly endColumn: string | undefined;
  /** What follows the position. */
  readonly rest: string;
}
