import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import {type DiffLine, hunkIssue} from './hunk-issue.js';

export interface HunksShape {
  /** The first line of one file's diff, with the group `file` unless `fileOf` is given. */
  readonly head: RegExp;
  /** The file, from what follows `--- ` and `+++ `. Returning nothing leaves the lines to the other formats. */
  readonly fileOf?: (before: string, after: string) => string | undefined;
  readonly message: string;
  /** A line after the diff that only names the file again. */
  readonly recap?: RegExp;
  /** The formatter ends every line with a line feed. Otherwise it keeps the file's own line end, which a log has lost. */
  readonly writesLf?: boolean;
  /** More fields for each issue. */
  readonly defaults?: ParsedIssue;
}

export interface Hunk {
  readonly issue: ParsedIssue;
  /** The index of the first line after it. */
  readonly end: number;
  /** It has all the lines that its header counts. */
  readonly isWhole: boolean;
}

const HUNK = /^@@ -(\d{1,10})(?:,(\d{1,10}))? \+\d{1,10}(?:,(\d{1,10}))? @@/;
const BODY = /^(?:[-+ \\]|$)/;
const HEADER = /^(?:--- |\+\+\+ |index \w+\.\.)/;
/** `diff`, `index`, `---` and `+++` */
const MAX_HEADER = 4;

/** A formatter's unified diff, as one issue a hunk, each with its fix. */
export function hunks(shape: HunksShape): BlockParser {
  const {head, message, recap, writesLf = false, defaults} = shape;
  return {
    kind: 'block',
    starts: head,
    isDiff: true,
    continues(line, earlier) {
      if (bodyStart(earlier) === 0) return earlier.length < MAX_HEADER && HEADER.test(line);
      // A removed comment of SQL or Lua looks like the next file's header.
      if (line.startsWith('--- ')) return isInHunk(earlier);
      return BODY.test(line) || HUNK.test(line) || recap?.test(line) === true;
    },
    read(lines) {
      let at = bodyStart(lines);
      const file = at < 2 ? undefined : fileIn(lines.slice(0, at), shape);
      if (file === undefined) return undefined;
      const issues: ParsedIssue[] = [];
      for (let hunk; (hunk = readHunk(lines, at)); at = hunk.end) {
        issues.push({...hunk.issue, ...defaults, file, message, fixUsesLf: !writesLf});
      }
      const isRecap = recap?.test(lines[at] ?? '') === true && lines[at]?.endsWith(file) === true;
      return issues.length === 0 ? undefined : {issues, taken: at + Number(isRecap)};
    },
  };
}

/** Reads the hunk whose `@@` line is at `start`. That line's counts say where it ends. */
export function readHunk(lines: readonly string[], start: number): Hunk | undefined {
  const [, first, oldCount = 1, newCount = 1] = HUNK.exec(lines[start] ?? '') ?? [];
  if (first === undefined) return undefined;
  const body: DiffLine[] = [];
  let oldLeft = Number(oldCount);
  let newLeft = Number(newCount);
  let end = start + 1;
  for (; end < lines.length; end++) {
    const text = lines[end] ?? '';
    // A log may have trimmed the space off an empty line of context.
    const mark = text[0] ?? ' ';
    const previous = body.at(-1);
    // `\ No newline at end of file`
    if (mark === '\\' && previous) {
      previous.hasNoLineEnd = true;
      continue;
    }
    if (!BODY.test(text) || (mark !== '+' && oldLeft === 0) || (mark !== '-' && newLeft === 0)) break;
    if (mark !== '+') oldLeft--;
    if (mark !== '-') newLeft--;
    body.push({mark, text: text.slice(1)});
  }

  const isWhole = oldLeft === 0 && newLeft === 0;
  // A hunk with no old lines gives the number of the line before it.
  const issue = hunkIssue(body, Number(first) + Number(Number(oldCount) === 0));
  const help = lines.slice(start, end).join('\n');
  return {issue: isWhole ? {...issue, help} : {...issue, help, fix: undefined}, end, isWhole};
}

/** The index of the line after `+++`, or 0 if that has not come. */
function bodyStart(lines: readonly string[]): number {
  return lines.slice(0, MAX_HEADER).findIndex(line => line.startsWith('+++ ')) + 1;
}

function isInHunk(lines: readonly string[]): boolean {
  const start = lines.findLastIndex(line => HUNK.test(line));
  return readHunk(lines, start)?.isWhole === false;
}

function fileIn(header: readonly string[], {head, fileOf}: HunksShape): string | undefined {
  const [before = '', after = ''] = header.slice(-2).map(line => line.slice('--- '.length));
  if (fileOf) return fileOf(before, after);
  const file = head.exec(header[0] ?? '')?.groups?.file;
  return file !== undefined && after.startsWith(file) ? file : undefined;
}
