import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {waitFor} from '../helpers/processes.js';
import {CLI, shell, startLintpipe, tempDir} from '../helpers/run.js';

const rows = (count, marker = '') =>
  Array.from({length: count}, (_, index) => `  f${index >> 6}.js:${index + 1}:1: Bad. (r)${marker}\n`).join('');
const MANY = rows(40_000);
const onLinux = {skip: process.platform !== 'linux' && 'needs /dev/full'};

test('a slow reader gets all of the output', () => {
  assert.equal(shell('lintpipe -r unix | (sleep 1; wc -l)', {input: MANY}).stdout.trim(), '40000');
});

test('a reader that leaves early causes no stack trace, and the verdict counts what came after', () => {
  for (const [last, status] of [
    ['', 0],
    ['  z.js:1:1: Bad. (r)\n', 1],
  ]) {
    const {stdout, stderr} = shell('lintpipe -r unix | head -1; echo "${PIPESTATUS[0]}"', {
      input: rows(40_000, ' (warning)') + last,
    });
    assert.deepEqual([stdout, stderr], [`f0.js:1:1: Bad.\n${status}\n`, '']);
  }
});

test('a closed stderr does not change the verdict', () => {
  const {stdout} = shell('lintpipe -r unix 2>&1 >/dev/null | true; echo "${PIPESTATUS[0]}"', {
    input: `${'some odd line\n'.repeat(20_000)}${rows(1, ' (warning)')}`,
  });
  assert.equal(stdout, '0\n');
});

test('a full disk is exit 2, even on a run that passes', onLinux, () => {
  for (const script of ['lintpipe -r json > /dev/full', 'lintpipe -r json -o /dev/full']) {
    const {status, stderr} = shell(script);
    assert.equal(status, 2);
    assert.match(stderr, /^lintpipe: cannot write .*: no space left on device\n$/);
  }
});

test('a disk that fills in the middle of a write is exit 2, and leaves the old file alone', onLinux, t => {
  const cwd = tempDir(t, {'lint.json': 'old'});
  for (const script of ['lintpipe -r json=lint.json', 'lintpipe -r unix > redirected']) {
    const {status, stderr} = shell(`ulimit -f 1; ${script}`, {cwd, input: rows(200)});
    assert.equal(status, 2);
    assert.match(stderr, /^lintpipe: cannot write .*file too large\n$/);
  }
  assert.deepEqual(
    [fs.readdirSync(cwd), fs.readFileSync(path.join(cwd, 'lint.json'), 'utf8')],
    [['lint.json', 'redirected'], 'old'],
  );
});

test('a folder that cannot be written is exit 2 before the linter runs', t => {
  const cwd = tempDir(t, {blocked: 'a file', 'locked/keep': ''});
  fs.chmodSync(path.join(cwd, 'locked'), 0o555);
  // Permissions do not stop root.
  for (const folder of process.getuid() === 0 ? ['blocked'] : ['blocked', 'locked']) {
    const {status, stderr} = shell(`lintpipe -r json=${folder}/lint.json -- touch ran`, {cwd});
    assert.deepEqual([status, fs.existsSync(path.join(cwd, 'ran'))], [2, false]);
    assert.match(stderr, /^lintpipe: cannot write \w+\/lint\.json: .*\n$/);
  }
  fs.chmodSync(path.join(cwd, 'locked'), 0o755);
});

test('a folder as stdin is no clean run', () => {
  assert.equal(shell('lintpipe < .').status, 2);
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`${signal} in the middle of a write leaves the old file and no temporary one`, async t => {
    const cwd = tempDir(t, {'lint.xml': 'old'});
    const {child, done} = startLintpipe(['-r', 'checkstyle=lint.xml', '-r', 'json=new/lint.json'], {cwd});
    child.stdin.write(MANY);
    await waitFor(() => fs.readdirSync(cwd).length >= 3);
    child.kill(signal);
    assert.equal((await done).signal, signal);
    assert.deepEqual([fs.readdirSync(cwd), fs.readFileSync(path.join(cwd, 'lint.xml'), 'utf8')], [['lint.xml'], 'old']);
  });
}

test('a signal ends a run whose reader has stalled', async () => {
  const {child, done} = startLintpipe(['-r', 'unix']);
  child.stdin.end(MANY);
  await new Promise(resolve => child.stdout.once('data', () => resolve(child.stdout.pause())));
  child.kill('SIGTERM');
  child.on('exit', () => child.stdout.resume());
  assert.equal((await done).signal, 'SIGTERM');
});

test('a report on /dev/stderr is added to the log that stderr goes to', t => {
  const cwd = tempDir(t, {log: 'before\n'});
  shell('{ lintpipe -r unix=/dev/stderr; echo after >&2; } 2>>log', {cwd, input: rows(1)});
  assert.equal(fs.readFileSync(path.join(cwd, 'log'), 'utf8'), 'before\nf0.js:1:1: Bad.\nafter\n');
});

test('pipes that another process has made non-blocking lose nothing', () => {
  // Node makes a pipe non-blocking when it opens a stream on it, and sets it back only at its exit.
  const parent = `process.stdin; process.stdout; require('child_process').spawnSync(process.execPath, [process.argv[1], '-r', 'unix'], {stdio: [0, 1, 2]})`;
  const {stdout, stderr} = shell(`(sleep 1; cat) | node -e "$PARENT" "${CLI}" | (sleep 2; wc -l)`, {
    input: MANY,
    env: {PARENT: parent},
  });
  assert.deepEqual([stdout.trim(), stderr], ['40000', '']);
});
