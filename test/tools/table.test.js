import assert from 'node:assert/strict';
import fs from 'node:fs';
import {test} from 'node:test';
import {listedTools, listFormats} from '../../dist/src/cli/list.js';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {PAGE, withTable} from '../../scripts/tools-table.js';
import {brief, FIXTURES, read} from '../helpers/read.js';
import {TOOL_RUNS} from '../helpers/recordings.js';

const registry = new Registry();

test("the manual's table of tools is that of the registry", () => {
  const page = fs.readFileSync(PAGE, 'utf8');
  assert.equal(page, withTable(page), 'docs/tools.md is stale. Run node scripts/tools-table.js.');
});

test('--list has each tool, and what it is known from', () => {
  const rows = listFormats(registry)
    .split('\n\n')[2]
    .trim()
    .split('\n')
    .slice(1)
    .map(row => row.trim().split(/ {2,}/));
  assert.deepEqual(
    rows.map(([name]) => name),
    listedTools(registry).map(({name}) => name),
  );
  assert.deepEqual(
    rows.find(([name]) => name === 'ktlint'),
    ['ktlint', 'recorded from 1.8.0'],
  );
});

for (const {name, recorded} of listedTools(registry)) {
  test(`--from ${name} reads that tool's output`, async () => {
    // Surefire's report is a file that Maven leaves behind, and no output of its own.
    const runs = TOOL_RUNS.filter(({tool, file}) => tool === name.toLowerCase() && file !== 'surefire.xml');
    const hasRecording = runs.some(({command}) => command) || FIXTURES.includes(`${name}.txt`);
    if (recorded) assert.ok(hasRecording, 'it is said to be recorded, and has no recording');
    assert.deepEqual((await read('', {from: name})).issues, []);
    for (const run of runs.filter(({issues}) => issues.length > 0)) {
      const [detected, named] = [await read(run.text), await read(run.text, {from: name})];
      assert.deepEqual(named.issues.map(brief), detected.issues.map(brief), run.name);
    }
  });
}
