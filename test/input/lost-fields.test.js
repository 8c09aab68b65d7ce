// A report whose paths or lines stand where its reader does not look is refused, and never read without them.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {read} from '../helpers/read.js';
import {RECORDINGS} from '../helpers/recordings.js';

const PLACE_KEY =
  /^(?:(?:start|begin)_?)?(?:line|row)|^(?:file|path|uri)(?:_?(?:name|path))?$|^(?:location|range|region)$/i;
const MUTATIONS_PER_RECORDING = 3;

/** Ways in which another tool, or a new version, may spell a member. */
const CHANGES = [
  (key, value) => [`${key}_v2`, value],
  (key, value) => [key, {value}],
  (key, value) => ['where', {[key]: value}],
];

function randomFrom(seed) {
  let state = seed;
  return length => (state = (state * 48_271) % 2_147_483_647) % length;
}

function documentsIn(text) {
  for (const parts of [[text], text.trim().split('\n')]) {
    try {
      return parts.map(part => JSON.parse(part));
    } catch {
      // It is in JSON Lines, or no JSON.
    }
  }
  return undefined;
}

function mutateJson(documents, name, change) {
  const mutate = (_, value) => {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, name)) return value;
    return Object.fromEntries(Object.entries(value).map(entry => (entry[0] === name ? change(...entry) : entry)));
  };
  return documents.map(document => `${JSON.stringify(JSON.parse(JSON.stringify(document), mutate))}\n`).join('');
}

function mutantsOf(text, pick) {
  // JUnit has no field for a place, so no name of one can change.
  if (text.includes('<testsuite')) return [];
  if (text.startsWith('<')) {
    const names = new Set(text.match(/(?<= )(?:line|beginline|name)(?==)/g));
    return [...names].map(name => [name, text.replaceAll(` ${name}=`, ` ${name}_v2=`)]);
  }
  const documents = documentsIn(text);
  const names = [...new Set(text.match(/(?<=")\w+(?=":)/g))].filter(name => PLACE_KEY.test(name));
  if (!documents || names.length === 0) return [];
  return Array.from({length: MUTATIONS_PER_RECORDING}, () => {
    const [name, change] = [names[pick(names.length)], CHANGES[pick(CHANGES.length)]];
    return [`${name} as ${JSON.stringify(change(name, 1))}`, mutateJson(documents, name, change)];
  });
}

const placeCounts = ({issues}) => ['file', 'line'].map(field => issues.filter(issue => field in issue).length);

test('no mutated recording passes with fewer files or lines than it had', async () => {
  const pick = randomFrom(21);
  const passed = new Set();
  let refused = 0;
  for (const {name, text} of RECORDINGS) {
    const mutants = mutantsOf(text, pick);
    if (mutants.length === 0) continue;
    const original = await read(text, {failOn: 'never'});
    assert.doesNotMatch(original.failure?.message ?? '', /a record that looks like/, name);
    if (original.exitCode !== 0) continue;
    for (const [change, mutant] of mutants) {
      const result = await read(mutant, {failOn: 'never'});
      const hasLost = placeCounts(result).some((count, index) => count < placeCounts(original)[index]);
      if (result.exitCode === 2) refused++;
      else if (hasLost) passed.add(`${name}: ${change}`);
    }
  }
  assert.deepEqual([...passed], []);
  assert.ok(refused > 100, `only ${refused} were refused`);
});

const eslint = message => JSON.stringify([{filePath: 'a.js', messages: [{ruleId: 'semi', severity: 1, ...message}]}]);

for (const [field, input] of [
  ['line', eslint({message: 'Missing', position: {line: 3}})],
  ['column', eslint({message: 'Missing', line: 3, columnNumber: 8})],
  ['message', eslint({msg: 'Missing', line: 3})],
  ['file', '<checkstyle><file path="a.js"><error line="3" severity="warning" message="Missing"/></file></checkstyle>'],
  ['file', '<checkstyle><file name="a.js"><warning line="3" message="Missing"/></file></checkstyle>'],
]) {
  test(`refuses a record whose ${field} is lost: ${input}`, async () => {
    const {exitCode, failure} = await read(input);
    assert.equal(exitCode, 2);
    assert.match(failure.message, new RegExp(`whose ${field} lintpipe cannot read from ".+".*--from`));
    assert.equal((await read(input, {lenient: true})).issues.length, 1);
  });
}

test('a finding about a whole file is no loss', async () => {
  for (const place of [{}, {line: 0, column: 1}, {line: null}, {suggestions: [{line: 3}]}]) {
    assert.equal((await read(eslint({message: 'Too long', ...place}))).exitCode, 0, JSON.stringify(place));
  }
});
