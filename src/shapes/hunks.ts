import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';

export interface HunksShape {
  /** The first line of one file's diff, with the group `file`. */
  readonly head: RegExp;
  readonly message: string;
  /** A line after the diff that only names the file again. */
  readonly recap?: RegExp;
}

const HUNK = /^@@ -(\d{1,10})(?:,(\d{1,10}))? \+\d{1,10}(?:,(\d{1,10}))? @@/;

/**
 * A formatter's unified diff, as one issue a hunk. The hunk is advice and no fix, since a log does not keep the file's
 * line ends.
 */
export function hunks({head, message, recap}: HunksShape): BlockParser {
  return {
    kind: 'block',
    starts: head,
    continues: line => (/^(?:[-+ @\\]|$)/.test(line) && !head.test(line)) || recap?.test(line) === true,
    read(lines) {
      const file = head.exec(lines[0] ?? '')?.groups?.file ?? '';
      let at = lines.slice(0, 3).findIndex(line => line.startsWith(`+++ ${file}`)) + 1;
      if (at === 0) return undefined;
      const issues: ParsedIssue[] = [];
      for (let hunk; (hunk = readHunk(lines, at)); at = hunk.end) issues.push({...hunk.issue, file, message});
      const isRecap = recap?.test(lines[at] ?? '') === true && lines[at]?.endsWith(file) === true;
      return issues.length === 0 ? undefined : {issues, taken: at + Number(isRecap)};
    },
  };
}

/** Its header's counts say where it ends. The issue spans its changed lines, without the context. */
function readHunk(lines: readonly string[], start: number): {issue: ParsedIssue; end: number} | undefined {
  const [, first, oldCount = 1, newCount = 1] = HUNK.exec(lines[start] ?? '') ?? [];
  if (first === undefined) return undefined;
  const last = Number(first) + Number(oldCount) - 1;
  const changed: number[] = [];
  let line = Number(first);
  let newLeft = Number(newCount);
  let end = start + 1;
  for (; end < lines.length && (line <= last || newLeft > 0 || lines[end]?.startsWith('\\')); end++) {
    const mark = lines[end]?.[0] ?? ' ';
    const isInsertion = mark === '+' && lines[end - 1]?.startsWith('+') === false && !lines[end - 1]?.startsWith('-');
    if (mark === '-' || isInsertion) changed.push(Math.max(Math.min(line, last), 1));
    if (mark === ' ' || mark === '-') line++;
    if (mark === ' ' || mark === '+') newLeft--;
  }
  return {issue: {line: changed[0], endLine: changed.at(-1), help: lines.slice(start, end).join('\n')}, end};
}
