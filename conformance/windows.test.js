// Runs windows/checks.js in the real Windows Node: on Windows as it is, and elsewhere under Wine.
import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {test} from 'node:test';
import {must, npmInstall, packedProject} from './packed.js';
import {cmdShim, windowsNode} from './tools.js';

const require = createRequire(import.meta.url);
const project = packedProject({});
const at = (...parts) => path.join(project, ...parts);

fs.cpSync(new URL('windows', import.meta.url), at('checks'), {recursive: true});
npmInstall(project, `eslint@${require('eslint/package.json').version}`, '--install-links', './checks/stand-in');

if (process.platform === 'win32') must(process.execPath, ['checks/start.mjs'], {cwd: project});
else await underWine();

const results = JSON.parse(fs.readFileSync(at('results.json'), 'utf8'));
test('every check ran on Windows', () => {
  const written = fs.readFileSync(at('checks/checks.mjs'), 'utf8').match(/^test\(/gm);
  assert.equal(results.length, written.length);
});
for (const {name, failure} of results) test(`Windows: ${name}`, () => assert.ifError(failure));

async function underWine() {
  // npm writes these on Windows only.
  const writeShim = require(cmdShim());
  for (const name of fs.readdirSync(at('node_modules/.bin'))) {
    const link = at('node_modules/.bin', name);
    await writeShim(fs.realpathSync(link), link);
  }

  // With Mono and Gecko turned off, Wine does not offer to download them.
  const env = {
    ...process.env,
    WINEPREFIX: `${project}.wine`,
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml=',
    LC_ALL: 'C.UTF-8',
  };
  const wine = (command, ...args) => spawnSync(command, args, {cwd: project, env, stdio: 'ignore', timeout: 600_000});
  try {
    for (const args of [
      ['wineboot', '--init'],
      ['winecfg', '-v', 'win10'],
      [windowsNode(), 'checks/start.mjs'],
    ]) {
      const {status, error} = wine('wine', ...args);
      assert.equal(
        status,
        0,
        `wine ${args.join(' ')} failed. ${error?.code === 'ENOENT' ? 'Install wine and wine64.' : (error ?? '')}`,
      );
    }
  } finally {
    wine('wineserver', '--kill');
    fs.rmSync(env.WINEPREFIX, {recursive: true, force: true, maxRetries: 5});
  }
}
