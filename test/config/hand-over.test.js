import assert from 'node:assert/strict';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import {assertRefused, issue, project} from '../helpers/project.js';
import {CLI, ROOT, startLintpipe} from '../helpers/run.js';

const LOCAL = 'node_modules/lintpipe';
const manifest = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));

/** A copy of this build under another version number. */
function withCopy(t) {
  const dir = project(t, {[`${LOCAL}/package.json`]: JSON.stringify({...manifest, version: '0.0.7'}), 'sub/x': ''});
  for (const folder of ['bin', 'dist'])
    fs.cpSync(path.join(ROOT, folder), dir.at(`${LOCAL}/${folder}`), {recursive: true});
  fs.symlinkSync(path.join(ROOT, 'node_modules'), dir.at(`${LOCAL}/node_modules`), 'junction');
  return dir;
}

const withScript = (t, script) =>
  project(t, {[`${LOCAL}/package.json`]: '{"bin": "cli.js"}', [`${LOCAL}/cli.js`]: script});

test('--version reports the install that would run', t => {
  const dir = withCopy(t);
  assert.equal(dir.pipe([], ['--version'], {cwd: 'sub'}).stdout, '0.0.7\n');
  assert.equal(dir.pipe([], ['--no-local', '--version']).stdout, `${manifest.version}\n`);
  assert.equal(dir.pipe([], ['--version', '--', 'linter', '--no-local']).stdout, '0.0.7\n');
});

test("stdin, exit codes and signals are the local install's", async t => {
  const dir = withCopy(t);
  const {status, rows} = dir.report([issue('a.js', 1)]);
  assert.deepEqual({status, rows}, {status: 1, rows: ['a.js:1 semi']});
  assert.equal(dir.pipe([]).status, 0);
  assertRefused(dir.pipe([], ['--nope']), /no flag --nope/);

  const {child, done} = startLintpipe(
    ['--', process.execPath, '-e', 'console.log("(node:1) Warning: up\\n".repeat(50)); setInterval(() => {}, 99)'],
    {cwd: dir.root},
  );
  await once(child.stderr, 'data');
  child.kill('SIGTERM');
  assert.equal((await done).signal, 'SIGTERM');
});

test('flags that only the local install knows reach it, and it may exit in its own time', t => {
  const {status, stdout} = withScript(
    t,
    'console.log(process.argv[2]); setTimeout(() => { process.exitCode = 1; }, 5);',
  ).pipe([], ['--newer']);
  assert.deepEqual({status, stdout}, {status: 1, stdout: '--newer\n'});
});

test('a link or a wrapper that leads back does not loop', t => {
  const linked = project(t, {'node_modules/x': ''});
  fs.symlinkSync(ROOT, linked.at(LOCAL), 'junction');
  const wrapped = withScript(
    t,
    `require('child_process').execFileSync(process.execPath, [${JSON.stringify(CLI)}, '--version'], {stdio: 'inherit'});`,
  );
  for (const dir of [linked, wrapped]) assert.equal(dir.pipe([], ['--version']).stdout, `${manifest.version}\n`);
});

test('a broken install is refused', t => {
  assertRefused(withScript(t, 'require("gone");').pipe([]), /cannot run the project's lintpipe.*gone.*--no-local/);
});
