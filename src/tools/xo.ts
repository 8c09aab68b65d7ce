import type {Tool} from '../model/tool.js';
import {alignedRows} from '../shapes/aligned.js';
import {pathHeading} from '../shapes/columns.js';
import {flagValue, maxWarnings} from '../shapes/flags.js';
import {sequence} from '../shapes/regexp.js';
import {commandLine} from '../text/command-words.js';
import {eslintJson} from './eslint.js';
import {SCRIPT_TYPES} from './data/source-files.js';

/** `  file:1:2`, then rows such as `  ✖  1:2  message  rule`. */
const pretty = alignedRows({
  heading: line => pathHeading(line.trimEnd().replace(/:\d{1,10}:\d{1,10}$/, '')),
  // A summary such as `✖  2 errors` starts like a row that has no position.
  start: sequence(
    /^\s*(?<symbol>[✖⚠×‼])\uFE0F? {2,}/,
    /(?:(?<line>\d{1,10}):(?<column>\d{1,10})\s+|(?=\S)(?!\d+ (?:error|warning|problem)s?\s*$))/,
  ),
});

export default {
  name: 'xo',
  recorded: '5.0.1',
  reportsAs: 'eslint',
  formats: [
    {
      name: 'pretty',
      parser: pretty,
      rank: 'marked',
      also: ['eslint'],
      description: "eslint-formatter-pretty, XO's default",
    },
    eslintJson,
  ],
  lines: () => ({summary: [/(?:[✖⚠×‼]\uFE0F? +)?\d+ (?:error|warning|todo)s?$/]}),
  caps: {
    // Only its default reporter hides them. A pipe does not tell that from ESLint's `-f pretty`, which hides nothing.
    errorsHideWarnings: ({args}) =>
      args !== undefined && flagValue(args, '--reporter') === undefined && maxWarnings({args}) === undefined,
    wayOut: ({args = []}) => `Run: lintpipe -- ${commandLine(['xo', '--reporter=json', ...args])}`,
  },
  warningLimit: maxWarnings,
  lineEnds: 'ecmascript',
  setups: ({dependsOn, has}) => [
    {
      check: 'xo --reporter json {files}',
      fix: 'xo --fix {files}',
      files: [`**/*.{${SCRIPT_TYPES}}`],
      isUsed: has('package.json') && dependsOn('xo'),
      switches: ['--space', '--prettier'],
    },
  ],
} satisfies Tool;
