/** One start of a tool, as far as lintpipe can tell. */
export interface ToolRun {
  /** The words after its command, such as those after `cargo`. Absent where only a log may show that it ran. */
  readonly args: readonly string[] | undefined;
  /** The absolute folder that it was started in. */
  readonly cwd: string;
  /** The `banner` and `failed` lines of all tools in the run, in order, without indent, colour and label. */
  readonly lines: readonly string[];
  /** The labels of the tasks that have failed, by some runner's `tasks.failsLabel`. */
  readonly failedLabels?: readonly string[];
}

/** One that a command or a script names. */
export interface StartedRun extends ToolRun {
  /** Which of the tool's commands it is, such as `run-p`. */
  readonly program: string;
  readonly args: readonly string[];
}

/** Work that a run may have left undone. Both parts are whole sentences, in the user's words. */
export interface Gap {
  /** What may not have run, and why. It follows `lintpipe: `. */
  readonly problem: string;
  /** What to do, ending in a command to paste. */
  readonly wayOut: string;
}

/** What a runner starts, as far as its arguments, its files and its log tell. */
export type Plan = CommandPlan | ScriptPlan | TasksPlan | UnknownPlan;

export interface CommandPlan {
  readonly kind: 'command';
  readonly words: readonly string[];
  readonly cwd: string;
}

/** Text for a shell. */
export interface ScriptPlan {
  readonly kind: 'script';
  readonly text: string;
  readonly cwd: string;
  /** Those that the shell is started with, such as `-e`. */
  readonly flags?: readonly string[];
}

export interface TasksPlan<Work = Plan> {
  readonly kind: 'tasks';
  readonly tasks: readonly Task<Work>[];
  /**
   * - `stop`: the tasks run in turn, up to the first that fails.
   * - `cancel`: they run in any order, and the first that fails ends the others.
   * - `continue`: all of them run, and the whole fails if one does.
   * - `ignore`: all of them run, and the whole passes.
   */
  readonly onFailure: 'stop' | 'cancel' | 'continue' | 'ignore';
  /** The runner's command with the flag that makes it continue after a failure. */
  readonly keepGoing?: readonly string[];
  /** The runner says before each line which task has printed it. */
  readonly isLabelled?: boolean;
}

export interface Task<Work = Plan> {
  readonly work: Work;
  /** What messages call it, such as `the script "lint" of web`. */
  readonly name?: string;
  /** The folder of its package, in which its findings lie. */
  readonly folder?: string;
  /** What the runner's log says. Absent where the log does not tell. */
  readonly hasFailed?: boolean;
}

/** Work that lintpipe cannot see into, so that a failure in it may have left anything undone. */
export interface UnknownPlan {
  readonly kind: 'unknown';
  /** What messages call it. */
  readonly words: readonly string[];
  /** Absent if the runner's log shows that it has not failed, so that it matters only where it was skipped. */
  readonly gap?: Gap;
}

/** A start of a runner that only its log shows, as in a pipe. */
export interface Announcement {
  /** The script's text, or else the runner's name. It tells whether a script that was read has led to this start. */
  readonly key: string;
  readonly plan: Plan;
}
