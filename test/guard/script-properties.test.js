import {test} from 'node:test';
import fc from 'fast-check';
import {assertNoPassSkips, line} from '../helpers/generated-scripts.js';

test('no generated script passes in which the real sh has skipped a command', async t => {
  const cases = fc
    .tuple(fc.constantFrom('-c', '-ec'), fc.array(line, {minLength: 1, maxLength: 3}))
    .map(([flag, lines]) => ({command: ['sh', flag, lines.join('\n')]}));
  await assertNoPassSkips(t, cases, 300);
});
