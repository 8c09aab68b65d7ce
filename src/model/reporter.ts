import type {ChalkInstance} from 'chalk';
import type {FileAnalysis} from './analysis.js';
import type {Issue} from './issue.js';
import type {Options} from './options.js';
import type {Details, Summary} from './summary.js';
import type {KnownTools, LineEnds} from './tool.js';

export interface Reporter {
  create(context: ReporterContext): ReporterHooks | Promise<ReporterHooks>;
  /** The output only makes sense whole, so nothing more of it is written once the run has failed. */
  readonly document?: boolean;
  /** Asks for `report.source`, which costs memory. */
  readonly usesSource?: boolean;
  /**
   * @internal What its consumer counts as a line end.
   * Issues come numbered that way, wherever the source is at hand.
   */
  readonly lineEnds?: LineEnds;
  /** @internal Under `--max-issues`, its `file` hook gets only the gravest issues, once the input has ended. */
  readonly obeysMaxIssues?: boolean;
}

export interface ReporterHooks {
  /** Before the first file, or before `end` on a clean run. */
  start?(): ReporterOutput;
  /** Once a file with issues. Past 20,000 issues, a file may come more than once. */
  file?(report: FileReport): ReporterOutput;
  /** Never called on exit 2, so that a failed run does not look complete. */
  end?(summary: Summary): ReporterOutput;
}

/** @internal */
export interface BuiltInReporter extends Omit<Reporter, 'create'> {
  create(context: ReporterContext): BuiltInHooks | Promise<BuiltInHooks>;
}

/** @internal The hooks of a plugin, and what only the built-in reporters get. */
export interface BuiltInHooks extends Omit<ReporterHooks, 'end'> {
  /** Before `file`, with the issues that `--max-issues` leaves out as well. For charts and totals. */
  count?(report: FileReport): void;
  end?(summary: Summary, details: Details): ReporterOutput;
}

type Text = string | Iterable<string> | AsyncIterable<string> | undefined;

// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a hook may have no return statement
export type ReporterOutput = Text | void | Promise<Text | void>;

export interface FileReport {
  /** Absent for project-level issues. */
  readonly file: string | undefined;
  readonly issues: readonly Issue[];
  /**
   * The text that was linted, where the input has it and a reporter has `usesSource`.
   * Empty if it has two that differ.
   */
  readonly source?: string;
  /** @internal The input had the text, and all tools count its lines alike. */
  readonly hasPlainLines?: boolean;
}

export interface ReporterContext {
  readonly color: boolean;
  /** A chalk instance that colours only if this destination takes colour. */
  readonly style: ChalkInstance;
  /** The terminal's columns. Absent for a file or a pipe. */
  readonly width: number | undefined;
  /** Whether the terminal shows hyperlinks. */
  readonly links: boolean;
  readonly root: string;
  /** The folder that the input's relative paths start from. */
  readonly cwd: string;
  readonly options: Options;
  /** JSHint's analysis data, complete by `end`. */
  readonly analysis: readonly FileAnalysis[];
  /** A report's file relative to the root, with forward slashes. */
  readonly relativePath: (file: string) => string;
  readonly absolutePath: (file: string) => string;
  /** A report's file as UTF-8, with its byte-order mark and line ends. Only regular files under the root are read. */
  readonly readSource: (file: string) => string | undefined;
  /** Tells the user something on stderr, outside the report. */
  readonly notice: (message: string) => void;
  /** @internal Plugins do not get it. */
  readonly tools: KnownTools;
  /** @internal For an issue that names no tool: the linter whose command has reported its rule. Plugins do not get it. */
  readonly commandOf?: (rule: string | undefined) => string | undefined;
  /** @internal Whether the issues so far come from `--run` or `--linter`. Plugins do not get it. */
  readonly hasLinters?: () => boolean;
}
