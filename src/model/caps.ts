// What a tool declares about findings that it leaves out, and about the warnings that it fails on.
import type {Issue, Severity} from './issue.js';
import type {Gap, ToolRun} from './plan.js';

/** How a tool was started. */
export interface ToolStart {
  /** The words after the program's name. Absent in a pipe, and behind a command that lintpipe cannot read. */
  readonly args: readonly string[] | undefined;
  /** Absolute. */
  readonly cwd: string;
}

/** The ways in which a tool cuts its list of findings. Its `cut` lines tell of the cuts that it admits. */
export interface Caps {
  /** How to get the whole list, ending in a command to paste. `sign` is what the tool has said of the cut, if anything. */
  readonly wayOut: (start: ToolStart, sign?: string) => string;
  /** The caps that it applies without a word, so that only a count can show them. */
  readonly silent?: readonly Cap[];
  /** Whether it prints no warnings once it has an error to print. */
  readonly errorsHideWarnings?: (start: ToolStart) => boolean;
  /** Whether a finding says that it has skipped some code, which does not fail the tool itself. */
  readonly tellsOfSkip?: (issue: Issue) => boolean;
  /** What shows such a skip among its lines of progress, as the end of a sentence. */
  readonly findSkip?: (run: ToolRun) => string | undefined;
  /** A line that parts one list from the next, where a log holds several runs of the tool. */
  readonly betweenLists?: RegExp;
  /** Whether an issue that names no tool, as in Checkstyle's XML, is its own. */
  readonly isOwn?: (issue: Issue) => boolean;
}

/** A tool prints only so many findings of one group. */
export interface Cap {
  /** What the limit counts, as in "at most 3 issues with the same text". */
  readonly counts: string;
  /** By default. */
  readonly limit: number;
  /** The limit that the command or the tool's config sets, if any. `Infinity` if it is lifted. */
  readonly limitOf?: (start: ToolStart) => number | undefined;
  /** In place of `limitOf`, where the limit depends on the rule or the folder. Such a cap counts per file. */
  readonly scoped?: ScopedLimits;
  /** Names the group of an issue, or gives '' where all are in one. Undefined if the cap does not count the issue. */
  readonly groupOf: (issue: Issue) => string | undefined;
  /** The count starts anew in each file. */
  readonly perFile?: boolean;
  /** Lines that lintpipe takes for no issue, and that the tool counts in the group ''. */
  readonly alsoCounts?: RegExp;
}

export interface ScopedLimits {
  /** Issues with one scope have the same limits, as those of one rule do. */
  readonly scopeOf: (issue: Issue) => string;
  /** Makes a lookup, which may cache the configs that it reads. `file` is that of an issue in the scope, and absolute. */
  readonly lookup: (start: ToolStart) => (scope: string, file: string) => Limits;
}

export interface Limits {
  /** Scopes that one config governs have the same name for it. */
  readonly config: string;
  /** More than one if the config does not show which of them holds. */
  readonly candidates: readonly Limit[];
}

export interface Limit {
  /** `unknown` where a program computes it. */
  readonly most: number | 'unknown';
  /** The absolute path of the file that sets it. Absent for a default. */
  readonly setIn?: string;
  /** In place of the tool's usual one. */
  readonly wayOut?: string;
}

/** A tool that skips the rest of its work once it has found something. */
export interface EarlyStop {
  /** The findings that stop it. By default, any. */
  readonly after?: (issue: Issue) => boolean;
  /** For a finding that does not always stop it: those that only its later passes print. One in the same file clears it. */
  readonly showsLaterPass?: (issue: Issue) => boolean;
  /** What it has then left undone. Undefined if the command or its config makes it go on. */
  readonly gap: (run: StoppedRun) => Gap | undefined;
}

export interface StoppedRun extends ToolRun {
  /** The first finding that may have stopped it. */
  readonly stop: Issue;
  /** This is the only start of any linter in the run, and another file has a finding that `showsLaterPass`. */
  readonly hasLaterPass: boolean;
}

/** The most warnings that a tool lets pass. With `any`, an info fails it too. */
export type WarningLimit = number | 'any';

/** A list that lacks findings, or may. */
export interface Cut extends Gap {
  /** The tool has said so. Otherwise the list has only reached a cap. */
  readonly isCertain: boolean;
  /** The list lacks only the warnings that its errors hide, which is no loss unless warnings fail the run. */
  readonly isBehindErrors?: boolean;
  /** The tool passes though it has skipped some code, and so does a run in which no filter has a say. */
  readonly isSkip?: boolean;
  /** The gravest that a missing finding can be. */
  readonly severity: Severity;
  /** A missing finding would fail the tool, whatever its severity. */
  readonly strict: boolean;
}
