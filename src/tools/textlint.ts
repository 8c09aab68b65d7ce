import type {Tool} from '../model/tool.js';
import {alignedRows} from '../shapes/aligned.js';
import {objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {PROBLEMS_WITH_INFOS, stylish} from './eslint.js';

/** ESLint's layout, with a tick before the severity of what it can fix. */
const fixable = alignedRows({
  detect: text => text.includes('✓'),
  start: /^\s*(?<line>\d{1,10}):(?<column>\d{1,10})\s+✓ (?<severity>error|warning|info)\s+/,
});

const json = records({
  has: ['filePath', 'messages'],
  confirms(result) {
    if ('errorCount' in result) return false;
    const [first] = objects(result.messages);
    return first ? first.type === 'lint' && 'index' in first : Object.keys(result).join() === 'messages,filePath';
  },
  each: 'messages',
  severities: {0: 'info', 3: 'info'},
  fields: {
    file: '../filePath',
    line: 'line',
    column: 'column',
    endLine: 'loc.end.line',
    endColumn: 'loc.end.column',
    severity: 'severity',
    message: 'message',
    rule: 'ruleId',
    fix: 'fix',
  },
  more: ({filePath}, output) => output.linted(String(filePath)),
});

export default {
  name: 'textlint',
  recorded: '15.8.0',
  formats: [
    {name: 'textlint', parser: fixable, rank: 'marked', description: "textlint's default"},
    stylish,
    {name: 'textlint-json', parser: json, rank: 'marked', description: 'textlint -f json'},
  ],
  lines: () => ({
    summary: [PROBLEMS_WITH_INFOS],
    detail: [/✓ \d+ fixable problems?\.$/, /Try to run: \$ textlint /],
    crash: [/== No rules found, textlint /],
  }),
  lineEnds: 'ecmascript',
} satisfies Tool;
