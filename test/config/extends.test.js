import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import {assertRefused, issue, project} from '../helpers/project.js';
import {ROOT} from '../helpers/run.js';

const json = JSON.stringify;
const printed = (dir, file, args = [], options = {}) =>
  JSON.parse(dir.pipe([], ['--print-config', file, ...args], options).stdout);

test('precedence is extends in order, then the file, then flags', t => {
  const dir = project(t, {
    'one.json': json({failOn: 'info', maxWarnings: 1, quiet: true, verbose: true, rules: {a: 0, b: 0, c: 0, d: 0}}),
    'two.cjs': `module.exports = ${json({extends: './one.json', maxWarnings: 2, rules: {b: 'info', c: 'info', d: 'info'}})}`,
    '.lintpiperc': json([{failOn: 'warning', rules: {c: 'warn', d: 1}}, {extends: ['./one.json', './two.cjs']}]),
  });
  assert.deepEqual(printed(dir, 'x.js', ['--no-quiet', '--rule', 'd=2']), {
    file: 'x.js',
    config: dir.at('.lintpiperc'),
    ignored: false,
    rules: {a: 'off', b: 'info', c: 'warning', d: 'error'},
    failOn: 'warning',
    maxWarnings: 2,
    quiet: false,
    verbose: true,
  });
});

test('-r replaces the reporters and their file, --diff replaces since, and filters add up', t => {
  const dir = project(t, {
    '.lintpiperc': json({
      format: 'checkstyle',
      outputFile: 'out.xml',
      since: 'main',
      exclude: 'a.js',
      mapPath: '/app=x',
    }),
  });
  const {reporter, outputFile, since, diff, mapPath, ignored} = printed(dir, 'a.js', [
    '-r',
    'unix',
    '--diff',
    'p',
    '--map-path',
    '/app=y',
    '--exclude',
    'b.js',
  ]);
  assert.deepEqual(
    [reporter, outputFile, since, diff, mapPath, ignored],
    [['unix'], undefined, undefined, 'p', ['/app=y', '/app=x'], true],
  );
});

test('a cycle is refused', t => {
  const dir = project(t, {
    '.lintpiperc': '{"extends": "./a.json"}',
    'a.json': '{"extends": "./b.json"}',
    'b.json': '{"extends": "./a.json"}',
  });
  assertRefused(dir.pipe([]), /b\.json: "extends" makes a cycle: \.lintpiperc → a\.json → b\.json → a\.json/);
});

test('paths start from the config file, whatever the working directory', t => {
  const dir = project(t, {
    '.lintpiperc': json({
      extends: './tools/base.json',
      from: './tools/parser.mjs',
      reporter: ['./tools/count.mjs', 'unix=out/lint.txt'],
    }),
    'tools/base.json': json({baseline: 'known.json'}),
    'tools/known.json': json({version: 1, files: {}}),
    'tools/count.mjs': 'export default {create: () => ({end: ({total}) => `total ${total}`})};',
    'tools/parser.mjs':
      'export default {kind: "text", parse: message => ({file: "a.js", line: 1, column: 1, message})};',
    'sub/x': '',
  });
  assert.equal(dir.sh('echo bad | lintpipe', {cwd: 'sub'}).stdout, 'total 1');
  assert.equal(dir.read('out/lint.txt'), 'a.js:1:1: bad\n');
});

