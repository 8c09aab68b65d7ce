import type {Row, TextParser} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {followFrame} from '../shapes/follow.js';
import {type Marked, takeBracket} from '../shapes/markers.js';
import {records} from '../shapes/records.js';
import {either} from '../shapes/regexp.js';
import {row, sentence} from '../shapes/row.js';
import {PYTHON_PROJECT} from './data/source-files.js';
import {hasFlag} from '../shapes/flags.js';

const closes: TextParser['closes'] = line => /(?:^ ?| {2})\[[a-z-]+\]$/.test(line.trimEnd().slice(-80));

/** With `--show-error-context`, these come before a finding. */
const CONTEXT = /^(?:In (?:function|member|class|module imported here)|At top level|\.\.\. from here).*[:,]$/;
/** These point at another place of the finding before them. */
const OTHER_PLACE = /\bdefined here$|^Previous definition of /;
/** The user has asked for these, whether or not their line has a finding. */
const REVEALED = /^Revealed (?:type|local types) /;

/** `file.py:1:2: error: message  [code]` */
const rows = row({
  files: /\.pyi?$/,
  label: /^(?<severity>error|warning|note): /,
  rule: takeCode,
  inclusiveEnd: true,
  refine: markNote,
  closes,
  follow: followFrame,
});

const aboutFile = sentence({
  pattern: /^\s*(?<file>\S{1,1000}\.pyi?): (?<severity>error|warning|note): (?<message>.*)/s,
  refine(found) {
    const {message, marker} = takeCode(String(found.message));
    return markNote({...found, message, rule: marker, open: marker === undefined});
  },
  closes,
});

const json = records({
  has: ['hint', 'code', 'file', 'severity'],
  firstColumn: 0,
  fields: {
    file: 'file',
    line: 'line',
    column: 'column',
    endLine: 'end_line',
    endColumn: 'end_column',
    severity: 'severity',
    message: 'message',
    rule: 'code',
    help: 'hint',
    // These stop it, which its JSON has no closing line to say.
    unfinished: ({severity, code}) =>
      severity === 'error' && (code === null || code === 'syntax') ? 'run' : undefined,
  },
});

/** These have the code of a syntax error, and stop nothing. */
const GOES_ON_AFTER = either(
  /^(?:Syntax error in type|Invalid type|Type signature|Type ignore with|Invalid "type: ignore"|Error codes in)/i,
  /^(?:'async (?:for|with)' outside |\w+ expression cannot be used |Ellipses cannot accompany )/,
);

const NAMES_TARGETS = ['files', 'packages', 'modules'].map(
  key => `{mypy.ini,.mypy.ini,setup.cfg,pyproject.toml}#\n${key} =`,
);

export default {
  name: 'mypy',
  commands: ['mypy', 'dmypy'],
  recorded: '2.5.0',
  checksTypes: true,
  formats: [
    {name: 'mypy', parser: aboutFile, hasNotes: true, description: 'mypy'},
    {name: 'mypy', parser: rows, hasNotes: true, description: 'mypy'},
    {name: 'mypy-json', parser: json, description: 'mypy -O json'},
  ],
  lines: () => ({
    clean: [/Success: no issues found in \d+ source files?$/],
    summary: [/Found (?<errors>\d+) errors? in \d+ files? \(checked \d+ source files?\)$/],
    crash: [
      /Found \d+ errors? in \d+ files? \(errors prevented further checking\)$/,
      /mypy: (?:can't read file|error:) /,
    ],
  }),
  stopped: [
    // With --no-error-summary, no line says that a syntax error has stopped it.
    ({severity, rule, message}) => severity === 'error' && rule === 'syntax' && !GOES_ON_AFTER.test(message),
    // --soft-error-limit
    {message: /^\(Skipping most remaining errors /},
    {
      message:
        /^(?:Duplicate module named|Source file found twice|Error importing plugin|INTERNAL ERROR|Cannot read file)/,
    },
  ],
  setups: ({has, args}) => [
    {
      check: 'mypy',
      // An operand would replace what the config or a flag names.
      target: has(...NAMES_TARGETS) || hasFlag(args, '-p', '--package', '-m', '--module') ? undefined : '.',
      files: PYTHON_PROJECT,
      diffScope: 'project',
      isUsed: has('{,.}mypy.ini', 'pyproject.toml#[tool.mypy', 'setup.cfg#[mypy]'),
      hooks: ['mypy'],
      switches: [
        '--ignore-missing-imports',
        '--install-types',
        '--non-interactive',
        '--check-untyped-defs',
        '--pretty',
      ],
      drops: ['--pretty'],
    },
  ],
} satisfies Tool;

/** A note with a code of its own is a finding. */
function markNote(found: Row): Row {
  if (found.severity !== 'note' || found.rule !== undefined) return found;
  const message = String(found.message);
  if (REVEALED.test(message)) return found;
  if (CONTEXT.test(message)) return {...found, note: 'before'};
  return {...found, note: OTHER_PLACE.test(message) ? 'place' : 'advice'};
}

/** `--pretty` wraps the message. */
function takeCode(text: string): Marked {
  const {message, marker} = takeBracket(text.replaceAll('\n', ' '), /^[a-z][a-z-]*$/);
  return {message: message.trimEnd(), marker};
}
