import assert from 'node:assert/strict';
import fs from 'node:fs';
import test from 'node:test';
import {assertRefused, issue, project, repository, TSCONFIG} from '../helpers/project.js';

const SINCE = ['--since', 'main'];
const numbered = (name, length = 9) => Array.from({length}, (_, index) => `${name} ${index + 1}\n`).join('');
const everyLine = (...files) => files.flatMap(file => Array.from({length: 9}, (_, index) => issue(file, index + 1)));
const at = (file, ...lines) => lines.map(line => `${file}:${line} semi`);

test('standard: committed, staged, unstaged and untracked work counts, and later work on main does not', t => {
  const calls = (...numbers) => numbers.map(number => `console.log(${number});\n`).join('');
  const repo = repository(t, {'src/a.js': calls(1, 2, 3), 'src/old.js': calls(4)});
  repo.git('checkout', 'main');
  repo.write({'src/old.js': calls(5)});
  repo.commit();
  repo.git('checkout', 'work');
  repo.write({'src/a.js': calls(6, 1, 2, 3)});
  repo.commit();
  repo.write({'src/a.js': calls(6, 1, 7, 2, 3)});
  repo.git('add', '.');
  repo.write({'src/a.js': calls(6, 1, 7, 2, 3, 8), 'src/new.js': calls(9)});

  const {status, rows} = repo.sh('standard | lintpipe --since main -r jsonl', {cwd: 'src'});
  assert.deepEqual({status, rows}, {status: 1, rows: [...at('src/a.js', 1, 3, 6), ...at('src/new.js', 1)]});
  assert.deepEqual(repo.sh('lintpipe --since main --diff-scope files -r jsonl -- standard').rows, [
    ...at('src/a.js', 1, 2, 3, 4, 5, 6),
    ...at('src/new.js', 1),
  ]);
  repo.commit();
  const unchanged = repo.sh('lintpipe --since HEAD -- standard');
  assert.deepEqual([unchanged.status, unchanged.stdout], [0, '8 issues hidden outside the diff\n']);
});

test('tsc: paths from a subfolder are placed, and errors with no file are shown', t => {
  const repo = repository(t, {
    'app/a.ts': 'export const a: number = "1"\n',
    'app/tsconfig.json': TSCONFIG,
    'empty/tsconfig.json': TSCONFIG,
  });
  repo.write({'app/a.ts': 'export const b: number = "2"\nexport const a: number = "1"\n'});
  assert.deepEqual(repo.sh('tsc | lintpipe --since main -r jsonl', {cwd: 'app'}).rows, ['a.ts:1 TS2322']);
  assert.deepEqual(repo.sh('tsc | lintpipe --since main -r jsonl', {cwd: 'empty'}).rows, [':0 TS18003']);
});

test('a syntax error on a line that did not change is shown, also as a warning', t => {
  const whole = 'function f () {\n  f()\n}\nf()\nf()\n';
  const repo = repository(t, {'a.js': whole, 'b.ts': whole, 'tsconfig.json': TSCONFIG});
  repo.write({'a.js': whole.replace('}\n', ''), 'b.ts': whole.replace('}\n', '')});
  assert.deepEqual(repo.sh('(standard; tsc) | lintpipe --since main -r jsonl --rule "TS*=warning"').rows, [
    'a.js:5 ',
    'b.ts:5 TS1005',
  ]);
});

test('JSHint: a finding with no rule is hidden like any other, but not its syntax errors', t => {
  const repo = repository(t, {'a.js': 'var a = 1\n', 'b.js': 'function f() {\n}\n'});
  repo.write({'a.js': 'var a = 1\nvar b = 2\n', 'b.js': 'function f() {\n'});
  assert.deepEqual(
    new Set(repo.sh('jshint a.js b.js | lintpipe --since main -r jsonl').rows),
    new Set(['a.js:2 ', 'b.js:1 ', 'b.js:2 ']),
  );
});

const NAMES = ['a/plain.js', 'with space.js', 'größe 日本.js', 'quo"te\t.js', 'b/b/c.js'];

/**
 * Changes line 5 of each file, one of them under a new name.
 * One more file is only renamed, and one only loses a line.
 */
