import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {format} from 'lintpipe';
import {convert} from '../helpers/read.js';
import {awkwardIssues, issue, report} from '../helpers/reports.js';
import {lintpipe, ROOT, toJsonl} from '../helpers/run.js';

const agent = issues => format(issues, {reporter: 'agent'});
const recorded = async file =>
  (await convert(fs.readFileSync(path.join(ROOT, 'fixtures/tools', file)), {reporter: 'agent'})).output;

test('gives each path once, a row an issue, and the verdict last', async () => {
  const related = [
    {line: 9, column: 2, message: 'declared here'},
    {file: 'b.js', line: 4},
  ];
  const output = await agent([
    issue({related, help: 'Add one.', fix: {range: [0, 0], text: ';'}}),
    issue({file: 'b.js', line: undefined, rule: undefined, severity: 'info', message: 'Two\n  lines'}),
    issue({line: 120, column: undefined, severity: 'warning', help: 'Add another.'}),
  ]);
  assert.equal(
    output,
    `a.js
1:1 error semi: Bad.
 see 9:2: declared here
 see b.js:4
 help: Add one.
120 warning semi: Bad.
b.js
info: Two lines
FAILED: 1 error, 1 warning, 1 info, 1 fixable
There is 1 error.
`,
  );
  assert.equal(await agent([]), 'PASSED: no problems\n');
});

test('every awkward issue is one row of printable ASCII, and no log command', () => {
  const {stdout} = report('agent', awkwardIssues, {env: {GITHUB_ACTIONS: 'true'}});
  assert.match(stdout, /^[ -~\n]+$/);
  assert.doesNotMatch(stdout, /^\s*::[a-z]|##(?:vso|teamcity)?\[/m);
  assert.equal(stdout.match(/^(?:\d+(?::\d+)? )?(?:error|warning|info)\b/gm).length, awkwardIssues.length);
});

test('other characters are escaped, apart from a pair of quotes', async () => {
  const output = await agent([issue({file: 'é.c', message: 'unused ‘名’, stray ’ and 😀'})]);
  assert.ok(output.startsWith("\\u00e9.c\n1:1 error semi: unused '\\u540d', stray \\u2019 and \\u{1f600}\n"), output);
});

test("Ruff's advice comes once a rule, from its text and from its JSON", async () => {
  for (const file of ['ruff/full.txt', 'ruff/report.json']) {
    const output = await recorded(file);
    assert.deepEqual([output.match(/ F401: /g).length, output.match(/Remove unused import/g).length], [2, 1]);
  }
});

test('two tools that share a rule each give their advice, and so does a later issue if the first had none', async () => {
  const output = await agent([issue({tool: 'a'}), issue({tool: 'a', help: 'One.'}), issue({tool: 'b', help: 'Two.'})]);
  assert.deepEqual(output.match(/help: .*/g), ['help: One.', 'help: Two.']);
});

test("each of rustc's mismatches keeps its types", async () => {
  const mismatch = help => issue({rule: 'E0308', message: 'mismatched types', help: `${help}\nhelp: convert it`});
  const output = await agent([mismatch('expected `u8`, found `i8`'), mismatch('expected `bool`, found `u8`')]);
  assert.deepEqual(output.match(/^ .*/gm), [
    ' help: expected `u8`, found `i8`; help: convert it',
    ' note: expected `bool`, found `u8`',
  ]);
});

test('the code that tools draw is left out', async () => {
  for (const file of ['ruff/full.txt', 'rustc/types.txt', 'clippy/lints.txt']) {
    assert.doesNotMatch(await recorded(file), /\^\^|\d [|+~] |import os/, file);
  }
  const framed = 'Unexpected token (2:5)\n  1 | let a;\n> 2 | let = ;\n    |     ^\nRemove it.';
  assert.match(await agent([issue({message: framed})]), /: Unexpected token \(2:5\) Remove it\.\n/);
});

test('a message that only looks like code is kept', async () => {
  for (const message of ['1 + 1 is constant\nSimplify it', 'Missing:\n- name\n- version', '^^^']) {
    assert.ok((await agent([issue({message})])).includes(message.replaceAll('\n', ' ')), message);
  }
});

test('a long list of related places is counted', async () => {
  const related = Array.from({length: 8}, (_, index) => ({line: index + 1}));
  assert.match(await agent([issue({related})]), / see 5\n see 3 more places\n/);
});

test('it is not chosen unasked', () => {
  const input = toJsonl([issue()]);
  assert.equal(lintpipe([], {input, env: {AI_AGENT: '1', AGENT: '1'}}).stdout, report('stylish', [issue()]).stdout);
});
