import assert from 'node:assert/strict';
import {test} from 'node:test';
import {read} from '../helpers/read.js';
import {ROOT} from '../helpers/run.js';

const FILE = /^(?<file>[^:]+): (?<message>.*)/;
const PLACE = /^(?<file>.+?):\s?(?<line>\d+):(?<message>.*)/;
const ANYTHING = /^(?<message>.+)/;
const LEVEL = /^(?<severity>warning): (?<message>.*)/;

for (const [pattern, line, exit] of [
  [FILE, 'sh: crumb: command not found', 2],
  [FILE, '/bin/sh: 1: crumb: not found', 2],
  [FILE, 'panic: runtime error: index out of range', 2],
  [FILE, 'Fatal Python error: init_fs_encoding', 2],
  [PLACE, '    at sweep (/lib/crumb.js:10:3)', 2],
  [PLACE, "thread 'main' panicked at src/main.rs:2:5:", 2],
  [ANYTHING, 'Traceback (most recent call last):', 2],
  [ANYTHING, 'Killed', 2],
  [FILE, 'docs/a.md: logo.png: not found', 0],
  [FILE, 'LICENSE: year: not found', 0],
  [FILE, 'orders: has no owner', 0],
  [PLACE, 'a.c:3: may cause a Segmentation fault', 0],
  [LEVEL, 'warning: logo.png: not found', 0],
]) {
  test(`${pattern} reads ${JSON.stringify(line)}, and with that finding hidden the exit code is ${exit}`, async () => {
    for (const options of [{pattern: pattern.source}, {tools: [{name: 'crumb', pattern}]}]) {
      const shown = await read(`${line}\n`, {cwd: ROOT, ...options});
      assert.equal(shown.issues.length, 1);
      const {exitCode, notices} = await read(`${line}\n`, {cwd: ROOT, failOn: 'never', ...options});
      assert.equal(exitCode, exit, notices.join('\n'));
    }
  });
}

test("a file's name is not taken for a task's label, and a folder's is", async () => {
  const input = 'readme.md: logo.png: missing\ndocs: logo.png: missing\n';
  const {issues} = await read(input, {cwd: ROOT, tools: [{name: 'crumb', pattern: FILE}]});
  assert.deepEqual(
    issues.map(({message}) => message),
    ['logo.png: missing', 'missing'],
  );
});
