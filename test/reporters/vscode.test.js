// VS Code applies a problem matcher as a JavaScript RegExp to each line, and so does this test.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {format} from 'lintpipe';
import {EDITOR_ISSUES, ESLINT_PROJECT, recipeIn} from '../helpers/editors.js';
import {shell, tempDir} from '../helpers/run.js';

const [task] = JSON.parse(recipeIn('json')).tasks;

function problemsIn(output) {
  const {regexp, ...groups} = task.problemMatcher.pattern;
  const matches = output.split('\n').map(line => new RegExp(regexp).exec(line));
  return matches
    .filter(Boolean)
    .map(match => Object.fromEntries(Object.entries(groups).map(([field, group]) => [field, match[group]])));
}

test('the problem matcher keeps the place, severity, rule and message of each issue', async () => {
  const expected = EDITOR_ISSUES.map(({file, line = 0, column, severity, rule, message}) => ({
    file,
    line: String(line),
    column: column?.toString(),
    severity,
    code: rule,
    message,
  }));
  assert.deepEqual(problemsIn(await format(EDITOR_ISSUES, {reporter: 'visualstudio'})), expected);
});

test("the task's command gives paths from the workspace", t => {
  const {stdout} = shell(task.command.replace('npx ', ''), {cwd: tempDir(t, ESLINT_PROJECT)});
  assert.deepEqual(
    problemsIn(stdout).map(({file, severity, code}) => `${file} ${severity} ${code}`),
    ['a.js warning no-var', 'a.js error semi'],
  );
});
