/** The counts of the issues that were reported, and the verdict. */
export interface Summary {
  readonly total: number;
  readonly errors: number;
  readonly warnings: number;
  readonly infos: number;
  /** Files with at least one issue. */
  readonly files: number;
  /** Issues that carry a fix. */
  readonly fixable: number;
  /** Issues left out because the baseline knows them, or because the change did not touch them. */
  readonly hidden: {readonly baseline: number; readonly diff: number};
  /** Issues in the baseline that the linter no longer reports. */
  readonly fixed: number;
  readonly passed: boolean;
  /** Why the run failed, in sentences that give the way out. Empty if it passed. */
  readonly reasons: readonly string[];
  /** Why the report may lack findings, in sentences. */
  readonly incomplete: readonly string[];
}

/** What the built-in reporters know of a run beyond its summary. */
export interface RunDetails {
  /** Under `--run`, in the order of their reports. Otherwise empty. */
  readonly linters: readonly LinterResult[];
  /** The reported issues fail the run by themselves. It is false if only a limit, a filter or hidden issues do. */
  readonly failsOnShownIssues: boolean;
}

/** @internal */
export interface Details extends RunDetails {
  /** The issues that `--max-issues` has kept from this reporter. The summary counts them. */
  readonly leftOut: BySeverity;
}

/** The counts are of the issues that the filters have left, also under `--quiet`. */
export interface LinterResult extends BySeverity {
  readonly name: string;
  readonly state: 'passed' | 'failed' | 'incomplete' | 'skipped';
}

export type BySeverity = Pick<Summary, 'errors' | 'warnings' | 'infos'>;

/** The summary of a run that has read nothing. */
export function emptySummary(): Summary {
  const counts = {total: 0, errors: 0, warnings: 0, infos: 0, files: 0, fixable: 0};
  return {...counts, hidden: {baseline: 0, diff: 0}, fixed: 0, passed: false, reasons: [], incomplete: []};
}

export type ExitCode = 0 | 1 | 2;
