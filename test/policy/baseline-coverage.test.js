import assert from 'node:assert/strict';
import path from 'node:path';
import test from 'node:test';
import {filesOfCommand} from '../../dist/src/baseline/command-files.js';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {CART, entriesOf, tracked} from '../helpers/baseline.js';
import {issue, project, repository, TSCONFIG} from '../helpers/project.js';

const update = 'lintpipe --baseline b.json --update-baseline';
const entries = dir => entriesOf(dir.read('b.json'));
const ESLINT = 'export default [{ignores: ["old.js"]}, {rules: {"no-unused-vars": 2}}];';

test('ESLint: an update speaks for the files that the report or the command names', t => {
  const names = ['a.js', 'b.js', 'c.js', 'old.js'];
  const dir = project(t, {
    'eslint.config.mjs': ESLINT,
    ...Object.fromEntries(names.map(name => [name, 'const x = 1\n'])),
  });
  dir.sh(`eslint --no-ignore | ${update}`);
  // The flagged lines stay as they are, so the sources prove nothing.
  dir.write(Object.fromEntries(names.map(name => [name, 'const x = 1\nexport {x}\n'])));
  assert.match(dir.sh(`${update} < /dev/null`).stderr, /kept 4 of eslint.*Nothing shows that their files were checked/);
  assert.match(
    dir.sh(`eslint -f json a.js old.js | ${update} --exclude old.js`).stderr,
    /removed 1 .*kept 3 of eslint/,
  );
  dir.sh(`${update} -- eslint b.js`);
  assert.deepEqual(entries(dir), ['c.js eslint no-unused-vars', 'old.js eslint no-unused-vars']);
});

test('with nothing to go by, only what the sources show to be gone is removed', async t => {
  const dir = tracked(t, {'cart.js': CART, 'gone.js': 'var old\n'});
  await dir.update();
  dir.remove('gone.js');
  dir.edit('cart.js', `== 'gift'`, `=== 'gift'`);
  dir.edit('cart.js', /.*console.*\n/, '');
  dir.edit('cart.js', 'var label = item', 'var label = row');
  dir.edit('cart.js', `'book'`, '"book"');
  await dir.update([]);
  assert.deepEqual(dir.entries(), ['cart.js eslint eqeqeq', 'cart.js eslint eqeqeq', 'cart.js eslint no-var']);
  assert.deepEqual(await dir.check(), []);
});

test('where no source is at hand, nothing is gone', async t => {
  const dir = tracked(t, {'cart.js': CART});
  await dir.update();
  const bare = project(t, {'b.json': dir.read('b.json')});
  bare.sh(`${update} < /dev/null`);
  assert.equal(bare.read('b.json'), dir.read('b.json'));
});

test('tsc: an update in a package that imports another leaves the other packages alone', t => {
  const wrong = name => `export const ${name}: number = "1"\n`;
  const repo = repository(t, {
    'a/a.ts': `import "../b/b"\n${wrong('a')}`,
    'b/b.ts': `${wrong('b')}export function f(x) {}\n`,
    'c/c.ts': wrong('c'),
    'a/tsconfig.json': TSCONFIG.replace('"strict":true', '"strict":false'),
    'b/tsconfig.json': TSCONFIG,
    'c/tsconfig.json': TSCONFIG,
  });
  const inPackage = update.replace('b.json', '../b.json');
  for (const cwd of ['b', 'c', 'a']) repo.sh(`${inPackage} -- tsc`, {cwd});
  repo.sh(`tsc | ${inPackage}`, {cwd: 'a'});
  assert.deepEqual(entries(repo), ['a/a.ts tsc TS2322', 'b/b.ts tsc TS2322', 'b/b.ts tsc TS7006', 'c/c.ts tsc TS2322']);
});

test('an entry belongs to the configured linter that found it', t => {
  const print = file => ['node', '-p', `fs.readFileSync('${file}', 'utf8')`];
  const config = linters => JSON.stringify({baseline: 'b.json', linters});
  const row = (line, rule) => `  a.js:${line}:1: Bad. (${rule})\n`;
  const dir = project(t, {
    'a.js': 'one\ntwo\n',
    one: row(1, 'semi'),
    two: row(2, 'semi'),
    'lintpipe.config.json': config({first: print('one'), second: print('two')}),
  });
  dir.sh(`cat one | ${update}; lintpipe --run --update-baseline`);
  assert.deepEqual(entries(dir), ['a.js first semi', 'a.js second semi']);
  assert.equal(dir.sh(`cat one | ${update}`).status, 0);
  assert.deepEqual(entries(dir), ['a.js first semi', 'a.js second semi']);

  dir.write({two: row(1, 'semi') + row(2, 'semi')});
  assert.deepEqual(dir.sh('lintpipe --linter second -r jsonl').rows, ['a.js:1 semi']);
  dir.write({two: ''});
  assert.equal(dir.sh('lintpipe --linter first --fail-on-fixed').status, 0);
  dir.sh('lintpipe --linter second --prune-baseline');
  assert.deepEqual(entries(dir), ['a.js first semi']);

  dir.write({'lintpipe.config.json': config({renamed: print('one')})});
  assert.equal(dir.sh('lintpipe --run && lintpipe --run --update-baseline').status, 0);
  assert.deepEqual(entries(dir), ['a.js renamed semi']);
});

