// fixtures/misread/runs.json has the output of real tools, each with the baseline that an earlier release wrote for it.
// That release took paths to start where the tool ran, and notes to be issues.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {resolveSettings} from '../../dist/src/config/settings.js';
import {Engine} from '../../dist/src/run/engine.js';
import {brief, read} from '../helpers/read.js';
import {ROOT, tempDir, writeFiles} from '../helpers/run.js';

const RUNS = JSON.parse(fs.readFileSync(path.join(ROOT, 'fixtures/misread/runs.json'), 'utf8'));
const EXPECTED = {
  'cargo in a member': ['src/lib.rs:2 clippy'],
  'cargo with --manifest-path': ['native/src/lib.rs:2 clippy'],
  'golangci-lint below its config': ['heat.go:4 golangci-lint'],
  'gcc with a note': ['oven.c:5 gcc'],
  'clang-tidy with notes': ['oven.c:1 clang-tidy'],
  'mypy with notes': ['oven.py:6 mypy'],
  Biome: ['oven.js:1 Biome', 'oven.js:2 Biome', 'oven.js: Biome'],
  yamllint: ['shop.yml:2 yamllint'],
};

/** Reads a tool's two streams as if it ran in `cwd`: behind `--` with a `command`, and else in a pipe. */
async function replay(root, {cwd = '.', command, output: {stdout = '', stderr = '', status = 1}}, options = {}) {
  const folder = path.join(root, cwd);
  const settings = await resolveSettings({root, cwd: folder, ...options}, {discover: false});
  const issues = [];
  const nothing = async () => {};
  const add = finding => issues.push(finding.issue);
  const consume = async () => ({add, flush: nothing, finish: nothing, showPartial: nothing, discard() {}});
  const engine = await Engine.start(settings, {consume, stderr() {}});
  const run = engine.startRun({command: command?.split(' '), cwd: folder});
  const texts = command ? [stdout, stderr] : [stderr + stdout];
  for (const [input, text] of texts.map(text => [run.open(), text])) {
    await input.write(text.replaceAll('/repo', root));
    await input.end();
  }
  if (command) run.exited({name: command, code: status});
  const {exitCode} = await engine.finish();
  const rows = issues.map(({file = '', line = '', tool}) => `${file.replace(`${root}/`, '')}:${line} ${tool}`);
  return {exitCode, rows};
}

const PASSES = {exitCode: 0, rows: []};

for (const {name, files, baseline, outputInActions, ...started} of RUNS) {
  const inActions = outputInActions ? [{...started, output: outputInActions}] : [];
  const ways = [started, ...inActions].flatMap(way => [way, {...way, command: undefined}]);

  test(`${name}: each finding comes once, in its file, with its tool`, async t => {
    const root = tempDir(t, files);
    for (const way of [started, ...inActions]) assert.deepEqual((await replay(root, way)).rows, EXPECTED[name]);
  });

  test(`${name}: a stored baseline holds behind --, in a pipe and under GitHub Actions`, async t => {
    const root = tempDir(t, {...files, 'b.json': JSON.stringify(baseline)});
    const options = {baseline: path.join(root, 'b.json'), failOn: 'info'};
    for (const way of ways) assert.deepEqual(await replay(root, way, {...options, failOnFixed: true}), PASSES);

    for (const maker of ways) {
      await replay(root, maker, {...options, updateBaseline: true});
      const entries = Object.entries(JSON.parse(fs.readFileSync(options.baseline, 'utf8')).files);
      assert.ok(entries.every(([file]) => file in files));
      assert.equal(entries.flatMap(([, list]) => list).length, EXPECTED[name].length);
      for (const way of ways) assert.deepEqual(await replay(root, way, options), PASSES);
    }
  });
}

