import assert from 'node:assert/strict';
import {test} from 'node:test';
import fc from 'fast-check';
import {SaxesParser} from 'saxes';
import {convert, read} from '../helpers/read.js';
import {toJsonl} from '../helpers/run.js';

const pieces = (...units) =>
  fc.array(fc.constantFrom(...units), {minLength: 1, maxLength: 8}).map(parts => parts.join(''));
const MARKUP = [
  'a',
  'Z',
  ' ',
  '&',
  '&amp;',
  '<',
  '>',
  '"',
  "'",
  '%',
  '%0A',
  ':',
  ',',
  '::',
  '#',
  '[',
  ']]>',
  '{0}',
  'é',
  '日',
  '😀',
];
const position = fc.integer({min: 1, max: 9999});

const issue = fc
  .record(
    {
      file: pieces(...MARKUP).map(name => `src/x${name}.js`),
      range: fc.tuple(position, position, position, position),
      severity: fc.constantFrom('error', 'warning', 'info'),
      message: pieces(...MARKUP, '\\', '\n', '\t', '(x) ').map(text => `A${text}z`),
      rule: fc.constantFrom('semi', '@org/pack/no-x', 'no-var'),
      evidence: pieces(...MARKUP, '\t'),
      fix: fc.tuple(fc.nat(99), pieces(...MARKUP, '\n')).map(([start, text]) => ({range: [start, start + 2], text})),
      help: pieces(...MARKUP, '\n'),
      related: fc.array(
        fc
          .tuple(position, position, pieces(...MARKUP))
          .map(([line, column, message]) => ({file: 'src/é b.js', line, column, message})),
        {minLength: 1, maxLength: 2},
      ),
    },
    {requiredKeys: ['severity', 'message']},
  )
  .map(({range, ...fields}) => {
    const [line, column, lines, width] = fields.file === undefined ? [] : (range ?? []);
    const where = line && {line, column, endLine: line + (lines % 2), endColumn: column + width};
    return {
      ...fields,
      ...where,
      fix: where && fields.fix,
      ...(fields.rule && {tool: 'eslint', url: `https://example.com/${fields.rule}`}),
    };
  });

const BASIC = ['file', 'line', 'column', 'severity', 'message', 'rule'];
const ENDS = ['endLine', 'endColumn'];
const CARRIES = {
  jsonl: [...BASIC, ...ENDS, 'tool', 'url', 'evidence', 'fix', 'help', 'related'],
  json: ['file', 'line', 'column', 'message', 'rule', ...ENDS, 'fix'],
  sarif: [...BASIC, ...ENDS, 'tool', 'url', 'fix', 'help', 'related'],
  rdjson: [...BASIC, ...ENDS, 'tool', 'url', 'related'],
  rdjsonl: [...BASIC, ...ENDS, 'tool', 'url', 'related'],
  checkstyle: [...BASIC, 'tool'],
  'jslint-xml': ['file', 'line', 'column', 'severity', 'message', 'evidence'],
  gitlab: ['file', 'severity', 'message', 'rule'],
  github: [...BASIC, 'endLine'],
};

const pick = (issues, fields) => issues.map(one => JSON.stringify(fields.map(field => one[field]))).sort();

for (const [reporter, fields] of Object.entries(CARRIES)) {
  test(`${reporter} reads back with all that it can carry`, async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(issue, {maxLength: 6}), async issues => {
        // rdjson would count byte columns in the evidence, which a reader with no source cannot undo.
        const given = reporter.startsWith('rdjson') ? issues.map(one => ({...one, evidence: undefined})) : issues;
        const {output} = await convert(toJsonl(given), {reporter});
        const back = await read(output);
        // For Sonar's sake, json gives every rule a line.
        const expected = issues.map(one => (reporter === 'json' && one.rule ? {...one, line: one.line ?? 1} : one));
        assert.deepEqual([pick(back.issues, fields), back.notices], [pick(expected, fields), []]);
      }),
      {seed: 11, numRuns: 150},
    );
  });
}

const anyText = fc.oneof(
  fc.string({unit: 'binary'}),
  pieces(...MARKUP, '\0', '\x1B[31m', '\r', '\n', '\t', '\x85', '\uD800', '\uDC00', '\uFFFF', '\u2028', '##[', '-->'),
);
const anyIssues = fc.array(
  fc.record({
    file: anyText,
    message: anyText,
    rule: anyText,
    tool: anyText,
    evidence: anyText,
    url: anyText,
    severity: fc.constant('error'),
  }),
  {minLength: 1, maxLength: 3},
);

function parseXml(xml) {
  const tags = [];
  const parser = new SaxesParser();
  parser.on('opentag', tag => tags.push(tag));
  parser.write(xml).close();
  return tags;
}

test('any text gives well-formed XML, in which every legal character survives', async () => {
  const legal = text => text.toWellFormed().replaceAll(/[^\t\n\r -\uFFFD\u{10000}-\u{10FFFF}]/gu, '\uFFFD');
  await fc.assert(
    fc.asyncProperty(anyIssues, async issues => {
      const xml = async reporter => parseXml((await convert(toJsonl(issues), {reporter})).output);
      const values = (tags, name, attribute) =>
        tags
          .filter(tag => tag.name === name)
          .map(tag => tag.attributes[attribute])
          .sort();
      const messages = issues.map(({message}) => legal(message)).sort();
      const reasons = issues.map(({message}) => (message.trim() === '' ? '(no message)' : legal(message))).sort();
      const checkstyle = await xml('checkstyle');
      assert.deepEqual(values(checkstyle, 'error', 'message'), messages);
      assert.deepEqual(
        values(checkstyle, 'file', 'name'),
        [...new Set(issues.map(({file}) => file || '(no file)'))].map(legal).sort(),
      );
      assert.deepEqual(values(await xml('jslint-xml'), 'issue', 'reason'), reasons);
      assert.equal((await xml('junit')).filter(({name}) => name === 'testcase').length, issues.length);
    }),
    {seed: 12, numRuns: 200},
  );
});

test('any text gives valid JSON with every issue in it', async () => {
  const ITEMS = {
    json: results => results.flatMap(({messages}) => messages),
    gitlab: items => items,
    sonar: ({issues}) => issues,
    rdjson: ({diagnostics}) => diagnostics,
    sarif: ({runs}) => runs[0].results,
  };
  await fc.assert(
    fc.asyncProperty(anyIssues, fc.constantFrom(...Object.keys(ITEMS)), async (issues, reporter) => {
      const {output} = await convert(toJsonl(issues), {reporter});
      assert.equal(ITEMS[reporter](JSON.parse(output)).length, issues.length);
      assert.doesNotMatch(output, /[\0-\x08\x1B\x7F-\x9F]|##\[/);
    }),
    {seed: 13, numRuns: 400},
  );
});
