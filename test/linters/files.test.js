import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {toBatches} from '../../dist/src/linters/batches.js';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {assertRefused, repository, TSCONFIG} from '../helpers/project.js';
import {config, finds, flagsEach, flagsWord, sh, withLinters} from './helpers.js';

const filesOf = ({issues}) => issues.map(({file}) => file);
const JS = {js: {command: flagsEach, files: ['**/*.js', '!vendor']}};

test('with no name and no diff, a linter gets all that matches and is not ignored', t => {
  const repo = repository(t, {
    ...config(JS, {ignores: ['old']}),
    ...Object.fromEntries(['b.js', 'src/a.js', 'gone.js', 'a.md', 'vendor/a.js', 'old/a.js'].map(name => [name, ''])),
    '.gitignore': 'dist\n',
  });
  repo.write({'new.js': '', 'dist/a.js': ''});
  fs.rmSync(repo.at('gone.js'));
  fs.symlinkSync('b.js', repo.at('link.js'));
  const all = ['b.js', 'new.js', 'src/a.js'];
  assert.deepEqual(filesOf(repo.sh('lintpipe --run -r jsonl')), all);
  assert.deepEqual(filesOf(repo.sh('lintpipe --run -r jsonl', {cwd: 'src'})), ['../b.js', '../new.js', 'a.js']);
  assert.deepEqual(filesOf(repo.sh('rm -rf .git; lintpipe --run -r jsonl')), all);
});

test('a diff gives the files that it adds or edits', t => {
  const repo = repository(t, {...config(JS), 'same.js': '', 'gone.js': 'a', 'untracked.js': '', 'moved.js': 'moved'});
  repo.write({'new.js': 'new\n'});
  repo.sh('git add new.js; git rm gone.js; git rm --cached untracked.js; git mv moved.js to.js; echo 1 > loose.js');
  const given = flags => filesOf(repo.sh(`lintpipe --run -r jsonl --diff-scope files ${flags}`));
  assert.deepEqual(given('--staged'), ['new.js', 'to.js']);
  assert.deepEqual(given('--since main'), ['loose.js', 'new.js', 'to.js', 'untracked.js']);
  assert.deepEqual(given('--diff <(git diff --cached -- new.js gone.js)'), ['new.js']);
});

test('names after --run come before the diff, and may be folders, deleted or ignored', t => {
  const repo = repository(t, {
    ...config(JS),
    '.gitignore': 'dist',
    'a.js': '',
    'b.js': '',
    'gone.js': '',
    'src/c.js': '',
  });
  repo.write({'dist/d.js': '', 'src/d.md': ''});
  repo.sh('git rm gone.js; git commit -m Remove');
  const result = repo.sh('lintpipe --run -r jsonl . ../a.js ../a.js ../gone.js ../dist/d.js', {cwd: 'src'});
  assert.deepEqual(filesOf(result), ['../a.js', 'c.js']);
  assert.match(result.stderr, /git ignores dist\/d\.js/);
  const changed = repo.sh('echo 1 | tee a.js > b.js; lintpipe --run --since main -r jsonl b.js');
  assert.deepEqual(filesOf(changed), ['b.js']);
});

test('odd names arrive whole, and none looks like a flag', t => {
  const names = ['--fix.js', '!a.js', '@a.js', '[id]/*.js', 'a b.js', "it's $x.js", 'e\u0301.js', '日本.js', 'a\nb.js'];
  const repo = repository(t, config({js: {command: [...sh('printf "%s\\0" "$@" > .git/given'), 'sh', '{files}']}}));
  repo.write(Object.fromEntries(names.map(name => [name, name])));
  assert.equal(repo.sh('git add .; lintpipe --run --staged').status, 0);
  const expected = names.toSorted().map(name => (/^[-!@]/.test(name) ? `./${name}` : name));
  assert.deepEqual(repo.read('.git/given').split('\0'), [...expected, '']);
});

test('a name that cannot be passed on is refused', {skip: process.platform !== 'linux'}, t => {
  const repo = repository(t, config(JS));
  fs.writeFileSync(Buffer.concat([Buffer.from(`${repo.root}/`), Buffer.from([0xe9]), Buffer.from('.js')]), 'a\n');
  assertRefused(repo.sh('lintpipe --run'), /is not UTF-8/);
  assertRefused(repo.sh('git add .; lintpipe --run --staged'), /is not UTF-8/);
});

