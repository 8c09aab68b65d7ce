// The whole way, with the real tsc, ESLint, Prettier and git.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import {project, repository} from '../helpers/project.js';
import {CLI, ROOT} from '../helpers/run.js';

test('a monorepo with references goes from --init through a baseline to commits with --fix', t => {
  const repo = project(t, {'.gitignore': 'dist\n*.tsbuildinfo\n'});
  fs.cpSync(path.join(ROOT, 'fixtures/monorepo'), repo.root, {recursive: true});
  repo.git('init');
  repo.commit();

  const init = repo.sh('lintpipe --init');
  assert.equal(init.status, 0, init.stderr);
  assert.match(init.stdout, /types: tsc -b\n.*\n +The project runs tsc without -b, which checks nothing/);
  assert.match(repo.read('lintpipe.config.json'), /^\{\n\t"baseline"/);

  const update = repo.sh('lintpipe --run --update-baseline');
  assert.equal(update.status, 0, update.stderr);
  assert.match(update.stderr, /recorded 2 issues.*\n.*add the line lint-baseline\.json to \.prettierignore/);
  const debt = repo.sh('lintpipe --run --no-baseline -r jsonl');
  assert.deepEqual(
    [debt.status, debt.rows],
    [1, ['scripts/report.js:1 eqeqeq', 'packages/shop/src/label.ts:3 TS2322']],
  );
  repo.commit();

  const hook = `#!/bin/sh\nexec "${process.execPath}" "${CLI}" --run --staged --fix\n`;
  fs.writeFileSync(repo.at('.git/hooks/pre-commit'), hook, {mode: 0o755});
  repo.write({'scripts/tax.js': 'let rate = "7%"\nexport {rate}\n'});
  const fixed = repo.sh('git add --all && git commit --message Tax');
  assert.equal(fixed.status, 0, fixed.stderr);
  assert.equal(repo.git('show', 'HEAD:scripts/tax.js'), "const rate = '7%';\nexport { rate };\n");
  assert.equal(repo.git('status', '--porcelain'), '');

  repo.write({'packages/core/src/price.ts': repo.read('packages/core/src/price.ts').replace('price', 'cost')});
  const broken = repo.sh('git commit --all --message Rename');
  assert.equal(broken.status, 1);
  assert.match(broken.stderr, /label\.ts.*has no exported member 'price'/s);
  assert.equal(repo.git('log', '-1', '--format=%s'), 'Tax\n');
});

test('under pre-commit, which names no deleted file, a deletion starts a linter of the project', t => {
  const types = {command: ['node', '-e', 'require("./gone.js")'], files: '*.js', diffScope: 'project'};
  const repo = repository(t, {
    'lintpipe.config.json': JSON.stringify({linters: {types}}),
    'gone.js': '',
    'notes.md': '',
  });
  repo.git('rm', 'gone.js');
  const statusWith = PRE_COMMIT => repo.sh('lintpipe --run notes.md', {env: {PRE_COMMIT}}).status;
  assert.deepEqual([statusWith(''), statusWith('1')], [0, 2]);
});
