// What tools print under flags that their recordings leave out, and rows that look like another tool's.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {test} from 'node:test';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {meansFindings} from '../../dist/src/tools/lookup/facts.js';
import {brief, convert, read} from '../helpers/read.js';

const registry = new Registry();

/** Reads all of the lines with no notice, so that a policy can clear the issues. */
function reads(name, lines, exit, expected) {
  test(`reads ${name}`, async () => {
    const text = `${lines.join('\n')}\n`;
    const {issues, exitCode} = await read(text);
    assert.deepEqual(
      issues.map(issue => `${issue.tool ?? '-'} ${brief(issue)}`),
      expected,
    );
    assert.equal(exitCode, exit);
    const cleared = await read(text, {failOn: 'never'});
    assert.deepEqual([cleared.exitCode, cleared.notices], [0, []]);
  });
}

reads(
  'rubocop -f simple, where a long line number leaves no space',
  [
    '== lib/my oven.rb ==',
    'W: 11:  1: Lint/SuppressedException: Do not suppress exceptions.',
    'C:102:121: [Correctable] Layout/LineLength: Line is too long. [130/120]',
    '== b.rb ==',
    'C:1002:  3: Style/For: Prefer each over for.',
    '',
    '2 files inspected, 3 offenses detected, 1 offense autocorrectable',
  ],
  1,
  [
    'rubocop lib/my oven.rb:11:1 | warning | Do not suppress exceptions. | Lint/SuppressedException',
    'rubocop lib/my oven.rb:102:121 | info | Line is too long. [130/120] | Layout/LineLength',
    'rubocop b.rb:1002:3 | info | Prefer each over for. | Style/For',
  ],
);

const STYLELINT_TALLY = ['1 source checked', '  /repo/a.css', '', '1 error found', '  color-named: 1 (maybe fixable)'];

reads(
  'stylelint -f verbose',
  [
    'a.css',
    '  1:9  ✖  Disallowed named color "red"  color-named',
    '',
    '✖ 1 problem (1 error, 0 warnings)',
    '',
    ...STYLELINT_TALLY,
  ],
  1,
  ['stylelint a.css:1:9 | error | Disallowed named color "red" | color-named'],
);

reads('a clean stylelint -f verbose', ['1 source checked', '  /repo/a.css', '', '0 problems found'], 0, []);

test("stylelint's tally does not pass without its rows", async () => {
  assert.equal((await read(`All checks passed!\n${STYLELINT_TALLY.join('\n')}\n`)).exitCode, 2);
});

test("ruff's tally of fixes is no row of stylelint's", async () => {
  const text = 'Fixed 1 error:\n- app/z.py:\n    1 × F401 (unused-import)\n\nFound 1 error (1 fixed, 0 remaining).\n';
  const {issues, exitCode} = await read(text);
  assert.deepEqual([issues, exitCode], [[], 0]);
});

reads(
  'solhint, which is not ESLint',
  ['contracts/A.sol', '  7:5  warning  Mark the visibility  state-visibility', '', '✖ 1 problem (0 errors, 1 warning)'],
  0,
  ['- contracts/A.sol:7:5 | warning | Mark the visibility | state-visibility'],
);

reads('dotnet format', ['/repo/A.cs(5,2): error WHITESPACE: Fix whitespace formatting. [/repo/A.csproj]'], 1, [
  '- /repo/A.cs:5:2 | error | Fix whitespace formatting. | WHITESPACE',
]);

reads(
  "luacheck in Visual Studio's layout, where a warning still fails",
  ["b.lua(2,7) : warning W211: unused variable 'u'"],
  1,
  ["luacheck b.lua:2:7 | warning | unused variable 'u' | W211"],
);

reads(
  'phpcs -v',
  [
    'Registering sniffs in the PSR12 standard... DONE (60 sniffs registered)',
    'Creating file list... DONE (1 files in queue)',
    'Changing into directory /repo',
    'Processing a.php [PHP => 19 tokens in 6 lines]... DONE in 4ms (1 errors, 0 warnings)',
    '/repo/a.php:1:1: error - Missing header (PSR12.Files.FileHeader.Missing)',
  ],
  1,
  ['phpcs /repo/a.php:1:1 | error | Missing header | PSR12.Files.FileHeader.Missing'],
);

reads(
  "gfortran's warning",
  [
    'a.f90:3:14:',
    '',
    '    3 |   integer :: x, y',
    '      |              1',
    'Warning: Unused variable ‘x’ declared at (1) [-Wunused-variable]',
  ],
  0,
  ['- a.f90:3:14 | warning | Unused variable ‘x’ declared at (1) | -Wunused-variable'],
);

