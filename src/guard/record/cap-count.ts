import type {Cap} from '../../model/caps.js';
import type {Issue, Severity} from '../../model/issue.js';
import {detach, excerpt} from '../../model/strings.js';

/** The room for the names of the groups, in characters. */
const MAX_HELD = 4_000_000;
/** What a group takes of that room besides its name. */
const GROUP_COST = 50;

/** The largest group of one list. Under a scoped cap, that of one scope in one file. */
export interface Peak {
  readonly size: number;
  /** Fit to quote. */
  readonly group: string;
  readonly file: string | undefined;
  /** Empty unless the cap is scoped. */
  readonly scope: string;
  /** That of the group's last issue. */
  readonly severity: Severity;
}

/**
 * Counts a run's issues against one cap, whose limit is not known before the run ends. Only the largest group of a list
 * matters: below the limit nothing was cut, and above it the cap was not in force.
 */
export class CapCount {
  readonly cap: Cap;
  /** The gravest of the issues that were counted. */
  severity: Severity = 'info';
  /** Some groups found no room, so any of them may have reached the cap. */
  hasUncounted = false;
  /** How many lists have ended. */
  lists = 0;
  /** Those that can grow no more: one for each size, scope and severity. */
  readonly #peaks = new Map<string, Peak>();
  /** Those that still can, by scope. */
  readonly #openPeaks = new Map<string, Peak>();
  readonly #groups = new Map<string, number>();
  #held = 0;
  #file: string | undefined;

  constructor(cap: Cap) {
    this.cap = cap;
  }

  get peaks(): Peak[] {
    return [...this.#peaks.values()];
  }

  addIssue(issue: Issue): void {
    const group = this.cap.groupOf(issue);
    if (group === undefined) return;
    if (this.severity !== 'error' && issue.severity !== 'info') this.severity = issue.severity;
    if (this.cap.perFile && issue.file !== this.#file) {
      if (this.cap.scoped) this.#closePeaks();
      this.#forgetGroups();
      this.#file = issue.file && detach(issue.file);
    }
    this.#add(group, this.cap.scoped?.scopeOf(issue), issue.severity);
  }

  addLine(text: string): void {
    if (this.cap.alsoCounts?.test(text)) this.#add('');
  }

  endList(): void {
    if (this.#openPeaks.size === 0) return;
    this.lists++;
    this.#closePeaks();
    this.#forgetGroups();
  }

  #closePeaks(): void {
    for (const peak of this.#openPeaks.values()) {
      const key = `${peak.size} ${peak.severity} ${peak.scope}`;
      if (!this.#peaks.has(key)) this.#peaks.set(key, peak);
    }
    this.#openPeaks.clear();
  }

  #add(group: string, scope = '', severity = this.severity): void {
    const size = (this.#groups.get(group) ?? 0) + 1;
    if (size === 1 && this.#held >= MAX_HELD) {
      this.hasUncounted = true;
      return;
    }
    if (size === 1) this.#held += group.length + GROUP_COST;
    this.#groups.set(size === 1 ? detach(group) : group, size);
    if (size <= (this.#openPeaks.get(scope)?.size ?? 0)) return;
    this.#openPeaks.set(scope, {size, group: detach(excerpt(group)), file: this.#file, scope: detach(scope), severity});
  }

  #forgetGroups(): void {
    this.#groups.clear();
    this.#held = 0;
  }
}
