// Caps that a config sets, code that a tool skips, and stops that only some findings cause. The logs are the tools' own.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {judge} from '../helpers/judge.js';
import {project} from '../helpers/project.js';

const HIDES_ALL = {exclude: ['**']};
const NO_FILTER = {};

/** Gives `passes`, `fails` or the refusal. With no command, the log is piped. */
async function verdictOn(t, log, {command, code = 1, files, filter = HIDES_ALL} = {}) {
  const {root} = project(t, files);
  const options = {failOn: undefined, ...filter, ...(command && {command: command.split(' '), code})};
  const {exitCode, failure} = await judge(root, `${log.replaceAll('/repo', root)}\n`, options);
  return exitCode === 0 ? 'passes' : (failure?.message.replaceAll(root, '/repo').replaceAll('\\', '/') ?? 'fails');
}

const lines = (count, make) => Array.from({length: count}, (_, index) => make(index + 1)).join('\n');

const alerts = (count, rule, file = 'a.md') => lines(count, line => `${file}:${line}:3:House.${rule}:Leave out very.`);
const style = (more, config = '') => ({
  '.vale.ini': `StylesPath = styles # synced\n[*.md]\nBasedOnStyles = House\n${config}`,
  'styles/House/Very.yml': `extends: existence\nmessage: Leave out %s.\ntokens: [very]\n${more}`,
  'styles/House/Heir.yml': 'extends: House.Very\n',
});

test("a Vale rule's limit holds for that rule in each file", async t => {
  const files = style('limit: 2');
  const refusal = await verdictOn(t, `${alerts(2, 'Very')}\n${alerts(3, 'Just')}`, {files});
  assert.match(refusal, /at most 2 .* of "House\.Very" in a\.md[^]*to 0 in \/repo\/styles\/House\/Very\.yml/);
  const below = [alerts(1, 'Very'), alerts(2, 'Just'), alerts(1, 'Very', 'b.md')].join('\n');
  assert.equal(await verdictOn(t, below, {files}), 'passes');
  assert.equal(await verdictOn(t, alerts(2, 'Very'), {files: style('limit: 0')}), 'passes');
});

test("Vale's limit may come from a parent rule, or from a config", async t => {
  assert.match(await verdictOn(t, alerts(2, 'Heir'), {files: style('limit: 2')}), /at most 2 /);
  assert.match(await verdictOn(t, alerts(1, 'Very'), {files: style('', 'House.Very[limit] = 1')}), /\.vale\.ini/);
  assert.equal(await verdictOn(t, alerts(2, 'Very'), {files: style('limit: 2', 'House.Very[limit] = 0')}), 'passes');
  const files = {...style('limit: 2'), '.vale.ini': '', 'ci/strict.ini': 'StylesPath = ../styles\n'};
  assert.match(await verdictOn(t, alerts(2, 'Very'), {files, command: 'vale --config=ci/strict.ini .'}), /at most 2 /);
});

const typos = (file, count) => lines(count, line => `${file}:${line}:1 - Unknown word (wrold) fix: (world)`);
const MAX = 'maxDuplicateProblems';
const json = value => JSON.stringify(value);

