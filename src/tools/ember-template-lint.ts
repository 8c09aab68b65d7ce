import type {JsonObject, JsonParser} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {isObject, objects} from '../shapes/json.js';
import {PROBLEMS, stylish} from './eslint.js';

/** `{file: [message]}`, with columns from 0. A severity of -1 marks a to-do. */
const json: JsonParser = {
  kind: 'json',
  create: output => ({
    record(value, path) {
      if (path !== '' || !isReport(value)) return false;
      for (const {filePath: file, line, column, endLine, endColumn, severity, message, rule} of Object.values(value).flatMap(objects)) {
        const place = {file, line, column: Number(column) + 1, endLine, endColumn: Number(endColumn) + 1};
        output.issue({...place, severity: severity === -1 ? 'info' : severity, message, rule});
      }
      return true;
    },
  }),
};

export default {
  name: 'ember-template-lint',
  recorded: '7.9.4',
  formats: [stylish, {name: 'ember-template-lint-json', parser: json, description: 'ember-template-lint --format json'}],
  lines: {
    banner: [/Linting \d+ Total Files with TemplateLint$/, /\.(?:hbs|handlebars|html|g?[jt]s): \d+$/],
    summary: [PROBLEMS, /[✖×] \d+ problems? \(\d+ errors?, \d+ warnings?, \d+ todos?\)$/],
  },
  syntaxErrors: [({tool, rule}) => tool === 'ember-template-lint' && rule === undefined],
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