function changed(t) {
  const repo = repository(
    t,
    Object.fromEntries(
      [...NAMES, 'from ä.js', 'moved.js', 'shorter.js', 'same.js', 'deleted.js'].map(name => [name, numbered(name)]),
    ),
  );
  repo.git('mv', 'from ä.js', 'to ö.js');
  repo.git('mv', 'moved.js', 'a/moved here.js');
  repo.git('rm', 'deleted.js');
  for (const name of [...NAMES, 'to ö.js']) repo.write({[name]: repo.read(name).replace(/.* 5\n/, '++ b/same.js\n')});
  repo.write({'shorter.js': repo.read('shorter.js').replace(/.* 5\n/, '')});
  const issues = everyLine(...NAMES, 'to ö.js', 'a/moved here.js', 'shorter.js', 'same.js');
  return {repo, issues, expected: [...NAMES, 'to ö.js'].flatMap(name => at(name, 5))};
}

test("renames and awkward names are handled, whatever the user's git settings", t => {
  const {repo, issues, expected} = changed(t);
  assert.deepEqual(repo.report(issues, SINCE).rows, expected);
  const settings = {
    'diff.noprefix': true,
    'diff.mnemonicPrefix': true,
    'diff.renames': false,
    'diff.renameLimit': 1,
    'diff.context': 9,
    'diff.interHunkContext': 9,
    'diff.relative': true,
    'diff.external': 'false',
    'diff.suppressBlankEmpty': true,
    'diff.upper.textconv': 'tac',
    'color.ui': 'always',
    'core.quotePath': false,
    'status.showUntrackedFiles': 'no',
  };
  for (const [key, value] of Object.entries(settings)) repo.git('config', key, String(value));
  repo.write({'.git/info/attributes': '*.js -diff\nplain.js diff=upper\n'});
  const absolute = issues.map(found => ({...found, file: repo.at(found.file)}));
  assert.deepEqual(repo.report(absolute, SINCE, {cwd: 'a', env: {GIT_DIFF_OPTS: '-u5'}}).rows, expected);
  assert.deepEqual(
    repo.report(absolute, [...SINCE, '--root', 'b']).rows.filter(row => row.startsWith('b/')),
    at('b/b/c.js', 5),
  );
});

test('--diff reads a patch as git and diff write it, and context lines are no changes', t => {
  const {repo, issues, expected} = changed(t);
  const patches = ['', '-U0', '--no-prefix', '--color=always', '--src-prefix=old/ --dst-prefix=new/'].map(
    flags => repo.sh(`git diff ${flags} main`).stdout,
  );
  patches.push(
    repo.git('-c', 'diff.mnemonicPrefix=true', 'diff', 'main'),
    Buffer.from(`\uFEFF${patches[0].replaceAll('\n', '\r\n')}`, 'utf16le'),
  );
  repo.commit();
  patches.push(repo.git('format-patch', '--stdout', 'main'));
  for (const patch of patches) {
    repo.write({'change.patch': patch});
    const {rows, stderr} = repo.report(issues, ['--diff', 'change.patch']);
    assert.deepEqual({rows, stderr}, {rows: expected, stderr: ''});
  }
  const files = new Set(
    repo.report(issues, ['--diff', 'change.patch', '--diff-scope', 'files']).issues.map(({file}) => file),
  );
  assert.deepEqual([...files], [...NAMES, 'to ö.js', 'a/moved here.js', 'shorter.js']);

  const sourceless = project(t, {
    'change.patch': patches[0],
    'plain.patch':
      '--- x.js.orig\t2020-01-01\n+++ x.js\t2020-01-02\n@@ -1,2 +1,3 @@\n\n+new\n old\n\\ No newline at end of file\n',
  });
  assert.deepEqual(sourceless.report(issues, ['--diff', 'change.patch']).rows, expected);
  assert.deepEqual(sourceless.report(everyLine('x.js'), ['--diff', 'plain.patch']).rows, at('x.js', 2));
});

test("a patch's names may start from the root or from the working directory", t => {
  const repo = repository(t, {'x.js': numbered('top'), 'sub/x.js': numbered('sub')});
  repo.write({'x.js': numbered('top').replace('2', 'two'), 'sub/x.js': numbered('sub').replace('7', 'seven')});
  for (const flags of ['', '--relative']) {
    const {rows} = repo.sh(
      `for n in 2 7; do echo "x.js:$n:1: Bad. (semi)"; done | lintpipe -r jsonl --diff <(git diff ${flags})`,
      {cwd: 'sub'},
    );
    assert.deepEqual(rows, at('x.js', 7));
  }
});

test('an issue counts if its range touches a change, or if it has no line and its file changed', t => {
  const repo = repository(t, {'a.js': numbered('a'), 'b.js': ''});
  repo.write({'a.js': numbered('a').replace('5', 'five')});
  const ranges = [
    [1, 4, 9],
    [2, 5, 1],
    [3, 5, 2],
    [4, 9, 1],
    [6, 9, 1],
  ].map(([line, endLine, endColumn]) => issue('a.js', line, 'semi', {endLine, endColumn}));
  assert.deepEqual(repo.report([...ranges, issue('a.js'), issue('b.js')], SINCE).rows, at('a.js', 3, 4, 0));
});

