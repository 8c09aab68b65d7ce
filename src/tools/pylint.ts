import type {BlockParser} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {takeRule} from '../shapes/markers.js';
import {records, type RecordsShape} from '../shapes/records.js';
import {either} from '../shapes/regexp.js';
import {row, type RowShape} from '../shapes/row.js';
import {placesIn} from './pylint/modules.js';
import {PYTHON_FILES} from './data/source-files.js';

const FATAL = 1;
const USAGE_ERROR = 32;
const IN_REPORT = either(
  /^(?:\s*$|\+[-=]|\|.*\|\s*$|-+\s*$|::\s*$| {4}[ |\\-]*[\w.]+(?: \([^:]*\))?\s*$)/,
  /^\d+ (?:statements analysed\.|lines have been analyzed)/,
  /^(?:Statistics by type|External dependencies|Raw metrics|Duplication|Messages(?: by category)?|% errors .* by module)\s*$/,
);

const common: RowShape = {
  severities: {C: 'info', R: 'info', I: 'info', W: 'warning'},
  firstColumn: 0,
  refine: (found, {severity, symbol}) => ({
    ...found,
    rule: symbol ?? found.rule,
    // Informational messages are the only ones that leave its exit status at 0.
    strict: severity !== 'I',
    unfinished: severity === 'F' ? 'file' : undefined,
  }),
};

/** `file:1:0: C0114: message (symbol)` */
const rows = row({
  ...common,
  label: /^(?<rule>(?<severity>[CRIWEF])\d{4}): /,
  rule: takeRule,
  closes: line => /^[a-z]+(?:-[a-z]+)+$/.test(takeRule(line.trimEnd()).marker ?? ''),
});

/** `file:1: [C0114(symbol), function] message` */
const parseable = row({
  ...common,
  label: /^\[(?<rule>(?<severity>[CRIWEF])\d{4})(?:\((?<symbol>[\w-]+)\))?(?:, [^\]]*)?\] /,
});

/** The tables of --reports, which count the same messages again. */
const tables: BlockParser = {
  kind: 'block',
  starts: /^Report\s*$/,
  continues: (line, earlier) => (earlier.length === 1 ? /^======\s*$/ : IN_REPORT).test(line),
  read: lines => (/^\d+ statements analysed\./.test(lines[2] ?? '') ? {issues: []} : undefined),
};

const json: RecordsShape = {
  has: ['symbol', 'obj', 'module', 'path'],
  severities: {convention: 'info', refactor: 'info'},
  firstColumn: 0,
  fields: {
    file: 'path',
    line: 'line',
    column: 'column',
    endLine: 'endLine',
    endColumn: 'endColumn',
    severity: 'type',
    message: 'message',
    rule: 'symbol',
    strict: ({type}) => type !== 'info',
    unfinished: ({type}) => (type === 'fatal' ? 'file' : undefined),
  },
};

export default {
  name: 'pylint',
  recorded: '4.2.0',
  formats: [
    {name: 'pylint', parser: rows, description: 'pylint'},
    {name: 'pylint', parser: parseable, description: 'pylint -f parseable'},
    {name: 'pylint', parser: tables, description: 'pylint --reports'},
    {name: 'pylint-json', parser: records(json), description: 'pylint -f json'},
    {
      name: 'pylint-json',
      parser: records({...json, list: 'messages', documentHas: ['statistics']}),
      description: 'pylint -f json2',
    },
  ],
  lines: () => ({
    banner: [/\*{5,} Module \S/],
    clean: [/Your code has been rated at 10\.00/],
    found: [/Your code has been rated at /],
  }),
  // Each kind of message has a bit of its own.
  findingsExit: status => status < USAGE_ERROR && (status & FATAL) === 0,
  strict: true,
  placesIn,
  columns: 'bytes',
  stopped: [{rule: /^(?:unrecognized-option|bad-plugin-value|bad-configuration-section|config-parse-error)$/}],
  checksLess: /^-[dE]/,
  setups: ({has}) => [
    {
      check: 'pylint -f json2 --recursive y',
      target: '--ignore .venv,venv .',
      files: PYTHON_FILES,
      isUsed: has('{,.}pylintrc', 'pyproject.toml#[tool.pylint'),
      hooks: ['pylint'],
      drops: ['--output-format', '--output'],
    },
  ],
} satisfies Tool;
