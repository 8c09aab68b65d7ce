import assert from 'node:assert/strict';
import fs from 'node:fs';
import test from 'node:test';
import fc from 'fast-check';
import {likeness} from '../../dist/src/baseline/likeness.js';
import {tracked} from '../helpers/baseline.js';
import {issue} from '../helpers/project.js';

// Few words and few shapes, so that lines are often alike or identical. Each `==` is a fault.
const name = fc.constantFrom('sum', 'item', 'price', 'rate', 'left');
const faulty = fc
  .tuple(name, name, fc.boolean())
  .map(([a, b, isCall]) => (isCall ? `check(${a} == ${b})` : `if (${a} == ${b}) return`));
const sound = fc
  .tuple(name, name, fc.nat(3))
  .map(([a, b, shape]) => [`${a} += ${b}`, `check(${a} === ${b})`, '}', ''][shape]);
const source = fc.array(fc.oneof(faulty, sound), {minLength: 1, maxLength: 25, size: 'max'});
const isFaulty = line => line.includes(' == ');

async function holds(t, arbitraries, predicate) {
  const dir = tracked(t, {});
  const lint = lines => {
    dir.write({'a.js': `${lines.join('\n')}\n`});
    return lines.flatMap((line, index) => (isFaulty(line) ? issue('a.js', index + 1, 'eqeqeq') : []));
  };
  const shownAfter = async (before, after) => {
    fs.rmSync(dir.at('b.json'), {force: true});
    await dir.update(lint(before));
    return (await dir.check(lint(after))).map(row => Number(/:(\d+)/.exec(row)[1]) - 1);
  };
  const property = fc.asyncProperty(...arbitraries, (...values) => predicate(shownAfter, ...values));
  await fc.assert(property, {seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 150)});
}

test('an inserted faulty line is shown, and nothing else', t =>
  holds(t, [source, faulty, fc.nat()], async (shownAfter, before, line, place) => {
    const after = before.toSpliced(place % (before.length + 1), 0, line);
    const shown = await shownAfter(before, after);
    assert.equal(shown.length, 1);
    // Of identical lines with no word between them, any can be called the inserted one.
    const worded = lines => lines.filter(text => /\w/.test(text));
    assert.deepEqual(worded(after.toSpliced(shown[0], 1)), worded(before));
  }));

test('an inserted faulty line is shown, whatever else is fixed, reformatted or edited', t => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.constantFrom('fix', 'format', 'edit')), {maxLength: 4});
  const change = {
    fix: line => line.replace(' == ', ' === '),
    format: line => `  ${line};`,
    edit: line => line.replace(')', ' + 1)'),
  };
  return holds(t, [source, changes, name, fc.nat()], async (shownAfter, before, chosen, word, place) => {
    const after = [...before];
    for (const [index, how] of chosen) after[index % after.length] = change[how](after[index % after.length]);
    const at = place % (after.length + 1);
    assert.ok((await shownAfter(before, after.toSpliced(at, 0, `check(${word} == fresh)`))).includes(at));
  });
});

test('likeness agrees with the plain table for the longest common subsequence', () => {
  const words = maxLength => fc.array(fc.integer({min: 0, max: 4}), {minLength: 1, maxLength, size: 'max'});
  fc.assert(
    fc.property(words(31), words(40), (a, b) => {
      let row = Array(b.length + 1).fill(0);
      for (const word of a)
        row = b.reduce((next, other, j) => [...next, word === other ? row[j] + 1 : Math.max(row[j + 1], next[j])], [0]);
      assert.equal(likeness(Uint16Array.from(a), Uint16Array.from(b)), (2 * row.at(-1)) / (a.length + b.length));
    }),
    {seed: 1},
  );
});
