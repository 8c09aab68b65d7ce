import type {PositionEdit} from '../model/issue.js';
import type {JsonObject} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {isObject, string} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {row} from '../shapes/row.js';

/** `file:1:2 error MD009/no-trailing-spaces message`. Older versions print no severity, or a colon after the line. */
const rows = row({
  forms: ['space', 'colon'],
  label: /^(?:(?<severity>error|warning) )?(?<rule>MD\d{3})\/[\w/-]+ /,
});

const json = records({
  has: ['fileName', 'lineNumber', 'ruleNames'],
  fields: {
    file: 'fileName',
    line: 'lineNumber',
    column: 'errorRange.0',
    severity: 'severity',
    rule: 'ruleNames.0',
    endColumn: ({errorRange: range}) => (Array.isArray(range) ? Number(range[0]) + Number(range[1]) : undefined),
    message: describe,
    url: 'ruleInformation',
    fix: toFix,
    fixUsesLf: () => true,
  },
  refine: issue => (issue.endColumn === undefined ? issue : {...issue, endLine: issue.line}),
});

export default {
  name: 'markdownlint',
  commands: ['markdownlint', 'markdownlint-cli'],
  recorded: '0.50.1',
  formats: [
    {name: 'markdownlint', parser: rows, description: 'markdownlint'},
    {name: 'markdownlint-json', parser: json, description: 'markdownlint --json'},
  ],
  lines: () => ({crash: [/Cannot read or parse config file /]}),
  lineEnds: 'cr',
  ruleLink(rule) {
    return /^MD0\d\d$/.test(rule)
      ? `https://github.com/DavidAnson/markdownlint/blob/main/doc/${rule.toLowerCase()}.md`
      : undefined;
  },
  setups: ({has, dependsOn}) => [
    {
      check: 'markdownlint {files}',
      fix: 'markdownlint --fix {files}',
      files: ['**/*.md'],
      isUsed: has('package.json') && dependsOn('markdownlint-cli'),
      hooks: ['markdownlint', 'markdownlint-fix'],
      switches: ['-f', '-d', '--dot'],
      drops: ['-f', '-o', '--output'],
    },
  ],
} satisfies Tool;

/** The words of its text format, so that a baseline holds for both. */
function describe({ruleDescription, errorDetail, errorContext}: JsonObject): string {
  const [detail, context] = [string(errorDetail), string(errorContext)];
  return [string(ruleDescription), detail && `[${detail}]`, context && `[Context: "${context}"]`]
    .filter(Boolean)
    .join(' ');
}

function toFix({fixInfo, lineNumber: own}: JsonObject): {edits: PositionEdit[]} | undefined {
  if (!isObject(fixInfo)) return undefined;
  const {lineNumber = own, editColumn = 1, deleteCount = 0, insertText} = fixInfo;
  const [line, column] = [Number(lineNumber), Number(editColumn)];
  if (deleteCount === -1) return {edits: [{line, column: 1, endLine: line + 1, endColumn: 1, text: ''}]};
  return {
    edits: [{line, column, endLine: line, endColumn: column + Number(deleteCount), text: string(insertText) ?? ''}],
  };
}
