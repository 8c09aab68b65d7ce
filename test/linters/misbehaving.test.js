import assert from 'node:assert/strict';
import {PassThrough} from 'node:stream';
import {test} from 'node:test';
import {setImmediate} from 'node:timers/promises';
import {PipeReader} from '../../dist/src/process/pipe-reader.js';
import {finds, isAlive, sh, withLinters} from './helpers.js';

test("env adds variables for one linter, and its PATH comes after the project's own tools", t => {
  const shows = sh('echo "size=$SIZE ${PATH##*:}"');
  const dir = withLinters(t, {a: {command: shows, env: {SIZE: 'big', PATH: '/bin:/last'}}, b: shows});
  assert.match(dir.sh('lintpipe --run').stderr, /^\[a\] size=big \/last\n\[b\] size= /);
});

test('a linter past its timeout is stopped, and is exit 2 even if it then exits 0', t => {
  const hangs = 'trap "exit 0" TERM; sleep 600 & wait';
  const dir = withLinters(t, {slow: {command: sh(hangs), timeout: 0.2}, other: sh(finds('a.js'))});
  const {status, stdout, stderr} = dir.sh('lintpipe --run --timeout 9999999');
  assert.equal(status, 2);
  assert.match(stdout, /a\.js/);
  assert.match(stderr, /slow: sh did not finish within its timeout of 0\.2s/);
  for (const start of [`-- sh -c '${hangs}'`, '--linter "sleep 600"', '-- yes "a.js:1:2: warning: Old."']) {
    const result = dir.sh(`lintpipe --timeout 0.2 ${start} > /dev/null`);
    assert.deepEqual([result.status, /within its timeout/.test(result.stderr)], [2, true], start);
  }
});

test('a daemon that holds the pipe is named and left running, and the linter is judged', t => {
  const script = `sleep 600 & echo $! >> pids; ${finds('a.js')}`;
  const dir = withLinters(t, {a: sh(script)});
  const {stdout, stderr} = dir.sh(
    `(lintpipe --run; echo "exit $?") & lintpipe -- sh -c '${script}'; echo "exit $?"; wait`,
  );
  const daemons = dir.read('pids').trim().split('\n');
  const alive = daemons.filter(isAlive);
  for (const pid of alive) process.kill(Number(pid));
  assert.deepEqual(alive, daemons);
  assert.deepEqual(stdout.match(/exit \d/g), ['exit 1', 'exit 1']);
  assert.equal(stderr.match(/sh has exited, but a process that it started still holds its output/g).length, 2);
});

/** Reads a pipe that stays open after the exit. `each` is called every quarter of a second. */
async function afterExit(t, {each = () => {}, cpuShare = 0, consume = async () => {}}) {
  t.mock.timers.enable({apis: ['setInterval']});
  let quarters = 0;
  const pipe = new PassThrough();
  const reader = new PipeReader([pipe], Promise.resolve(), () => quarters * 250 * cpuShare);
  void (async () => {
    for await (const chunk of reader.chunksOf(0)) await consume(chunk);
  })();
  for (; !reader.gaveUp && quarters < 100; quarters++) {
    each(pipe);
    await setImmediate();
    t.mock.timers.tick(250);
  }
  // The closed pipe clears its timer, which must not happen on the next test's clock.
  await setImmediate();
  return [reader.gaveUp, quarters / 4];
}

const prints = pipe => pipe.write('line\n');
const HOLDERS = {
  'an idle process gets two seconds': [{}, ['idle', 2]],
  'one that prints gets ten': [{each: prints}, ['busy', 10]],
  'one that computes gets ten': [{cpuShare: 0.5}, ['busy', 10]],
  'a slow reader takes as long as it needs': [{each: prints, consume: () => new Promise(() => {})}, [undefined, 25]],
};

for (const [name, [holder, expected]] of Object.entries(HOLDERS)) {
  test(`after the linter's exit, ${name}`, async t => assert.deepEqual(await afterExit(t, holder), expected));
}

test('the linter whose turn it is needs no temporary folder, on either stream', t => {
  const flood = `awk 'BEGIN {for (i = 1; i <= 6000; i++) printf "a.js:%d:1: error: %01000d\\n", i, i}'`;
  const dir = withLinters(t, {a: sh(`${flood} >&2; ${flood}`)});
  const {status, stderr} = dir.sh('lintpipe --run > /dev/null', {env: {TMPDIR: dir.at('missing')}});
  assert.equal(status, 1);
  assert.match(stderr, /12000 errors/);
});

test('output past the limit of the spool ends the run at once, whichever linter has the turn', t => {
  const dir = withLinters(t, {first: 'sleep 600', endless: 'cat /dev/zero'});
  const {status, stderr} = dir.sh('lintpipe --run --jobs 2');
  assert.equal(status, 2);
  assert.match(stderr, /more than 512 MB of the linters' output is waiting.*--jobs 1/);
});
