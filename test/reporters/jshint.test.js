import assert from 'node:assert/strict';
import path from 'node:path';
import {test} from 'node:test';
import {fromJsonl, lintpipe, ROOT, run, shell, tempDir} from '../helpers/run.js';

const PASS_ON = path.join(ROOT, 'jshint-reporter.cjs');
const FILES = {
  '.jshintrc': '{"undef": true, "unused": true, "eqeqeq": true}',
  'many/r&d notes.js': 'function add(a, b) {\n\tvar spare = "é😀"\n  return a == missing;\n}\nmissing(other)\n',
  'many/broken.js': 'var {\n',
  'many/clean.js': 'Math.abs(1);\n',
  'many/option.js': '/* jshint nonsense: true */\nvar unusedToo;\n',
  'one/a.js': 'Math.abs(1)\n',
  'clean/a.js': 'Math.abs(1);\n',
  'data-only/.jshintrc': '{}',
  'data-only/a.js': 'function f(x) { var spare; return y; }\n',
};
const jshint = (cwd, ...args) =>
  run(process.execPath, [path.join(ROOT, 'node_modules/jshint/bin/jshint'), ...args], {cwd}).stdout;

for (const folder of ['many', 'one', 'clean', 'data-only']) {
  for (const flags of [[], ['--verbose'], ['--show-non-errors']]) {
    test(`jshint ${[...flags, folder].join(' ')}: the same bytes, from its text and from the reporter file`, t => {
      const cwd = tempDir(t, FILES);
      const expected = jshint(cwd, ...flags, folder);
      for (const input of [expected, jshint(cwd, '--reporter', PASS_ON, folder)]) {
        const {stdout, stderr, status} = lintpipe(['-r', 'jshint', ...flags], {input, cwd});
        assert.deepEqual({stdout, status}, {stdout: expected, status: ['many', 'one'].includes(folder) ? 1 : 0});
        assert.match(stderr, folder === 'many' ? /^lintpipe: this report may be incomplete: .*Bad option.*\n$/ : /^$/);
      }
    });
  }
}

test('non-error gives back the text of jshint --show-non-errors', t => {
  const input = jshint(tempDir(t, FILES), '--show-non-errors', 'many');
  assert.match(input, /Implied globals:[^]*Unused Variables:/);
  assert.equal(lintpipe(['-r', 'non_error'], {input}).stdout, input);
});

test('non-error adds the functions and globals that the reporter file passes on', t => {
  const input = jshint(tempDir(t, FILES), '--reporter', PASS_ON, 'data-only');
  assert.equal(
    lintpipe(['-r', 'non-error'], {input}).stdout.trim(),
    [
      'data-only/a.js :',
      '\tFunctions:\n\t\tf(x): lines 1-1',
      '\tGlobals:\n\t\tf',
      '\tImplied globals:\n\t\ty: 1',
      '\tUnused Variables:\n\t\tspare(1), f(1),',
    ].join('\n'),
  );
});

test('analysis data of any shape stays text', () => {
  const input = JSON.stringify({
    jshintData: {
      file: '::a::.js',
      functions: [null, {name: {}}],
      globals: 'no list',
      implieds: [{name: '::error::\x1B[2J', line: 3}],
      unused: 7,
    },
  });
  const {stdout, status} = lintpipe(['-r', 'non-error'], {input, env: {GITHUB_ACTIONS: 'true'}});
  assert.equal(status, 0);
  assert.match(stdout, /\\x1b\[2J: 3/);
  assert.doesNotMatch(stdout, /\x1B|^\s*::/m);
});

test('the reporter file passes on the code and the evidence', t => {
  const input = jshint(tempDir(t, FILES), '--reporter', PASS_ON, 'one');
  assert.deepEqual(fromJsonl(lintpipe(['-r', 'jsonl'], {input}).stdout), [
    {
      file: 'one/a.js',
      line: 1,
      column: 12,
      severity: 'warning',
      message: 'Missing semicolon.',
      rule: 'W033',
      tool: 'jshint',
      evidence: 'Math.abs(1)',
    },
  ]);
});

test('the reporter file loses nothing in a full pipe, though JSHint exits at once', t => {
  const cwd = tempDir(t, {
    '.jshintrc': '{"maxerr": 10000}',
    'a.js': 'f()\n'.repeat(5000),
    'touch.cjs': 'process.stdout',
  });
  // Touching process.stdout makes the pipe non-blocking.
  const {stdout} = shell(
    `NODE_OPTIONS='-r ./touch.cjs' jshint --reporter "${PASS_ON}" a.js | { sleep 1; lintpipe -r unix; }`,
    {cwd},
  );
  assert.equal(stdout.split('\n').length - 1, 5000);
});

test('the reporter file takes cycles, and keeps a value that only comes twice', () => {
  const {stdout} = run(
    process.execPath,
    [
      '-e',
      `
    const shared = {name: 'f'};
    const data = {file: 'a.js', functions: [shared, shared]};
    data.options = {data};
    const error = {code: 'W033', reason: 'Bad.'};
    error.a = {error};
    data.errors = [error];
    require('lintpipe/jshint-reporter').reporter([{file: 'a.js', error}], [data]);
  `,
    ],
    {cwd: ROOT},
  );
  assert.deepEqual(JSON.parse(stdout), [
    {file: 'a.js', error: {code: 'W033', reason: 'Bad.'}},
    {jshintData: {file: 'a.js', functions: [{name: 'f'}, {name: 'f'}], options: {}}},
  ]);
});
