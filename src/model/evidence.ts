import type {Cut, WarningLimit} from './caps.js';
import type {LintpipeError} from './errors.js';
import type {Finding} from './finding.js';
import type {Counts, Format} from './format.js';
import type {Severity} from './issue.js';
import type {Gap} from './plan.js';
import {SeverityCounts} from './severity-counts.js';
import type {Tool} from './tool.js';

/** How a linter that lintpipe ran came to its end. */
export interface LinterExit {
  readonly name: string;
  readonly code: number;
}

/** What is known of a run before any of it is read. */
export interface RunFacts {
  /** The report file. */
  readonly name: string | undefined;
  /** What messages call it, if it is one of several linters. */
  readonly label: string | undefined;
  /** The tool that the command or `--from` names. */
  readonly command: Tool | undefined;
  readonly promisesDocument: boolean;
  /** The exit statuses that the linter's entry in the config says mean findings. */
  readonly findingsExit: readonly number[] | undefined;
  /** The user has said that the command runs all of its work. */
  readonly assumeComplete: boolean;
}

export interface StartedTool {
  readonly tool: Tool;
  /** The command's first word, such as `./gradlew`. */
  readonly program?: string;
  /** The words after the program's name. */
  readonly args: readonly string[];
  /** Absolute. */
  readonly cwd: string;
}

/** What one run has shown: a pipe, a report file, or both streams of a linter. Each run is judged alone. */
export interface Evidence extends RunFacts {
  exit: LinterExit | undefined;
  /** What ended it early, where the other runs go on. */
  failure: LintpipeError | undefined;
  /** The known tools that its command starts, also through scripts. Filled in once it has ended, if it has issues. */
  started: readonly StartedTool[];
  /** The work that it may have left undone. Filled in at the same time. */
  gap: Gap | undefined;
  /** The same, for a tool that skips the rest of its work once it has found something. */
  earlyStop?: Gap | undefined;
  /** The blob that it was read from. The runs of one `job` are the shares of one linter's work. */
  readonly origin?: {readonly name: string; readonly job: number | string | undefined};
  /** Why one of those tools has passed without reading any code. Filled in at the same time. */
  emptyCheck?: Gap;
  /** The lists that lack findings, or may. Filled in at the same time. */
  cuts: readonly Cut[];
  /** The limits for warnings that the started tools were given. Filled in at the same time. */
  warningLimits: readonly {readonly tool: Tool; readonly limit: WarningLimit}[];

  /** The issues, before the policy. */
  readonly read: ReadCount[];
  /** The issues that the policy has left. */
  readonly left: LeftCounts;
  readonly lines: {issues: number; chatter: number; suspects: number};
  /** Whole JSON and XML reports. */
  documents: number;
  /** A line said that a tool found nothing. */
  saidClean: boolean;
  /** The first of each kind, fit to quote. */
  readonly first: Partial<Record<Quoted, string>>;
  readonly claims: Map<string, Claim>;
  /** The exit statuses that runners have told of, each once and in order. */
  readonly statuses: Map<number, string>;
  /** The runners that have told of a failure. */
  readonly runners: Set<Tool>;
  /** The lines in which linters and compilers have, by the names of those that word a failure this way. */
  readonly failedLinters: Map<string, Pick<Claim, 'tools' | 'quote'>>;
}

/**
 * - `unknown`: a line that is no part of any report.
 * - `suspectFailure`: a suspect line that says that something failed.
 * - `foreign`: a document that no format knows; `foreignFindings` if it has the fields of findings.
 * - `misread`: a record that has a place which its issue lacks.
 * - `malformed`: a document that is cut short or invalid.
 * - `unfinished`: a report that says that the tool did not do its job; `unfinishedFinding` if a finding does.
 * - `failedTests`, `cutTests`: a test runner's word of a failure; the start of its output, where that has no end.
 * - `amidTests`: another task's failure within that output. `besideTests`: a line of it that may be a linter's finding.
 * - `failedTask`: a whole message about a task whose own findings do not explain its failure.
 */
export type Quoted =
  | 'unknown'
  | 'suspect'
  | 'suspectFailure'
  | 'failed'
  | 'limit'
  | 'crash'
  | 'foreign'
  | 'foreignFindings'
  | 'misread'
  | 'malformed'
  | 'unfinished'
  | 'failedTests'
  | 'cutTests'
  | 'amidTests'
  | 'besideTests'
  | 'failedTask'
  | 'unfinishedFinding';

/** The issues of one tool in one format. */
export class ReadCount {
  /** The tool that they name, if lintpipe knows it. */
  readonly tool: Tool | undefined;
  readonly format: Format | undefined;
  /** The tool whose format that is. */
  readonly owner: Tool | undefined;
  total = 0;
  /** Those that fail by their tool's own rules. */
  failing = 0;
  warnings = 0;

  constructor(tool: Tool | undefined, format: Format | undefined, owner: Tool | undefined) {
    this.tool = tool;
    this.format = format;
    this.owner = owner;
  }

  add(severity: Severity, strict: boolean): void {
    this.total++;
    if (strict || severity === 'error') this.failing++;
    if (severity === 'warning') this.warnings++;
  }
}

export class LeftCounts extends SeverityCounts {
  /** Those that fail the run whatever their severity. */
  strict = 0;
  /** Those whose severity is still the linter's own. */
  unchanged = 0;
  /** The tools that a warning or an info is left of, as the linter rated it. Undefined for an issue that names none. */
  readonly warned = new Set<Tool | undefined>();
  readonly informed = new Set<Tool | undefined>();

  static sum(parts: readonly LeftCounts[]): LeftCounts {
    const sum = new LeftCounts();
    for (const part of parts) {
      for (const kind of ['errors', 'warnings', 'infos', 'strict', 'unchanged'] as const) sum[kind] += part[kind];
      for (const tool of part.warned) sum.warned.add(tool);
      for (const tool of part.informed) sum.informed.add(tool);
    }
    return sum;
  }

  addFinding({issue, tool, strict, overridden}: Finding): void {
    this.add(issue.severity);
    if (strict) this.strict++;
    if (overridden) return;
    this.unchanged++;
    if (issue.severity === 'error') return;
    (issue.severity === 'warning' ? this.warned : this.informed).add(issue.tool === undefined ? undefined : tool);
  }
}

/** What all summaries of one wording add up to. */
export interface Claim extends Required<Counts> {
  /** Those that word a summary this way. None if the wording is unknown. */
  readonly tools: readonly Tool[];
  readonly quote: string;
}

export function sumOf(read: readonly ReadCount[], field: 'total' | 'failing' | 'warnings'): number {
  return read.reduce((sum, count) => sum + count[field], 0);
}
