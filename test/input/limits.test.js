import assert from 'node:assert/strict';
import {test} from 'node:test';
import {read} from '../helpers/read.js';
import {startLintpipe} from '../helpers/run.js';

const MIB = 1024 * 1024;

/** Writes `head`, then `body` up to `times` times, to the command in a small heap. Stops when the command leaves. */
async function flood(head, body, times, tail = '') {
  const {child, done} = startLintpipe(['-r', 'unix'], {env: {NODE_OPTIONS: '--max-old-space-size=256'}});
  const write = text => new Promise(resolve => child.stdin.write(text, resolve));
  let written = 0;
  await write(head);
  while (written < times && !(await write(body))) written++;
  child.stdin.end(tail);
  return {...(await done), written};
}

const ENDLESS = {
  'a text line': ['', 'x', /line is longer than the limit of 16 MiB/, 16],
  'a JSON record': ['[{"filePath":"', 'x', /record is larger than the limit of 256 MiB/, 256],
  'an XML record': ['<checkstyle><file name="', 'x', /record is larger than the limit of 256 MiB/, 256],
  'JSON arrays': ['', '[', /nesting is deeper than the limit of 256/, 0],
  'JSON objects': ['', '{"a":', /nesting is deeper than the limit of 256/, 0],
  'XML elements': ['<checkstyle>', '<a>', /nesting is deeper than the limit of 256/, 0],
};

for (const [name, [head, unit, cause, limit]] of Object.entries(ENDLESS)) {
  test(`${name} without end is refused at the limit`, async () => {
    const {status, stdout, stderr, written} = await flood(
      head,
      Buffer.from(unit.repeat(Math.ceil(MIB / unit.length))),
      400,
    );
    assert.deepEqual([status, stdout, stderr.split('\n').length], [2, '', 2]);
    assert.match(stderr, cause);
    assert.ok(written >= limit - 1 && written <= limit + 2, `${written} MiB were taken`);
  });
}

test('a record within the limit but beyond the heap is refused with the way out', async () => {
  const {status, stderr} = await flood(
    '[{"filePath":"a.js","messages":[],"source":"',
    Buffer.alloc(MIB, 'x'),
    200,
    '"}]',
  );
  assert.equal(status, 2);
  assert.match(stderr, /^lintpipe: one record of 20\d MiB .*--max-old-space-size=\d+\.\n$/);
});

test('a JSON line may be longer than a text line, and a record of 40 MiB is read', async () => {
  const {status, stdout} = await flood(
    '[{"filePath":"a.js","source":"',
    Buffer.alloc(MIB, 'é'),
    40,
    '","messages":[{"message":"Bad"}]}]',
  );
  assert.deepEqual([status, stdout], [1, 'a.js:0:0: Bad\n']);
});

test('nesting of exactly 256 is read', async () => {
  const nested = depth => `[{"filePath":"a.js","messages":[],"x":${'['.repeat(depth - 2)}${']'.repeat(depth - 2)}}]`;
  assert.deepEqual([(await read(nested(256))).exitCode, (await read(nested(257))).exitCode], [0, 2]);
});

test('a large document has the same limit for nesting, and the same records whatever its strings hold', async () => {
  const message = String.raw`]} "{[ \\" \\`;
  const record = depth =>
    `{"filePath":"a.js","x":${'['.repeat(depth - 2)}${']'.repeat(depth - 2)},"messages":[${JSON.stringify({message})}]}`;
  const among = depth =>
    `[${Array.from({length: 2000}, (_, index) => record(index === 1000 ? depth : 3 + (index % 7)))}]`;
  const {exitCode, issues} = await read(among(256));
  assert.deepEqual([exitCode, issues.map(issue => issue.message)], [1, Array(2000).fill(message)]);
  assert.match((await read(among(257))).failure.message, /nesting is deeper/);
});

test('endless lines after a row are not collected into its message', async () => {
  const {issues, notices} = await read(`a.ts(1,1): error TS1: Bad\n${'  more text\n'.repeat(3000)}`);
  assert.deepEqual([issues[0].message.split('\n').length, notices.length], [1001, 2000]);
});
