import assert from 'node:assert/strict';
import test from 'node:test';
import {assertRefused, issue, project} from '../helpers/project.js';

const CONFIG = {'lintpipe.config.json': '{"baseline": "known.json", "failOnFixed": true}'};
const OLD = issue('a.js', 1);

test('a finding on the baseline does not count, and one on a file of the same name does', t => {
  const dir = project(t, {...CONFIG, 'a.js': 'a\n'});
  assert.match(dir.pipe([OLD, issue('known.json', 1)], ['--update-baseline']).stderr, /recorded 1 issue in/);
  const {status, stdout} = dir.pipe([OLD, issue('known.json', 2), issue(dir.at('known.json'), 3)]);
  assert.deepEqual([status, stdout.trim()], [0, '1 known issue hidden by the baseline']);
  assert.deepEqual(dir.report([OLD, issue('sub/known.json', 1)]).rows, ['sub/known.json:1 semi']);
});

test('only the first update says how to make the formatter pass over the baseline', t => {
  const update = dir => dir.pipe([OLD], ['--update-baseline']).stderr;
  const dir = project(t, {...CONFIG, '.prettierrc': '{}'});
  assert.match(update(dir), /add the line known\.json to \.prettierignore/);
  assert.doesNotMatch(update(dir), /formatter/);
  assert.doesNotMatch(update(project(t, {...CONFIG, '.prettierignore': 'known.json\n'})), /formatter/);
  assert.match(update(project(t, {...CONFIG, 'biome.json': '{}'})), /add "!known\.json" to "files\.includes"/);
});

test('--no-baseline shows what the baseline hides, and cannot write it', t => {
  const dir = project(t, CONFIG);
  dir.pipe([OLD], ['--update-baseline']);
  const {status, rows} = dir.report([OLD, issue('known.json', 1)], ['--no-baseline']);
  assert.deepEqual([status, rows], [1, ['a.js:1 semi']]);
  assertRefused(dir.pipe([], ['--no-baseline', '--prune-baseline']), /--no-baseline sets the baseline aside/);
});