test('a file that git cannot speak for is not hidden', t => {
  const repo = repository(t, {'real/a.js': numbered('a')});
  repo.write({'real/a.js': numbered('a').replace('5', 'five'), 'inner/a.js': ''});
  repo.git('init', 'inner');
  fs.symlinkSync('real', repo.at('link'));
  const {rows, stderr} = repo.report(
    [issue('/app/real/a.js', 1), issue('a.js', 1), issue('inner/a.js', 1), ...everyLine('link/a.js')],
    SINCE,
  );
  assert.deepEqual(rows, [
    ...['/app/real/a.js', 'a.js', 'inner/a.js'].flatMap(file => at(file, 1)),
    ...at('link/a.js', 5),
  ]);
  assert.match(stderr, /^lintpipe: \/app\/real\/a\.js is not in .*--map-path[^\n]*\n$/);
});

test('a submodule counts whole once anything in it has changed', t => {
  const repo = repository(t, {'a.js': ''});
  repo.write({'inner/a.js': numbered('a')});
  repo.sh('git init && git add . && git commit -m Work', {cwd: 'inner'});
  repo.commit();
  const shown = ref => repo.report([issue('inner/a.js', 1)], ['--since', ref]).rows.length;
  assert.deepEqual([shown('main'), shown('HEAD')], [1, 0]);
  repo.write({'inner/a.js': 'edited'});
  assert.equal(shown('HEAD'), 1);
});

test('with a baseline, a new copy of a known line is shown, and issues outside the diff are not fixed', t => {
  const repo = repository(t, {'a.js': 'top\nmiddle\nsame\n', 'b.js': 'other\n'});
  repo.pipe([issue('a.js', 3), issue('b.js', 1)], ['--baseline', 'b.json', '--update-baseline']);
  repo.write({'a.js': 'same\ntop\nmiddle\nsame\n'});
  const {status, rows} = repo.report(
    [issue('a.js', 1), issue('a.js', 4), issue('b.js', 1)],
    [...SINCE, '--baseline', 'b.json', '-r', 'stylish=out.txt'],
  );
  assert.deepEqual({status, rows}, {status: 1, rows: at('a.js', 1)});
  assert.match(repo.read('out.txt'), /\n2 known issues hidden by the baseline\n$/);
});

test('a ref that cannot be compared with is refused, with the cause', t => {
  const repo = repository(t, {'a.js': '1'});
  repo.write({'a.js': '2'});
  repo.commit();
  assertRefused(repo.pipe([], ['--since', 'mian']), /git knows no commit "mian"/);
  assertRefused(repo.pipe([], ['--since=--all']), /git knows no commit "--all"/);
  assertRefused(project(t).pipe([], SINCE, {env: {LC_ALL: 'C'}}), /not a git repository/);
  assertRefused(repo.pipe([], SINCE, {env: {PATH: repo.root}}), /cannot run git: it is not on PATH/);

  const clones = project(t);
  clones.git('clone', repo.root, 'full');
  clones.git('clone', '--depth=1', '--no-single-branch', `file://${repo.root}`, 'shallow');
  assertRefused(clones.pipe([], SINCE, {cwd: 'full'}), /Did you mean "origin\/main"/);
  for (const ref of ['origin/main', 'HEAD~1'])
    assertRefused(clones.pipe([], ['--since', ref], {cwd: 'shallow'}), /shallow clone.*fetch --unshallow/);
});

test('a patch that is missing or damaged is refused, and an empty one changes nothing', t => {
  const head = '--- a/a.js\n+++ b/a.js\n';
  const damaged = [
    ['<html>Not found</html>', /no unified diff/],
    [head, /no hunk follows/],
    [`${head}@@ -1,2 +1,3 @@\n a\n+b\n`, /line 3 is cut short/],
    [`${head}@@ -0,0 +1 @@\n+a\n+b\n`, /header counts/],
    [`diff --cc a.js\n${head}@@@ -1 -1 +1 @@@\n`, /combined diff/],
  ];
  for (const [text, message] of damaged) assertRefused(project(t, {p: text}).pipe([], ['--diff', 'p']), message);
  assertRefused(project(t).pipe([], ['--diff', 'p']), /cannot read the diff p: no such file/);
  assert.equal(project(t, {p: ''}).pipe([issue('a.js', 1)], ['--diff', 'p']).status, 0);
});
