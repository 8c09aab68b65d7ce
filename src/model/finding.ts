import type {Issue} from './issue.js';
import type {RunInfo} from './run-info.js';
import type {Tool} from './tool.js';

/** An issue on its way through the stages, with what the verdict and the reporters need to know about it. */
export interface Finding {
  readonly issue: Issue;
  readonly run: RunInfo;
  /** Whose facts hold for it: the tool that it names, or else that of the command or of the format. */
  readonly tool: Tool | undefined;
  /** It fails the run whatever its severity, as its linter would. */
  readonly strict: boolean;
  /** It says that the tool did not check this file, or did not do its job at all. */
  readonly unfinished: 'file' | 'run' | undefined;
  /** Its path is relative to a package that cannot be told, so no filter may go by it. */
  readonly unplaced?: boolean;
  /** It is also about a file that cannot be found, so no diff can tell that it is untouched. */
  readonly hasLostPlace?: boolean;
  /** The path as it reads before its start is corrected. A stored baseline may know the issue by it. */
  readonly uncorrectedFile?: string;
  /** The messages of its notes. A stored baseline may hold them as issues. */
  readonly notes?: readonly string[];
  /** The user's own policy set its severity. */
  readonly overridden: boolean;
  /** The linted text, where the input has it. */
  readonly source: string | undefined;
}
