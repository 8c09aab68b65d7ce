import assert from 'node:assert/strict';
import {test} from 'node:test';
import stringWidth from 'string-width';
import summary from '../../dist/reporters/summary.js';
import {render, report} from '../helpers/people.js';

const times = (length, issue) =>
  Array.from({length}, (_, index) => (typeof issue === 'function' ? issue(index) : issue));

test('counts by rule and by file, largest first, with bars and fixes', t => {
  const issues = [
    {file: 'a.js'},
    ...times(3, {file: '日本.js', rule: 'quotes', severity: 'warning'}),
    ...times(6, {file: 'b.js', rule: 'semi', fix: {range: [0, 0], text: ';'}}),
    ...times(4, {file: 'b.js', rule: 'semi', severity: 'info'}),
  ];
  const {status, stdout} = report(t, 'summary', issues, {env: {TERM: 'xterm-256color'}});
  assert.equal(status, 1);
  assert.equal(
    stdout,
    `Rule       Count  Fixable
semi          10        6  ██████████████████░░░░░░░░░░░░
quotes         3        0  ▒▒▒▒▒▒▒▒▒
(no rule)      1        0  ███

File       Count  Fixable
b.js          10        6  ██████████████████░░░░░░░░░░░░
日本.js        3        0  ▒▒▒▒▒▒▒▒▒
a.js           1        0  ███

█ error  ▒ warning  ░ info

✖ FAILED 14 problems (7 errors, 3 warnings, 4 infos) in 3 files, 6 fixable
  There are 7 errors.
`,
  );
});

test('lists the top 20 and sums up the rest, or all under --verbose', t => {
  const issues = times(50, index => ({file: `f${index % 25}.js`, rule: 'semi'}));
  const {stdout} = report(t, 'summary', issues);
  assert.equal(stdout.match(/^f\d+\.js/gm).length, 20);
  assert.match(stdout, /… and 10 problems in 5 more files/);
  assert.equal(report(t, 'summary', issues, {args: ['--verbose']}).stdout.match(/^f\d+\.js/gm).length, 25);
});

test('counts a file once when it comes in two blocks', t => {
  const {stdout} = report(t, 'summary', [...times(20_001, {file: 'a.js'}), {file: 'b.js'}, {file: 'a.js'}]);
  assert.deepEqual(
    stdout.match(/^a\.js +\d+/gm).map(row => row.split(/ +/)),
    [['a.js', '20002']],
  );
});

test('fits the terminal, and keeps the end of a long path', () => {
  for (const width of [24, 40, 50, 80]) {
    const output = render(
      summary,
      times(30, index => ({file: `${'語/'.repeat(60)}end.js`, rule: `${index}-${'long'.repeat(40)}`})),
      {width, color: true},
    );
    for (const row of output.split('\n')) assert.ok(stringWidth(row) <= width, `${width}: ${row}`);
    assert.match(output, /….*end\.js/);
  }
});

test('keeps names harmless', t => {
  assert.doesNotMatch(
    report(t, 'summary', [{file: '::error::a\x1B[2J', rule: 'b\n##[group]'}], {env: {GITHUB_ACTIONS: 'true'}}).stdout,
    /\x1B|^::|##\[/m,
  );
});

test('a clean run is the verdict and what was hidden', () => {
  assert.match(
    render(summary, [], {}, {passed: true, hidden: {baseline: 0, diff: 1}}),
    /^1 issue hidden outside the diff\n. PASSED no problems\n$/,
  );
});
