import type {Issue, Severity} from '../../src/model/issue.js';
import {detach} from '../../src/model/strings.js';

export const WORST_FIRST: readonly Severity[] = ['error', 'warning', 'info'];

export interface Rank extends Record<Severity, number> {
  readonly name: string;
  /** The docs of the rule. */
  readonly link: string | undefined;
  total: number;
  fixable: number;
}

/** Counts issues under names, such as those of their rules or files. */
export class Ranking {
  readonly #ranks = new Map<string, Rank>();
  readonly #linkOf: ((issue: Issue) => string | undefined) | undefined;

  constructor(linkOf?: (issue: Issue) => string | undefined) {
    this.#linkOf = linkOf;
  }

  add(name: string, issue: Issue): Readonly<Rank> {
    let rank = this.#ranks.get(name);
    if (!rank) {
      rank = {name: detach(name), link: this.#linkOf?.(issue), total: 0, error: 0, warning: 0, info: 0, fixable: 0};
      this.#ranks.set(rank.name, rank);
    }
    rank.total++;
    rank[issue.severity]++;
    if (issue.fix) rank.fixable++;
    return rank;
  }

  /** The counts of a name that has been added. */
  get(name: string): Readonly<Rank> {
    return this.#ranks.get(name) as Rank;
  }

  /** Ties go by errors and then by name, so that the order of the input does not show. */
  largestFirst(): Readonly<Rank>[] {
    return [...this.#ranks.values()].sort(
      (a, b) => b.total - a.total || b.error - a.error || (a.name < b.name ? -1 : 1),
    );
  }
}

export function byPosition(a: Pick<Issue, 'line' | 'column'>, b: Pick<Issue, 'line' | 'column'>): number {
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}

/** `12:5`, `12`, or nothing. */
export function position({line, column}: Pick<Issue, 'line' | 'column'>): string {
  if (line === undefined) return '';
  return column === undefined ? String(line) : `${line}:${column}`;
}
