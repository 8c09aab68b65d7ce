// The conditions of docs/passing.md.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {read} from '../helpers/read.js';
import {lintpipe, ROOT, tempDir} from '../helpers/run.js';

const WARNING = '  a.js:1:2: Old. (no-var) (warning)\n';
const TSC = 'a.ts(1,1): error TS2304: No x.\n';
const STYLISH = '/r/a.js\n  1:1  warning  Old  no-var\n\n✖ 1 problem (0 errors, 1 warning)\n\n';

const SUSPECTS = [
  'src/a.js 12 Missing semicolon',
  'src/a.js,12,4,unused variable',
  'a.py|12 col 3| unused',
  'ERROR in ./src/a.js 3:4',
  'WARN main.tf@12 Unused variable',
  'a.go line 12: bad',
  'Line 12 of a.go: bad',
  '[a.c:12]: (style) unused',
  'a.pl: Bad thing at line 3, column 1.  (Severity: 5)',
  'M B Eq: A defines equals  At A.java:[line 12]',
  'lib/a.js\n  line 3  col 4  Missing',
  'a.md\n  12:3  Some message',
  'File: a.py\nLine: 12\nProblem: x',
  '│ a.js │ 12 │ error │ bad │',
  'SEVERE | src/cart.js | 12 | Price can be negative',
  'a.lua(3,4) unused',
  'high  src/a.js  hardcoded secret',
  'a.tf#L12 bad name',
  'E: 12, 0: bad name',
  '"src/a.js",12,"bad"',
  'a.py E501 line too long',
  'Tests: 2 failed, 3 passed',
  '  3 failing',
  'not ok 3 - x',
  'FAIL src/a.test.js',
  '> Task :a:compile FAILED',
  'Lint failed.',
  'Command exited with code 3',
  'Linting did not pass',
  'invalid option: --fast',
  'Found 3 unused exports',
  'Errors: 3',
  'compiled with 2 errors in 30 ms',
  '2 files inspected, 1 lint detected',
  'Check complete, 3 warnings have been found!',
  'npm error Lifecycle script `lint` failed with error:',
];

for (const text of SUSPECTS) {
  test(`1: nothing vouches for ${JSON.stringify(text)}`, async () => {
    for (const other of ['[]\n', 'All checks passed!\n', WARNING, 'a.cpp(3): warning C4101: unused\n']) {
      for (const input of [`${other}${text}\n`, `${text}\n${other}`])
        assert.notEqual((await read(input)).exitCode, 0, input);
    }
  });
}

const CHATTER = [
  '[INFO] Building jar: /x/y.jar',
  'Tests run: 12, Failures: 0, Errors: 0, Skipped: 0',
  'Passed: 12, Failed: 0',
  'Warning: React version not specified in eslint-plugin-react settings. See https://example.com/a.html:80 .',
  'For more on this error, see docs/errors.md',
  'Found 12 files to lint',
  '[12:30] Wrote dist/a.js',
  'Processing src/a.js (3/12)',
  '[3/12] Building CXX object src/error.cpp.o',
  'Finished without errors',
  'Running with --max-warnings 0 on src/a.js',
  'To avoid failures, run npm ci',
  '-- Performing Test HAVE_X - Failed',
  'Fixed 3 problems in src/a.js',
  'Error reporting is enabled',
  'Listening on 0.0.0.0:8080, root ./public/index.html',
  'Elapsed 00:12, wrote out/a.json',
  'src/a.js 12 KB',
  '  ✓ throws an error when config.json failed to load',
  ' index.js |   85.71 |   50 |  100 | 85.71 | 12-14',
  '> eslint --rule "semi: error" src/a.js',
  '/lib/site.py:12: DeprecationWarning: old',
];

for (const text of CHATTER) {
  test(`1: ${JSON.stringify(text)} is chatter`, async () => {
    const {exitCode, issues} = await read(`${WARNING}${text}\n`);
    assert.deepEqual([exitCode, issues.length], [0, 1]);
  });
}

for (const name of fs.readdirSync(path.join(ROOT, 'fixtures/chatter'))) {
  test(`1: the passing run ${name} passes`, async () => {
    const {exitCode, failure} = await read(
      `${fs.readFileSync(path.join(ROOT, 'fixtures/chatter', name), 'utf8')}\n${WARNING}`,
    );
    assert.equal(exitCode, 0, failure?.message);
  });
}