test('a configured linter leaves alone what another config or another run of its name has found', t => {
  const config = js => JSON.stringify({baseline: 'b.json', linters: {js}});
  const repo = repository(t, {
    'eslint.config.mjs': ESLINT,
    'a.js': 'const x = 1\n',
    'clean.js': '',
    'shop/b.js': 'const x = 1\n',
    'lintpipe.config.json': config('eslint --ignore-pattern shop'),
    'shop/lintpipe.config.json': JSON.stringify({extends: '../lintpipe.config.json', linters: {js: 'eslint'}}),
  });
  const both = ['a.js js no-unused-vars', 'shop/b.js js no-unused-vars'];
  for (const cwd of ['.', 'shop', '.']) repo.sh('lintpipe --run --update-baseline', {cwd});
  assert.deepEqual(entries(repo), both);
  repo.write({'lintpipe.config.json': config('eslint clean.js')});
  assert.equal(repo.sh('lintpipe --run --prune-baseline').status, 0);
  assert.deepEqual(entries(repo), both);
});

test('a file that is not checked out is neither deleted nor renamed', t => {
  const repo = repository(t, {'shop/a.js': CART, 'vendor/b.js': CART});
  const flags = ['--baseline', 'b.json'];
  repo.pipe([issue('shop/a.js', 6), issue('vendor/b.js', 6)], [...flags, '--update-baseline']);
  repo.git('rm', '-r', 'vendor');
  repo.git('update-index', '--add', '--cacheinfo', `160000,${repo.git('rev-parse', 'HEAD').trim()},vendor`);
  repo.git('sparse-checkout', 'set', 'docs');
  repo.write({'copy.js': CART});
  assert.deepEqual(repo.report([issue('copy.js', 6)], [...flags, '--prune-baseline']).rows, ['copy.js:6 semi']);
  assert.deepEqual(entries(repo), ['shop/a.js - semi', 'vendor/b.js - semi']);
});

test('a linter that was told to hold back its warnings has not fixed them', t => {
  const dir = project(t, {'eslint.config.mjs': ESLINT.replace(': 2', ': 1'), 'a.js': 'const x = 1\n'});
  dir.sh(`${update} -- eslint .; ${update} -- eslint --quiet .`);
  assert.deepEqual(entries(dir), ['a.js eslint no-unused-vars']);
});

test('a command speaks for the files that it was surely given', t => {
  const files = ['a.js', 'lib/b.js', 'src/c.js', 'src/d.ts'];
  const dir = project(t, Object.fromEntries([...files, 'node_modules/.bin/eslint'].map(file => [file, ''])));
  dir.write({
    'base.json': '{"include": ["src/**/*", "lib"], /* Too old. */ "exclude": ["**/c.js"]}',
    'tsconfig.json': '{"extends": "./base", "references": [{"path": "lib"}]}',
    'tsconfig.test.json': '{"files": ["a.js"]}',
    'lib/tsconfig.json': '{}',
  });
  for (const [command, expected] of [
    ['eslint', files],
    ['npx --no eslint -f json', files],
    ['node node_modules/.bin/eslint', files],
    ['ruff check', files],
    ['go vet ./...', files],
    ['eslint --fix a.js lib', ['a.js', 'lib/b.js']],
    ['eslint --resolve-plugins-relative-to . a.js', ['a.js']],
    ['eslint ./src/**/*.js', ['src/c.js']],
    ['eslint --no-error-on-unmatched-pattern gone.js', []],
    ['tsc --project=lib', ['lib/b.js']],
    ['tsc', ['src/d.ts']],
    ['tsc -p tsconfig.test.json', ['a.js']],
    ['tsc -b', ['lib/b.js', 'src/d.ts']],
    ['cargo clippy -p core', []],
    ['pylint shop.cart', []],
    ['eslint . --ignore-pattern lib', []],
    ['eslint --stdin', []],
    ['biome check --changed', []],
  ]) {
    const wasGiven = filesOfCommand(command.split(' '), dir.root, true, new Registry());
    assert.deepEqual(
      files.filter(file => wasGiven(path.join(dir.root, file))),
      expected,
      command,
    );
  }
});
