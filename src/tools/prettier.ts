import type {BlockParser} from '../model/format.js';
import type {Tool} from '../model/tool.js';
import {sentence} from '../shapes/row.js';

const UNFORMATTED = {severity: 'warning', message: 'File is not formatted', help: 'Run Prettier with --write to fix.'};
const LABEL = '[warn] ';
const WARNED = /^\[warn\] (?!.*: )(?:\S+|\S.*\.\w+)\s*$/;
const CLOSING = /^\[warn\] Code style issues (found|fixed) in (?:(\d+) files|the above file)/;
const EXTENSION = /\.(?:[cm]?[jt]sx?|json[c5]?|s?css|less|html?|vue|svelte|astro|mdx?|markdown|ya?ml|graphql|gql|hbs)$/;
const SYNTAX_ERROR = /^\[error\] (?<file>.+?): SyntaxError: (?<message>.*?)(?: \((?<line>\d+):(?<column>\d+)\))?\r?$/;
const FRAME = /^\[error\] (>| ) +(?:\d+ )?\|(?: (.*))?/;

/** `[warn] file` for each file, and a line that counts them. With `--write`, that line says that they are fixed. */
const checked: BlockParser = {
  kind: 'block',
  starts: WARNED,
  continues: (line, earlier) => !CLOSING.test(earlier.at(-1) ?? '') && (WARNED.test(line) || CLOSING.test(line)),
  read(lines) {
    const [closing, outcome, total] = CLOSING.exec(lines.at(-1) ?? '') ?? [];
    if (outcome === 'fixed') return {issues: []};
    const names = lines.map(line => line.slice(LABEL.length).trimEnd());
    // Others write `[warn]` too, so without that line, only what is plainly a file for Prettier counts.
    const end = closing ? names.length - 1 : names.findIndex(name => !EXTENSION.test(name) || /^[^/\\]* /.test(name));
    const files = end === -1 ? names : names.slice(0, end);
    if (files.length === 0) return undefined;
    return {
      issues: files.map(file => ({file, ...UNFORMATTED})),
      taken: closing ? lines.length : files.length,
      summary: total === undefined ? undefined : {total: Number(total)},
    };
  },
};

/** `[error] file: SyntaxError: message (1:2)` and a frame. */
const syntaxError: BlockParser = {
  kind: 'block',
  starts: SYNTAX_ERROR,
  continues: line => FRAME.test(line),
  read(lines) {
    const evidence = lines.map(line => FRAME.exec(line)).find(match => match?.[1] === '>')?.[2];
    return {
      issues: [{...SYNTAX_ERROR.exec(lines[0] ?? '')?.groups, severity: 'error', rule: 'syntax-error', evidence}],
    };
  },
};

/** `-l` prints bare paths. `--write` prints them with a time, and npm its own lines behind `>`. */
const listed = sentence({
  pattern: /^(?![\s>]|\$ |\[\w+\] )(?!.*: )(?<file>\S*\.\w+|\S.*\.[a-z]{2,8}|\(stdin\))\s*$/,
  defaults: UNFORMATTED,
});

export default {
  name: 'prettier',
  recorded: '3.10.3',
  formats: [
    {name: 'prettier', parser: checked, rank: 'marked', description: 'prettier --check'},
    {name: 'prettier', parser: syntaxError, rank: 'marked', description: "Prettier's syntax errors"},
    {
      name: 'prettier',
      parser: listed,
      rank: 'last',
      onlyNamed: true,
      listsRewritten: args => args.some(word => /^(?:--write|-[lc]*w[lc]*)$/.test(word)),
      description: 'prettier -l',
    },
  ],
  lines: () => ({
    banner: [/Checking formatting\.\.\.$/, /\S.*\.\w+ \d+ms(?: \((?:unchanged|cached)\))*$/],
    found: [/\[warn\] Code style issues found in /],
    failed: [/Error occurred when checking code style in /],
    crash: [/\[error\] (?:No files matching the pattern |No parser |Invalid configuration |Cannot find package )/],
  }),
  strict: true,
  skippedFile: [{rule: /^syntax-error$/}],
  setups: ({has}) => [
    {
      // Without the last flag, it refuses a symbolic link.
      check: 'prettier --check --ignore-unknown --no-error-on-unmatched-pattern {files}',
      fix: 'prettier --write --ignore-unknown --no-error-on-unmatched-pattern {files}',
      files: ['**/*'],
      formats: 'json',
      passOver: file => (has(`.prettierignore#${file}`) ? undefined : `add the line ${file} to .prettierignore.`),
      isUsed: has(
        '.prettierrc*',
        'prettier.config.*',
        '.prettierignore',
        'package.json#"prettier": {',
        'package.json#"prettier": "@',
      ),
      hooks: ['prettier'],
      switches: ['-c', '-l', '-w', '-u', '--list-different', '--experimental-cli', '--single-quote', '--use-tabs'],
      drops: ['-c', '-l', '-w', '-u', '--list-different', '--log-level', '--loglevel'],
    },
  ],
} satisfies Tool;
