import assert from 'node:assert/strict';
import {test} from 'node:test';
import fc from 'fast-check';
import stringWidth from 'string-width';
import pretty from '../../dist/reporters/pretty.js';
import {fitLine} from '../../dist/reporters/shared/fit-line.js';
import {render} from '../helpers/people.js';

/** The frame's rows without the gutter's indent. */
function frame(source, issue, width) {
  return render(pretty, [issue], {files: {'a.js': source}, width})
    .split('\n')
    .filter(row => /^[ \d]+[│┆]/.test(row))
    .map(row => row.slice(2));
}

const range = (line, column, endLine, endColumn) => ({line, column, endLine, endColumn});

const CASES = {
  'a range with its neighbours': [
    'a\nlet bc;\nd\ne\n',
    range(2, 5, 2, 7),
    ['1 │ a', '2 │ let bc;', '  │     ^^', '3 │ d'],
  ],
  'a column with no end': ['let bc;', {line: 1, column: 5}, ['1 │ let bc;', '  │     ^']],
  'an end column with no end line': ['let bc;', {line: 1, column: 5, endColumn: 7}, ['1 │ let bc;', '  │     ^^']],
  'a line with no column': ['  let a;', {line: 1}, ['1 │   let a;', '  │   ^^^^^^']],
  'an empty range': ['abc', range(1, 2, 1, 2), ['1 │ abc', '  │  ^']],
  'an end before the start': ['a\nbcd', range(2, 2, 1, 1), ['1 │ a', '2 │ bcd', '  │  ^']],
  tabs: ['\ta\tb', range(1, 4, 1, 5), ['1 │     a   b', '  │         ^']],
  'a marked tab': ['\ta', range(1, 1, 1, 2), ['1 │     a', '  │ ^^^^']],
  'JSHint, which counts a tab as four': [
    '\t\ta = b',
    {line: 1, column: 13, tool: 'jshint'},
    ['1 │         a = b', '  │             ^'],
  ],
  'wide characters': ['日本 = 語;', range(1, 6, 1, 7), ['1 │ 日本 = 語;', '  │        ^^']],
  emoji: ['"👩‍👩‍👧😀" + x', range(1, 16, 1, 17), ['1 │ "👩‍👩‍👧😀" + x', '  │          ^']],
  'a column inside an emoji': ['a😀b', {line: 1, column: 3}, ['1 │ a😀b', '  │  ^^']],
  'a combining mark': ['e\u0301 x', {line: 1, column: 4}, ['1 │ e\u0301 x', '  │   ^']],
  'a character with no width': ['a\u200Bb', range(1, 2, 1, 3), ['1 │ a\\u200bb', '  │  ^^^^^^']],
  'control characters': ['\x1B[2J\u202E x', {line: 1, column: 7}, ['1 │ \\x1b[2J\\u202e x', '  │               ^']],
  CRLF: ['a\r\nbc\r\nd\r\n', range(2, 1, 2, 3), ['1 │ a', '2 │ bc', '  │ ^^', '3 │ d']],
  'CR alone': ['a\rbc', {line: 2, column: 2}, ['1 │ a', '2 │ bc', '  │  ^']],
  'a line separator, for ESLint': ['a\u2028b', {line: 2, column: 1, tool: 'eslint'}, ['1 │ a', '2 │ b', '  │ ^']],
  'a line separator, for others': ['a\u2028\nb', {line: 2, column: 1}, ['1 │ a\\u2028', '2 │ b', '  │ ^']],
  'a byte-order mark': ['\uFEFFab', {line: 1, column: 2}, ['1 │ ab', '  │  ^']],
  'several lines': ['f(a,\n\n  b) + c', range(1, 2, 3, 5), ['1 │ f(a,', '  │  ^^^', '2 │', '3 │   b) + c', '  │   ^^']],
  'many lines': [
    'a\nb\nc\nd\ne\nf\ng',
    range(1, 1, 7, 2),
    ['1 │ a', '  │ ^', '2 │ b', '  │ ^', '  ┆', '6 │ f', '  │ ^', '7 │ g', '  │ ^'],
  ],
  'a range that ends with its line break': ['ab\nc', range(1, 3, 2, 1), ['1 │ ab', '  │   ^', '2 │ c']],
  'a range that ends past the file': ['a\nb', range(2, 1, 9, 9), ['1 │ a', '2 │ b', '  │ ^']],
  'the end of a file with no final newline': ['ab', {line: 1, column: 3}, ['1 │ ab', '  │   ^']],
  'the end of a file with a final newline': ['ab\n', {line: 2, column: 1}, ['1 │ ab', '2 │', '  │ ^']],
  'an empty file': ['', {line: 1, column: 1}, ['1 │', '  │ ^']],
  'no source': [undefined, {line: 1, column: 1}, []],
  'no source, but evidence': [undefined, {line: 7, column: 2, evidence: 'abc'}, ['7 │ abc', '  │  ^']],
  'evidence that is shorter than the column': [undefined, {line: 7, column: 20, evidence: 'abc'}, ['7 │ abc']],
  'a line that differs from the evidence': ['new\ntext', {line: 1, column: 2, evidence: 'old'}, ['1 │ old', '  │  ^']],
  'evidence that differs only in white space': [
    '\ta\nb',
    {line: 1, column: 2, evidence: 'a'},
    ['1 │     a', '  │     ^', '2 │ b'],
  ],
  'a file that has lost the line': ['a\n', {line: 5, column: 1}, []],
  'a line that has lost the column': ['a\n', {line: 1, column: 30}, []],
};

for (const [name, [source, issue, expected]] of Object.entries(CASES)) {
  test(`frames: ${name}`, () => assert.deepEqual(frame(source, issue), expected));
}

test('a minified line is windowed around the column, without its neighbours', () => {
  const source = `// header\n${'a;'.repeat(50_000)}BAD${'b;'.repeat(50_000)}`;
  assert.deepEqual(frame(source, range(2, 100_001, 2, 100_004), 26), ['2 │ …;a;a;a;BADb;b;b;b…', '  │         ^^^']);
  assert.deepEqual(frame(source, {line: 2, column: 200_004}, 26), [
    '2 │ …b;b;b;b;b;b;b;b;b;',
    `  │ ${' '.repeat(19)}^`,
  ]);
  assert.ok(
    frame(source, range(2, 100_001, 2, 100_004))[0].length <= 160,
    'a pipe has no width, and still gets a window',
  );
});

test('any line fits its room and shows the start of its span', () => {
  const piece = fc.constantFrom(
    'a',
    'word ',
    '\t',
    '日',
    '😀',
    '👩‍👩‍👧',
    'e\u0301',
    '🇫🇷',
    '👍🏽',
    '1️⃣',
    'कि',
    '\x1B',
    '\u200B',
    '##[',
    '::',
  );
  const text = fc.array(piece, {maxLength: 200, size: 'max'}).map(pieces => pieces.join(''));
  fc.assert(
    fc.property(text, text, fc.nat(300), fc.integer({min: 14, max: 100}), (head, tail, length, room) => {
      const line = `${head}X${tail}`;
      const {before, marked, after, widths} = fitLine(
        line,
        {start: head.length, end: Math.min(head.length + length, line.length)},
        room,
      );
      assert.ok(stringWidth(before + marked + after) <= room);
      assert.deepEqual(widths, [stringWidth(before), stringWidth(marked)]);
      assert.match(marked, /^X/);
      assert.doesNotMatch(before + marked + after, /[\0-\x1F]|\p{Surrogate}/u);
    }),
    {seed: 6, numRuns: 200},
  );
});
