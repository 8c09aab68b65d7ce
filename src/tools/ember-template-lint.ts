import type {JsonObject, JsonParser} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {alignedRows} from '../shapes/aligned.js';
import {maxWarnings} from '../shapes/flags.js';
import {isObject, objects} from '../shapes/json.js';
import {PROBLEMS, stylish} from './eslint.js';

/** A syntax error has dashes for its position, and `undefined` for its rule. */
const unplaced = alignedRows({
  detect: text => text.charCodeAt(2) === 0x2d,
  start: /^ {2}-:- {2}(?<severity>error|warning) {2}/,
});

/** `{file: [message]}`, with columns from 0. A severity of -1 marks a to-do. */
const json: JsonParser = {
  kind: 'json',
  create: output => ({
    record(value, path) {
      if (path !== '' || !isReport(value)) return false;
      for (const found of Object.values(value).flatMap(objects)) {
        const {filePath: file, line, column, endLine, endColumn, severity, message, rule} = found;
        const place = {file, line, column: Number(column) + 1, endLine, endColumn: Number(endColumn) + 1};
        output.issue({...place, severity: severity === -1 ? 'info' : severity, message, rule, origin: found});
      }
      return true;
    },
  }),
};

export default {
  name: 'ember-template-lint',
  recorded: '7.9.4',
  formats: [
    stylish,
    {name: 'ember-template-lint', parser: unplaced, rank: 'marked', description: "ember-template-lint's syntax errors"},
    {name: 'ember-template-lint-json', parser: json, description: 'ember-template-lint --format json'},
  ],
  lines: () => ({
    banner: [/Linting \d+ Total Files with TemplateLint$/, /\.(?:hbs|handlebars|html|g?[jt]s): \d+$/],
    summary: [PROBLEMS, /[✖×] \d+ problems? \(\d+ errors?, \d+ warnings?, \d+ todos?\)$/],
    crash: [/No files matching the pattern were found: /],
  }),
  syntaxErrors: [({tool, rule}) => tool === 'ember-template-lint' && rule === undefined],
  warningLimit: maxWarnings,
} satisfies Tool;

function isReport(value: JsonObject): boolean {
  let isEmpty = true;
  for (const file in value) {
    const list = value[file];
    const first: unknown = Array.isArray(list) ? list[0] : undefined;
    if (!isObject(first) || first.filePath !== file || !('severity' in first)) return false;
    isEmpty = false;
  }
  return !isEmpty;
}
