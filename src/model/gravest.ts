import type {Issue, Severity} from './issue.js';
import type {FileReport} from './reporter.js';
import {SeverityCounts} from './severity-counts.js';
import {detach} from './strings.js';
import {detached} from './detached.js';

const MILDER: Readonly<Record<Severity, readonly Severity[]>> = {
  error: ['info', 'warning'],
  warning: ['info'],
  info: [],
};

interface Kept {
  readonly issue: Issue;
  /** Its position in the input. */
  readonly order: number;
  readonly report: Omit<FileReport, 'issues'>;
}

/** Keeps the gravest issues up to a limit, and of equally grave ones the first. It never holds more. */
export class Gravest {
  readonly leftOut = new SeverityCounts();
  readonly #limit: number;
  readonly #identify: (file: string) => string;
  readonly #kept: Record<Severity, Kept[]> = {error: [], warning: [], info: []};
  #seen = 0;

  /** `identify` gives the same for every spelling of one file. */
  constructor(limit: number, identify: (file: string) => string) {
    this.#limit = limit;
    this.#identify = identify;
  }

  add({issues, ...report}: FileReport): void {
    for (const issue of issues) {
      const order = this.#seen++;
      const hasRoom = order < this.#limit || this.#dropMilderThan(issue.severity);
      if (hasRoom) this.#kept[issue.severity].push({issue: detached(issue, detach), order, report});
      else this.leftOut.add(issue.severity);
    }
  }

  /** Gives up the kept issues in the order of the input, with each file once. */
  take(): FileReport[] {
    const kept = Object.values(this.#kept).flatMap(list => list.splice(0));
    const files = new Map<string | undefined, FileReport & {issues: Issue[]}>();
    for (const {issue, report} of kept.sort((a, b) => a.order - b.order)) {
      const key = report.file && this.#identify(report.file);
      const file = files.get(key) ?? {...report, issues: []};
      file.issues.push(issue);
      files.set(key, file);
    }
    return [...files.values()];
  }

  /** Returns whether there was such an issue. */
  #dropMilderThan(severity: Severity): boolean {
    for (const milder of MILDER[severity]) {
      if (!this.#kept[milder].pop()) continue;
      this.leftOut.add(milder);
      return true;
    }
    return false;
  }
}
