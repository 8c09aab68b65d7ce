import assert from 'node:assert/strict';
import {test} from 'node:test';
import {read} from '../helpers/read.js';

const WARNING = 'a.c:1:2: warning: Unused [-Wunused]\n';
const INPUTS = {
  'a crash above carets': `${WARNING}Error: Cannot find module x\n    ^^^\n`,
  "another tool's error above carets": `${WARNING}b.ts(3,4): error TS2304: Bad\n    ^\n`,
  "a count that follows tsc's clean summary on its line": 'Found 0 errors. Watching for file changes. 3 errors\n',
  'errors beside an empty list of results': '{"results":[],"errors":["out of memory"],"metadata":{}}\n',
};

for (const [name, input] of Object.entries(INPUTS)) {
  test(`${name} cannot pass`, async () => {
    assert.equal((await read(input)).exitCode, 2);
  });
}

const REPORTS = {
  Brakeman: {scan_info: {}, warnings: [{what: 'Bad'}]},
  tflint: {errors: [], issues: [{what: 'Bad'}]},
  pylint: {statistics: {}, messages: ['Bad']},
};

for (const [tool, report] of Object.entries(REPORTS)) {
  test(`what looks like a report of ${tool} cannot pass with items that are not its own, streamed or whole`, async () => {
    for (const document of [report, [report]]) assert.equal((await read(JSON.stringify(document))).exitCode, 2);
  });
}

test('a row above carets is a finding, not the source line of the row before it', async () => {
  const {issues} = await read('a.py:2:1: W293 blank line contains whitespace\nb.py:4:1: W391 blank line at end\n^\n');
  assert.deepEqual(
    issues.map(({rule}) => rule),
    ['W293', 'W391'],
  );
  assert.equal((await read(`${WARNING}b.c:3:4: error: Bad\n    ^\n`)).summary.errors, 1);
});
