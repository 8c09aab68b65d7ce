import type {FileAnalysis} from '../model/analysis.js';
import type {JsonParser, TextParser} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {isObject, string} from '../shapes/json.js';
import {locate, rowAt} from '../shapes/locate.js';
import {isLetterCode, takeRule} from '../shapes/markers.js';
import {row} from '../shapes/row.js';

/** `file: line 1, col 2, message` and the unix reporter's `file:1:2: message`. `--verbose` adds ` (W033)`. */
const rows = row({
  // Without its code, a unix row could be any linter's.
  detect: (text, at = locate(text)) => at?.form === 'words' || isLetterCode(takeRule(text.trimEnd()).marker),
  forms: ['words', 'colon'],
  refine(found) {
    const {message, marker} = takeRule(String(found.message));
    return isLetterCode(marker) ? rowAt(found, {severity: marker[0], message, rule: marker, open: found.open}) : found;
  },
});

const TITLE = /^\s+(?:Implied globals|Unused Variables|Functions|Globals):\s*$/;
const IMPLIED = /^\s+([^\s:]+): ([\d,]+)\s*$/;
// lintpipe's own non-error report lists functions and globals too. They are passed over.
const OTHER = /^\t\t(?:.*\): lines \d*-\d*|[\w$]+(?:, [\w$]+)*)$/;
const UNUSED = /^([^\s(]+)\((\d+)\),$/;

/** What `--show-non-errors` prints after the issues: `file :`, then its implied globals and unused variables. */
const analysis: TextParser = {
  kind: 'text',
  heading: line => (line.trimEnd().endsWith(' :') ? line.trim().slice(0, -2) : undefined),
  parse(text) {
    if (TITLE.test(text) || OTHER.test(text)) return {analysis: {}};
    const [, name, lines = ''] = IMPLIED.exec(text) ?? [];
    if (name !== undefined) return {analysis: {implieds: [{name, line: lines.split(',').map(Number)}]}};
    if (!text.trimEnd().endsWith('),')) return undefined;
    const unused = text
      .trim()
      .split(' ')
      .map(entry => UNUSED.exec(entry));
    if (!unused.every(match => match !== null)) return undefined;
    return {analysis: {unused: unused.map(([, variable = '', line]) => ({name: variable, line: Number(line)}))}};
  },
};

/** What it gives a reporter, `{file, error}`, and the `{jshintData}` records of lintpipe's own reporter for it. */
const json: JsonParser = {
  kind: 'json',
  lists: ['result'],
  create: output => ({
    record({file, error, jshintData, result, data}, path) {
      if (isObject(error) && ('reason' in error || 'code' in error) && typeof file === 'string') {
        const {line, character: column, code: rule, reason: message, evidence} = error;
        output.issue({file, line, column, severity: string(rule)?.charAt(0), message, rule, evidence, origin: error});
        return true;
      }
      // jshint-json prints `{result, data}`.
      const analyses: unknown = path === '' && Array.isArray(result) ? data : jshintData && [jshintData];
      if (!Array.isArray(analyses)) return false;
      for (const item of analyses)
        if (isObject(item) && typeof item.file === 'string') output.analysis(item as FileAnalysis);
      return true;
    },
  }),
};

export default {
  name: 'jshint',
  recorded: '2.13.6',
  formats: [
    {name: 'jshint', parser: rows, rank: 'wide', description: "JSHint's default and unix reporters"},
    {name: 'jshint-analysis', parser: analysis, rank: 'last', description: 'The trailer of jshint --show-non-errors'},
    {name: 'jshint-json', parser: json, description: "JSHint's [{file, error}]"},
  ],
  lines: () => ({summary: [/(?<errors>\d+) errors?$/]}),
  findingsExit: [2],
  strict: true,
  syntaxErrors: [{rule: /^E0\d\d$/}],
  skippedFile: [{message: /^(?:Bad option\b|Too many errors\. \()/}],
  tabWidth: 4,
  lineEnds: 'cr',
  setups: ({has}) => [
    {
      check: 'jshint --verbose {files}',
      files: ['**/*.js'],
      isUsed: has('.jshintrc', 'package.json#"jshintConfig"'),
      hooks: ['jshint'],
      drops: ['--reporter'],
    },
  ],
} satisfies Tool;
