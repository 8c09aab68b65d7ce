import type {BlockParser} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {hasFlag} from '../shapes/flags.js';
import {object} from '../shapes/json.js';
import {takeRule} from '../shapes/markers.js';
import {records} from '../shapes/records.js';
import {sequence} from '../shapes/regexp.js';
import {stopsAfter} from '../shapes/stops.js';
import {PYTHON_PROJECT} from './data/source-files.js';

const HEADING = /^(?:\/|[a-z]:[\\/])[^:]*\.(?:pyi?|ipynb)$/i;
const ROW = sequence(
  /^ *(?<file>\S.*?\.(?:pyi?|ipynb))(?::(?<line>\d+):(?<column>\d+))? - /,
  /(?<severity>error|warning|information): (?<message>.*)/,
);

const isRow = (line: string) => line.includes(' - ') && ROW.test(line);

/** A file, then `  file:1:2 - error: message`. The message goes on indented, and its last line ends with the rule. */
const blocks: BlockParser = {
  kind: 'block',
  starts: /\.py|\.ipynb| - /i,
  confirms: line => HEADING.test(line) || isRow(line),
  continues(line, earlier) {
    const last = earlier.at(-1) ?? '';
    if (HEADING.test(last)) return line.startsWith(`  ${last}`) && isRow(line);
    return /^\s{2,}\S/.test(line) && !isRow(line) && !/ \(report\w+\)$/.test(last.slice(-80));
  },
  read(lines) {
    const [first = '', ...more] = lines.slice(Number(!isRow(lines[0] ?? '')));
    const groups = ROW.exec(first)?.groups;
    if (!groups) return undefined;
    const whole = [groups.message, ...more.map(line => line.slice(2))].join('\n');
    const {message, marker} = takeRule(whole);
    const hasRule = marker?.startsWith('report') === true;
    return {issues: [{...groups, message: plain(hasRule ? message : whole), rule: hasRule ? marker : undefined}]};
  },
};

const json = records({
  list: 'generalDiagnostics',
  has: ['file', 'severity', 'message'],
  documentHas: ['summary'],
  firstLine: 0,
  firstColumn: 0,
  fields: {
    file: 'file',
    line: 'range.start.line',
    column: 'range.start.character',
    endLine: 'range.end.line',
    endColumn: 'range.end.character',
    severity: 'severity',
    message: ({message}) => plain(String(message)),
    rule: 'rule',
  },
  document: ({summary}) => ({errors: Number(object(summary).errorCount) || 0}),
});

export default {
  name: 'pyright',
  commands: ['pyright', 'basedpyright'],
  recorded: '1.1.414',
  checksTypes: true,
  formats: [
    {name: 'pyright', parser: blocks, description: 'pyright'},
    {name: 'pyright-json', parser: json, description: 'pyright --outputjson'},
  ],
  lines: () => ({
    banner: [/Found \d+ source files?$/, /(?:based)?pyright \d+\.\d+\.\d+$/, /Completed in [\d.]+sec$/],
    summary: [/(?<errors>\d+) errors?, (?<warnings>\d+) warnings?, \d+ (?:information|note)s?$/],
    aside: [/WARNING: there is a new pyright version available /],
    crash: [
      /File or directory ".*" does not exist/,
      /Config file ".*" could not be (?:parsed|read)/,
      /No source files found\.$/,
    ],
  }),
  stopsEarly: stopsAfter(
    ({message}) => message.startsWith('Code is too complex to analyze'),
    'pyright checks nothing in a function or module that is "too complex to analyze".',
  ),
  warningLimit: ({args}) => (hasFlag(args, '--warnings') ? 0 : undefined),
  ruleLink: rule =>
    /^report[A-Z][A-Za-z]+$/.test(rule)
      ? `https://github.com/microsoft/pyright/blob/main/docs/configuration.md#${rule}`
      : undefined,
  setups: ({has}) => [
    {
      check: 'pyright --outputjson',
      files: [...PYTHON_PROJECT, 'pyrightconfig.json'],
      diffScope: 'project',
      isUsed: has('pyrightconfig.json', 'pyproject.toml#[tool.pyright'),
      hooks: ['pyright'],
      drops: ['-w'],
    },
  ],
} satisfies Tool;

/** It indents with no-break spaces. */
function plain(message: string): string {
  return message.replaceAll('\xA0', ' ');
}