test("one crate's entry does not hide the same new fault at the same place of another", async t => {
  const {files, ...started} = RUNS.find(({name}) => name === 'cargo with --manifest-path');
  const root = tempDir(t, {...files, 'src/lib.rs': files['native/src/lib.rs'].replace('12', '3')});
  const options = {baseline: path.join(root, 'b.json'), failOn: 'warning'};
  const ofShop = {command: 'cargo clippy', output: {stderr: started.output.stderr.replaceAll('12', '3'), status: 0}};
  await replay(root, ofShop, {...options, updateBaseline: true});
  assert.deepEqual(await replay(root, started, options), {exitCode: 1, rows: ['native/src/lib.rs:2 clippy']});
});

const BORDER = ' ------ ------------------------\n';
const table = file => `${BORDER}  Line   ${file}\n${BORDER}  2      Undefined variable: $sum\n${BORDER}\n`;
const annotation = (file, line = 2) => `::error file=${file},line=${line},col=0::Undefined variable: $sum\n`;
const PHP = {'src/Cart.php': '<?php\necho $sum;\n', 'tests/Cart.php': '<?php\necho $sum;\n', 'Cart.php': '<?php\n\n'};
const NEON = 'parameters:\n\tignoreErrors:\n\t\t-\n\t\t\tpaths:\n\t\t\t\t- tests\n\tpaths:\n\t\t- src # ours\n';
const DART = {'lib/main.dart': 'a\nb\n', 'main.dart': 'a\nb\n'};
const dartRow = '  error - main.dart:2:1 - Undefined name. - undefined_identifier\n';

for (const [name, files, command, stdout, ...rows] of [
  ['one folder', PHP, 'phpstan analyse -l 5 tests', table('Cart.php'), 'tests/Cart.php:2 phpstan'],
  ['one file', PHP, 'phpstan analyse src/Cart.php', table('Cart.php'), 'src/Cart.php:2 phpstan'],
  ['two folders', PHP, 'phpstan analyse src tests', table('src/Cart.php'), 'src/Cart.php:2 phpstan'],
  ['its config', {...PHP, 'phpstan.neon': NEON}, undefined, table('Cart.php'), 'src/Cart.php:2 phpstan'],
  ['the disk alone', {'src/Cart.php': '\n\n'}, undefined, table('Cart.php'), 'src/Cart.php:2 phpstan'],
  [
    'an annotation',
    PHP,
    'phpstan analyse src',
    annotation('src/Cart.php') + table('Cart.php'),
    'src/Cart.php:2 phpstan',
  ],
  [
    'annotations that the table lacks',
    PHP,
    'phpstan analyse src',
    table('Cart.php') + annotation('tests/Cart.php') + annotation('src/Cart.php', 1),
    'src/Cart.php:2 phpstan',
    'tests/Cart.php:2 phpstan',
    'src/Cart.php:1 phpstan',
  ],
  ['one folder', DART, 'dart analyze lib', dartRow, 'lib/main.dart:2 dart'],
  ['no folder', DART, 'dart analyze', dartRow, 'main.dart:2 dart'],
  ['a list', {}, 'prettier -l a.js', 'a.js\n', 'a.js: prettier'],
  ['a rewrite', {}, 'npx prettier -l --write a.js', 'a.js\n'],
  ['a rewrite', {}, 'gofmt -l -w .', 'a.go\n'],
]) {
  test(`${command ?? 'phpstan in a pipe'}: ${name}`, async t => {
    const status = rows.length === 0 ? 0 : 1;
    assert.deepEqual(await replay(tempDir(t, files), {command, output: {stdout, status}}), {exitCode: status, rows});
  });
}

test('no diff hides an issue whose path may start in two folders', async t => {
  const root = tempDir(t, {'src/Cart.php': '\n\n', 'tests/Cart.php': '\n\n', 'a.txt': 'b\n'});
  writeFiles(root, {'change.patch': '--- a/a.txt\n+++ b/a.txt\n@@ -1 +1 @@\n-a\n+b\n'});
  const {exitCode} = await replay(root, {output: {stdout: table('Cart.php')}}, {diff: path.join(root, 'change.patch')});
  assert.equal(exitCode, 1);
});

