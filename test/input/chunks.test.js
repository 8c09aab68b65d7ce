import assert from 'node:assert/strict';
import path from 'node:path';
import {test} from 'node:test';
import fc from 'fast-check';
import {convert, cut, fixture, FIXTURES, read} from '../helpers/read.js';

const encodings = [
  text => Buffer.from(text),
  text => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
  text => Buffer.from(text, 'latin1'),
];
const prefixes = ['', '', '[web] ', '2026-05-06T07:08:09Z '];
const outcome = ({output, notices, exitCode}) => ({output, notices, exitCode});

test('any split of any fixtures into chunks gives the same bytes', async () => {
  const inputs = fc.tuple(
    fc.array(fc.constantFrom(...FIXTURES), {minLength: 1, maxLength: 3}),
    fc.constantFrom(...prefixes),
    fc.constantFrom(...encodings),
  );
  await fc.assert(
    fc.asyncProperty(
      inputs,
      fc.array(fc.nat(), {maxLength: 40}),
      fc.constantFrom('jsonl', 'stylish', 'checkstyle'),
      async ([names, prefix, encode], places, reporter) => {
        const bytes = encode(names.map(fixture).join('\n').replaceAll(/^/gm, prefix));
        assert.deepEqual(
          outcome(await convert(cut(bytes, places), {reporter})),
          outcome(await convert(bytes, {reporter})),
        );
      },
    ),
    {seed: 7, numRuns: 300},
  );
});

test('one byte at a time gives the same issues', async () => {
  for (const name of FIXTURES.filter(file => fixture(file).length < 3000)) {
    const bytes = Buffer.from(fixture(name).replaceAll('\n', '\r\n'));
    assert.deepEqual(outcome(await read([...bytes].map(byte => Buffer.of(byte)))), outcome(await read(bytes)), name);
  }
});

const rows = (count, fileOf) =>
  Array.from({length: count}, (_, index) => `  ${fileOf(index)}.js:${index + 1}:1: Bad. (r)\n`).join('');
const blocks = async input => {
  const seen = [];
  await convert(input, {
    reporter: {create: () => ({file: ({file, issues}) => void seen.push(`${file} ${issues.length}`)})},
  });
  return seen;
};

test('up to 20,000 issues, each file comes once, in order of first mention', async () => {
  assert.deepEqual(await blocks(rows(20_000, index => 'bab'[index % 3])), ['b.js 13333', 'a.js 6667']);
});

test('past 20,000 issues, a file that comes back gets a second block, whatever the chunks', async () => {
  const bytes = Buffer.from(rows(20_030, index => (index < 10 || index >= 20_020 ? 'a' : 'b')));
  for (const input of [bytes, cut(bytes, [5, 99_999, 400_000, 480_000])])
    assert.deepEqual(await blocks(input), ['a.js 10', 'b.js 20010', 'a.js 10']);
});

test('one file under an absolute and a relative path is one file', async () => {
  const input = `  a.js:1:1: Bad. (r)\n  b.js:1:1: Bad. (r)\n  ${path.resolve('a.js')}:2:1: Bad. (r)\n`;
  assert.deepEqual([await blocks(input), (await convert(input)).summary.files], [['a.js 2', 'b.js 1'], 2]);
});

test('a run of rows in one file gives what each row gives alone', async () => {
  const ends = [
    'Bad. (r)',
    'Old. (r) (warning)',
    'Old. (warning)',
    'No rule.',
    '(r)',
    'Bad. (r) ',
    'Bad. (W033)',
    'Bad (12)',
    'x [Error/r]',
    'b.js:1:2: x (null)',
    '\x1B[2mx\x1B[22m (r)',
  ];
  const row = fc.tuple(
    fc.constantFrom('a.js', 'a.js:1', '/p q/a.js'),
    fc.constantFrom('1:2', '0:0', '007:10', '12', '99999999999:1'),
    fc.constantFrom(...ends),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(row, {minLength: 2, maxLength: 8}), async parts => {
      const lines = parts.map(([file, position, end]) => `  ${file}:${position}: ${end}\n`);
      assert.deepEqual(outcome(await read(lines.join(''))), outcome(await read([...lines.join('')])));
    }),
    {seed: 8, numRuns: 200},
  );
});
