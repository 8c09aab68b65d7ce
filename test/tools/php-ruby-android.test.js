// What the recordings of PHPStan, Psalm, erb_lint and Android Lint do not show.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {project} from '../helpers/project.js';
import {brief, read} from '../helpers/read.js';
import {recording} from '../helpers/recordings.js';

const BORDER = ' ------ ------------------------------------------';

function table([heading, ...restOfHeading], ...rows) {
  const cells = texts => texts.map(text => `         ${text}`);
  return [BORDER, `  Line   ${heading}`, ...cells(restOfHeading), BORDER, ...rows, BORDER, ''].join('\n');
}

for (const heading of [
  ['Models/Priced.php (in context of class', 'App\\Loaf)'],
  ['Models/Priced.php (in', 'context of class', 'App\\Loaf)'],
  ['Models/Priced.php', '(in context of class App\\Loaf)'],
  ['Models/Pri', 'ced.php (in context of class App\\Loaf)'],
]) {
  test(`PHPStan's heading may be wrapped as ${heading.join(' ⏎ ')}`, async () => {
    const text = `${table(heading, '  4      No price.')}\n [ERROR] Found 1 error\n`;
    const {issues, exitCode} = await read(text, {failOn: 'never'});
    assert.deepEqual(issues.map(brief), ['Models/Priced.php:4 | error | No price.']);
    assert.deepEqual(issues[0].related, [{message: 'in context of class App\\Loaf'}]);
    assert.equal(exitCode, 0);
  });
}

test("PHPStan's errors with no line stay apart in a file's table", async () => {
  const unmatched = name => [`         Ignored error pattern #${name}# was not`, '         matched.'];
  const {issues} = await read(table(['Till.php'], ...unmatched('rye'), ...unmatched('oat')));
  assert.deepEqual(
    issues.map(({message}) => message),
    ['Ignored error pattern #rye# was not matched.', 'Ignored error pattern #oat# was not matched.'],
  );
});

test("a trait's context is no part of the path in PHPStan's report for GitLab", async () => {
  const location = {path: 'Priced.php (in context of class App/Loaf)', lines: {begin: 4}};
  const {issues} = await read(JSON.stringify([{description: 'No price.', fingerprint: '1', location}]));
  assert.deepEqual(issues.map(brief), ['Priced.php:4 | error | No price.']);
});

test("a trait's rows keep their place in PHPStan's JUnit report", async () => {
  const failure = '<failure type="ERROR" message="No price."/>';
  const report = `<testsuite name="phpstan"><testcase name="Priced.php (in context of class Loaf):4">${failure}</testcase></testsuite>`;
  assert.deepEqual((await read(report)).issues.map(brief), ['Priced.php:4 | error | No price.']);
});

test('Psalm has not passed if its log ends while it scans', async () => {
  const [scanning] = recording('psalm/clean.txt').split('Analyzing files');
  assert.equal((await read(scanning)).exitCode, 2);
});

test('erb_lint has not passed if it has crashed on a file, though it says so', async () => {
  const crash = 'Exception occurred when processing: views/menu.html.erb\n';
  const text = recording('erb_lint/clean.txt').replace(/linters\.\.\.\n/, `$&${crash}`);
  assert.equal((await read(text)).exitCode, 2);
});

test("erb_lint's --show-linter-names gives the rule", async () => {
  const text = 'Linting 1 files with 2 linters...\n\n[FinalNewline] Missing a newline.\nIn file: a.erb:3\n';
  assert.deepEqual((await read(text)).issues.map(brief), ['a.erb:3 | error | Missing a newline. | FinalNewline']);
});

test("Android Lint's relative paths start at the module that has the quoted line", async t => {
  const {root} = project(t, {
    'shop/res/layout/menu.xml': `${'\n'.repeat(8)}        android:id="@+id/price"\n`,
    'till/res/layout/menu.xml': '\n'.repeat(20),
  });
  const {issues} = await read(recording('android-lint/report.xml'), {cwd: root, root});
  assert.equal(issues.find(({rule}) => rule === 'DuplicateIds').file, 'shop/res/layout/menu.xml');
});

test("an <issues> element of another program is not taken for Android Lint's clean report", async () => {
  assert.equal((await read('<issues>\n  <issue key="7" state="open"/>\n</issues>\n')).exitCode, 2);
});