test('1: a suspect is never part of a message, but an indented quote of one is', async () => {
  const {issues, exitCode} = await read('a.cpp(3): warning C4101: unused\nSEVERE a.cpp@4 lost\n');
  assert.deepEqual([issues[0].message, exitCode], ['unused', 2]);
  const detail = "  Type '{ error: a.b; }' failed to match 'import(\"/r/a.ts\")'.";
  const quoted = await read(`${TSC}${detail}\n`, {failOn: 'never'});
  assert.deepEqual([quoted.issues[0].message, quoted.exitCode], [`No x.\n${detail}`, 0]);
});

test('1: the message quotes the line and names the ways out, and --stats counts it', async () => {
  const {failure, notices} = await read(`> lint\n${WARNING}${WARNING}Loading\na.go line 12: bad\n`, {stats: true});
  assert.match(failure.message, /"a\.go line 12: bad".*--from.*--pattern.*--lenient/);
  assert.ok(notices.includes('LINES read 2 as issues, 2 as chatter, 1 as suspects'), notices.join('\n'));
});

const NEVER = {failOn: 'never'};
const sarif = run => JSON.stringify({version: '2.1.0', runs: [{tool: {driver: {name: 't'}}, ...run}]});

const PIPES = [
  ['1: --lenient waives it', `${WARNING}a.go line 12: bad\n`, {lenient: true}, 0],
  ["1: errors explain a runner's failure", `${TSC}npm error code 2\n`, NEVER, 0],
  ['2: the counts agree', `${TSC}\nFound 1 error in a.ts:1\n`, NEVER, 0],
  ['2: more errors than were read', `${TSC}\nFound 3 errors in 2 files.\n`, NEVER, 2],
  ['2: two summaries add up', `${TSC}Found 1 error.\nFound 1 error.\n`, NEVER, 2],
  ["2: another tool's errors do not make up for them", 'a.py:1:1: F401 x\nFound 1 error in a.ts:1\n', NEVER, 2],
  ['2: the summary may come first', 'Summary: 1 error(s)\na.md:1 MD041/first-line-h1 Bad\n', NEVER, 0],
  ['2: warnings that are not shown', 'Found 2 warnings and 0 errors.\n', {}, 0],
  ['2: the same, where warnings can fail', 'Found 2 warnings and 0 errors.\n', {maxWarnings: 1}, 2],
  ['2: an unknown tool that counts its own rows', 'a.zig:1:2: bad\nTotal: 1 error in a.zig and others\n', NEVER, 2],
  ["2: an unknown tool's total", 'a.zig:1:2: bad\nAnalysis ended, 1 issue left\n', NEVER, 0],
  ['2: --lenient waives it', `${TSC}Found 3 errors.\n`, {...NEVER, lenient: true}, 0],
  ['3: a runner tells of a signal', `${TSC}npm error code 137\n`, {...NEVER, lenient: true}, 2],
  [
    "3: make tells of the linter's status, then of its own",
    `${WARNING}  a.js:1:2: Bad. (r)\nmake[1]: *** [lint] Error 1\nmake: *** [all] Error 2\n`,
    {...NEVER, assumeComplete: true},
    0,
  ],
  ["3: make tells of ESLint's crash", '  a.js:1:2: Bad. (r)\nmake: *** [lint] Error 2\n', NEVER, 2],
  ["3: the linter's limit for warnings", `${STYLISH}ESLint found too many warnings (maximum: 0).\n`, {}, 1],
  [
    "3: the user's own limit covers it",
    `${STYLISH}ESLint found too many warnings (maximum: 0).\nnpm error code 1\n`,
    {maxWarnings: 5},
    0,
  ],
  ['4: --lenient does not waive an exception', `${WARNING}Traceback (most recent call last):\n`, {lenient: true}, 2],
  ['4: --fail-on does not hide a bad option', 'tsconfig.json(3,25): error TS5107: Old.\n', NEVER, 2],
  ['4: nor does a rule level', 'tsconfig.json(3,25): error TS5107: Old.\n', {rule: 'TS5107=off'}, 1],
  ['4: nor an ignore', 'tsconfig.json(3,25): error TS5107: Old.\n', {exclude: '*.json'}, 1],
  ['4: an ignore may drop a file that was skipped', 'a.py:0:1: E902 No such file\n', {exclude: 'a.py'}, 0],
  ['4: SARIF with no results', sarif({}), {}, 2],
  [
    '4: SARIF that ran out of memory',
    sarif({results: [], invocations: [{toolExecutionNotifications: [{level: 'error', message: {text: 'No memory'}}]}]}),
    NEVER,
    2,
  ],
  ['4: a document was promised', '> lint\n', {from: 'checkstyle', lenient: true}, 2],
  ['4: JSON Lines may be empty', '', {from: 'rdjsonl'}, 0],
];

