// The real `eslint --fix`, which moves lines while it runs, under each filter.
import assert from 'node:assert/strict';
import test from 'node:test';
import {repository} from '../test/helpers/project.js';

const CONFIG = `export default [{rules: {
  'no-multiple-empty-lines': [2, {max: 0}], 'prefer-const': 2, 'no-debugger': 2, eqeqeq: 2,
}}];`;
const OLD = 'if (globalThis.isDebug) debugger;\nexport const a = 1;\n';
const FIXABLE = `\n\n\n${OLD}`;
const NEW_FAULT = `${FIXABLE}export const b = a == 2;\nexport const c = 3;\n`;
const FIX = 'eslint --fix a.js';

function withOldFinding(t, edited) {
  const repo = repository(t, {'eslint.config.mjs': CONFIG, 'a.js': OLD});
  assert.equal(repo.sh('lintpipe --baseline b.json --update-baseline -- eslint a.js').status, 0);
  repo.commit();
  repo.write({'a.js': edited});
  return repo;
}

const SCRIPTS = {
  'a baseline': `lintpipe -r jsonl --baseline b.json -- ${FIX}`,
  '--since': `lintpipe -r jsonl --since HEAD -- ${FIX}`,
  '--since in a pipe': `${FIX} | lintpipe -r jsonl --since HEAD`,
  '--since and a baseline': `lintpipe -r jsonl --since HEAD --baseline b.json -- ${FIX}`,
  '--diff': `git diff > a.patch; lintpipe -r jsonl --diff a.patch -- ${FIX}`,
};

for (const [name, script] of Object.entries(SCRIPTS)) {
  test(`${name}: the new fault is shown, and the old finding is not`, t => {
    const {status, rows, stderr} = withOldFinding(t, NEW_FAULT).sh(script);
    assert.deepEqual([status, rows], [1, ['a.js:3 eqeqeq']], stderr);
  });

  test(`${name}: a run that fixes all that is new passes`, t => {
    const {status, stderr} = withOldFinding(t, FIXABLE).sh(script);
    assert.equal(status, 0, stderr);
  });
}

test('--staged: a fault that is fixed only in the working tree fails until it is staged', t => {
  const repo = withOldFinding(t, `${OLD}let b = 2;\nexport {b};\n`);
  const stageAndLint = () => repo.sh(`git add a.js; lintpipe --staged -- ${FIX}`).status;
  assert.deepEqual([stageAndLint(), stageAndLint()], [1, 0]);
});

test('--staged: a new fault that has moved is shown', t => {
  const {status, rows} = withOldFinding(t, NEW_FAULT).sh(`git add a.js; lintpipe -r jsonl --staged -- ${FIX}`);
  assert.deepEqual([status, rows], [1, ['a.js:3 eqeqeq']]);
});

test('--staged: lint-staged stages the rewrite, so it passes there', t => {
  const repo = withOldFinding(t, `${OLD}let b = 2;\nexport {b};\n`);
  const bin = new URL('../bin/lintpipe.cjs', import.meta.url).pathname;
  repo.write({'.lintstagedrc.json': JSON.stringify({'*.js': `node ${bin} --staged -- eslint --fix`})});
  const {status, stderr} = repo.sh('git add a.js; lint-staged');
  assert.equal(status, 0, stderr);
  assert.match(repo.git('show', ':a.js'), /const b/);
});
