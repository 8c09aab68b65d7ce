/** One start of a tool, as far as lintpipe can tell. */
export interface ToolRun {
  /** The words after its command, such as those after `cargo`. Absent where only a log may show that it ran. */
  readonly args: readonly string[] | undefined;
  /** The absolute folder that it was started in. */
  readonly cwd: string;
  /** The `banner` and `failed` lines of all tools in the run, in order, without indent, colour and label. */
  readonly lines: readonly string[];
}

/** Work that a run may have left undone. Both parts are whole sentences, in the user's words. */
export interface Gap {
  /** What may not have run, and why. It follows `lintpipe: `. */
  readonly problem: string;
  /** What to do, ending in a command to paste. */
  readonly wayOut: string;
}
