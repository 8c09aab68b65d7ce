import assert from 'node:assert/strict';
import test from 'node:test';
import {issue, repository} from '../helpers/project.js';

/**
 * A linter that does its arguments in order. `lint` flags each line of a.js that says "bad", `squeeze` removes the
 * blank lines, and `pad` puts five at the top.
 */
const TOOL = `import fs from 'node:fs';
const read = () => fs.readFileSync('a.js', 'utf8');
const steps = {
  squeeze: () => fs.writeFileSync('a.js', read().replaceAll(/^\\n/gm, '')),
  pad: () => fs.writeFileSync('a.js', '\\n'.repeat(5) + read()),
  lint: () => read().split('\\n').forEach((text, index) => {
    if (!text.includes('bad')) return;
    console.log('a.js:' + (index + 1) + ':' + (text.indexOf('bad') + 1) + ': error: It is bad');
    process.exitCode = 1;
  }),
};
for (const step of process.argv.slice(2)) steps[step]();
`;
const MIDDLE = 'one()\ntwo()\nthree()\n';
const OLD = `first(bad)\n${MIDDLE}`;
const WITH_NEW_FAULT = `\n\n\n${OLD}second(bad, again)\n`;
const linters = (...steps) => `--jobs 1 ${steps.map(step => `--linter "node tool.mjs ${step}"`).join(' ')}`;

function edited(t, text) {
  const repo = repository(t, {'tool.mjs': TOOL, 'a.js': OLD, '.gitignore': '*.patch\n*.json\n'});
  repo.write({'a.js': text});
  repo.write({'a.patch': repo.git('diff')});
  return repo;
}

// The rest of the command, and the line of the new fault.
const RUNS = {
  'after the rewrite': ['-- node tool.mjs squeeze lint', 5],
  'before the rewrite': ['-- node tool.mjs lint squeeze', 8],
  "before another linter's rewrite": [linters('lint', 'squeeze'), 8],
  "after another linter's rewrite": [linters('squeeze', 'lint'), 5],
  'between two rewrites': [linters('squeeze lint', 'pad'), 5],
};

for (const filter of ['--since HEAD', '--diff a.patch']) {
  for (const [name, [command, line]] of Object.entries(RUNS)) {
    test(`${filter} shows a new fault that is found ${name}`, t => {
      const {status, rows, stderr} = edited(t, WITH_NEW_FAULT).sh(`lintpipe -r jsonl ${filter} ${command}`);
      assert.deepEqual([status, rows], [1, [`a.js:${line} `]], stderr);
    });
  }

  test(`${filter} hides an old finding that a rewrite moves to where a changed line was`, t => {
    const {status, stderr} = edited(t, `\n\n\n${OLD}`).sh(`lintpipe ${filter} -- node tool.mjs squeeze lint`);
    assert.deepEqual([status, stderr], [0, '']);
  });

  test(`${filter} shows a new fault from a linter that rewrites in a pipe`, t => {
    const {status, rows} = edited(t, WITH_NEW_FAULT).sh(`node tool.mjs squeeze lint | lintpipe -r jsonl ${filter}`);
    assert.deepEqual([status, rows.at(-1)], [1, 'a.js:5 ']);
  });
}

test('a patch that no longer fits its file hides nothing there, and says so', t => {
  const repo = edited(t, WITH_NEW_FAULT);
  repo.sh('node tool.mjs squeeze');
  const {rows, stderr} = repo.sh('lintpipe -r jsonl --diff a.patch -- node tool.mjs lint');
  assert.deepEqual(rows, ['a.js:1 ', 'a.js:5 ']);
  assert.match(stderr, /a\.js does not have the lines of the patch/);
});

test('a patch still fits after a change of spaces and semicolons', t => {
  const repo = edited(t, `${OLD}four( )\n`);
  repo.write({'a.js': `${OLD}four()\n`.replaceAll('\n', ';\r\n')});
  assert.equal(repo.sh('lintpipe --diff a.patch -- node tool.mjs lint').status, 0);
});

test('--staged fails until the rewritten text is staged', t => {
  const repo = edited(t, `${OLD}\nfour()\n`);
  const stageAndLint = () => repo.sh('git add a.js && lintpipe --staged -- node tool.mjs squeeze lint');
  const {status, stderr} = stageAndLint();
  assert.equal(status, 1);
  assert.match(stderr, /a\.js was rewritten during the run.*git add/);
  assert.equal(stageAndLint().status, 0);
});

test('a baseline knows the findings of a linter whose file another rewrites', t => {
  const repo = edited(t, `\n\n\n${OLD}`);
  repo.sh('lintpipe --baseline b.json --update-baseline -- node tool.mjs lint');
  // The first linter keeps the output of the second waiting until the third has rewritten the file.
  const wait = `--linter "sh -c 'until [ -e done.json ]; do sleep 0.02; done'"`;
  const others = `--linter "node tool.mjs lint" --linter "sh -c 'node tool.mjs squeeze; : > done.json'"`;
  const run = flags => repo.sh(`rm -f done.json; lintpipe --baseline b.json ${flags} --jobs 2 ${wait} ${others}`);
  assert.equal(run('').status, 0);

  repo.write({'a.js': WITH_NEW_FAULT});
  assert.equal(run('').status, 1);
  repo.write({'a.js': WITH_NEW_FAULT});
  assert.equal(run('--update-baseline').status, 0);
  assert.equal(run('').status, 0);
});

for (const mark of ['--assume-unchanged', '--skip-worktree']) {
  test(`--since sees the edited lines of a file that is marked ${mark}, and leaves the mark`, t => {
    const repo = repository(t, {'a "b".js': OLD, 'same.js': OLD, 'absent.js': OLD});
    repo.git('update-index', mark, 'a "b".js', 'same.js', 'absent.js');
    const marks = repo.git('ls-files', '-v');
    repo.sh('rm absent.js');
    repo.write({'a "b".js': OLD.replace('two', 'bad')});
    const issues = [issue('a "b".js', 1), issue('a "b".js', 3), issue('same.js', 3)];
    assert.deepEqual(repo.report(issues, ['--since', 'HEAD']).rows, ['a "b".js:3 semi']);
    assert.equal(repo.git('ls-files', '-v'), marks);
  });
}
