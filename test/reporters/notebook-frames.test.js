import assert from 'node:assert/strict';
import {test} from 'node:test';
import html from '../../dist/reporters/html.js';
import pretty from '../../dist/reporters/pretty.js';
import {render} from '../helpers/people.js';

const code = source => ({cell_type: 'code', source});
const notebook = (...cells) => JSON.stringify({cells}, undefined, 1);
const PROSE = {cell_type: 'markdown', source: ['# A long heading']};
const BOOK = notebook(PROSE, code(['import os\n', 'x = 1']), code('import re'));
const at = (line, column, cell) => ({line, column, help: cell && `In cell ${cell}.\nRemove it`});

const CASES = {
  'the only cell of that number': [BOOK, at(1, 8, 3), ['1 │ import re']],
  'a number that counts cells of code alone': [BOOK, at(1, 8, 1), ['1 │ import os', '2 │ x = 1']],
  'two cells that the number may mean': [BOOK, at(1, 8, 2), []],
  'two cells, of which one has the line': [BOOK, at(2, 1, 2), ['1 │ import os', '2 │ x = 1']],
  'two cells, of which one is quoted': [BOOK, {...at(1, 8, 2), evidence: 'import os'}, ['1 │ import os', '2 │ x = 1']],
  'no cell': [BOOK, at(2, 2), []],
  'a quote and no cell': [BOOK, {...at(2, 1), evidence: 'x = 1'}, ['2 │ x = 1']],
  'a cell that is gone': [BOOK, at(1, 1, 9), []],
  'a related place': [BOOK, {related: [{line: 2, column: 2}]}, []],
  'a related place of another file': [BOOK, {file: 'a.py', related: [{file: 'a.ipynb', line: 2}]}, []],
  'broken JSON': ['{"cells": [', at(1, 1, 1), []],
  'cells of the wrong type': [notebook(null, 7, code({})), at(1, 9, 1), []],
};

for (const [name, [source, issue, expected]] of Object.entries(CASES)) {
  test(`a notebook's frame: ${name}`, () => {
    const output = render(pretty, [{file: 'a.ipynb', ...issue}], {files: {'a.ipynb': source}});
    assert.deepEqual(output.match(/\d+ │.*/g) ?? [], expected);
  });
}

test("the page has the cell's code, and none of the notebook's JSON", () => {
  const page = render(html, [{file: 'a.ipynb', ...at(2, 1, 2)}], {files: {'a.ipynb': BOOK}});
  assert.match(page, /"x = 1"/);
  assert.doesNotMatch(page, /cells|cell_type/);
});
