import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {createWorkspace} from '../../dist/src/workspace/workspace.js';
import {tempDir} from '../helpers/run.js';

test('source is read only from regular files under the root', t => {
  const folder = tempDir(t, {'repo/src/a.js': 'inside', 'repo-two/b.js': 'outside'});
  fs.symlinkSync('../repo-two/b.js', path.join(folder, 'repo/out.js'));
  fs.symlinkSync('src/a.js', path.join(folder, 'repo/in.js'));
  const {readSource} = createWorkspace({root: path.join(folder, 'repo')});
  for (const file of ['src/a.js', 'src\\a.js', 'in.js']) assert.equal(readSource(file), 'inside', file);
  for (const file of ['../repo-two/b.js', path.join(folder, 'repo-two/b.js'), 'out.js', 'src', 'missing.js', 'a\0.js'])
    assert.equal(readSource(file), undefined, file);
});

test('a mapped path finds its source, however paths are shown', t => {
  const root = tempDir(t, {'pkg/a.js': 'text'});
  for (const style of ['as-given', 'relative', 'absolute']) {
    const {paths, readSource} = createWorkspace({
      root,
      cwd: path.join(root, 'pkg'),
      mapPath: 'C:\\build=.',
      paths: style,
    });
    assert.equal(readSource(paths.show('C:\\build\\a.js')), 'text', style);
  }
});