for (const [name, input, options, expected] of PIPES) {
  test(name, async () => {
    const {exitCode, failure} = await read(input, options);
    assert.equal(exitCode, expected, failure?.message);
  });
}

const STATUSES = [
  [TSC, 2, 0],
  [TSC, 3, 2],
  [WARNING, 1, 0],
  [WARNING, 2, 2],
  ['a.zig:1:2: bad\n', 125, 0],
  ['a.zig:1:2: bad\n', 126, 2],
  [TSC, 137, 2],
];

for (const [input, status, expected] of STATUSES) {
  test(`3: a policy ${expected === 0 ? 'clears' : 'cannot clear'} ${status} beside ${input.trim()}`, () => {
    assert.equal(lintpipe(['--fail-on', 'never', '--', 'sh', '-c', `cat; exit ${status}`], {input}).status, expected);
  });
}

test('4: an empty file is refused by its name alone, and no baseline is written', t => {
  const cwd = tempDir(t, {'eslint.json': '', 'a.SARIF': '\n', 'standard.txt': ''});
  assert.deepEqual(
    ['eslint.json', 'a.SARIF', 'standard.txt'].map(file => lintpipe([file], {cwd}).status),
    [2, 2, 0],
  );
  const update = lintpipe(['--baseline', 'b.json', '--update-baseline'], {
    cwd,
    input: `${TSC}error TS5023: Unknown option.\n`,
  });
  assert.deepEqual([update.status, fs.existsSync(path.join(cwd, 'b.json'))], [2, false]);
});

test('SARIF levels come from overrides, also after the results, and from the rule above an id', async () => {
  const tool = {
    driver: {name: 't', rules: [{id: 'R1'}]},
    extensions: [{guid: 'g', rules: [{id: 'R2', defaultConfiguration: {level: 'error'}}]}],
  };
  const results = [{ruleId: 'R1'}, {ruleId: 'R2/sub'}, {rule: {index: 0, toolComponent: {guid: 'g'}}}].map(result => ({
    ...result,
    message: {text: 'Bad'},
  }));
  const invocations = [{ruleConfigurationOverrides: [{descriptor: {index: 0}, configuration: {level: 'error'}}]}];
  assert.deepEqual(
    (await read(sarif({tool, results, invocations}))).issues.map(issue => issue.severity),
    ['error', 'error', 'error'],
  );
});

test('a run-wide key beside "files" is refused', t => {
  const {status, stderr} = lintpipe([], {
    cwd: tempDir(t, {'.lintpiperc': '{"files": "test/**", "failOn": "never"}'}),
    input: TSC,
  });
  assert.equal(status, 2);
  assert.match(stderr, /"failOn" holds for the whole run/);
});

for (const failure of [
  'Errors:\n1. main is gone',
  '× Some errors were emitted while running checks.',
  'error: Type checking failed.',
  'Error occurred when checking code style in 2 files.',
  'Build FAILED.',
  'collect2: error: ld returned 1 exit status',
  '-- Configuring incomplete, errors occurred!',
]) {
  test(`another linter's hidden issue does not explain ${JSON.stringify(failure)}`, async () => {
    const {exitCode, failure: refusal} = await read(`a.js:1:1: Bad. [Error/semi]\n${failure}\n`, {failOn: 'never'});
    assert.equal(exitCode, 2);
    assert.ok(refusal.message.includes(failure.split('\n')[0]), refusal.message);
  });
}
