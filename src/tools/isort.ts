import type {Tool} from '../model/tool.js';
import {hunks} from '../shapes/hunks.js';
import {sentence} from '../shapes/row.js';
import {PYTHON_FILES} from './data/source-files.js';

const unsorted = sentence({
  pattern: /^ERROR: (?<file>.+) (?<message>Imports are incorrectly sorted(?: and\/or formatted)?\.)$/,
});

const diff = hunks({
  head: /^--- (?<file>[^\t]+):before\t/,
  message: 'Imports are incorrectly sorted and/or formatted.',
});

export default {
  name: 'isort',
  recorded: '9.0.2',
  formats: [
    {name: 'isort', parser: unsorted, rank: 'marked', description: 'isort --check'},
    {name: 'isort', parser: diff, description: 'isort --diff'},
  ],
  lines: () => ({
    banner: [/Skipped \d+ files$/, /Fixing \S.*\.pyi?$/, /SUCCESS: .* Everything Looks Good!$/],
    crash: [/Broken \d+ paths$/],
  }),
  setups: ({has}) => [
    {
      check: 'isort --check --filter-files {files}',
      fix: 'isort --filter-files {files}',
      files: PYTHON_FILES,
      formats: 'code',
      isUsed: has('.isort.cfg', 'pyproject.toml#[tool.isort', '{setup.cfg,tox.ini}#[isort]'),
      hooks: ['isort'],
      switches: ['-c', '--check-only'],
      drops: ['-c', '--check-only'],
    },
  ],
} satisfies Tool;
