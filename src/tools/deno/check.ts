import type {BlockParser} from '../../model/format.js';
import type {Row} from '../../model/parser.js';
import {isCaretLine} from '../../shapes/follow.js';

const HEAD = /^(?:error: )?(?<rule>TS\d+) \[(?<severity>[A-Z]+)\]: (?<message>.*)/;
const AT = /^ {4,}at (?<file>(?:file|https?):\S+):(?<line>\d+):(?<column>\d+)\s*$/;
const SYNTAX_HEAD = /^(?:Error linting: |error: (?:SyntaxError: |The module's source code could not be parsed: ))/;
const AT_END = / at (?<file>file:\S+):(?<line>\d+):(?<column>\d+)\s*$/;
const SYNTAX_FRAME = /^ *(?:\d+ )?\|/;
/** How many lines a message may have before its place. */
const MAX_MESSAGE = 100;

/** `TS2322 [ERROR]: message`, a line of source, and `at url:1:2`. Related places follow in the same form, indented. */
export const checkBlocks: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues(line, earlier) {
    const previous = earlier.at(-1) ?? '';
    if (line.trim() === '') return AT.test(previous);
    if (previous.trim() === '' || AT.test(previous)) return /^ {4}\S/.test(line);
    return !HEAD.test(line) && earlier.length < MAX_MESSAGE;
  },
  read(lines) {
    const {rule, severity, message = ''} = HEAD.exec(lines[0] ?? '')?.groups ?? {};
    const places: Row[] = [];
    let taken = 0;
    for (const [index, line] of lines.entries()) {
      if (!AT.test(line)) continue;
      const part = lines.slice(taken, index + 1);
      places.push(taken === 0 ? readPlace(part.with(0, message), 0) : readPlace(part, 4));
      taken = index + 1;
    }
    const [own = {message}, ...related] = places;
    return {issues: [{...own, rule, severity, related}], taken};
  },
};

/** What any command prints for a file that it cannot parse. Older versions put the place at the message's end. */
export const syntaxBlocks: BlockParser = {
  kind: 'block',
  starts: SYNTAX_HEAD,
  continues: (line, earlier) =>
    earlier.length < 8 && !AT.test(earlier.at(-1) ?? '') && /^(?: {2}|\d+ \||\s*$)/.test(line),
  read(lines) {
    const issue = readSyntaxError(lines.filter(line => !line.startsWith('Error linting: ')));
    const last = lines.findLastIndex(line => AT_END.test(line) || isCaretLine(line));
    // `deno lint` goes on to the next file, but `deno check` checks no types at all.
    const unfinished = lines[0]?.startsWith('Error linting: ') ? 'file' : 'run';
    return issue && {issues: [{...issue, unfinished}], taken: last + 1};
  },
};

export function readSyntaxError(lines: readonly string[]): Row | undefined {
  const place = lines.map(line => AT_END.exec(line)?.groups).find(Boolean);
  // A program's own exception has a stack, but no frame with a gutter.
  const isParsed = AT_END.test(lines[0] ?? '') || lines.some(line => SYNTAX_FRAME.test(line));
  if (!place || !isParsed) return undefined;
  const message = lines[0]
    ?.trim()
    .replace(/^error: /, '')
    .replace(AT_END, '');
  return {...place, file: pathOf(place.file), severity: 'error', message, rule: 'syntax-error', unfinished: 'file'};
}

/** Deno names files by URL, whatever the system that reads its report. */
export function pathOf(url: unknown): unknown {
  if (typeof url !== 'string' || !url.startsWith('file://')) return url;
  const path = url.slice(url.startsWith('file:///') ? 7 : 5).replace(/^\/(?=[a-z]:)/i, '');
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

function readPlace(lines: readonly string[], indent: number): Row {
  const place = AT.exec(lines.at(-1) ?? '')?.groups;
  const text = lines.slice(0, -1).map(line => line.slice(indent).trimEnd());
  const [evidence] = isCaretLine(text.at(-1) ?? '') ? text.splice(-2) : [];
  return {...place, file: pathOf(place?.file), message: text.join('\n').trim(), evidence};
}
