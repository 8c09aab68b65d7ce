// The one place that decides a verdict. docs/passing.md gives the same conditions in the same order.
import type {Settings} from '../config/settings.js';
import type {Evidence} from '../model/evidence.js';
import type {ExitCode} from '../model/summary.js';
import {countsAgree} from './conditions/counts-agree.js';
import {isReport} from './conditions/is-report.js';
import {listIsWhole, reportIsWhole} from './conditions/list-is-whole.js';
import {noSuspectIsUnread} from './conditions/no-suspect-is-unread.js';
import {runWasComplete} from './conditions/run-was-complete.js';
import {statusMeansFindings} from './conditions/status-means-findings.js';
import {tasksHaveFindings} from './conditions/tasks-have-findings.js';
import {testsPassed} from './conditions/tests-passed.js';
import {toolDidItsJob} from './conditions/tool-did-its-job.js';
import {type Reason, whyFindingsFail} from './findings.js';

export interface Verdict {
  readonly exitCode: ExitCode;
  /** Why the findings, or a filter, fail the run. */
  readonly reasons: readonly Reason[];
  /** Why the report may lack findings: at most one for each run. */
  readonly objections: readonly Objection[];
}

export interface Objection {
  readonly run: Evidence;
  /** What happened, and the way out. */
  readonly message: string;
  /** It makes the exit code 2. Otherwise it is a notice, and the findings decide. */
  readonly isFatal: boolean;
}

interface Condition {
  /** Returns the reason why the condition does not hold. */
  readonly check: (run: Evidence, settings: Settings) => string | undefined;
  readonly waivedBy?: (run: Evidence, settings: Settings) => boolean | undefined;
}

const CONDITIONS: readonly Condition[] = [
  {check: testsPassed},
  {check: toolDidItsJob},
  {check: statusMeansFindings},
  {check: listIsWhole},
  {check: countsAgree, waivedBy: (_, {lenient}) => lenient},
  {check: noSuspectIsUnread, waivedBy: (_, {lenient}) => lenient},
  {check: runWasComplete, waivedBy: run => run.assumeComplete},
  {check: tasksHaveFindings},
];

/**
 * Judges runs that have ended. It does no I/O. `otherReasons` are those that a filter has found for failing the run,
 * such as fixed entries under `--fail-on-fixed`.
 */
export function judge(runs: readonly Evidence[], settings: Settings, otherReasons: readonly string[] = []): Verdict {
  const ofFindings = whyFindingsFail(runs, settings);
  const writesBaseline = settings.updateBaseline === true || settings.pruneBaseline === true;

  const objections = runs.flatMap(run => {
    const unreadable = isReport(run, settings);
    const reason = unreadable ?? firstUnmet(run, settings);
    if (reason === undefined) return noticeOf(run, settings);
    // Among several linters, the findings of one do not turn the crash of another into a mere failure.
    const ofLinter = runs.filter(({label}) => label === run.label);
    const wouldPass = (run.label === undefined ? ofFindings : whyFindingsFail(ofLinter, settings)).length === 0;
    const isFatal = unreadable !== undefined || wouldPass || writesBaseline;
    const shard = isFatal && run.origin ? `${run.origin.name}: ` : '';
    return {run, message: shard + labelled(reason, run), isFatal};
  });

  const reasons = [...ofFindings, ...otherReasons.map(cause => ({cause}))];
  if (objections.some(({isFatal}) => isFatal)) return {exitCode: 2, reasons, objections};
  return {exitCode: reasons.length > 0 ? 1 : 0, reasons, objections};
}

function firstUnmet(run: Evidence, settings: Settings): string | undefined {
  for (const {check, waivedBy} of CONDITIONS) {
    const reason = waivedBy?.(run, settings) ? undefined : check(run, settings);
    if (reason !== undefined) return reason;
  }
  return undefined;
}

/** What the report lacks, though the verdict does not hang on it. */
function noticeOf(run: Evidence, settings: Settings): Objection[] {
  const reason = reportIsWhole(run, settings);
  return reason === undefined ? [] : [{run, message: labelled(reason, run), isFatal: false}];
}

function labelled(reason: string, {label}: Evidence): string {
  return label === undefined ? reason : `${label}: ${reason}`;
}
