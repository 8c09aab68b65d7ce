// A line that the sieve keeps from a pattern could be a crash that passes unseen.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import fc from 'fast-check';
import {windowOf} from '../../dist/src/guard/record/classify.js';
import {locate} from '../../dist/src/shapes/locate.js';
import {PatternList} from '../../dist/src/text/pattern-list.js';
import {anchored} from '../../dist/src/text/patterns.js';
import {Sieve} from '../../dist/src/text/sieve.js';
import {COMMON_LINES} from '../../dist/src/tools/common-lines.js';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {contents, formatTable, lineTable} from '../../dist/src/tools/lookup/contents.js';
import {edgesOf} from '../../scripts/edges.js';
import {keywordsOf} from '../../scripts/keywords.js';
import {sieveTable} from '../../scripts/sieve-table.js';
import {RECORDED_LINES} from '../helpers/recorded-lines.js';

const registry = new Registry();

const sieveOf = patterns => new Sieve(sieveTable(patterns.map(pattern => ({item: pattern, pattern}))));

for (const [pattern, keywords] of [
  [/Found \d+ errors?\.$/, ['Found 0']],
  [/(?:fatal|severe): /, ['fatal: ', 'severe: ']],
  [/(?:warning: )?unused/, ['unused']],
  [/(?!crashed)ok$/, ['ok']],
  [/colou?r/, ['colour', 'color']],
  [/[✖⚠] +\d+/, ['✖ ', '⚠ ']],
  [/(?<line>\d+):(?<column>\d{1,9})/, ['0:0']],
  [/={4}\w*/, ['====']],
  [/done|\w+/, ['']],
  [/kelvin/iu, ['']],
]) {
  test(`the keywords of ${pattern}`, () => {
    assert.deepEqual(keywordsOf(pattern), keywords);
  });
}

function randomPatternsAndLines() {
  const pieces = ['a', 'b', 'ab', 'abA', 'B', ' ', 'é', 'É', '✖', '😀', '0', '7'];
  const {source} = fc.letrec(tie => ({
    atom: fc.oneof(
      {maxDepth: 3},
      {weight: 5, arbitrary: fc.constantFrom(...pieces, '[ab]', '[^a]', '[a-b ]', '.', '\\w', '\\d', '\\D', '\\x61')},
      fc.tuple(fc.constantFrom('(', '(?:'), tie('source')).map(([opening, inner]) => `${opening}${inner})`),
    ),
    step: fc.oneof(
      {maxDepth: 3},
      {
        weight: 8,
        arbitrary: fc
          .tuple(tie('atom'), fc.constantFrom('', '', '', '', '?', '*', '+', '{2}', '{0,2}', '{2,}', '+?'))
          .map(parts => parts.join('')),
      },
      fc.constantFrom('^', '$', '\\b'),
      fc
        .tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('atom'))
        .map(([opening, inner]) => `${opening}${inner})`),
    ),
    source: fc
      .array(
        fc.array(tie('step'), {minLength: 1, maxLength: 4}).map(steps => steps.join('')),
        {minLength: 1, maxLength: 2},
      )
      .map(alternatives => alternatives.join('|')),
  }));
  const patterns = fc
    .sample(fc.tuple(source, fc.constantFrom('', '', 'i', 'u'), fc.boolean()), {seed: 1, numRuns: 1500})
    .map(([text, flags, atStart]) => new RegExp(atStart ? `^(?:${text})` : text, flags));
  const lines = fc
    .sample(fc.array(fc.constantFrom(...pieces), {maxLength: 6}), {seed: 2, numRuns: 300})
    .map(parts => parts.join(''));
  return {patterns, lines};
}

test('a list of patterns finds each that matches, for random patterns and lines', () => {
  const {patterns, lines} = randomPatternsAndLines();
  const toEnd = patterns.map(({source, flags}) => new RegExp(`(?:${source})$`, flags));
  let withLast = 0;
  for (const pattern of [...patterns.slice(0, 500), ...toEnd.slice(0, 500)]) {
    const edges = edgesOf(pattern);
    const list = new PatternList([{item: 'found', pattern: [pattern.source, pattern.flags], ...edges}]);
    const atStart = anchored(pattern);
    assert.deepEqual(
      lines.filter(line => list.find(line)),
      lines.filter(line => line !== '' && atStart.test(line)),
      String(pattern),
    );
    if (edges.last !== null) withLast++;
  }
  assert.ok(withLast > 200);
});

test('a sieve passes every pattern that matches, for random patterns and lines', () => {
  const {patterns, lines} = randomPatternsAndLines();
  const sieve = sieveOf(patterns);

  let spared = 0;
  for (const line of lines) {
    const passed = sieve.pass(line);
    const matching = list => list.filter(pattern => pattern.test(line));
    assert.deepEqual(matching(passed), matching(patterns), JSON.stringify(line));
    spared += patterns.length - passed.length;
  }
  assert.ok(spared > (patterns.length * lines.length) / 5);
});

test('a keyword is found at either end of a line, in either case and with any digits', () => {
  const patterns = [/fatal \d/i, /ok/i];
  const sieve = sieveOf(patterns);
  assert.deepEqual(
    ['Fatal 3: x', 'x: FATAL 9', 'fatal x'].map(line => sieve.pass(line)),
    [patterns, patterns, patterns.slice(1)],
  );
});

test('a pattern for the start of a line is spared those that start otherwise', () => {
  const patterns = [/^ *\d+:/, /^(?:E|(?=x)w?)x:/i, /\d:/];
  const sieve = sieveOf(patterns);
  assert.deepEqual(
    [' 1:', 'Xx:', 'a 1:'].map(line => sieve.pass(line)),
    [[patterns[0], patterns[2]], patterns.slice(1), patterns.slice(2)],
  );
});

test('the table has every pattern that a tool declares, and passes each recorded line to all that fit it', () => {
  const table = lineTable();
  const declared = [...registry.all().map(({lines}) => lines?.() ?? {}), COMMON_LINES].flatMap(lines =>
    Object.values(lines).flat(),
  );
  assert.deepEqual(
    table.items.map(([, , [source, flags]]) => `/${source}/${flags}`).sort(),
    declared.map(String).sort(),
  );

  const sieve = new Sieve(table);
  const patterns = new Map(table.items.map(item => [item, new RegExp(`^(?:${item[2][0]})`, item[2][1])]));
  let offers = 0;
  for (const line of RECORDED_LINES.map(windowOf)) {
    const fitting = items => items.filter(item => patterns.get(item).test(line));
    const passed = sieve.pass(line);
    assert.deepEqual(fitting(passed), fitting(table.items), line);
    offers += passed.length;
  }
  assert.ok(
    offers / RECORDED_LINES.length < table.items.length / 30,
    `${offers / RECORDED_LINES.length} patterns a line`,
  );
});

test('each recorded line is passed to every format that would read it', () => {
  const sieve = new Sieve(formatTable());
  const [listed, formats] = [contents().formats, registry.allFormats()];
  assert.ok(RECORDED_LINES.length > 2000);
  for (const line of RECORDED_LINES) {
    const reads = format =>
      format.parser.kind === 'block'
        ? format.parser.starts.test(line)
        : format.parser.kind === 'text' && format.parser.detect?.(line) !== false && format.parser.parse(line);
    const passed = sieve
      .pass(line)
      .filter(place => !listed[place].located || locate(line))
      .map(place => formats[place]);
    assert.deepEqual(
      formats.filter(format => !passed.includes(format) && reads(format)).map(({name}) => name),
      [],
      line,
    );
  }
});
