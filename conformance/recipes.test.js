// The recipes, as they stand in docs/ci.md, and our own workflow.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {ROOT, run, shell, tempDir} from '../test/helpers/run.js';
import {runJava} from './java.js';
import {actionlint, checkJsonschema, reviewdog} from './tools.js';

const read = file => fs.readFileSync(path.join(ROOT, file), 'utf8');
const RECIPES = Object.fromEntries(
  read('docs/ci.md')
    .split(/^## /m)
    .map(section => {
      const blocks = [...section.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code);
      return [section.split('\n', 1)[0], blocks];
    })
    .filter(([, blocks]) => blocks.length > 0),
);

/** Its command needs Ruff, so hooks.test.js runs it. */
const WITHOUT_NPM = 'A project with no package.json';

const PROJECT = {
  '.git/HEAD': '',
  'eslint.config.mjs': 'export default [{rules: {semi: 2}}];',
  'a.js': 'export const a = 1\n',
};

/** Checks each text, and a copy with one mistake, to show that the validator can fail. */
function validate(t, command, texts, [right, wrong]) {
  assert.ok(texts.length > 0);
  for (const text of texts) {
    const cwd = tempDir(t, {'right.yml': text, 'wrong.yml': text.replace(right, wrong)});
    const check = file => run(command[0], [...command.slice(1), file], {cwd});
    const {status, stdout, stderr} = check('right.yml');
    assert.equal(status, 0, stdout + stderr);
    assert.equal(check('wrong.yml').status, 1);
  }
}

const withSchema = name => [checkJsonschema(), '--builtin-schema', name];

test('actionlint takes the GitHub recipes and our workflow', t => {
  const workflows = [
    ...RECIPES['GitHub Actions'],
    ...RECIPES.reviewdog,
    ...RECIPES[WITHOUT_NPM],
    read('.github/workflows/ci.yml'),
  ];
  validate(t, [actionlint()], workflows, ['runs-on', 'run-on']);
});

test("GitLab's schema takes its recipe", t => {
  validate(t, withSchema('vendor.gitlab-ci'), RECIPES.GitLab, ['codequality:', 'code_quality:']);
});

test("Azure's schema takes its recipe", t => {
  const command = [
    ...withSchema('vendor.azure-pipelines'),
    '--data-transform',
    'azure-pipelines',
    '--regex-variant',
    'nonunicode',
  ];
  validate(t, command, RECIPES['Azure Pipelines'], ['testResultsFiles', 'testResultFiles']);
});

test("Bitbucket's schema takes its recipe", t => {
  const [pipeline] = RECIPES.Bitbucket;
  validate(t, withSchema('vendor.bitbucket-pipelines'), [pipeline], ['name: Lint', 'name: [Lint]']);
});

test('Groovy parses the Jenkins recipe', t => {
  const [recipe] = RECIPES.Jenkins;
  const folder = tempDir(t, {right: recipe, wrong: recipe.replace('{', '')});
  const [right, wrong] = runJava(
    ['right', 'wrong'].map(name => ({consumer: 'groovy', report: path.join(folder, name)})),
  );
  assert.equal(right.statements, 1, right.error);
  assert.match(wrong.error, /Compilation/);
});

test('each TeamCity step is one command, because a batch file ends where it starts another', () => {
  for (const step of RECIPES.TeamCity) assert.doesNotMatch(step.trim(), /\n/);
});

for (const [system, blocks] of Object.entries(RECIPES)) {
  if (system === WITHOUT_NPM) continue;
  test(`the commands for ${system} find the issue, and write the reports that the recipe goes on to read`, t => {
    const linting = blocks.filter(block => block.includes('lintpipe'));
    assert.ok(linting.length > 0);
    for (const block of linting) {
      const cwd = tempDir(t, PROJECT);
      const [, command] = /npx (lintpipe .* \.)/.exec(block);
      const {status, stdout, stderr} = shell(command, {cwd});
      assert.equal(status, command.includes('--fail-on never') ? 0 : 1, stderr);
      const files = block.replace(command, '').match(/[\w/-]+\.(?:xml|json|sarif|rdjson)\b/g) ?? [];
      const reports = files.map(file => fs.readFileSync(path.join(cwd, file), 'utf8'));
      for (const report of reports.length > 0 ? reports : [stdout]) assert.match(report, /Missing semicolon/);
    }
  });
}

test('the reviewdog recipe fails on an error, and passes without one', t => {
  const [recipe] = RECIPES.reviewdog;
  assert.match(recipe, /REVIEWDOG_GITHUB_API_TOKEN: /);
  const steps = [/npx (lintpipe .*)/, /run: (reviewdog .*)/].map(step => step.exec(recipe)[1]).join(' && ');
  const local = steps
    .replace('reviewdog', `"${reviewdog()}"`)
    .replace(/-reporter=\S+/, '-reporter=local -filter-mode=nofilter');
  assert.match(shell(local, {cwd: tempDir(t, PROJECT)}).stderr, /found at least one issue/);
  assert.equal(shell(local, {cwd: tempDir(t, PROJECT)}).status, 1);
  assert.equal(shell(local, {cwd: tempDir(t, {...PROJECT, 'a.js': 'export const a = 1;\n'})}).status, 0);
});
