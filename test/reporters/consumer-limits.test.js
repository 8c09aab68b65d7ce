import assert from 'node:assert/strict';
import {test} from 'node:test';
import {Linter} from 'eslint';
import {convert, read} from '../helpers/read.js';
import {issue, many} from '../helpers/reports.js';
import {tempDir, toJsonl} from '../helpers/run.js';

const write = (reporter, issues, options) => convert(toJsonl(issues), {reporter, ...options});

test('json has no message on which Sonar aborts', async () => {
  const spans = [
    [{line: undefined}, {line: 1}],
    [{line: 2 ** 31}, {line: 1}],
    [{line: 2, column: undefined, endLine: 3}, {line: 2}],
    [{line: 2, column: undefined, endLine: 3, endColumn: 4}, {line: 2}],
    [
      {line: 2, endLine: 3},
      {line: 2, column: 1},
    ],
    [
      {line: 2, endLine: 1, endColumn: 4},
      {line: 2, column: 1},
    ],
    [
      {line: 2, column: 5, endLine: 2, endColumn: 4},
      {line: 2, column: 5},
    ],
    [
      {line: 2, endLine: 3, endColumn: 4},
      {line: 2, column: 1, endLine: 3, endColumn: 4},
    ],
  ];
  const [{messages}] = JSON.parse(
    (
      await write(
        'json',
        spans.map(([given]) => issue(given)),
      )
    ).output,
  );
  assert.deepEqual(
    messages,
    spans.map(([, span]) => ({ruleId: 'semi', severity: 2, message: 'Bad.', ...span})),
  );
});

test('issues with one message keep their own rule, severity and tool', async () => {
  const issues = [{}, {rule: 'other'}, {severity: 'warning'}, {tool: 'jshint'}, {rule: undefined}, {}].map(fields =>
    issue({tool: 'eslint', ...fields}),
  );
  const back = await read((await write('checkstyle', issues)).output);
  assert.deepEqual(
    back.issues.map(({rule, severity}) => [rule, severity]),
    issues.map(({rule, severity}) => [rule, severity]),
  );
  assert.equal(back.issues[3].tool, 'jshint');
});

test('a fix of several edits reaches reviewdog as one', async t => {
  const root = tempDir(t, {'a.js': 'é(a,\r\n  b)\n'});
  const edits = [
    {line: 2, column: 4, endLine: 2, endColumn: 5, text: ']'},
    {range: [1, 2], text: '['},
  ];
  const [{suggestions}] = JSON.parse((await write('rdjson', [issue({fix: {edits}})], {root})).output).diagnostics;
  assert.deepEqual(suggestions, [
    {range: {start: {line: 1, column: 3}, end: {line: 2, column: 5}}, text: '[a,\r\n  b]'},
  ]);
  const [{fixes}] = JSON.parse((await write('sarif', [issue({fix: {edits}})], {root})).output).runs[0].results;
  assert.deepEqual(fixes[0].artifactChanges[0].replacements, [
    {deletedRegion: {startLine: 1, startColumn: 2, endLine: 2, endColumn: 5}, insertedContent: {text: '[a,\r\n  b]'}},
  ]);
});

const SOURCE = '/* \u2028 */\n/* \r */ f()\n';
const eslintJson = more =>
  JSON.stringify([{filePath: 'a.js', messages: new Linter().verify(SOURCE, {rules: {semi: 2}}), ...more}]);

for (const [reporter, expected] of Object.entries({
  github: /line=2,endLine=3,title/,
  azure: /linenumber=2;columnnumber=12;/,
  teamcity: /line='2'/,
  gitlab: /"begin":2,/,
  junit: /at line 2, column 12 /,
  checkstyle: /line="2" column="12"/,
  'jslint-xml': /line="2" char="12"/,
  sarif: /"startLine":2,"startColumn":12,/,
  rdjsonl: /"suggestions":\[\{"range":\{"start":\{"line":2,"column":12\}/,
  // Sonar ends a line at a lone carriage return too.
  sonar: /"startLine":3\b/,
  unix: /^a\.js:4:8: /,
})) {
  test(`${reporter} numbers lines as its reader does, from the disk or the report`, async t => {
    assert.match((await convert(eslintJson(), {reporter, root: tempDir(t, {'a.js': SOURCE})})).output, expected);
    assert.match((await convert(eslintJson({source: SOURCE}), {reporter, root: tempDir(t)})).output, expected);
  });
}

test("those numbers read back as the linter's", async t => {
  const root = tempDir(t, {'a.js': SOURCE});
  for (const reporter of ['sarif', 'rdjson']) {
    const {output} = await convert(eslintJson(), {reporter, root});
    const [{line, column}] = (await read(output, {root})).issues;
    assert.deepEqual([line, column], [4, 8]);
    assert.ok((await convert(output, {reporter: 'patch', root})).output.endsWith('+/* \r */ f();\n'));
  }
});

test('more issues of a level than Azure lists are told, with infos as warnings', async () => {
  const issues = many(20, index => ({severity: index < 10 ? 'error' : 'warning'}));
  assert.deepEqual((await write('azure', issues)).notices, []);
  const {notices} = await write('azure', [...issues, issue({severity: 'info'})]);
  assert.match(notices.join('\n'), /^lintpipe: azure: .* only 10 issues a level .* there are 11 warnings\./);
});
