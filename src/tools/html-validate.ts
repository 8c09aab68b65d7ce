import type {BlockParser} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {maxWarnings} from '../shapes/flags.js';
import {object} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {PROBLEMS, stylish} from './eslint.js';

/** The links of the rules, after the summary. */
const links: BlockParser = {
  kind: 'block',
  starts: /^More information:/,
  continues: line => /^ {2}https:\/\/\S+\s*$/.test(line),
  read: lines => (lines.length > 1 ? {issues: []} : undefined),
};

const json = records({
  has: ['filePath', 'messages'],
  confirms: ({filePath, messages}) =>
    filePath !== undefined && Array.isArray(messages) && 'selector' in object(messages[0]),
  each: 'messages',
  fields: {
    file: '../filePath',
    line: 'line',
    column: 'column',
    severity: 'severity',
    message: 'message',
    rule: 'ruleId',
    url: 'ruleUrl',
  },
});

export default {
  name: 'html-validate',
  recorded: '11.28.0',
  formats: [
    stylish,
    {name: 'html-validate', parser: links, description: "The links below html-validate's default"},
    {name: 'html-validate-json', parser: json, rank: 'marked', description: 'html-validate -f json'},
  ],
  lines: () => ({
    summary: [PROBLEMS],
    limit: [/html-validate found too many warnings/],
    crash: [/No files matching patterns \[/, /The location this file was checked for at was: /],
  }),
  syntaxErrors: [{rule: /^parser-error$/}],
  warningLimit: maxWarnings,
} satisfies Tool;