/** Each has the count of one word at which the list of `d/b.md` is cut, and one at which it is whole. */
for (const [name, files, cutAt, wholeAt] of [
  ['in a folder', {'cspell.json': json({[MAX]: 7}), 'd/cspell.json': json({[MAX]: 2})}, 2, 1],
  ['above a folder that sets none', {'cspell.json': json({[MAX]: 7}), 'd/cspell.json': '{}'}, 7, 5],
  ['that stops the search', {'cspell.json': json({noConfigSearch: true}), 'd/cspell.json': json({[MAX]: 2})}, 5, 2],
  ['with overrides', {'cspell.json': json({[MAX]: 9, overrides: [{filename: 'd/**', [MAX]: 3}]})}, 3, 5],
  ['for a language', {'cspell.json': json({languageSettings: [{languageId: '*', [MAX]: 9}]})}, 9, 4],
  ['that is a program', {'cspell.config.mjs': `// ${MAX}: 5,\nexport default {files: ['**/*'], ${MAX}: 1_0};`}, 10, 5],
  [
    'with a slash in a pattern',
    {'cspell.config.js': `export default {ignoreRegExpList: [/\\[a\\//], ${MAX}: 3};`},
    3,
    2,
  ],
  ['with overrides in a program', {'cspell.config.js': `export default {overrides: [{${MAX}: 9}]};`}, 5, 4],
  [
    'that a program imports',
    {
      'cspell.config.mjs': "import base from './base.mjs';\nexport default base;",
      'base.mjs': `export default {${MAX}: 8}`,
    },
    8,
    5,
  ],
  [
    'in a package',
    {'cspell.json': json({import: ['house']}), 'node_modules/house/cspell-ext.json': json({[MAX]: 8})},
    8,
    5,
  ],
]) {
  test(`cspell's cap is read from a config ${name}`, async t => {
    assert.match(await verdictOn(t, typos('d/b.md', cutAt), {files}), new RegExp(`at most ${cutAt} .* in d/b\\.md`));
    assert.equal(await verdictOn(t, typos('d/b.md', wholeAt), {files}), 'passes');
  });
}

test("a cap that one of cspell's configs lifts still holds under another", async t => {
  const files = {'d/cspell.json': json({[MAX]: 99})};
  assert.match(await verdictOn(t, `${typos('a.md', 5)}\n${typos('d/b.md', 12)}`, {files}), /at most 5 .* in a\.md/);
});

test("what cspell's config computes is not guessed", async t => {
  const verdictUnder = text => verdictOn(t, typos('a.md', 1), {files: {'cspell.config.mjs': `export default ${text}`}});
  assert.match(await verdictUnder(`{${MAX}: 1 + Number(process.env.MORE)}`), /cannot tell how many[^]*config\.mjs/);
  assert.match(await verdictUnder('{failFast: Boolean(process.env.CI)}'), /--no-fail-fast/);
  assert.equal(await verdictUnder('{failFast: false, words: load()}'), 'passes');
});

const MATCH = {check_id: 'no-g', path: 'b.py', start: {line: 1, col: 1}, extra: {message: 'No g', severity: 'ERROR'}};
const semgrepJson = (message, results = [MATCH]) =>
  json({results, errors: [{code: 2, level: 'warn', message, path: 'a.py'}], paths: {scanned: ['a.py', 'b.py']}});
const TOO_MANY = 'Too many matches when running no-f on a.py:\n An error occurred while invoking the Semgrep engine.';

test('no filter passes a file that Semgrep has given up on', async t => {
  assert.match(await verdictOn(t, semgrepJson(TOO_MANY)), /not have checked all .*no-f on a\.py[^]*\.semgrepignore/);
  const timeout = semgrepJson('Timeout when running no-f on a.py:\n ');
  assert.match(await verdictOn(t, timeout, {command: 'semgrep --timeout 9 .'}), /lintpipe -- semgrep \. --timeout=0$/);
  assert.equal(await verdictOn(t, semgrepJson('Syntax error at line a.py:1:\n `$` was unexpected')), 'passes');
  assert.equal(await verdictOn(t, semgrepJson(TOO_MANY, []), {filter: NO_FILTER}), 'passes');
});

test("Semgrep's SARIF tells of that in a notification", async t => {
  const location = {physicalLocation: {artifactLocation: {uri: 'b.py'}, region: {startLine: 1}}};
  const sarif = text => {
    const invocation = {executionSuccessful: true, toolExecutionNotifications: [{level: 'warning', message: {text}}]};
    const result = {ruleId: 'no-g', level: 'error', message: {text: 'No g'}, locations: [location]};
    const run = {invocations: [invocation], results: [result], tool: {driver: {name: 'Semgrep OSS'}}};
    return json({version: '2.1.0', runs: [run]});
  };
  assert.match(await verdictOn(t, sarif(TOO_MANY)), /Too many matches when running no-f/);
  assert.equal(await verdictOn(t, sarif('Syntax error at line a.py:1')), 'passes');
});

