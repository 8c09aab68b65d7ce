import type {Block, BlockParser} from '../../model/format.js';
import type {Row} from '../../model/parser.js';
import {columnAtCell} from '../../shapes/carets.js';
import {leading} from '../../shapes/follow.js';

export const SEVERITIES: Readonly<Record<string, string>> = {
  '×': 'error',
  '✖': 'error',
  '!': 'warning',
  '⚠': 'warning',
  i: 'info',
  ℹ: 'info',
};

const BAR = '━━━━━━━━━━';
const TAGS = new Set(['FIXABLE', 'INTERNAL', 'VERBOSE', 'FATAL', 'DEPRECATED', 'UNNECESSARY', '']);
const LOG = /^ {2}([×!i✖⚠ℹ]) (.*)/;
const GUTTER = /^ {2}[ >\d·.]*│|^ {4,}\.\.\.$/;
const MARKED = /^ {2,}> +(\d+) │ ?(.*)/;
const CARETS = /^ +│ (\s*)(\^+)$/;
const PARAGRAPH = /^ {2}(?:[×!i✖⚠ℹ$-] \S|[ >\d·.]*│| {2}Caused by:)/;

/** `file:1:2 category ━━━`, then indented paragraphs: the message, its frame, and advice with frames or diffs. */
export const diagnostics: BlockParser = {
  kind: 'block',
  // What comes before a colon and a space is a task's label.
  starts: new RegExp(BAR),
  confirms: line => !line.includes(': ') && /^(?:\S.*| [A-Z]+ ) ━/.test(line),
  continues(line, earlier) {
    const previous = earlier.at(-1) ?? '';
    // Its paragraphs are parted by an indent alone, and an empty line ends it, unless a log has trimmed its lines.
    const isOver = earlier.length > 2 && isEmpty(previous) && (isBlank(earlier.at(-2)) || earlier.some(isIndentAlone));
    if (isOver) return false;
    if (isBlank(line)) return true;
    return isEmpty(previous) ? PARAGRAPH.test(line) : line.startsWith('  ');
  },
  read(given) {
    const [head = '', ...lines] = given.map(line => line.trimEnd());
    const [first = [], ...others] = splitAtLogs(lines);
    const severity = SEVERITIES[LOG.exec(first[0] ?? '')?.[1] ?? ''];
    const place = readHead(head);
    if (severity === undefined) return undefined;
    if (place.file === undefined) return aboutRun(severity);
    if (isFault(place.rule, severity)) return undefined;

    const {text: message, span, rest} = readSection(first);
    const sections = others.map(readSection);
    const related = sections.flatMap(({text, span: other}) => (other ? {...other, message: text} : []));
    const advice = sections.flatMap(section => [...(section.span ? [] : [section.text]), ...section.rest]);
    const {endLine, endColumn, evidence} = span ?? {};
    return {
      issues: [
        {...place, endLine, endColumn, evidence, severity, message, help: [...rest, ...advice].join('\n'), related},
      ],
    };
  },
};

/** It says that Biome could not work, and nothing about the code. */
export function isFault(category: unknown, severity: unknown): boolean {
  return (severity === 'error' || severity === 'fatal') && /^(?:fs\/|internalError\/)/.test(String(category));
}

/** The text of an error is left to the tool's `lines`, which tell a failed check from a crash. */
function aboutRun(severity: string): Block {
  return severity === 'error' ? {issues: [], taken: 1} : {issues: []};
}

function readHead(head: string): Row {
  const words = head.slice(0, head.indexOf(BAR)).split(' ');
  while (TAGS.has(words.at(-1) ?? 'none')) words.pop();
  const rule = words.pop();
  const place = words.join(' ');
  const [, file = place, line, column] = /^(.+):(\d+):(\d+)$/.exec(place) ?? [];
  return {file: file || undefined, line, column, rule};
}

function splitAtLogs(lines: readonly string[]): string[][] {
  const sections: string[][] = [];
  for (const line of lines) {
    if (LOG.test(line)) sections.push([]);
    sections.at(-1)?.push(line);
  }
  return sections;
}

/** A sentence, the place that its frame marks, and what else stands below it, such as a diff or a list. */
function readSection([first = '', ...lines]: readonly string[]): {text: string; span: Row | undefined; rest: string[]} {
  const more = leading(lines, line => line === '' || (line.startsWith('    ') && !GUTTER.test(line)));
  const frame = leading(lines.slice(more.length), line => GUTTER.test(line));
  const span = readSpan(frame);
  const text = [first, ...more]
    .filter(Boolean)
    .map(line => line.slice(4))
    .join('\n')
    .trim();
  const rest = lines.slice(more.length + (span ? frame.length : 0));
  return {text, span, rest: rest.filter(Boolean).map(line => line.slice(2))};
}

function readSpan(frame: readonly string[]): Row | undefined {
  const marked = frame.flatMap((line, index) => {
    const [, number, source = ''] = MARKED.exec(line) ?? [];
    const [, gap, carets = ''] = CARETS.exec(frame[index + 1] ?? '') ?? [];
    const columnAt = (cells: number) => (gap === undefined ? undefined : columnAtCell(source, gap.length + cells));
    return number === undefined ? [] : {number, source, start: columnAt(0), end: columnAt(carets.length)};
  });
  const [first] = marked;
  const last = marked.at(-1);
  if (!first || !last) return undefined;
  return {
    line: first.number,
    column: first.start,
    endLine: last.end && last.number,
    endColumn: last.end,
    evidence: first.source,
  };
}

function isBlank(line = ''): boolean {
  return line.trim() === '';
}

function isEmpty(line: string): boolean {
  return line === '' || line === '\r';
}

function isIndentAlone(line: string): boolean {
  return isBlank(line) && !isEmpty(line);
}
