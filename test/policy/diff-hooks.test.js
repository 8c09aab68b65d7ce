import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import {assertRefused, issue, project, repository} from '../helpers/project.js';
import {cleanEnv, CLI, ROOT, tempDir, toJsonl} from '../helpers/run.js';

const LINES = Array.from({length: 9}, (_, index) => `line ${index + 1}\n`).join('');
const everyLine = (...files) => files.flatMap(file => Array.from({length: 9}, (_, index) => issue(file, index + 1)));
const edit = (repo, file, line) => repo.write({[file]: repo.read(file).replace(`line ${line}`, `edit ${line}`)});
const shown = (repo, issues, args, options) => repo.report(issues, args, options).rows.map(row => row.split(' ')[0]);

test('--staged shows the staged lines, and no others', t => {
  const repo = repository(t, {'a.js': LINES, 'b.js': `b${LINES}`, 'c.js': `c${LINES}`});
  edit(repo, 'a.js', 1);
  repo.commit();
  edit(repo, 'a.js', 2);
  repo.git('mv', 'c.js', 'moved.js');
  repo.git('add', 'a.js');
  edit(repo, 'b.js', 3);
  repo.write({'untracked.js': LINES});
  // Neither a new time stamp nor a new mode is unstaged text.
  fs.utimesSync(repo.at('a.js'), 1, 1);
  fs.chmodSync(repo.at('moved.js'), 0o755);
  const {rows, stderr} = repo.report(everyLine('a.js', 'b.js', 'moved.js', 'untracked.js'), ['--staged']);
  assert.deepEqual([rows, stderr], [['a.js:2 semi'], '']);
  assert.equal(repo.pipe([issue('a.js', 1)], ['--staged']).status, 0);
  assertRefused(repo.pipe([], ['--staged', '--since', 'main']), /--since and --staged both say/);
});

test('--staged works before the first commit, and not outside a repository', t => {
  const dir = project(t, {'a.js': LINES, 'b.js': LINES});
  assertRefused(dir.pipe([], ['--staged']), /^lintpipe: --staged: git failed/);
  dir.sh('git init && git add a.js');
  assert.deepEqual(shown(dir, [issue('a.js', 1), issue('b.js', 1)], ['--staged']), ['a.js:1']);
});

test('a partly staged file fails, unless it is ignored or surely not linted', t => {
  const repo = repository(t, {
    'a b.js': LINES,
    'notes.md': '',
    'ok.js': '',
    'eslint.config.mjs': 'export default [{}];',
  });
  repo.write({'a b.js': `bad\n${LINES}`});
  repo.git('add', '.');
  repo.write({'a b.js': LINES});
  const {status, stderr} = repo.pipe([], ['--staged']);
  assert.equal(status, 1);
  assert.match(stderr, /failed because a b\.js is only partly staged/);
  assert.equal(repo.pipe([], ['--staged', '--exclude', 'a b.js']).status, 0);
  fs.rmSync(repo.at('a b.js'));
  assert.equal(repo.pipe([], ['--staged']).status, 1);

  repo.write({'notes.md': 'one\n', 'ok.js': '1\n'});
  repo.git('add', '.');
  repo.write({'notes.md': 'two\n', 'ok.js': '2\n'});
  assert.match(repo.sh('lintpipe --staged -- eslint -f json').stderr, /failed because ok\.js is only partly staged/);
});

