// JUnit XML, PMD XML and Sonar's generic issues. Real tools' reports are in fixtures/tools; these are model-labelled.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {brief, convert, read} from '../helpers/read.js';

const ISSUES = [
  {
    file: 'src/my app/a.js',
    line: 3,
    column: 5,
    severity: 'error',
    message: 'Use <b> & "c"\nor d',
    rule: 'no-b',
    url: 'https://example.com/no-b',
  },
  {file: 'src/my app/a.js', line: 4, severity: 'warning', message: 'b.js:1: warning: quoted', rule: 'a/b c'},
  {file: 'b.py', severity: 'info', message: 'é日本😀'},
];
const lines = issues => issues.map(issue => `${JSON.stringify(issue)}\n`).join('');
const readBack = async (issues, reporter) => read((await convert(lines(issues), {reporter})).output);

async function gives(input, exit, ...expected) {
  const {issues, exitCode, notices} = await read(input);
  assert.deepEqual(issues.map(brief), expected);
  assert.equal(exitCode, exit, notices.join('\n'));
  return issues;
}

test('junit reads back as it was written', async () => {
  const issues = [...ISSUES, {severity: 'error', message: 'No config'}];
  assert.deepEqual((await readBack(issues, 'junit')).issues, issues);
});

test('sonar reads back as it was written, but for columns that no source bears out', async () => {
  const issues = ISSUES.map(issue => ({...issue, tool: 'crumb'}));
  const {issues: back} = await readBack(issues, 'sonar');
  assert.deepEqual(back, JSON.parse(JSON.stringify(issues.map(issue => ({...issue, column: undefined})))));
});

for (const reporter of ['junit', 'sonar']) {
  test(`${reporter} keeps the verdict`, async () => {
    const verdicts = [];
    for (const issues of [[], ISSUES.slice(1), ISSUES]) verdicts.push((await readBack(issues, reporter)).exitCode);
    assert.deepEqual(verdicts, [0, 0, 1]);
  });
}

const suite = (name, body) => `<testsuites><testsuite name="${name}">${body}</testsuite></testsuites>`;
const JUNIT = {
  'a place in the class and before the message': [
    suite(
      'a.go',
      '<testcase name="errcheck" classname="a.go:3:5"><failure message="a.go:3:5: Unchecked" type="">x</failure></testcase>',
    ),
    'a.go:3:5 | error | Unchecked | errcheck',
  ],
  'a place as the name of the case': [
    suite('check', '<testcase name="src/A.php:3"><failure type="ERROR" message="No method"/></testcase>'),
    'src/A.php:3 | error | No method',
  ],
  'a warning, which fails like any failure': [
    suite(
      '',
      '<testcase classname="main.tf" name="unused"><failure type="Warning" message="main.tf:3,5-9: Unused"/></testcase>',
    ),
    'main.tf:3:5 | warning | Unused | unused',
  ],
  'a test that names its file': [
    suite(
      'a',
      '<testcase classname="t/a.test.ts" name="adds"><failure message="Off">at lib/b.ts:9:1\n at t/a.test.ts:3:5</failure></testcase>',
    ),
    't/a.test.ts:3:5 | error | adds: Off',
  ],
  'a case for each file, in a suite for each rule': [
    suite('Unchecked', '<testcase name="/a.go"><failure message="Found 1">[/a.go:3] - Unchecked</failure></testcase>'),
    '/a.go:3 | error | Unchecked: Found 1',
  ],
  'a class that only looks like a file': [
    suite(
      'tests.unit',
      '<testcase classname="tests.unit" name="reads a/b.json"><failure message="lib/c.py:3: Off"/></testcase>',
    ),
    '- | error | tests.unit › reads a/b.json: lib/c.py:3: Off',
  ],
  'a test whose exception is named like a level': [
    suite('a', '<testcase name="adds"><failure type="Warning"/></testcase>'),
    '- | error | adds: Warning',
  ],
  'a suite that could not start': [suite('Cart', '<error message="No database"/>'), '- | error | Cart: No database'],
};
for (const [name, [input, expected]] of Object.entries(JUNIT)) test(`junit: ${name}`, () => gives(input, 1, expected));

test('junit: skipped tests, and those that passed when run again, are no issues', () =>
  gives(
    suite('a', '<testcase name="a"><skipped/></testcase><testcase name="b"><flakyFailure message="Off"/></testcase>'),
    0,
  ));

test('junit: a report that counts failures and lists none cannot pass', () =>
  gives('<testsuite failures="2" tests="2"/>', 2));

const violation =
  '<violation beginline="3" begincolumn="5" endline="3" endcolumn="8" rule="Deep" priority="3">\n Too deep\n</violation>';

test("pmd: another tool's report names no tool, and any violation fails", async () => {
  const [{tool}] = await gives(
    `<pmd version="2.15.0"><file name="a.php">${violation}</file></pmd>`,
    1,
    'a.php:3:5 | warning | Too deep | Deep',
  );
  assert.equal(tool, undefined);
});

test('pmd: the end is exclusive in every version', async () => {
  const endIn = async version =>
    (await read(`<pmd version="${version}"><file name="A.java">${violation}</file></pmd>`)).issues[0].endColumn;
  assert.deepEqual([await endIn('6.55.0'), await endIn('7.0.0')], [9, 8]);
});

test('pmd: no policy hides a rule that could not run', async () => {
  const {exitCode} = await read('<pmd><configerror rule="Deep" msg="No depth given"/></pmd>', {failOn: 'never'});
  assert.equal(exitCode, 2);
});

const primaryLocation = {
  message: 'Too deep',
  filePath: 'a.go',
  textRange: {startLine: 3, startColumn: 4, endLine: 3, endColumn: 7},
};

test('sonar: the old form has the severity and the engine on each issue', async () => {
  const issue = {
    engineId: 'crumb',
    ruleId: 'deep',
    type: 'BUG',
    primaryLocation,
    secondaryLocations: [{filePath: 'b.go', message: 'Here'}],
  };
  const issues = ['BLOCKER', 'CRITICAL', 'MAJOR', 'MINOR', 'INFO'].map(severity => ({...issue, severity}));
  const expected = ['error', 'error', 'warning', 'warning', 'info'].map(
    severity => `a.go:3:5 | ${severity} | Too deep | deep`,
  );
  const [{tool, endColumn, related}] = await gives(JSON.stringify({issues}), 1, ...expected);
  assert.deepEqual(
    {tool, endColumn, related},
    {tool: 'crumb', endColumn: 8, related: [{file: 'b.go', message: 'Here'}]},
  );
});

test('sonar: an issue takes the gravest impact of its rule, before or after it, and is an error with no rule', async () => {
  const rule = (id, ...levels) => ({id, engineId: 'crumb', impacts: levels.map(severity => ({severity}))});
  const rules = [rule('a', 'LOW', 'HIGH'), rule('b', 'INFO', 'MEDIUM')];
  const issues = ['a', 'b', 'c'].map(ruleId => ({ruleId, primaryLocation}));
  const expected = ['error | Too deep | a', 'warning | Too deep | b', 'error | Too deep | c'].map(
    rest => `a.go:3:5 | ${rest}`,
  );
  for (const report of [
    {rules, issues},
    {issues, rules},
  ])
    await gives(JSON.stringify(report), 1, ...expected);
});
