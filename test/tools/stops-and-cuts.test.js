// Each tool's own ways to stop early or to leave findings out. test/guard/caps.test.js has the tools with a cap.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {judge} from '../helpers/judge.js';
import {project} from '../helpers/project.js';
import {lintpipe} from '../helpers/run.js';

const STATUS = {buf: 100};

/** Judges a failed command under an ignore that hides all of its findings. Gives `passes`, `fails` or the refusal. */
async function verdictOn(t, command, log, options) {
  const {root} = project(t);
  const words = command.split(' ');
  const hidesAll = {failOn: undefined, exclude: ['**']};
  const {exitCode, failure} = await judge(root, `${log.replaceAll('/repo', root)}\n`, {
    command: words,
    code: STATUS[words[0]] ?? 1,
    ...hidesAll,
    ...options,
  });
  return exitCode === 0 ? 'passes' : (failure?.message ?? 'fails');
}

const DENO_SYNTAX =
  'SyntaxError: Expression expected\n  |\n1 | const a = (;\n  |            ~\n    at file:///repo/a.ts:1:12';
const DENO_FORMAT = 'from /repo/b.ts:\n1 | -let b\n1 | +let b;\n\nerror: Found 1 not formatted file in 1 file';
const rust = (head, note = '') =>
  `${head}\n --> a.rs:1:21\n  |\n1 | pub fn a() -> i32 { "x" }\n  |                     ^^^\n${note}`;
const csharp = error => `/repo/Till.cs(3,12): error ${error} [/repo/Till.csproj]`;

/** Each has a run that leaves something unchecked, and a like one that does not. */
const STOPS = [
  {
    stopped: ['buf build', 'a.proto:2:9:`A` declared multiple times'],
    verdict: /^fails$/,
    whole: ['buf lint', 'a.proto:2:1:Import "b.proto" is unused.'],
  },
  {
    stopped: ['buf lint', 'a.proto:2:13:cannot find `Nope` in this scope'],
    verdict: /^fails$/,
    whole: [
      'buf lint',
      'b.proto:2:9:Message name "bad_name" should be PascalCase, such as "BadName".\nb.proto:3:1:field is odd (buf-plugin-odd)',
    ],
  },
  {
    stopped: ['golangci-lint run', 'p/a.go:2:23: undefined: x (typecheck)\n1 issues:'],
    verdict: /^fails$/,
    whole: ['golangci-lint run', 'q/b.go:2:6: func f is unused (unused)\n1 issues:'],
  },
  {
    stopped: ['staticcheck ./...', 'p/a.go:2:23: undefined: x (compile)'],
    verdict: /checks nothing in a package/,
    whole: ['staticcheck ./...', 'q/b.go:2:6: func f is unused (U1000)'],
  },
  {
    stopped: ['go build .', 'b.go:2:9: syntax error: unexpected {, expected )'],
    verdict: /checks no types/,
    whole: ['go build .', 'b.go:2:9: undefined: x'],
  },
  {
    stopped: ['go build ./...', 'a/a.go:2:8: package shop/nope is not in std (/usr/local/go/src/shop/nope)'],
    verdict: /cannot load an import/,
    whole: ['go build ./...', 'a/a.go:2:8: "fmt" imported and not used'],
  },
  {
    stopped: ['go vet ./...', 'a/a.go:3:12: pattern nope: no matching files found'],
    verdict: /cannot load an import/,
    whole: ['go vet ./...', 'a/a.go:3:12: unreachable code'],
  },
  {
    stopped: ['deno check a.ts b.ts', `error: ${DENO_SYNTAX}`],
    verdict: /^fails$/,
    whole: ['deno lint', `Error linting: /repo/a.ts\n${DENO_SYNTAX.replaceAll(/^/gm, '    ')}`],
  },
  {
    stopped: ['deno fmt --check --fail-fast', DENO_FORMAT],
    verdict: /lintpipe -- deno fmt --check$/,
    whole: ['deno fmt --check', DENO_FORMAT],
  },
  {
    stopped: ['rustc a.rs', rust('error[E0308]: mismatched types')],
    verdict: /few of its lints/,
    whole: [
      'rustc a.rs',
      rust('error: function `a` is never used', '  = note: `-D dead-code` implied by `-D warnings`'),
    ],
  },
  {
    stopped: ['csc Till.cs', csharp("CS0246: The type or namespace name 'Nope' could not be found")],
    verdict: /bodies of methods/,
    whole: ['csc Till.cs', csharp("CS0219: The variable 'spare' is assigned but its value is never used")],
  },
  {
    stopped: ['ld a.o', "ld: a.o:/repo/a.c:7: more undefined references to `f' follow"],
    verdict: /only the first references/,
    whole: ['ld a.o', "ld: /repo/a.c:3: undefined reference to `f'"],
  },
];

