import assert from 'node:assert/strict';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {setTimeout} from 'node:timers/promises';
import {format} from '../../dist/src/index.js';
import {readSarif, readXml} from '../helpers/consumers.js';
import {issue, many, report} from '../helpers/reports.js';
import {lintpipe, shell, startLintpipe, tempDir, toJsonl} from '../helpers/run.js';

const ONE = toJsonl([issue()]);
// Enough for the reports to start before the input ends.
const LARGE = toJsonl(many(21_000, index => ({file: `${index >> 6}.js`})));
const FILES = ['-r', 'checkstyle=reports/ci/lint.xml', '-r', 'sarif=lint.sarif'];

const read = (cwd, file) => fs.readFileSync(path.join(cwd, file), 'utf8');
const tree = cwd => fs.readdirSync(cwd, {recursive: true}).sort();

async function untilWriting(cwd, child) {
  while (!tree(cwd).some(name => /^[^/]*\.tmp$/.test(name))) {
    assert.equal(child.exitCode, null);
    await setTimeout(10);
  }
}

test('one run writes the console and each file, just as a run of its own would', t => {
  const cwd = tempDir(t, {'lint.sarif': 'old'});
  const {status, stdout} = lintpipe(['-r', 'stylish', ...FILES], {input: ONE, cwd});
  assert.equal(status, 1);
  assert.deepEqual(
    [stdout, read(cwd, 'reports/ci/lint.xml'), read(cwd, 'lint.sarif')],
    ['stylish', 'checkstyle', 'sarif'].map(name => report(name, [issue()]).stdout),
  );
  assert.deepEqual(tree(cwd), ['lint.sarif', 'reports', 'reports/ci', 'reports/ci/lint.xml']);
});

test('the library writes files too', async t => {
  const cwd = tempDir(t);
  assert.equal(await format([issue()], {reporter: ['unix', `jsonl=${cwd}/a=b.jsonl`]}), 'a.js:1:1: Bad.\n');
  assert.equal(read(cwd, 'a=b.jsonl'), ONE);
});

test('--output-file takes the reporter that has no file', t => {
  const cwd = tempDir(t);
  assert.equal(lintpipe(['-r', 'unix', '-o', 'out.txt', '-r', 'jsonl=-'], {input: ONE, cwd}).stdout, ONE);
  assert.equal(read(cwd, 'out.txt'), 'a.js:1:1: Bad.\n');
});

test('a clean run replaces old findings with an empty document', t => {
  const cwd = tempDir(t, {'lint.sarif': 'old', 'lint.txt': 'old'});
  assert.equal(lintpipe([...FILES, '-r', 'unix=lint.txt'], {cwd}).status, 0);
  assert.deepEqual(
    [readSarif(read(cwd, 'lint.sarif')), readXml(read(cwd, 'reports/ci/lint.xml'), 'file'), read(cwd, 'lint.txt')],
    [[], [], ''],
  );
});

test('colour is decided for each destination', t => {
  const cwd = tempDir(t);
  const colored = (args, env) =>
    [
      lintpipe(['-r', 'stylish', '-r', 'stylish=out.txt', ...args], {input: ONE, cwd, env}).stdout,
      read(cwd, 'out.txt'),
    ].map(text => text.includes('\x1B['));
  assert.deepEqual(
    [colored([], {FORCE_COLOR: '1'}), colored(['--color'])],
    [
      [true, false],
      [true, true],
    ],
  );
});

test('width is decided for each destination', t => {
  const cwd = tempDir(t, {
    'terminal.cjs': 'Object.assign(process.stdout, {isTTY: true, columns: 61});',
    'width.mjs': 'export default {create: ({width}) => ({end: () => String(width)})};',
  });
  const {stdout} = lintpipe(['-r', './width.mjs', '-r', './width.mjs=out.txt'], {
    cwd,
    env: {NODE_OPTIONS: '-r ./terminal.cjs'},
  });
  assert.deepEqual([stdout, read(cwd, 'out.txt')], ['61', 'undefined']);
});

test('a replaced file keeps its mode and the link to it, and a reader of the old one is not disturbed', t => {
  const cwd = tempDir(t, {'real.jsonl': 'old'});
  fs.chmodSync(path.join(cwd, 'real.jsonl'), 0o640);
  fs.symlinkSync('real.jsonl', path.join(cwd, 'link'));
  const old = fs.openSync(path.join(cwd, 'real.jsonl'));
  t.after(() => fs.closeSync(old));
  lintpipe(['-r', 'jsonl=link'], {input: ONE, cwd});
  assert.deepEqual(
    [read(cwd, 'real.jsonl'), fs.readFileSync(old, 'utf8'), fs.statSync(path.join(cwd, 'link')).mode & 0o777],
    [ONE, 'old', 0o640],
  );
});

