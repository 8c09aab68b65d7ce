// Jenkins' own parsers, from the library behind its Warnings plugin.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {assertSameIssues, fileOf, intact, lineOf, messageOf, relativeTo} from './compare.js';
import {runJava} from './java.js';
import {recorded, report, reportOf, SAMPLES} from './samples.js';

const withLevels = (error, warning, info) => issue => ({error, warning, info})[issue.severity];
const columnOf = issue => (lineOf(issue) === undefined ? () => true : (issue.column ?? 0));

/** Jenkins cuts at the last dot. PHPStan's rules are written so that they stay whole. */
function typeOf({rule = '-', tool}) {
  return tool === 'phpstan' ? rule.replaceAll('.', '·') : rule.split('.').at(-1);
}

/** By the id in Jenkins' registry: the reporter, and what that parser makes of an issue besides its file and line. */
const READERS = {
  checkstyle: {
    reporter: 'checkstyle',
    severity: withLevels('ERROR', 'NORMAL', 'LOW'),
    fields: issue => ({
      column: columnOf(issue),
      message: messageOf(issue),
      type: intact(typeOf(issue)),
    }),
  },
  jslint: {
    reporter: 'jslint-xml',
    // It guesses from the message.
    severity: ({message}) => (/^Expected|not defined\.$/.test(message) ? 'HIGH' : 'NORMAL'),
    fields: issue => ({column: columnOf(issue), message: messageOf(issue)}),
  },
  'js-hint': {
    reporter: 'jslint-xml',
    severity: withLevels('HIGH', 'NORMAL', 'LOW'),
    fields: issue => ({column: columnOf(issue), message: messageOf(issue)}),
    // It appends the evidence.
    ownMessage: (text, issues) => {
      const evidence = issues.find(issue => issue.evidence && text.endsWith(`: ${issue.evidence}`))?.evidence;
      return text.slice(0, evidence ? -evidence.length - 2 : undefined).replace(/:$/, '');
    },
  },
  eslint: {
    reporter: 'json',
    extension: 'json',
    // ESLint's format has no info.
    severity: withLevels('ERROR', 'NORMAL', 'NORMAL'),
    // It keeps the linter's own count of lines, and has line 1 for a rule with none.
    fields: ({reported, ...issue}) => ({
      line: lineOf(reported) ?? (issue.rule ? 1 : 0),
      column: columnOf(reported),
      message: messageOf(issue),
      type: intact(issue.rule ?? 'None'),
    }),
  },
  sarif: {
    reporter: 'sarif',
    extension: 'sarif',
    severity: withLevels('HIGH', 'NORMAL', 'LOW'),
    // It reads no columns, and puts the rule's description first.
    fields: issue => ({message: messageOf(issue), type: intact(issue.rule ?? '(no rule)')}),
    ownMessage: text => text.split('\n\n').at(-1),
  },
};

const jobs = SAMPLES.flatMap(sample =>
  Object.entries(READERS).map(([reader, {reporter, extension = 'xml'}]) => {
    return {consumer: 'jenkins', reader, report: report(sample, reporter, extension), sample};
  }),
);

/** A tool's output as it comes through a pipe, and the category and type of one of its issues. */
const FILED_UNDER = {
  'tools/clang-tidy/warns.txt': ['Clang-tidy', 'readability-braces-around-statements'],
  'tools/phpstan/report.json': ['Phpstan', 'argument·type'],
  'linters/eslint.sarif': ['Rules', 'semi'],
};
const filings = Object.keys(FILED_UNDER).map(fixture => {
  return {consumer: 'jenkins', reader: 'checkstyle', report: reportOf(recorded(fixture), 'checkstyle'), fixture};
});
const results = runJava([...jobs, ...filings]);

for (const {fixture, error, issues} of results.filter(({fixture}) => fixture)) {
  const [category, type] = FILED_UNDER[fixture];
  test(`Jenkins files a rule of ${fixture} under ${category} as ${type}`, () => {
    assert.ifError(error);
    assert.equal(issues.find(issue => issue.type === type)?.category, category, JSON.stringify(issues));
  });
}

for (const {reader, sample, error, errors, issues} of results.filter(({sample}) => sample)) {
  const {reporter, severity, fields, ownMessage = text => text} = READERS[reader];
  test(`Jenkins' ${reader} parser reads ${sample.name} from ${reporter}`, () => {
    assert.ifError(error);
    assert.deepEqual(errors, []);
    // Jenkins keeps one of two issues that are the same in every field.
    const distinct = [...new Map(sample.issues.map(issue => [JSON.stringify(issue), issue])).values()];
    assertSameIssues(
      issues.map(issue => ({
        ...issue,
        file: relativeTo(sample.folder, issue.file),
        message: ownMessage(issue.message, distinct),
      })),
      distinct.map(issue => ({
        file: fileOf(issue),
        line: lineOf(issue) ?? 0,
        severity: severity(issue),
        ...fields(issue),
      })),
    );
  });
}
