// A Python project with the real Ruff, and the guide's hooks with the real git, lefthook and pre-commit.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import test from 'node:test';
import {repository} from '../test/helpers/project.js';
import {cleanEnv, CLI, ROOT, tempDir} from '../test/helpers/run.js';
import {must, packedProject} from './packed.js';
import {lefthook, preCommit, ruff} from './tools.js';

const read = file => fs.readFileSync(path.join(ROOT, file), 'utf8');
const recipe = name => new RegExp(`\`\`\`yaml\\n(# ${name}\\n.*?)\`\`\``, 's').exec(read('docs/guide.md'))[1];

const OLD = 'def total():\n    return unknown\n';
const FIXABLE = "import os\nrate='7%'\n";
const FIXED = 'rate = "7%"\n';

/** A repository that has gone through `--init` and a baseline. Its `run` has Ruff and the programs on the PATH. */
function adopted(t, ...programs) {
  const repo = repository(t, {
    '.gitignore': '.ruff_cache\nnode_modules\n',
    'pyproject.toml':
      '[tool.ruff]\nextend-exclude = ["generated"]\n[tool.ruff.lint]\nselect = ["F"]\n[tool.ruff.format]\n',
    'generated/schema.py': FIXABLE,
    'till.py': OLD,
  });
  const PATH = [cleanEnv().PATH, ...[ruff(), ...programs].map(file => path.dirname(file))].join(path.delimiter);
  // npm finds its registry through the real home.
  const env = {PATH, HOME: os.homedir(), PRE_COMMIT_HOME: tempDir(t)};
  const run = (script, expected = 0) => {
    const result = repo.sh(script, {env});
    assert.equal(result.status, expected, `${script}\n${result.stdout}${result.stderr}`);
    return result.stdout + result.stderr;
  };
  assert.match(run('lintpipe --init'), /with 2 linters:\n {2}ruff: .*\n.*\n {2}ruff-format: /);
  assert.match(run('lintpipe --run --update-baseline'), /recorded 1 issue/);
  repo.commit();
  return {...repo, run};
}

function installLocally(repo) {
  fs.mkdirSync(repo.at('node_modules/.bin'), {recursive: true});
  fs.symlinkSync(CLI, repo.at('node_modules/.bin/lintpipe'));
}

function assertStopsNewIssue(repo) {
  repo.write({'till.py': `${OLD}\n\nprint(missing)\n`});
  const said = repo.run('git commit --all --message Broken', 1);
  assert.match(said, /Undefined name `missing`/);
  assert.doesNotMatch(said, /`unknown`/);
}

function assertCommitsFixes(repo) {
  repo.write({'tax.py': FIXABLE, 'generated/schema.py': `${FIXABLE}\n`});
  repo.run('git add --all && git commit --message Tax');
  assert.equal(repo.git('show', 'HEAD:tax.py').trimStart(), FIXED);
  assert.equal(repo.read('generated/schema.py'), `${FIXABLE}\n`);
  assert.equal(repo.git('status', '--porcelain'), '');
}

test("the guide's own hook commits Ruff's fixes, and stops a new issue", t => {
  const repo = adopted(t);
  installLocally(repo);
  repo.run(/^printf .*\nchmod .*/m.exec(read('docs/guide.md'))[0]);
  assertCommitsFixes(repo);
  assertStopsNewIssue(repo);
});

test('so does the lefthook recipe', t => {
  const repo = adopted(t, lefthook());
  installLocally(repo);
  repo.write({'lefthook.yml': recipe('lefthook.yml')});
  repo.run('lefthook install');
  assertCommitsFixes(repo);
  assertStopsNewIssue(repo);
});

test("pre-commit installs lintpipe and runs it, by the guide's recipe and by .pre-commit-hooks.yaml", t => {
  const packed = packedProject({});
  const tarball = path.join(tempDir(t), 'lintpipe.tgz');
  fs.copyFileSync(path.join(packed, 'lintpipe.tgz'), tarball);

  // The package as it is built stands in for a clone, which would take minutes to build.
  must('tar', ['-xzf', tarball], {cwd: packed});
  const manifest = {...JSON.parse(read('package.json')), scripts: {}, devDependencies: {}};
  const hooks = repository(t, {'.pre-commit-hooks.yaml': read('.pre-commit-hooks.yaml')});
  fs.cpSync(path.join(packed, 'package'), hooks.root, {recursive: true});
  hooks.write({'package.json': JSON.stringify(manifest)});
  hooks.commit();
  const fromRepository = {
    repo: hooks.root,
    rev: hooks.git('rev-parse', 'HEAD').trim(),
    hooks: [{id: 'lintpipe', args: ['--fix']}],
  };

  for (const config of [
    recipe('.pre-commit-config.yaml').replace('[lintpipe]', `[${tarball}]`),
    JSON.stringify({repos: [fromRepository]}),
  ]) {
    const repo = adopted(t, preCommit());
    repo.write({'.pre-commit-config.yaml': config, 'tax.py': FIXABLE});
    assert.match(repo.run('pre-commit install && git add --all && git commit --message Tax', 1), /files were modified/);
    assertCommitsFixes({...repo, write: () => repo.write({'generated/schema.py': `${FIXABLE}\n`})});
    assertStopsNewIssue(repo);
    assert.match(repo.run('pre-commit run --all-files', 1), /Undefined name `missing`/);
  }
});

test('the CI recipe for a project with no package.json fails on a new issue', t => {
  const repo = adopted(t);
  const [, flags] = /npx --yes lintpipe@\d+ (.*)/.exec(read('docs/ci.md'));
  repo.run(`lintpipe ${flags}`);
  repo.write({'tax.py': 'print(missing)\n'});
  assert.match(repo.run(`lintpipe ${flags}`, 1), /^::error .*file=tax\.py/m);
});
