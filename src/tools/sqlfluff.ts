import type {BlockParser} from '../model/format.js';
import type {JsonObject, ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {objects} from '../shapes/json.js';
import {takeBracket} from '../shapes/markers.js';
import {records} from '../shapes/records.js';
import {either} from '../shapes/regexp.js';

const HEADING = /^== \[(.+)\] (?:FAIL|PASS)$/;
const ROW = /^L: *(?<line>\d+|-) \| P: *(?<column>\d+|-) \| +(?<rule>[\w?]+) \| (?<message>.*)/;
const UNPARSED = /^(?:PRS|LXR|TMP)$/;
const WRAPPED = /^ {20,}\| (.*)/;

/** `== [file] FAIL`, then `L: 1 | P: 2 | LT01 | message`, which wraps. */
const blocks: BlockParser = {
  kind: 'block',
  // A row starts one too, so that its `L: ` is not taken for a task's label.
  starts: either(HEADING, ROW),
  continues: (line, [first = '']) => first.startsWith('==') && (ROW.test(line) || WRAPPED.test(line)),
  read([heading = '', ...lines]) {
    const file = HEADING.exec(heading)?.[1];
    const rows: Record<string, string>[] = [];
    for (const line of lines) {
      const last = rows.at(-1);
      const groups = ROW.exec(line)?.groups;
      if (groups) rows.push({...groups});
      else if (last) last.message = unwrap(last.message ?? '', WRAPPED.exec(line)?.[1] ?? '');
    }
    return rows.length === 0 ? undefined : {issues: rows.flatMap(found => toIssues({...found, file}))};
  },
};

const json = records({
  has: ['filepath', 'violations'],
  each: 'violations',
  fields: {
    file: '../filepath',
    line: found => found.start_line_no ?? found.line_no,
    column: found => found.start_line_pos ?? found.line_pos,
    endLine: 'end_line_no',
    endColumn: 'end_line_pos',
    severity: ({warning}) => (warning === true ? 'warning' : 'error'),
    message: 'description',
    rule: 'code',
    help: 'name',
    fix: ({fixes}, file) => (fixes && isFixable(file) ? {edits: objects(fixes).map(toEdit)} : undefined),
  },
  more: ({filepath}, output) => output.linted(String(filepath)),
});

export default {
  name: 'sqlfluff',
  recorded: '4.5.0',
  formats: [
    {name: 'sqlfluff', parser: blocks, description: 'sqlfluff lint'},
    {name: 'sqlfluff-json', parser: json, description: 'sqlfluff lint -f json'},
  ],
  lines: () => ({
    banner: [/All Finished(?: \S+ \S+)?!$/, /== \[.+\] PASS$/, /=== \[dbt templater\] /],
    detail: [/WARNING: Parsing errors found and dialect is set to /],
    cut: [/WARNING +Length of (?<skip>file) .* is (?:\d+ bytes which is over |over \d+ characters)/],
    crash: [/User Error: /, /Error: Unknown dialect /],
  }),
  caps: {
    wayOut(_, sign = '') {
      const key = sign.includes(' characters') ? 'large_file_skip_char_limit' : 'large_file_skip_byte_limit';
      return `List the file in .sqlfluffignore, or add this below [sqlfluff] in .sqlfluff: ${key} = 0`;
    },
  },
  syntaxErrors: [{rule: UNPARSED}],
  columns: 'code-points',
  lineEnds: 'cr',
  ruleLink: rule =>
    /^(?:AL|AM|CP|CV|JJ|LT|RF|ST|TQ)\d\d$/.test(rule)
      ? `https://docs.sqlfluff.com/en/stable/reference/rules.html#rule-${rule}`
      : undefined,
} satisfies Tool;

/** It also wraps after a hyphen within a word. */
function unwrap(start: string, rest: string): string {
  return /[a-z]-$/i.test(start) ? start + rest : `${start} ${rest}`;
}

/** With --verbose, it also lists what a `noqa` has silenced. */
function toIssues(found: ParsedIssue): ParsedIssue[] {
  const [label = '', word] = /^(WARNING|IGNORE): /.exec(String(found.message)) ?? [];
  const {message, marker: name} = takeBracket(String(found.message).slice(label.length), /^[a-z_]+\.[a-z_.]+$/);
  return word === 'IGNORE' ? [] : [{...found, severity: word, message, help: name}];
}

/** `sqlfluff fix` leaves a file alone that it could not parse in full. */
function isFixable({violations}: JsonObject): boolean {
  return !objects(violations).some(({code}) => UNPARSED.test(String(code)));
}

function toEdit(fix: JsonObject): unknown {
  const {start_line_no: line, start_line_pos: column, end_line_no: endLine, end_line_pos: endColumn, edit: text} = fix;
  return {line, column, endLine, endColumn, text};
}
