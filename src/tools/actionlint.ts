import type {Tool} from '../model/tool.js';
import {followFrame} from '../shapes/follow.js';
import {takeBracket} from '../shapes/markers.js';
import {records} from '../shapes/records.js';
import {row} from '../shapes/row.js';

const KINDS = [
  'action',
  'credentials',
  'deprecated-commands',
  'env-var',
  'events',
  'expression',
  'glob',
  'id',
  'if-cond',
  'job-needs',
  'matrix',
  'permissions',
  'pyflakes',
  'runner-label',
  'shell-name',
  'shellcheck',
  'syntax-check',
  'workflow-call',
];

/** `file:1:2: message [kind]`, and a frame. Other tools end their rows alike, so it takes a known kind or a workflow's path. */
const rows = row({
  files: /\.ya?ml$|^<stdin>$/,
  label: /^(?!\[?(?:error|warning|note)[:\]] )/,
  rule: text => takeBracket(text, /^[a-z-]+$/),
  needsRule: true,
  refine: found => (KINDS.includes(String(found.rule)) || isWorkflow(String(found.file)) ? found : undefined),
  follow: followFrame,
});

const json = records({
  has: ['kind', 'message', 'line', 'end_column'],
  fields: {
    file: 'filepath',
    line: 'line',
    column: 'column',
    message: 'message',
    rule: 'kind',
    evidence: ({snippet}) => (typeof snippet === 'string' ? snippet.split('\n')[0] : undefined),
  },
});

export default {
  name: 'actionlint',
  recorded: '1.7.12',
  formats: [
    {name: 'actionlint', parser: rows, description: 'actionlint'},
    {name: 'actionlint-json', parser: json, description: "actionlint -format '{{json .}}'"},
  ],
  lines: () => ({crash: [/no project was found in any parent directories of /, /could not read "/]}),
  syntaxErrors: [{rule: /^syntax-check$/, message: /^could not parse as YAML/}],
  columns: 'bytes',
  setups: ({has}) => [
    {
      check: 'actionlint {files}',
      files: ['.github/workflows/*.{yml,yaml}'],
      isUsed: has('.github/actionlint.{yml,yaml}'),
      hooks: ['actionlint'],
      drops: ['-format'],
    },
  ],
} satisfies Tool;

function isWorkflow(file: string): boolean {
  return /\.github[\\/]workflows[\\/]/.test(file);
}
