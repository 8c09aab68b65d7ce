import type {BlockParser} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {alignedRows} from '../shapes/aligned.js';
import {maxWarnings} from '../shapes/flags.js';
import {followOpen, leading} from '../shapes/follow.js';
import {objects} from '../shapes/json.js';
import {endsWithMarker, takeBracket, takeRule, withoutRule} from '../shapes/markers.js';
import {records} from '../shapes/records.js';
import {either} from '../shapes/regexp.js';
import {row} from '../shapes/row.js';

/** A file, then rows such as `  1:2  ✖  message  rule`. In a terminal, a long message wraps within its column. */
const aligned = alignedRows({
  // With no column, only the wide gap tells a row from a tally such as `2 × F401`.
  start: /^\s*(?<line>\d{1,10})(?::(?<column>\d{1,10})|\s)\s+(?<symbol>[✖⚠ℹ×‼])\uFE0F?\s+/,
  follow(found, lines) {
    const wrapped = leading(lines, line => /^ {4}\s*\S/.test(line)).map(line => line.trim());
    return {row: {...found, message: [found.message, ...wrapped].join(' ')}, taken: wrapped.length};
  },
});

const TALLY_HEAD = /^\d+ (?:of \d+ )?sources? checked\s*$/;
const TALLY = either(
  /^(?:\d+ (?:problem|error|warning)s? found)?\s*$/,
  /^ {1,2}(?:[\w@/-]+|severity level "\w+"): \d+(?: \(maybe fixable\))?\s*$/,
);

/** What `-f verbose` adds: the files that were checked, and the same issues counted again by rule. */
const tally: BlockParser = {
  kind: 'block',
  starts: TALLY_HEAD,
  continues(line, earlier) {
    const isInFiles = earlier.every(other => other.trim() !== '');
    return TALLY.test(line) || (isInFiles && /^ {1,2}(?:[/\\<]|[A-Za-z]:[/\\])/.test(line));
  },
  read(lines) {
    const counts = lines.map(line => /^(\d+) (?:problem|error|warning)s? found/.exec(line)?.[1] ?? 0);
    return {issues: [], summary: {total: counts.reduce<number>((sum, count) => sum + Number(count), 0)}};
  },
};

/** `file: line 1, col 2, error - message (rule)` */
const compact = row({
  forms: ['words'],
  label: /^(?<severity>error|warning|info) -(?: |$)/,
  rule: takeRule,
  closes: endsWithMarker,
  follow: followOpen,
});

/** `file:1:2: message (rule) [error]` */
const unix = row({
  rule: text => takeBracket(text, /^(?:error|warning)$/),
  needsRule: true,
  refine(found) {
    const {message, marker} = takeRule(String(found.message));
    return {...found, severity: found.rule, message, rule: marker};
  },
});

const json = records({
  has: ['warnings'],
  confirms: result => 'source' in result || 'errored' in result || 'parseErrors' in result,
  each: 'warnings',
  fields: {
    file: '../source',
    line: 'line',
    column: 'column',
    endLine: 'endLine',
    endColumn: 'endColumn',
    severity: 'severity',
    message: ({text, rule}) => withoutRule(text, rule),
    rule: 'rule',
    url: 'url',
    fix: 'fix',
  },
  more({source: file, ignored, parseErrors, invalidOptionWarnings}, output) {
    if (typeof file === 'string' && ignored !== true) output.linted(file);
    for (const {line, column, text} of objects(parseErrors)) output.issue({file, line, column, message: text});
    for (const {text} of objects(invalidOptionWarnings)) output.issue({file, message: text, unfinished: 'run'});
  },
});

export default {
  name: 'stylelint',
  recorded: '18.2.0',
  formats: [
    {name: 'stylelint', parser: aligned, rank: 'marked', description: "stylelint's default"},
    {name: 'stylelint', parser: tally, description: 'The end of stylelint -f verbose'},
    {name: 'compact', parser: compact, description: 'stylelint -f compact'},
    {name: 'stylelint-unix', parser: unix, description: 'stylelint -f unix'},
    {name: 'stylelint-json', parser: json, description: 'stylelint -f json'},
  ],
  lines: () => ({
    summary: [/(?:[✖⚠×‼]\uFE0F? )?\d+ problems?(?: \(\d+ errors?, \d+ warnings?\))?$/],
    limit: [/Max warnings exceeded: /],
    crash: [/Invalid Option: /],
  }),
  findingsExit: [2],
  warningLimit: start => maxWarnings(start, '--mw'),
  lineEnds: 'lf',
  syntaxErrors: [{rule: /^CssSyntaxError$/}],
  stopped: [{message: /^(?:Unknown rule |Invalid option |Unexpected option value )/}],
  setups: ({has, dependsOn}) => [
    {
      check: 'stylelint -f json --allow-empty-input {files}',
      fix: 'stylelint --fix --allow-empty-input {files}',
      files: [dependsOn(/^(?:stylelint|postcss)-.*scss/) ? '**/*.{css,scss}' : '**/*.css'],
      isUsed: has('.stylelintrc*', 'stylelint.config.*', 'package.json#"stylelint": {'),
      needsConfig: true,
      hooks: ['stylelint'],
      drops: ['--formatter', '--custom-formatter', '-o', '--output-file'],
    },
  ],
} satisfies Tool;
