import {diffArrays} from 'diff';
import type {OffsetEdit} from '../../src/model/issue.js';

const CONTEXT = 3;
/** A run of lines with more differences than this is replaced whole, because comparing takes quadratic time. */
const MAX_COMPARED = 200;

interface Row {
  readonly sign: ' ' | '-' | '+';
  /** With its line break, which only the last line of a file may lack. */
  readonly line: string;
}

/** Whole lines of the file, and what they become. */
interface Change {
  readonly start: number;
  end: number;
  text: string;
}

/** One file's part of a patch for `git apply`, from edits that are sorted and apart. Empty if they change nothing. */
export function unifiedDiff(file: string, source: string, edits: readonly OffsetEdit[]): string {
  const body = hunks(toRows(source, toChanges(source, edits)));
  if (body === '') return '';
  const [from, to] = [quote(`a/${file}`), quote(`b/${file}`)];
  const tab = file.includes(' ') ? '\t' : '';
  // With this first line, git takes the paths from the repository's root even when it runs in a subfolder.
  return `diff --git ${from} ${to}\n--- ${from}${tab}\n+++ ${to}${tab}\n${body}`;
}

// The edits say where the changes are, so that the rest of the file need not be compared.
function toChanges(source: string, edits: readonly OffsetEdit[]): Change[] {
  const changes: Change[] = [];
  let open: Change | undefined;
  for (const [
    index,
    {
      range: [start, end],
      text,
    },
  ] of edits.entries()) {
    if (!open) {
      const lineStart = start === 0 ? 0 : source.lastIndexOf('\n', start - 1) + 1;
      open = {start: lineStart, end: lineStart, text: ''};
      changes.push(open);
    }
    open.text += source.slice(open.end, start) + text;
    open.end = end;
    const next = edits[index + 1]?.range[0];
    const gap = source.slice(end, next);
    const lineEnd = gap.indexOf('\n') + 1;
    // An edit on the same or the next line joins this change.
    if (next !== undefined && (lineEnd === 0 || !gap.includes('\n', lineEnd))) continue;
    const rest = lineEnd === 0 ? gap : gap.slice(0, lineEnd);
    open.text += rest;
    open.end += rest.length;
    open = undefined;
  }
  return changes;
}

function toRows(source: string, changes: readonly Change[]): Row[] {
  const rows: Row[] = [];
  const add = (sign: Row['sign'], lines: readonly string[]) => {
    for (const line of lines) rows.push({sign, line});
  };
  let done = 0;
  for (const {start, end, text} of changes) {
    add(' ', toLines(source.slice(done, start)));
    const [before, after] = [toLines(source.slice(start, end)), toLines(text)];
    const parts = diffArrays(before, after, {maxEditLength: MAX_COMPARED}) ?? [
      {value: before, removed: true, added: false},
      {value: after, removed: false, added: true},
    ];
    for (const {value, removed, added} of parts) add(removed ? '-' : added ? '+' : ' ', value);
    done = end;
  }
  add(' ', toLines(source.slice(done)));
  return rows;
}

function hunks(rows: readonly Row[]): string {
  const spans: {from: number; to: number}[] = [];
  for (const [index, {sign}] of rows.entries()) {
    if (sign === ' ') continue;
    const last = spans.at(-1);
    if (last && index - CONTEXT <= last.to) last.to = index + CONTEXT + 1;
    else spans.push({from: Math.max(index - CONTEXT, 0), to: index + CONTEXT + 1});
  }

  let added = 0;
  let removed = 0;
  return spans
    .map(({from, to}) => {
      const shown = rows.slice(from, to);
      const plus = shown.filter(({sign}) => sign === '+').length;
      const minus = shown.filter(({sign}) => sign === '-').length;
      const oldLines = lineRange(from - added, shown.length - plus);
      const newLines = lineRange(from - removed, shown.length - minus);
      const head = `@@ -${oldLines} +${newLines} @@\n`;
      added += plus;
      removed += minus;
      return (
        head +
        shown
          .map(({sign, line}) => (line.endsWith('\n') ? sign + line : `${sign}${line}\n\\ No newline at end of file\n`))
          .join('')
      );
    })
    .join('');
}

function lineRange(linesBefore: number, length: number): string {
  return `${length === 0 ? linesBefore : linesBefore + 1},${length}`;
}

/** For git, only a line feed ends a line. */
function toLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** git's quoting, which also keeps a name from acting on a terminal or a CI log. */
function quote(name: string): string {
  const escaped = name.replaceAll(/["\\\0-\x1F\x7F-\x9F\u2028-\u202E\u2066-\u2069]|#(?=#)/g, character =>
    [...Buffer.from(character)].map(byte => `\\${byte.toString(8).padStart(3, '0')}`).join(''),
  );
  return escaped === name ? name : `"${escaped}"`;
}
