import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {ROOT, run, tempDir, writeFiles} from '../helpers/run.js';

const ROW = '  a.js:1:2: Bad. (semi)\n';

/** A copy of the command that no other test warms. */
function install(t) {
  const folder = tempDir(t);
  for (const part of ['package.json', 'bin', 'dist/page.json', 'dist/command', 'dist/src/cli', 'dist/src/workspace']) {
    fs.cpSync(path.join(ROOT, part), path.join(folder, part), {
      recursive: true,
      filter: file => !path.basename(file).includes('.cache'),
    });
  }
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'));
  const command = path.join(folder, 'dist/command');
  const files = pattern =>
    fs
      .readdirSync(command)
      .filter(name => pattern.test(name))
      .map(name => path.join(command, name));
  const lintpipe = (args = [], {env, ...options} = {}) => {
    const cli = path.join(folder, 'bin/lintpipe.cjs');
    return run(process.execPath, [cli, ...args], {
      input: ROW,
      env: {NODE_DISABLE_COMPILE_CACHE: '', ...env},
      ...options,
    });
  };
  return {lintpipe, files, caches: () => files(/\.cache/)};
}

test('the first report writes the cache, and the next run takes it as it is', t => {
  const {lintpipe, caches} = install(t);
  lintpipe(['--version']);
  lintpipe([], {input: 'Error: it crashed\n'});
  lintpipe([], {env: {NODE_DISABLE_COMPILE_CACHE: '1'}});
  assert.deepEqual(caches(), []);

  const cold = lintpipe();
  const [cache] = caches();
  const written = fs.statSync(cache);
  assert.deepEqual(lintpipe(), cold);
  assert.equal(cold.status, 1);
  assert.deepEqual(caches(), [cache]);
  assert.equal(fs.statSync(cache).mtimeMs, written.mtimeMs);
});

test('code that the first run did not need still runs from a warm cache', t => {
  const {lintpipe, caches} = install(t);
  lintpipe();
  assert.equal(caches().length, 1);
  const {stdout} = lintpipe(['-r', 'unix'], {input: `${ROW}b.ts(3,4): error TS2304: Worse.\n`});
  assert.equal(stdout, 'a.js:1:2: Bad.\nb.ts:3:4: Worse.\n');
});

test('a damaged cache changes nothing, and is replaced', t => {
  const {lintpipe, caches} = install(t);
  const cold = lintpipe();
  const [cache] = caches();
  const whole = fs.readFileSync(cache);
  const filled = part =>
    Buffer.from(whole).fill(0xff, Math.floor(whole.length * part), Math.floor(whole.length * part) + 4096);
  for (const damaged of [
    Buffer.alloc(0),
    whole.subarray(0, -2),
    Buffer.alloc(whole.length),
    filled(0.05),
    filled(0.5),
    filled(0.9),
  ]) {
    fs.writeFileSync(cache, damaged);
    assert.deepEqual(lintpipe(), cold);
    assert.ok(!fs.readFileSync(cache).equals(damaged));
  }
});

test('a cache that can be neither read nor written is passed over in silence', t => {
  const {lintpipe, caches} = install(t);
  const cold = lintpipe();
  const [cache] = caches();
  fs.rmSync(cache);
  fs.mkdirSync(cache);
  assert.deepEqual(lintpipe(), cold);
  assert.deepEqual(caches(), [cache]);
});

test('code that is patched to the same length is not served from the cache', t => {
  const {lintpipe, files} = install(t);
  assert.match(lintpipe().stdout, /1 problem/);
  const [script] = files(/^main\.cjs$/);
  fs.writeFileSync(script, fs.readFileSync(script, 'utf8').replaceAll('"problem"', '"trouble"'));
  assert.match(lintpipe().stdout, /1 trouble/);
});

test('an ESM config, an ESM plugin and the hand-over work cold and warm', t => {
  const {lintpipe, caches} = install(t);
  const cwd = tempDir(t, {
    'lintpipe.config.mjs': "export default {reporter: './reporter.mjs'};",
    'reporter.mjs': 'export default results => results[0].messages[0].message;',
  });
  for (const count of [0, 1]) {
    assert.equal(caches().length, count);
    assert.equal(lintpipe([], {cwd}).stdout.trim(), 'Bad.');
  }
  writeFiles(path.join(cwd, 'node_modules/lintpipe'), {
    'package.json': '{"bin": "own.mjs"}',
    'own.mjs': "console.log('Own.');",
  });
  assert.equal(lintpipe([], {cwd}).stdout, 'Own.\n');
});
