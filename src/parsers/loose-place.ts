// The ways in which unknown tools write a place at the start of a row.
import {hasFileName} from './levels.js';

export interface Place {
  readonly file: string;
  readonly line: string;
  readonly column: string | undefined;
  readonly endLine: string | undefined;
  readonly endColumn: string | undefined;
  /**
   * How much the layout alone says:
   * - `usual`: `file:1:2: `, which any reader knows.
   * - `clear`: hardly anything but a finding is written this way.
   * - `weak`: logs and stack traces use it too, so it needs a severity or a rule's code beside it.
   */
  readonly form: 'usual' | 'clear' | 'weak';
  /** What follows the place and its separator. */
  readonly rest: string;
}

const N = String.raw`(\d{1,9})`;
/** The file ends where the first of these starts. */
const START = /:[ [(]?\d| ?[([]\d|"?,? line \d|: line \d|",\d/;
const SEPARATOR = /^(?: ?: +| +[-–—]{1,2} +|:(?=\S)|:?\s+|, |(?=\[[a-z]+\]: ))/;

interface Notation {
  /** With the groups line, column, end line and end column, in that order. */
  readonly pattern: RegExp;
  readonly isWeak?: boolean;
}

const NOTATIONS: readonly Notation[] = [
  // The tools that print a range mostly end it on its last character.
  notation(String.raw`:${N}:${N}-(?:${N}:)?${N}(?!\d)`),
  notation(String.raw`:${N}\.${N}-(?:${N}\.)?${N}(?!\d)`, true),
  notation(String.raw`:\(${N},${N}\)-\(${N},${N}\)`),
  notation(String.raw`:${N}(?:[:,]${N})?(?![:,.]?\d)`),
  notation(String.raw`:${N}\.${N}(?!\.?\d)`, true),
  notation(String.raw`:\[${N}(?:, ?${N})?\]`),
  notation(String.raw`(?::| )?[([]${N}[,:] ?${N}[)\]]`, true),
  notation(String.raw`(?::| )?[([]${N}[)\]]`, true),
  notation(String.raw`: ${N}(?:: ?${N})?(?!:? ?\d)`, true),
  notation(String.raw`(?:"?,?|:) line ${N}(?:(?:,? col(?:umn)? |[.:])${N})?(?!\d)`, true),
  notation(String.raw`",${N}(?!\d)`, true),
];

/** `a.js:1:2`, `a.js:[1,2]`, `a.js(1, 2)`, `"a.js", line 1` and so on, and then more text. */
export function placeAtStart(text: string): Place | undefined {
  const at = text.search(START);
  if (at < 1) return undefined;
  const file = fileOf(text.slice(0, at));
  if (file === undefined) return undefined;
  const after = text.slice(at);
  for (const {pattern, isWeak} of NOTATIONS) {
    const match = pattern.exec(after);
    const [position = '', line = '', column, endLine, endColumn] = match ?? [];
    const separator = match && SEPARATOR.exec(after.slice(position.length))?.[0];
    if (typeof separator !== 'string') continue;
    const rest = after.slice(position.length + separator.length).trimEnd();
    const form = isWeak ? 'weak' : formOf(position, separator, column);
    return {file, line, column, endLine, endColumn: endColumn && String(Number(endColumn) + 1), form, rest};
  }
  return undefined;
}

/** The path, if it cannot be a path with other words before it. */
export function fileOf(text: string): string | undefined {
  const file = withoutScheme(text.replace(/^"|"$/g, ''));
  if (!hasFileName(file) || /^[\s#>|│+*•-]|[\t"<>|*?=]|(?<!^[a-z]):/i.test(file)) return undefined;
  const words = file.split(' ');
  if (words.length === 1 || text.startsWith('"')) return file;
  const isOnePath =
    /[/\\]/.test(words[0] ?? '') && !words.slice(0, -1).some(hasFileName) && !/ \.{0,2}\/| -+ /.test(file);
  return isOnePath ? file : undefined;
}

export function withoutScheme(path: string): string {
  if (!path.startsWith('file:/')) return path;
  const bare = path.replace(/^file:(?:\/\/(?=\/))?(?:\/(?=[a-z]:))?/i, '');
  try {
    return decodeURIComponent(bare);
  } catch {
    return bare;
  }
}

function formOf(position: string, separator: string, column: string | undefined): Place['form'] {
  if (/^:\d+(?::\d+)?$/.test(position) && separator.startsWith(': ')) return 'usual';
  return column !== undefined || /[:\t–—-]/.test(separator) || position.endsWith(']') ? 'clear' : 'weak';
}

function notation(source: string, isWeak = false): Notation {
  return {pattern: new RegExp(`^${source}`), isWeak};
}
