import type {Tool} from '../model/tool.js';
import {takeBracket} from '../shapes/markers.js';
import {row} from '../shapes/row.js';

/** `file:1:2: note: message [SC2086]` */
const rows = row({
  label: /^(?<severity>error|warning|note): /,
  rule: text => takeBracket(text, /^SC\d+$/),
  needsRule: true,
});

export default {
  name: 'shellcheck',
  formats: [{name: 'shellcheck', parser: rows, description: 'shellcheck -f gcc'}],
  lines: {crash: [/.*: openBinaryFile: /]},
  strict: true,
  syntaxErrors: [{rule: /^SC10(?:4[6-9]|5\d|6[0-4]|7[23]|8[89])$/}],
} satisfies Tool;
