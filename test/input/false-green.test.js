import assert from 'node:assert/strict';
import {test} from 'node:test';
import {convert, fixture, FIXTURES, read} from '../helpers/read.js';

const WARNING = '  a.js:1:2: Old. (no-var) (warning)\n';

const CLEAN = [
  '',
  ' \n\n',
  '[]',
  '[\n]\n',
  '\n> shop@1.0.0 lint\n> standard\n\n',
  'yarn run v1.22.22\n$ standard\nDone in 0.52s.\n',
  '(node:9) ExperimentalWarning: old\n    at load (node:internal/x:1:2)\n(Use `node --trace-warnings ...` to show where the warning was created)\n',
  'All checks passed!\n',
  'Success: no issues found in 1 source file\n',
  '✔ No problems\n',
  '0 issues.\n',
  '✔ No ESLint warnings or errors\n',
  'Found 0 warnings and 0 errors.\nFinished in 9ms on 4 files with 96 rules using 2 threads.\n',
  '\n------------------------------------\nYour code has been rated at 10.00/10\n',
  'Inspecting 2 files\n..\n\n2 files inspected, no offenses detected\n',
  'markdownlint-cli2 v0.18.1 (markdownlint v0.38.0)\nFinding: *.md\nLinting: 2 file(s)\nSummary: 0 error(s)\n',
  '• Packages in scope: web\n• Running lint in 1 packages\nweb:lint: cache miss, executing 9f\nweb:lint: \nweb:lint: > eslint .\n\n Tasks:    1 successful, 1 total\n  Time:    1.2s\n',
  '[0] npm run lint exited with code 0\n',
];

for (const input of CLEAN) {
  test(`a clean run: ${JSON.stringify(input.slice(0, 50))}`, async () => {
    const {exitCode, output} = await convert(input);
    assert.deepEqual({exitCode, output}, {exitCode: 0, output: ''});
  });
}

const CRASHES = [
  'TypeError: rules is not iterable\n    at load (/m/config.js:8:3)',
  'web:lint: RangeError: too deep',
  'Oops! Something went wrong! :(',
  'standard: Unexpected linter output:',
  'Traceback (most recent call last):\n  File "x.py", line 1, in <module>',
  'sh: 1: eslint: not found',
  "'eslint' is not recognized as an internal or external command,",
  'FATAL ERROR: Reached heap limit Allocation failed - JavaScript heap out of memory',
  'panic: runtime error: index out of range',
  "thread 'main' panicked at src/main.rs:2:5:\nno config",
  'Segmentation fault (core dumped)',
  'Killed',
  'Invalid Option: Unexpected option value "x" for rule "color-named"',
  '[error] No files matching the pattern',
  '✖ 3 problems (3 errors, 0 warnings)',
  '{"error":"out of memory"}',
];

for (const crash of CRASHES) {
  test(`no pass with ${JSON.stringify(crash.slice(0, 50))}`, async () => {
    const others = [
      '',
      '[]\n',
      'All checks passed!\n',
      WARNING,
      'a.js(1,2): warning r : Old.\n',
      'a.js\n  1:2  warning  No rule\n',
    ];
    for (const input of others.flatMap(other => [`${other}${crash}\n`, `${crash}\n${other}`])) {
      const {exitCode, failure, output} = await convert(input, {failOn: 'never'});
      assert.equal(exitCode, 2, input);
      assert.doesNotMatch(failure.message, /\n/);
      assert.doesNotMatch(output, /problem/);
    }
  });
}

test('word of a failure with no issue is exit 2, and is shown', async () => {
  for (const line of [
    'npm error Missing script: "lint"',
    'error Command failed with exit code 1.',
    'standard: Use JavaScript Standard Style (https://standardjs.com)',
    '4 problems',
  ]) {
    const {exitCode, notices} = await read(`${line}\n`);
    assert.deepEqual([exitCode, notices[0]], [2, line]);
  }
});

test('unknown lines go to stderr unchanged, and decide nothing beside issues', async () => {
  const line = '\x1B[33m  Loading   plugins…\x1B[39m ';
  const {exitCode, notices} = await read(`${line}\n${WARNING}`);
  assert.deepEqual({exitCode, notices}, {exitCode: 0, notices: [line]});
});

test('unknown lines alone are exit 2, with the first of them and the ways out', async () => {
  const {exitCode, failure} = await read('> lint\nfirst odd line\nsecond odd line\n');
  assert.equal(exitCode, 2);
  assert.match(failure.message, /"first odd line".*--from.*--pattern.*--lenient/);
});

test('--lenient lets text pass, but no cut document', async () => {
  assert.equal((await read('Error: harmless\n', {lenient: true})).exitCode, 0);
  assert.equal((await read('[{"filePath":', {lenient: true})).exitCode, 2);
});

test('a crash beside errors still fails, and is shown', async () => {
  const {exitCode, notices} = await read('  a.js:1:2: Bad. (r)\nTypeError: x\n');
  assert.deepEqual([exitCode, notices[0]], [1, 'TypeError: x']);
  assert.match(notices[1], /^lintpipe: this report may be incomplete: .*"TypeError: x"/);
});

test('on exit 2, a terminal report shows the issues so far and a document stays unwritten', async () => {
  const input = `${WARNING}[{"filePath":"b.js","messages":[{"message":"Bad"}]},{"filePath":`;
  assert.equal((await convert(input)).output, '\na.js\n  1:2  warning  Old  no-var\n\nb.js\n  0:0  error  Bad\n');
  for (const reporter of ['json', 'checkstyle', 'jslint-xml'])
    assert.equal((await convert(input, {reporter})).output, '');
});

test('a document that is cut anywhere never passes', async () => {
  for (const name of FIXTURES.filter(file => !file.endsWith('.txt'))) {
    const bytes = Buffer.from(fixture(name).trim());
    const ends = Array.from({length: bytes.length - 1}, (_, index) => index + 1).filter(
      end => end < 60 || end > bytes.length - 30 || end % 101 === 0,
    );
    for (const end of ends)
      assert.equal((await read(bytes.subarray(0, end), {failOn: 'never'})).exitCode, 2, `${name} cut at ${end}`);
  }
});
