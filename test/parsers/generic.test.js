// Layouts of tools that lintpipe has no file for. All inputs are made up, and model-labelled.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {brief, read} from '../helpers/read.js';

const json = value => JSON.stringify(value);
const AT = {path: 'a.zig', line: 3, message: 'Too deep'};

function reads(input, ...expected) {
  test(`reads ${json(input)}`, async () => {
    const {issues, exitCode, notices} = await read(`${input}\n`);
    assert.deepEqual(issues.map(brief), expected);
    assert.deepEqual(
      issues.filter(({tool}) => tool !== undefined),
      [],
    );
    assert.equal(exitCode, Number(expected.some(row => row.includes(' | error | '))), notices.join('\n'));
  });
}

/** No issue comes of it, and another tool's clean report does not let it pass. */
function refuses(input) {
  test(`refuses ${json(input)}`, async () => {
    const {issues, exitCode} = await read(`[]\n${input}\n`);
    assert.deepEqual(issues.map(brief), []);
    assert.equal(exitCode, 2);
  });
}

for (const place of [
  'a.zig:3:5:',
  'a.zig:3:5 ',
  'a.zig:3:5 - ',
  'a.zig:3:5 – ',
  'a.zig:3:5\t',
  'a.zig:3,5: ',
  'a.zig:[3,5] ',
  'a.zig:[3, 5]: ',
  'a.zig(3,5): ',
  'a.zig:3:5-9: ',
  'a.zig:3:5-4:1: ',
  'a.zig:(3,5)-(4,1): ',
  '- a.zig:3:5: ',
  '12) a.zig:3:5: ',
])
  reads(`${place}Too deep`, 'a.zig:3:5 | error | Too deep');

for (const place of [
  'a.zig(3, 5) ',
  'a.zig (3:5): ',
  'a.zig[3, 5]: ',
  'a.zig:3.5: ',
  'a.zig:3.5-9: ',
  '"a.zig", line 3.5: ',
  'a.zig, line 3, column 5: ',
  'a.zig: 3: 5: ',
  '* a.zig:3:5: ',
  '  a.zig:3:5 ',
])
  reads(`${place}Warning: Too deep`, 'a.zig:3:5 | warning | Too deep');

for (const place of ['a.zig:3:', 'a.zig:3 - ', 'a.zig:3\t', 'a.zig:[3] '])
  reads(`${place}Too deep`, 'a.zig:3 | error | Too deep');

for (const label of [
  'warn: ',
  'WARNING ',
  '[WARN] ',
  '(warning) ',
  'W: ',
  '[W] ',
  'Warning - ',
  'warning  ',
  'warning ',
]) {
  reads(`a.zig:3:5 ${label}Too deep`, 'a.zig:3:5 | warning | Too deep');
  reads(`${label}a.zig:3:5: Too deep`, 'a.zig:3:5 | warning | Too deep');
}

for (const rest of [
  'warning[Z101]: Too deep',
  'Warning Z101: Too deep',
  'Z101 warning: Too deep',
  '[Z101] WARNING: Too deep',
  'warn: Too deep [Z101]',
  'Z101 Too deep [warning]',
  'Warning(Z101): Too deep',
])
  reads(`a.zig:3 ${rest}`, 'a.zig:3 | warning | Too deep | Z101');

