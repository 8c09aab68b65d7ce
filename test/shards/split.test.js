import assert from 'node:assert/strict';
import {test} from 'node:test';
import {assertRefused, project, repository} from '../helpers/project.js';
import {config, flagsEach} from '../linters/helpers.js';

const NAMES = ['m.js', 'n.js', 'o.js', 'p.js'];
const FILES = {...config({each: flagsEach, other: 'true'}), ...Object.fromEntries(NAMES.map(name => [name, '']))};
const shard = (index, flags = '--run') => `lintpipe ${flags} --shard ${index}/2 -r blob=blobs/${index}.blob`;

test("an untracked file, or another shard's blob, does not move the split", t => {
  const repo = repository(t, FILES);
  repo.sh(`${shard(1)}; touch a.log b.log c.log; ${shard(2)}`);
  const withoutGit = project(t, FILES);
  withoutGit.sh(`${shard(2)}; ${shard(1)}`);
  for (const dir of [repo, withoutGit]) {
    assert.deepEqual(
      dir.sh('lintpipe -r jsonl blobs/*').issues.map(({file}) => file),
      ['lintpipe.config.json', ...NAMES],
    );
  }
});

test('shards that have split other work, or checked another commit, do not merge', t => {
  const repo = repository(t, {...FILES, '.gitignore': 'blobs\n'});
  const mergeAfter = script => repo.sh(`(${script}) > /dev/null 2>&1; lintpipe -r json blobs/*`);
  repo.sh(shard(1));
  for (const flags of ['--linter other', '--run --since main', '--run m.js']) {
    assertRefused(mergeAfter(shard(2, flags)), /shard 1\/2 .* and shard 2\/2 .* have shared out different work/);
  }
  assertRefused(mergeAfter(`${shard(2, '')} -- true`), /different work/);
  assertRefused(mergeAfter(`echo > m.js; git commit -am x; ${shard(2)}`), /have checked different commits/);
});
