import type {Tool} from '../model/tool.js';
import {object, objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';

const json = records({
  list: 'files',
  has: ['path', 'offenses'],
  confirms: ({offenses}) => objects(offenses).every(offense => 'linter' in offense),
  documentHas: ({metadata}) => 'erb_lint_version' in object(metadata),
  each: 'offenses',
  firstColumn: 0,
  fields: {
    file: '../path',
    line: 'location.start_line',
    column: 'location.start_column',
    endLine: 'location.last_line',
    endColumn: 'location.last_column',
    message: 'message',
    rule: 'linter',
  },
  document: ({summary}) => ({total: Number(object(summary).offenses)}),
});

export default {
  name: 'erb_lint',
  commands: ['erb_lint', 'erblint'],
  formats: [{name: 'erb_lint-json', parser: json, description: 'erb_lint --format json'}],
  columns: 'code-points',
} satisfies Tool;
