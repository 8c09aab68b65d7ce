import {type Baseline, parseBaseline, readBaselineText} from '../baseline/file.js';
import {type Balance, Ledger, type Mode} from '../baseline/ledger.js';
import {describeFixed, describeWrite, total} from '../baseline/news.js';
import type {Seen} from '../baseline/seen.js';
import type {BaselineStore} from '../baseline/store.js';
import type {Context} from '../config/context.js';
import type {Finding} from '../model/finding.js';
import type {RunInfo} from '../model/run-info.js';
import {isSyntaxError} from '../tools/lookup/facts.js';
import {formatterAdvice} from './baseline-file.js';
import type {Diff} from './diff.js';
import type {PolicyContext} from './context.js';
import type {Stage, StageResult} from './stage.js';

/** So many issues wait, at most, before the next file starts; within one file, ten times as many. */
const MAX_WAITING = 20_000;

interface Parts {
  readonly file: string;
  readonly mode: Mode;
  readonly baseline: Baseline;
  readonly store: BaselineStore | undefined;
  readonly diff: Diff | undefined;
}

export async function baselineStage(file: string, context: PolicyContext): Promise<Stage> {
  const {updateBaseline, pruneBaseline} = context.settings;
  const mode = updateBaseline ? 'update' : pruneBaseline ? 'prune' : 'check';
  const store =
    mode === 'check' ? undefined : await (await import('../baseline/store.js')).BaselineStore.open(file, mode);
  const baseline = store?.baseline ?? parseBaseline(readBaselineText(file, {mayBeNew: false}), file);
  return new BaselineStage({file, mode, baseline, store, diff: context.diff}, context);
}

/**
 * Hides the issues that the baseline knows. When updating it, that is all of them.
 * An issue that is not just as it was recorded waits, as the rest of its file decides which entry is its own.
 */
class BaselineStage implements Stage {
  readonly #parts: Parts;
  readonly #context: Context;
  readonly #ledger: Ledger;
  readonly #undecided: Seen[] = [];
  /** The undecided issues and the new ones after them, as the report keeps the order of the input. */
  readonly #waiting: Seen[] = [];
  readonly #ready: Finding[] = [];
  #firstUnparsed: string | undefined;

  constructor(parts: Parts, context: Context) {
    this.#parts = parts;
    this.#context = context;
    this.#ledger = new Ledger(parts.baseline, parts.mode, context);
  }

  apply(finding: Finding): Finding | undefined {
    const {mode, diff} = this.#parts;
    const seen = this.#ledger.describe(finding);
    seen.isInDiff = diff?.scopeOf(finding) === 'project' ? undefined : diff?.shows(finding);
    const isDecided = this.#add(seen);
    if (mode === 'update' && isSyntaxError(finding.issue, this.#context.tools))
      this.#firstUnparsed ??= finding.issue.file;
    if (mode === 'update' || seen.match) return undefined;
    if (isDecided && this.#waiting.length + this.#ready.length === 0) return finding;
    this.#waiting.push(seen);
    return undefined;
  }

  release(isLast: boolean): Finding[] {
    if (isLast) this.#decide();
    return this.#ready.splice(0);
  }

  /** An issue that an ignore or a rule hides is still there, so its entry is not fixed. */
  missed(finding: Finding, hiddenBy: string): void {
    if (hiddenBy !== 'dedupe') this.bypassed(finding);
  }

  bypassed(finding: Finding): void {
    const seen = this.#ledger.describe(finding);
    seen.isWitness = true;
    this.#add(seen);
  }

  observeFiles(): void {
    this.#ledger.observeFiles();
  }

  finish(runs: readonly RunInfo[]): StageResult {
    const {file, store} = this.#parts;
    const balance = this.#ledger.close(runs);
    const fixed = total(balance.fixed);
    if (store) return {fixed, pending: this.#write(store, balance, runs)};
    return this.#context.settings.failOnFixed && fixed > 0 ? {fixed, failure: describeFixed(file, balance)} : {fixed};
  }

  #add(seen: Seen): boolean {
    const waiting = Math.max(this.#waiting.length, this.#undecided.length);
    const isNextFile = seen.file !== this.#undecided.at(-1)?.file;
    if (waiting >= (isNextFile ? MAX_WAITING : MAX_WAITING * 10)) this.#decide();
    const isDecided = this.#ledger.enterAlone(seen);
    if (!isDecided) this.#undecided.push(seen);
    return isDecided;
  }

  #decide(): void {
    this.#ledger.enterTogether(this.#undecided.splice(0));
    for (const {finding, match} of this.#waiting.splice(0)) if (!match) this.#ready.push(finding);
  }

  #write(store: BaselineStore, balance: Balance, runs: readonly RunInfo[]): StageResult['pending'] {
    const pending = store.prepare(balance.next);
    const {notice} = this.#context;
    return {
      commit: () => {
        pending.commit();
        notice(describeWrite(this.#parts.file, this.#parts.mode, balance));
        const isFirstUpdate = this.#parts.mode === 'update' && this.#parts.baseline.size === 0;
        if (isFirstUpdate) for (const advice of formatterAdvice(this.#parts.file, runs, this.#context)) notice(advice);
        if (this.#firstUnparsed === undefined) return;
        const why = 'Fix it, as it may keep the linter from finding other issues.';
        notice(`the baseline now hides a syntax error in ${this.#firstUnparsed}. ${why}`);
      },
      discard: () => pending.discard(),
    };
  }
}
