import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import spawn from 'cross-spawn';
import {ROOT, writeFiles} from '../test/helpers/run.js';

const ENV = {...process.env, NODE_TEST_CONTEXT: undefined};

/** Runs a command that must succeed, with the user's own home and registry settings. Returns its stdout. */
export function must(command, args, {cwd = ROOT, env, input} = {}) {
  const {status, stdout, stderr, error} = spawn.sync(command, args, {
    cwd,
    input,
    env: {...ENV, ...env},
    encoding: 'utf8',
  });
  assert.equal(status, 0, `${command} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

/** A project of these files, far from our node_modules, with the package as it is built now in `lintpipe.tgz`. */
export function packedProject(files) {
  const folder = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'a project (é) ')));
  process.on('exit', () => fs.rmSync(folder, {recursive: true, force: true}));
  writeFiles(folder, {'package.json': '{"private": true}', ...files});
  const name = must('npm', ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder]).trim();
  fs.renameSync(path.join(folder, name), path.join(folder, 'lintpipe.tgz'));
  return folder;
}

export function npmInstall(cwd, ...others) {
  must(
    'npm',
    ['install', '--no-audit', '--no-fund', '--ignore-scripts', '--prefer-offline', './lintpipe.tgz', ...others],
    {cwd},
  );
}
