import assert from 'node:assert/strict';
import {test} from 'node:test';
import fc from 'fast-check';
import {toIssue} from '../../dist/src/model/issue.js';
import {Positions} from '../../dist/src/workspace/positions.js';
import {convert, read} from '../helpers/read.js';
import {tempDir} from '../helpers/run.js';

function converter(files, tool) {
  const reads = [];
  const positions = new Positions({paths: {show: file => file}, readSource: file => reads.push(file) && files[file]});
  return {reads, convert: parsed => positions.convert(toIssue({file: 'a', message: 'Bad', ...parsed}), parsed, tool)};
}

const COUNTS = {
  bytes: text => Buffer.byteLength(text),
  'code-points': text => [...text].length,
  'utf-16': text => text.length,
};
const text = fc
  .array(fc.constantFrom('a', ' ', '\t', 'é', '日', '😀', '\u0301', '\u2028'), {maxLength: 6})
  .map(parts => parts.join(''));

for (const [columns, count] of Object.entries(COUNTS)) {
  test(`${columns} become UTF-16 units in the issue, its related places and its edits`, () => {
    fc.assert(
      fc.property(text, text, text, fc.constantFrom('\n', '\r\n'), (above, before, marked, end) => {
        const source = `${above}${end}${before}${marked}x`;
        const placed = measure => {
          const span = {line: 2, column: measure(before) + 1, endLine: 2, endColumn: measure(before + marked) + 1};
          const offset = measure(above + end + before);
          const edits = [
            {...span, text: '!'},
            {range: [offset, offset + measure(marked)], text: ''},
          ];
          return {...span, related: [span, {file: 'b', ...span}], fix: {edits, unsafe: true}};
        };
        const issue = converter({a: source, b: `\n${before}${marked}`}, {columns}).convert(placed(count));
        assert.deepEqual(issue, {file: 'a', severity: 'error', message: 'Bad', ...placed(COUNTS['utf-16'])});
      }),
      {seed: 4, numRuns: 200},
    );
  });
}

// The source, the tool, what the format adds, and the column at which the report has the `x`.
for (const [name, source, tool, parsed, column] of [
  ['bytes count a byte-order mark', '\uFEFFé x', {columns: 'bytes'}, {}, 7],
  ['code points do not', '\uFEFF😀 x', {columns: 'code-points'}, {}, 3],
  ['unless the tool does', '\uFEFF😀 x', {columns: 'code-points', countsBom: true}, {}, 4],
  ['a tab moves to the next stop', 'ab\t😀\tx', {columns: 'code-points', tabWidth: 8}, {}, 17],
  ['cells are wide or empty', '日😀e\u0301\tx', undefined, {columns: 'display', tabWidth: 8}, 9],
  ['the report overrides the tool, tabs too', '\té😀x', {columns: 'bytes', tabWidth: 8}, {columns: 'code-points'}, 4],
  ["the tool overrides the format's habit", 'é😀x', {columns: 'code-points'}, {usualColumns: 'bytes'}, 3],
  ['the linted text comes before the disk', 'é😀x', {columns: 'bytes'}, {source: 'é😀x'}, 7],
]) {
  test(`columns: ${name}`, () => {
    const issue = converter({a: parsed.source ? 'other' : source}, tool).convert({line: 1, column, ...parsed});
    assert.equal(source.replace('\uFEFF', '')[issue.column - 1], 'x');
  });
}

test('a file is read once, and only where a column may change', () => {
  for (const [tool, column, expected] of [
    [undefined, 9, []],
    [{tabWidth: 4}, 9, []],
    [{columns: 'bytes'}, 1, []],
    [{columns: 'bytes'}, 9, ['a']],
  ]) {
    const {reads, convert: one} = converter({a: '\tplain text\n\tand more text'}, tool);
    assert.deepEqual([one({line: 1, column}).column, one({line: 2, column}).column, reads], [column, column, expected]);
  }
});

const region = {startLine: 1, startColumn: 5, endLine: 1, endColumn: 6};
const sarif = (more, results = 1) =>
  JSON.stringify({
    version: '2.1.0',
    runs: [
      {
        tool: {driver: {name: 'crumb'}},
        results: Array(results).fill({
          level: 'error',
          message: {text: 'Bad'},
          locations: [{physicalLocation: {artifactLocation: {uri: 'a.txt'}, region}}],
          fixes: [
            {
              artifactChanges: [
                {
                  artifactLocation: {uri: 'a.txt'},
                  replacements: [{deletedRegion: region, insertedContent: {text: 'Y'}}],
                },
              ],
            },
          ],
        }),
        ...more,
      },
    ],
  });
const patch = (t, input, source) => convert(input, {reporter: 'patch', root: tempDir(t, {'a.txt': source})});

test("SARIF's columnKind counts, also after the results", async t => {
  assert.match((await patch(t, sarif({columnKind: 'unicodeCodePoints'}), '😀é abc\n')).output, /^\+😀é aYc$/m);
  assert.match((await patch(t, sarif({columnKind: 'utf16CodeUnits'}), '😀é abc\n')).output, /^\+😀é Ybc$/m);
});

test('with no columnKind, a fix is taken only where both kinds agree', async t => {
  assert.match((await patch(t, sarif({}), '\té abc😀\n')).output, /^\+\té aYc😀$/m);
  const {output, notices} = await patch(t, sarif({}), '😀é abc\n');
  assert.equal(output, '');
  assert.match(notices[0], /left out 1 fix for a\.txt: it is not certain how the report counts/);
});

test('a fix that was read without its source is converted when the source is there', async t => {
  const elsewhere = {root: tempDir(t)};
  const {output, issues} = await read(sarif({columnKind: 'unicodeCodePoints'}), elsewhere);
  assert.equal(issues[0].columns, 'code-points');
  assert.match((await patch(t, output, '😀é abc\n')).output, /^\+😀é aYc$/m);
  for (const reporter of ['sarif', 'rdjson']) {
    const written = await convert(output, {reporter, ...elsewhere});
    assert.doesNotMatch(written.output, /"Y"/);
    assert.match(written.notices[0], /fixes are left out/);
  }
});

const range = {start: {line: 1, column: 5}, end: {line: 1, column: 6}};
const diagnostic = {message: 'Bad', location: {path: 'a.txt', range}, suggestions: [{range, text: 'Y'}]};
const rdjson = (name, length = 1) => JSON.stringify({diagnostics: Array(length).fill(diagnostic), source: {name}});

test("lintpipe's own reports are not converted a second time", async t => {
  const root = tempDir(t, {'a.txt': '😀é abc\n'});
  for (const reporter of ['jsonl', 'sarif', 'rdjson', 'rdjsonl']) {
    const {output} = await convert(rdjson('ruff'), {reporter, root});
    assert.match((await convert(output, {reporter: 'patch', root})).output, /^\+😀é aYc$/m, reporter);
  }
});

test('a fix that cuts a character, or whose tool is named too late, is left out', async t => {
  for (const input of [rdjson('crumb'), rdjson('ruff', 20_001)]) {
    const {output, notices} = await patch(t, input, input.includes('ruff') ? 'éé abc\n' : 'abc日\n');
    assert.equal(output, '');
    assert.match(notices[0], /it is not certain/);
  }
});
