import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {Readable} from 'node:stream';
import {test} from 'node:test';
import {format, readIssues} from 'lintpipe';
import {convert, fixture} from '../helpers/read.js';
import {ROOT} from '../helpers/run.js';

const all = source => Readable.from(source).toArray();

test('readIssues takes text, bytes, streams and results', async () => {
  const json = fixture('eslint.json');
  const issues = await all(readIssues(json));
  assert.equal(issues.length, JSON.parse(json).flatMap(({messages}) => messages).length);
  const file = () => fs.createReadStream(path.join(ROOT, 'fixtures/linters/eslint.json'), {highWaterMark: 100});
  for (const source of [
    Buffer.from(json),
    new TextEncoder().encode(json),
    file(),
    Readable.toWeb(file()),
    JSON.parse(json),
  ]) {
    assert.deepEqual(await all(readIssues(source)), issues);
  }
});

test('readIssues yields as the input comes, and closes its source when the loop ends', async () => {
  let sent = 0;
  const endless = Readable.from(
    (function* () {
      for (;;) yield `  a.js:${++sent}:1: Bad. (r)\n`;
    })(),
  );
  for await (const {line} of readIssues(endless)) if (line === 3) break;
  assert.ok(endless.destroyed && sent < 100);
});

test('readIssues gives what it could read, then throws', async () => {
  const seen = [];
  await assert.rejects(
    async () => {
      for await (const {message} of readIssues('[{"filePath":"a.js","messages":[{"message":"Bad"}]},'))
        seen.push(message);
    },
    {name: 'LintpipeError', kind: 'input', message: /incomplete/},
  );
  assert.deepEqual(seen, ['Bad']);
});

test('format gives what the stream gives', async () => {
  const json = fixture('eslint.json');
  const frozen = Object.freeze((await all(readIssues(json))).map(issue => Object.freeze(issue)));
  for (const reporter of [undefined, 'checkstyle', 'json']) {
    const {output} = await convert(json, {reporter});
    assert.equal(await format(frozen, Object.freeze({reporter})), output);
    assert.equal(await format(readIssues(json), {reporter}), output);
  }
});

test('format refuses what is no issue, and an unknown reporter', async () => {
  await assert.rejects(format(JSON.parse(fixture('eslint.json'))), /takes issues.*readIssues/);
  await assert.rejects(format([], {reporter: 'stylsh'}), /Did you mean "stylish"/);
});
