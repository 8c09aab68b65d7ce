// The manual's recipe, in a real Vim.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {EDITOR_ISSUES, ESLINT_PROJECT, recipeIn} from '../test/helpers/editors.js';
import {CLI, run, tempDir, toJsonl} from '../test/helpers/run.js';
import {vim} from './tools.js';

const MAKE = `
silent make!
let entries = map(getqflist(), {_, entry -> extend(entry, {'file': entry.bufnr ? fnamemodify(bufname(entry.bufnr), ':.') : ''})})
call writefile([json_encode(entries)], 'quickfix.json')
qall!
`;

/** The quickfix list after `:make`. `linter` replaces the recipe's own. */
function quickfix(t, files, linter) {
  const recipe = recipeIn('vim').replace('npx lintpipe', `node ${CLI}`);
  const script = (linter ? recipe.replace('eslint -f json .', linter) : recipe) + MAKE;
  const cwd = tempDir(t, {...files, 'make.vim': script});
  run(vim(), ['-Nu', 'NONE', '-i', 'NONE', '-es', '-S', 'make.vim'], {cwd, env: {SHELL: '/bin/sh'}});
  return JSON.parse(fs.readFileSync(path.join(cwd, 'quickfix.json'), 'utf8'));
}

test(':make lists what ESLint finds', t => {
  assert.deepEqual(
    quickfix(t, ESLINT_PROJECT).map(({file, lnum, col, type, text}) => `${file}:${lnum}:${col} ${type} ${text}`),
    ['a.js:1:8 w no-var : Unexpected var, use let or const instead.', 'a.js:1:17 e semi : Missing semicolon.'],
  );
});

test('each entry has the place, severity, rule and message of its issue', t => {
  const entries = quickfix(t, {'issues.jsonl': toJsonl(EDITOR_ISSUES)}, 'cat issues.jsonl');
  assert.deepEqual(
    entries.map(({file, lnum, col, type, text}) => [file, lnum, col, type, text]),
    EDITOR_ISSUES.map(({file, line = 0, column = 0, severity, rule, message}) => [
      file,
      line,
      column,
      severity[0],
      rule === undefined ? message : `${rule} : ${message}`,
    ]),
  );
});

test('a clean run leaves the list empty, and a crash does not', t => {
  assert.deepEqual(quickfix(t, {...ESLINT_PROJECT, 'a.js': ''}), []);
  const crashed = quickfix(t, {...ESLINT_PROJECT, 'eslint.config.mjs': 'throw new Error("Broken");'});
  assert.ok(
    crashed.some(({text, valid}) => valid && /eslint exited with 2/.test(text)),
    JSON.stringify(crashed),
  );
});
