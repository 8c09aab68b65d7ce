import type {Evidence} from './evidence.js';
import type {Options} from './options.js';
import type {Tool} from './tool.js';

/** Where a run's output comes from. With neither a file nor a command, it is a pipe or a stream. */
export interface RunSource {
  readonly file?: string;
  readonly command?: readonly string[];
  /** Its name in the config's `linters`. */
  readonly linter?: string;
  /** What messages call it, if it is one of several linters. */
  readonly label?: string;
  /** The absolute folder that its relative paths start from, if not `--cwd`. */
  readonly cwd?: string;
  /** Where the scripts that its command starts run, if that is not just its own folder. */
  readonly folders?: readonly string[];
  /** The files that `{files}` in its command stood for, from the root. */
  readonly files?: readonly string[];
  /** No name and no diff has narrowed the files of its linter, though other batches or shards may have some. */
  readonly hasAllFiles?: boolean;
  /** That of its entry in the config. */
  readonly diffScope?: Options['diffScope'];
  /** Its place among the jobs of `--run`, which is the same in every shard. */
  readonly order?: number;
}

/** What the stages may know of a run. */
export interface RunInfo extends RunSource {
  readonly evidence: Evidence;
  /** The first lines that are no issues, which show what a build has compiled. Kept only for a baseline. */
  readonly chatter: readonly string[];
  /**
   * By tool, the files that its report says were checked, clean or not, spelled as its issues are.
   * Kept only for a baseline and for `--staged`.
   */
  readonly linted: ReadonlyMap<Tool | undefined, ReadonlySet<string>>;
}
