// A crash that turns up among the lines of a finding is not the rest of its message.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {read} from '../helpers/read.js';
import {recording} from '../helpers/recordings.js';

const RUNTIME_CRASHES = [
  'Traceback (most recent call last):',
  "thread 'main' panicked at src/check.rs:4:9:",
  'Segmentation fault (core dumped)',
];
const OTHER_SIGNS = ['Killed', 'sh: 1: mill: not found', 'at grind (/lib/mill.js:4:9)'];

async function exitWith(name, below, line) {
  const lines = recording(name).split('\n');
  const index = lines.findIndex(text => below.test(text));
  assert.notEqual(index, -1);
  return (await read(lines.toSpliced(index + 1, 0, line).join('\n'), {failOn: 'never'})).exitCode;
}

for (const [name, below, crashes] of [
  ['pyrefly/default.txt', /\^{10}/, [...RUNTIME_CRASHES, ...OTHER_SIGNS, 'MemoryError: no room']],
  ['sphinx/default.txt', /recipe:: rye/, [...RUNTIME_CRASHES, ...OTHER_SIGNS]],
  ['sphinx/autodoc.txt', /^Traceback/, OTHER_SIGNS],
  ['pyright/default.txt', / - error: /, RUNTIME_CRASHES],
  ['biome/default.txt', /━{10}/, RUNTIME_CRASHES],
]) {
  test(`a crash inside a finding of ${name} is exit 2`, async () => {
    assert.equal(await exitWith(name, below, '    and so on'), 0);
    for (const crash of crashes) assert.equal(await exitWith(name, below, `    ${crash}`), 2, crash);
  });
}

test("a doctest's traceback in a formatter's diff is no crash", async () => {
  const diff = '--- a.py\n+++ a.py\n@@ -1,2 +1,2 @@\n     Traceback (most recent call last):\n-x=1\n+x = 1\n';
  const {issues, exitCode} = await read(diff, {failOn: 'never'});
  assert.deepEqual([issues.length, exitCode], [1, 0]);
});

test("a drawing in the rest of pyrefly's message is no second frame", async () => {
  const rest = ['expected: def m(x: int)', '                   ^^^', '                   |', '        parameters'];
  const frame = [' --> a.py:1:5', '  |', '1 | def m(x: str): ...', '  |     ^'];
  const text = ['ERROR Bad override [bad-override]', ...frame, ...rest.map(line => `  ${line}`), ''].join('\n');
  assert.equal((await read(text)).issues[0].help, rest.join('\n'));
});
