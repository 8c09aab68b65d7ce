import type {ToolRun} from './plan.js';

/** One start of a build tool, with what it takes to tell how far the build has come. */
export interface BuildRun extends ToolRun {
  /** The command's first word as the user wrote it, such as `./gradlew`. Absent where `args` is. */
  readonly program?: string;
  /** The first error in each file, from all the tools in the run that have a `workLeft`. */
  readonly errors: readonly BuildError[];
}

export interface BuildError {
  readonly tool: string;
  /** Absolute, or empty for an error that is about no file. */
  readonly file: string;
  readonly rule: string | undefined;
  readonly message: string;
  /** The tool has printed its line of source. */
  readonly hasFrame: boolean;
}
