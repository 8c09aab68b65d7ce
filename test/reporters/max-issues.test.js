import assert from 'node:assert/strict';
import {test} from 'node:test';
import fc from 'fast-check';
import {convert} from '../helpers/read.js';
import {issue, many} from '../helpers/reports.js';
import {toJsonl} from '../helpers/run.js';

const SEVERITIES = ['error', 'warning', 'info'];
const MIXED = toJsonl(
  ['info', 'warning', 'warning', 'error'].map((severity, index) =>
    issue({file: `${index}.js`, severity, message: `Finding${index}`, rule: `rule-${index}`}),
  ),
);
const listed = output => [...new Set(output.match(/(?<=Finding)\d+/g))].map(Number).sort((a, b) => a - b);

for (const reporter of ['stylish', 'quality', 'pretty', 'markdown', 'agent']) {
  test(`${reporter} lists the gravest, and says how many it left out`, async () => {
    const {output, summary} = await convert(MIXED, {reporter, maxIssues: 2});
    assert.deepEqual([listed(output), summary.total], [[1, 3], 4]);
    assert.match(output, /2 problems left out by --max-issues \(1 warning and 1 info\)/);
  });

  test(`${reporter} is the same under a limit that it does not pass`, async () => {
    const {output} = await convert(MIXED, {reporter});
    for (const maxIssues of [4, -1]) assert.equal((await convert(MIXED, {reporter, maxIssues})).output, output);
  });

  test(`${reporter} still fails when it lists nothing`, async () => {
    const {output, exitCode} = await convert(MIXED, {reporter, maxIssues: 0});
    assert.deepEqual([listed(output), exitCode], [[], 1]);
    assert.match(output, /4 problems left out/);
  });
}

test('charts and the formats for programs keep every issue', async () => {
  for (const reporter of ['summary', 'json', 'sarif', 'junit', 'unix', 'bitbucket']) {
    assert.equal((await convert(MIXED, {reporter, maxIssues: 1})).output, (await convert(MIXED, {reporter})).output);
  }
  assert.match((await convert(MIXED, {reporter: 'markdown', maxIssues: 1})).output, /\| `rule-0` \| 1 \|/);
});

test('an error that comes after 20,000 warnings is the one that is listed', async () => {
  const warnings = many(20_500, index => ({file: `${index >> 6}.js`, severity: 'warning'}));
  const {output} = await convert(toJsonl([...warnings, issue({message: 'Finding7'})]), {
    reporter: 'agent',
    maxIssues: 1,
  });
  assert.match(output, /^a\.js\n1:1 error semi: Finding7\n20500 problems left out/);
});

test('input that breaks off still shows the gravest of what was read', async () => {
  const {output, exitCode} = await convert(`${MIXED}{"file":`, {maxIssues: 1});
  assert.deepEqual([listed(output), exitCode], [[3], 2]);
});

test('any limit keeps the first of the gravest, and changes no verdict', async () => {
  const severities = fc.array(fc.constantFrom(...SEVERITIES), {maxLength: 12});
  const property = fc.asyncProperty(severities, fc.nat(12), fc.nat(4), async (given, maxIssues, maxWarnings) => {
    const input = toJsonl(given.map((severity, index) => issue({severity, message: `Finding${index}`})));
    const capped = await convert(input, {reporter: 'agent', maxIssues, maxWarnings});
    const gravest = SEVERITIES.flatMap(severity => [...given.keys()].filter(index => given[index] === severity));
    assert.deepEqual(
      listed(capped.output),
      gravest.slice(0, maxIssues).sort((a, b) => a - b),
    );
    assert.deepEqual(capped.summary, (await convert(input, {maxWarnings})).summary);
  });
  await fc.assert(property, {seed: 1, numRuns: 60});
});
