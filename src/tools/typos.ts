import type {BlockParser} from '../model/format.js';
import type {JsonObject, ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {records} from '../shapes/records.js';
import {row} from '../shapes/row.js';

const HEAD = /^(?<severity>error|warning): (?<message>`(?<typo>[^`]+)` (?:should be `.*|is disallowed))$/;
const POINTER = /^ *(?:-->|╭▸)(?: (?<file>.+?)(?::(?<line>\d+)(?::(?<column>\d+))?)?)? *$/;
const FRAME = /^ *(?:(\d+) +)?[|│╰](?: (.*))?/;

const blocks: BlockParser = {
  kind: 'block',
  starts: HEAD,
  continues: (line, earlier) => (earlier.length === 1 ? POINTER : FRAME).test(line),
  read([head = '', pointer = '', ...frame]) {
    const {severity, message, typo = ''} = HEAD.exec(head)?.groups ?? {};
    const {file, line, column} = POINTER.exec(pointer)?.groups ?? {};
    const evidence = frame.map(text => FRAME.exec(text)).find(match => match?.[1])?.[2];
    // Where a file's name is misspelt, there is no column, and the frame may be all that shows the name.
    if (column === undefined) return {issues: [{file: file ?? evidence, severity, message}]};
    return {
      issues: [
        {
          file,
          line,
          column,
          endLine: line,
          endColumn: Number(column) + Array.from(typo).length,
          severity,
          message,
          evidence,
        },
      ],
    };
  },
};

const brief = row({label: /^(?:(?<severity>error|warning): )?(?=`[^`]+` (?:(?:should be|->) `.*`|is disallowed)$)/});

const json = records({
  has: ['type'],
  confirms: record =>
    record.type === 'typo' ? 'typo' in record : 'path' in record && isOtherMessage(record.type, record),
  fields: {file: 'path', line: 'line_num'},
  refine: (issue, finding) => (finding.type === 'typo' ? toTypo(issue, finding) : undefined),
  more({type, path, msg}, output) {
    if (type === 'error') output.incomplete(`${String(path)}: ${String(msg)}`);
  },
});

export default {
  name: 'typos',
  recorded: '1.53.0',
  formats: [
    {name: 'typos', parser: blocks, description: 'typos'},
    {name: 'typos', parser: brief, rank: 'marked', description: 'typos --format brief'},
    {name: 'typos-json', parser: json, description: 'typos --format json'},
  ],
  lines: () => ({crash: [/argument `.*` is not found$/, /TOML parse error at line /]}),
  findingsExit: [2],
  syntaxErrors: [],
  columns: 'code-points',
  lineEnds: 'lf',
  setups: ({has}) => [
    {
      check: 'typos --format json --force-exclude {files}',
      files: ['**/*'],
      isUsed: has('{,.,_}typos.toml'),
      hooks: ['typos'],
      switches: ['-w', '--write-changes'],
      drops: ['-w', '--write-changes'],
    },
  ],
} satisfies Tool;

function isOtherMessage(type: unknown, record: JsonObject): boolean {
  return type === 'binary_file' || (type === 'error' && 'msg' in record);
}

/** `typos -w` corrects a word only if it knows just one spelling for it. */
function toTypo(issue: ParsedIssue, {typo, corrections, byte_offset: offset}: JsonObject): ParsedIssue {
  const words = Array.isArray(corrections) ? corrections.map(String) : [];
  const advice = words.length === 0 ? 'is disallowed' : `should be ${words.map(word => `\`${word}\``).join(', ')}`;
  const column = Number(offset) + 1;
  const span = {line: issue.line, column, endLine: issue.line, endColumn: column + Buffer.byteLength(String(typo))};
  const fix = words.length === 1 ? {edits: [{...span, text: words[0]}]} : undefined;
  return {...issue, ...span, columns: 'bytes', message: `\`${String(typo)}\` ${advice}`, fix};
}
