import type {JsonObject} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {hunks} from '../shapes/hunks.js';
import {object, objects} from '../shapes/json.js';
import {records} from '../shapes/records.js';
import {either, sequence} from '../shapes/regexp.js';
import {row, sentence} from '../shapes/row.js';
import {flake8Rows, followRuffFrame, inCell, withoutCell} from './flake8.js';
import {full, RULE_NAME} from './ruff-full.js';

const UNFORMATTED = 'File would be reformatted';
const NAME = either(sequence(RULE_NAME, /(?::? \[\*\]|:) /), /^(?=SyntaxError: )/);

/** Concise rows with a rule's name for its code, or with neither, as older versions print a syntax error. */
const named = row({
  files: /\.(?:pyi?|ipynb:cell \d+)$/,
  label: NAME,
  refine: withoutCell,
  follow: followRuffFrame,
});

/** `file:`, then `  1:2 F401 message`. */
const grouped = sentence({
  pattern: /^ +(?:cell (?<cell>\d+):)?(?<line>\d+):(?<column>\d+) +(?<message>\S.*)/,
  heading: line => /^(\S.*\.(?:py[iw]?|ipynb|toml|md)|\S+):$/.exec(line)?.[1],
  refine(found, {cell, message = ''}) {
    const label = /^(?<rule>[A-Z]{1,6}\d{3,4}) (?:\[\*\] )?/.exec(message) ?? NAME.exec(message);
    if (!label) return undefined;
    const read = {...found, rule: label.groups?.rule, message: message.slice(label[0].length).trimEnd()};
    return cell === undefined ? read : inCell(read, cell);
  },
  follow: followRuffFrame,
});

const unformatted = sentence({
  pattern: /^Would reformat: (?<file>.+)/,
  defaults: {rule: 'unformatted', message: UNFORMATTED},
});

const unparsed = sentence({
  pattern: /^error: Failed to parse (?<file>.+?\.(?:pyi?|ipynb:cell \d+)):(?<line>\d+):(?<column>\d+): (?<message>.*)/,
  defaults: {rule: 'invalid-syntax'},
  refine: withoutCell,
});

const diff = hunks({head: /^--- (?<file>[^\t]+\.pyi?)$/, message: 'ruff would change these lines'});

const json = records({
  has: ['noqa_row', 'filename', 'location'],
  fields: {
    file: 'filename',
    line: 'location.row',
    column: 'location.column',
    endLine: 'end_location.row',
    endColumn: 'end_location.column',
    severity: 'severity',
    message: 'message',
    rule: 'code',
    url: 'url',
    help: 'fix.message',
    fix: ({fix}) => toFix(object(fix)),
  },
  refine: (issue, {cell}) => (typeof cell === 'number' ? inCell(issue, cell) : issue),
});

export default {
  name: 'ruff',
  recorded: '0.17.8',
  fileType: '.py',
  formats: [
    flake8Rows,
    {name: 'ruff', parser: full, description: 'ruff check and ruff format --check'},
    {name: 'ruff', parser: named, anonymous: true, description: "ruff's concise format, with rules by name"},
    {name: 'ruff', parser: grouped, rank: 'marked', description: "ruff's grouped format"},
    {name: 'ruff', parser: unformatted, rank: 'marked', description: 'ruff format --check of older versions'},
    {name: 'ruff', parser: unparsed, rank: 'marked', description: 'ruff format --check of older versions'},
    {name: 'ruff', parser: diff, description: 'ruff --diff'},
    {name: 'ruff-json', parser: json, description: "ruff's json and json-lines"},
  ],
  lines: () => ({
    banner: [/(?:Starting linter in watch mode|File change detected)\.\.\.$/],
    clean: [
      /All checks passed!/,
      /\d+ files? (?:already formatted|left unchanged|reformatted(?:, \d+ files? left unchanged)?)$/,
    ],
    summary: [
      /Found \d+ errors? \(\d+ fixed, (?<errors>\d+) remaining\)\.$/,
      /Found \d+ errors?\.(?: Watching for file changes\.)?$/,
      /(?<total>\d+) files? would be reformatted(?:, \d+ files? already formatted)?$/,
    ],
    // The second is a row. Here it keeps its first words from passing for a task's label.
    found: [/Would fix \d+ errors?\b/, /Would reformat: \S/],
    detail: [
      /\[\*\] \d+ (?:potentially )?fixable with /,
      /No fixes available \(/,
      /\d+ (?:hidden|unsafe) fix(?:es)? (?:can be enabled|available) with /,
      /Fixed \d+ errors?[:.]$/,
      /- \S.*\.(?:pyi?|ipynb):$/,
      /\d+ × (?:[A-Z]+\d+ \([\w-]+\)|[\w-]+(?: \([A-Z]+\d+\))?)$/,
    ],
    aside: [
      /warning: The top-level linter settings are deprecated /,
      /warning: `[\w-]+` \([A-Z]+\d+\) and .* are incompatible\. /,
    ],
    crash: [/ruff failed$/, /(?:error|warning): Failed to (?:lint|format|read) /],
  }),
  watch: {
    start: /(?:Starting linter in watch mode|File change detected)\.\.\.$/,
    end: /Found \d+ errors?\. Watching for file changes\.$/,
  },
  // Its rdjson calls every finding a warning.
  strict: true,
  syntaxErrors: [{rule: /^E999$/}],
  skippedFile: [{rule: /^(?:E902|io|io-error)$/}],
  columns: 'code-points',
  lineEnds: 'cr',
  // Its other codes are flake8's too.
  ruleLink: rule => (/^RUF\d{3}$/.test(rule) ? `https://docs.astral.sh/ruff/rules/${rule}` : undefined),
  // Without --force-exclude, it checks a named file even if its config excludes that.
  setups: ({has}) => [
    {
      check: 'ruff check --output-format json --force-exclude --no-fix {files}',
      fix: 'ruff check --fix --force-exclude {files}',
      files: ['**/*.{py,pyi,ipynb}'],
      isUsed: has('{,.}ruff.toml', 'pyproject.toml#[tool.ruff', 'pyproject.toml#"ruff', 'requirements*.txt#ruff'),
      hooks: ['ruff', 'ruff-check'],
      switches: ['--preview', '--unsafe-fixes', '--show-fixes', '--exit-non-zero-on-fix', '--exit-zero'],
      drops: ['-o', '--output-file', '--show-fixes', '--exit-non-zero-on-fix', '--exit-zero'],
    },
    {
      name: 'ruff-format',
      check: 'ruff format --check --force-exclude {files}',
      fix: 'ruff format --force-exclude {files}',
      files: ['**/*.{py,pyi,ipynb}'],
      formats: 'code',
      isUsed: has('{,.}ruff.toml#[format]', 'pyproject.toml#[tool.ruff.format]'),
      hooks: ['ruff-format'],
      switches: ['--preview'],
    },
  ],
} satisfies Tool;

/** No option of ruff's applies a fix that is only for display. Before 0.1, `Automatic` stood for safe. */
function toFix({applicability, edits}: JsonObject): unknown {
  if (!Array.isArray(edits) || /^(?:display|manual)/i.test(String(applicability))) return undefined;
  return {
    unsafe: applicability !== 'safe' && applicability !== 'Automatic',
    edits: objects(edits).map(({content, location, end_location: end}) => ({
      line: object(location).row,
      column: object(location).column,
      endLine: object(end).row,
      endColumn: object(end).column,
      text: content ?? '',
    })),
  };
}
