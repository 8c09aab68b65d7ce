/**
 * How to tell a test runner's output from the rest of a log. A test may print anything, so no format reads the lines of
 * such a stretch, and only the runner's own verdict counts.
 */
export interface TestOutput {
  /** The lines with which a stretch starts. Each is tried like those of `Tool.lines`. */
  readonly starts: readonly RegExp[];
  /** Follows the stretch that starts with this line. */
  readonly follow: (first: string) => TestFollower;
  /** Where the command is this tool and no script, all of stderr from such a line on is the tests'. */
  readonly ownsStderrFrom?: RegExp;
}

/** Is given each line of a stretch with its indent, the first included, and `undefined` at the end of the input. */
export type TestFollower = (line: string | undefined) => TestStep;

/**
 * - `inside`: the line is the tests'. At the end of the input, it means that the stretch is cut off.
 * - `shared`: the stretch goes on, but the line may be another tool's.
 * - `passed`, `failed`: the line ends the stretch with this verdict.
 * - `outside`: the stretch has ended before this line, and was only a test's log, with no verdict to give.
 * - `unconfirmed`: it has ended before this line, and lacks its verdict.
 */
export type TestStep = 'inside' | 'shared' | 'passed' | 'failed' | 'outside' | 'unconfirmed';
