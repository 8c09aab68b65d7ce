// Puts a verdict into the words and lists that reports show. It decides nothing.
import type {Settings} from '../config/settings.js';
import type {LintpipeError} from '../model/errors.js';
import type {Evidence} from '../model/evidence.js';
import type {RunInfo} from '../model/run-info.js';
import type {LinterResult, Summary} from '../model/summary.js';
import {judge, type Verdict} from './judge.js';

export type Explanation = Pick<Summary, 'passed' | 'reasons' | 'incomplete'>;

/** Any other first word may be the name of a tool or a file, which must keep its spelling. */
const COMMON_FIRST_WORD = /^(?:an?|any|cannot|its?|no|nothing|one|some|the|there|this|warnings) /;

export function explain({exitCode, reasons, objections}: Verdict): Explanation {
  return {
    passed: exitCode === 0,
    reasons: reasons.map(({cause, wayOut}) => sentence(cause) + (wayOut === undefined ? '' : ` ${wayOut}`)),
    incomplete: [...new Set(objections.map(({message}) => sentence(message)))],
  };
}

/** For exit 2. There is a verdict only if the runs came as far as being judged. */
export function explainFailure(failure: LintpipeError, verdict?: Verdict): Explanation {
  const cause = sentence(failure.message);
  if (!verdict) return {passed: false, reasons: [cause], incomplete: [cause]};
  const {reasons, incomplete} = explain(verdict);
  return {passed: false, reasons: [cause, ...reasons], incomplete};
}

/** Under `--run`, each linter as if it had run alone. One that ran in several folders comes once. */
export function linterResults(runs: readonly RunInfo[], settings: Settings): LinterResult[] {
  const byName = new Map<string, Evidence[]>();
  for (const {linter, evidence} of runs) {
    if (evidence.label === undefined) continue;
    const name = linter ?? evidence.label;
    byName.set(name, [...(byName.get(name) ?? []), evidence]);
  }
  return [...byName].map(([name, own]) => linterResult(name, own, settings));
}

export function linterResult(name: string, runs: readonly Evidence[], settings: Settings): LinterResult {
  const sum = (kind: 'errors' | 'warnings' | 'infos') => runs.reduce((total, {left}) => total + left[kind], 0);
  const state = stateOf(judge(runs, settings));
  return {name, state, errors: sum('errors'), warnings: sum('warnings'), infos: sum('infos')};
}

function stateOf({exitCode, objections}: Verdict): LinterResult['state'] {
  if (objections.length > 0) return 'incomplete';
  return exitCode === 0 ? 'passed' : 'failed';
}

/** Messages are written to follow "lintpipe:" or "failed because". */
function sentence(message: string): string {
  const text = COMMON_FIRST_WORD.test(message) ? message.charAt(0).toUpperCase() + message.slice(1) : message;
  return /[.?!]$/.test(text) ? text : `${text}.`;
}
