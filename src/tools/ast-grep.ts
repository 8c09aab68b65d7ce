import type {BlockParser} from '../model/format.js';
import type {JsonObject, ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {flagValue, withoutFlags} from '../shapes/flags.js';
import {leading} from '../shapes/follow.js';
import {object} from '../shapes/json.js';
import {locate} from '../shapes/locate.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';
import {row, sentence} from '../shapes/row.js';
import {commandLine} from '../text/command-words.js';

const SEVERITIES: Readonly<Record<string, string>> = {help: 'info'};
const HEAD = /^(?<severity>error|warning|note|help)\[(?<rule>[^\s\]]+)\]:(?: |$)(?<message>.*)/;
const POINTER = /^ +┌─ (?<file>.+):(?<line>\d+):(?<column>\d+)$/;
const FRAME = /^ *(?:\d+ )?[│|·]/;
const NOTE = /^ += (.*)/;
/** A line of its own kind of diff: the old number, the new number, and the text behind its mark. */
const DIFF_LINE = /^(?<old>\d+)? +(?:(?<fresh>\d+) *)?│(?<mark>[-+])?/;

/** `error[rule]: message`, `┌─ file:1:2`, a frame, and the rule's note. Other tools print the same. */
const rich: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues(line, earlier) {
    if (earlier.length === 1) return POINTER.test(line);
    return FRAME.test(line) || NOTE.test(line) || (isNoteText(line) && earlier.some(other => NOTE.test(other)));
  },
  read([head = '', pointer, ...body]) {
    if (pointer === undefined) return undefined;
    const {severity = '', ...found} = HEAD.exec(head)?.groups ?? {};
    const help = noteIn(body.filter(line => !FRAME.test(line)));
    return {issues: [{...found, ...POINTER.exec(pointer)?.groups, severity: SEVERITIES[severity] ?? severity, help}]};
  },
};

/** A rule that has a fix prints the file's name, the same first line, and a diff in place of the frame. */
const withDiff = sentence({
  pattern: sequence(HEAD, /(?<hunk>\n@@ -.*)?$/),
  severities: SEVERITIES,
  heading: line => (/^[^\s:][^:]*\.\w+$/.test(line) ? line : undefined),
  // The `@@` line would end the row, as a sign of a formatter's complaint, so it is read as part of it.
  refine: (found, {hunk}) => ({...found, open: hunk === undefined}),
  closes: line => line.startsWith('@@ -'),
  follow(found, lines) {
    const diff = leading(lines, line => DIFF_LINE.test(line));
    const note = noteBelow(lines.slice(diff.length));
    const changed = diff.map(line => DIFF_LINE.exec(line)?.groups).find(groups => groups?.mark !== undefined);
    const help = [...diff, noteIn(note)].join('\n').trimEnd();
    return {row: {...found, line: changed?.old ?? changed?.fresh, help}, taken: diff.length + note.length};
  },
});

/** Other tools print `file:1:2: error[rule]: ` too. */
const short = row({
  label: /^(?<severity>error|warning|note|help)\[(?<rule>[a-z][\w-]*)\]: /,
  severities: SEVERITIES,
  follow(found, lines) {
    const note = noteBelow(lines);
    return {row: {...found, help: noteIn(note)}, taken: note.length};
  },
});

const json = records({
  has: ['ruleId', 'range', 'file', 'lines', 'language'],
  firstLine: 0,
  firstColumn: 0,
  fields: {
    file: 'file',
    line: 'range.start.line',
    column: 'range.start.column',
    endLine: 'range.end.line',
    endColumn: 'range.end.column',
    severity: 'severity',
    message: 'message',
    rule: 'ruleId',
    help: 'note',
    fix: toFix,
  },
});

export default {
  name: 'ast-grep',
  commands: ['ast-grep', 'sg scan'],
  recorded: '0.51.3',
  formats: [
    {name: 'ast-grep', parser: rich, anonymous: true, description: 'ast-grep scan'},
    {name: 'ast-grep', parser: withDiff, description: 'ast-grep scan, for a rule with a fix'},
    {
      name: 'ast-grep',
      parser: short,
      anonymous: true,
      description: 'ast-grep scan --report-style short or medium',
    },
    {name: 'ast-grep-json', parser: json, rank: 'marked', description: 'ast-grep scan --json'},
  ],
  lines: () => ({
    summary: [/Error: (?<errors>\d+) error\(s\) found in code\.$/],
    detail: [/Help: Scan succeeded and found error level diagnostics /, /\d+ +\d+ *│/],
    // It exits with 0 after a path that does not exist.
    crash: [/ERROR: .*\(os error \d+\)$/, /Error: Cannot (?:read|parse) (?:configuration|rule)/],
  }),
  stopsEarly: {
    gap({args = []}) {
      if (flagValue(args, '--max-results') === undefined) return undefined;
      return {
        problem: 'ast-grep may not have checked every file, because --max-results stops it.',
        wayOut: `Let it go on: lintpipe -- ${commandLine(['ast-grep', ...withoutFlags(args, '--max-results')])}`,
      };
    },
  },
  columns: 'code-points',
  lineEnds: 'lf',
} satisfies Tool;

function isNoteText(line: string): boolean {
  return line.startsWith('   ') && locate(line.trim()) === null;
}

/** The note of a rule that has a fix is laid out differently. */
function noteBelow(lines: readonly string[]): readonly string[] {
  if (lines[0] === 'Note:') return leading(lines, line => line !== '');
  return NOTE.test(lines[0] ?? '') ? leading(lines, line => NOTE.test(line) || isNoteText(line)) : [];
}

function noteIn(lines: readonly string[]): string {
  return lines
    .filter(line => line !== 'Note:')
    .map(line => NOTE.exec(line)?.[1] ?? line.trim())
    .join('\n');
}

/** Its offsets count bytes and its columns characters, so only a fix of exactly the match can be placed. */
function toFix({replacement, replacementOffsets, range}: JsonObject): ParsedIssue['fix'] {
  const {byteOffset, start, end} = object(range);
  const [replaced, matched] = [object(replacementOffsets), object(byteOffset)];
  if (typeof replacement !== 'string' || replaced.start !== matched.start || replaced.end !== matched.end)
    return undefined;
  return {
    line: Number(object(start).line) + 1,
    column: Number(object(start).column) + 1,
    endLine: Number(object(end).line) + 1,
    endColumn: Number(object(end).column) + 1,
    text: replacement,
  };
}
