import assert from 'node:assert/strict';
import {test} from 'node:test';
import {brief, fixture, FIXTURES, read} from '../helpers/read.js';
import {lintpipe} from '../helpers/run.js';

const eachLine = change => text => text.trimEnd().split('\n').map(change).join('\n');
const utf16 = text => Buffer.from(text, 'utf16le');

const FORMS = {
  CRLF: text => text.replaceAll('\n', '\r\n'),
  CR: text => text.replaceAll('\n', '\r'),
  'no final newline': text => text.trimEnd(),
  'a UTF-8 byte-order mark': text => `\uFEFF${text}`,
  'UTF-16LE': text => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': text => utf16(`\uFEFF${text}`).swap16(),
  'UTF-16 with no mark': text => utf16(`\n\n${text}`),
  'blank lines around it': text => `\n \n${text}\n\n\n`,
  'a title above it': text => `Lint results for Monday\n=======\n\n${text}`,
  'trailing spaces': eachLine(line => `${line}  `),
  'an indent': eachLine(line => `    ${line}`),
  'npm around it': text =>
    `\n> shop@1.0.0 lint\n> lint --all\n\n(node:71) [DEP0040] DeprecationWarning: old\n${text}\nnpm error code 1\n`,
  'yarn around it': text => `yarn run v1.22.22\n$ lint --all\n${text}\nerror Command failed with exit code 1.\n`,
  "turbo's prefix": eachLine(line => `@shop/web:lint:js: ${line}`),
  "turbo's prefix in colour": eachLine(line => `\x1B[35mweb:lint: \x1B[0m${line}`),
  "lerna's prefix": text => eachLine(line => `web: ${line}`)(`> web@1.0.0 lint\n${text}`),
  "pnpm's prefix": text => `packages/web lint$ lint\n${eachLine(line => `packages/web lint: ${line}`)(text)}`,
  "concurrently's prefix": eachLine(line => `[0] ${line}`),
  "docker compose's prefix": eachLine(line => `lint-1  | ${line}`),
  "GitHub's timestamps": eachLine(line => `2026-05-06T07:08:09.1234567Z ${line}`),
  "Jenkins's timestamps and turbo's prefix": eachLine(line => `[2026-05-06T07:08:09.123Z] web:lint: ${line}`),
};

for (const [form, change] of Object.entries(FORMS)) {
  test(`every fixture gives the same issues with ${form}`, async () => {
    for (const name of FIXTURES) {
      const [clean, changed] = await Promise.all([read(fixture(name)), read(change(fixture(name)))]);
      assert.deepEqual([changed.issues, changed.exitCode], [clean.issues, 1], name);
    }
  });
}

test('pretty-printed, minified and coloured JSON gives the same issues', async () => {
  for (const name of FIXTURES.filter(file => /\.(?:json|sarif)$/.test(file))) {
    const {issues} = await read(fixture(name));
    const value = JSON.parse(fixture(name));
    const pretty = JSON.stringify(value, undefined, '\t');
    for (const text of [
      pretty,
      JSON.stringify(value),
      eachLine(line => `\x1B[1m${line}\x1B[0m`)(pretty),
      eachLine(line => `[api] ${line}`)(pretty),
    ]) {
      assert.deepEqual((await read(text)).issues, issues, name);
    }
  }
});

test('interleaved packages are read apart, line by line', async () => {
  const names = ['eslint-stylish.txt', 'tsc-pretty.txt', 'eslint.sarif', 'jshint-checkstyle.xml', 'standard.txt'];
  const lines = names.flatMap((name, task) =>
    fixture(name)
      .split('\n')
      .map((line, at) => ({at, line: `pack${task}:lint: ${line}`})),
  );
  const {issues, notices} = await read(
    lines
      .sort((a, b) => a.at - b.at)
      .map(({line}) => line)
      .join('\n'),
  );
  const apart = await Promise.all(names.map(name => read(fixture(name))));
  assert.deepEqual(
    [issues.map(brief).sort(), notices],
    [
      apart
        .flatMap(one => one.issues)
        .map(brief)
        .sort(),
      [],
    ],
  );
});

test('documents may follow each other on one line, or with NUL or a byte-order mark between', async () => {
  const document = '[{"filePath":"a.js","messages":[{"message":"Bad"}]}]';
  for (const between of ['', ' ', '\0', '\n\uFEFF'])
    assert.equal((await read(Array(200).fill(document).join(between))).issues.length, 200);
});

test('Windows-1252 is read, even beside UTF-8', async () => {
  const input = Buffer.concat([
    Buffer.from('  caf\xE9.js:1:2: \x93Bad\x94 \x80. (r)\n', 'latin1'),
    Buffer.from('  日本.js:1:2: Bad. (r)\n'),
  ]);
  const {issues, notices} = await read(input);
  assert.deepEqual(issues.map(brief), ['café.js:1:2 | error | “Bad” €. | r', '日本.js:1:2 | error | Bad. | r']);
  assert.match(notices.join('\n'), /^lintpipe: the input is not UTF-8 and was read as Windows-1252\..* --encoding\.$/);
});

test('an XML declaration names the encoding, also after a banner and byte by byte', async () => {
  const xml =
    '> lint\n<?xml version="1.0" encoding="windows-1251"?>\n<checkstyle><file name="\xE4\xE0.js"><error message="x"/></file></checkstyle>';
  const bytes = Buffer.from(xml, 'latin1');
  for (const input of [bytes, [...bytes].map(byte => Buffer.of(byte))])
    assert.equal((await read(input)).issues[0].file, 'да.js');
});

const CODE_PAGES = [
  // The second byte of 表 is a backslash.
  ['shift_jis', '96bc914f955c', '名前表'],
  ['932', '96bc914f955c', '名前表'],
  ['cp936', 'b4edcef3', '错误'],
  ['EUC-KR', 'bfc0b7f9', '오류'],
  ['windows-1251', 'eef8e8e1eae0', 'ошибка'],
  ['cp850', '6681722084', 'für ä'],
  ['65001', 'c3a9', 'é'],
];

for (const [encoding, hex, message] of CODE_PAGES) {
  test(`--encoding ${encoding} is read, also byte by byte`, async () => {
    const bytes = Buffer.concat([Buffer.from('a.ts(1,2): error TS1: '), Buffer.from(hex, 'hex')]);
    for (const input of [bytes, [...bytes].map(byte => Buffer.of(byte))]) {
      const {issues, notices} = await read(input, {encoding});
      assert.deepEqual([issues.map(issue => issue.message), notices], [[message], []]);
    }
  });
}

test('a byte-order mark comes before --encoding', async () => {
  for (const saved of ['utf8', 'utf16le']) {
    const {issues} = await read(Buffer.from('\uFEFF  é.js:1:2: Bad. (r)\n', saved), {encoding: 'shift_jis'});
    assert.equal(issues[0].file, 'é.js');
  }
});

test('an unknown encoding is refused', async () => {
  for (const encoding of ['klingon', 'hex']) {
    const {status, stderr} = lintpipe(['--encoding', encoding]);
    assert.equal(status, 2);
    assert.match(stderr, /there is no encoding ".+"\. --encoding takes a name such as shift_jis/);
  }
});

test('no-break spaces from a web page count as spaces', async () => {
  const text = fixture('eslint-stylish.txt');
  assert.deepEqual((await read(text.replaceAll(' ', '\xA0'))).issues, (await read(text)).issues);
});
