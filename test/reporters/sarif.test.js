import assert from 'node:assert/strict';
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import {test} from 'node:test';
import {readSarif, SARIF_MULTITOOL} from '../helpers/consumers.js';
import {awkwardIssues, issue, many, report, writeReports} from '../helpers/reports.js';
import {run, tempDir} from '../helpers/run.js';

// This rule would request every link in the report.
const OFFLINE = `<?xml version="1.0" encoding="utf-8"?>
<Properties>
  <Properties Key="SARIF2006.UrisShouldBeReachable.Options">
    <Property Key="RuleEnabled" Value="Disabled" Type="Driver.RuleEnabledState" />
  </Properties>
</Properties>`;

const place = result => result.locations[0].physicalLocation;

test(
  "Microsoft's validator finds no error, with GitHub's rules too",
  {skip: process.arch !== 'x64' && 'the validator is built for x64 alone'},
  t => {
    const awkward = writeReports(['sarif'], awkwardIssues).reports.sarif;
    const cwd = tempDir(t, {
      'offline.xml': OFFLINE,
      'awkward.sarif': awkward,
      'clean.sarif': report('sarif', []).stdout,
      'broken.sarif': awkward.replace('"ruleIndex":0', '"ruleIndex":999'),
    });
    // npm may skip the install script that does this.
    if ((fs.statSync(SARIF_MULTITOOL).mode & 0o100) === 0) fs.chmodSync(SARIF_MULTITOOL, 0o755);
    const {stdout} = run(
      SARIF_MULTITOOL,
      [
        'validate',
        'awkward.sarif',
        'clean.sarif',
        'broken.sarif',
        '--config',
        'offline.xml',
        '--rule-kind',
        'Sarif;Gh',
      ],
      {cwd, env: {DOTNET_SYSTEM_GLOBALIZATION_INVARIANT: '1'}},
    );
    assert.match(stdout, /'SARIF2006' was explicitly disabled[^]*3 files scanned/);
    // It exits 0 whatever it finds. The broken copy shows that its errors are seen.
    const errors = stdout.split('\n').filter(line => /: error /.test(line));
    assert.deepEqual(
      [...new Set(errors.map(line => /\w+\.sarif/.exec(line)?.[0]))],
      ['broken.sarif'],
      errors.join('\n'),
    );
  },
);

test('a result has its level, region, rule link and linter', () => {
  const {stdout} = report('sarif', [
    issue({line: 2, column: 3, endColumn: 5, severity: 'info', tool: 'eslint', url: 'https://example.com/semi'}),
  ]);
  assert.deepEqual(readSarif(stdout), [
    {
      ruleId: 'semi',
      ruleIndex: 0,
      level: 'note',
      message: {text: 'Bad.'},
      locations: [
        {
          physicalLocation: {
            artifactLocation: {uri: 'a.js'},
            region: {startLine: 2, startColumn: 3, endLine: 2, endColumn: 5},
          },
        },
      ],
      properties: {tool: 'eslint'},
    },
  ]);
  assert.equal(JSON.parse(stdout).runs[0].tool.driver.rules[0].helpUri, 'https://example.com/semi');
});

test('the tool has one name with and without findings, so that GitHub closes fixed alerts', () => {
  for (const issues of [[], [issue({tool: 'eslint'})]])
    assert.equal(JSON.parse(report('sarif', issues).stdout).runs[0].tool.driver.name, 'lintpipe');
});

test('each segment of a path is percent-encoded', () => {
  const uris = {
    '/repo/pages/[id]/a b#1%.js': 'pages/%5Bid%5D/a%20b%231%25.js',
    'a:b.js': 'a%3Ab.js',
    '/lib/é.js': '../lib/%C3%A9.js',
    'D:\\x y\\a.js': 'file:///D:/x%20y/a.js',
    '\\\\host\\share\\a.js': 'file://host/share/a.js',
  };
  const {stdout} = report(
    'sarif',
    Object.keys(uris).map(file => issue({file})),
    {args: ['--root', '/repo']},
  );
  assert.deepEqual(
    readSarif(stdout).map(result => place(result).artifactLocation.uri),
    Object.values(uris),
  );
});

test('with no line there is no region', () => {
  assert.deepEqual(place(readSarif(report('sarif', [issue({line: 0})]).stdout)[0]), {artifactLocation: {uri: 'a.js'}});
});

test('fixes are carried whole or not at all', () => {
  const edit = {line: 1, column: 2, endLine: 3, endColumn: 1, text: ''};
  const fixes = [
    {range: [4, 7], text: 'let'},
    {edits: [edit, {range: [9, 9], text: ';'}]},
    {edits: [edit, {range: [-1, 0], text: ''}]},
  ];
  assert.deepEqual(
    readSarif(
      report(
        'sarif',
        fixes.map(fix => issue({fix})),
      ).stdout,
    ).map(result => result.fixes?.[0].artifactChanges[0].replacements),
    [
      [{deletedRegion: {charOffset: 4, charLength: 3}, insertedContent: {text: 'let'}}],
      [
        {deletedRegion: {startLine: 1, startColumn: 2, endLine: 3, endColumn: 1}, insertedContent: {text: ''}},
        {deletedRegion: {charOffset: 9, charLength: 0}, insertedContent: {text: ';'}},
      ],
      undefined,
    ],
  );
});

test('more results than GitHub keeps or takes are all written, and told on stderr', () => {
  assert.equal(report('sarif', many(5000)).stderr, '');
  assert.match(
    report('sarif', many(5001)).stderr,
    /^lintpipe: sarif: .* 5,001 results, .* keeps only the 5,000 gravest\./,
  );
  const {stdout, stderr} = report('sarif', many(25_001));
  assert.equal(JSON.parse(stdout).runs[0].results.length, 25_001);
  assert.match(stderr, /^lintpipe: sarif: the report has 25,001 results.* 25,000\..*\n$/);
});

test('a report over 10 MB gzipped is told on stderr, and one that is only large is not', () => {
  const noise = index => createHash('shake256', {outputLength: 110_000}).update(String(index)).digest('base64');
  assert.match(
    report(
      'sarif',
      many(100, index => ({message: noise(index)})),
    ).stderr,
    /over 10 MB when gzipped/,
  );
  assert.equal(
    report(
      'sarif',
      many(100, () => ({message: 'x'.repeat(150_000)})),
    ).stderr,
    '',
  );
});