for (const [cause, args, input] of [
  ['input that breaks off', [], `${LARGE}{"file":`],
  ['a linter that crashes', ['--', process.execPath, '-e', 'throw new Error("crash")'], ''],
  ['a reporter that throws at the very end', ['-r', './late.mjs'], LARGE],
  ['a reporter that throws from a timer', ['-r', './timer.mjs'], LARGE],
  ['a reporter that never finishes', ['-r', './never.mjs'], LARGE],
  ['a reporter that exits the process', ['-r', './exit.mjs'], LARGE],
]) {
  test(`${cause} is exit 2, and leaves the old file and nothing new`, t => {
    const hooks = end => `export default {create: () => ({end: ${end}})};`;
    const cwd = tempDir(t, {
      'lint.sarif': 'old',
      'late.mjs': hooks('() => { throw new Error("late"); }'),
      'timer.mjs': hooks('() => new Promise(() => setTimeout(() => { throw new Error("timer"); }))'),
      'never.mjs': hooks('() => new Promise(() => {})'),
      'exit.mjs': hooks('() => process.exit(0)'),
    });
    const before = tree(cwd);
    const {status, stderr} = lintpipe([...FILES, ...args], {input, cwd});
    assert.deepEqual([status, tree(cwd), read(cwd, 'lint.sarif')], [2, before, 'old']);
    assert.match(stderr, /^lintpipe: /m);
  });
}

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`${signal} in the middle of writing leaves the old file and nothing new`, async t => {
    const cwd = tempDir(t, {'lint.sarif': 'old'});
    const {child, done} = startLintpipe(FILES, {cwd});
    child.stdin.write(LARGE);
    await untilWriting(cwd, child);
    assert.equal(read(cwd, 'lint.sarif'), 'old');
    child.kill(signal);
    assert.deepEqual([(await done).signal, tree(cwd), read(cwd, 'lint.sarif')], [signal, ['lint.sarif'], 'old']);
  });
}

test('a file that cannot be written in full is exit 2, and leaves the old one', t => {
  const cwd = tempDir(t, {'lint.sarif': 'old'});
  const {status, stderr} = shell('ulimit -f 8; lintpipe -r sarif=lint.sarif', {input: LARGE, cwd});
  assert.deepEqual([status, tree(cwd), read(cwd, 'lint.sarif')], [2, ['lint.sarif'], 'old']);
  assert.match(stderr, /^lintpipe: cannot write lint\.sarif: .*\n$/);
});

test('on exit 2 no document on stdout is complete', () => {
  for (const name of ['sarif', 'gitlab', 'sonar', 'rdjson', 'junit']) {
    const {status, stdout} = lintpipe(['-r', name], {input: `${LARGE}{"file":`});
    assert.equal(status, 2);
    assert.ok(stdout.length > 1000, `${name} streams`);
    assert.throws(() => (name === 'junit' ? readXml(stdout) : JSON.parse(stdout)), name);
  }
});

test('a closed stdout does not stop the files or change the verdict', t => {
  const cwd = tempDir(t);
  const {stdout, stderr} = shell('lintpipe -r unix -r jsonl=all.jsonl | head -1; echo "${PIPESTATUS[0]}"', {
    input: LARGE,
    cwd,
  });
  assert.deepEqual([stdout, stderr, read(cwd, 'all.jsonl') === LARGE], ['0.js:1:1: Bad.\n1\n', '', true]);
});

test('a slow stdout holds back the input and the files', async t => {
  const cwd = tempDir(t, {
    'count.mjs': 'export default {create: () => ({file: ({issues}) => ".".repeat(issues.length)})};',
  });
  const {child, done} = startLintpipe(['-r', 'jsonl', '-r', './count.mjs=count.txt'], {cwd});
  t.after(() => child.kill());
  child.stdin.end(LARGE.repeat(4));
  await once(child.stdout, 'data');
  child.stdout.pause();
  await setTimeout(500);
  assert.deepEqual([child.stdin.writableFinished, fs.existsSync(path.join(cwd, 'count.txt'))], [false, false]);
  child.stdout.resume();
  assert.deepEqual([(await done).stdout.length, read(cwd, 'count.txt').length], [LARGE.length * 4, 84_000]);
});