for (const {stopped, verdict, whole} of STOPS) {
  test(`no ignore passes ${stopped[0]} once it has stopped`, async t => {
    assert.match(await verdictOn(t, ...stopped), verdict);
    assert.equal(await verdictOn(t, ...whole), 'passes');
  });
}

test('oxlint cuts the list of a file at a very long line', async t => {
  const log = `  x eslint(no-debugger): Remove the debugger statement
   ,-[b.js:1:1]
 1 | debugger;
   : ^^^^^^^^^
   \`----

  ! File is too long to fit on the screen
  help: a.js seems like a minified file

Found 0 warnings and 2 errors.`;
  const refusal = await verdictOn(t, 'oxlint -f default src', log, {lenient: true});
  assert.match(refusal, /has left findings out[^]*lintpipe -- oxlint --format=json src$/);
});

const XO_ERROR = '\n  a.js:1:1\n  ✖  1:1  Unexpected var.  no-var\n';
const KOTLIN_ERROR = "A.kt:1:9: error: unresolved reference 'nope'.\n";

for (const [command, error, warning, whole] of [
  ['xo', XO_ERROR, '  ⚠  2:1  Unexpected todo.  no-warning-comments', 'xo --max-warnings=9'],
  ['kotlinc A.kt', KOTLIN_ERROR, 'A.kt:2:5: warning: unchecked cast.', 'kotlinc -Xreport-all-warnings A.kt'],
]) {
  test(`the warnings that an error of ${command} hides matter only where they would fail`, async t => {
    const strict = {failOn: 'warning'};
    assert.match(await verdictOn(t, command, error, strict), /prints no warnings while it has an error/);
    assert.equal(await verdictOn(t, command, error), 'passes');
    assert.equal(await verdictOn(t, command, error + warning, strict), 'passes');
    assert.equal(await verdictOn(t, whole, error, strict), 'passes');
  });
}

test("under MSVC's /WX, a new warning fails beside a known one", t => {
  const {root, at} = project(t, {'a.c': 'int a;\nint b;\n'});
  const old =
    "a.c(1): error C2220: the following warning is treated as an error\na.c(1): warning C4101: 'a': unreferenced local variable\n";
  const statusOf = (input, ...flags) => lintpipe(['--baseline', at('known.json'), ...flags], {input, cwd: root}).status;
  assert.equal(statusOf(old, '--update-baseline'), 0);
  assert.equal(statusOf(old), 0);
  assert.equal(statusOf(`${old}a.c(2): warning C4101: 'b': unreferenced local variable\n`), 1);
});

for (const [command, files, limit] of [
  ['hadolint -t style', {}, 'any'],
  ['hadolint -t error', {}, undefined],
  ['rubocop --fail-level=info', {}, 'any'],
  ['rubocop --fail-level W', {}, undefined],
  ['revive -config revive.toml', {'revive.toml': 'warningCode = 1\n'}, 'any'],
  ['revive -config lax.toml', {'lax.toml': 'warningCode = 0\n'}, undefined],
  ['ansible-lint', {'.config/ansible-lint.yml': 'strict: true\n'}, 0],
  ['ansible-lint -c lax.yml', {'.ansible-lint': 'strict: true\n', 'lax.yml': 'strict: false\n'}, undefined],
]) {
  test(`the limit of ${command} is ${limit}`, t => {
    const [name, ...args] = command.split(' ');
    assert.equal(new Registry().named(name).warningLimit({args, cwd: project(t, files).root}), limit);
  });
}
