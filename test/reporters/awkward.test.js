import assert from 'node:assert/strict';
import {test} from 'node:test';
import * as read from '../helpers/consumers.js';
import {AWKWARD, awkwardIssues, issue, MACHINE_AND_PLAIN, many, writeReports} from '../helpers/reports.js';

const rows = pattern => text => read.lines(text).filter(line => pattern.test(line));
const each = (reader, message) => async text => (await reader(text)).map(message).filter(value => value !== undefined);

/** The text of each issue that a report holds. */
const MESSAGES = {
  stylish: rows(/^ +\d+:\d+ +(?:error|warning|info)\b/),
  quality: rows(/^ +\d+:\d+ +(?:error|warning|info)\b/),
  unix: read.lines,
  compact: rows(/: line \d+, col \d+, (?:Error|Warning|Info) - /),
  visualstudio: rows(/\(\d+(?:,\d+)?\): (?:error|warning|info) /),
  jshint: rows(/: line \d+, col \d+, /),
  'non-error': rows(/: line \d+, col \d+, /),
  json: text =>
    JSON.parse(text)
      .flatMap(({messages}) => messages)
      .map(({message}) => message),
  jsonl: each(read.lines, line => JSON.parse(line).message),
  checkstyle: each(
    text => read.readXml(text, 'error'),
    ({message}) => message,
  ),
  'jslint-xml': each(
    text => read.readXml(text, 'issue'),
    ({reason}) => reason,
  ),
  junit: each(
    // One awkward issue is fatal, which adds a case that is no issue.
    async text => (await read.readJunit(text)).filter(({name}) => name !== 'the report is complete'),
    ({failure}) => failure?.[0].message,
  ),
  tap: each(read.readTap, ({diag}) => diag?.message),
  sarif: each(read.readSarif, ({message}) => message.text),
  github: each(read.readGithub, ({message}) => message),
  gitlab: each(read.readGitlab, ({description}) => description),
  sonar: each(
    text => read.readSonar(text, AWKWARD),
    ({primaryLocation}) => primaryLocation.message,
  ),
  teamcity: each(read.readTeamcity, ({message}) => message),
  azure: each(read.readAzure, ({message}) => message),
  rdjson: each(read.readRdjson, ({message}) => message),
  rdjsonl: each(read.readRdjsonl, ({message}) => message),
};
const LINE_FORMATS = ['stylish', 'quality', 'unix', 'compact', 'visualstudio', 'jshint', 'non-error'];
const OWN_COMMAND = {
  github: /^::(?:error|warning|notice)\b/,
  azure: /^##vso\[task\.logissue /,
  teamcity: /^##teamcity\[inspection/,
};

const awkward = writeReports(MACHINE_AND_PLAIN, awkwardIssues, {args: ['--verbose']});
const clean = writeReports(MACHINE_AND_PLAIN, []);
const onCi = ['GITHUB_ACTIONS', 'TF_BUILD', 'TEAMCITY_VERSION'].map(name =>
  writeReports(MACHINE_AND_PLAIN, awkwardIssues, {args: ['--verbose'], env: {[name]: 'true'}}),
);
const returning = issue({file: 'returns.js', message: 'Comes back.'});
const large = writeReports(MACHINE_AND_PLAIN, [
  returning,
  ...many(20_000, index => ({file: `${index >> 7}.js`, message: 'x'})),
  returning,
  issue({file: 'z.js'}),
  returning,
]);

test('the runs end with the verdict', () => {
  assert.deepEqual([awkward.status, clean.status, large.status, clean.stderr], [1, 0, 1, '']);
});

for (const name of MACHINE_AND_PLAIN) {
  test(`${name}: every awkward issue is read back, with its text`, async () => {
    const messages = await MESSAGES[name](awkward.reports[name]);
    assert.equal(messages.length, awkwardIssues.length);
    for (const {message} of awkwardIssues.filter(({message}) => /^[ -~😀名前]+$/u.test(message))) {
      assert.ok(
        messages.some(text => text.includes(message.replace(/\.$/, ''))),
        message,
      );
    }
    if (!LINE_FORMATS.includes(name))
      assert.ok(messages.some(text => text.endsWith('Lines\nsecond\r\nthird\rfourth\tafter a tab')));
  });

  test(`${name}: a clean run is valid and empty`, async () => {
    assert.deepEqual(await MESSAGES[name](clean.reports[name]), []);
  });

  test(`${name}: a file that comes back past 20,000 issues leaves the report valid`, async () => {
    const messages = await MESSAGES[name](large.reports[name]);
    assert.deepEqual([messages.length, messages.filter(text => text.includes('Comes back')).length], [20_004, 3]);
  });

  test(`${name}: no text acts as a terminal escape`, () => {
    assert.doesNotMatch(awkward.reports[name], /[\0-\x08\v-\x1F\x7F-\x9F]/);
  });

  test(`${name}: no text acts as a log command`, () => {
    for (const {reports} of onCi) {
      for (const line of read.lines(reports[name]))
        assert.doesNotMatch(
          line.replace(OWN_COMMAND[name] ?? /^/, OWN_COMMAND[name] ? 'own' : ''),
          /^\s*::[a-z]|##(?:vso|teamcity)?\[/,
        );
    }
  });
}