reads('a.zig:3:5: Hint: Too deep', 'a.zig:3:5 | info | Too deep');
reads('a.d(3:5)[warn]: Too deep', 'a.d:3:5 | warning | Too deep');
reads('script:3: (WARNING/2) Too deep', 'script:3 | warning | Too deep');
reads('a.zig:3:5: warning no-deep: Too deep', 'a.zig:3:5 | warning | Too deep | no-deep');
reads('a.zig:3:5: no-deep: warning: Too deep', 'a.zig:3:5 | warning | Too deep | no-deep');
reads('info: a.zig:3:5: Too deep', 'a.zig:3:5 | info | Too deep');
reads('[note] a.zig:3:5 Too deep', 'a.zig:3:5 | info | Too deep');
reads('⚠ a.zig:3:5 Too deep', 'a.zig:3:5 | warning | Too deep');
reads('✖ a.zig:3:5: Too deep', 'a.zig:3:5 | error | Too deep');
reads('[WARNING] a.zig:[3,5] Too deep', 'a.zig:3:5 | warning | Too deep');
reads('WARNING: a.zig:3:5: error: Too deep', 'a.zig:3:5 | error | Too deep');
reads('%Warning-DEPTH: a.v:3:5: Too deep', 'a.v:3:5 | warning | Too deep | DEPTH');
reads('"a.c",3  Warning[Pe177]: Too deep', 'a.c:3 | warning | Too deep | Pe177');
reads('"my lib/a.c", line 3: warning #177-D: Too deep', 'my lib/a.c:3 | warning | Too deep | 177-D');
reads('C:\\My Code\\a.zig:3:5:Too deep', 'C:\\My Code\\a.zig:3:5 | error | Too deep');
reads('src/my lib/a.zig:3:5 - Too deep', 'src/my lib/a.zig:3:5 | error | Too deep');
reads('file:///my%20lib/a.zig:3:5 Too deep', '/my lib/a.zig:3:5 | error | Too deep');
reads('a.zig:3:5:Same as b.zig:7: see there', 'a.zig:3:5 | error | Same as b.zig:7: see there');
reads(
  'src/a.zig\n  3:5: warning: Too deep\n  line 4: error: Too wide',
  'src/a.zig:3:5 | warning | Too deep',
  'src/a.zig:4 | error | Too wide',
);

// A word that only looks like a severity stays in the message, and the row stays an error.
for (const message of [
  'warning is never shown',
  'note that it is deep',
  'i: unused name',
  'low-level: call here',
  'Deep call (low)',
]) {
  reads(`a.zig:3:5 ${message}`, `a.zig:3:5 | error | ${message}`);
}

for (const [head, pointer] of [
  ['warning[deep]: Too deep', ' --> a.zig:3:5'],
  ['Warning[deep]: Too deep', ' --> a.zig:3:5:'],
  ['warning[deep]: Too deep', '  ┌─ a.zig:3:5'],
  ['Warning[deep]: Too deep', '  ╭─[ a.zig:3:5 ]'],
])
  reads(
    `${head}\n${pointer}\n  |\n3 | if (a) b();\n  |     ^ here\n  = note: flatten it`,
    'a.zig:3:5 | warning | Too deep | deep',
  );
reads(
  '    warning: Too deep\n    │\n  3 │ if a do\n    │    ~\n    │\n    └─ lib/a.ex:3:5: A.b/1',
  'lib/a.ex:3:5 | warning | Too deep',
);

test('keeps the source line, the advice and the other places of a block', async () => {
  const {
    issues: [issue],
  } = await read('error: Twice\n --> a.zig:3:5\n3 | let a;\n  |     ^ again\n --> b.zig:1:1\n  = help: rename it\n');
  assert.deepEqual([issue.evidence, issue.help], ['let a;', 'again\nhelp: rename it']);
  assert.deepEqual(issue.related, [{file: 'b.zig', line: 1, column: 1}]);
});

test('a rank that does not say that the tool passes still fails the run', async () => {
  for (const input of [
    'a.zig:3:5: MEDIUM: Too deep',
    '[LOW] a.zig:3:5: Too deep',
    json([{...AT, severity: 'minor'}]),
  ]) {
    const {issues, exitCode} = await read(`${input}\n`);
    assert.deepEqual([issues.map(({severity}) => severity), exitCode], [['warning'], 1], input);
  }
});

