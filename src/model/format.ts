import type {ParsedIssue, Parser, Row, TextParser} from './parser.js';

/**
 * The order in which text formats are offered a line:
 * - `first`: for speed, even before blocks, and before the other tools are loaded.
 * - `marked`: rows that start with a marker of their own, since their messages may quote a position. Only these rows
 *   and blocks see a level such as `[WARN] ` before a line. For all others it is a prefix.
 * - `aligned`: the layout of columns that several of those are a variant of.
 * - `narrow`: rows that only this tool prints. The default.
 * - `wide`: layouts that many tools share.
 * - `last`: whatever is left.
 */
export const RANKS = ['first', 'marked', 'aligned', 'narrow', 'wide', 'last'] as const;

export interface Format<Kind extends Parser | BlockParser = Parser | BlockParser> {
  /** A value for `--from`. The variants of one layout share a name. */
  readonly name: string;
  readonly description: string;
  readonly parser: Kind;
  readonly rank?: (typeof RANKS)[number];
  /** Other values of `--from` that include it. Its tool's names do anyway. */
  readonly also?: readonly string[];
  /** Of several tools that list it, the one whose facts hold by default. */
  readonly owner?: string;
  /** Other tools print the same, so an issue has a `tool` only where the parser gives one. */
  readonly anonymous?: boolean;
  /** Its rows have no marks of their own, so it is read only where the command or `--from` names its tool. */
  readonly onlyNamed?: boolean;
  /** Some of its rows are notes on the row before them. */
  readonly hasNotes?: boolean;
  /** A build may print its issues again, after a tool's `recap` line. */
  readonly recapped?: boolean;
  /** Under GitHub Actions, its tool prints each finding twice: in the format for people, and as an annotation. */
  readonly twin?: 'report' | 'annotation';
  /** For a formatter's list of files: whether these arguments make it rewrite them, so that nothing is left to report. */
  readonly listsRewritten?: (args: readonly string[]) => boolean;
}

/** A line's row, and the format that has read it. */
export interface RowMatch {
  readonly format: Format<TextParser>;
  readonly row: Row;
}

/** Reads findings that only make sense over several lines. Blocks are offered a line before rows are. */
export interface BlockParser {
  readonly kind: 'block';
  /** Fits the first line of a block. */
  readonly starts: RegExp;
  /** Its lines quote a file after one space, so a traceback in them is that of a doctest or a comment. */
  readonly isDiff?: boolean;
  /** What else such a line must pass. */
  confirms?(line: string): boolean;
  continues(line: string, earlier: readonly string[]): boolean;
  /** Returns nothing if the lines are no block after all. The other formats then get them. */
  read(lines: readonly string[]): Block | undefined;
}

export interface Block {
  /** Empty for a table or a trailer that is only chatter. */
  readonly issues: readonly ParsedIssue[];
  /** How many of the lines belong to it. By default, all. */
  readonly taken?: number;
  /** What it says that the tool has found. */
  readonly summary?: Counts;
}

export interface Counts {
  readonly errors?: number;
  readonly warnings?: number;
  /** Of any severity. */
  readonly total?: number;
}
