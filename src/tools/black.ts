import type {Tool} from '../model/tool.js';
import {followFrame} from '../shapes/follow.js';
import {hunks} from '../shapes/hunks.js';
import {sentence} from '../shapes/row.js';
import {PYTHON_FILES} from './data/source-files.js';

const message = 'File would be reformatted';

const unformatted = sentence({pattern: /^would reformat (?<file>.+)/, defaults: {message}});

const diff = hunks({head: /^--- (?<file>[^\t]+\.pyi?)\t\d{4}-/, message, recap: /^would reformat /});

const unparsed = sentence({
  pattern: /^error: cannot format (?<file>.+?): (?<message>Cannot parse[^:]*: (?<line>\d+):(?<column>\d+).*)/,
  defaults: {rule: 'syntax-error'},
  firstColumn: 0,
});

/** Later versions print a frame, and the parser's own word below it. */
const framed = sentence({
  pattern: /^error: (?<message>cannot parse[^:]*): (?<file>.+?):(?<line>\d+):(?<column>\d+)$/,
  defaults: {rule: 'syntax-error'},
  firstColumn: 0,
  follow: followFrame,
});

export default {
  name: 'black',
  recorded: '26.12.0',
  formats: [
    {name: 'black', parser: unformatted, rank: 'marked', description: 'black --check'},
    {name: 'black', parser: unparsed, rank: 'marked', description: 'black --check'},
    {name: 'black', parser: framed, rank: 'marked', description: 'black --check'},
    {name: 'black', parser: diff, description: 'black --diff'},
  ],
  lines: () => ({
    banner: [/All done! \S+ \S+ \S+$/, /reformatted \S.*\.(?:pyi?|ipynb)$/],
    clean: [
      /\d+ files? (?:reformatted|(?:would be )?left unchanged)(?:, \d+ files? left unchanged)?\.$/,
      /No Python files are present to be formatted\. /,
    ],
    summary: [/(?<total>\d+) files? would be reformatted(?:, \d+ files? would be left unchanged)?\.$/],
    found: [/Oh no! \S+ \S+ \S+$/],
    crash: [/(?:\d+ files? [a-z ]+, ){0,2}\d+ files? (?:would fail|failed) to reformat\.$/, /error: cannot format /],
  }),
  skippedFile: [{rule: /^syntax-error$/}],
  columns: 'code-points',
  setups({has}) {
    // It formats a named file even if `exclude` or `extend-exclude` has it.
    const given = has('pyproject.toml#exclude') ? '' : ' {files}';
    return [
      {
        check: `black --check${given}`,
        fix: `black${given}`,
        target: '.',
        files: PYTHON_FILES,
        formats: 'code',
        isUsed: has('pyproject.toml#[tool.black'),
        hooks: ['black', 'black-jupyter'],
        switches: ['-S', '-C', '--preview', '--safe', '--fast'],
        drops: ['-q', '--quiet'],
      },
    ];
  },
} satisfies Tool;
