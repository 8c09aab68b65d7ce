// The manual's recipes for editors, and a report for them to read.
import fs from 'node:fs';
import path from 'node:path';
import {ROOT} from './run.js';

const MANUAL = fs.readFileSync(path.join(ROOT, 'docs/editors.md'), 'utf8');

export const recipeIn = language => new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'ms').exec(MANUAL)[1];

/** Each has something that a careless pattern gets wrong. */
export const EDITOR_ISSUES = [
  {file: 'a.js', line: 1, column: 5, severity: 'error', rule: 'semi', message: 'Missing semicolon.'},
  {
    file: 'app/(shop)/my page.js',
    line: 2,
    column: 1,
    severity: 'warning',
    rule: '@scope/no-x',
    message: 'Use a ? b : c',
  },
  {file: 'a.js', line: 3, severity: 'info', rule: 'clippy::len_zero', message: 'No column, 100% sure'},
  {file: 'a.js', line: 4, column: 2, severity: 'error', message: 'No rule : but a colon'},
  {file: 'a.js', line: 5, column: 2, severity: 'warning', rule: 'x', message: 'See b.js(7,8): error y : there'},
  {file: 'whole.js', severity: 'warning', rule: 'format', message: 'Not formatted'},
].toSorted((a, b) => a.file.localeCompare(b.file));

export const ESLINT_PROJECT = {
  'eslint.config.mjs': 'export default [{rules: {semi: 2, "no-var": 1}}];',
  'a.js': 'export var a = 1\n',
};