test('a linter with no matching file does not start, and says so', t => {
  const repo = repository(t, config({js: {command: 'false', files: '*.js'}, always: 'true'}));
  repo.write({'src/a.js': ''});
  const {status, stderr} = repo.sh('git add .; lintpipe --run --staged');
  assert.equal(status, 0);
  assert.match(stderr, /js: "\*\.js" does not match src\/a\.js\. Write "\*\*\/\*\.js"/);
  assert.match(stderr, /js: skipped, no file matches\nlintpipe: always: passed/);
});

test('each folder gets its own files, named from there', t => {
  const linters = {js: {command: flagsEach, files: 'src/*.js', cwd: ['packages/*', '!packages/docs']}};
  const files = ['a/src/a.js', 'a/b.js', 'docs/src/a.js', 'empty/readme.md'].map(name => [`packages/${name}`, '']);
  const repo = repository(t, {...config(linters), ...Object.fromEntries(files)});
  repo.write({'packages/nested/src/n.js': ''});
  repo.git('init', 'packages/nested');
  assert.deepEqual(filesOf(repo.sh('lintpipe --run -r jsonl')), ['packages/a/src/a.js', 'packages/nested/src/n.js']);
});

test('batches stay below the limit of each system, and lose no file', () => {
  const files = Array.from({length: 20_000}, (_, index) => path.resolve(`/p/some (folder)/é${index}.js`));
  for (const [platform, limit] of Object.entries({win32: 8191, linux: 128 * 1024})) {
    const batches = toBatches(
      ['lint', '{files}', '--last'],
      files,
      {folder: path.resolve('/p'), tools: new Registry()},
      platform,
    );
    assert.deepEqual(
      batches.flatMap(batch => batch.files),
      files,
    );
    for (const {words, files: own} of batches) {
      assert.deepEqual([words[0], words.length, words.at(-1)], ['lint', own.length + 2, '--last']);
      assert.ok(Buffer.byteLength(words.map(word => `"${word}"`).join(' ')) < limit);
    }
  }
});

test("batches give one report, and share the linter's own limit for warnings", t => {
  const names = Array.from({length: 600}, (_, index) => `${String(index).padStart(240, '0')}.js`);
  const dir = withLinters(
    t,
    {js: {command: 'eslint -f json --max-warnings 1 {files}', files: '**/*.js'}},
    {
      ...Object.fromEntries(names.map(name => [name, ''])),
      [names[0]]: 'var a;',
      [names.at(-1)]: 'var a;',
      'eslint.config.mjs': 'export default [{rules: {"no-var": 1}}];',
    },
  );
  const result = dir.sh('lintpipe --run -r jsonl');
  assert.deepEqual([result.status, result.rows], [1, [`${names[0]}:1 no-var`, `${names.at(-1)}:1 no-var`]]);
  assert.match(result.stderr, /more warnings than its own limit/);
});

test('a baseline is pruned in the files that were given, and in deleted ones only by a whole run', t => {
  const sources = {'a.js': 'bad a\n', 'b.js': 'bad b\n', 'c.js': 'bad c\n'};
  const repo = repository(t, {
    ...config({js: {command: flagsWord, files: '**/*.js'}}, {baseline: 'b.json'}),
    ...sources,
  });
  const known = () => Object.keys(sources).filter(name => repo.read('b.json').includes(name));
  repo.sh('lintpipe --run --update-baseline');
  repo.write({'a.js': 'good\n', 'b.js': 'good\n'});
  repo.sh('rm c.js; git add a.js; lintpipe --run --staged --prune-baseline');
  assert.deepEqual(known(), ['b.js', 'c.js']);
  repo.sh('lintpipe --run --prune-baseline');
  assert.deepEqual(known(), []);
});

