import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {builtinRules} from 'eslint/use-at-your-own-risk';
import stringWidth from 'string-width';
import stripAnsi from 'strip-ansi';
import pretty from '../../dist/reporters/pretty.js';
import {ruleLink} from '../../dist/reporters/shared/rule-link.js';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {render, report} from '../helpers/people.js';
import {lintpipe, shell, tempDir, toJsonl, writeFiles} from '../helpers/run.js';

const PROJECT = {
  'eslint.config.mjs': 'export default [{rules: {eqeqeq: "error", "no-var": "warn"}}];',
  'src/a.js': 'f(a == b);\nvar c;\n',
};

const EXPECTED = `⚠ warning  Unexpected var, use let or const instead.  no-var  (fixable)
    ┌─ src/a.js:2:1
  1 │ f(a == b);
  2 │ var c;
    │ ^^^^^^

✖ error  Expected '===' and instead saw '=='.  eqeqeq
    ┌─ src/a.js:1:5
  1 │ f(a == b);
    │     ^^
  2 │ var c;

✖ FAILED 2 problems (1 error, 1 warning) in 1 file, 1 fixable
  There is 1 error.
`;

test('shows what ESLint found, errors last, from the text that it linted', t => {
  const cwd = tempDir(t, PROJECT);
  const input = shell('eslint -f json src', {cwd}).stdout;
  const show = (...args) => lintpipe(['-r', 'pretty', ...args], {cwd, input, env: {TERM: 'xterm-256color'}});
  assert.deepEqual(show(), {status: 1, signal: null, stdout: EXPECTED, stderr: ''});

  writeFiles(cwd, {'src/a.js': 'something.else();\nentirely();\n'});
  const colored = show('--color').stdout;
  assert.notEqual(colored, EXPECTED);
  assert.equal(stripAnsi(colored), EXPECTED);
  assert.doesNotMatch(colored, /\x1B\[(?:30|37|90|97)m/, 'black, white and grey each vanish on some theme');
  assert.ok(show('--paths', 'absolute').stdout.includes(`${path.join(cwd, 'src/a.js')}:1:5`));
});

test('points at the right place for JSHint on a line with tabs', t => {
  const {stdout} = shell('jshint --verbose a.js | lintpipe -r pretty', {
    cwd: tempDir(t, {'a.js': 'if (a) {\n\t\tb = new Array();\n}\n'}),
  });
  const [code, carets] = stdout.split('\n').slice(3, 5);
  assert.equal(code[carets.indexOf('^')], '(');
});

test('shows issues with no file, no line, no rule or no message', () => {
  assert.match(
    render(pretty, [{file: undefined, message: 'Bad config\n  at key'}]),
    /^. error {2}Bad config\n {11}at key\n\n/,
  );
  assert.match(render(pretty, [{message: ''}]), /^. error\n {4}└─ a\.js\n\n/);
  assert.match(render(pretty, [{line: 3, message: '', rule: 'semi'}]), /^. error +semi\n {4}└─ a\.js:3\n\n/);
});

test('fits any width, and loses no word of the message', () => {
  const message = `Some words 日本語のとても長いメッセージ and ${'x'.repeat(150)} 😀 end`;
  const issues = [
    {
      line: 1,
      column: 200,
      message,
      rule: '@scope/plugin/a-rule-with-quite-a-long-name',
      severity: 'warning',
      fix: {range: [0, 0], text: ''},
    },
  ];
  for (const width of [20, 33, 59, 60, 80, 120]) {
    const output = render(
      pretty,
      issues,
      {width, color: true, links: true, files: {'a.js': '語\t'.repeat(300)}},
      {hidden: {baseline: 1234, diff: 56}},
    );
    for (const row of output.split('\n')) assert.ok(stringWidth(row) <= width, `${width}: ${row}`);
    assert.ok(stripAnsi(output).replaceAll(/\s/g, '').includes(message.replaceAll(' ', '')));
  }
});

test('never breaks the place, which must stay clickable', () => {
  const file = `${'folder/'.repeat(10)}a.js`;
  assert.ok(render(pretty, [{file, line: 1, column: 2}], {width: 40}).includes(`\n${file}:1:2\n`));
});

test('links a rule only to an http(s) address, and only where the terminal has links', t => {
  const issues = [
    {rule: 'semi', tool: 'eslint'},
    {rule: 'own', url: 'https://example.com/own\x07\x1B[2J'},
    {rule: 'local-rule', tool: 'eslint'},
    {rule: 'indent', tool: 'yamllint'},
    {rule: 'script', url: 'javascript:alert(1)'},
  ];
  const links = env =>
    [...report(t, 'pretty', issues, {env}).stdout.matchAll(/\x1B\]8;;([^\x07]+)\x07/g)].map(match => match[1]);
  assert.deepEqual(links({FORCE_HYPERLINK: '1'}), [
    'https://eslint.org/docs/latest/rules/semi',
    'https://example.com/own%07%1B%5B2J',
  ]);
  assert.deepEqual(links({}), []);
});

