import type {Tool} from '../model/tool.js';
import {hasFlag} from '../shapes/flags.js';
import {pointerBlock} from '../shapes/pointer-block.js';
import {sequence} from '../shapes/regexp.js';
import {row, sentence} from '../shapes/row.js';
import {withoutCell} from './flake8.js';
import {PYTHON_PROJECT} from './data/source-files.js';

const LABEL = /^(?<severity>error|warning|info|fatal)\[(?<rule>[a-z]+(?:-[a-z\d]+)*)\]/;
const PYTHON = /\.(?:py[iw]?|ipynb(?::cell \d+)?)$/;

const full = pointerBlock({
  head: sequence(LABEL, /: (?<message>.*)/),
  refine: found => (PYTHON.test(String(found.file)) ? withoutCell(found) : undefined),
});

const concise = row({files: PYTHON, label: sequence(LABEL, / /), refine: withoutCell});

/** It counts these among its diagnostics, though they have no place. */
const unfinished = sentence({pattern: /^(?:error|fatal)\[(?<rule>io|panic)\]:? (?<message>.*)/});

export default {
  name: 'ty',
  recorded: '1.5.0',
  checksTypes: true,
  fileType: '.py',
  formats: [
    {name: 'ty', parser: full, description: 'ty check'},
    {name: 'ty', parser: concise, description: 'ty check --output-format concise'},
    {name: 'ty', parser: unfinished, rank: 'marked', description: 'ty check'},
  ],
  lines: () => ({
    banner: [/WARN ty is pre-release software /],
    summary: [/Found (?<total>\d+) diagnostics?$/],
    aside: [/WARN No python files found under the given path/],
    crash: [/ty failed$/, /WARN A fatal error occurred while checking some files/],
  }),
  warningLimit: ({args}) => (hasFlag(args, '--exit-zero-on-warning', '--exit-zero') ? undefined : 0),
  stopped: [{rule: /^(?:io|panic)$/}],
  columns: 'code-points',
  lineEnds: 'cr',
  setups: ({has}) => [
    {
      check: 'ty check',
      files: PYTHON_PROJECT,
      diffScope: 'project',
      isUsed: has('ty.toml', 'pyproject.toml#[tool.ty]', 'pyproject.toml#[tool.ty.'),
      drops: ['--output-format'],
    },
  ],
} satisfies Tool;
