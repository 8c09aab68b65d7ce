// conformance/windows.test.js tries this in the real Windows Node, on shims that npm's own code wrote.
import assert from 'node:assert/strict';
import path from 'node:path';
import {test} from 'node:test';
import {withoutShim} from '../../dist/src/workspace/npm-shim.js';
import {tempDir} from '../helpers/run.js';

const shim = ({program = 'node', flags = '', more = ''} = {}) =>
  [
    more,
    `  SET "_prog=${program}"`,
    `endLocal & goto #_undefined_# 2>NUL || title %COMSPEC% & "%_prog%" ${flags} "%dp0%\\..\\lint\\bin.js" %*`,
    '',
  ].join('\r\n');

function resolve(t, files, name = 'lint') {
  const cwd = tempDir(t, files);
  const searchPath = ['first', 'bin', 'last'].map(folder => path.join(cwd, folder)).join(path.delimiter);
  return withoutShim([name, '100%'], cwd, searchPath).map(word =>
    word.replace(cwd + path.sep, '').replaceAll('\\', '/'),
  );
}

test('a shim of npm comes down to node and its script', t => {
  const files = {'bin/lint.cmd': shim(), 'last/node.exe': '', 'lint.js': ''};
  for (const name of ['lint', 'lint.cmd', 'bin/lint'])
    assert.deepEqual(resolve(t, files, name), ['last/node.exe', 'lint/bin.js', '100%']);
  assert.equal(resolve(t, {...files, 'bin/node.exe': ''})[0], 'bin/node.exe');
  assert.equal(resolve(t, {'bin/lint.cmd': shim()})[0], process.execPath.replaceAll('\\', '/'));
});

test('anything else is left to Windows', t => {
  const others = [
    {},
    {'first/lint.exe': '', 'bin/lint.cmd': shim()},
    {'bin/lint.cmd': shim({program: 'python'})},
    {'bin/lint.cmd': shim({flags: '--expose-gc'})},
    {'bin/lint.cmd': shim({more: '@SET NODE_PATH=lib'})},
    {'bin/lint.cmd': '@node "%~dp0\\bin.js" %*\r\n'},
  ];
  for (const files of others) assert.deepEqual(resolve(t, files), ['lint', '100%']);
});