const SQL = '== [old.sql] FAIL\nL:   1 | P:  11 | CP01 | Keywords must be consistently upper case.\nAll Finished!';

for (const [line, log, wayOut] of [
  [
    "WARNING    Length of file 'big.sql' is 27500 bytes which is over the limit of 20000 bytes. Skipping to avoid parser lock.",
    SQL,
    /large_file_skip_byte_limit = 0$/,
  ],
  ['Warning: 1 timeout error(s) in a.py when running the following rules: [no-f]', semgrepJson(''), /--timeout=0$/],
  ['[WARN] Too many matches when running no-f on a.py:', semgrepJson(''), /\.semgrepignore/],
  ['warning: skipped package shop/data because it is too large', 'b.go:2:6: func f is unused (U1000)', /50 MB/],
]) {
  test(`not even --lenient passes "${line.slice(0, 40)}"`, async t => {
    const filter = {...HIDES_ALL, lenient: true};
    assert.match(await verdictOn(t, `${line}\n${log}`, {filter}), wayOut);
    assert.equal(await verdictOn(t, log, {filter}), 'passes');
  });
}

const OUT_OF_BOUNDS =
  "old.c:1:36: error: Array 'a[2]' accessed at index 3, which is out of bounds. [arrayIndexOutOfBounds]";
const configurations = count =>
  `Checking many.c ...\n${lines(count - 1, n => `Checking many.c: F${n}=F${n}...`)}\nChecking old.c ...\n${OUT_OF_BOUNDS}`;

test("Cppcheck's progress shows its cap on configurations", async t => {
  const command = 'cppcheck --error-exitcode=1 .';
  assert.match(await verdictOn(t, configurations(12), {command}), /many\.c has that many[^]*cppcheck --force --error/);
  assert.match(await verdictOn(t, configurations(12)), /many\.c has that many/);
  assert.equal(await verdictOn(t, configurations(12), {command: `${command} --force`}), 'passes');
  assert.equal(await verdictOn(t, configurations(11), {command}), 'passes');
  assert.equal(await verdictOn(t, configurations(16)), 'passes');
});

