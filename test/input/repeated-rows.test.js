// A long run of rows takes a shortcut, which a row that arrives alone never does.
import assert from 'node:assert/strict';
import {Readable} from 'node:stream';
import {test} from 'node:test';
import fc from 'fast-check';
import {readIssues} from '../../dist/src/index.js';
import {TOOL_RUNS} from '../helpers/recordings.js';

async function issuesOf(chunks) {
  const issues = [];
  try {
    for await (const issue of readIssues(Readable.from(chunks), {lenient: true})) issues.push(issue);
  } catch (error) {
    issues.push(error.message);
  }
  return issues;
}

async function assertSameAsOneByOne(t, lines) {
  t.mock.method(process.stderr, 'write', () => true);
  const ended = lines.map(line => `${line}\n`);
  const atOnce = await issuesOf([ended.join('')]);
  assert.deepEqual(atOnce, await issuesOf(ended));
  t.mock.restoreAll();
  return atOnce;
}

const POSITION = /(?<=\.\w+[:(])\d+(?:([:,])\d+)?/;

test("each tool's rows read the same in a long run, at other positions", async t => {
  const runs = TOOL_RUNS.filter(({text}) => POSITION.test(text) && !/^\s*(?:\[\s*[{\]]|[{<])/.test(text));
  assert.ok(runs.length > 50);
  for (const {text} of runs) {
    const lines = text.split('\n').slice(0, 40);
    const moved = (line, count) =>
      Array.from({length: count}, (_, index) =>
        line.replace(POSITION, (_, mark) => (mark ? `${index + 1}${mark}${(index * 7) % 12}` : index + 1)),
      );
    const first = lines.findIndex(line => POSITION.test(line));
    await assertSameAsOneByOne(
      t,
      lines.flatMap((line, index) => (POSITION.test(line) ? moved(line, index === first ? 130 : 5) : line)),
    );
  }
});

const LAYOUTS = [
  (file, line, column, message) => `  ${file}.js:${line}:${column}: ${message} (semi)`,
  (file, line, column, message) => `  ${file}.js:${line}:${column}: ${message} (semi) (warning)`,
  (file, line, column, message) => `${file}.ts(${line},${column}): error TS2304: ${message}`,
  (file, line, column, message) => `${file}.py:${line}:${column}: E501 ${message}`,
  (file, line, column, message) => `${file}.py:${line}:${column}: C0103: ${message} (invalid-name)`,
  (file, line, column, message) => `${file}.c:${line}:${column}: warning: ${message} [-Wshadow]`,
  (file, line, column, message) => `${file}.sh:${line}:${column}: warning: ${message} [SC2086]`,
  (file, line, column, message) => `${file}.py:${line}: error: ${message}  [arg-type]`,
  (file, line, column, message) =>
    `${file}.py:${line}${column % 3 === 0 ? '' : `:${column}`}: error: ${message}  [arg-type]`,
  (file, line, column, message) =>
    `${file}.ts(${line}${column % 3 === 0 ? '' : `,${column}`}): error TS2304: ${message}`,
];

test('rows that are nearly the same are kept apart', async t => {
  // The low bytes of "Ł" and "A" are the same.
  const message = fc.constantFrom(
    'Bad A.',
    'Bad Ł.',
    'Bad é.',
    'Bad B.',
    'Bad A..',
    'See b.js:3:4: here',
    '',
    'x'.repeat(300),
  );
  const number = fc.oneof(
    {weight: 8, arbitrary: fc.integer({min: 1, max: 3000})},
    fc.constantFrom(0, '07', 2 ** 31, 12_345_678_901, '1:2:3'),
  );
  const rows = fc.array(fc.tuple(number, number, message), {minLength: 10, maxLength: 40});
  const file = fc.tuple(fc.constantFrom(...LAYOUTS), fc.constantFrom('src/A', 'src/Ł', 'src/AB', 'src/B', 'a'), rows);
  await fc.assert(
    fc.asyncProperty(fc.array(file, {minLength: 12, maxLength: 16}), async files => {
      await assertSameAsOneByOne(
        t,
        files.flatMap(([layout, name, found]) => found.map(fields => layout(name, ...fields))),
      );
    }),
    {seed: 1, numRuns: 40},
  );
});

test("a repeated row has its own file and position, and its tool's way of counting columns", async t => {
  const lines = Array.from(
    {length: 400},
    (_, index) => `src/m${index >> 6}.py:${index + 1}:${index}: C0103: Bad name (invalid-name)`,
  );
  const issues = await assertSameAsOneByOne(t, lines);
  assert.equal(issues.length, 400);
  assert.deepEqual(issues[399], {
    file: 'src/m6.py',
    line: 400,
    column: 400,
    severity: 'info',
    message: 'Bad name',
    rule: 'invalid-name',
    tool: 'pylint',
  });
});
