import assert from 'node:assert/strict';
import {test} from 'node:test';
import {convert} from '../helpers/read.js';

const INPUTS = {
  error: '  a.js:1:1: Bad. (r)\n',
  warning: '  a.js:1:1: Old. (r) (warning)\n',
  'two warnings': '  a.js:1:1: Old. (r) (warning)\n  a.js:2:1: Old. (r) (warning)\n',
  info: 'a.c:1:1: note: See here\n',
  JSHint: 'a.js: line 1, col 1, Missing semicolon. (W033)\n',
  "JSHint's XML": '<jslint><file name="a.js"><issue line="1" char="1" reason="x" severity="W"/></file></jslint>',
  "JSHint's checkstyle":
    '<checkstyle><file name="a.js"><error severity="warning" message="x" source="jshint.W033"/></file></checkstyle>',
  "CSSLint's XML": '<lint><file name="a.css"><issue line="1" char="1" reason="x" severity="warning"/></file></lint>',
  pylint: 'a.py:1:0: C0114: No docstring (missing-module-docstring)\n',
  ShellCheck: 'a.sh:1:1: note: Quote it. [SC2086]\n',
  'ShellCheck, on a file that is named like C': 'run.c:1:1: warning: Quote it. [SC2086]\n',
  RuboCop: 'a.rb:1:1: C: Style/X: Bad.\n',
  'file and issues': '[{"file":"a.js","issues":[{"severity":"warning","message":"Old"}]}]',
};

const CASES = [
  ['error', {}, 1],
  ['warning', {}, 0],
  ['info', {}, 0],
  ["CSSLint's XML", {}, 0],
  ...['JSHint', "JSHint's XML", "JSHint's checkstyle", 'pylint', 'ShellCheck', 'RuboCop', 'file and issues'].flatMap(
    name => [
      [name, {}, 1],
      [name, {failOn: 'error'}, 0],
    ],
  ),
  ['error', {failOn: 'never'}, 0],
  ['warning', {failOn: 'warning'}, 1],
  ['info', {failOn: 'warning'}, 0],
  ['info', {failOn: 'info'}, 1],
  ['warning', {maxWarnings: 0}, 1],
  ['warning', {maxWarnings: 1}, 0],
  ['two warnings', {maxWarnings: 1}, 1],
  ['two warnings', {maxWarnings: -1}, 0],
  ['error', {maxWarnings: 5}, 1],
  ['JSHint', {maxWarnings: 1}, 0],
  ['warning', {quiet: true}, 0],
  ['warning', {quiet: true, maxWarnings: 0}, 1],
  ['JSHint', {quiet: true}, 1],
];

for (const [name, options, expected] of CASES) {
  test(`${name} with ${JSON.stringify(options)} exits ${expected}`, async () => {
    const {exitCode, summary} = await convert(INPUTS[name], options);
    assert.deepEqual([exitCode, summary.passed], [expected, expected === 0]);
  });
}

test('a failure that the report does not show is explained', async () => {
  const {output, notices} = await convert(INPUTS.warning, {quiet: true, maxWarnings: 0});
  assert.deepEqual(
    [output, notices],
    ['', ['lintpipe: failed because there are more warnings (1) than the 0 allowed.']],
  );
});
