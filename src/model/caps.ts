// What a tool declares about findings that it leaves out, and about the warnings that it fails on.
import type {Issue, Severity} from './issue.js';
import type {Gap} from './plan.js';

/** How a tool was started. */
export interface ToolStart {
  /** The words after the program's name. Absent in a pipe, and behind a command that lintpipe cannot read. */
  readonly args: readonly string[] | undefined;
  /** Absolute. */
  readonly cwd: string;
}

/** The ways in which a tool cuts its list of findings. Its `cut` lines tell of the cuts that it admits. */
export interface Caps {
  /** How to get the whole list, ending in a command to paste. */
  readonly wayOut: (start: ToolStart) => string;
  /** The caps that it applies without a word, so that only a count can show them. */
  readonly silent?: readonly Cap[];
  /** Whether it prints no warnings once it has an error to print. */
  readonly errorsHideWarnings?: (start: ToolStart) => boolean;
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
  /** Names the group of an issue, or gives '' where all are in one. Undefined if the cap does not count the issue. */
  readonly groupOf: (issue: Issue) => string | undefined;
  /** The count starts anew in each file. */
  readonly perFile?: boolean;
  /** Lines that lintpipe takes for no issue, and that the tool counts in the group ''. */
  readonly alsoCounts?: RegExp;
}

/** A tool that skips the rest of its work once it has found something. */
export interface EarlyStop {
  /** The findings that stop it. By default, any. */
  readonly after?: (issue: Issue) => boolean;
  /** What it has then left undone. Undefined if the command or its config makes it go on. */
  readonly gap: (start: ToolStart) => Gap | undefined;
}

/** The most warnings that a tool lets pass. With `any`, an info fails it too. */
export type WarningLimit = number | 'any';

/** A list that lacks findings, or may. */
export interface Cut extends Gap {
  /** The tool has said so. Otherwise the list has only reached a cap. */
  readonly isCertain: boolean;
  /** The list lacks only the warnings that its errors hide, which is no loss unless warnings fail the run. */
  readonly isBehindErrors?: boolean;
  /** The gravest that a missing finding can be. */
  readonly severity: Severity;
  /** A missing finding would fail the tool, whatever its severity. */
  readonly strict: boolean;
}
