import assert from 'node:assert/strict';
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {cleanEnv, ROOT, run} from '../helpers/run.js';
import {finds, isAlive, sh, waitFor, withLinters} from './helpers.js';

function program(t, linters, files) {
  const dir = withLinters(t, linters, {'node_modules/.keep': '', ...files});
  fs.symlinkSync(ROOT, dir.at('node_modules/lintpipe'), 'junction');
  return dir;
}

test('runLinters resolves to the outcome, and leaves the process as it was', t => {
  const dir = program(
    t,
    {a: sh(finds('a.js')), b: sh(finds('b.js'))},
    {
      'build.cjs': `
    const {loadConfig, runLinters} = require('lintpipe');
    (async () => {
      const own = {linters: {own: ${JSON.stringify(sh(finds('own.js')))}}, cwd: 'node_modules', paths: 'relative'};
      for (const options of [undefined, {linter: 'b', failOn: 'never'}, {...await loadConfig(), ...own}, {linter: ['a', 'false']}, {jobs: 0}]) {
        const {exitCode, summary, failure} = await runLinters(options && {reporter: 'unix', ...options});
        console.log('outcome', exitCode, summary.total, failure?.kind);
      }
      console.log('left', process.listenerCount('SIGINT'), process.exitCode);
    })();`,
    },
  );
  const {status, stdout, stderr} = run(process.execPath, ['build.cjs'], {cwd: dir.root});
  assert.equal(status, 0, stderr);
  assert.deepEqual(stdout.split('✖ 2 problems\n')[1].trim().split('\n'), [
    'outcome 1 2 undefined',
    'b.js:1:2: Bad.',
    'outcome 0 1 undefined',
    'node_modules/own.js:1:2: Bad.',
    'outcome 1 1 undefined',
    'a.js:1:2: Bad.',
    'outcome 2 1 input',
    'outcome 2 0 usage',
    'left 0 undefined',
  ]);
});

const ENDINGS = {
  'a signal': ['', {signal: 'SIGTERM', status: null}],
  'a signal that the program handles': ['process.on("SIGTERM", () => {});', {signal: null, status: 2}],
  'process.exit': ['process.on("SIGTERM", () => process.exit(9));', {signal: null, status: 9}],
};

for (const [name, [setUp, expected]] of Object.entries(ENDINGS)) {
  test(`runLinters leaves no linter behind on ${name}`, async t => {
    const dir = program(
      t,
      {a: sh('sleep 600 & echo $$ $! > new; mv new pids; wait')},
      {
        'build.mjs': `import {runLinters} from 'lintpipe'; ${setUp} process.exitCode = (await runLinters()).exitCode;`,
      },
    );
    const child = spawn(process.execPath, ['build.mjs'], {cwd: dir.root, env: cleanEnv(), stdio: 'ignore'});
    await waitFor(() => fs.existsSync(dir.at('pids')));
    child.kill('SIGTERM');
    const [status, signal] = await once(child, 'exit');
    assert.deepEqual({signal, status}, expected);
    await waitFor(() => !dir.read('pids').trim().split(' ').some(isAlive));
  });
}

test("the manual's gulp task fails and passes with the real linters", t => {
  const [, gulpfile] = /```js\n(\/\/ gulpfile\.mjs\n.*?)```/s.exec(
    fs.readFileSync(path.join(ROOT, 'docs/linters.md'), 'utf8'),
  );
  const dir = program(
    t,
    {},
    {
      'gulpfile.mjs': gulpfile,
      'eslint.config.mjs': 'export default [{rules: {eqeqeq: "error"}}];',
      'src/a.js': 'export const a = 1 == 2;\n',
    },
  );
  fs.symlinkSync(path.join(ROOT, 'node_modules/gulp'), dir.at('node_modules/gulp'), 'junction');
  const failed = dir.sh('gulp lint');
  assert.equal(failed.status, 1, failed.stderr);
  assert.match(failed.stdout, /a\.js\n.*eqeqeq/);
  assert.match(dir.read('reports/lint.xml'), /<error line="1"/);

  dir.write({'src/a.js': 'export const a = 1 === 2;\n'});
  assert.equal(dir.sh('gulp lint').status, 0);
});
