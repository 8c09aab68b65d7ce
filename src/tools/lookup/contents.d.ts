// What a run knows of the tools before it loads one. `scripts/build-contents.js` writes the module from `TOOLS`.
import type {Format} from '../../model/format.js';
import type {JsonMarks} from '../../model/parser.js';
import type {Tool, ToolLines} from '../../model/tool.js';
import type {ListedPattern} from '../../text/pattern-list.js';
import type {Pattern} from '../../text/patterns.js';
import type {SieveTable} from '../../text/sieve.js';

/** Every number is a place: in `LOADERS`, unless it says otherwise. */
export interface Contents {
  /** By name in lower case, and by alias. */
  readonly names: Readonly<Record<string, number>>;
  /** In the order of detection. */
  readonly formats: readonly ListedFormat[];
  readonly folderLines: readonly ListedPattern<'enters' | 'leaves'>[];
  readonly recapStarts: readonly ListedPattern<number>[];
  readonly testStarts: readonly ListedPattern<number>[];
  readonly taskLines: readonly ListedPattern<TaskLine>[];
  /** The tools whose caps may hold for issues that name no tool. */
  readonly claimants: readonly number[];
}

export interface TaskLine {
  readonly tool: number;
  readonly kind: 'headers' | 'failsLabel';
}

export interface ListedFormat extends JsonMarks {
  readonly kind: Format['parser']['kind'];
  /** Those that print it, with its owner first. */
  readonly tools: readonly number[];
  /** Its place among its owner's formats or, with no owner, among the common ones. */
  readonly at: number;
  readonly onlyNamed: boolean;
  /** Its rows have a position that `locate` finds. */
  readonly located: boolean;
  /** No earlier format has its test for a heading. */
  readonly headed: boolean;
}

/** `tool` is null for a line that all tools share. */
export type DeclaredLine = readonly [tool: number | null, kind: keyof ToolLines, pattern: Pattern];

export const LOADERS: readonly (() => Tool)[];
export function contents(): Contents;
export function lineTable(): SieveTable<DeclaredLine>;
/** Its items are places in `formats`, of those that read blocks or rows. */
export function formatTable(): SieveTable<number>;
