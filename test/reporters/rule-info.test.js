import assert from 'node:assert/strict';
import fs from 'node:fs';
import {test} from 'node:test';
import {readIssues} from 'lintpipe';
import {readSarif, readSonar} from '../helpers/consumers.js';
import {convert, read} from '../helpers/read.js';

const RULE = {
  id: 'py/sql',
  name: 'SqlInjection',
  shortDescription: {text: 'Query built from input'},
  fullDescription: {text: 'A <query> that is built from input\ncan be changed by it.'},
  help: {text: 'Use parameters.', markdown: 'Use **parameters**.'},
  helpUri: 'https://example.com/sql',
  properties: {tags: ['security', 'external/cwe/cwe-089'], precision: 'high', 'security-severity': '9.0'},
};

const resultOf = ({id}, startLine = 1) => ({
  ruleId: id,
  message: {text: 'Bad.'},
  locations: [{physicalLocation: {artifactLocation: {uri: 'a.py'}, region: {startLine, startColumn: 2}}}],
});
const runOf = (rule, name = 'scan') => ({
  tool: {driver: {name, rules: [rule]}},
  results: [resultOf(rule), resultOf(rule, 2)],
});
const logOf = (...runs) => JSON.stringify({version: '2.1.0', runs});

/** Sends the input through each reporter in turn. */
async function through(input, ...reporters) {
  let text = input;
  for (const reporter of reporters) ({output: text} = await convert(text, {reporter}));
  return text;
}

function rulesIn(sarif) {
  // This checks the log against SARIF's schema.
  readSarif(sarif);
  return JSON.parse(sarif).runs[0].tool.driver.rules;
}

for (const route of [['sarif'], ['jsonl', 'sarif'], ['sarif', 'sarif']]) {
  test(`a rule keeps all that its scanner said through ${route.join(' and ')}`, async () => {
    assert.deepEqual(rulesIn(await through(logOf(runOf(RULE)), ...route)), [RULE]);
  });
}

test('a rule is found in an extension, and after the results', async () => {
  const run = {results: [resultOf(RULE)], tool: {driver: {name: 'scan'}, extensions: [{name: 'pack', rules: [RULE]}]}};
  assert.deepEqual(rulesIn(await through(logOf(run), 'sarif')), [RULE]);
});

test("Ruff's own descriptions survive", async () => {
  const input = fs.readFileSync(new URL('../../fixtures/fixes/ruff/sarif/report.sarif', import.meta.url), 'utf8');
  const texts = rules =>
    Object.fromEntries(rules.map(rule => [rule.id, [rule.shortDescription, rule.fullDescription, rule.help]]));
  assert.deepEqual(texts(rulesIn(await through(input, 'sarif'))), texts(JSON.parse(input).runs[0].tool.driver.rules));
});

test('the issues of a rule share one object, from SARIF and from jsonl', async () => {
  for (const input of [logOf(runOf(RULE)), await through(logOf(runOf(RULE)), 'jsonl')]) {
    const issues = [];
    for await (const issue of readIssues(input)) issues.push(issue);
    const [first, second] = issues;
    assert.equal(first.ruleInfo.securitySeverity, '9.0');
    assert.equal(first.ruleInfo, second.ruleInfo);
  }
});

test('what lintpipe fills in for GitHub does not come back as a description', async () => {
  const {issues} = await read(await through('a.js: line 1, col 1, Error - Bad. (eqeqeq)\n', 'sarif'));
  assert.deepEqual(
    issues.map(({rule, ruleInfo}) => [rule, ruleInfo]),
    [['eqeqeq', undefined]],
  );
});

test('fields of the wrong type are left out, and the log stays valid', async () => {
  const properties = {tags: ['a', 7, 'a'], precision: {}, 'security-severity': 7.5};
  const [rule] = rulesIn(await through(logOf(runOf({id: 'r', name: 3, help: 'x', properties})), 'sarif'));
  assert.deepEqual([rule.name, rule.help], [undefined, {text: 'r'}]);
  assert.deepEqual(rule.properties, {tags: ['a'], 'security-severity': '7.5'});
});

test('of two scanners with one rule id, the graver score is kept', async () => {
  const mild = {...RULE, properties: {'security-severity': '2.0'}};
  assert.deepEqual(rulesIn(await through(logOf(runOf(mild), runOf(RULE, 'other'), runOf(mild)), 'sarif')), [RULE]);
});

async function sonarRules(input) {
  const output = await through(input, 'sonar');
  readSonar(output, '/nowhere');
  return JSON.parse(output).rules;
}

test("Sonar's rule has the scanner's words, as HTML, and its link reads back", async () => {
  assert.deepEqual(await sonarRules(logOf(runOf(RULE))), [
    {
      id: 'py/sql',
      name: 'Query built from input',
      description: [
        'A &#60;query&#62; that is built from input<br>can be changed by it.',
        'Use parameters.',
        'Tags: security, external/cwe/cwe-089',
        'https://example.com/sql',
      ].join('<br><br>'),
      engineId: 'scan',
      cleanCodeAttribute: 'TRUSTWORTHY',
      type: 'VULNERABILITY',
      severity: 'BLOCKER',
      impacts: [{softwareQuality: 'SECURITY', severity: 'HIGH'}],
    },
  ]);
  const {issues} = await read(await through(logOf(runOf(RULE)), 'sonar'));
  assert.equal(issues[0].url, RULE.helpUri);
});

for (const [level, properties, expected] of [
  ['note', {'security-severity': '7.0'}, 'VULNERABILITY CRITICAL'],
  ['note', {'security-severity': '6.9'}, 'VULNERABILITY MAJOR'],
  ['note', {'security-severity': '0.1'}, 'VULNERABILITY MINOR'],
  ['error', {'security-severity': '2.0'}, 'VULNERABILITY CRITICAL'],
  ['note', {'security-severity': '0.0'}, 'CODE_SMELL INFO'],
  ['warning', {'security-severity': 'High', tags: ['Security']}, 'VULNERABILITY MAJOR'],
  ['warning', {tags: ['correctness']}, 'BUG MAJOR'],
]) {
  test(`for Sonar, a ${level} with ${JSON.stringify(properties)} is ${expected}`, async () => {
    const [{type, severity}] = await sonarRules(logOf(runOf({id: 'r', defaultConfiguration: {level}, properties})));
    assert.equal(`${type} ${severity}`, expected);
  });
}

test('Sonar gets the id in place of a blank name or description', async () => {
  const [{name, description}] = await sonarRules(logOf(runOf({id: 'r', shortDescription: {text: ' '}})));
  assert.deepEqual([name, description], ['r', 'r']);
});

for (const route of [['jsonl'], ['sarif'], ['jsonl', 'sarif', 'jsonl']]) {
  test(`a fix's safety, known or not, survives ${route.join(' and ')}`, async () => {
    const fixes = [null, true, undefined].map(unsafe => ({range: [0, 1], text: 'b', unsafe}));
    const input = fixes.map(fix => JSON.stringify({file: 'a.js', line: 1, message: 'Bad.', fix})).join('\n');
    const {issues} = await read(await through(input, ...route));
    assert.deepEqual(
      issues.map(({fix}) => fix.unsafe),
      [null, true, undefined],
    );
  });
}

test("a fix of unknown safety has only ESLint's fields in json", async () => {
  const issue = {file: 'a.js', line: 1, message: 'Bad.', fix: {range: [0, 1], text: 'b', unsafe: null}};
  const [{messages}] = JSON.parse(await through(JSON.stringify(issue), 'json'));
  assert.deepEqual(messages[0].fix, {range: [0, 1], text: 'b'});
});