test("in the middle of a merge, the other branch's lines are not ours", t => {
  const repo = repository(t, {'a.js': LINES, 'b.js': `b${LINES}`});
  repo.git('checkout', '-b', 'topic');
  edit(repo, 'a.js', 1);
  edit(repo, 'b.js', 2);
  repo.write({'new.js': `new${LINES}`});
  repo.commit();
  repo.git('checkout', 'work');
  edit(repo, 'a.js', 5);
  repo.commit();
  repo.git('merge', '--no-commit', 'topic');
  edit(repo, 'a.js', 8);
  repo.git('add', '.');
  const issues = everyLine('a.js', 'b.js', 'new.js');
  for (const ref of ['topic', 'main'])
    assert.deepEqual(shown(repo, issues, ['--since', ref]), ['a.js:5', 'a.js:8'], ref);
  assert.deepEqual(shown(repo, issues, ['--staged']), ['a.js:8']);
  assert.deepEqual(shown(repo, everyLine('b.js'), ['--since', 'main', '--diff-scope', 'files']), []);
});

test('--staged refuses a merge that still has conflicts', t => {
  const repo = repository(t, {'a.js': '1'});
  for (const branch of ['main', 'work']) {
    repo.git('checkout', branch);
    repo.write({'a.js': branch});
    repo.commit();
  }
  repo.sh('git merge main');
  assertRefused(repo.pipe([], ['--staged']), /still have conflicts/);
});

test("a pre-merge-commit hook does not take the other branch's lines for ours", t => {
  const repo = repository(t, {'a.js': LINES});
  for (const [branch, line] of [
    ['main', 1],
    ['work', 9],
  ]) {
    repo.git('checkout', branch);
    edit(repo, 'a.js', line);
    repo.commit();
  }
  repo.write({'.git/in': toJsonl([issue('a.js', 1)])});
  installHook(repo, 'pre-merge-commit', `#!/bin/sh\n"${process.execPath}" "${CLI}" --staged .git/in\n`);
  const {status, stderr} = repo.sh('git merge --no-edit main');
  assert.deepEqual([status, stderr], [0, '1 issue hidden outside the diff\n']);
});

function installHook(repo, name, script) {
  repo.write({[`.git/hooks/${name}`]: script});
  fs.chmodSync(repo.at(`.git/hooks/${name}`), 0o755);
}

test('a hook in a worktree has GIT_DIR set, and may run in a subfolder', t => {
  const repo = repository(t, {'app/a.js': LINES, 'app/b.js': `b${LINES}`});
  const outside = project(t, {'in.jsonl': toJsonl(everyLine('a.js', 'b.js'))});
  repo.git('worktree', 'add', outside.at('tree'));
  const run = flags => `"${process.execPath}" "${CLI}" -r unix ${flags} < "${outside.at('in.jsonl')}"`;
  const runs = ['--since main', '--since main --root .', '--staged --root .'].map(run);
  installHook(repo, 'pre-commit', `#!/bin/sh\ntest -n "$GIT_DIR" && cd app || exit\n${runs.join('\n')}\n`);
  edit(outside, 'tree/app/a.js', 4);
  const {status, stderr} = outside.sh('git commit -am Work', {cwd: 'tree'});
  assert.deepEqual([status, stderr], [1, 'a.js:4:1: Breaks semi.\n'.repeat(3)]);
});

test('GIT_DIR and GIT_WORK_TREE can name a repository that lies elsewhere', t => {
  const repo = repository(t, {'a.js': LINES});
  const store = project(t).at('store.git');
  fs.renameSync(repo.at('.git'), store);
  edit(repo, 'a.js', 4);
  assert.deepEqual(shown(repo, everyLine('a.js'), ['--since', 'main'], {env: {GIT_DIR: store, GIT_WORK_TREE: '.'}}), [
    'a.js:4',
  ]);
});

test("--diff counts a submodule whole, in each of git's ways to show one", t => {
  const repo = repository(t, {'a.js': LINES, 'z.js': `z${LINES}`});
  repo.write({'in ner/a.js': LINES});
  const commitInner = () => repo.sh('git init && git add . && git commit -m Work', {cwd: 'in ner'});
  commitInner();
  repo.commit();
  const check = (paths, expected) => {
    for (const way of ['log', 'diff']) {
      repo.write({'.git/p': repo.git('-c', `diff.submodule=${way}`, 'diff', ...paths)});
      assert.deepEqual(
        shown(repo, [issue('in ner/a.js', 1), ...everyLine('a.js', 'z.js')], ['--diff', '.git/p']),
        expected,
        way,
      );
    }
  };
  check(['main'], ['in']);
  edit(repo, 'in ner/a.js', 5);
  check(['HEAD'], ['in']);
  commitInner();
  edit(repo, 'a.js', 2);
  edit(repo, 'z.js', 3);
  check(['HEAD'], ['in', 'a.js:2', 'z.js:3']);
});

