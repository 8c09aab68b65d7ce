import type {Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {flagValue} from '../shapes/flags.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';

/** `file:1 DL3006 warning: message`. Before 2.0 there is no severity. */
const rows = sentence({
  pattern: sequence(
    /^(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+) (?<rule>(?:DL|SC)\d{4}) /,
    /(?:(?<severity>error|warning|info|style): )?(?<message>.*)/,
  ),
  refine: failsUnlessStyle,
});

const unparsed = sentence({
  detect: text => text.includes(' unexpected '),
  pattern: /^(?<file>(?:[A-Za-z]:)?[^:]+):(?<line>\d+):(?<column>\d+) (?<message>unexpected .*)/,
  defaults: {rule: 'DL1000'},
  refine: found => (/(?:docker|container)file|^-$|stdin$/i.test(String(found.file)) ? found : undefined),
});

const json = records({
  has: ['code', 'level', 'file'],
  confirms: ({code, level, file, endLine}) =>
    /^(?:DL|SC)\d{4}$/.test(String(code)) && Boolean(level && file) && !endLine,
  fields: {file: 'file', line: 'line', column: 'column', severity: 'level', message: 'message', rule: 'code'},
  refine: failsUnlessStyle,
});

export default {
  name: 'hadolint',
  recorded: '2.15.1',
  formats: [
    {name: 'hadolint', parser: rows, description: 'hadolint'},
    {name: 'hadolint', parser: unparsed, description: 'hadolint'},
    {name: 'hadolint-json', parser: json, description: 'hadolint -f json'},
  ],
  lines: () => ({crash: [/hadolint: .*: (?:with|open)BinaryFile: /]}),
  syntaxErrors: [{rule: /^DL1000$/}],
  skippedFile: [{rule: /^DL1000$/}],
  warningLimit: ({args}) => (flagValue(args, '--failure-threshold', '-t') === 'style' ? 'any' : undefined),
  ruleLink: rule => (/^DL\d{4}$/.test(rule) ? `https://github.com/hadolint/hadolint/wiki/${rule}` : undefined),
  setups: ({has}) => [
    {
      check: 'hadolint -f json {files}',
      files: ['**/{Dockerfile,Dockerfile.*,*.Dockerfile}', '!**/*.dockerignore'],
      isUsed: has('.hadolint.{yml,yaml}'),
      hooks: ['hadolint'],
      drops: ['--format'],
    },
  ],
} satisfies Tool;

/** Its default threshold. */
function failsUnlessStyle(found: Row): Row {
  return {...found, strict: found.severity !== 'style'};
}
