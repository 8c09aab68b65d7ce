import assert from 'node:assert/strict';
import {test} from 'node:test';
import {project} from '../helpers/project.js';

const member = name => JSON.stringify({name, version: '1.0.0', scripts: {lint: 'node ../../find.cjs'}});
const FILES = {
  'package.json': JSON.stringify({private: true, workspaces: ['packages/*']}),
  'pnpm-workspace.yaml': 'packages:\n  - packages/*\n',
  'find.cjs': 'console.error("src/index.js:1:1: error: Bad."); process.exitCode = 1;',
  'src/index.js': 'root\n',
  'packages/a/package.json': member('a'),
  'packages/a/src/index.js': 'a\n',
  'packages/b/package.json': member('b'),
  'packages/b/src/index.js': 'b\n',
};

test("a runner's own account of the failures is no lost finding", t => {
  const dir = project(t, FILES);
  for (const command of [
    'pnpm -r --no-bail lint',
    'pnpm -r --no-bail exec node ../../find.cjs',
    'yarn workspace a lint',
  ]) {
    const {status, stderr} = dir.sh(`lintpipe --fail-on never -- ${command}`);
    assert.equal(status, 0, stderr);
  }
});

test("one package's findings do not excuse another that fails with none", t => {
  const dir = project(t, {
    ...FILES,
    'find.cjs': 'console.log(require("path").resolve("src/index.js") + ":1:1: error: Bad."); process.exitCode = 1;',
    'packages/b/package.json': member('b').replace('node ../../find.cjs', 'echo the licence is out of date; exit 1'),
  });
  for (const command of ['pnpm -r --no-bail lint', 'npm run lint --workspaces']) {
    const {status, stderr} = dir.sh(`lintpipe --fail-on never -- ${command}`);
    assert.equal(status, 2, command);
    assert.match(stderr, /the script "lint" of b has failed with no issue/);
  }
});

test('a path with no label belongs to the folder that the command runs its linter in', t => {
  const dir = project(t, FILES);
  const filesOf = command => dir.sh(`lintpipe -r jsonl -- ${command}`).issues.map(({file}) => file);
  for (const command of [
    'npm -s -w a run lint',
    'pnpm -C packages/a exec node ../../find.cjs',
    'sh -c "cd packages/a && node ../../find.cjs"',
  ]) {
    assert.deepEqual(filesOf(command), ['packages/a/src/index.js'], command);
  }
  assert.deepEqual(filesOf('sh -c "cd packages/a; cd - >/dev/null; node find.cjs"'), ['src/index.js']);
  assert.deepEqual(filesOf(`sh -c 'cd "$(dirname ./x)"; node find.cjs'`), ['src/index.js']);
  for (const command of [
    'npm -s run lint --workspaces',
    `sh -c 'for p in a b; do (cd packages/$p; node ../../find.cjs); done'`,
  ]) {
    assert.match(dir.sh(`lintpipe -- ${command}`).stderr, /cannot tell which package/, command);
  }
});

test("turbo's annotation of a failed task in GitHub Actions is no finding", t => {
  const dir = project(t, {
    ...FILES,
    'package.json': JSON.stringify({name: 'root', packageManager: 'npm@10.0.0', workspaces: ['packages/*']}),
    'package-lock.json': JSON.stringify({lockfileVersion: 3, packages: {}}),
    'turbo.json': JSON.stringify({tasks: {lint: {cache: false}}}),
  });
  const env = {GITHUB_ACTIONS: 'true', TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1'};
  const {status, stderr, issues} = dir.sh('lintpipe -r jsonl --fail-on never -- turbo run lint --continue', {env});
  assert.equal(status, 0, stderr);
  assert.deepEqual(issues.map(({file}) => file).sort(), ['packages/a/src/index.js', 'packages/b/src/index.js']);
});
