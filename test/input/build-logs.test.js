import assert from 'node:assert/strict';
import {test} from 'node:test';
import {brief, read} from '../helpers/read.js';
import {tempDir} from '../helpers/run.js';

const ROWS = [
  ['➤ YN0000: [app]: a.ts(2,7): error TS2322: Bad.', 'a.ts:2:7 | error | Bad. | TS2322'],
  ['    [javac] /src/A.c:3:1: warning: Bad.', '/src/A.c:3:1 | warning | Bad.'],
  ['     [exec] a.ts(2,7): error TS2322: Bad.', 'a.ts:2:7 | error | Bad. | TS2322'],
  ['  12>a.ts(2,7): error TS2322: Bad.', 'a.ts:2:7 | error | Bad. | TS2322'],
  ['3:2>a.c:1:2: warning: Bad.', 'a.c:1:2 | warning | Bad.'],
  ['  [id].js:1:2: Bad. (r)', '[id].js:1:2 | error | Bad. | r'],
  ['[warn] A.scala:4:9: Bad.', 'A.scala:4:9 | warning | Bad.'],
  ['[12:00:01] [build] [WARNING] A.scala:4:9: Bad.', 'A.scala:4:9 | warning | Bad.'],
  ['[error] A.scala:4:9: Bad.', 'A.scala:4:9 | error | Bad.'],
  // A build logs whatever a linter prints at one level.
  ['[INFO]   a.js:1:2: Bad. (no-var)', 'a.js:1:2 | error | Bad. | no-var'],
  ['[WARNING] a.ts(2,7): error TS2322: Bad.', 'a.ts:2:7 | error | Bad. | TS2322'],
  ['[ERROR] a.c:1:2: warning: Bad.', 'a.c:1:2 | warning | Bad.'],
  ['[INFO] [{"filePath":"a.js","messages":[{"line":1,"severity":2,"message":"Bad."}]}]', 'a.js:1 | error | Bad.'],
];

for (const [input, expected] of ROWS) {
  test(`reads ${input}`, async () => {
    const {issues, notices} = await read(`${input}\n`);
    assert.deepEqual([issues.map(brief), notices], [[expected], []]);
  });
}

const warning = file => `${file}:1:2: warning: Bad.\n`;
const BUILDS = {
  'nested folders': [
    ({enter, leave}) =>
      enter('lib') +
      warning('util.c') +
      enter('lib/deep') +
      warning('util.c') +
      leave('lib/deep') +
      warning('../main.c') +
      leave('lib') +
      warning('util.c'),
    ['lib/util.c', 'lib/deep/util.c', 'main.c', 'util.c'],
  ],
  'folders side by side, where only one has the file': [
    ({enter, leave}) =>
      enter('lib') + enter('app') + warning('only.c') + leave('lib') + warning('util.c') + leave('app'),
    ['lib/only.c', 'app/util.c'],
  ],
  'the root itself': [({enter}) => enter('.') + warning('./main.c'), ['./main.c']],
  'a log from another machine': [
    () => `make[1]: Entering directory '/ci/lib'\n${warning('other.c')}${warning('/usr/include/a.h')}`,
    ['/ci/lib/other.c', '/usr/include/a.h'],
  ],
  "a build folder of Ninja's": [
    () => `ninja: Entering directory \`build'\n${warning('../lib/util.c')}`,
    ['lib/util.c'],
  ],
};

async function build(t, log, options) {
  const files = ['main.c', 'util.c', 'lib/util.c', 'lib/only.c', 'lib/deep/util.c', 'app/util.c'];
  const cwd = tempDir(t, Object.fromEntries(files.map(file => [file, 'int a;\n'])));
  const line = verb => folder => `make[1]: ${verb} directory '${cwd}/${folder}'\n`;
  return read(log({enter: line('Entering'), leave: line('Leaving')}), {cwd, ...options});
}

for (const [name, [log, expected]] of Object.entries(BUILDS)) {
  test(`a build's directory lines place its paths: ${name}`, async t => {
    const {issues, notices} = await build(t, log);
    assert.deepEqual([issues.map(({file}) => file), notices], [expected, []]);
  });
}

test('a file that may be in either of two folders is told of, and not hidden', async t => {
  const log = ({enter}) => enter('lib') + enter('app') + warning('util.c') + warning('util.c');
  const {issues, notices} = await build(t, log, {exclude: '**/util.c', dedupe: true});
  assert.deepEqual(
    issues.map(({file}) => file),
    ['util.c', 'util.c'],
  );
  assert.match(notices.join('\n'), /^lintpipe: cannot tell which package or folder util\.c is in[^\n]*$/);
});

test("a run of bare rows does not take another format's row of the same file", async () => {
  const rows = [
    'Bad one.',
    'Bad two.',
    'warning: Bad.',
    'Bad three.',
    'E501 Bad.',
    'Bad four. [Warning/no-x]',
    'Bad five. (no-y) (warning)',
  ];
  const lines = rows.map((rest, index) => `a.c:${index + 1}:1: ${rest}\n`);
  const alone = await Promise.all(lines.map(async line => (await read(line)).issues[0]));
  assert.deepEqual((await read(lines.join(''))).issues, alone);
  assert.deepEqual((await read(lines)).issues, alone);
});
