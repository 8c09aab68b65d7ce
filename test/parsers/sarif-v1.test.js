import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {brief, read} from '../helpers/read.js';
import {ROOT, tempDir} from '../helpers/run.js';

const RECORDED = fs.readFileSync(path.join(ROOT, 'fixtures/misread/csc.sarif'), 'utf8');
const log = run => JSON.stringify({version: '1.0.0', runs: [{...run, tool: {name: 'crumb'}}]});
const at = (uri, startLine) => ({uri, region: {startLine}});

test("reads the C# compiler's log, without what a pragma has suppressed", async () => {
  const {issues, exitCode} = await read(RECORDED);
  assert.deepEqual(issues.map(brief), [
    "/repo/Till.cs:2:19 | warning | The variable 'spare' is declared but never used | CS0168",
    "/repo/Till.cs:5:24 | error | The name 'n' does not exist in the current context | CS0103",
  ]);
  assert.match(issues[1].url, /CS0103/);
  assert.equal(exitCode, 1);
});

test("reads a rule's level and message, related places and flows", async () => {
  const result = {
    ruleId: 'C1',
    ruleKey: 'C1-hot',
    formattedRuleMessage: {formatId: 'heat', arguments: ['oven']},
    locations: [{analysisTarget: at('a.c', 1), resultFile: at('a.h', 3)}],
    relatedLocations: [{physicalLocation: at('b.c', 4), message: 'Lit here'}],
    codeFlows: [{locations: [{physicalLocation: at('c.c', 5)}]}],
  };
  const rules = {C1: {id: 'C1'}, 'C1-hot': {id: 'C1', defaultLevel: 'error', messageFormats: {heat: 'The {0} is hot'}}};
  const {issues} = await read(log({results: [result, {...result, level: 'pass'}], rules}));
  assert.deepEqual(issues.map(brief), ['a.h:3 | error | The oven is hot | C1']);
  assert.deepEqual(issues[0].related, [
    {file: 'b.c', line: 4, message: 'Lit here'},
    {file: 'c.c', line: 5},
  ]);
});

test('an empty log passes, unless its tool tells of an error', async () => {
  assert.equal((await read(log({results: []}))).exitCode, 0);
  const toolNotifications = [{level: 'error', message: 'Out of memory'}];
  assert.equal((await read(log({results: [], toolNotifications}), {failOn: 'never'})).exitCode, 2);
});

test('a baseline that has only the rules of its results still hides as many', async t => {
  const entries = ['CS0103', 'CS0168', 'CS0219'].map(rule => ({rule, message: ''}));
  const cwd = tempDir(t, {'b.json': JSON.stringify({version: 2, files: {'': entries}})});
  const options = {cwd, baseline: path.join(cwd, 'b.json')};
  assert.deepEqual((await read(RECORDED, options)).issues, []);
  assert.equal((await read(RECORDED + RECORDED, options)).issues.length, 2);
});

test("erb_lint's and ast-grep's records are not taken for RuboCop's and oxlint's", async () => {
  const offense = {linter: 'TrailingWhitespace', message: 'Space', location: {start_line: 7, start_column: 0}};
  const files = [
    {path: 'clean.erb', offenses: []},
    {path: 'a.erb', offenses: [offense]},
  ];
  const erb = await read(JSON.stringify({metadata: {erb_lint_version: '0.9.0'}, files, summary: {offenses: 1}}));
  assert.deepEqual(erb.issues.map(brief), ['a.erb:7:1 | error | Space | TrailingWhitespace']);
  assert.deepEqual(erb.notices, []);

  const labelled = JSON.stringify([{message: 'No alert', labels: [{range: {start: {line: 1}}}]}]);
  assert.equal((await read(labelled, {from: 'oxlint'})).exitCode, 2);
});
