import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {applyPatch} from 'diff';
import {convert, read} from '../helpers/read.js';
import {ROOT, tempDir, toJsonl} from '../helpers/run.js';

const fixing = (file, fix, rest) => ({file, line: 1, severity: 'error', message: 'Bad', fix, ...rest});
const lines = (from, to, text = '') => ({edits: [{line: from, column: 1, endLine: to + 1, endColumn: 1, text}]});

async function patched(t, file, source, input, options) {
  const text = typeof input === 'string' ? input : toJsonl(input.map(fix => fixing(file, fix)));
  const {output, notices} = await convert(text, {reporter: 'patch', root: tempDir(t, {[file]: source}), ...options});
  return [output === '' ? source : applyPatch(source, output, {autoConvertLineEndings: false}), notices.join('\n')];
}

const MIXED = [
  {range: [0, 1], text: 'A'},
  {range: [2, 3], text: 'B', unsafe: true},
  {range: [4, 5], text: 'C', unsafe: true},
];

test('unsafe fixes are counted, and taken only when asked for', async t => {
  assert.deepEqual(await patched(t, 'a.js', 'a b c\n', MIXED), [
    'A b c\n',
    'lintpipe: left out 2 unsafe fixes. Add --unsafe-fixes to take them.',
  ]);
  assert.deepEqual(await patched(t, 'a.js', 'a b c\n', [MIXED[1]]), [
    'a b c\n',
    'lintpipe: left out 1 unsafe fix. Add --unsafe-fixes to take it.',
  ]);
  assert.deepEqual(await patched(t, 'a.js', 'a b c\n', MIXED, {unsafeFixes: true}), ['A B C\n', '']);
});

test('safety outlasts jsonl and SARIF, json has only safe fixes, and rdjson does not tell', async t => {
  const through = async (reporter, options) => {
    const {output} = await convert(toJsonl(MIXED.map(fix => fixing('a.js', fix))), {
      reporter,
      root: tempDir(t, {'a.js': 'a b c\n'}),
    });
    return patched(t, 'a.js', 'a b c\n', output, options);
  };
  for (const reporter of ['jsonl', 'sarif'])
    assert.deepEqual(await through(reporter), await patched(t, 'a.js', 'a b c\n', MIXED));
  assert.deepEqual(await through('json'), ['A b c\n', '']);
  assert.match((await through('rdjson')).join(''), /^A B C\nlintpipe: the patch has 3 fixes that may be unsafe/);
  assert.deepEqual(await through('rdjson', {unsafeFixes: true}), ['A B C\n', '']);
});

test('a fix that several issues share is taken once, and needs no other pass', async t => {
  assert.deepEqual(
    await patched(t, 'a.js', 'a\n', [
      {range: [1, 1], text: ';'},
      {range: [1, 1], text: ';'},
    ]),
    ['a;\n', ''],
  );
});

test('deletions that are right alone do not empty a Python block together', async t => {
  const [text, said] = await patched(t, 'a.py', 'if x:\n    import a\n\n    # Why\n    import b\n', [
    lines(2, 2),
    lines(5, 5),
  ]);
  assert.equal(text, 'if x:\n\n    # Why\n    import b\n');
  assert.match(said, /1 overlapping fix needs another pass/);
  assert.deepEqual(await patched(t, 'a.py', 'import a\n\nimport b\n', [lines(1, 1), lines(3, 3)]), ['\n', '']);
});

test('leaves out a notebook, and lines that a lone carriage return makes uncertain', async t => {
  assert.match((await patched(t, 'a.ipynb', '{\n}\n', [lines(1, 1)])).join(''), /^\{\n\}\n.*notebook/);
  assert.match((await patched(t, 'a.txt', 'a\rb\nc\nd\n', [lines(2, 2)])).join(''), /^a\rb\nc\nd\n.*not certain/);
});

test("with no evidence that Biome's suggestions are code, none is a fix", async () => {
  const range = {start: {line: 1, column: 1}, end: {line: 1, column: 2}};
  const fixes = async (...texts) => {
    const diagnostics = texts.map(text => ({
      message: 'Bad',
      location: {path: 'a.js', range},
      suggestions: [{range, text}],
    }));
    const {issues} = await read(JSON.stringify({source: {name: 'Biome'}, diagnostics}));
    return issues.flatMap(({fix}) => fix?.edits[0].text ?? []);
  };
  assert.deepEqual(await fixes('', 'a is declared here', 'Here:'), []);
  assert.deepEqual(await fixes('a', 'Safe fix: Use const instead.'), []);
  assert.deepEqual(await fixes('', 'import a', 'const', 'It is declared here:'), ['', 'import a', 'const']);
});

for (const version of ['2.3.15', '2.4.16']) {
  test(`Biome ${version}'s suggestions in rdjson are advice and related places`, async () => {
    const folder = path.join(ROOT, 'fixtures/fixes/biome', `rdjson-${version}`);
    const {issues} = await read(fs.readFileSync(path.join(folder, 'report.rdjson')), {
      cwd: path.join(folder, 'before'),
    });
    assert.deepEqual(
      issues.filter(({fix}) => fix),
      [],
    );
    const [first] = issues.filter(({rule}) => rule.endsWith('useConst'));
    assert.deepEqual(
      [first.column, first.help, first.related],
      ['f("😀"); '.length + 1, 'Safe fix: Use const instead.', undefined],
    );
    const {related} = issues.find(({rule}) => rule.endsWith('noDuplicateCase'));
    assert.deepEqual(related, [
      {line: 4, column: 7, endLine: 4, endColumn: 11, message: 'The first similar label is here:'},
    ]);
  });
}