reads(
  "gfortran's error with two places",
  [
    'b.f90:4:2:',
    '',
    '    4 | 10 continue',
    '      |  1',
    '......',
    '   16 | 10 continue',
    '      |  2',
    'Error: Duplicate statement label 10 at (1) and (2)',
  ],
  1,
  ['- b.f90:4:2 | error | Duplicate statement label 10 at (1) and (2)'],
);

reads(
  'the steps of gcc -fanalyzer',
  [
    'w.c:11:16: warning: use after ‘free’ of ‘p’ [-Wanalyzer-use-after-free]',
    '   11 |         return *p;',
    '      |                ^~',
    '  ‘main’: events 1-2',
    '    |',
    '    |   11 |         return *p;',
  ],
  0,
  ['- w.c:11:16 | warning | use after ‘free’ of ‘p’ | -Wanalyzer-use-after-free'],
);

test('keeps the code that clang suggests below a frame with no gutter', async () => {
  const {issues, notices} = await read('w.c:2:7: warning: set it [-Wuninitialized]\nint un;\n      ^\n       = 0\n');
  assert.deepEqual([issues.map(({help}) => help), notices], [['= 0'], []]);
});

for (const line of [
  'Killed',
  'FATAL ERROR: Reached heap limit',
  'npm error code 137',
  'b.ts(1,2): error TS2322: Bad.',
]) {
  test(`svelte-check's last frame does not take "${line}"`, async () => {
    const {exitCode} = await read(
      `/repo/A.svelte:2:1\nWarn: Unused selector (svelte)\n<style>\np {}\n</style>\n\n${line}\n`,
    );
    assert.notEqual(exitCode, 0);
  });
}

test("any --error-exitcode of cppcheck's means findings, but a signal does not", () => {
  assert.deepEqual(
    [1, 2, 42, 139].map(status => meansFindings(status, registry.named('cppcheck'))),
    [true, true, true, false],
  );
});

reads(
  "ruff's rules whose names are one word",
  [
    'exec: Use of `exec` detected',
    ' --> a.py:1:1',
    '  |',
    '1 | exec("a")',
    '  | ^^^^',
    '  |',
    '',
    'a.py:2:1: pprint: `pprint` found',
    'Found 2 errors.',
  ],
  1,
  ['ruff a.py:1:1 | error | Use of `exec` detected | exec', '- a.py:2:1 | error | `pprint` found | pprint'],
);

reads(
  "ruff's rdjson, whose warnings fail",
  [
    JSON.stringify({
      diagnostics: [
        {code: {value: 'F401'}, location: {path: 'a.py', range: {start: {line: 1, column: 8}}}, message: 'Unused'},
      ],
      severity: 'WARNING',
      source: {name: 'ruff', url: 'https://docs.astral.sh/ruff'},
    }),
  ],
  1,
  ['ruff a.py:1:8 | warning | Unused | F401'],
);

reads('a clean flake8 --count', ['0'], 0, []);

reads(
  'flake8 --show-source on a statement of several lines',
  ['a.py:1:11: E502 the backslash is redundant between brackets', 'bake("%s" \\', '     % heat)', '          ^'],
  1,
  ['- a.py:1:11 | error | the backslash is redundant between brackets | E502'],
);

reads('typos --format brief on Python, which is not mypy', ['a.py:6:20: error: `ater` should be `after`'], 1, [
  'typos a.py:6:20 | error | `ater` should be `after`',
]);

reads(
  'pylint --reports',
  [
    '************* Module my oven',
    'my oven.py:3:0: W0611: Unused import os (unused-import)',
    '',
    '',
    'Report',
    '======',
    '18 statements analysed.',
    '',
    'Messages by category',
    '--------------------',
    '',
    '+--------+-------+---------+',
    '|type    |number |previous |',
    '+========+=======+=========+',
    '|warning |1      |NC       |',
    '+--------+-------+---------+',
    '',
    '-'.repeat(35),
    'Your code has been rated at 9.44/10',
  ],
  1,
  ['pylint my oven.py:3:1 | warning | Unused import os | unused-import'],
);

const padded = (...lines) => lines.map(line => line.padEnd(120));
const DEEP = `src/${'deep/'.repeat(22)}ov`;
const MATCH = ['    ❯❱ no-print', '          Use a logger', '', '            1┆ print(1)', ''];

reads(
  'the paths that semgrep wraps',
  [...padded(`    ${DEEP}`, '  en.py'), ...MATCH, ...padded('    my', `  ${DEEP}en`, '  .py'), ...MATCH],
  0,
  [
    `semgrep ${DEEP}en.py:1 | warning | Use a logger | no-print`,
    `semgrep my ${DEEP}en.py:1 | warning | Use a logger | no-print`,
  ],
);

test('a crash below a short path of semgrep is no part of that path', async () => {
  assert.equal((await read(['    a.py', '  Segmentation fault', ...MATCH].join('\n'))).exitCode, 2);
});

