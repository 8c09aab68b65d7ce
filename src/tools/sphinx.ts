import type {BlockParser} from '../model/format.js';
import type {Row} from '../model/parser.js';
import type {Tool} from '../model/tool.js';
import {hasFlag} from '../shapes/flags.js';
import {sequence} from '../shapes/regexp.js';
import {type Groups, sentence} from '../shapes/row.js';
import {showsCrash} from './common-lines.js';

/** With both streams in one pipe, a row may follow the words of a step that is under way. */
const STEP = /^(?:[a-z][a-z ]+\.\.\. (?:\[ *\d+%\] )?)?/;
const PLACE = /(?<file>(?:[A-Za-z]:)?[^\s:][^:]*)(?::(?<docstring>docstring of [^\s:]+))?(?::(?<line>\d+)?)?: /;
const LEVEL = /(?<severity>WARNING|ERROR|SEVERE|CRITICAL): (?<message>[^]*)/;
const RULE = / \[((?:docutils|autosummary|autodoc|[a-z_]+(?:\.[\w-]+)+))\]$/;
const FAILED_IMPORT = /^autodoc: failed to import .*; the following exception was raised:$/;
const FAILED_ON_WARNINGS = 'warnings are treated as errors';

/** docutils quotes the text that it could not parse, and the rule comes only after that. */
const closes = (line: string) => RULE.test(line);

const placed = sentence({pattern: sequence(STEP, PLACE, LEVEL), refine: ownRow, closes});

/** A warning about the config has no place. These are plainly Sphinx's. */
const ofConfig = sentence({
  pattern: /^(?<severity>WARNING): (?<message>html_\w+ entry .*|(?:logo|favicon) file .*|.* \[(?:config|app)\.\w+\])$/,
  refine: found => ({...withRule(found), open: false}),
});

/** Nor has a module that autodoc cannot import. The build goes on without it. */
const ofAutodoc = sentence({
  pattern: sequence(STEP, /(?<severity>WARNING): (?<message>autodoc: failed to import [^]*)/),
  refine: withRule,
  closes,
});

/** Any program could have printed the others. */
const unplaced = sentence({pattern: sequence(STEP, LEVEL), refine: withRule, closes});

/** One line both counts the warnings and fails on them. */
const failed: BlockParser = {
  kind: 'block',
  starts: /^build finished with problems, \d+ warnings?(?: \(with warnings treated as errors\))?\.$/,
  continues: () => false,
  read: ([line = '']) => ({
    issues: [{message: FAILED_ON_WARNINGS}],
    // The count is one higher than Sphinx's own, as it includes this issue.
    summary: {total: Number(/\d+/.exec(line)?.[0]) + 1},
  }),
};

export default {
  name: 'Sphinx',
  commands: ['sphinx-build', 'sphinx'],
  recorded: '9.0.4',
  formats: [
    {name: 'sphinx', parser: placed, rank: 'marked', description: 'sphinx-build'},
    {name: 'sphinx', parser: ofConfig, rank: 'marked', description: 'sphinx-build'},
    {name: 'sphinx', parser: ofAutodoc, rank: 'marked', description: 'sphinx-build'},
    {name: 'sphinx', parser: failed, description: 'sphinx-build'},
    {name: 'sphinx', parser: unplaced, rank: 'marked', onlyNamed: true, description: 'sphinx-build'},
  ],
  lines: () => ({
    banner: [
      /Running Sphinx v\d/,
      /(?:loading (?:translations \[[\w-]+\]|pickled environment)|making output directory)\.\.\. [\w -]*$/,
      /building \[\w+\]: (?:targets for \d+|all )/,
      /updating environment: (?:\[.*\] )?\d+ added, /,
      /(?:reading sources|writing output|copying images|highlighting module code)\.\.\.(?: \[ *\d+%\] [^:]*)?$/,
      /(?:looking for now-outdated files|pickling environment|checking consistency|preparing documents)\.\.\. [\w ]*$/,
      /copying (?:assets|static files|extra files)(?:\.\.\.|(?::|\.\.\.) done)$/,
      /(?:generating indices|writing additional pages|dumping (?:search index in .*|object inventory))\.\.\. [\w -]*$/,
      /Writing evaluated template result to |no targets are out of date\.$|The HTML pages are in /,
    ],
    clean: [/build succeeded\.$/],
    summary: [/build succeeded, (?<warnings>\d+) warnings?\.$/],
    // Before 8.1, -W ends the build at the first warning.
    crash: [
      /(?:Configuration|Application|Extension|Theme|Sphinx) error(?: \(.*\))?[!:]$/,
      /Warning, treated as error:$/,
    ],
  }),
  warningLimit: ({args}) => (hasFlag(args, '-W', '--fail-on-warning') ? 0 : undefined),
  limitErrors: [({message}) => message === FAILED_ON_WARNINGS],
  // It reads only the documents that have changed since its last build, so the others' warnings are missing.
  skips: ({lines}) => (lines.some(line => line.startsWith('loading pickled environment')) ? 'any tool' : undefined),
} satisfies Tool;

/** Other tools print `file:1: WARNING: ` too, so a row must be about reStructuredText or have a rule of Sphinx's. */
function ownRow(found: Row, {file = '', docstring}: Groups): Row | undefined {
  const row = withRule(found);
  // The line counts from the start of the docstring, and not of the file.
  if (docstring !== undefined)
    return {...row, line: undefined, help: `In the ${docstring}.\n${String(row.help)}`.trim()};
  const hasOwnRule = row.rule !== undefined && /\.(?:md|txt|inc|ipynb|py)$|^<unknown>$/.test(file);
  return hasOwnRule || /\.re?st$/.test(file) ? row : undefined;
}

function withRule(row: Row): Row {
  const text = String(row.message);
  const marker = RULE.exec(text);
  const [message = '', ...quoted] = text.slice(0, marker?.index).split('\n');
  // A row that stays open does not get its later lines, so the crash among them is seen.
  const open = marker === null || hasCrash(message, quoted);
  return {...row, message, rule: marker?.[1], help: quoted.join('\n').trim(), open};
}

/** autodoc shows why an import has failed by its traceback, which is that of the documented code. */
function hasCrash(message: string, quoted: readonly string[]): boolean {
  const others = FAILED_IMPORT.test(message) ? quoted.filter(line => !line.includes('Traceback (')) : quoted;
  return others.some(showsCrash);
}
