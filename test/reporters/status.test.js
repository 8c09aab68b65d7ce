import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {pathToFileURL} from 'node:url';
import {formatStatus} from '../../dist/src/index.js';
import {report} from '../helpers/people.js';
import {ROOT, run} from '../helpers/run.js';

/** Each visible character with the style that a terminal gives it. */
function paint(text) {
  const cells = [];
  let [color, bold] = ['39', false];
  for (const [, code, character] of text.matchAll(/\x1B\[(\d+)m|([^])/g)) {
    if (character !== undefined) cells.push({character, style: `${color}${bold ? ' bold' : ''}`});
    else if (Number(code) >= 30) color = code;
    else bold = code === '1';
  }
  return {
    cells,
    last: `${color}${bold ? ' bold' : ''}`,
    styleOf: wanted => cells.find(({character}) => character === wanted).style,
  };
}

const LINES = Object.freeze(
  [
    {label: 'read', parts: ['3', 'files']},
    {label: 'état', parts: ['all', 'good'], highlightIndex: 1},
  ].map(Object.freeze),
);

test('keeps the order, upper-cases labels and ends with no newline', () => {
  assert.equal(formatStatus(LINES, {color: false}), 'READ 3 files\nÉTAT all good');
  assert.equal(formatStatus([], {color: false}), '');
  assert.equal(formatStatus([{label: 'done', parts: []}], {color: false}), 'DONE');
});

test('puts the header first, and a spacer only after a header', () => {
  assert.equal(formatStatus(LINES, {header: 'Run', color: false}), '─◆─ Run\nREAD 3 files\nÉTAT all good');
  assert.equal(
    formatStatus(LINES, {header: 'Run', addSpacer: true, color: false}),
    '─◆─ Run\n\nREAD 3 files\nÉTAT all good',
  );
  assert.equal(formatStatus(LINES, {addSpacer: true, color: false}), 'READ 3 files\nÉTAT all good');
});

test('the prefix nests an emphasis in an accent', () => {
  const {cells} = paint(formatStatus([], {header: 'H', color: true}));
  assert.deepEqual(
    cells.map(({style}) => style),
    ['35', '35 bold', '35', '39', '39'],
  );
});

test('the base style goes on after the highlight, across newlines too', () => {
  const {styleOf, last} = paint(
    formatStatus([{label: 'x', parts: ['a\nb', 'c\nd', 'e\r\nf'], highlightIndex: 1}], {color: true}),
  );
  assert.deepEqual([...'Xabcdef'].map(styleOf), ['39 bold', '36', '36', '35 bold', '35 bold', '36', '36']);
  assert.equal(styleOf('\n'), '39');
  assert.equal(last, '39');
});

test('highlights the first part at index 0, and none at an index that is not there', () => {
  const styles = highlightIndex =>
    [...'ab'].map(paint(formatStatus([{label: 'x', parts: ['a', 'b'], highlightIndex}], {color: true})).styleOf);
  assert.deepEqual(styles(0), ['35 bold', '36']);
  for (const index of [undefined, -1, 2]) assert.deepEqual(styles(index), ['36', '36']);
});

test('takes its colour from the environment by default', () => {
  const script = `import {formatStatus} from '${pathToFileURL(ROOT).href}/dist/src/text/status.js'; console.log(formatStatus([{label: 'a', parts: []}]))`;
  const print = env => run(process.execPath, ['--input-type=module', '-e', script], {env}).stdout;
  assert.equal(print({FORCE_COLOR: '1'}), '\x1B[1mA\x1B[22m\n');
  assert.equal(print({NO_COLOR: '1'}), 'A\n');
});

test('writes the verdict and the --stats lines', t => {
  const {stdout, stderr} = report(t, 'pretty', [{}], {args: ['--color', '--stats']});
  assert.ok(
    stdout.includes(
      formatStatus([{label: 'failed', parts: ['1 problem', '(1 error, 0 warnings)'], highlightIndex: 0}], {
        color: true,
      }),
    ),
  );
  assert.ok(
    stderr.includes(formatStatus([{label: 'input', parts: ['read', '1 issue'], highlightIndex: 1}], {color: true})),
  );
});

test('the example in the docs prints what the docs show', () => {
  const [, script, output] = /```js\n(import \{formatStatus\}.*?)```\s+```text\n(.*?)```/s.exec(
    fs.readFileSync(path.join(ROOT, 'docs/reports-for-people.md'), 'utf8'),
  );
  assert.equal(run(process.execPath, ['--input-type=module', '-e', script], {cwd: ROOT}).stdout, output);
});