for (const line of [
  'Checking a.zig:3:5 for depth',
  'src/a.zig imports src/b.zig:3:5 too early',
  'Too deep at a.zig line 3, column 5.',
  'error: cannot open a.zig:3:5 for reading',
  'In a.zig:3:5: Too deep',
  'WARNING:root:a.py:3: Too deep',
  'a.zig:3 Too deep',
  'a.zig:3:5',
  'a.zig:3:5 › adds two numbers',
  'a.zig(3) Too deep',
  'a.zig: line 3: lint: command not found',
  "lib/a.rb:3:in 'check'",
  'a.py:3:TypeError: not a number',
  '\t/src/a.go:3 +0x1d',
  '  File "a.py", line 3, in check',
  '  a.zig:3:5 - first declared here',
  'WARN server.go:42 retrying the call',
  'a.zig | 3 | warning | Too deep',
  'Warning: Too deep\n --> the third rule:3:5',
  'Too deep\n --> a.zig:3:5',
])
  refuses(line);

for (const line of [
  '12:30:45 Starting the check',
  'example.com:80:1 is up',
  'org.zig:core:1.2 - resolved',
  'node:18:3 is the image',
]) {
  test(`finds no issue in ${json(line)}`, async () => assert.deepEqual((await read(`${line}\n`)).issues, []));
}

const DEEP = 'a.zig:3:5 | warning | Too deep | deep';
for (const value of [
  [{path: 'a.zig', line: 3, col: 5, level: 'warn', code: 'deep', msg: 'Too deep'}],
  {Filename: 'a.zig', LineNumber: '3', Column: 5, Type: 'Warning', RuleId: 'deep', Description: 'Too deep'},
  {file: 'a.zig', line: 3, col: 5, severity: 'warning', rule_id: 'deep', message: 'Too deep'},
  [{location: {file: 'a.zig', start: {line: 3, column: 5}}, severity: 'WARNING', check: 'deep', text: 'Too deep'}],
  [{uri: 'a.zig', range: {start: {line: 2, character: 4}}, level: 'warning', rule: 'deep', reason: 'Too deep'}],
  {total: 1, problems: [{...AT, column: 5, level: 'warning', rule: 'deep'}]},
  {errors: [], warnings: [{...AT, column: 5, rule: 'deep'}]},
  [{name: 'x', path: 'a.zig', problems: [{line: 3, column: 5, level: 'warning', rule: 'deep', message: 'Too deep'}]}],
  {'a.zig': [{row: 3, col: 5, level: 'warning', rule: 'deep', msg: 'Too deep'}]},
])
  reads(json(value), DEEP);
reads(`${json(AT)}\n${json({...AT, code: 'if (a) b();'})}`, 'a.zig:3 | error | Too deep', 'a.zig:3 | error | Too deep');
reads(json({version: '1.0', problems: [], total: 0}));

for (const value of [
  [{...AT, severity: 1}],
  [{...AT, level: 'P2'}],
  [{...AT, level: 'warning', severity: 'high'}],
  [{...AT, priority: 3}],
  [{...AT, rule: {id: 'deep', severity: 'warning'}}],
  [{...AT, isWarning: true}],
  [{...AT, filename: 'b.zig'}],
  [{...AT, path: '$.paths[0]'}],
  [{...AT, path: 'https://example.com/a.js'}],
  [{...AT, suppressed: true}],
  [{...AT, status: 'passed'}],
  [{...AT, line: 'if (a) b();'}],
  {...AT, level: 'info', time: '2024-01-01T00:00:00Z'},
  {path: 'a.zig', message: 'Too deep'},
  {problems: [AT, {what: 'else'}]},
  {problems: [{...AT, level: 'warning'}], others: [{what: 'else'}]},
  {problems: [{...AT, level: 'warning'}], summary: {errorCount: 1}},
  {problems: [], total: 2},
  {problems: [], success: false},
  {problems: [], error: 'no config'},
  {problems: [], errors: ['no config']},
])
  refuses(json(value));
