import assert from 'node:assert/strict';
import fs from 'node:fs';
import test from 'node:test';
import {repository} from '../helpers/project.js';

function withStagedFault(t) {
  const repo = repository(t, {'eslint.config.mjs': 'export default [{rules: {"no-var": 2}}];'});
  repo.write({'a.js': 'var a\n'});
  repo.git('add', 'a.js');
  return repo;
}

function assertPartly({status, stderr}) {
  assert.equal(status, 1);
  assert.match(stderr, /a\.js is only partly staged/);
}

test('a staged file that is gone from the working tree cannot pass', t => {
  const repo = withStagedFault(t);
  fs.rmSync(repo.at('a.js'));
  assertPartly(repo.sh('lintpipe --staged -- eslint -f json'));
});

for (const mark of ['--assume-unchanged', '--skip-worktree']) {
  test(`nor can one whose edits ${mark} keeps git from seeing`, t => {
    const repo = withStagedFault(t);
    repo.git('update-index', mark, 'a.js');
    assert.equal(repo.report([], ['--staged']).status, 0);
    repo.write({'a.js': 'let a\n'});
    assertPartly(repo.report([], ['--staged']));
  });
}
