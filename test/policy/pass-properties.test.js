import assert from 'node:assert/strict';
import {test} from 'node:test';
import fc from 'fast-check';
import {resolveSettings} from '../../dist/src/config/settings.js';
import {Engine} from '../../dist/src/run/engine.js';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {sumOf} from '../../dist/src/model/evidence.js';
import {RECORDINGS} from '../helpers/recordings.js';

const registry = new Registry();

const FAILING = RECORDINGS.filter(({exit}) => exit !== 0);
const PASSING = [
  ...RECORDINGS.filter(({exit}) => exit === 0),
  ...[
    '[]',
    'All checks passed!',
    '  a.js:1:2: Old. (no-var) (warning)',
    'a.cpp(3): warning C4101: unused',
    'a.js\n  1:2  warning  No rule',
  ].map(text => ({name: text, text})),
];
const FORMATS = registry.allFormats();
const GENERIC = FORMATS.filter(({name}) => name.startsWith('generic') || name === 'github');
const joined = runs => runs.map(({text}) => `${text.trimEnd()}\n`).join('');

const ignore = () => {};

/** Goes to the engine itself, which tells which formats it has used. */
async function read(text, tools = registry) {
  const consume = async () => ({add: ignore, flush: ignore, finish: ignore, showPartial: ignore, discard: ignore});
  const engine = await Engine.start(await resolveSettings({}, {discover: false}), {consume, stderr: ignore}, tools);
  const run = engine.startRun();
  const input = run.open();
  const {exitCode, failure} = await input
    .write(text)
    .then(() => input.end())
    .then(
      () => engine.finish(),
      error => engine.fail(error),
    );
  assert.equal(failure?.kind ?? 'input', 'input', failure?.message);
  return {exitCode, formats: run.evidence.read.map(({format}) => format), issues: sumOf(run.evidence.read, 'total')};
}

/**
 * A registry that lacks some formats.
 * They keep their places in its list, since the sieve refers to formats by index.
 */
class RegistryWithout extends Registry {
  #contents;

  constructor(formats) {
    super();
    const listed = registry.contents.formats.map((entry, index) =>
      formats.includes(FORMATS[index]) ? {...entry, kind: 'removed'} : entry,
    );
    this.#contents = {...registry.contents, formats: listed};
    if (formats.includes(this.firstFormat)) this.firstFormat = undefined;
  }

  get contents() {
    return this.#contents;
  }

  /** Each registry makes its own, and the test compares formats by identity. */
  commonFormats() {
    return registry.commonFormats();
  }
}

function readerWithout(formats) {
  const tools = new RegistryWithout(formats);
  return async text => {
    const result = await read(text, tools);
    const used = result.formats.filter(format => formats.includes(format)).map(({name}) => name);
    assert.deepEqual(used, [], 'a format that was taken away has read an issue');
    return result;
  };
}

test('no failing fixture passes when it is mixed with others', async () => {
  const others = fc.array(fc.oneof({weight: 4, arbitrary: fc.constantFrom(...PASSING)}, fc.constantFrom(...FAILING)), {
    maxLength: 2,
  });
  for (const [seed, failing] of FAILING.entries()) {
    await fc.assert(
      fc.asyncProperty(others, others, async (before, after) => {
        const runs = [...before, failing, ...after];
        assert.notEqual((await read(joined(runs))).exitCode, 0, runs.map(({name}) => name).join(' + '));
      }),
      {seed, numRuns: 12},
    );
  }
});

test('no failing fixture passes when its own parser is taken away', async () => {
  let tried = 0;
  for (const [seed, failing] of FAILING.entries()) {
    const {formats: own, issues} = await read(failing.text);
    // One that has no issue has no parser, and bare file names or CSV have no mark to know them by.
    if (own.length === 0 || failing.unmarked) continue;
    tried++;
    const readWithoutOwn = readerWithout(own);
    const readWithoutAny = readerWithout([...own, ...GENERIC]);
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...PASSING), fc.boolean(), async (passing, isFirst) => {
        const text = joined(isFirst ? [passing, failing] : [failing, passing]);
        const label = `${failing.name} without ${own.map(({name}) => name)}, beside ${passing.name}`;
        const result = await readWithoutOwn(text);
        if (result.exitCode !== 0) return;
        // The usual layouts are a second parser of it.
        // They show every warning, but cannot know that this tool fails on one.
        assert.ok(result.issues >= issues, label);
        assert.notEqual((await readWithoutAny(text)).exitCode, 0, label);
      }),
      {seed, numRuns: 8},
    );
  }
  assert.ok(tried >= 200, `only ${tried} fixtures were tried`);
});
