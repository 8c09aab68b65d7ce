// A linter's own limit for warnings, beside an error that a filter hides.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {judge} from '../helpers/judge.js';
import {project, repository} from '../helpers/project.js';
import {recording} from '../helpers/recordings.js';

test('ESLint fails on a new warning over its limit, though the error beside it is old', t => {
  const repo = repository(t, {
    'eslint.config.mjs': "export default [{rules: {'no-var': 'error', 'no-console': 'warn'}}];\n",
    'package.json': JSON.stringify({scripts: {lint: 'eslint --max-warnings=0 .'}}),
    'old.js': 'var a;\nconsole.log(a);\n',
  });
  const statusOf = command => repo.sh(`lintpipe --since main ${command}`).status;
  assert.equal(statusOf('-- eslint --max-warnings 0 .'), 0);

  repo.write({'new.js': 'console.log(1);\n'});
  assert.equal(statusOf('-- eslint --max-warnings 1 .'), 1);
  assert.equal(statusOf('-- npm run lint'), 1);
  assert.equal(statusOf('-- eslint --max-warnings 2 .'), 0);
  assert.equal(statusOf('--fail-on error -- eslint --max-warnings 0 .'), 0);
});

const registry = new Registry();

for (const [command, limit] of [
  ['eslint --max-warnings -1', undefined],
  ['eslint --max-warnings 5 --max-warnings=2', 2],
  ['eslint -- --max-warnings=2', undefined],
  ['next --max-warnings 0', 0],
  ['xo --max-warnings 3', 3],
  ['html-validate --max-warnings=3', 3],
  ['ember-template-lint --max-warnings=3', 3],
  ['stylelint --mw 4', 4],
  ['oxlint --deny-warnings', 0],
  ['oxlint --max-warnings 7', 7],
  ['biome --error-on-warnings', 0],
  ['yamllint -s', 0],
  ['svelte-check --fail-on-warnings', 0],
  ['pyright --warnings', 0],
  ['swiftlint --strict', 0],
  ['remark --frail', 0],
  ['ansible-lint --strict', 0],
  ['astro --minimumFailingSeverity warning', 0],
  ['spectral -F warn', 0],
  ['spectral --fail-severity=hint', 'any'],
  ['semgrep --error', 'any'],
  ['revive -set_exit_status', 'any'],
  ['cppcheck --error-exitcode=2', 'any'],
  ['cppcheck --error-exitcode=0', undefined],
]) {
  test(`the limit of ${command} is ${limit}`, () => {
    const [name, ...args] = command.split(' ');
    const {warningLimit} = registry.named(name);
    assert.equal(warningLimit({args, cwd: import.meta.dirname}), limit);
    assert.equal(warningLimit({args: [], cwd: import.meta.dirname}), undefined);
  });
}

test("oxlint's limit may be in its config", t => {
  const {root} = project(t, {'.oxlintrc.json': '{"options": {"maxWarnings": 2}}'});
  assert.equal(registry.named('oxlint').warningLimit({args: [], cwd: root}), 2);
});

test("ty's warnings fail in a pipe as they fail ty, unless its config says otherwise", async t => {
  const lenient = 'terminal]\nerror-on-warning = false\n';
  const {root} = project(t, {
    'own/ty.toml': `[${lenient}`,
    'shared/pyproject.toml': `[tool.ty.${lenient}`,
    'shared/member/pyproject.toml': '[project]\nname = "member"\n',
    'shared/strict/ty.toml': '[rules]\n',
  });
  const exitOf = async (folder, options, text = recording('ty/warning.txt')) =>
    (await judge(`${root}/${folder}`, text, {failOn: undefined, ...options})).exitCode;

  assert.equal(await exitOf('.'), 1);
  assert.equal(await exitOf('shared/strict'), 1);
  assert.equal(await exitOf('own'), 0);
  assert.equal(await exitOf('shared/member'), 0);
  assert.equal(await exitOf('.', {failOn: 'error'}), 0);
  assert.equal(await exitOf('.', {command: ['ty', 'check', '--exit-zero-on-warning'], code: 0}), 0);

  const withAnotherTool = recording('ty/warning.txt') + recording('sphinx/warnings.txt');
  assert.equal(await exitOf('.', {rule: 'unused-ignore-comment=off'}, withAnotherTool), 0);
});

test('dart analyze fails on warnings, and on what its flags say', () => {
  const limitOf = (...args) => registry.named('dart').warningLimit({args, cwd: import.meta.dirname});
  assert.deepEqual([limitOf(), limitOf('--fatal-infos'), limitOf('--no-fatal-warnings')], [0, 'any', undefined]);
});
