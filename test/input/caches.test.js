// The sieve and the memory of the last format spare detection some work. They must change none of its answers.
import assert from 'node:assert/strict';
import {Readable} from 'node:stream';
import {text as textOf} from 'node:stream/consumers';
import {test} from 'node:test';
import {Detector} from '../../dist/src/input/detect/detector.js';
import {selectFormats} from '../../dist/src/input/detect/format-choice.js';
import {FormatSet} from '../../dist/src/input/detect/format-set.js';
import {LastFormat} from '../../dist/src/input/detect/last-format.js';
// The package's entry point is a bundle, with copies of its own of the classes above.
import {ReportStream} from '../../dist/src/report-stream.js';
import {locate} from '../../dist/src/shapes/locate.js';
import {Sieve} from '../../dist/src/text/sieve.js';
import {formatTable} from '../../dist/src/tools/lookup/contents.js';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {RECORDED_LINES} from '../helpers/recorded-lines.js';
import {RECORDINGS} from '../helpers/recordings.js';
import {fromJsonl} from '../helpers/run.js';

const NO_HEADING = {hasHeading: () => false};

/** Offers every line to every format, and remembers nothing. Returns the function that undoes this. */
function turnCachesOff(t) {
  const {candidates} = FormatSet.prototype;
  const everyFormat = new WeakMap();
  const listAll = formats => {
    const openSieve = t.mock.method(Sieve.prototype, 'pass', () => formatTable().items);
    const all = candidates.call(formats, 'a:1: b', locate('a:1: b'));
    openSieve.mock.restore();
    assert.ok(all.rows.length > 50 && all.blocks.length > 20);
    return everyFormat.set(formats, all).get(formats);
  };
  // Not mocks, which would record every call.
  const {recall} = LastFormat.prototype;
  LastFormat.prototype.recall = () => undefined;
  FormatSet.prototype.candidates = function () {
    return everyFormat.get(this) ?? listAll(this);
  };
  return () => {
    LastFormat.prototype.recall = recall;
    FormatSet.prototype.candidates = candidates;
  };
}

async function resultOf(input) {
  const stream = new ReportStream({reporter: 'jsonl'});
  const notices = [];
  stream.on('notice', line => notices.push(line));
  const issues = fromJsonl(await textOf(Readable.from([input]).pipe(stream)));
  return {issues, notices, exitCode: stream.exitCode};
}

async function assertSameWithoutCaches(t, input, name) {
  const cached = await resultOf(input);
  const restore = turnCachesOff(t);
  try {
    assert.deepEqual(cached, await resultOf(input), name);
  } finally {
    restore();
  }
  return cached;
}

test("javac's row keeps its rule and tool below a row in gcc's layout", async t => {
  const input = 'A.java:1:2: warning: bad thing\nA.java:3: warning: [unchecked] unchecked call\n';
  const {issues} = await assertSameWithoutCaches(t, input);
  assert.deepEqual([issues[1].rule, issues[1].tool, issues[1].message], ['unchecked', 'javac', 'unchecked call']);
});

test('each recording reads the same with the caches off', async t => {
  for (const {name, text} of RECORDINGS) await assertSameWithoutCaches(t, text, name);
});

test('and so do the text reports when they are mixed, and one comes twice', async t => {
  const reports = RECORDINGS.filter(({text}) => !/^\s*[[{<]\s*[\n"{?]/.test(text));
  const mixes = Math.ceil(reports.length / 8);
  for (let mix = 0; mix < mixes; mix++) {
    const parts = reports.filter((_, index) => index % mixes === mix);
    const input = [...parts, parts.at(-1)].map(({text}) => text).join('\n');
    await assertSameWithoutCaches(t, input, parts.map(({name}) => name).join(', '));
  }
});

test('a recorded row has the same format after any row that is nearly the same', async () => {
  const tools = new Registry();
  const formats = new FormatSet(await selectFormats({}, tools), undefined, tools);
  const detector = new Detector(formats);
  for (const line of RECORDED_LINES.filter(line => locate(line))) {
    const lines = variantsOf(line);
    const alone = new Map(lines.map(text => [text, new Detector(formats).detect(text, NO_HEADING)]));
    for (const variant of lines) {
      for (const text of [line, variant, variant]) {
        assert.deepEqual(detector.detect(text, NO_HEADING), alone.get(text), `${text}\nnear\n${line}`);
      }
    }
  }
});

function variantsOf(line) {
  const {head, line: number, column} = locate(line);
  const tail = line.slice(head.length + 1 + number.length);
  const at = (start, position, rest = tail) => start + line[head.length] + position + rest;
  return [
    line,
    `${line} `,
    `  ${line}`,
    at(head, '7'),
    at(head, '1'),
    at(head, '0'),
    at(head, '1234567890'),
    at(head, number, column === undefined ? `:4${tail}` : tail.slice(1 + column.length)),
    ...['other.', 'Node.', 'a b.'].map(stem => at(head.replace(/[\w-]+\.(?=\w+$)/, stem), number)),
    ...['.js', '.py', '.go', '.java', ''].map(type => at(head.replace(/\.\w+$/, type), number)),
  ];
}

test('a message that comes again in the same file is not offered to the other formats', async t => {
  const candidates = t.mock.method(FormatSet.prototype, 'candidates');
  const rows = Array.from({length: 50}, (_, index) => `a.py:${index + 1}:${index}: C0103: Bad name (invalid-name)\n`);
  const {issues} = await resultOf(rows.join(''));
  assert.ok(candidates.mock.callCount() < 5);
  assert.deepEqual([issues[49].line, issues[49].column, issues[49].tool], [50, 50, 'pylint']);
});
