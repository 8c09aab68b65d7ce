// Test runners beside linters. recordings.test.js checks each recording alone; here they are cut, mixed and filtered.
import assert from 'node:assert/strict';
import path from 'node:path';
import {test} from 'node:test';
import {refusalOf} from '../helpers/judge.js';
import {project} from '../helpers/project.js';
import {brief, read} from '../helpers/read.js';
import {recording, TOOL_RUNS} from '../helpers/recordings.js';

const RUNNERS = ['pytest', 'go-test', 'cargo-test', 'ctest', 'surefire', 'jest', 'vitest'];
const RUNS = TOOL_RUNS.filter(({tool}) => RUNNERS.includes(tool));
const row = name => `${name}.py:1:1: F401 'os' imported but unused\n`;
const WAIVERS = {failOn: 'never', lenient: true, assumeComplete: true};
const behind = (label, text) => text.replaceAll(/^(?=.*\n)/gm, label);

for (const {name, text} of RUNS.filter(({exit, issues}) => exit === 0 && issues.length === 0)) {
  test(`the findings before and after ${name} count, and no others`, async () => {
    const log = `${row('before')}${text}\n${row('after')}`;
    for (const label of ['', '2026-01-05T10:00:00.1234567Z ', '[check] ']) {
      const {issues, failure} = await read(behind(label, log), {failOn: 'never'});
      assert.deepEqual(
        [issues.map(({file}) => path.basename(file)), failure?.message],
        [['before.py', 'after.py'], undefined],
      );
    }
  });
}

for (const {name, text} of RUNS.filter(({file}) => file.startsWith('failed'))) {
  test(`nothing hides the failing test of ${name}`, async () => {
    for (const log of [text, `${row('a')}${text}`, `${text}\n${row('a')}`, text + recording('pytest/default.txt')]) {
      const {exitCode, failure} = await read(log, WAIVERS);
      assert.equal(exitCode, 2);
      assert.match(failure.message, /the tests did not pass/);
    }
  });
}

// A recording, its first line that is the runner's, and its verdict.
for (const [name, first, verdict] of [
  ['pytest/live.txt', /session starts/, /\d passed/],
  ['pytest/quiet-logs.txt', /100%/, /\d passed/],
  ['go-test/verbose.txt', /=== RUN/, /^PASS$/],
  ['go-test/events.txt', /"run"/, /"pass","Package":"[^"]+","Elapsed"/],
  ['cargo-test/shown.txt', /^running/, /^test result/],
  ['ctest/ninja.txt', /^Test project/, /tests passed/],
  ['surefire/default.txt', /T E S T S/, /Skipped: 1$/],
  ['jest/default.txt', /^PASS/, /^Tests:/],
  ['vitest/default.txt', /RUN/, /Duration/],
]) {
  test(`${name} does not pass if it is cut off at any line`, async () => {
    const lines = recording(name).split('\n');
    const [from, to] = [first, verdict].map(pattern => lines.findIndex(line => pattern.test(line)));
    assert.ok(from >= 0 && to > from);
    for (let end = from + 1; end <= to; end++) {
      const cut = `${lines.slice(0, end).join('\n')}\n`;
      assert.equal((await read(cut, WAIVERS)).exitCode, 2, cut);
    }
    // A later run's verdict is not that of the one that was cut off.
    const isNested = !name.startsWith('go-test') && !name.startsWith('jest');
    const twice = `${lines.slice(0, from + 2).join('\n')}\n${row('a')}${recording(name)}`;
    if (isNested) assert.notEqual((await read(twice)).exitCode, 0);
  });
}

test('a task that prints amid the tests of another is still read', async () => {
  const lines = behind('web:test: ', recording('pytest/live.txt')).split('\n');
  const {issues, exitCode} = await read(lines.toSpliced(8, 0, `web:lint: ${row('a').trim()}`).join('\n'));
  assert.deepEqual([issues.map(brief), exitCode], [["a.py:1:1 | error | 'os' imported but unused | F401"], 1]);
});

