import type {Tool} from '../model/tool.js';
import {alignedRows, POSITION_AND_WORD} from '../shapes/aligned.js';
import {records} from '../shapes/records.js';
import {PROBLEMS_WITH_INFOS} from './eslint.js';

/** ESLint's layout, with columns from 0. A preset's name may stand before the rule's. */
const rows = alignedRows({
  detect: text => text.includes('secretlint-rule-'),
  start: POSITION_AND_WORD,
  rule: /^(?:\S+ > )?\S*secretlint-rule-\S+$/,
  refine(found) {
    if (found.open) return undefined;
    const message = String(found.message).replace(/^\[\w+\] /, '');
    return {...found, column: Number(found.column) + 1, message, rule: String(found.rule).split(' > ').at(-1)};
  },
});

/** The report holds each file's text with its secrets, which is left where it is. */
const json = records({
  has: ['filePath', 'sourceContentType'],
  each: 'messages',
  firstColumn: 0,
  fields: {
    file: '../filePath',
    line: 'loc.start.line',
    column: 'loc.start.column',
    endLine: 'loc.end.line',
    endColumn: 'loc.end.column',
    severity: 'severity',
    message: 'message',
    rule: 'ruleId',
    url: 'docsUrl',
  },
  more: ({filePath}, output) => output.linted(String(filePath)),
});

export default {
  name: 'secretlint',
  recorded: '13.1.0',
  formats: [
    {name: 'secretlint', parser: rows, rank: 'marked', description: "Secretlint's default"},
    {name: 'secretlint-json', parser: json, rank: 'marked', description: 'secretlint --format json'},
  ],
  lines: () => ({summary: [PROBLEMS_WITH_INFOS]}),
} satisfies Tool;
