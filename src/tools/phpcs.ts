import type {BlockParser} from '../model/format.js';
import type {ParsedIssue} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {filesByName} from '../shapes/files-by-name.js';
import {object} from '../shapes/json.js';
import {row} from '../shapes/row.js';

const COUNTS = /^FOUND (\d+) ERRORS?(?: AND (\d+) WARNINGS?)? AFFECTING /;
const ROW = /^ *(?:(\d+) \| (ERROR|WARNING) +| \| +)\|(?: \[[x ]\])? *(.*)/;
const OTHER_LINE = /^-{20,}$|^PHPCBF CAN FIX /;
const SNIFF = /^(.*?) ?\((\w+(?:\.\w+){1,3})\)$/s;
const CUT_PATH = "phpcs has cut this file's path short. Run it with --basepath=. or --report=json.";

/** A table for each file. A message wraps, and with `-s` ends in its sniff. */
const tables: BlockParser = {
  kind: 'block',
  starts: /^FILE: /,
  continues: line => ROW.test(line) || OTHER_LINE.test(line) || COUNTS.test(line),
  read([heading = '', ...lines]) {
    const [, errors, warnings = 0] = COUNTS.exec(lines[1] ?? '') ?? [];
    if (errors === undefined) return undefined;
    const file = heading.slice('FILE: '.length).trimEnd();
    const rows: {line: string; severity?: string; text: string}[] = [];
    for (const [, line, severity, text = ''] of lines.map(text => ROW.exec(text.trimEnd()) ?? [])) {
      const last = rows.at(-1);
      if (line !== undefined) rows.push({line, severity, text});
      else if (last && text !== '') last.text += ` ${text}`;
    }
    const issues = rows.map(({line, severity, text}): ParsedIssue => {
      const [, message = text, rule] = SNIFF.exec(text) ?? [];
      const isCut = /^\.\.\.(?!\.?$)/.test(file);
      return {file, line, severity, message, rule, help: isCut ? CUT_PATH : undefined, unplaced: isCut};
    });
    return {issues, summary: {errors: Number(errors), warnings: Number(warnings)}};
  },
};

/** `--report=emacs` */
const rows = row({
  files: /\.(?:php|inc|phtml)$/,
  label: /^(?<severity>error|warning) - /,
  rule(text) {
    const [, message = text, marker] = SNIFF.exec(text) ?? [];
    return {message, marker};
  },
});

const json = filesByName({
  total: 'fixable',
  issue: ({line, column, type, message, source}, file) => ({file, line, column, severity: type, message, rule: source}),
  document: ({totals}) => ({errors: Number(object(totals).errors), warnings: Number(object(totals).warnings)}),
});

export default {
  name: 'phpcs',
  aliases: ['php_codesniffer'],
  recorded: '3.7.1',
  formats: [
    {name: 'phpcs', parser: tables, description: 'PHP_CodeSniffer, full and emacs'},
    {name: 'phpcs', parser: rows, description: 'PHP_CodeSniffer, full and emacs'},
    {name: 'phpcs-json', parser: json, description: 'phpcs --report=json'},
  ],
  lines: () => ({
    banner: [
      /Time: [\w., ]+; Memory: /,
      /[.EWS]+ +\d+ \/ \d+ +\(\d+%\)$/,
      // -v. Each file's table repeats its counts.
      /(?:Registering sniffs in .*|Creating file list|Processing .* \[\w+ => \d+ tokens in \d+ lines\])\.\.\. DONE /,
      /Changing into directory /,
    ],
    crash: [
      /ERROR: (?:the ".*" coding standard is not installed|The file ".*" does not exist|Referenced sniff )/,
      /ERROR: (?:option ".*" not known|You must supply at least one file|No files were checked|Ruleset )/,
    ],
  }),
  // Up to version 3, status 3 is a fault, which comes with one of the lines above.
  findingsExit: [1, 2, 3],
  strict: true,
  skippedFile: [
    {rule: /^Internal\.(?:Exception|Tokenizer)/},
    {message: /^An error occurred during processing; checking has been aborted/},
  ],
  columns: 'code-points',
  checksLess: /^--(?:standard|sniffs|exclude)=|^-n$/,
  setups: ({has}) => [{check: 'phpcs -q --report=json', files: ['**/*.php'], isUsed: has('{,.}phpcs.xml{,.dist}')}],
} satisfies Tool;
