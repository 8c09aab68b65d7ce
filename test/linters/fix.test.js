import assert from 'node:assert/strict';
import fs from 'node:fs';
import {test} from 'node:test';
import {assertRefused, repository} from '../helpers/project.js';
import {CLI, startLintpipe} from '../helpers/run.js';
import {config, flagsWord, isAlive, sh, waitFor, withFiles, withLinters} from './helpers.js';

const REPLACE = 'for file; do text=$(sed s/bad/good/ "$file"); echo "$text" > "$file"; done';
const WORDS = {command: flagsWord, fix: withFiles(REPLACE), files: '**/*.js'};

const withFixer = (t, more = {}) => repository(t, {...config({js: {...WORDS, ...more}}), 'a.js': '1\n', 'b.js': '2\n'});
const staged = (repo, file) => repo.git('show', `:${file}`);

function withHook(t) {
  const repo = withFixer(t);
  const hook = `#!/bin/sh\nexec "${process.execPath}" "${CLI}" --run --staged --fix\n`;
  fs.mkdirSync(repo.at('.git/hooks'), {recursive: true});
  fs.writeFileSync(repo.at('.git/hooks/pre-commit'), hook, {mode: 0o755});
  repo.write({'a.js': 'bad a\n', 'b.js': 'bad b\n'});
  return repo;
}

test("fixers run in the config's order before any check, and only under --fix", t => {
  const logs = name => withFiles(`mkdir lock && echo "${name} $*" >> log && sleep 0.05 && rmdir lock`);
  const entry = name => ({command: sh('echo check >> log'), fix: logs(name), files: '**/*.js'});
  const dir = withLinters(t, {z: entry('z'), a: entry('a')}, {'a.js': '', 'a.md': ''});
  assert.equal(dir.sh('lintpipe --run && lintpipe --run --fix --jobs 4').status, 0);
  assert.equal(dir.read('log'), 'check\ncheck\nz a.js\na a.js\ncheck\ncheck\n');
});

test('--fix says when it has nothing to run', t => {
  const dir = withLinters(t, {a: 'true'});
  assert.match(dir.sh('lintpipe --run --fix').stderr, /--fix has nothing to run/);
  assertRefused(dir.sh('lintpipe --fix -- true'), /Add --run/);
});

const COMMITS = {
  'git add a.js && git commit -m x': {committed: ['good a\n', '2\n'], status: ' M b.js\n'},
  'git commit -am x': {committed: ['good a\n', 'good b\n'], status: ''},
  'git add b.js && git commit -m x a.js': {committed: ['good a\n', '2\n'], status: 'M  b.js\n'},
  'git add b.js && git commit -m x --include a.js': {committed: ['good a\n', 'good b\n'], status: ''},
};

for (const [command, {committed, status}] of Object.entries(COMMITS)) {
  test(`in a hook, the fixes go into the commit and the index: ${command}`, t => {
    const repo = withHook(t);
    const result = repo.sh(command);
    assert.equal(result.status, 0, result.stderr);
    assert.match(result.stderr, /fixed and staged a\.js/);
    assert.deepEqual(
      ['a.js', 'b.js'].map(file => repo.git('show', `HEAD:${file}`)),
      committed,
    );
    assert.equal(repo.git('status', '--short'), status);
    assert.equal(repo.git('stash', 'list'), '');
  });
}

test('a partly staged file is not touched, and an unstaged change of mode stays unstaged', t => {
  const repo = withFixer(t);
  repo.write({'a.js': 'bad a\n', 'b.js': 'bad b\n'});
  const {status, stderr} = repo.sh('git add .; echo mine >> a.js; chmod +x b.js; lintpipe --run --staged --fix');
  assert.equal(status, 1);
  assert.match(stderr, /js: a\.js is only partly staged, and not fixed/);
  assert.deepEqual(
    [repo.read('a.js'), staged(repo, 'a.js'), staged(repo, 'b.js')],
    ['bad a\nmine\n', 'bad a\n', 'good b\n'],
  );
  assert.match(repo.git('ls-files', '--stage', 'b.js'), /^100644/);
});

test('a fixer that takes no files stages only staged ones, and does not run beside a partly staged one', t => {
  const repo = withFixer(t, {fix: [...sh(REPLACE), 'sh', 'a.js', 'b.js']});
  repo.write({'a.js': 'bad a\n', 'b.js': 'bad b\n'});
  assert.equal(repo.sh('git add a.js; lintpipe --run --staged --fix').status, 0);
  assert.deepEqual([staged(repo, 'a.js'), staged(repo, 'b.js')], ['good a\n', '2\n']);
  const {stderr} = repo.sh('echo bad >> a.js; lintpipe --run --staged --fix');
  assert.match(stderr, /a\.js is only partly staged, so its fix command, which takes no \{files\}, is not run/);
  assert.equal(repo.read('a.js'), 'good a\nbad\n');
});

