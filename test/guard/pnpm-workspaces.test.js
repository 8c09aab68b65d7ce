// `pnpm -r` where one package depends on another. The logs of pnpm 11 and 12 are cut down from real runs.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {refusalOf} from '../helpers/judge.js';
import {project} from '../helpers/project.js';
import {read} from '../helpers/read.js';

const LINT = 'node ../../lint.cjs';
const member = (name, dependencies) => JSON.stringify({name, version: '1.0.0', dependencies, scripts: {lint: LINT}});
const FILES = {
  'package.json': '{"private": true}',
  'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
  'lint.cjs': `if (process.cwd().endsWith(process.env.BAD)) {
    console.log(process.cwd() + '/a.js:1:1: Bad. [Error/semi]');
    process.exitCode = 1;
  }`,
  'packages/core/package.json': member('core'),
  'packages/web/package.json': member('web', {core: 'workspace:*'}),
};

const SCOPE = 'Scope: 2 of 3 workspace projects\n';
const START = `$ ${LINT}\n`;
const row = name => `/repo/packages/${name}/a.js:1:1: Bad. [Error/semi]\n`;
const STOPPED = 'Error: ERR_PNPM_RECURSIVE_RUN_FIRST_FAIL\n  × "pnpm recursive run" failed in /repo/packages/core\n';
const wentOn = verb => `Error: ERR_PNPM_RECURSIVE_FAIL\n  × "pnpm recursive ${verb}" failed in 1 packages\n`;
const WENT_ON_IN_11 =
  '[WARN]  Local package.json exists, but node_modules missing, did you mean to install?\n' +
  `[ERR_PNPM_RECURSIVE_FAIL] \nSummary: 1 fails, 0 passes\n[ERROR] core@1.0.0 lint: \`${LINT}\`\nExit status 1\n`;
const SIDE_BY_SIDE = [
  `packages/core lint${START}packages/web lint${START}packages/web lint: Done`,
  `packages/core lint: ${row('core')}packages/core lint: Failed\n`,
].join('\n');

// The flags, the log, and whether it is complete behind `--` and in a pipe.
for (const [flags, log, isComplete, isCompleteInPipe = isComplete] of [
  ['run lint', SCOPE + START + row('core') + STOPPED, false],
  ['run lint', SCOPE + START + START + row('web') + STOPPED, true],
  ['lint', START + row('core') + STOPPED, false],
  ['lint', START + START + row('web') + STOPPED, true],
  ['--no-bail run lint', SCOPE + START + row('core') + wentOn('run'), false],
  ['--no-bail run lint', SCOPE + START + row('core') + WENT_ON_IN_11, false],
  ['--no-bail run lint', SCOPE + START + START + row('web') + wentOn('run'), true],
  ['--no-bail --no-sort run lint', SCOPE + SIDE_BY_SIDE + wentOn('run'), true],
  ['--no-bail exec eslint', row('core') + wentOn('exec'), false],
  ['--no-bail --no-sort exec eslint', row('core') + wentOn('exec'), true, false],
]) {
  test(`pnpm -r ${flags} is ${isComplete ? 'complete' : 'refused'} after ${JSON.stringify(log.slice(-90))}`, async t => {
    const cwd = project(t, FILES).root;
    const output = log.replaceAll('/repo', cwd);
    const behind = await refusalOf(cwd, output, {command: ['pnpm', '-r', ...flags.split(' ')], code: 1});
    assert.match(behind ?? '', isComplete ? /^$/ : /lintpipe -- pnpm .*--no-sort/);
    assert.match(
      (await refusalOf(cwd, output)) ?? '',
      isCompleteInPipe ? /^$/ : /lintpipe -- pnpm --no-bail --no-sort/,
    );
  });
}

test('a path with no label is in a package that has the quoted script, and not at the root', async t => {
  const cwd = project(t, {...FILES, 'a.js': '', 'packages/web/a.js': ''}).root;
  const {issues} = await read(`${START}${START}a.js:1:1: Bad. [Error/semi]\n`, {cwd});
  assert.deepEqual(
    issues.map(({file}) => file),
    ['packages/web/a.js'],
  );
});

test('the real pnpm 10 prints no labels for one script at a time, and skips nothing under --no-bail', t => {
  const dir = project(t, FILES);
  const statusOf = (bad, flags) =>
    dir.sh(`BAD=${bad} pnpm -r --workspace-concurrency=1 ${flags} 2>&1 | lintpipe --fail-on never`).status;
  assert.deepEqual([statusOf('core', 'lint'), statusOf('web', 'lint'), statusOf('core', '--no-bail lint')], [2, 0, 0]);
});
