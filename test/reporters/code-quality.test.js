import assert from 'node:assert/strict';
import {test} from 'node:test';
import {readGitlab, readSonar} from '../helpers/consumers.js';
import {issue, report} from '../helpers/reports.js';
import {tempDir} from '../helpers/run.js';

const fingerprints = (issues, args) =>
  readGitlab(report('gitlab', issues, {args}).stdout).map(({fingerprint}) => fingerprint);

test('gitlab: an item has every field that GitLab needs', () => {
  const [{fingerprint, ...item}, bare] = readGitlab(
    report('gitlab', [
      issue({file: './src/a.js', line: 2, endLine: 4, severity: 'warning', tool: 'eslint'}),
      {severity: 'error', message: 'Bare.'},
    ]).stdout,
  );
  assert.match(fingerprint, /^[\da-f]{32}$/);
  assert.deepEqual(item, {
    description: 'Bad.',
    check_name: 'semi',
    severity: 'minor',
    location: {path: 'src/a.js', lines: {begin: 2, end: 4}},
    engine_name: 'eslint',
  });
  assert.deepEqual(
    [bare.check_name, bare.severity, bare.location],
    ['(no rule)', 'major', {path: '(no file)', lines: {begin: 1}}],
  );
});

test('gitlab: fingerprints outlast moved lines, other issues and another checkout', () => {
  const before = fingerprints([issue({file: '/one/a.js'}), issue({file: '/one/a.js', line: 2})], ['--root', '/one']);
  const after = fingerprints(
    [issue({file: 'b.js'}), issue({rule: 'new'}), issue({line: 7}), issue({line: 9})],
    ['--root', 'C:\\two'],
  );
  assert.deepEqual(after.slice(2), before);
});

test('gitlab: two spellings of one file share no fingerprint', () => {
  assert.equal(new Set(fingerprints([issue(), issue({file: './a.js'})])).size, 2);
});

test('sonar: a range is 0-based, and only what the file bears out is written', t => {
  const cwd = tempDir(t, {'a.js': '\uFEFFlet ab\r\n\r\nend'});
  const cases = [
    [
      {column: 5, endColumn: 7},
      {startLine: 1, startColumn: 4, endLine: 1, endColumn: 6},
    ],
    [{column: 5}, {startLine: 1, startColumn: 4, endLine: 1, endColumn: 6}],
    [
      {column: 5, endColumn: 70},
      {startLine: 1, startColumn: 4, endLine: 1, endColumn: 6},
    ],
    [
      {column: 7, endLine: 2, endColumn: 1},
      {startLine: 1, startColumn: 6, endLine: 2, endColumn: 0},
    ],
    [{column: 7}, {startLine: 1}],
    [{column: 2, endColumn: 2}, {startLine: 1}],
    [{column: 2, endLine: 4, endColumn: 1}, {startLine: 1}],
    [{line: 2}, {startLine: 2}],
    [{line: 4}, undefined],
    [{line: undefined}, undefined],
    [{file: 'missing.js', column: 5, endColumn: 7}, {startLine: 1}],
  ];
  const {stdout} = report(
    'sonar',
    cases.map(([fields]) => issue(fields)),
    {cwd},
  );
  assert.deepEqual(
    readSonar(stdout, cwd).map(({primaryLocation}) => primaryLocation.textRange),
    cases.map(([, range]) => range),
  );
});

test('sonar: a rule takes the highest severity of its issues, and a syntax error is a bug', () => {
  const issues = [
    ...['info', 'error', 'warning'].map(severity => issue({severity, tool: 'eslint'})),
    issue({rule: 'TS1005', tool: 'tsc'}),
    issue({rule: 'hint', severity: 'info'}),
  ];
  assert.deepEqual(
    JSON.parse(report('sonar', issues).stdout).rules.map(({id, engineId, type, severity, impacts}) => [
      id,
      engineId,
      type,
      severity,
      impacts[0].severity,
    ]),
    [
      ['semi', 'eslint', 'CODE_SMELL', 'CRITICAL', 'HIGH'],
      ['TS1005', 'tsc', 'BUG', 'CRITICAL', 'HIGH'],
      ['hint', 'lintpipe', 'CODE_SMELL', 'INFO', 'LOW'],
    ],
  );
});

test('sonar: an issue that SonarQube cannot place is told on stderr', () => {
  assert.match(report('sonar', [issue({file: undefined})]).stderr, /1 issue with no file/);
});
