import assert from 'node:assert/strict';
import {test} from 'node:test';
import {format} from 'lintpipe';

const ISSUES = [
  {
    file: 'a.js',
    line: 5,
    column: 10,
    severity: 'error',
    message: 'Missing semicolon.',
    rule: 'semi',
    tool: 'eslint',
    fix: {range: [9, 9], text: ';'},
  },
  {
    file: 'a.js',
    line: 12,
    column: 1,
    severity: 'warning',
    message: 'Use <let>\n  here',
    rule: 'W104',
    tool: 'jshint',
    evidence: 'var a',
  },
  {severity: 'info', message: 'No config'},
];

const EXPECTED = {
  stylish: `
a.js
   5:10  error    Missing semicolon  semi
  12:1   warning  Use <let>
                    here             W104

(no file)
  0:0  info  No config

✖ 3 problems (1 error, 1 warning, 1 info)
`,
  unix: 'a.js:5:10: Missing semicolon.\na.js:12:1: Use <let> here\n(no file):0:0: No config\n',
  quality: `a.js
  5:10  error  Missing semicolon.
  12:1  warning  Use <let> here

(no file)
  0:0  info  No config

3 issues found
RESULT Quality check failed
`,
  checkstyle: `<?xml version="1.0" encoding="utf-8"?>
<checkstyle version="4.3">
  <file name="a.js">
    <error line="5" column="10" severity="error" message="Missing semicolon." source="eslint.rules.semi"/>
    <error line="12" column="1" severity="warning" message="Use &lt;let&gt;&#10;  here" source="jshint.W104"/>
  </file>
  <file name="(no file)">
    <error line="0" column="0" severity="info" message="No config" source=""/>
  </file>
</checkstyle>
`,
  'jslint-xml': `<?xml version="1.0" encoding="utf-8"?>
<jslint>
  <file name="a.js">
    <issue line="5" char="10" reason="Missing semicolon." evidence="" severity="E"/>
    <issue line="12" char="1" reason="Use &lt;let&gt;&#10;  here" evidence="var a" severity="W"/>
  </file>
  <file name="(no file)">
    <issue line="0" char="0" reason="No config" evidence="" severity="I"/>
  </file>
</jslint>
`,
  jsonl: ISSUES.map(issue => `${JSON.stringify(issue)}\n`).join(''),
};

for (const [reporter, expected] of Object.entries(EXPECTED)) {
  test(`${reporter} writes its format`, async () => assert.equal(await format(ISSUES, {reporter}), expected));
}

test("json is ESLint's result array", async () => {
  const [first, second] = JSON.parse(await format(ISSUES, {reporter: 'json'}));
  assert.deepEqual(first, {
    filePath: 'a.js',
    messages: [
      {
        ruleId: 'semi',
        severity: 2,
        message: 'Missing semicolon.',
        line: 5,
        column: 10,
        fix: {range: [9, 9], text: ';'},
      },
      {ruleId: 'W104', severity: 1, message: 'Use <let>\n  here', line: 12, column: 1},
    ],
    suppressedMessages: [],
    errorCount: 1,
    fatalErrorCount: 0,
    warningCount: 1,
    fixableErrorCount: 1,
    fixableWarningCount: 0,
  });
  assert.deepEqual(second.messages, [{ruleId: null, severity: 1, message: 'No config'}]);
});

test('json keeps a huge file as one result', async () => {
  const results = JSON.parse(await format(Array(100_001).fill(ISSUES[0]), {reporter: 'json'}));
  assert.deepEqual(
    results.map(({messages, errorCount}) => [messages.length, errorCount]),
    [[100_001, 100_001]],
  );
});

test('a clean run gives nothing, one line or an empty document', async () => {
  const clean = await Promise.all(
    ['stylish', 'unix', 'jsonl', 'quality', 'json', 'jslint_xml'].map(reporter => format([], {reporter})),
  );
  assert.deepEqual(clean, [
    '',
    '',
    '',
    'All files passed - no issues found\n',
    '[]\n',
    '<?xml version="1.0" encoding="utf-8"?>\n<jslint>\n</jslint>\n',
  ]);
});

test('quality says when a run with issues passed', async () => {
  assert.match(
    await format(ISSUES.slice(2), {reporter: 'quality'}),
    /\n\n1 issue found\nRESULT Quality check passed\n$/,
  );
});

test('unix --verbose adds the rule, then the severity of a warning', async () => {
  assert.equal(
    await format(ISSUES.slice(0, 2), {reporter: 'unix', verbose: true}),
    'a.js:5:10: Missing semicolon. (semi)\na.js:12:1: Use <let> here (W104) (warning)\n',
  );
});

test('stylish aligns by display width, and a very wide message widens no other row', async () => {
  const wide = 'x'.repeat(121);
  const output = await format(
    ['名前😀', 'abcdefg', wide].map(message => ({
      file: 'a.js',
      line: 1,
      column: 1,
      severity: 'error',
      message,
      rule: 'r',
    })),
  );
  assert.deepEqual(output.split('\n').slice(2, 5), [
    '  1:1  error  名前😀   r',
    '  1:1  error  abcdefg  r',
    `  1:1  error  ${wide}  r`,
  ]);
});

test('a file with many issues is one XML element', async () => {
  const [head, file, row, ...rest] = EXPECTED.checkstyle.split(/(?=^ +<)/m);
  for (const count of [500, 501, 1700]) {
    assert.equal(
      await format(Array(count).fill(ISSUES[0]), {reporter: 'checkstyle'}),
      head + file + row.repeat(count) + rest.at(-1),
    );
  }
});
