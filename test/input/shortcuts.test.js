import assert from 'node:assert/strict';
import {test} from 'node:test';
import {read} from '../helpers/read.js';

const WARNING = 'a.c:1:2: warning: Unused [-Wunused]\n';
const INPUTS = {
  'a crash above carets': `${WARNING}Error: Cannot find module x\n    ^^^\n`,
  'an error above carets': `${WARNING}b.c:3:4: error: Bad\n    ^\n`,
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
