import type {BaselineEntry} from './file.js';
import {groupBy} from './group.js';
import type {Known} from './known-file.js';
import type {Seen} from './seen.js';

/** Keeps a generated or minified file linear. An issue that fits none of so many is shown. */
const MAX_TRIED = 200;

/** What has no key takes no part. */
export type KeyOf = (entry: BaselineEntry) => string | undefined;
export type KeyOfIssue = (issue: Seen) => string | undefined;
type Fits = (issue: Seen, known: Known) => boolean;

/** The issues and the entries that are still unpaired and share a key. */
export function openGroups(
  seen: readonly Seen[],
  known: readonly Known[],
  keyOf: KeyOf,
  keyOfIssue: KeyOfIssue = issue => keyOf(issue.entry),
): [Seen[], Known[]][] {
  const issues = groupBy(seen, issue => (issue.match ? undefined : keyOfIssue(issue)));
  if (issues.size === 0) return [];
  const entries = groupBy(known, ({entry, left}) => (left > 0 ? keyOf(entry) : undefined));
  return [...entries].flatMap(([key, group]) => (issues.has(key) ? [[issues.get(key) ?? [], group]] : []));
}

/** Gives each issue the first entry that fits. */
export function pairInOrder(issues: readonly Seen[], entries: readonly Known[], fits: Fits): void {
  let first = 0;
  for (const issue of issues) {
    while (entries[first]?.left === 0) first++;
    const known = entries.slice(first, first + MAX_TRIED).find(other => other.left > 0 && fits(issue, other));
    if (known) issue.take(known);
  }
}

/** Gives one entry to as many issues as it stands for, and takes those out of the list. */
export function serve(known: Known, issues: Seen[], fits: Fits): void {
  for (let index = 0; known.left > 0 && index < MAX_TRIED;) {
    const issue = issues[index];
    if (!issue) return;
    if (fits(issue, known)) issues.splice(index, 1)[0]?.take(known);
    else index++;
  }
}
