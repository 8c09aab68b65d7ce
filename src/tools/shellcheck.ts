import type {BlockParser} from '../model/format.js';
import type {Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {leading} from '../shapes/follow.js';
import {takeBracket} from '../shapes/markers.js';
import {row} from '../shapes/row.js';
import {shellcheckJson} from './shellcheck/json.js';

const HEADING = /^In (.+) line (\d+):$/;
const COMMENT = /^( *)(\^-+\^?) (SC\d+)(?: \((\w+)\))?: (.*)/;
const SUGGESTION = /^Did you mean: ?$/;
const TAB_STOP = 8;

/** `file:1:2: note: message [SC2086]` */
const rows = row({
  label: /^(?<severity>error|warning|note): /,
  rule: text => takeBracket(text, /^SC\d+$/),
  needsRule: true,
});

/** `In file line 1:`, the source line, an arrow and a comment for each finding, and perhaps the line as it should be. */
const blocks: BlockParser = {
  kind: 'block',
  starts: HEADING,
  continues(line, earlier) {
    const last = earlier.at(-1) ?? '';
    if (earlier.length === 1 || COMMENT.test(line)) return true;
    if (earlier.length === 2) return false;
    if (last.trim() === '') return SUGGESTION.test(line);
    return line.trim() === '' || !COMMENT.test(last);
  },
  read([heading = '', evidence = '', ...rest]) {
    const [, file, line] = HEADING.exec(heading) ?? [];
    const comments = leading(rest, text => COMMENT.test(text));
    if (comments.length === 0) return undefined;
    const help = rest.slice(comments.length).join('\n').trim().replace(/ ?\n/, '\n');
    return {issues: comments.map(comment => ({file, line, evidence, help, ...readComment(comment, evidence, line)}))};
  },
};

export default {
  name: 'shellcheck',
  recorded: '0.11.0',
  formats: [
    {name: 'shellcheck', parser: blocks, description: 'ShellCheck, also with -f gcc'},
    {name: 'shellcheck', parser: rows, description: 'ShellCheck, also with -f gcc'},
    {name: 'shellcheck-json', parser: shellcheckJson, description: 'shellcheck -f json and -f json1'},
  ],
  lines: () => ({
    banner: [/For more information:$/, /https:\/\/www\.shellcheck\.net\/wiki\/SC\d+ -- /],
    crash: [/.*: openBinaryFile: /, /Unknown (?:shell:|format) \S+$/, /No files specified\.$/],
  }),
  strict: true,
  syntaxErrors: [{rule: /^SC10(?:4[6-9]|5\d|6[0-4]|7[23]|8[89])$/}],
  columns: 'code-points',
  lineEnds: 'lf',
  ruleLink: rule => (/^SC[1-3]\d{3}$/.test(rule) ? `https://www.shellcheck.net/wiki/${rule}` : undefined),
  checksLess: /^(?:-[eiS]|--(?:exclude|include|norc))/,
  setups: ({has}) => [
    {
      check: 'shellcheck -f json1 {files}',
      files: ['**/*.{sh,bash}'],
      isUsed: has('.shellcheckrc'),
      hooks: ['shellcheck'],
      switches: ['-x', '-a', '--external-sources'],
      drops: ['--format'],
    },
  ],
} satisfies Tool;

function readComment(comment: string, source: string, line: unknown): Row {
  const [, indent = '', arrow = '', rule, severity, message] = COMMENT.exec(comment) ?? [];
  // An arrow has a second head only if it is as long as the flagged text.
  const end = arrow.endsWith('^') && {endLine: line, endColumn: columnAt(source, indent.length + arrow.length)};
  return {column: columnAt(source, indent.length), ...end, columns: 'utf-16', severity, message, rule};
}

/** The arrows count one place a character, and run on to the next stop at a tab. */
function columnAt(source: string, indent: number): number {
  let shown = 0;
  let column = 1;
  for (const character of source) {
    if (shown >= indent) break;
    shown += character === '\t' ? TAB_STOP - (shown % TAB_STOP) : 1;
    column += character.length;
  }
  return column + Math.max(indent - shown, 0);
}