test('a target of make -j that fails amid the tests is refused', async () => {
  const lines = recording('pytest/default.txt').split('\n');
  const log = lines.toSpliced(4, 0, `${row('new')}make: *** [Makefile:2: lint] Error 1`).join('\n');
  assert.match((await read(row('old') + log, WAIVERS)).failure.message, /failed amid the tests' output/);
});

test('a linter in the background may have printed any line of the tests that looks like a finding', async t => {
  const cwd = project(t, {'package.json': '{"scripts": {"check": "flake8 & pytest; wait"}}'}).root;
  const clean = recording('pytest/default.txt');
  const mixed = clean.split('\n').toSpliced(4, 0, row('new').trim()).join('\n');
  const refusal = (log, script) => refusalOf(cwd, log, {...WAIVERS, command: ['sh', '-c', script], code: 0});
  const MIXED = /at the same time as the tests.*new\.py:1:1/;
  assert.match(await refusal(mixed, 'flake8 & pytest; wait'), MIXED);
  assert.match(await refusal(mixed, 'python -m pytest & flake8; wait'), MIXED);
  assert.match(await refusalOf(cwd, `> check\n> flake8 & pytest; wait\n${mixed}`, WAIVERS), MIXED);
  assert.match(
    await refusal(mixed.replace(row('new').trim(), 'a.go'), 'gofmt -l . & pytest; wait'),
    /finding: "a\.go"/,
  );
  assert.equal(await refusal(clean, 'flake8 & pytest; wait'), undefined);
  assert.equal(await refusal(mixed, 'flake8 & mypy & wait; pytest'), undefined);
  assert.equal(await refusal(mixed, 'python server.py & flake8 && pytest'), undefined);
});

test("under mvn -T, a module's warning amid the tests of another is read", async () => {
  const log = recording('surefire/default.txt').replace(
    /^java\.lang[^]*out of paper$/m,
    '[WARNING] /repo/Till.java:[3,1] unchecked cast',
  );
  const {issues, exitCode} = await read(
    `[INFO] Using the MultiThreadedBuilder implementation with a thread count of 2\n${log}`,
  );
  assert.deepEqual([issues.map(({line}) => line), exitCode], [[3], 0]);
});

test('a verdict that a test prints is not that of its runner', async () => {
  const inner = recording('pytest/failed.txt');
  assert.equal((await read(recording('pytest/live.txt').replace('receipt.txt', `${inner}receipt.txt`))).exitCode, 0);
  const go = recording('go-test/verbose.txt').replace('receipt.go', 'PASS\nFAIL\nreceipt.go');
  assert.equal((await read(go)).exitCode, 0);
});

const LOGGED = 'Traceback (most recent call last):\nValueError: no ink\n';
const PASSED = recording('pytest/quiet.txt');
const NO_SUMMARY = PASSED.replace(/^\d+ passed.*\n/m, '');
const CARGO_LOG = '     Running unittests src/lib.rs (target/debug/deps/shop-1)\nsrc/a.rs:1:1: error: out of paper\n';

// The script, its stdout and stderr, and the refusal. Each exits 0.
for (const [script, stdout, stderr, refusal] of [
  ['flake8 . && pytest -s', PASSED, LOGGED],
  ['flake8 . && pytest -qq', NO_SUMMARY, ''],
  ['flake8 .; pytest -s', PASSED, LOGGED, /shows a crash/],
  ['./check && pytest -s', PASSED, LOGGED, /shows a crash/],
  ['flake8 . && pytest -s', LOGGED + PASSED, '', /shows a crash/],
  ['flake8 . && pytest -s', '', LOGGED, /shows a crash/],
  ['pytest -qq || true', NO_SUMMARY, '', /ends without their result/],
]) {
  test(`sh -c "${script}" with ${stderr ? 'a traceback on stderr' : 'no stderr'} is ${refusal ?? 'a pass'}`, async t => {
    const command = ['sh', '-c', script];
    assert.match((await refusalOf(project(t, {}).root, stdout, {command, code: 0, stderr})) ?? '', refusal ?? /^$/);
  });
}

test("a test runner's own stderr holds no findings, but what cargo compiles first does", async t => {
  const cwd = project(t, {}).root;
  const judge = (command, stderr) => refusalOf(cwd, '', {command, code: 0, stderr, failOn: 'error'});
  assert.equal(await judge(['python', '-m', 'pytest', '-s'], `{"cut": \n${LOGGED}`), undefined);
  assert.equal(await judge(['cargo', 'test'], CARGO_LOG + LOGGED), undefined);
  assert.match(await judge(['cargo', 'test'], LOGGED + CARGO_LOG), /shows a crash/);
});

test('a log of echoed commands is clean, and other text is not', async t => {
  const Makefile = 'lint:\n\t@echo "Checking the shop"\n\t./tools/spell words\n\tflake8 --select E501 src/a.py\n';
  const cwd = project(t, {Makefile, 'shop/a.py': ''}).root;
  for (const log of [
    'Checking the shop\n./tools/spell words\nflake8 --select E501 src/a.py',
    'go vet ./...\ncargo clippy\nuv run pylint shop',
  ]) {
    assert.equal(await refusalOf(cwd, `${log}\n`), undefined, log);
  }
  for (const text of [
    'hello there',
    'eslint has gone away',
    'flake8 a.py:3:1',
    'gcc: fatal error: no input files',
    'rm everything now',
  ]) {
    assert.notEqual(await refusalOf(cwd, `${recording('make/clean.txt')}${text}\n`), undefined, text);
  }
});

test('the tests of a later package do not finish those of one that has died', async () => {
  const log = `PASS ./a.test.js\nnpm error code 137\n${recording('jest/default.txt')}`;
  assert.match((await read(log, WAIVERS)).failure.message, /failed amid the tests' output/);
});