const page = fs.readFileSync(path.join(ROOT, 'docs/changes.md'), 'utf8');
const OLD = 'console.log(1);\n\n\n';

/** A repository with one old issue of standard's, in which `npx` finds lintpipe. */
function hooked(t, files) {
  const repo = repository(t, {'a.js': OLD, 'package.json': '{}', '.gitignore': 'node_modules\n', ...files});
  const bin = tempDir(t, {
    lintpipe: `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    // Without the `--`, the real npx takes lintpipe's flags for its own.
    npx: '#!/bin/sh\n[ "$1 $2" = "--no --" ] || exit 9\nshift 2\nexec "$@"\n',
  });
  for (const name of ['lintpipe', 'npx']) fs.chmodSync(path.join(bin, name), 0o755);
  const env = {PATH: bin + path.delimiter + cleanEnv().PATH};
  return {...repo, tryCommit: (flags = '') => repo.sh(`git commit ${flags} -m Work 2>&1`, {env})};
}

test('the plain hook of the guide works', t => {
  const config = {linters: {js: {command: 'standard {files}', files: '**/*.js'}}};
  const repo = hooked(t, {'lintpipe.config.json': JSON.stringify(config)});
  installHook(repo, 'pre-commit', /```sh\n(#!\/bin\/sh\n[^`]+)```/.exec(page)[1]);
  repo.write({'a.js': `console.log(2);\n${OLD}`});
  assert.match(repo.tryCommit('-a').stdout, /1:15 .*Extra semicolon[^]*1 problem/);
  repo.git('add', '.');
  repo.write({'a.js': `console.log(2)\n${OLD}`});
  assert.match(repo.tryCommit().stdout, /a\.js is only partly staged/);
  assert.equal(repo.git('rev-list', '--count', 'HEAD'), '1\n');
  assert.equal(repo.tryCommit('a.js').status, 0);
});

test('the lint-staged recipe of the guide judges the staged text of a partly staged file', t => {
  const repo = hooked(t, {'package.json': /```json\n([^`]+)```/.exec(page)[1]});
  installHook(repo, 'pre-commit', '#!/bin/sh\nlint-staged --quiet\n');
  const commit = (staged, working) => {
    repo.write({'a.js': staged + OLD});
    repo.git('add', '.');
    repo.write({'a.js': working + OLD});
    const result = repo.tryCommit();
    assert.equal(repo.read('a.js'), working + OLD);
    return result;
  };
  const refused = commit('console.log(2);\n', 'console.log(2)\n');
  assert.deepEqual([refused.status, /1:15 .*Extra semicolon/.test(refused.stdout)], [1, true]);
  assert.equal(commit('console.log(2)\n', 'console.log(2);\n').status, 0);
});

test('after a lint-staged command that rewrites the file, --since HEAD judges the result', t => {
  const commands = ['prettier --write --no-semi', 'lintpipe --since HEAD -- standard'];
  const repo = hooked(t, {'package.json': JSON.stringify({'lint-staged': {'*.js': commands}})});
  installHook(repo, 'pre-commit', '#!/bin/sh\nlint-staged --quiet\n');
  repo.write({'b.js': 'console.log(2);\n'});
  repo.git('add', '.');
  assert.equal(repo.tryCommit().status, 0);
  assert.equal(repo.git('show', 'HEAD:b.js'), 'console.log(2)\n');
});
