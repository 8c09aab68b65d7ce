// The lines of a user's own tool that are no findings.
import assert from 'node:assert/strict';
import test from 'node:test';
import {CRUMB, judged} from '../helpers/crumb.js';
import {RECORDINGS} from '../helpers/recordings.js';

const ROW = 'src/a.js#3 C12 Stale crumb';

/** No finding fails the run, so the exit code tells whether its other lines allow a pass. */
const judge = (lines, keys) => judged(`${lines.join('\n')}\n`, {tools: [{...CRUMB, ...keys}], failOn: 'never'});

const CASES = [
  ['a clean line passes', 0, ['No crumbs']],
  ['so does one behind a label, in colour', 0, ['web:lint: \x1B[32mNo crumbs\x1B[0m']],
  ['an undeclared one does not', 2, ['No crumbs'], {clean: []}],
  ['a summary of none passes', 0, ['0 crumbs']],
  ['a summary that agrees passes', 0, [ROW, ROW, '2 crumbs']],
  ['a summary of more than was read does not', 2, [ROW, '40 crumbs']],
  ['nor behind a label', 2, [`[lint] ${ROW}`, '[lint] 40 crumbs']],
  ["another tool's findings do not make up the count", 2, [ROW, 'b.ts(1,7): error TS2322: No.', '2 crumbs']],
  ['a count may have separators', 2, [ROW, '1,200 crumbs'], {summary: /^(?<total>[\d,]+) crumbs/}],
  ['a count in a word is at least one', 2, ['One crumb'], {summary: /^(?<total>\w+) crumbs?/}],
  ['unless the word is "no"', 0, ['no crumbs'], {summary: /^(?<total>\w+) crumbs?/}],
  ['errors are counted', 2, [ROW, 'bad=2 odd=0'], {summary: /^bad=(?<errors>\d+) odd=(?<warnings>\d+)/}],
  ['a summary may speak of failure', 0, [ROW, 'FAILED: 1 crumb left'], {summary: /^FAILED: (?<total>\d+) crumb/}],
  ['a summary goes before chatter', 2, [ROW, '40 crumbs'], {chatter: /crumbs/}],
  ['a crash line is exit 2', 2, [ROW, 'The oven is cold'], {crash: /oven is cold/}],
  ['a crash goes before a clean line', 2, ['No crumbs'], {crash: /^No crumbs/}],
  ['a crash is no row of its own tool', 2, ['a.toml#1 C0 bad config'], {crash: /C0 bad config/}],
  ['a crash is no row of another', 2, ['crumb.toml:3:1: bad config'], {crash: /^crumb\.toml:/}],
  ['a clean line may start like a label', 0, ['[crumb] All swept'], {clean: /^\[crumb\] All swept$/}],
  ['so may a summary', 2, [ROW, '[crumb] 40 left'], {summary: /^\[crumb\] (?<total>\d+) left$/}],
  ['also behind a real one', 2, [ROW, '12:00:01 [0] [crumb] 40 left'], {summary: /^\[crumb\] (?<total>\d+) left$/}],
  ['so may a crash', 2, [ROW, 'crumb: No crumbs', 'crumb: no broom'], {crash: /^crumb: no broom/}],
  ['chatter for a label hides no crash behind it', 2, [ROW, 'crumb: goroutine 1 [running]'], {chatter: /^crumb: /}],
  ['nor a summary', 2, [ROW, 'sweep: 40 crumbs'], {chatter: /^sweep: /}],
  ['nor a summary behind brackets', 2, [ROW, '[sweep] 40 crumbs'], {chatter: /^\[sweep\] /}],
  ['chatter is not a report', 2, ['Sweeping 3 files', 'Hm'], {chatter: /^Sweeping/}],
  ['a line that looks like a finding is exit 2', 2, [ROW, 'WARNING: a.toml is old']],
  ['unless chatter spells it out', 0, [ROW, 'WARNING: a.toml is old'], {chatter: /^WARNING: .+ is old/}],
  ['or describes it word for word', 0, [ROW, 'Rules from a.toml line 3'], {chatter: /^Rules from \S+ line \d+$/}],
  ['chatter may explain what looks like a crash', 0, [ROW, 'cache: not found'], {chatter: /^cache: not found$/}],
  ['chatter hides no failure in its open part', 2, [ROW, 'crumb> failed to read'], {chatter: /^crumb> /}],
  ['nor a crash', 2, [ROW, 'crumb got a Segmentation fault'], {chatter: /^crumb /}],
  ['nor a count', 2, [ROW, 'crumb saw 9 problems'], {chatter: /^crumb /}],
];

for (const [name, expected, lines, keys] of CASES) {
  test(name, async () => {
    const {exitCode, failure} = await judge(lines, keys);
    assert.equal(exitCode, expected, failure);
  });
}

test('chatter is not passed on, and other lines are', async () => {
  const {notices} = await judge(['Sweeping 3 files', '# step 1', ROW, 'Hm'], {chatter: [/^Sweeping /, /^#/]});
  assert.deepEqual(notices, ['Hm']);
});

const WIDE = [/./, /^\S/, /^[^#]+$/, /\w+/, /^[A-Z]/, /error|fail|fault|last|js/i, /^\S+( \S+)?$/];
const ALARMING = [
  ['Segmentation fault'],
  ['Traceback (most recent call last):'],
  ['    at main (/app/index.js:3:9)'],
  ['Found 3 errors in 2 files.'],
  ['The build failed'],
  ['Error: the oven is cold'],
  ['Look at src/b.js near line 3, an error'],
  ['[ERROR] something'],
  ['src/b.js', '  near line 3'],
];

test('no wide pattern explains away a finding or a crash', async () => {
  for (const lines of ALARMING) {
    assert.equal((await judge([ROW, ...lines])).exitCode, 2, lines[0]);
    for (const [key, pattern] of WIDE.flatMap(wide => ['chatter', 'clean'].map(name => [name, wide]))) {
      assert.equal((await judge([ROW, ...lines], {[key]: pattern})).exitCode, 2, `${key} ${pattern}: ${lines[0]}`);
    }
  }
});

test('wide patterns change no issue and no exit code of any failing recording', async () => {
  const tools = [{...CRUMB, chatter: WIDE, clean: WIDE}];
  for (const {name, text} of RECORDINGS.filter(({exit}) => exit !== 0)) {
    const [plain, wide] = [await judged(text, {failOn: 'never'}), await judged(text, {tools, failOn: 'never'})];
    assert.deepEqual([wide.exitCode, wide.issues], [plain.exitCode, plain.issues], name);
  }
});
