// Puts a verdict into the words and lists that reports show. It decides nothing.
import type {Settings} from '../config/settings.js';
import {LintpipeError} from '../model/errors.js';
import type {Evidence} from '../model/evidence.js';
import type {RunInfo} from '../model/run-info.js';
import type {LinterResult, Summary} from '../model/summary.js';
import {judge, type Objection, type Verdict} from './judge.js';

export type Explanation = Pick<Summary, 'passed' | 'reasons' | 'incomplete'>;

/** How exit 2 is told. */
export interface Refusal {
  /** Names the first run that was refused. */
  readonly failure: LintpipeError;
  /** One for each further linter. */
  readonly notices: readonly string[];
  /** The runs that these speak of. */
  readonly runs: readonly Evidence[];
}

interface WrittenReport {
  readonly runs: readonly Evidence[];
  /** How many errors it shows. */
  readonly errors: number;
  /** The filters' own reasons for failing the run. */
  readonly failures: readonly string[];
  /** What the filters say that it may lack. */
  readonly caveats: readonly string[];
}

/** Any other first word may be the name of a tool or a file, which must keep its spelling. */
const COMMON_FIRST_WORD = /^(?:an?|any|cannot|its?|no|nothing|one|some|the|there|this|warnings) /;

export function explain({exitCode, reasons, objections}: Verdict, caveats: readonly string[] = []): Explanation {
  return {
    passed: exitCode === 0,
    reasons: reasons.map(({cause, wayOut}) => sentence(cause) + (wayOut === undefined ? '' : ` ${wayOut}`)),
    incomplete: [...new Set(objections.map(({message}) => sentence(message))), ...caveats],
  };
}

/** For exit 2. There is a verdict only if the runs came as far as being judged. */
export function explainFailure(failure: LintpipeError, verdict?: Verdict): Explanation {
  const cause = sentence(failure.message);
  if (!verdict) return {passed: false, reasons: [cause], incomplete: [cause]};
  const {reasons, incomplete} = explain(verdict);
  return {passed: false, reasons: [cause, ...reasons], incomplete};
}

/** For a verdict of exit 2, which has at least one fatal objection. */
export function explainRefusal({objections}: Verdict): Refusal {
  const [first, ...later] = objections.filter(({isFatal}) => isFatal) as [Objection, ...Objection[]];
  const others = later.filter(({run}) => (run.label ?? run.origin ?? run.failure) !== undefined);
  const names = new Set(others.flatMap(({run}) => run.origin?.name ?? run.label ?? []));
  const more = names.size > 0 ? ` Also failed: ${[...names].join(', ')}.` : '';
  return {
    failure: new LintpipeError('input', first.message + more, {cause: first.run.failure}),
    notices: others.map(({message}) => message),
    runs: [first, ...others].map(({run}) => run),
  };
}

/** What stderr says below a report: why the run failed, where the report does not show it, and what the report may lack. */
export function closingNotices({reasons, objections}: Verdict, report: WrittenReport, settings: Settings): string[] {
  const {runs, errors, failures, caveats} = report;
  const hasWarningLimit = settings.maxWarnings !== undefined || runs.some(({first}) => first.limit);
  const isUnexplained = errors === 0 && (settings.quiet === true || hasWarningLimit);
  // Under --run, a formatter has just been listed as failed with 0 errors.
  const listsLinters = runs.some(({label}) => label !== undefined);
  const untold = reasons
    .filter(({cause}) => !failures.includes(cause))
    .filter(({isLintersRule}) => isUnexplained || (isLintersRule && listsLinters));
  return [
    ...untold.map(({cause}) => `failed because ${cause}.`),
    ...failures.map(failure => `failed because ${failure}`),
    ...objections.map(({message}) => `this report may be incomplete: ${message}`),
    ...caveats,
  ];
}

/** Under `--run`, each linter as if it had run alone. One that ran in several folders comes once. */
export function linterResults(names: readonly string[], runs: readonly RunInfo[], settings: Settings): LinterResult[] {
  const byName = new Map<string, Evidence[]>(names.map(name => [name, []]));
  for (const {linter, evidence} of runs) {
    if (evidence.label === undefined) continue;
    const name = linter ?? evidence.label;
    byName.set(name, [...(byName.get(name) ?? []), evidence]);
  }
  return [...byName].map(([name, own]) => linterResult(name, own, settings));
}

export function linterResult(name: string, runs: readonly Evidence[], settings: Settings): LinterResult {
  const sum = (kind: 'errors' | 'warnings' | 'infos') => runs.reduce((total, {left}) => total + left[kind], 0);
  const state = runs.length === 0 ? 'skipped' : stateOf(judge(runs, settings));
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
