import {type Evidence, sumOf} from '../model/evidence.js';
import type {Options} from '../model/options.js';

/** Why the findings that the filters have left fail these runs. Undefined if they pass. */
export function whyFindingsFail(runs: readonly Evidence[], {failOn, maxWarnings}: Options): string | undefined {
  const left = (kind: 'errors' | 'warnings' | 'infos' | 'strict') => runs.reduce((sum, run) => sum + run.left[kind], 0);
  const warnings = left('warnings');
  if (maxWarnings !== undefined && maxWarnings >= 0 && warnings > maxWarnings) {
    return `there are more warnings (${warnings}) than the ${maxWarnings} allowed`;
  }
  if (failOn === 'never') return undefined;
  if (left('errors') > 0) return 'there are errors';
  if (failOn === 'warning' && warnings > 0) return 'warnings are set to fail';
  if (failOn === 'info' && warnings + left('infos') > 0) return 'any issue is set to fail';

  // Either flag replaces the linter's own rule.
  if (failOn !== undefined || maxWarnings !== undefined) return undefined;
  const linterFails = left('strict') > 0 || runs.some(run => run.left.unchanged > 0 && failedOnWarnings(run));
  return linterFails ? 'the linter fails on these findings (--fail-on error lets them pass)' : undefined;
}

/** Whether the linter has failed on findings that pass by their severity, as on a limit for warnings. */
export function failedOnWarnings({exit, first, read}: Evidence): boolean {
  return first.limit !== undefined || (exit !== undefined && exit.code !== 0 && sumOf(read, 'failing') === 0);
}
