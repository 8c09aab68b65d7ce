// SonarQube's own importers, on files that its scanner has measured. java/Sonar.java says which part is whose.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import {test} from 'node:test';
import {assertSameIssues, intact, messageOf} from './compare.js';
import {runJava} from './java.js';
import {recorded, report, reportOf, SAMPLES} from './samples.js';

const REPORTERS = {generic: 'sonar', eslint: 'json'};
const [AWKWARD, LINTED] = SAMPLES;

/** `json` keeps the linter's positions, as ESLint's own report does. Sonar aborts on these, and the manual says so. */
const aborts = (file, {message}) => file.endsWith('separator.js') || /end of the file|on an empty line/.test(message);

/** Reports that Sonar is known to refuse, to show that these checks can fail. */
const eslintReport = message => [{filePath: 'src/app.js', messages: [{ruleId: 'semi', message: 'Bad.', ...message}]}];
const REFUSED = {
  'a rule with no line': ['eslint', eslintReport({})],
  'an end line with no columns': ['eslint', eslintReport({line: 1, endLine: 2})],
  'an issue with no end on an empty line': ['eslint', eslintReport({line: 3, column: 1})],
  "ESLint's own lines after U+2028": ['eslint', JSON.parse(LINTED.input), LINTED],
  'a line outside the file': ['generic', withRange({startLine: 900})],
  'an empty range': ['generic', withRange({startLine: 1, startColumn: 2, endLine: 1, endColumn: 2})],
};

const SECURITY_RULE = {
  id: 'sql',
  shortDescription: {text: 'Query built from input'},
  help: {text: 'Use parameters.'},
  properties: {tags: ['external/cwe/cwe-089'], 'security-severity': '9.8'},
};
const SECURITY_RUN = {
  tool: {driver: {name: 'scan', rules: [SECURITY_RULE]}},
  results: [{ruleId: 'sql', message: {text: 'Bad.'}}],
};

/** An input, and one rule that Sonar must save from it. */
const SAVED_RULES = [
  [
    recorded('tools/clang-tidy/warns.txt'),
    {id: 'clang-diagnostic-unused-variable', engine: 'clang-tidy', type: 'CODE_SMELL'},
  ],
  [
    recorded('fixes/ruff/sarif/report.sarif'),
    {
      id: 'F541',
      engine: 'ruff',
      name: 'f-string without any placeholders',
      description: text => text.startsWith('## What it does<br>'),
    },
  ],
  [
    JSON.stringify({version: '2.1.0', runs: [SECURITY_RUN]}),
    {
      id: 'sql',
      engine: 'scan',
      name: 'Query built from input',
      description: text => /Use parameters.*cwe-089/.test(text),
      type: 'VULNERABILITY',
      impacts: '{SECURITY=HIGH}',
    },
  ],
];

function withRange(textRange) {
  const {
    rules,
    issues: [issue],
  } = JSON.parse(fs.readFileSync(report(AWKWARD, 'sonar', 'json'), 'utf8'));
  return {rules, issues: [{...issue, primaryLocation: {...issue.primaryLocation, textRange}}]};
}

function importable(sample, reporter) {
  const file = report(sample, reporter, 'json');
  if (reporter !== 'json') return file;
  const results = JSON.parse(fs.readFileSync(file, 'utf8'));
  for (const result of results) result.messages = result.messages.filter(message => !aborts(result.filePath, message));
  fs.writeFileSync(file, JSON.stringify(results));
  return file;
}

const results = runJava([
  ...SAMPLES.flatMap(sample =>
    Object.entries(REPORTERS).map(([reader, reporter]) => {
      return {consumer: 'sonar', reader, report: importable(sample, reporter), base: sample.folder, sample};
    }),
  ),
  ...Object.entries(REFUSED).map(([fault, [reader, content, {folder} = AWKWARD]]) => {
    const file = `${AWKWARD.folder}.${fault}.json`;
    fs.writeFileSync(file, JSON.stringify(content));
    return {consumer: 'sonar', reader, report: file, base: folder, fault};
  }),
  ...SAVED_RULES.map(([input, saved]) => {
    return {consumer: 'sonar', reader: 'generic', report: reportOf(input, 'sonar'), base: AWKWARD.folder, saved};
  }),
]);

for (const {saved, error, rules} of results.filter(({saved}) => saved)) {
  test(`Sonar saves the rule ${saved.id} of the engine ${saved.engine}`, () => {
    assert.ifError(error);
    assertSameIssues(
      rules.filter(({id}) => id === saved.id),
      [saved],
    );
  });
}

for (const {reader, sample, error, issues} of results.filter(({sample}) => sample)) {
  test(`Sonar's ${reader} import reads ${sample.name} from ${REPORTERS[reader]}`, () => {
    assert.ifError(error);
    // Sonar shows only issues in the files of the scan, and from ESLint only those with a rule.
    const shown = sample.issues
      .filter(({file}) => file in sample.sources)
      .filter(issue => reader === 'generic' || (issue.rule !== undefined && !aborts(issue.file, issue)));
    assertSameIssues(
      issues,
      shown.map(issue => ({
        file: issue.file,
        message: messageOf(issue),
        rule: intact(issue.rule ?? '(no rule)'),
        ...(reader === 'generic' && {severity: severityOfRule(issue.rule, sample.issues)}),
        ...placeOf(issue, sample.sources[issue.file]),
      })),
    );
  });
}

for (const {reader, fault, error} of results.filter(({fault}) => fault)) {
  test(`Sonar's ${reader} import aborts on ${fault}`, () => {
    assert.match(error ?? 'It was taken.', /^java\.lang\.IllegalArgumentException/);
  });
}

function severityOfRule(rule, issues) {
  const has = severity => issues.some(issue => issue.rule === rule && issue.severity === severity);
  if (has('error')) return 'CRITICAL';
  return has('warning') ? 'MAJOR' : 'INFO';
}

/** The range must mark the very text that the linter meant. Where the linter marked none, the line must be right. */
function placeOf({from, to, line}, source) {
  if (to > from) return {from, to};
  // Sonar ends a line at a lone CR too.
  if (from !== undefined) return {line: source.slice(0, from).split(/\r\n|[\r\n]/).length};
  return line <= source.split('\n').length ? {line} : {line: found => found === undefined || found === 1};
}
