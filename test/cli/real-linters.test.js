import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {SaxesParser} from 'saxes';
import {fromJsonl, ROOT, run, shell, tempDir} from '../helpers/run.js';

const REPORTERS = ['stylish', 'unix', 'checkstyle', 'jslint-xml', 'json', 'jsonl', 'quality'];

function elements(xml, name) {
  const found = [];
  const parser = new SaxesParser();
  parser.on('opentag', tag => tag.name === name && found.push(tag.attributes));
  parser.write(xml).close();
  return found;
}

const rowsOf = pattern => text =>
  [...text.matchAll(pattern)].map(([, line, column, message]) => [line, column, message]);

/** Each reporter's output as `[line, column, message]`. */
const READERS = {
  stylish: rowsOf(/^ +(\d+):(\d+) +(?:error|warning) +(.+?) {2,}\S+$/gm),
  unix: rowsOf(/^.+\.js:(\d+):(\d+): (.+)$/gm),
  quality: rowsOf(/^ {2}(\d+):(\d+) {2}(?:error|warning) {2}(.+)$/gm),
  checkstyle: text => elements(text, 'error').map(({line, column, message}) => [line, column, message]),
  'jslint-xml': text => elements(text, 'issue').map(({line, char, reason}) => [line, char, reason]),
  json: text =>
    JSON.parse(text).flatMap(({messages}) => messages.map(({line, column, message}) => [line, column, message])),
  jsonl: text => fromJsonl(text).map(({line, column, message}) => [line, column, message]),
};
const flat = rows => rows.map(row => row.join(' ').replace(/\.$/, ''));

function project(t) {
  const cwd = tempDir(t);
  fs.cpSync(path.join(ROOT, 'fixtures/project'), cwd, {recursive: true});
  return cwd;
}

const LINTERS = {
  standard: async cwd => (await import('standard')).default.lintFiles(['src'], {cwd}),
  'eslint -f json': cwd => JSON.parse(run('eslint', ['-f', 'json', 'src'], {cwd}).stdout),
};

for (const [linter, lint] of Object.entries(LINTERS)) {
  test(`${linter} | lintpipe, in all seven reporters`, async t => {
    const cwd = project(t);
    const expected = flat(READERS.json(JSON.stringify(await lint(cwd))));
    assert.ok(expected.length >= 5);
    const {stdout} = shell(
      `${linter} src | tee raw | lintpipe; echo "exit $?"; for r in ${REPORTERS.join(' ')}; do cat raw | lintpipe -r $r > $r; echo $?; done`,
      {cwd},
    );
    assert.match(stdout, /✖ \d+ problems \(\d+ errors, 1 warning\)\nexit 1\n(?:1\n){7}$/);
    for (const reporter of REPORTERS)
      assert.deepEqual(flat(READERS[reporter](fs.readFileSync(path.join(cwd, reporter), 'utf8'))), expected, reporter);
  });

  test(`${linter} | lintpipe passes a clean run and a warning, in all seven reporters`, t => {
    const cwd = project(t);
    fs.writeFileSync(path.join(cwd, 'old.js'), 'var loaves = 1\nmodule.exports = loaves\n');
    for (const [file, count] of [
      ['src/recipes.js', 0],
      ['old.js', 1],
    ]) {
      const {stdout} = shell(
        `${linter} ${file} > raw; for r in ${REPORTERS.join(' ')}; do cat raw | lintpipe -r $r > $r; echo $?; done`,
        {cwd},
      );
      assert.equal(stdout, '0\n'.repeat(7));
      for (const reporter of REPORTERS)
        assert.equal(READERS[reporter](fs.readFileSync(path.join(cwd, reporter), 'utf8')).length, count, reporter);
    }
  });
}

test('stylish equals snazzy byte for byte on real error rows, with and without colour', t => {
  const cwd = project(t);
  fs.copyFileSync(path.join(ROOT, 'node_modules/minimist/index.js'), path.join(cwd, 'src/published.js'));
  fs.writeFileSync(path.join(cwd, 'src/one.js'), 'console.log(1);\n');
  // snazzy misreads a warning, and a message with brackets of its own.
  const rows = run('standard', ['src'], {cwd})
    .stdout.split(/^/m)
    .filter(row => row.split(' (').length === 2);
  assert.ok(rows.length > 300);
  for (const input of [
    rows.join(''),
    rows.find(row => row.includes('one.js')),
    '  a.js:1:2: No rule.\n  a.js:10:20: Longer, no rule\n',
    '',
  ]) {
    for (const FORCE_COLOR of ['0', '1']) {
      const options = {input, env: {FORCE_COLOR}};
      assert.deepEqual(shell('lintpipe', options), run('snazzy', [], options));
    }
  }
});

test("the demo shows the real standard's findings and ends well", () => {
  const {status, stdout} = run(process.execPath, ['scripts/demo.js'], {cwd: ROOT});
  assert.equal(status, 0);
  assert.match(stdout, /no-undef.*✖ \d+ problems/s);
});
