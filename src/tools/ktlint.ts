import type {BlockParser, Format} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {flagNumber, withoutFlags} from '../shapes/flags.js';
import {objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';
import {sentence} from '../shapes/row.js';
import {commandLine} from '../text/command-words.js';

const TEXT = {name: 'ktlint', description: "ktlint's text, alone or in a build"};

/** `A.kt:1:2: message (set:rule)`. Gradle's plugin leaves out the last colon, and a syntax error has `()`. */
const rows = sentence({
  detect: text => text.includes('.kt'),
  pattern: sequence(
    /^(?<file>\S.{0,1000}?\.kts?):(?<line>\d{1,9}):(?<column>\d{1,9}):? (?!(?:error|warning): )/,
    /(?<message>.*) \((?<rule>(?:[a-z-]+:)?[a-z]+(?:-[a-z]+)+|[a-z-]+:[a-z]+|indent|filename)?\)\s*$/,
  ),
});

const countsByRule: BlockParser = {
  kind: 'block',
  starts: /^Summary error count \(descending\) by rule:/,
  continues: line => /^ {2}\S.*: \d+\s*$/.test(line),
  read: lines => ({
    issues: [],
    summary: {total: lines.reduce((sum, line) => sum + (Number(line.split(': ').at(-1)) || 0), 0)},
  }),
};

const json = records({
  has: ['file', 'errors'],
  confirms: ({file, errors}) =>
    typeof file === 'string' && /\.kts?$/.test(file) && objects(errors).some(error => 'rule' in error),
  each: 'errors',
  fields: {file: '../file', line: 'line', column: 'column', message: 'message', rule: 'rule'},
});

export const KTLINT_TEXT: readonly Format[] = [
  {...TEXT, parser: rows},
  {...TEXT, parser: countsByRule},
];

export default {
  name: 'ktlint',
  recorded: '1.8.0',
  formats: [...KTLINT_TEXT, {name: 'ktlint-json', description: "ktlint's JSON", parser: json}],
  lines: () => ({
    banner: [/INFO com\.pinterest\.ktlint\.\S+ --? Enable default patterns /],
    found: [/WARN com\.pinterest\.ktlint\.\S+ --? Lint has found errors /, /> KtLint found code style violations\./],
    detail: [/- \S.*\bktlint\w+Check\.\w+$/],
  }),
  syntaxErrors: [{message: /^Not a valid Kotlin file/}],
  skippedFile: [{message: /^Internal Error /}],
  caps: {
    silent: [{counts: 'issues', limit: Infinity, limitOf: ({args}) => flagNumber(args, '--limit'), groupOf: () => ''}],
    wayOut: ({args = []}) => `Run: lintpipe -- ${commandLine(['ktlint', ...withoutFlags(args, '--limit')])}`,
  },
} satisfies Tool;
