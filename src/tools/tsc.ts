import type {Followed, Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {followIndented, inTurn, isCaretLine, leading} from '../shapes/follow.js';
import {row, sentence} from '../shapes/row.js';

const SOURCE = /^\s*(\d+|\.\.\.)(?: (.*))?$/;
const RELATED = /^ {2}(?<file>\S.*):(?<line>\d+):(?<column>\d+)(?: - (?<message>.*))?$/;
const follow = inTurn(followIndented, followPretty);

/** `file(1,2): error TS2304: message`, and with `--pretty`, `file:1:2 - error TS2304: message`. */
const rows = row({
  forms: ['paren', 'space', 'colon'],
  label: /^\s*(?:- )?(?<severity>error|warning|message|suggestion) (?<rule>TS\d+): /,
  follow,
});

const aboutProject = sentence({
  pattern: /^\s*(?:- )?(?<severity>error|warning|message|suggestion) (?<rule>TS\d+): (?<message>.*)/s,
  follow,
});

export default {
  name: 'tsc',
  aliases: ['typescript'],
  commands: ['tsc', 'vue-tsc', 'tsgo'],
  formats: [
    {name: 'tsc', parser: aboutProject, rank: 'marked', description: 'tsc, plain and pretty'},
    {name: 'tsc', parser: rows, description: 'tsc, plain and pretty'},
  ],
  lines: {
    banner: [/(?:Starting compilation in watch mode|File change detected\. Starting incremental compilation)\.\.\.$/],
    summary: [/Found \d+ errors?(?:\.$|\. Watching | in (?:\d+ files\.$|the same file|\S.*:\d+$))/],
    detail: [/Errors {2}Files$/, /\d+ {2}\S.*:\d+$/],
  },
  findingsExit: [1, 2],
  syntaxErrors: [{rule: /^TS(?:1\d{3}|1700[28]|1701[45]|2657)$/}],
  // After any of these, it checks no type in any file.
  stopped: [
    {file: /^$|(?:^|[\\/])[jt]sconfig[^\\/]*\.json$/, rule: /^TS/},
    {rule: /^TS(?:100[235]|101[012]|1068|1109|1110|112[4-9]|113\d|114[0-6]|116[01]|138[12]|143[4-9]|1472|1700[28]|1701[45]|2657)$/},
  ],
  lineEnds: 'ecmascript',
} satisfies Tool;

/** The pretty form goes on with numbered source lines, their underlines, and indented related information. */
function followPretty(found: Row, lines: readonly string[]): Followed {
  if (!lines.some(isCaretLine)) return {row: found, taken: 0};
  const body = leading(lines, line => !/^\S/.test(line) || SOURCE.test(line));
  const related = body.flatMap((line, index) => {
    const place = RELATED.exec(line)?.groups;
    const note = () => body.slice(index + 1).find(next => !SOURCE.test(next) && !isCaretLine(next))?.trim();
    return place ? {...place, message: place.message ?? note()} : [];
  });
  const [source = '', underline = '', next = ''] = body.slice(body.findIndex(line => line.trim() !== ''));
  const [, number, evidence] = SOURCE.exec(source) ?? [];
  if (number !== found.line) return {row: {...found, related}, taken: body.length};
  const isOneLine = isCaretLine(underline) && next.trim() === '';
  const end = isOneLine && {endLine: found.line, endColumn: Number(found.column) + underline.trim().length};
  return {row: {...found, evidence, related, ...end}, taken: body.length};
}