test('knows the docs of every rule in ESLint', () => {
  for (const [rule, {meta}] of builtinRules)
    assert.equal(ruleLink({rule, tool: 'eslint'}, new Registry()), meta.docs.url);
});

test('reads each file once', () => {
  const read = [];
  render(pretty, [{line: 1}, {line: 2}, {line: 3}], {readSource: file => read.push(file) && 'a\nb\nc'});
  assert.deepEqual(read, ['a.js']);
});

test('shows no source from outside the root', t => {
  const folder = tempDir(t, {'private.txt': 'PRIVATE', 'root/a.js': 'public'});
  fs.symlinkSync('../private.txt', path.join(folder, 'root/link.js'));
  const input = toJsonl(
    ['../private.txt', path.join(folder, 'private.txt'), 'link.js', 'a.js'].map(file => ({
      file,
      line: 1,
      severity: 'error',
      message: 'Bad',
    })),
  );
  const {stdout} = lintpipe(['-r', 'pretty', '--root', '.'], {cwd: path.join(folder, 'root'), input});
  assert.match(stdout, /public/);
  assert.doesNotMatch(stdout, /PRIVATE/);
});

test('nothing in a message, rule, path or source line acts on a terminal or a CI log', t => {
  const text = '\x1B[2J\n::error::x ##[group]y ##vso[task.complete]';
  const issues = [
    {file: text, line: 1, message: text, rule: text},
    {file: 'a.js', line: 1, column: 16},
  ];
  const {stdout} = report(t, 'pretty', issues, {
    files: {'a.js': '"##[group]" && bad\x1B[2J'},
    env: {GITHUB_ACTIONS: 'true'},
  });
  assert.doesNotMatch(stdout, /\x1B|^\s*::|##(?:vso)?\[/m);
  const [code, carets] = stdout.split('\n').filter(row => row.includes('│'));
  assert.equal(code[carets.indexOf('^')], 'b');
});

test('gives the verdict, says what was hidden, and gives none when the input is broken', t => {
  assert.match(report(t, 'pretty', []).stdout, /^. PASSED no problems\n$/);
  assert.match(report(t, 'pretty', [{severity: 'warning'}]).stdout, /PASSED 1 problem /);
  assert.match(
    report(t, 'pretty', [{severity: 'warning'}], {args: ['--max-warnings', '0']}).stdout,
    /FAILED 1 problem /,
  );
  assert.match(
    render(pretty, [], {}, {passed: true, hidden: {baseline: 2, diff: 0}}),
    /^2 known issues hidden by the baseline\n. PASSED/,
  );

  const {status, stdout} = lintpipe(['-r', 'pretty'], {
    input: '[{"filePath":"a.js","messages":[{"message":"Seen","severity":2}]},{"fil',
  });
  assert.equal(status, 2);
  assert.match(stdout, /Seen/);
  assert.doesNotMatch(stdout, /PASSED|FAILED/);
});

test("adds JSHint's analysis data under --show-non-errors", () => {
  const analysis = [{file: 'a.js', unused: [{name: 'spare', line: 3}]}];
  assert.match(render(pretty, [{}], {analysis, options: {showNonErrors: true}}), /spare\(3\)[^]*FAILED/);
  assert.doesNotMatch(render(pretty, [{}], {analysis}), /spare/);
});