test('a baseline made with or without GitHub Actions holds for Psalm in the other', async t => {
  const message = 'Cannot find referenced variable $sum (see https://psalm.dev/024)';
  const outputs = [
    `ERROR: UndefinedVariable - src/Cart.php:2:6 - ${message}\necho $sum;\n\n`,
    `::error file=src/Cart.php,line=2,col=6,title=UndefinedVariable::src/Cart.php:2:6: UndefinedVariable: ${message}\n`,
  ];
  for (const [maker, user] of [outputs, outputs.toReversed()]) {
    const root = tempDir(t, PHP);
    const baseline = path.join(root, 'b.json');
    await replay(root, {output: {stdout: maker}}, {baseline, updateBaseline: true});
    assert.deepEqual(await replay(root, {output: {stdout: user}}, {baseline}), PASSES);
  }
});

for (const [line, file] of [
  ['** (CompileError) lib/oven.ex:3: undefined function heat/1', 'lib/oven.ex'],
  ['C/C++: /repo/oven.c:3:1: warning: unused variable', '/repo/oven.c'],
  ['cc -c -Wall lib/oven.c:3:1: warning: unused variable', 'lib/oven.c'],
  ['Compiling... my lib/oven.c:3:1: warning: unused variable', 'my lib/oven.c'],
  ['my lib/oven.c:3:1: warning: unused variable', 'my lib/oven.c'],
  ['other shop/oven.c:3:1: warning: unused variable', 'other shop/oven.c'],
  ['Shop\\Oven.cs (3): error CS0103: No such name', 'Shop\\Oven.cs'],
  ['would reformat oven.py  ', 'oven.py'],
  ['F401 `os` imported but unused \n --> oven.py:1:8 \n  | \n1 | import os \n  |        ^^ ', 'oven.py'],
  ['lib/Warm.php (in context of class Shop\\Oven):14:Access to an undefined property.', 'lib/Warm.php'],
]) {
  test(`finds the path in ${JSON.stringify(line)}`, async t => {
    const cwd = tempDir(t, {'lib/oven.c': '', 'my lib/oven.c': ''});
    const {issues} = await read(`${line}\n`, {cwd});
    assert.deepEqual(
      issues.map(issue => issue.file),
      [file],
    );
  });
}

for (const [name, lines, ...expected] of [
  ['with no finding before it', ['a.c:1:2: note: declared here'], 'a.c:1:2 | info | declared here'],
  ['with no finding after it', ['a.cc:3:   instantiated from here'], 'a.cc:3 | info | instantiated from here'],
  [
    'that the code has asked for',
    ['a.c:1:2: error: bad', "a.c:5:9: note: '#pragma message: hot'"],
    'a.c:1:2 | error | bad',
    "a.c:5:9 | info | '#pragma message: hot'",
  ],
  [
    "of mypy's on another line",
    ['a.py:1: error: Bad  [misc]', 'a.py:2: note: Consider a cast'],
    'a.py:1 | error | Bad | misc',
    'a.py:2 | info | Consider a cast',
  ],
]) {
  test(`a note ${name} is an issue`, async () => {
    const {issues} = await read(`${lines.join('\n')}\n`);
    assert.deepEqual(issues.map(brief), expected);
  });
}

test("mypy's notes are the help and the related places of their finding", async () => {
  const log =
    'a.py:3: error: Bad name  [call-arg]\na.py:3: note: Did you mean "heat"?\nb.py:1: note: "bake" defined here\n';
  const [{help, related}, ...others] = (await read(log)).issues;
  assert.deepEqual(
    {help, related, others},
    {help: 'Did you mean "heat"?', related: [{file: 'b.py', line: 1, message: '"bake" defined here'}], others: []},
  );
});

test('a row with an unknown remark between its path and its line cannot pass', async () => {
  const {exitCode} = await read('a.c:1:1: warning: unused [-Wunused]\nsrc/B.php (in a trait):14:No such property.\n');
  assert.equal(exitCode, 2);
});
