import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {foldersOf, workspaceFolders} from '../../dist/src/workspace/folder-globs.js';
import {readToml, readYaml} from '../../dist/src/workspace/read-data.js';
import {findPackages} from '../../dist/src/workspace/packages.js';
import {tempDir} from '../helpers/run.js';

const FOLDERS = ['apps/(shop)/web', 'libs/a/test', 'libs/b1', 'libs/.cache', 'libs/node_modules/x'];

/** The root's own name has a glob's characters, and a link leads back to it. */
function tree(t) {
  const files = Object.fromEntries(FOLDERS.map(folder => [`[root]/${folder}/package.json`, '{}']));
  const root = path.join(tempDir(t, files), '[root]');
  fs.symlinkSync(root, path.join(root, 'libs/up'));
  return {root, names: folders => folders.map(folder => path.relative(root, folder))};
}

for (const [glob, expected] of [
  ['libs/*', ['libs/a', 'libs/b1', 'libs/up']],
  ['libs/**', ['libs/a', 'libs/a/test', 'libs/b1', 'libs/up']],
  ['libs/[a-b]?', ['libs/b1']],
  ['apps/(shop)/*', ['apps/(shop)/web']],
  ['*/.cache', ['libs/.cache']],
  ['libs/missing', []],
]) {
  test(`the folders of ${glob}`, t => {
    const {root, names} = tree(t);
    assert.deepEqual(names(foldersOf(path.join(root, glob))), expected);
  });
}

for (const [globs, expected] of [
  [['libs/a/**'], ['libs/a', 'libs/a/test']],
  [
    ['./libs/*/', '!libs/up/**'],
    ['libs/a', 'libs/b1'],
  ],
  [
    ['libs/**', '!**/test/**'],
    ['libs', 'libs/a', 'libs/b1', 'libs/up'],
  ],
  [
    ['.', String.raw`libs\b*`],
    ['', 'libs/b1'],
  ],
]) {
  test(`the folders of the workspace ${globs.join(' ')}`, t => {
    const {root, names} = tree(t);
    assert.deepEqual(names(workspaceFolders(root, globs)), expected);
  });
}

test('pnpm-workspace.yaml may use all of YAML', t => {
  const {root, names} = tree(t);
  fs.writeFileSync(path.join(root, 'pnpm-workspace.yaml'), '{own: &own ["libs/b\\x31"], packages: *own}\n');
  assert.deepEqual(names(findPackages(root).map(({folder}) => folder)), ['', 'libs/b1']);
});

test('a data file that is missing or not valid gives nothing', t => {
  const folder = tempDir(t, {good: 'a = 1', bad: 'a: [1'});
  const [good, bad, missing] = ['good', 'bad', 'missing'].map(name => path.join(folder, name));
  assert.equal(readToml(good).a, 1);
  assert.deepEqual([readToml(bad), readYaml(bad), readToml(missing), readYaml(missing)], Array(4).fill(undefined));
});