test('all shards together do the work of one run, and merge into its report', t => {
  const whole = name => sh(`echo "${name}.txt:1:2: error: Bad."; exit 1`);
  const files = Object.fromEntries(['a', 'b', 'c', 'd', 'e'].map(name => [`${name}.js`, '']));
  const dir = withLinters(t, {one: whole('one'), ...JS, two: whole('two')}, files);
  const shares = [1, 2, 3].map(index =>
    filesOf(dir.sh(`lintpipe --run --shard ${index}/3 -r jsonl -r blob=${index}.blob`)),
  );
  assert.deepEqual(shares, [
    ['one.txt', 'a.js'],
    ['b.js', 'c.js', 'two.txt'],
    ['d.js', 'e.js'],
  ]);
  assert.equal(dir.sh('lintpipe 3.blob 1.blob 2.blob').stdout, dir.sh('lintpipe --run').stdout);
  const idle = dir.sh('lintpipe --run --shard 4/12');
  assert.deepEqual([idle.status, idle.stdout], [0, '']);
  assert.match(idle.stderr, /js: skipped, other shards have its work/);
});

test('only a file that some linter covers is partly staged, even one that no linter could be given', t => {
  const repo = repository(t, config({js: {command: 'true {files}', files: '**/*.js'}}));
  assert.equal(repo.sh('echo 1 | tee a.md a.js; git add .; echo 2 > a.md; lintpipe --run --staged').status, 0);
  for (const edit of ['echo 2 > a.js', 'rm a.js']) {
    const {status, stderr} = repo.sh(`${edit}; lintpipe --run --staged`);
    assert.equal(status, 1);
    assert.match(stderr, /because a\.js is only partly staged/);
  }
});

test('a file under git add -N, and a binary whose time alone has changed, are not partly staged', t => {
  const repo = repository(t, {'readme.md': ''});
  repo.write({'later.js': 'a\n', 'a.png': '\0one'});
  repo.sh('git add -N later.js; git add a.png; touch -t 200101010000 a.png');
  assert.equal(repo.report([], ['--staged']).status, 0);
  repo.write({'a.png': '\0two'});
  assert.match(repo.report([], ['--staged']).stderr, /because a\.png is only partly staged/);
});

test("with diffScope 'project', a change fails where it breaks another package, and a deletion does too", t => {
  const types = {command: 'tsc', files: '**/*.ts', cwd: 'packages/*'};
  const repo = repository(t, {
    ...config({types: {...types, diffScope: 'project'}}),
    'packages/a/tsconfig.json': TSCONFIG,
    'packages/a/a.ts': 'export const one = 1;\n',
    'packages/a/other.ts': '',
    'packages/b/tsconfig.json': TSCONFIG,
    'packages/b/b.ts': 'export {one} from "../a/a";\n',
  });
  const run = change => repo.sh(`git reset -q --hard; ${change}; git add .; lintpipe --run --staged -r jsonl`);
  assert.deepEqual(run('echo "export const two = 2;" > packages/a/a.ts').rows, ['packages/b/b.ts:1 TS2305']);
  assert.deepEqual(run('rm packages/a/a.ts').rows, ['packages/b/b.ts:1 TS2307']);
  assert.match(run('touch packages/a/readme.md').stderr, /types: skipped/);
});

test('each linter has its own diffScope, and one of the project gets all of its files', t => {
  const entry = diffScope => ({command: flagsWord, files: '**/*.js', diffScope});
  const linters = {lines: entry(), files: entry('files'), project: entry('project')};
  const repo = repository(t, {...config(linters), 'a.js': 'bad\n', 'b.js': 'bad\n'});
  const {stderr} = repo.sh('echo good >> a.js; lintpipe --run --since main');
  assert.match(stderr, /lines: passed.*\n.*files: failed, 1 error.*\n.*project: failed, 2 errors/);
});

test("a diff that hides a type checker's errors says so once, and names the setting", t => {
  const repo = repository(t, {
    ...config({types: 'cat types.txt', js: 'echo a.js:1:2: error: Bad.'}),
    'types.txt': 'b.ts(1,9): error TS2305: No member.\nc.ts(1,9): error TS2305: No member.\n',
    'a.js': 'a\n',
    'b.ts': 'b\n',
    'c.ts': 'c\n',
  });
  const {status, stdout, stderr} = repo.sh('lintpipe --run --staged -r markdown');
  assert.equal(status, 0);
  assert.match(stdout, /The diff hides 2 errors of tsc/);
  assert.equal(stderr.match(/hides 2 errors of tsc.*diffScope: 'project'/g).length, 1);
  assert.match(repo.sh('lintpipe --staged < types.txt').stderr, /--diff-scope project/);
  assert.doesNotMatch(repo.sh('lintpipe --linter js --staged').stderr, /diff hides/);
  assert.equal(repo.sh('lintpipe --staged --diff-scope project < types.txt').status, 1);
});

