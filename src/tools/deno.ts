import type {Tool} from '../model/tool.js';
import {objects, string} from '../shapes/json.js';
import {takeRule} from '../shapes/markers.js';
import {records} from '../shapes/records.js';
import {sentence} from '../shapes/row.js';
import {stopsUnder} from '../shapes/stops.js';
import {checkBlocks, pathOf, readSyntaxError, syntaxBlocks} from './deno/check.js';
import {formatBlocks, lintBlocks} from './deno/lint.js';

const compact = sentence({
  detect: text => text.startsWith('file:'),
  pattern: /^(?<file>.+?): line (?<line>\d+), col (?<column>\d+) - (?<message>.*)/,
  refine(found) {
    const {message, marker: rule} = takeRule(String(found.message));
    return {...found, file: pathOf(found.file), message, rule};
  },
});

const json = records({
  list: 'diagnostics',
  has: ['filename', 'range', 'code', 'hint'],
  documentHas: report =>
    Array.isArray(report.errors) && ('checked_files' in report || Object.keys(report).length === 2),
  firstColumn: 0,
  fields: {
    file: ({filename}) => pathOf(filename),
    line: 'range.start.line',
    column: 'range.start.col',
    endLine: 'range.end.line',
    endColumn: 'range.end.col',
    message: 'message',
    rule: 'code',
    help: 'hint',
    columns: () => 'code-points',
  },
  document({errors}, output) {
    for (const {file_path: file, message} of objects(errors)) {
      output.issue(readSyntaxError((string(message) ?? '').split('\n')) ?? {file, message, unfinished: 'file'});
    }
    return undefined;
  },
});

const CYCLE_END = /Watcher \w+ (?:finished|failed)\. Restarting on file change\.\.\.$/;
const CYCLE_START =
  /Watcher (?:(?:Lint|Check|Fmt) started\.|File change detected! Restarting!|Restarting! File change detected)/;

export default {
  name: 'deno',
  aliases: ['deno-lint', 'deno-check'],
  commands: ['deno lint', 'deno check', 'deno fmt'],
  recorded: '2.9.6',
  formats: [
    {name: 'deno', parser: lintBlocks, rank: 'marked', description: 'deno lint'},
    {name: 'deno', parser: checkBlocks, description: 'deno check'},
    {name: 'deno', parser: syntaxBlocks, rank: 'marked', description: "Deno's syntax errors"},
    {name: 'deno', parser: formatBlocks, description: 'deno fmt --check'},
    {name: 'deno', parser: compact, rank: 'marked', description: 'deno lint --compact'},
    {name: 'deno-json', parser: json, description: 'deno lint --json'},
  ],
  lines: () => ({
    banner: [
      /Checked \d+ files?$/,
      /Check (?:file:\S+|[^:]+\.[cm]?[jt]sx?)$/,
      /Download https:\S+$/,
      CYCLE_START,
      CYCLE_END,
    ],
    summary: [
      /Found (?<total>\d+) problems?(?: \(\d+ fixable via --fix\))?$/,
      /Found (?<errors>\d+) errors?\.$/,
      /error: Found (?<total>\d+) not formatted files? in /,
    ],
    detail: [/(?:info|hint): The program failed type-checking/, /hint: Re-run with --no-check /],
    failed: [/error: Type checking failed\.$/],
    crash: [/error: No target files found\./],
  }),
  stopsEarly: stopsUnder(
    'deno',
    ['--fail-fast'],
    'deno fmt may not have checked every file, because --fail-fast stops it at the first that is not formatted.',
  ),
  watch: {start: CYCLE_START, end: CYCLE_END},
} satisfies Tool;