test('Cppcheck admits that cap in a finding, which matters only under a filter', async t => {
  const admission =
    'many.c:0:0: information: Too many #ifdef configurations - cppcheck only checks 12 of 16 configurations. Use --force to check all configurations. [toomanyconfigs]';
  assert.match(await verdictOn(t, `${admission}\n${OUT_OF_BOUNDS}`), /many\.c: Too many #ifdef[^]*--force/);
  assert.equal(await verdictOn(t, admission, {filter: NO_FILTER}), 'passes');
});

test('before PHP 8.3, php -l reads its first file alone', async t => {
  const first = 'PHP Parse error:  syntax error, unexpected token ";" in a.php on line 1\nErrors parsing a.php';
  const run = {command: 'php -l a.php b.php', code: 255};
  assert.match(await verdictOn(t, first, run), /--linter 'php -l a\.php' --linter 'php -l b\.php'$/);
  assert.equal(await verdictOn(t, `${first}\nNo syntax errors detected in b.php`, run), 'passes');
});

const UNUSED = "w.c:1:11: error: unused parameter 'u'";
const CLANG = `${UNUSED} [-Werror,-Wunused-parameter]\n1 error generated.`;
const UNDEFINED = 'ld.lld: error: undefined symbol: g\n>>> referenced by r.c:2\n>>>               r.o:(f1)';
const DUPLICATE = 'ld.lld: error: duplicate symbol: f1\n>>> defined at r.c:2\n>>>            r.o:(f1)';
const HIDDEN_MEMBER = "The member `B.q' does not hide an inherited member. The new keyword is not required";
const JAVAC = 'A0.java:1: error: cannot find symbol\n1 error';
const PRONE = `B.java:1: error: [DeadException] Exception created but not thrown
    (see https://errorprone.info/bugpattern/DeadException)\n1 error`;
const GO_ON = 'javac --should-stop=ifError=FLOW';
const rust = message => `error: ${message}\n --> c.rs:4:13\n  |\n4 | pub fn z(){ nope!(); }\n  |             ^^^^\n`;
const pyright = message => `/repo/cx.py\n  /repo/cx.py:1:5 - error: ${message} (reportGeneralTypeIssues)`;

/** A command and a log that leave something unchecked, what the refusal says, and a like run that is complete. */
for (const [command, log, refusal, whole] of [
  ['clang -Werror w.c', CLANG, /--fail-on warning -- clang w\.c$/, ['gcc w.c', `${UNUSED} [-Werror=unused-parameter]`]],
  [
    'cc -Werror w.c',
    CLANG,
    /-- cc w\.c$/,
    ['cc w.c', "w.c:1:20: error: use of undeclared identifier 'x'\n1 error generated."],
  ],
  [undefined, CLANG, /unused functions/, [undefined, `${UNUSED} [-Werror=unused-parameter]`]],
  [
    'clang e.c',
    "e.c:1:21: error: use of undeclared identifier 'x1'\nfatal error: too many errors emitted, stopping now [-ferror-limit=]",
    /lintpipe -- clang e\.c -ferror-limit=0$/,
    ['clang e.c', "e.c:1:21: error: use of undeclared identifier 'x1'"],
  ],
  ['ld.lld r.o d.o', DUPLICATE, /does not look for undefined/, ['ld.lld r.o', UNDEFINED]],
  [
    'ld.lld r.o',
    `${UNDEFINED}\n\nld.lld: error: too many errors emitted, stopping now (use --error-limit=0 to see all errors)`,
    /lintpipe -- ld\.lld r\.o --error-limit=0$/,
    ['ld.lld r.o', UNDEFINED],
  ],
  [
    'mcs -warnaserror C.cs',
    `C.cs(1,27): error CS0109: Warning as Error: ${HIDDEN_MEMBER}`,
    /--fail-on warning -- mcs C\.cs$/,
    ['csc -warnaserror C.cs', `C.cs(1,27): error CS0109: ${HIDDEN_MEMBER}`],
  ],
  [
    undefined,
    "/repo/A.vb(2) : error BC30002: Type 'Nope' is not defined.",
    /bodies of methods/,
    [undefined, "/repo/B.vb(9) : error BC42024: Unused local variable: 'u'."],
  ],
  [
    `${GO_ON} -Xplugin:ErrorProne A0.java`,
    JAVAC,
    /Error Prone may not/,
    [`${GO_ON} -Xplugin:ErrorProne B.java`, PRONE],
  ],
  ['javac A0.java', JAVAC, /missing returns/, [`${GO_ON} A0.java`, JAVAC]],
  [
    'clippy-driver c.rs',
    rust('cannot find macro `nope` in this scope'),
    /few of its lints/,
    ['clippy-driver c.rs', rust('unnecessary parentheses around assigned value')],
  ],
  [
    'pyright',
    pyright('Code is too complex to analyze; reduce complexity by refactoring into subroutines'),
    /checks nothing in a function/,
    ['pyright', pyright('Expected class but received "int"')],
  ],
  [
    'pycodestyle --fir p.py',
    'p.py:1:2: E225 missing whitespace around operator',
    /lintpipe -- pycodestyle p\.py$/,
    ['pycodestyle --count p.py', 'p.py:1:2: E225 missing whitespace around operator\n1'],
  ],
]) {
  test(`no ignore passes ${command ?? 'a pipe'} after "${log.slice(0, 50).replaceAll('\n', ' ')}"`, async t => {
    assert.match(await verdictOn(t, log, {command}), refusal);
    assert.equal(await verdictOn(t, whole[1], {command: whole[0]}), 'passes');
  });
}

test("a fatal error in Visual Studio's layout is no finding to filter", async t => {
  const filter = {failOn: 'never'};
  const row = level => `e.c(1,21): ${level}: use of undeclared identifier 'x1'`;
  assert.match(await verdictOn(t, row('fatal error'), {filter}), /did not finish/);
  assert.equal(await verdictOn(t, row('error'), {filter}), 'passes');
});

const ESCAPE = 'error TS1198: An extended Unicode escape value must be between 0x0 and 0x10FFFF inclusive.';

test('a bad escape stops tsc, except in a regular expression', async t => {
  const verdictAt = (position, source) => verdictOn(t, `a.ts(${position}): ${ESCAPE}`, {files: {'a.ts': source}});
  assert.equal(await verdictAt('1,13', String.raw`let a = /\u{110000}/u;`), 'passes');
  assert.equal(await verdictAt('1,13', String.raw`let a = "\u{110000}";`), 'fails');
  assert.equal(await verdictAt('1,15', String.raw`let a = "=/\u{110000}/";`), 'fails');
  assert.equal(await verdictAt('2,7', 'let a = `\n= /\\u{110000}/`;'), 'fails');
  assert.equal(await verdictOn(t, `a.ts(1,13): ${ESCAPE}`), 'fails');
});

test("a parameter's decorator in JavaScript is taken to stop tsc, unless the checker shows itself", async t => {
  const files = {'a.js': 'const d=0; class A { m(@d x){} }', 'b.js': 'const d=0; @d function f(){}'};
  const decorator = 'a.js(1,24): error TS1206: Decorators are not valid here.';
  const inFile = `${decorator}\na.js(1,24): error TS7006: Parameter 'x' implicitly has an 'any' type.`;
  const elsewhere = `${decorator}\nz.ts(1,14): error TS2322: Type 'string' is not assignable to type 'number'.`;
  assert.match(await verdictOn(t, decorator, {files, command: 'tsc'}), /may have checked no types/);
  assert.equal(await verdictOn(t, inFile, {files}), 'passes');
  assert.equal(await verdictOn(t, elsewhere, {files, command: 'tsc'}), 'passes');
  // The other error may be that of another project.
  assert.match(await verdictOn(t, elsewhere, {files}), /may have checked no types/);
  assert.match(await verdictOn(t, elsewhere, {files, command: 'tsgo -b'}), /may have checked no types/);
  assert.equal(await verdictOn(t, decorator.replace('a.js(1,24)', 'b.js(1,12)'), {files}), 'fails');
});

const NG_BUILD = `❯ Building...
✔ Building...
Application bundle generation failed. [6.141 seconds] - 2026-12-24T19:57:43.174Z

✘ [ERROR] TS2339: Property 'nope' does not exist on type 'A'. [plugin angular-compiler]

    /repo/src/a.html:1:5:
      1 │ <p>{{nope}}</p>
        ╵      ~~~~
`;

test('a failed ng build points to ngc, also in a pipe', async t => {
  for (const command of ['ng build', undefined])
    assert.match(
      await verdictOn(t, NG_BUILD, {command}),
      /not bundled[^]*lintpipe -- ngc -p tsconfig\.app\.json --noEmit$/,
    );
});

test('the way out for esbuild names the package that is missing', async t => {
  const log = name => `✘ [ERROR] Could not resolve "${name}"\n\n    a.js:1:7:\n      1 │ import "${name}";\n\n1 error`;
  const command = 'esbuild --bundle a.js';
  assert.match(await verdictOn(t, log('gone'), {command}), /lintpipe -- esbuild --bundle a\.js --external:gone$/);
  assert.match(await verdictOn(t, log('./gone.js'), {command}), /Fix those errors.* a\.js$/);
});
