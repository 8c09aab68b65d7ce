import type {Finding} from '../model/finding.js';
import type {RunInfo} from '../model/run-info.js';

export interface Stage {
  /** Returns the finding, a changed copy, or nothing to hide or hold it. Runs once an issue, so it is synchronous. */
  apply(finding: Finding): Finding | undefined;
  /** Gives up the held findings that it has decided to show, in order. After the last input, it must decide on all. */
  release?(isLast: boolean): readonly Finding[];
  /** Hears of a finding that the earlier stage of that name hid. */
  missed?(finding: Finding, hiddenBy: string): void;
  /** Hears of a finding that it may not hide. */
  bypassed?(finding: Finding): void;
  /**
   * Among several linters: called before the first starts and after each has ended, as one may rewrite what another
   * reads.
   */
  observeFiles?(): void;
  /** Called once all input is read, unless the run has failed. */
  finish?(runs: readonly RunInfo[]): StageResult;
}

export interface StageResult {
  readonly fixed?: number;
  /** Why the run fails whatever its issues, and the way out. It follows "failed because". */
  readonly failure?: string;
  /** Whole sentences on why the report may lack findings, though the verdict stands. */
  readonly caveat?: string;
  /** A file that is written but not yet in place. It is committed together with the reports. */
  readonly pending?: {commit(): void; discard(): void};
}
