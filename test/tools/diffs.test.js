import assert from 'node:assert/strict';
import {test} from 'node:test';
import {convert, read} from '../helpers/read.js';
import {tempDir} from '../helpers/run.js';

const HUNK = '@@ -1,2 +1,2 @@\n bake\n-a  b\n+a b\n';
const FIX = {edits: [{line: 2, column: 1, endLine: 3, endColumn: 1, text: 'a b\n'}]};
const OTHER_CHANGE = '--- a/other.txt\n+++ b/other.txt\n@@ -1 +1 @@\n-old\n+new\n';

function project(t, files = {}) {
  const cwd = tempDir(t, {'my menu': 'bake\na  b\n', 'other.txt': 'new\n', 'change.patch': OTHER_CHANGE, ...files});
  return {cwd, root: cwd};
}

for (const [header, isFormatters] of [
  ['diff my menu.orig my menu\n--- my menu.orig\n+++ my menu', true],
  ['--- my menu\t(original)\n+++ my menu\t(reformatted)', true],
  ['--- my menu\t(before formatting)\n+++ my menu\t(after formatting)', true],
  ['--- original/my menu\n+++ fixed/my menu', true],
  ['--- my menu\n+++ my menu', false],
  ['--- my menu\t2026-01-02 03:04:05\n+++ -\t2026-01-02 03:04:06', false],
  ['diff --git a/my menu b/my menu\nindex 1a2b3c4..5d6e7f8 100644\n--- a/my menu\n+++ b/my menu', false],
]) {
  test(`a hunk is an issue with a fix, below ${JSON.stringify(header)}`, async t => {
    const where = project(t);
    const text = `${header}\n${HUNK}`;
    const {issues, exitCode} = await read(text, where);
    assert.deepEqual(
      issues.map(({file, line, fix, columns}) => ({file, line, fix, columns})),
      [{file: 'my menu', line: 2, fix: FIX, columns: undefined}],
    );
    assert.equal(exitCode, 1);

    // A failed test may have printed the others, so only the user can say that they are a formatter's.
    const elsewhere = {...where, diff: `${where.cwd}/change.patch`};
    assert.equal((await read(text, elsewhere)).exitCode, isFormatters ? 0 : 1);
    assert.equal((await read(text, {...elsewhere, from: 'diff'})).exitCode, 0);
  });
}

for (const header of ['--- expected\n+++ actual', '--- a/want.txt\n+++ b/got.txt', '--- /dev/null\n+++ b/my menu']) {
  test(`a diff of two files is refused: ${JSON.stringify(header)}`, async t => {
    const {issues, exitCode} = await read(`${header}\n${HUNK}`, {...project(t), failOn: 'never'});
    assert.deepEqual({issues, exitCode}, {issues: [], exitCode: 2});
  });
}

test('a hunk that is cut short has no fix, and does not take the next row', async () => {
  const {issues} = await read('--- a.sh.orig\n+++ a.sh\n@@ -1,3 +1,3 @@\n-a  b\nb.c:1:2: error: stale\n');
  assert.deepEqual(
    issues.map(({file, fix}) => ({file, fix})),
    [
      {file: 'a.sh', fix: undefined},
      {file: 'b.c', fix: undefined},
    ],
  );
});

test('a hunk with no context inserts below the line that it names', async () => {
  const {issues} = await read('--- a.sh.orig\n+++ a.sh\n@@ -4,0 +5 @@\n+\n');
  assert.deepEqual(issues[0].fix, {edits: [{line: 5, column: 1, endLine: 5, endColumn: 1, text: '\n'}]});
});

for (const [name, source, hunk] of [
  ['has changed since', 'rest\na  b\n', HUNK],
  ['has an escape that reading takes for colour', 'a  "\x1B[1m"\n', '@@ -1 +1 @@\n-a  "\x1B[1m"\n+a "\x1B[1m"\n'],
]) {
  test(`no patch is made for a file that ${name}`, async t => {
    const where = project(t, {'a.sh': source});
    const {output, notices, exitCode} = await convert(`--- a.sh.orig\n+++ a.sh\n${hunk}`, {
      ...where,
      reporter: 'patch',
    });
    assert.deepEqual({output, exitCode}, {output: '', exitCode: 1});
    assert.match(notices.join('\n'), /left out 1 fix for a\.sh/);
  });
}

test('reviewdog gets a suggestion for each hunk', async t => {
  const {output} = await convert(`--- my menu.orig\n+++ my menu\n${HUNK}`, {...project(t), reporter: 'rdjsonl'});
  assert.deepEqual(JSON.parse(output).suggestions, [
    {range: {start: {line: 2, column: 1}, end: {line: 3, column: 1}}, text: 'a b\n'},
  ]);
});
