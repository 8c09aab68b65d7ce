// Source code may say anything, but only in the frame of a finding.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {convert} from '../helpers/read.js';

const CLEAN = 'All checks passed!';
const WARNING = '  a.js:1:2: Old. (no-var) (warning)';
const FRAME = ['1 | check(a.js, "FAILED");', '  | ^^^^^'];

const read = lines => convert(`${lines.join('\n')}\n`);

for (const line of [
  '  | Segmentation fault',
  '1 | test a ... FAILED',
  '| goroutine 1 [running]:',
  '> 3 | error: no such option',
  '│ Traceback (most recent call last):',
  '│ src/a.js │ 12 │ Unused variable │',
  '  | npm error code ELIFECYCLE',
  '  | 3 errors',
  '│ │ panic: out of range',
]) {
  test(`with no finding above it, ${JSON.stringify(line)} is shown and refused`, async () => {
    for (const lines of [
      [CLEAN, line],
      [line, CLEAN],
      [WARNING, CLEAN, line],
      [WARNING, ...FRAME, '', line],
      [`[js] ${WARNING}`, `[test] ${line}`],
    ]) {
      const {exitCode, notices} = await read(lines);
      assert.equal(exitCode, 2, lines.join('\n'));
      assert.ok(notices.some(notice => notice.endsWith(line)));
    }
  });
}

test('right below a finding, only a numbered line may quote a crash', async () => {
  const row = 'a.c:3:1: warning: unused [-Wunused]';
  assert.equal((await read([row, '  | Traceback (most recent call last):'])).exitCode, 2);
  assert.equal((await read([row, '  3 | Traceback (most recent call last):'])).exitCode, 0);
});

test('a harmless line in a box is passed on, like other text', async () => {
  const {exitCode, notices} = await read([CLEAN, '│ A new version is out │']);
  assert.deepEqual({exitCode, notices}, {exitCode: 0, notices: ['│ A new version is out │']});
});

for (const [name, lines] of Object.entries({
  'right below its finding': [WARNING, ...FRAME],
  'after a blank line': [WARNING, '', ...FRAME],
  'after more of the message': [WARNING, 'Use let.', '', ...FRAME],
  'below a note on the first': [WARNING, ...FRAME, 'It was declared here', ...FRAME],
  'with a gap in it': [WARNING, ...FRAME, '...', ...FRAME],
  'drawn with a box character': [WARNING, ...FRAME.map(line => line.replace('|', '│'))],
  "cut by another task's lines": [`[js] ${WARNING}`, `[py] ${CLEAN}`, ...FRAME.map(line => `[js] ${line}`)],
})) {
  test(`a frame ${name} is not judged`, async () => {
    const {exitCode, notices} = await read(lines);
    assert.equal(exitCode, 0, notices.join('\n'));
  });
}

test("tsc's frame of a long range goes on after the dots for its middle", async () => {
  const {exitCode, notices} = await convert(
    `a.ts:1:4 - error TS2345: Argument is not assignable.

  1 go({
       ~
  2   a: 1,
    ~~~~~~~
... 
  8   state: 'failed',
    ~~~~~~~~~~~~~~~~~~
  9 });
    ~
`,
    {failOn: 'never'},
  );
  assert.deepEqual({exitCode, notices}, {exitCode: 0, notices: []});
});