for (const place of ['node_modules/@acme/policy', 'linked']) {
  test(`a package in ${place} brings its reporters, and its globs and files are the project's`, t => {
    const dir = project(t, {
      '.lintpiperc': '{"extends": "@acme/policy"}',
      '.gitignore': '/dist',
      [`${place}/package.json`]: json({name: '@acme/policy', type: 'module', exports: {import: './index.js'}}),
      [`${place}/index.js`]: `export default ${json([
        {reporter: ['./files.js', 'inner=out/inner.txt'], excludePath: ['.gitignore', 'list.txt']},
        {files: 'test/**', rules: {semi: 'off'}},
      ])}`,
      [`${place}/list.txt`]: '/vendor',
      [`${place}/files.js`]: 'export default {create: () => ({file: ({file}) => `${file}\\n`})};',
      [`${place}/node_modules/inner/index.js`]: 'module.exports = {create: () => ({end: () => "inner"})};',
    });
    if (place === 'linked') {
      fs.mkdirSync(dir.at('node_modules/@acme'), {recursive: true});
      fs.symlinkSync(dir.at(place), dir.at('node_modules/@acme/policy'), 'junction');
    }
    const {stdout, stderr} = dir.pipe(
      ['src/a.js', 'test/a.js', 'dist/a.js', 'vendor/a.js'].map(file => issue(file, 1)),
    );
    assert.deepEqual(
      {stdout, stderr, inner: dir.read('out/inner.txt')},
      {stdout: 'src/a.js\n', stderr: '', inner: 'inner'},
    );
  });
}

test('--print-config shows what is in force for a file', t => {
  const dir = project(t, {
    '.lintpiperc': json([
      {ignores: 'dist'},
      {rules: {'no-var': 2, semi: 2}},
      {files: 'test/**', rules: {'no-*': 'off'}},
    ]),
    'test/x': '',
  });
  assert.deepEqual(printed(dir, 'src/a.js').rules, {'no-var': 'error', semi: 'error'});
  assert.deepEqual(printed(dir, 'a.js', [], {cwd: 'test'}).rules, {semi: 'error', 'no-*': 'off'});
  assert.equal(printed(dir, 'dist/a.js').ignored, true);
  assert.deepEqual(printed(dir, 'a.js', ['--no-config']), {file: 'a.js', config: null, ignored: false, rules: {}});
});

// Users have files like these. They must mean the same in every release: never edit the fixture or these values.
test('the config of version 1 keeps its meaning', t => {
  const dir = project(t);
  fs.cpSync(path.join(ROOT, 'fixtures/config-v1'), dir.root, {recursive: true});
  const common = {
    'no-*': 'warning',
    'no-console': 'off',
    semi: 'error',
    curly: 'warning',
    quotes: 'info',
    eqeqeq: 'error',
  };
  assert.deepEqual(printed(dir, 'src/a.js'), {
    file: 'src/a.js',
    config: dir.at('.lintpiperc'),
    ignored: false,
    rules: common,
    reporter: ['unix', `checkstyle=${dir.at('out/lint.xml')}`],
    outputFile: dir.at('out/lint.txt'),
    from: 'jsonl',
    pattern: '^(?<file>\\S+) says (?<message>.+)$',
    filename: 'input.js',
    lenient: false,
    failOn: 'warning',
    maxWarnings: 10,
    quiet: false,
    verbose: true,
    showNonErrors: false,
    color: false,
    cwd: dir.root,
    root: dir.root,
    paths: 'relative',
    mapPath: ['/app=.'],
    dedupe: true,
    baseline: dir.at('lint-baseline.json'),
    updateBaseline: false,
    since: 'origin/main',
    diffScope: 'files',
    stats: false,
  });
  assert.deepEqual(printed(dir, 'test/a.js').rules, {...common, semi: 'off'});
  assert.deepEqual(printed(dir, 'test/strict/a.js').rules, common);
  assert.deepEqual(printed(dir, 'test/data/a.js').rules, common);
  assert.deepEqual(printed(dir, 'src/a.d.ts').rules, {'*': 'off', eqeqeq: 'error'});
  assert.equal(printed(dir, 'scripts/a.js').rules['no-console'], 'info');
  const files = ['vendor/a.js', 'vendor/ours.js', 'out/a.js', 'src/a.min.js', 'src/a.gen.js'];
  assert.deepEqual(
    files.map(file => printed(dir, file).ignored),
    [true, false, true, true, true],
  );
});
