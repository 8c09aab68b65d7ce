import assert from 'node:assert/strict';
import {test} from 'node:test';
import {brief, read} from '../helpers/read.js';

const ROWS = [
  ['  a.js:3:7: Use const. (prefer-const) (warning)', 'a.js:3:7 | warning | Use const. | prefer-const'],
  ['  a.js:3:7: Use const. (warning)', 'a.js:3:7 | warning | Use const.'],
  ['  a.js:3:7: No rule here.', 'a.js:3:7 | error | No rule here.'],
  ['  a.js:3:7: Too deep (5)', 'a.js:3:7 | error | Too deep (5)'],
  [
    '  a.js:3:7: Call f(x) (or g) now. (@org/pack/no-call)',
    'a.js:3:7 | error | Call f(x) (or g) now. | @org/pack/no-call',
  ],
  ['  a.js:0:0: Ignored. (null) (warning)', 'a.js | warning | Ignored.'],
  ['  a.js:undefined:undefined: Ignored. (null)', 'a.js | error | Ignored.'],
  ['  D:\\my work\\a.js:1:2: Bad. (r)', 'D:\\my work\\a.js:1:2 | error | Bad. | r'],
  ['  \\\\host\\share\\a.js:1:2: Bad. (r)', '\\\\host\\share\\a.js:1:2 | error | Bad. | r'],
  ['  /t/10:15:30/[id] (old).js:1:2: Bad. (r)', '/t/10:15:30/[id] (old).js:1:2 | error | Bad. | r'],
  ['  /t/Part 1: intro/a.md:1:2: Bad. (r)', '/t/Part 1: intro/a.md:1:2 | error | Bad. | r'],
  ['[slug].js:1:2: Bad. (r)', '[slug].js:1:2 | error | Bad. | r'],
  ['  <text>:1:2: Bad. (r)', '<text>:1:2 | error | Bad. | r'],
  [
    '  a.js:1:2: See b.js:3:4: and c.ts(5,6): error TS1: x. (r)',
    'a.js:1:2 | error | See b.js:3:4: and c.ts(5,6): error TS1: x. | r',
  ],
  ['  a.js:1:2: error: is a poor label. (r) (warning)', 'a.js:1:2 | warning | error: is a poor label. | r'],
  ['  a.js:1:2: One\nReason: two\n\nthree. (r) (warning)', 'a.js:1:2 | warning | One\nReason: two\n\nthree. | r'],
  [
    '  a.js:1:2: Resolve error: x\n    at load (/m/r.js:1:2) (import/named) (warning)',
    'a.js:1:2 | warning | Resolve error: x\n    at load (/m/r.js:1:2) | import/named',
  ],
  ['a.js: line 1, col 2, Warning - See b.js:3:4: x. (r)', 'a.js:1:2 | warning | See b.js:3:4: x. | r'],
  [
    'a.js: line 1, col 2, Error - Parsing error: no project.\nAdd it to tsconfig.json\n\n1 problem',
    'a.js:1:2 | error | Parsing error: no project.\nAdd it to tsconfig.json',
  ],
  ['a.js: line 4, col undefined, Stopped.', 'a.js:4 | error | Stopped.'],
  ['a.js:1:2: Note. (I003)', 'a.js:1:2 | info | Note. | I003'],
  ['a.js:1:2: Bad [x]. [Warning/@org/pack/r]', 'a.js:1:2 | warning | Bad [x]. | @org/pack/r'],
  ['a.ts:1:2: Bad. [Error/typescript-eslint(no-any)]', 'a.ts:1:2 | error | Bad. | typescript-eslint/no-any'],
  ['/p/a.js\n  0:0  warning  File ignored', '/p/a.js | warning | File ignored'],
  ['/p/a.js\n  1:2  error  See b.js:3:4: x  r', '/p/a.js:1:2 | error | See b.js:3:4: x | r'],
  [
    'my file.js\n\n  1:2  error  Parsing error: x\nsecond line\n\n✖ 1 problem',
    'my file.js:1:2 | error | Parsing error: x\nsecond line',
  ],
  ['  1:2  error  No heading  r', '-:1:2 | error | No heading | r'],
  ['  a.js\n  ⚠  File ignored\n\n  1 warning', 'a.js | warning | File ignored'],
  ['a.css\n  1:2  ✖  A long message that     r\n          wraps', 'a.css:1:2 | error | A long message that wraps | r'],
  ['a.css\n  1:2  ‼  Old console  r', 'a.css:1:2 | warning | Old console | r'],
  [
    "error TS5023: Unknown option 'a.ts:1:2: x'.\n  The file is in the program",
    "- | error | Unknown option 'a.ts:1:2: x'.\n  The file is in the program | TS5023",
  ],
  ['app/(shop)/a (1).ts(2,3): error TS2304: No name.', 'app/(shop)/a (1).ts:2:3 | error | No name. | TS2304'],
  ['a.cpp(12): warning C4101: unused', 'a.cpp:12 | warning | unused | C4101'],
  ['::warning file=a%2Cb.js,line=1,col=2,title=r::50%25%0Anext', 'a,b.js:1:2 | warning | 50%\nnext | r'],
  ['::error::Broken', '- | error | Broken'],
  [
    '::error title=Ruff (F401),file=/w/a.py,line=1,col=8::a.py:1:8: F401 `os` is unused',
    '/w/a.py:1:8 | error | `os` is unused | F401',
  ],
  ['a.c:1:2: error: unused [-Werror=unused-variable]', 'a.c:1:2 | error | unused | -Wunused-variable'],
  ['a.c:1:2: error: unused [-Werror,-Wunused-variable]', 'a.c:1:2 | error | unused | -Wunused-variable'],
  [
    'a.c:1:10: fatal error: b.h: No such file or directory\ncompilation terminated.',
    'a.c:1:10 | error | b.h: No such file or directory',
  ],
  [
    'In file included from a.c:1:\nb.h:2:3: warning: use nullptr [modernize-use-nullptr]',
    'b.h:2:3 | warning | use nullptr | modernize-use-nullptr',
  ],
  ['src/main.rs:2:9: error[E0425]: no value', 'src/main.rs:2:9 | error | no value | E0425'],
  [
    'a.py:4: error: Bad type (got "int", expected\n"str")  [return-value]\n    return 1\n           ^',
    'a.py:4 | error | Bad type (got "int", expected "str") | return-value',
  ],
  ['a.py: error: Duplicate module', 'a.py | error | Duplicate module'],
  [
    'a.py:1:8: F401 [*] `os` is unused\nFound 1 error.\n[*] 1 fixable with the `--fix` option.',
    'a.py:1:8 | error | `os` is unused | F401',
  ],
  [
    'a.py:1:8: F401 [*] `os` is unused\n  |\n1 | import os\n  |        ^^ F401\n  |\n  = help: Remove it',
    'a.py:1:8 | error | `os` is unused | F401',
  ],
  ['a.py:2:1: W291 trailing whitespace', 'a.py:2:1 | error | trailing whitespace | W291'],
  ['a.py:1:5: invalid-syntax: Expected a name', 'a.py:1:5 | error | Expected a name | invalid-syntax'],
  [
    'a.py:1:0: R0801: Similar lines\n==b:[1:5]\nx = f(y) (duplicate-code)',
    'a.py:1:1 | info | Similar lines\n==b:[1:5]\nx = f(y) | duplicate-code',
  ],
  ['a.py:3: [W0612(unused-variable), f] Unused', 'a.py:3 | warning | Unused | unused-variable'],
  ['a.md:3:5 warning MD009/no-trailing-spaces Trailing spaces', 'a.md:3:5 | warning | Trailing spaces | MD009'],
  ['a.rb:1:1: C: Style/X: Bad.\n{"a" => 1}\n^^^^^^^^^^', 'a.rb:1:1 | info | Bad. | Style/X'],
  [
    'main.go:9:2: Value is not checked (errcheck)\n\tos.Remove(name)\n\t^\n1 issues:\n* errcheck: 1',
    'main.go:9:2 | error | Value is not checked | errcheck',
  ],
  ['main.go:9:2: SA4006: never used (staticcheck)', 'main.go:9:2 | error | SA4006: never used | staticcheck'],
  ['main.go:9: File is not formatted (gofmt)\n  x := 1', 'main.go:9 | error | File is not formatted | gofmt'],
  ['Dockerfile:3: Pin versions', 'Dockerfile:3 | error | Pin versions'],
];

