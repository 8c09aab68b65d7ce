import type {Tool} from '../model/tool.js';
import {hunks} from '../shapes/hunks.js';
import {records} from '../shapes/records.js';
import {sentence} from '../shapes/row.js';

/** `file.proto:1:2:message`, with no space and no rule. */
const rows = sentence({
  detect: text => text.includes('.proto:'),
  pattern: /^(?<file>(?:[A-Za-z]:)?[^:]+\.proto):(?<line>\d+):(?<column>\d+):(?<message>[^\s\d].*)/,
});

const diff = hunks({head: /^diff -u (?<file>.+?\.proto)\.orig /, message: 'File would be reformatted', writesLf: true});

const json = records({
  has: ['type', 'message', 'start_line'],
  confirms: ({type}) => /^[A-Z][A-Z\d_]+$/.test(String(type)),
  fields: {
    file: 'path',
    line: 'start_line',
    column: 'start_column',
    endLine: 'end_line',
    endColumn: 'end_column',
    message: 'message',
    rule: 'type',
  },
});

/** Its text names no rule. There, a rule's message is a sentence or ends in its plugin's name, and a compiler's is neither. */
const COMPILE_ERRORS = [{rule: /^COMPILE$/}, {rule: /^$/, message: /^[a-z`].*(?<!\.| \([\w./-]+\))$/}];

export default {
  name: 'buf',
  recorded: '1.75.0',
  formats: [
    {name: 'buf', parser: rows, description: 'buf lint and buf breaking'},
    {name: 'buf', parser: diff, description: 'buf format -d'},
    {name: 'buf-json', parser: json, description: 'buf --error-format json'},
  ],
  lines: () => ({crash: [/Failure: \S/]}),
  findingsExit: [100],
  syntaxErrors: COMPILE_ERRORS,
  // It lints no file while one does not compile.
  stopped: COMPILE_ERRORS,
  columns: 'display',
} satisfies Tool;
