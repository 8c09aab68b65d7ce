// Users have files like these fixtures. Every release must read them: never edit or regenerate one.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import {Outline} from '../../dist/src/baseline/outline.js';
import {entriesOf, tracked} from '../helpers/baseline.js';
import {issue, project} from '../helpers/project.js';
import {ROOT} from '../helpers/run.js';

const COMMAND = 'lintpipe --root . --map-path /repo=. --baseline baseline.json';

function fixture(t, name) {
  const dir = project(t);
  fs.cpSync(path.join(ROOT, 'fixtures', name), dir.root, {recursive: true});
  return dir;
}

test('version 1 becomes version 2 one linter at a time, with no entry lost', t => {
  const dir = fixture(t, 'baseline-v1');
  const filesOf = () => entriesOf(dir.read('baseline.json')).map(entry => entry.split(' ')[0]);
  const before = filesOf();
  for (const report of ['standard', 'jshint', 'gcc']) {
    assert.equal(dir.sh(`${COMMAND} --update-baseline reports/${report}.txt`).status, 0);
    assert.deepEqual(filesOf(), before);
  }
  assert.match(dir.read('baseline.json'), /"version": 2[^]*"near"/);
  assert.deepEqual(dir.sh(`${COMMAND} -r jsonl reports/*`).rows, [':0 TS5058']);
});

test('version 2 is read whole, and an update writes the same bytes', t => {
  const dir = fixture(t, 'baseline-v2');
  const stored = dir.read('baseline.json');
  assert.equal(
    dir.sh('lintpipe --run --fail-on-fixed').stdout,
    `${entriesOf(stored).length} known issues hidden by the baseline\n`,
  );
  fs.rmSync(dir.at('baseline.json'));
  dir.sh('lintpipe --run --update-baseline');
  assert.equal(dir.read('baseline.json'), stored);
});

const SOURCE = 'echo $name\n';
const HASH = new Outline(SOURCE).hashOf(0);
const versionOne = entry => JSON.stringify({version: 1, files: {'a.sh': [{hash: HASH, ...entry}]}});
const NOW = {tool: 'shellcheck', rule: 'SC2086', message: 'Double quote to prevent globbing.'};

for (const [name, entry, more, isKnown = true] of [
  ['no tool', {rule: 'SC2086', message: 'Double quote to prevent globbing'}],
  ['another tool', {tool: 'gcc', rule: 'SC2086', message: 'Double quote to prevent globbing'}],
  ['the rule in the message', {message: 'SC2086: Double quote to prevent globbing'}],
  [
    'a prefix on the rule',
    {tool: 'shellcheck', rule: 'ShellCheck.SC2086', message: 'Double quote to prevent globbing'},
  ],
  [
    'advice in the message',
    {...NOW, message: 'Double quote to prevent globbing. Did you mean "$name"'},
    {help: 'Did you mean "$name"'},
  ],
  ['a summary in the message', {...NOW, message: 'Double quote to prevent globbing. 1 warning'}],
  ['another message', {...NOW, message: 'Double quote to prevent splitting'}, {}, false],
  ['another rule', {rule: 'SC208', message: 'Double quote to prevent globbing'}, {}, false],
]) {
  test(`an entry of version 1 with ${name} ${isKnown ? 'hides one issue' : 'hides nothing'}`, async t => {
    const dir = tracked(t, {'a.sh': SOURCE, 'b.json': versionOne(entry)});
    const found = issue('a.sh', 1, NOW.rule, {...NOW, ...more});
    assert.equal((await dir.check([found, found])).length, isKnown ? 1 : 2);
    if (!isKnown) return;
    await dir.update([found]);
    // Another tool may still need its entry.
    assert.deepEqual(dir.entries(), [...(entry.tool === 'gcc' ? ['a.sh gcc SC2086'] : []), 'a.sh shellcheck SC2086']);
    assert.equal((await dir.check([found, found])).length, 1);
  });
}

test('an entry of version 1 that hashed the wrong line after U+2028 still hides its issue', async t => {
  const source = '/* \u2028 */\nvar a\nexport {a}\n';
  const entry = {
    tool: 'eslint',
    rule: 'no-var',
    message: 'Unexpected var, use let or const instead',
    hash: new Outline(source).hashOf(2),
  };
  const dir = tracked(t, {'a.js': source, 'b.json': JSON.stringify({version: 1, files: {'a.js': [entry]}})});
  assert.deepEqual([dir.lint().length, await dir.check()], [1, []]);
});