reads('spectral -f text', ['/repo/api.yaml:2:6 warning info-contact "Info must have "contact"."'], 0, [
  'spectral /repo/api.yaml:2:6 | warning | Info must have "contact". | info-contact',
]);

reads('vale --output line', ["my guide.md:105:1:Vale.Spelling:Did you really mean 'npm'?"], 1, [
  "vale my guide.md:105:1 | error | Did you really mean 'npm'? | Vale.Spelling",
]);

reads(
  "buf in Visual Studio's layout, which is not ESLint",
  ['a.proto(1,1) : error PACKAGE_DEFINED : Files must have a package defined.'],
  1,
  ['- a.proto:1:1 | error | Files must have a package defined. | PACKAGE_DEFINED'],
);

test("textlint's pretty-error is refused, and not taken for ansible-lint", async () => {
  const {issues, exitCode} = await read('no-todo: Found TODO\n/repo/a.md:4:1\n\n✖ 1 problem (1 error, 0 warnings)\n');
  assert.deepEqual([issues, exitCode], [[], 2]);
});

test('a boxed error does not pass as a code frame', async () => {
  assert.equal((await read('All checks passed!\n╷\n│ Error: Unsupported argument\n│ \n╵\n')).exitCode, 1);
});

reads("Bazel's debug messages", ['DEBUG: /repo/defs.bzl:12:10: using the default'], 0, [
  '- /repo/defs.bzl:12:10 | info | using the default',
]);

test('an unknown tool that counts diagnostics can pass under a policy', async () => {
  const text = 'error[invalid-assignment]: Not an int\n --> a.py:1:1\n\nFound 1 diagnostic\n';
  assert.equal((await read(text, {failOn: 'never'})).exitCode, 0);
  assert.equal((await read(text.replace('1 diagnostic', '2 diagnostics'), {failOn: 'never'})).exitCode, 2);
});

test("a reporter's mark before a row is no part of the path", async () => {
  const rows = [
    'a.foo:3:4: too deep',
    'a.py:3:4: F401 unused',
    'a.ts(3,4): error TS2322: Bad.',
    'a.js:3:4: Bad. (no-var)',
  ];
  for (const mark of ['❌ ', '✖ ', '> ', '→ ', 'FAIL ', 'E   ', 'ERROR in ', 'not ok 1 ', '1) ', 'WARN ', '⚠️  ']) {
    for (const row of rows) {
      const {issues} = await read(`${mark}src/${row}\n`);
      assert.deepEqual(
        issues.map(({file}) => file),
        [`src/${/^a\.\w+/.exec(row)[0]}`],
        mark + row,
      );
    }
  }
});

for (const line of ['No files found to lint. Please check your paths.', 'Broken 1 paths', 'Failure: no .proto files']) {
  test(`"${line}" is a crash as the first line of a task`, async () => {
    assert.equal((await read(`All checks passed!\nweb:lint: ${line}\n`)).exitCode, 2);
  });
}

test('the first line of a task is read without its label', async () => {
  for (const lines of [
    [`src/a.js:1:1 lint/style/noVar ${'━'.repeat(40)}`, '', '  × Use let.', '  '],
    ['src/A.svelte:1:1', 'Warn: Unused selector (svelte)'],
  ]) {
    const {issues} = await read(lines.map(line => `web:lint: ${line}\n`).join(''));
    assert.deepEqual(
      issues.map(({file}) => file),
      [lines[0].split(':')[0]],
    );
  }
});

test("Python's own warning behind a label, and a diff behind a time, are no suspects", async () => {
  const warning = 'web:lint: /lib/agent.py:18: DeprecationWarning: DSA is deprecated\nAll checks passed!\n';
  assert.equal((await read(warning)).exitCode, 0);
  const diff = [
    'diff a.go.orig a.go',
    '--- a.go.orig',
    '+++ a.go',
    '@@ -1,1 +1,1 @@',
    '- panic("Error: failed")',
    '+\tpanic("Error: failed")',
  ];
  const {issues, exitCode} = await read(diff.map(line => `2026-01-02T10:11:12.1234567Z ${line}\n`).join(''), {
    failOn: 'never',
  });
  assert.deepEqual([issues.length, exitCode], [1, 0]);
});

test('columns are converted once, though a report passes through Checkstyle XML twice', async t => {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'lintpipe-'));
  t.after(() => fs.rmSync(cwd, {recursive: true}));
  fs.writeFileSync(path.join(cwd, 'a.sh'), 'echo "😀😀日本" $1\n');
  const error = '<error line="1" column="13" severity="info" message="Quote it." source="ShellCheck.SC2086"/>';
  const native = `<checkstyle version="4.3"><file name="a.sh">${error}</file></checkstyle>\n`;
  const {output: ours} = await convert(native, {cwd, reporter: 'checkstyle'});
  for (const report of [native, ours]) assert.equal((await read(report, {cwd})).issues[0].column, 15);
});