test('a project in a folder that the repository around it ignores still has files', t => {
  const repo = repository(t, {'.gitignore': '/scratch\n'});
  const {'lintpipe.config.json': text} = config(JS);
  repo.write({
    'scratch/lintpipe.config.json': text,
    'scratch/.gitignore': 'b.js',
    'scratch/a.js': '',
    'scratch/b.js': '',
  });
  for (const names of ['', '.', 'a.js']) {
    assert.deepEqual(filesOf(repo.sh(`lintpipe --run ${names} -r jsonl`, {cwd: 'scratch'})), ['a.js'], names);
  }
  repo.write(config(JS));
  assert.match(repo.sh('lintpipe --run scratch').stderr, /git ignores scratch, so no linter is given it/);
});

test('under --staged, a linter of the project names the unstaged files that it sees', t => {
  const types = {command: 'true', files: '**/*.ts', diffScope: 'project'};
  const repo = repository(t, {...config({types}), 'a.ts': '', 'b.ts': '', 'c.md': ''});
  assert.doesNotMatch(repo.sh('echo 1 | tee a.ts c.md; git add a.ts; lintpipe --run --staged').stderr, /unstaged/);
  const {status, stderr} = repo.sh('echo 1 | tee b.ts new.ts; lintpipe --run --staged');
  assert.equal(status, 0);
  assert.match(stderr, /types also sees the unstaged changes in b\.ts, new\.ts,/);
});

test('a deleted package starts a linter of the project in the others, unless its cwd leaves that package out', t => {
  const types = {command: sh(finds('a.ts')), files: '**/*.ts', cwd: ['pkg/*', '!pkg/docs'], diffScope: 'project'};
  const repo = repository(t, {...config({types}), 'pkg/app/a.ts': '', 'pkg/lib/src/b.ts': 'b', 'pkg/docs/c.ts': 'c'});
  assert.equal(repo.sh('git rm -qr pkg/docs; lintpipe --run --staged').status, 0);
  assert.equal(repo.sh('git rm -qr pkg/lib; lintpipe --run --staged').status, 1);
  assert.equal(repo.sh('lintpipe --run pkg/lib/src/b.ts').status, 1);
});

test('a file that a patch changes and the checkout lacks is named', t => {
  const dir = withLinters(t, JS, {'x.patch': '--- a/other/a.js\n+++ b/other/a.js\n@@ -1 +1 @@\n-a\n+b\n'});
  assert.match(
    dir.sh('lintpipe --run --diff x.patch').stderr,
    /the patch changes other\/a\.js, which no linter can find/,
  );
});

test('the reports list a linter that has no file, and so does the merge', t => {
  const dir = withLinters(t, {css: {command: 'false', files: '**/*.css'}, any: 'true'});
  const {stdout} = dir.sh('lintpipe --run -r agent -r blob=1.blob -r pretty=p.txt -r markdown=m.md -r html=h.html');
  assert.match(stdout, /^linter css: skipped, it has no file to check\nlinter any: passed/);
  assert.equal(dir.sh('lintpipe -r agent 1.blob').stdout, stdout);
  for (const file of ['p.txt', 'm.md', 'h.html']) assert.match(dir.read(file), /css.*skipped, it has no file/);
});

test('a linter that takes every name for a glob gets an odd one as a literal', () => {
  const files = ['a.md', '(shop)/[id].md'].map(name => path.resolve('/p', name));
  const namesFor = (...command) =>
    toBatches([...command, '{files}'], files, {folder: path.resolve('/p'), tools: new Registry()})[0].words.slice(-2);
  assert.deepEqual(namesFor('npx', 'markdownlint-cli2'), ['a.md', ':(shop)/[id].md']);
  assert.deepEqual(namesFor('markdownlint'), ['a.md', '(shop)/[id].md']);
});
