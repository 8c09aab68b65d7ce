// What the recordings of these tools cannot show: runs that a command names, and layouts that could be mistaken.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {convert, read} from '../helpers/read.js';
import {ROOT, tempDir} from '../helpers/run.js';

const recording = name => fs.readFileSync(path.join(ROOT, 'fixtures/tools', name), 'utf8');

async function fieldsOf(text, names, options) {
  const {issues} = await read(text, options);
  return issues.map(issue => names.map(name => issue[name]));
}

test('reads bare file names only where gofmt is named', async () => {
  const names = 'app/cart.go\napp/my user.go\n';
  assert.deepEqual(await fieldsOf(names, ['file', 'tool'], {from: 'gofmt'}), [
    ['app/cart.go', 'gofmt'],
    ['app/my user.go', 'gofmt'],
  ]);
  assert.equal((await read(names)).exitCode, 2);
});

test('takes {} for a clean report only where its tool is named', async () => {
  for (const from of ['vale', 'go-vet']) assert.equal((await read('{}\n', {from})).exitCode, 0, from);
  assert.equal((await read('{}\n')).exitCode, 2);
});

for (const [text, rule, tool] of [
  ['a.go:1:2: func spare is unused (U1000)', 'U1000', 'staticcheck'],
  ['a.go:1:2: func spare is unused (unused)', 'unused', 'golangci-lint'],
  ['a.go:1:2: cannot use 300 (untyped int constant) as int8 value (overflows)', undefined, undefined],
  ['a.go:1:2: too many return values\n\thave (int, int)\n\twant (int)', undefined, undefined],
  [
    'a.go:1:2: too many return values\n\thave (int, int)\n\twant (int) (typecheck)\n\treturn 1, 2\n\t^',
    'typecheck',
    'golangci-lint',
  ],
]) {
  test(`tells whose row ${JSON.stringify(text)} is`, async () => {
    assert.deepEqual(await fieldsOf(`${text}\n`, ['file', 'rule', 'tool']), [['a.go', rule, tool]]);
  });
}

test('keeps the other places of staticcheck, ruff and checkov', async () => {
  const placesIn = async (name, rule) => {
    const {issues} = await read(recording(name));
    return issues.filter(issue => issue.rule === rule).flatMap(({related = []}) => related.map(({line}) => line));
  };
  assert.deepEqual(await placesIn('staticcheck/default.txt', 'SA4009'), [13]);
  assert.deepEqual(await placesIn('staticcheck/report.jsonl', 'SA4009'), [13]);
  assert.deepEqual(await placesIn('ruff/full.txt', 'F811'), [1]);
  assert.deepEqual(await placesIn('checkov/default.txt', 'CKV_AWS_26'), [13]);
  assert.deepEqual(await placesIn('checkov/report.json', 'CKV_AWS_26'), [13]);
});

test('offers no fix in a notebook, whose lines ruff counts by cell', async () => {
  const {issues} = await read(recording('ruff/report.json'));
  const cells = issues.filter(({file}) => file.endsWith('.ipynb')).map(({fix, help}) => [fix, help.split('\n')[0]]);
  assert.deepEqual(cells, [
    [undefined, 'In cell 2.'],
    [undefined, 'In cell 3.'],
  ]);
});

test('applies no fix that ruff only displays', async t => {
  const root = tempDir(t, {'a.py': '# x = 1\n'});
  const [location, end] = [
    {row: 1, column: 1},
    {row: 2, column: 1},
  ];
  const patchFor = async applicability => {
    const fix = {applicability, edits: [{content: '', location, end_location: end}]};
    const report = JSON.stringify([
      {code: 'ERA001', filename: 'a.py', message: 'Commented-out code', noqa_row: 1, location, fix},
    ]);
    return (await convert(report, {reporter: 'patch', root, cwd: root, unsafeFixes: true})).output;
  };
  assert.match(await patchFor('unsafe'), /^-# x = 1$/m);
  assert.equal(await patchFor('displayonly'), '');
});

test("fails on an error of ansible-lint that Code Climate's severity calls minor", async () => {
  const [found] = JSON.parse(recording('ansible-lint/report.json'));
  assert.equal((await read(JSON.stringify([{...found, severity: 'minor', level: 'error'}]))).exitCode, 1);
  assert.equal((await read(JSON.stringify([{...found, severity: 'minor'}]))).exitCode, 0);
});

test('joins the lines of a message that Vale has wrapped', async () => {
  const text = '\n a.md\n 1:7  warning  Leave out the  House.Hedge\n               word here.\n';
  assert.deepEqual(await fieldsOf(text, ['file', 'message', 'rule']), [
    ['a.md', 'Leave out the word here.', 'House.Hedge'],
  ]);
});

test('puts no match of semgrep in the file before one whose name it cannot read', async () => {
  const {issues, notices} = await read(recording('semgrep/default.txt').replace('app/other.py', 'other'));
  assert.deepEqual(
    issues.map(({line}) => line),
    [2, 2, 3, 6],
  );
  assert.match(notices.join('\n'), /may be incomplete/);
});

test("takes a package's label for no rule of ruff", async () => {
  for (const line of ['All checks passed!', '2 files already formatted']) {
    assert.equal((await read(`my-package: ${line}\n`)).exitCode, 0, line);
  }
});

test("reads what follows a formatter's diff as no part of it", async () => {
  const text = `${recording('gofmt/diff.txt')}  a.js:1:2: Missing semicolon. (semi)\n`;
  assert.deepEqual((await fieldsOf(text, ['file'])).at(-1), ['a.js']);
});

for (const indent of ['', ' ']) {
  test(`reads a code that mypy has wrapped to ${indent.length} spaces on a line of its own`, async () => {
    for (const code of ['no-untyped-call', 'arg-type']) {
      const text = `a.py:1: error: Bad call\n${indent}[${code}]\n    f()\n    ^~~\n`;
      assert.deepEqual(await fieldsOf(text, ['message', 'rule', 'evidence']), [['Bad call', code, '    f()']]);
    }
  });
}

test('takes no edit of a formatter from golangci-lint', async () => {
  const SuggestedFixes = [{TextEdits: [{Pos: 0, End: 1, NewText: 'eA=='}]}];
  const Issues = ['misspell', 'gofmt'].map(FromLinter => ({
    FromLinter,
    Text: 'Bad',
    Pos: {Filename: 'a.go', Line: 1},
    SuggestedFixes,
  }));
  assert.deepEqual(await fieldsOf(JSON.stringify({Issues, Report: {}}), ['fix']), [
    [{range: [0, 1], text: 'x'}],
    [undefined],
  ]);
});
