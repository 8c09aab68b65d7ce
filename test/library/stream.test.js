import assert from 'node:assert/strict';
import {once} from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import {text} from 'node:stream/consumers';
import {test} from 'node:test';
import {setImmediate, setTimeout} from 'node:timers/promises';
import ReportStream from 'lintpipe';
import {convert, fixture, read} from '../helpers/read.js';
import {ROOT, run, tempDir} from '../helpers/run.js';

const ROW = '  a.js:1:2: Bad. (r)\n';
const deepFreeze = value =>
  typeof value === 'object' && value !== null
    ? (Object.values(value).forEach(deepFreeze), Object.freeze(value))
    : value;

test('a program written for snazzy works with only the name changed', () => {
  const program = name => `
    const S = require('${name}');
    const stream = new S();
    process.stdin.pipe(stream).pipe(process.stdout);
    process.on('exit', () => { process.exitCode = stream.exitCode; });`;
  for (const input of [ROW, '']) {
    const [ours, theirs] = ['lintpipe', 'snazzy'].map(name =>
      run(process.execPath, ['--input-type=commonjs', '-e', program(name)], {input, cwd: ROOT}),
    );
    assert.deepEqual(ours, theirs);
    assert.equal(ours.status, input === '' ? 0 : 1);
  }
});

test('exitCode is 0 until flush, and final by finish and end', async () => {
  const stream = new ReportStream();
  const seen = {};
  for (const event of ['finish', 'end']) stream.on(event, () => Object.assign(seen, {[event]: stream.exitCode}));
  await new Promise(resolve => stream.write(`${ROW}  b.js:1:2: Old. (r) (warning)\n`, resolve));
  assert.equal(stream.exitCode, 0);
  await text(stream.end());
  assert.deepEqual(seen, {finish: 1, end: 1});
  assert.deepEqual(stream.summary, {
    total: 2,
    errors: 1,
    warnings: 1,
    infos: 0,
    files: 2,
    fixable: 0,
    hidden: {baseline: 0, diff: 0},
    fixed: 0,
    passed: false,
    reasons: ['There is 1 error.'],
    incomplete: [],
  });
  assert.equal(process.exitCode, undefined);
});

test('bad input emits no error, and its cause goes to stderr when nobody listens', () => {
  const program =
    'const s = new (require("lintpipe"))(); process.stdin.pipe(s).pipe(process.stdout); s.on("end", () => console.log(s.exitCode, s.failure.kind))';
  const {status, stdout, stderr} = run(process.execPath, ['--input-type=commonjs', '-e', program], {
    input: `odd\n[{"a" 1}]${ROW.repeat(9000)}`,
    cwd: ROOT,
  });
  assert.deepEqual([status, stdout], [0, '2 input\n']);
  assert.match(stderr, /^odd\nlintpipe: the JSON is invalid.*\n$/);
});

test("a reporter's fault is an error, with exit code 2", async () => {
  const file = () => {
    throw new Error('out of ink');
  };
  const stream = new ReportStream({reporter: {create: () => ({file})}}).end(ROW);
  const [error] = await once(stream, 'error');
  assert.match(error.message, /reporter .* failed: out of ink/);
  assert.deepEqual([stream.exitCode, stream.failure], [2, error]);
});

test('a wrong option is refused at once', () => {
  assert.throws(() => new ReportStream({failOn: 'eror'}), /option "failOn" must be one of .* Did you mean "error"/);
});

test('object mode takes frozen ESLint results, alone, in arrays and beside text', async () => {
  const results = deepFreeze(JSON.parse(fixture('eslint.json')));
  const options = deepFreeze({objectMode: true, mapPath: ['/repo=.']});
  const {issues} = await read(fixture('eslint.json'), options);
  assert.equal(issues[0].file, 'js/(admin)/q&a page.js');
  for (const chunks of [results, [results], [{results}]])
    assert.deepEqual((await read(chunks, options)).issues, issues);
  assert.deepEqual(
    (await read(['b.ts(1,1): error TS1: First\n', results, Buffer.from(ROW)], options)).issues.slice(1, -1),
    issues,
  );
});

test('an object that is no result is exit 2', async () => {
  for (const chunk of [{name: 'shop'}, 7, [null]])
    assert.equal((await convert([chunk], {objectMode: true})).exitCode, 2);
});

test('Transform options apply', async () => {
  const stream = new ReportStream({reporter: 'unix', encoding: 'utf8', decodeStrings: false, highWaterMark: 5});
  stream.end(Buffer.from(ROW).toString('hex'), 'hex');
  assert.deepEqual([stream.writableHighWaterMark, await stream.toArray()], [5, ['a.js:1:2: Bad.\n']]);
});

test('the stream stops taking input while nobody reads, and goes on when someone does', async () => {
  const stream = new ReportStream({reporter: 'unix'});
  let taken = 0;
  for (let file = 0; file < 100; file++) stream.write(`  ${file}.js:1:1: Bad. (r)\n`.repeat(1000), () => taken++);
  while (stream.readableLength === 0) await setTimeout(5);
  for (let turn = 0; turn < 50; turn++) await setImmediate();
  assert.ok(taken <= 22, `${taken} of 100 chunks were taken`);
  assert.equal((await text(stream.end())).split('\n').length, 100_001);
});

test('a destroyed stream is no pass, and leaves no file', async t => {
  const folder = tempDir(t);
  const stream = new ReportStream({reporter: `json=${path.join(folder, 'lint.json')}`});
  await new Promise(resolve => stream.write(`${ROW.repeat(20_001)}  b.js:1:2: Bad. (r)\n`, resolve));
  assert.equal(fs.readdirSync(folder).length, 1);
  await once(stream.destroy(), 'close');
  assert.deepEqual([stream.exitCode, fs.readdirSync(folder)], [2, []]);
});