test("an edit that comes from elsewhere during the run is not staged with a fixer's", t => {
  const editor = {command: 'true', fix: sh('echo mine >> a.js'), files: '**/*.md'};
  const repo = repository(t, config({js: WORDS, editor}));
  repo.write({'a.js': 'bad\n', 'a.md': ''});
  const {status, stderr} = repo.sh('git add .; lintpipe --run --staged --fix');
  assert.deepEqual([status, staged(repo, 'a.js')], [1, 'bad\n']);
  assert.match(stderr, /a\.js was rewritten during the run/);
});

test('what the real ESLint cannot fix is reported once, on its line after the fix', t => {
  const repo = repository(t, {
    ...config({js: {command: 'eslint -f json {files}', fix: 'eslint --fix {files}', files: '**/*.js'}}),
    'eslint.config.mjs': 'export default [{rules: {"no-debugger": 2, "no-multiple-empty-lines": [2, {max: 0}]}}];',
    'a.js': 'a();\ndebugger;\n',
  });
  repo.write({'a.js': '\n\na();\ndebugger;\nb(); debugger;\n'});
  const result = repo.sh('git add .; lintpipe --run --staged --fix -r jsonl');
  assert.deepEqual([result.status, result.rows], [1, ['a.js:3 no-debugger']]);
  assert.equal(staged(repo, 'a.js'), 'a();\ndebugger;\nb(); debugger;\n');
});

const CRASHES = {
  'exits without a finding': [sh('echo half > a.js; echo "out of memory"; exit 1'), /\[js\] out of memory/],
  throws: [[process.execPath, '-e', 'console.log("a.js:1:1: error: Bad."); null.a'], /shows a crash/],
  'is killed': [sh('kill -KILL $$'), /killed by SIGKILL/],
  'is not installed': ['no-such-fixer', /cannot start "no-such-fixer"/],
};

for (const [how, [fix, pattern]] of Object.entries(CRASHES)) {
  test(`a fixer that ${how} is exit 2, and nothing is staged`, t => {
    const repo = repository(t, config({first: WORDS, js: {command: 'touch checked', fix}}));
    repo.write({'a.js': 'bad\n'});
    const {status, stderr} = repo.sh('git add .; lintpipe --run --staged --fix');
    assert.deepEqual([status, staged(repo, 'a.js'), fs.existsSync(repo.at('checked'))], [2, 'bad\n', false]);
    assert.match(stderr, /js: its fix command failed: .*Nothing was staged/);
    assert.match(stderr, pattern);
  });
}

test('findingsExit lets a fixer say with its status that it has fixed something', t => {
  const repo = withFixer(t, {fix: withFiles(`${REPLACE}; exit 1`), findingsExit: [1]});
  assert.equal(repo.sh('echo bad > a.js; lintpipe --run --fix').status, 0);
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`${signal} in the middle of a fix stages nothing, loses no edit, and starts nothing more`, async t => {
    // This fixer even exits 0 on the signal, with its file half written.
    const script =
      'trap "exit 0" INT TERM; echo half > a.js; echo $$ > .git/new; mv .git/new .git/pid; sleep 600 & wait';
    const later = {command: 'touch checked', fix: withFiles('touch fixed')};
    const repo = repository(t, config({js: {...WORDS, fix: withFiles(script)}, later}));
    repo.sh('echo bad | tee a.js b.js; git add .; echo mine >> b.js');
    const {child, done} = startLintpipe(['--run', '--staged', '--fix'], {cwd: repo.root});
    await waitFor(() => fs.existsSync(repo.at('.git/pid')));
    child.kill(signal);
    assert.equal((await done).signal, signal);
    assert.equal(isAlive(repo.read('.git/pid').trim()), false);
    assert.deepEqual(
      [staged(repo, 'a.js'), staged(repo, 'b.js'), repo.read('b.js')],
      ['bad\n', 'bad\n', 'bad\nmine\n'],
    );
    assert.equal(repo.git('status', '--short'), 'AM a.js\nAM b.js\n');
    assert.deepEqual([repo.git('stash', 'list'), fs.existsSync(repo.at('.git/index.lock'))], ['', false]);
  });
}
