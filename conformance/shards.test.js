// The recipes in docs/shards.md.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {repository} from '../test/helpers/project.js';
import {ROOT, run, tempDir} from '../test/helpers/run.js';
import {actionlint, checkJsonschema} from './tools.js';

const manual = fs.readFileSync(path.join(ROOT, 'docs/shards.md'), 'utf8');
const [github, gitlab] = [...manual.matchAll(/^```yaml\n(.*?)^```/gms)].map(([, recipe]) => recipe);

const RECIPES = [
  ['GitHub', github, () => [actionlint()], ['needs: lint', 'needs: lnt']],
  ['GitLab', gitlab, () => [checkJsonschema(), '--builtin-schema', 'vendor.gitlab-ci'], ['parallel:', 'paralel:']],
];

for (const [system, recipe, validator, [right, wrong]] of RECIPES) {
  test(`${system}'s validator takes the recipe, and refuses a copy with a mistake`, t => {
    const cwd = tempDir(t, {'right.yml': recipe, 'wrong.yml': recipe.replace(right, wrong)});
    const [program, ...args] = validator();
    const results = ['right.yml', 'wrong.yml'].map(file => run(program, [...args, file], {cwd}));
    assert.deepEqual(
      results.map(({status}) => status),
      [0, 1],
      results[0].stdout,
    );
  });

  test(`${system}'s commands find the issues of every shard, and miss a shard that has not run`, t => {
    const names = ['a.js', 'b.js', 'c.js', 'd.js'];
    const repo = repository(t, {
      'lintpipe.config.json': JSON.stringify({linters: {js: {command: 'eslint -f json {files}', files: '*.js'}}}),
      'eslint.config.mjs': 'export default [{rules: {semi: 2}}];',
      ...Object.fromEntries(names.map(name => [name, 'export const a = 1\n'])),
    });
    const [shard, merge] = [...recipe.matchAll(/npx (lintpipe .*)/g)].map(([, command]) => command);
    for (const index of ['1', '2', '3']) {
      repo.sh(shard.replaceAll('${{ matrix.shard }}', index), {env: {CI_NODE_INDEX: index, CI_NODE_TOTAL: '3'}});
    }
    const {status, stdout, stderr} = repo.sh(merge);
    assert.equal(status, 1, stderr);
    assert.equal(stdout.match(/Missing semicolon/g).length, names.length);

    fs.rmSync(repo.at('blobs/2.blob'));
    const incomplete = repo.sh(merge);
    assert.equal(incomplete.status, 2);
    assert.match(incomplete.stderr, /shard 2\/3 is missing/);
  });
}
