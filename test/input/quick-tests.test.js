// Most lines of a build log skip the guard's patterns after a quick test. No line that the patterns fit may skip them.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import fc from 'fast-check';
import {FAILURE_SIGNS} from '../../dist/src/guard/record/failure-signs.js';
import {fitsSuspectPatterns, isFileHeading, isSuspect} from '../../dist/src/guard/record/suspects.js';
import {RECORDED_LINES} from '../helpers/recorded-lines.js';

for (const {name, pattern, needs, matches, ignores} of FAILURE_SIGNS) {
  test(`the sign of failure "${name}" fits its examples`, () => {
    for (const line of matches) {
      assert.match(line, new RegExp(pattern, 'i'));
      assert.match(line, new RegExp(needs, 'i'));
      assert.ok(isSuspect(line), line);
    }
    assert.doesNotMatch(ignores, new RegExp(pattern, 'i'));
  });
}

test('the quick tests pass every recorded line that the patterns fit, also without its numbers', () => {
  const lines = RECORDED_LINES.map(line => line.trim().slice(0, 400));
  for (const line of [...lines, ...lines.map(line => line.replaceAll(/\d/g, ''))]) {
    assert.equal(isSuspect(line), fitsSuspectPatterns(line), line);
  }
});

test('and every line that is put together from the marks of findings', () => {
  const pieces = `src/a.js Makefile L7 Ln7 line7 lineno7 lineNumber7 Row7 @7 7 b012 AB123 e w E [W] [style] ERR ERR! WARN
    MAJOR low blocker violation severity priority= SEVERE CRITICAL × ⚠ ✗ IOException Error found detected things`;
  const piece = fc.tuple(
    fc.constantFrom(...pieces.split(/\s+/)),
    fc.constantFrom(' ', ': ', ':', '#', '|', '', ' -x '),
  );
  fc.assert(
    fc.property(fc.array(piece, {minLength: 1, maxLength: 3}), parts => {
      const line = parts.flat().join('').trim();
      assert.equal(isSuspect(line), fitsSuspectPatterns(line), line);
    }),
    {seed: 1, numRuns: 20_000},
  );
});

test('a heading is a path with no more than a label', () => {
  const headings = ['src/a.js', 'Makefile', 'file src/a.js:', 'in a.py', 'path: a.py', 'File "a.py"', '== a.c (2 kB)'];
  assert.deepEqual(headings.filter(isFileHeading), headings);
  assert.deepEqual(['cd src/a.js', 'Done', 'a.js is fine'].filter(isFileHeading), []);
});
