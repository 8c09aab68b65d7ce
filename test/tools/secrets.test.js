import assert from 'node:assert/strict';
import path from 'node:path';
import {test} from 'node:test';
import {convert} from '../helpers/read.js';
import {FIXTURE_FOLDER, TOOL_RUNS} from '../helpers/recordings.js';

const SECRET = /crumb-\d/;
const cwd = path.join(FIXTURE_FOLDER, 'tools/gitleaks/src');

async function assertSilent(text, reporter, exit) {
  const {output, notices, exitCode} = await convert(text, {reporter, cwd, root: cwd});
  assert.doesNotMatch([output, ...notices].join('\n'), SECRET, reporter);
  assert.equal(exitCode, exit, reporter);
}

for (const {name, text} of TOOL_RUNS.filter(({tool, issues}) => tool === 'gitleaks' && issues.length > 0)) {
  test(`no report of ${name} shows the secret, from the input or from the file`, async () => {
    for (const reporter of ['jsonl', 'pretty', 'html', 'markdown', 'sarif', 'agent'])
      await assertSilent(text, reporter, 1);
  });
}

const FIELDS = 'RuleID:      key\nEntropy:     3.3\nFile:        key.pem\nLine:        1\n\n';

for (const [name, text] of [
  ['has several lines', `Finding:     BEGIN\n\ncrumb-1\nSecret:      BEGIN\n\ncrumb-1\n${FIELDS}`],
  ['is in JSON', `Finding:     {"error": "crumb-1"}\nSecret:      crumb-1\n${FIELDS}`],
  ['looks like a row', `Finding:     a.c:1:2: error: crumb-1\nSecret:      crumb-1\n${FIELDS}`],
  ['is cut off from its file', 'Finding:     code = "crumb-1"\nSecret:      crumb-1\n'],
]) {
  test(`a secret that ${name} is not shown`, () => assertSilent(text, 'jsonl', 1));
}
