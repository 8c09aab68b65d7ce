import assert from 'node:assert/strict';
import {test} from 'node:test';
import {ESLint} from 'eslint';
import {read} from '../helpers/read.js';

test('a comment that names an unknown rule is a finding, and a config that does is a fault', async () => {
  const results = await new ESLint({overrideConfigFile: true}).lintText('/* eslint gone: "error" */\n');
  const verdict = async () => (await read(JSON.stringify(results), {failOn: 'never'})).exitCode;
  assert.match(results[0].messages[0].message, /^Definition for rule 'gone'/);
  assert.equal(await verdict(), 0);
  // Where ESLint 8 puts it.
  results[0].messages[0].endColumn = 2;
  assert.equal(await verdict(), 2);
});
