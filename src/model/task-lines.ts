/** How a runner's log shows which task printed what, and which tasks failed. Patterns are tried like those of `Tool.lines`. */
export interface TaskLines {
  /** Lines above the output of the task in the group `task`. Without that group, a line only ends the task above it. */
  readonly headers?: readonly RegExp[];
  /** Further lines of a header, where a task's output can only follow after a blank line. */
  readonly preamble?: RegExp;
  /** Below such a header it indents the task's output. That is taken off the lines, until one lacks it. */
  readonly indent?: {readonly below: RegExp; readonly text: string};
  /** Lines that say that the task of their label has failed. */
  readonly failsLabel?: readonly RegExp[];
  /** The tasks that the runners' lines name as failed, once for each failure, as `headers` spells them. */
  readonly failed?: (lines: readonly string[]) => readonly FailedTask[];
  /** A task's output may come without its header or label, as it does on the other stream. */
  readonly mayLackHeader?: boolean;
  /** The folder in which a task runs, from `cwd`, where only the runner's config tells. */
  readonly folderOf?: (task: string, cwd: string) => string | undefined;
}

export interface FailedTask {
  readonly name: string;
  /** The label that its lines have where tasks print side by side. */
  readonly label?: string;
  /** It has failed for a reason that no finding explains. The words follow its name. */
  readonly otherCause?: string;
}
