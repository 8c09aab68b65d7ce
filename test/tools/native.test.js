import assert from 'node:assert/strict';
import path from 'node:path';
import {test} from 'node:test';
import {brief, read} from '../helpers/read.js';
import {TOOL_RUNS} from '../helpers/recordings.js';
import {ROOT} from '../helpers/run.js';

const recorded = name => TOOL_RUNS.find(run => run.name === name).text;

const ROWS = [
  ['Cart.cs(5,2-9): error CS1002: ; expected', 'Cart.cs:5:2 | error | ; expected | CS1002'],
  ['Cart.cs(5-7): warning CS0162: Unreachable', 'Cart.cs:5 | warning | Unreachable | CS0162'],
  ['a.cs(1,2): error CS1: in [b] [/repo/app/A.csproj]', '/repo/app/a.cs:1:2 | error | in [b] | CS1'],
  // A task other than the compiler may run in any folder.
  ['a.less(1,2): error LESS1: m [/repo/app/A.csproj]', 'a.less:1:2 | error | m | LESS1'],
  ['EXEC : error : it broke [/repo/A.csproj]', '- | error | it broke'],
  ['In file included from a.cpp:20:0:\nb.h:4:1: warning: unused', 'b.h:4:1 | warning | unused'],
  ['a.c:1:2: portability: m [unknownSign]', 'a.c:1:2 | warning | m | unknownSign'],
  ['a.c:1:2: style: m [misra-c2012-15.5]', 'a.c:1:2 | info | m | misra-c2012-15.5'],
  [
    "main.o: In function `f':\nmy dir/a.c:(.text+0x1): undefined reference to `g'",
    "my dir/a.c | error | undefined reference to `g'",
  ],
  [
    "C:/mingw/bin/ld.exe: C:\\Temp\\cc1.o:a.c:(.text+0x1): undefined reference to `g'",
    "a.c | error | undefined reference to `g'",
  ],
  [
    "/usr/bin/ld: C:/src/a.c:5:(.text+0x1): undefined reference to `n::g()'",
    "C:/src/a.c:5 | error | undefined reference to `n::g()'",
  ],
  ["/usr/bin/ld: lib.a(b.o):(.data+0x0): undefined reference to `g'", "- | error | undefined reference to `g'"],
  [
    '/usr/bin/ld: warning: a.out has a LOAD segment with RWX permissions',
    '- | warning | a.out has a LOAD segment with RWX permissions',
  ],
  ['Diff in C:\\my dir\\a.rs at line 3:\n a\n-b\n+c', 'C:\\my dir\\a.rs:4 | error | Code is not formatted'],
  ['In my dir/a.sh line 2:\ncd a\n^--^ SC2164: Use exit.', 'my dir/a.sh:2:1 | error | Use exit. | SC2164'],
  ['CMake Error in CMakeLists.txt:\n  No target.\n\n\n', 'CMakeLists.txt | error | No target.'],
];

for (const [input, expected] of ROWS) {
  test(`reads ${input.split('\n')[0]}`, async () => {
    assert.deepEqual((await read(`${input}\n`)).issues.map(brief), [expected]);
  });
}

const FLAGGED = [
  ['gcc/errors.txt', /variable ‘spare’/, 33],
  ['gcc/errors.json', /variable ‘spare’/, 33],
  ['gcc/errors.txt', /variable ‘unused’/, 6],
  ['cppcheck/all.txt', /slots\[4\]/, 34],
  ['shellcheck/json.json', /cd \.\.\./, 2],
  ['rubocop/report.json', /spare/, 19],
];

for (const [name, message, column] of FLAGGED) {
  test(`${name} puts ${message} at its UTF-16 column`, async () => {
    const folder = path.join(ROOT, 'fixtures/tools', path.dirname(name), 'src');
    const {issues} = await read(recorded(name), {cwd: folder, root: folder});
    assert.equal(issues.find(issue => message.test(issue.message)).column, column);
  });
}

test("a row that follows rustfmt's last hunk is no part of it", async () => {
  const {issues} = await read(`${recorded('rustfmt/check.txt')}  a.js:1:2: Bad. (no-var)\n`);
  assert.equal(issues.at(-1).rule, 'no-var');
});

test('an error in a template has the places that use it', async () => {
  const {issues} = await read(recorded('gcc/templates.txt'));
  assert.deepEqual(
    issues.find(({line}) => line === 2).related.map(({line}) => line),
    [5, 12],
  );
});

for (const name of [
  'rustc/syntax.txt',
  'rustc/unlinked.txt',
  'gcc/missing-header.txt',
  'cmake/errors.txt',
  'msbuild/restore.txt',
]) {
  test(`no policy clears ${name}, where the tool stopped early`, async () => {
    assert.equal((await read(recorded(name), {failOn: 'never', assumeComplete: true})).exitCode, 2);
  });
}

for (const name of [
  'clippy/lints.txt',
  'ld/debug.txt',
  'lld/undefined.txt',
  'msvc/nodes.txt',
  'phpstan/table.txt',
  'psalm/console.txt',
]) {
  test(`a policy clears ${name}, but not with a finding cut out`, async () => {
    const text = recorded(name);
    assert.equal((await read(text, {failOn: 'never', assumeComplete: true})).exitCode, 0);
    const cut = text
      .replaceAll(/^error: approx.*?\n\n|^ERROR: Invalid.*?\n\n/gms, '')
      .replaceAll(/.*(?:CS0029|undefined|multiple|>>>|Ignored error).*\n/g, '');
    assert.equal((await read(cut, {failOn: 'never', assumeComplete: true})).exitCode, 2);
  });
}
