// The wording that the reports for people and agents share. All of it is plain text, which each report escapes.
import type {Options} from '../../src/model/options.js';
import type {BySeverity, Details, LinterResult, Summary} from '../../src/model/summary.js';
import {amountsOver, bySeverity, count, hiddenNote} from '../../src/text/words.js';

/** Leads the sentences of `summary.incomplete`. */
export const INCOMPLETE = 'This report may be incomplete';

/** Why the run failed, or why it passed beside errors. Empty for a pass that needs no explaining. */
export function verdictReasons({passed, reasons, errors}: Summary, {failOn}: Options): readonly string[] {
  if (!passed) return reasons;
  if (errors === 0 || failOn !== 'never') return [];
  return [`The run passes despite ${count(errors, 'error')}, because of --fail-on never.`];
}

/** `failed, 2 errors, 1 warning`, or `passed, no problems` */
export function linterOutcome(linter: LinterResult): string {
  if (linter.state === 'skipped') return 'skipped, it has no file to check';
  return `${linter.state}, ${totalOf(linter) === 0 ? 'no problems' : bySeverity(linter)}`;
}

/** `3 problems left out by --max-issues (1 error and 2 warnings)`, or undefined. */
export function leftOutNote({leftOut}: Details): string | undefined {
  if (totalOf(leftOut) === 0) return undefined;
  const kinds = amountsOver(0, {error: leftOut.errors, warning: leftOut.warnings, info: leftOut.infos});
  return `${count(totalOf(leftOut), 'problem')} left out by --max-issues (${kinds})`;
}

/** One line on what a baseline or a diff hid, and one on what `--max-issues` left out, where there is any. */
export function omissions(summary: Summary, details: Details): string[] {
  return [hiddenNote(summary), leftOutNote(details)].filter(note => note !== undefined);
}

export function totalOf({errors, warnings, infos}: BySeverity): number {
  return errors + warnings + infos;
}
