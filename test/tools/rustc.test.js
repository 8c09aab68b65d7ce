import assert from 'node:assert/strict';
import {test} from 'node:test';
import {read} from '../helpers/read.js';
import {TOOL_RUNS} from '../helpers/recordings.js';

const recorded = name => TOOL_RUNS.find(run => run.name === name).text;
const RUNS = ['rustc/types', 'rustc/borrows', 'rustc/warns', 'clippy/lints', 'clippy/denied'];
const placeOf = ({file, line, column, endLine, endColumn}) => [file, line, column, endLine, endColumn].join(':');

for (const name of RUNS) {
  test(`every word of a label, note or suggestion in ${name} is kept`, async () => {
    const text = recorded(`${name}.txt`);
    const {issues} = await read(text);
    const blocks = text.split(/^(?=error|warning)/m).filter(block => block.includes('-->'));
    assert.equal(issues.length, blocks.length);
    for (const block of blocks) {
      const issue = issues.find(({file, line, column}) => block.split('\n')[1].endsWith(`${file}:${line}:${column}`));
      const kept = [issue.help, ...(issue.related?.map(({message}) => message) ?? [])].join('\n');
      const said = block
        .split('\n')
        .slice(2)
        .filter(line => /^(?:\s+[|=] |help|note|\s*\d+ [-+~] )/.test(line));
      for (const word of said.join(' ').match(/[A-Za-z]\w+/g) ?? [])
        assert.ok(kept.includes(word), `${word} of\n${block}`);
    }
  });

  test(`the text of ${name} gives the same places as its JSON`, async () => {
    const {issues} = await read(recorded(`${name}.txt`));
    const {issues: expected} = await read(recorded(`${name}.jsonl`));
    assert.deepEqual(issues.map(placeOf), expected.map(placeOf));
    for (const [index, {related = [], evidence}] of issues.entries()) {
      const known = expected[index].related?.map(placeOf) ?? [];
      const exact = related.filter(({column, endColumn}) => column && endColumn);
      assert.deepEqual(
        exact.map(placeOf).filter(place => !known.includes(place)),
        [],
      );
      assert.equal(related.length > 0, known.length > 0);
      if (evidence !== undefined) assert.equal(evidence, expected[index].evidence);
    }
  });
}

test('a build that fails with no message is no pass', async () => {
  assert.equal((await read('{"reason":"build-finished","success":false}\n')).exitCode, 2);
});

test('an error that cargo counts again for the tests is no lost finding', async () => {
  const again = 'error: could not compile `bakery` (bin "warns" test) due to 2 previous errors\n';
  const options = {failOn: 'never'};
  assert.equal((await read(recorded('clippy/denied.txt') + again, options)).exitCode, 0);
  assert.equal(
    (await read(recorded('clippy/denied.txt') + again.replace('"warns" test', '"other"'), options)).exitCode,
    2,
  );
});

test('a suggestion with placeholders or alternatives is no fix, and a guess is unsafe', async () => {
  const span = {
    file_name: 'a.rs',
    byte_start: 0,
    line_start: 1,
    column_start: 1,
    line_end: 1,
    column_end: 1,
    is_primary: true,
  };
  const fixOf = async (rating, ...texts) => {
    const spans = texts.map(text => ({...span, suggested_replacement: text, suggestion_applicability: rating}));
    const {issues} = await read(
      JSON.stringify({level: 'error', message: 'm', spans: [span], children: [{level: 'help', spans}]}),
    );
    return issues[0].fix;
  };
  assert.deepEqual(await fixOf('MachineApplicable', 'a'), {
    edits: [{line: 1, column: 1, endLine: 1, endColumn: 1, text: 'a'}],
  });
  assert.equal((await fixOf('MaybeIncorrect', 'a')).unsafe, true);
  assert.equal(await fixOf('MaybeIncorrect', 'use a::B;', 'use c::B;'), undefined);
  assert.equal(await fixOf('HasPlaceholders', '<item>'), undefined);
});
