import assert from 'node:assert/strict';
import {test} from 'node:test';
import {brief, read} from '../helpers/read.js';
import {fromJsonl, lintpipe, tempDir} from '../helpers/run.js';

test('--pattern sees the whole line, and the built-in formats still work beside it', async () => {
  const pattern = String.raw`^\[(?<severity>\w+)\] (?<file>\S+)@(?<line>\d+)\.(?<column>\d+) (?<rule>\w+): (?<message>.*)`;
  const {issues, exitCode} = await read('[WARN] a.tf@3.4 T1: Old\n  b.js:1:2: Bad. (r)\n', {pattern});
  assert.deepEqual(
    [issues.map(brief), exitCode],
    [['a.tf:3:4 | warning | Old | T1', 'b.js:1:2 | error | Bad. | r'], 1],
  );
});

test('a pattern that matches nothing is no clean run', async () => {
  assert.equal((await read('one\ntwo\n', {pattern: /^(?<message>three)$/g})).exitCode, 2);
});

for (const [pattern, cause] of [
  ['(?<file>', /no valid/],
  ['^(.*)$', /no named group/],
  ['(?<colum>.)', /Did you mean "column"/],
]) {
  test(`refuses the pattern ${pattern}`, () => {
    const {status, stderr} = lintpipe(['--pattern', pattern]);
    assert.equal(status, 2);
    assert.match(stderr, cause);
  });
}

const MODULES = {
  'text.mjs': [
    "export default {kind: 'text', parse: line => line.startsWith('!') ? {file: 'a', line: '3', message: line.slice(1)} : undefined};",
    '!Bad\n',
  ],
  'json.cjs': [
    "module.exports = {kind: 'json', lists: ['hits'], create: out => ({record(hit, path) { if (path) out.issue({file: 'a', line: 3, message: hit.why}); return true; }})};",
    '{"hits": [{"why": "Bad"}]}',
  ],
  'xml.ts': [
    "export default {kind: 'xml', roots: ['pmd'], element(e: any, out: any) { if (e.name === 'v') out.issue({file: e.parent.attributes.f, line: 3, message: e.text}); }};",
    '<pmd f="a"><v>Bad</v></pmd>',
  ],
};

for (const [name, [source, input]] of Object.entries(MODULES)) {
  test(`--from ./${name}`, t => {
    const {status, stdout} = lintpipe(['--from', `./${name}`, '-r', 'jsonl'], {
      input,
      cwd: tempDir(t, {[name]: source}),
    });
    assert.deepEqual([status, fromJsonl(stdout).map(brief)], [1, ['a:3 | error | Bad']]);
  });
}

test('a parser that is missing, broken or throws is exit 2 with the cause', t => {
  const cwd = tempDir(t, {
    'broken.mjs': 'throw new Error("no licence");',
    'empty.mjs': 'export default {};',
    'throws.mjs': 'export default {kind: "text", parse() { throw new Error("lost"); }};',
  });
  const causes = {
    sarrif: /Did you mean "sarif"/,
    './broken.mjs': /broken\.mjs: no licence/,
    './empty.mjs': /is no parser/,
    './throws.mjs': /parser failed: lost/,
  };
  for (const [from, cause] of Object.entries(causes)) {
    const {status, stderr} = lintpipe(['--from', from], {input: 'x\n', cwd});
    assert.deepEqual([status, stderr.split('\n').length], [2, 2]);
    assert.match(stderr, cause);
  }
});

test('input that is not in the named format is exit 2', async () => {
  assert.equal((await read('  a.js:1:2: Bad. (r)\n', {from: 'sarif'})).exitCode, 2);
  assert.equal((await read('[{"filePath":"a.js","messages":[]}]\n', {from: 'tsc'})).exitCode, 2);
});
