import assert from 'node:assert/strict';
import {test} from 'node:test';
import {Linter} from 'eslint';
import {readRdjson, readRdjsonl} from '../helpers/consumers.js';
import {issue, report} from '../helpers/reports.js';
import {lintpipe, tempDir} from '../helpers/run.js';

/** Applies suggestions as reviewdog does: to the bytes of the file's lines. */
function apply(source, suggestions) {
  const lines = source.split(/(?<=\n)/);
  const offset = ({line, column}) => Buffer.byteLength(lines.slice(0, line - 1).join('')) + column - 1;
  let bytes = Buffer.from(source);
  for (const {range, text} of suggestions.toReversed())
    bytes = Buffer.concat([
      bytes.subarray(0, offset(range.start)),
      Buffer.from(text),
      bytes.subarray(offset(range.end)),
    ]);
  return bytes.toString();
}

test('a diagnostic has its range in UTF-8 bytes, its linter and its rule', async t => {
  const cwd = tempDir(t, {'a.js': '\n"é名😀" + ab\n'});
  const issues = [
    issue({line: 2, column: 10, endColumn: 12, severity: 'warning', tool: 'eslint', url: 'https://example.com/semi'}),
  ];
  const expected = [
    {
      message: 'Bad.',
      location: {path: 'a.js', range: {start: {line: 2, column: 15}, end: {line: 2, column: 17}}},
      severity: 'WARNING',
      source: {name: 'eslint'},
      code: {value: 'semi', url: 'https://example.com/semi'},
    },
  ];
  assert.deepEqual(await readRdjson(report('rdjson', issues, {cwd}).stdout), expected);
  assert.deepEqual(await readRdjsonl(report('rdjsonl', issues, {cwd}).stdout), expected);
});

test('without the file, the evidence gives the byte column', async () => {
  const diagnostics = await readRdjson(
    report('rdjson', [issue({column: 4, evidence: '"é" x'}), issue({column: 4})]).stdout,
  );
  assert.deepEqual(
    diagnostics.map(({location}) => location.range.start.column),
    [5, 4],
  );
});

for (const source of ['f("😀é")\nif (a) { g("名") }', 'f("é")\r\n\r\ng("😀")\r\n', '\uFEFFf("é")\ng()\n']) {
  test(`the suggestions for ${JSON.stringify(source)} give what ESLint's --fix gives`, async t => {
    const config = {rules: {semi: 2}};
    const messages = new Linter().verify(source, config);
    const onDisk = lintpipe(['-r', 'rdjson'], {
      input: JSON.stringify([{filePath: 'a.js', messages}]),
      cwd: tempDir(t, {'a.js': source}),
    });
    const inReport = lintpipe(['-r', 'rdjson'], {input: JSON.stringify([{filePath: 'a.js', messages, source}])});
    assert.equal(inReport.stdout, onDisk.stdout);
    assert.equal(
      apply(
        source,
        (await readRdjson(onDisk.stdout)).flatMap(({suggestions}) => suggestions),
      ),
      new Linter().verifyAndFix(source, config).output,
    );
  });
}

test('a fix that does not fit the file is left out whole', async t => {
  const fix = {
    edits: [
      {range: [0, 1], text: 'b'},
      {range: [50, 51], text: ''},
    ],
  };
  assert.equal(
    (await readRdjson(report('rdjson', [issue({fix})], {cwd: tempDir(t, {'a.js': 'a'})}).stdout))[0].suggestions,
    undefined,
  );
});

test('fixes that are lost for want of the source are told once', async () => {
  const fixable = issue({fix: {range: [0, 1], text: ''}});
  const {stdout, stderr} = report('rdjson', [fixable, fixable]);
  assert.equal((await readRdjson(stdout)).length, 2);
  assert.match(stderr, /^lintpipe: rdjson: fixes are left out .* a\.js\..*\n$/);
});