for (const [input, expected] of ROWS) {
  test(`reads ${JSON.stringify(input)}`, async () => {
    const {issues, notices} = await read(`${input}\n`);
    assert.deepEqual(issues.map(brief), [expected]);
    assert.deepEqual(
      notices.map(notice => /did not finish/.test(notice)),
      /TS5023|fatal error/.test(input) ? [true] : [],
    );
  });
}

const NO_ROWS = [
  'Build began 08:15:59: checking',
  'GET http://localhost:3000: refused',
  '127.0.0.1:8080: connection refused',
  'SyntaxError: bad token at a.js:1:2: x',
  '/lib/site.py:12: DeprecationWarning: old',
  '⚠  Low on disk space',
  'Results:',
  '[1]',
];

for (const line of NO_ROWS) {
  test(`takes ${JSON.stringify(line)} for neither an issue nor a clean run`, async () => {
    const {issues, notices, exitCode} = await read(`${line}\n`);
    assert.deepEqual({issues, notice: notices[0], exitCode}, {issues: [], notice: line, exitCode: 2});
  });
}

test('a line that follows a row with no rule is not taken into its message', async () => {
  const {issues, notices} = await read('  a.js:1:2: No rule.\nSomething else\n  a.js:2:2: Again.\n');
  assert.deepEqual([issues.map(issue => issue.message), notices], [['No rule.', 'Again.'], ['Something else']]);
});

test('a stray line between stylish rows does not become their file', async () => {
  const {issues, notices} = await read(
    'a.js\n  1:2  error  One  r\nCache is stale, rebuilding\n  2:2  error  Two  r\n',
  );
  assert.deepEqual([issues.map(issue => issue.file), notices], [['a.js', 'a.js'], ['Cache is stale, rebuilding']]);
});
