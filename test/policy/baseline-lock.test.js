import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import test from 'node:test';
import {entriesOf} from '../helpers/baseline.js';
import {issue, project} from '../helpers/project.js';
import {toJsonl} from '../helpers/run.js';

const UPDATE = ['--baseline', 'b.json', '--update-baseline'];
const ISSUES = [issue('a.js', 1, 'semi', {tool: 'eslint'})];

function assertWritten(dir) {
  assert.equal(dir.pipe(ISSUES, UPDATE).status, 0);
  assert.deepEqual(fs.readdirSync(dir.root), ['b.json']);
}

test('the lock of a process that is gone is taken over', t => {
  assertWritten(project(t, {'b.json.lock': `${spawnSync('true').pid} ${os.hostname()}\n`}));
});

test('a lock whose owner cannot be asked expires', t => {
  const dir = project(t, {'b.json.lock': ''});
  fs.utimesSync(dir.at('b.json.lock'), 1, 1);
  assertWritten(dir);
});

test('a baseline that cannot be written for another run leaves no finished report', t => {
  const reportOf = rule => toJsonl([issue('a.js', 1, rule, {tool: 'eslint'})]);
  const dir = project(t, {ours: reportOf('semi'), theirs: reportOf('quotes')});
  dir.sh('lintpipe --baseline other.json --update-baseline theirs');
  const other = 'mv other.json b.json; cat ours';
  const {status, stdout, stderr} = dir.sh(`lintpipe ${UPDATE.join(' ')} -r json -r sarif=r.sarif -- sh -c '${other}'`);
  assert.deepEqual([status, stdout], [2, ''], stderr);
  assert.deepEqual(fs.readdirSync(dir.root), ['b.json', 'ours', 'theirs']);
});

test('a baseline and a report that are links to files yet to be made stay links', t => {
  const dir = project(t, {});
  dir.sh('ln -s second.json b.json; ln -s shared/b.json second.json; ln -s out.jsonl r.jsonl');
  assert.equal(dir.pipe(ISSUES, [...UPDATE, '-r', 'jsonl=r.jsonl']).status, 0);
  for (const link of ['b.json', 'second.json', 'r.jsonl']) assert.ok(fs.lstatSync(dir.at(link)).isSymbolicLink());
  assert.deepEqual(entriesOf(dir.read('shared/b.json')), ['a.js eslint semi']);
  assert.ok(fs.existsSync(dir.at('out.jsonl')));
});
