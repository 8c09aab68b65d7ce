// Lists that a tool has cut. conformance/caps.test.js runs the real tools.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import {test} from 'node:test';
import {CapCount} from '../../dist/src/guard/record/cap-count.js';
import {project} from '../helpers/project.js';
import {read} from '../helpers/read.js';
import {lintpipe} from '../helpers/run.js';

const times = (count, make) => Array.from({length: count}, (_, index) => make(index + 1));
const lines = (count, make) => times(count, index => `${make(index)}\n`).join('');

/** A patch that touches none of the files that have findings, so that it hides them all. */
const PATCH = '--- a/other.txt\n+++ b/other.txt\n@@ -0,0 +1 @@\n+new\n';
const SOURCES = {
  'change.patch': PATCH,
  'other.txt': 'new\n',
  'a.go': '',
  'a.md': '',
  'b.md': '',
  'A.java': '',
  'A.kt': '',
  'a.js': '',
};

/** Pipes a log in under a filter that hides all of it. */
function hidden(t, log, {files, ...options} = {}) {
  const {root, at} = project(t, {...SOURCES, ...files});
  return read(log, {cwd: root, root, diff: at('change.patch'), ...options});
}

async function assertCut(result, pattern) {
  const {exitCode, failure} = await result;
  assert.equal(exitCode, 2);
  assert.match(failure.message, pattern);
}

async function assertPasses(result) {
  const {exitCode, failure} = await result;
  assert.equal(exitCode, 0, failure?.message);
}

/** Runs a command in which `program` prints the log and exits 1. */
function started(t, program, log, args, files) {
  const bin = `node_modules/.bin/${program}`;
  const {root, at} = project(t, {...SOURCES, ...files, log, [bin]: '#!/bin/sh\ncat log\nexit 1\n'});
  fs.chmodSync(at(bin), 0o755);
  return lintpipe(['--diff', 'change.patch', ...args], {cwd: root});
}

const UNCHECKED = 'Error return value is not checked';
const sameText = count => `${lines(count, line => `a.go:${line}:2: ${UNCHECKED} (errcheck)`)}${count} issues:\n`;
const oneLinter = count =>
  `${lines(count, line => `a.go:${line}:6: func f${line} is unused (unused)`)}${count} issues:\n`;

test('golangci-lint is cut at its caps, and neither below nor above them', async t => {
  await assertCut(
    hidden(t, sameText(3)),
    /at most 3 issues with the same text.* of "Error return[^]*--max-same-issues=0/,
  );
  await assertCut(hidden(t, oneLinter(50)), /at most 50 issues of one linter.* of "unused"/);
  for (const log of [sameText(2), sameText(4), oneLinter(49), oneLinter(51)]) await assertPasses(hidden(t, log));
});

test('each list of a log is counted alone', async t => {
  await assertCut(hidden(t, sameText(1) + sameText(3)), /at most 3/);
  await assertPasses(hidden(t, sameText(1) + sameText(2)));
});

const GO_REPORTS = {
  JSON: JSON.stringify({
    Issues: times(3, Line => ({FromLinter: 'errcheck', Text: UNCHECKED, Pos: {Filename: 'a.go', Line, Column: 2}})),
    Report: {},
  }),
  SARIF: JSON.stringify({
    version: '2.1.0',
    runs: [
      {
        tool: {driver: {name: 'golangci-lint'}},
        results: times(3, startLine => ({
          ruleId: 'errcheck',
          level: 'error',
          message: {text: UNCHECKED},
          locations: [{physicalLocation: {artifactLocation: {uri: 'a.go'}, region: {startLine}}}],
        })),
      },
    ],
  }),
  Checkstyle: `<checkstyle version="5.0"><file name="a.go">${lines(3, line => `<error line="${line}" message="${UNCHECKED}" severity="error" source="errcheck"/>`)}</file></checkstyle>`,
};
for (const [name, report] of Object.entries(GO_REPORTS)) {
  test(`golangci-lint's cap holds in ${name}`, t => assertCut(hidden(t, report), /golangci-lint prints at most 3/));
}

test("golangci-lint's cap holds in its tab format", async () => {
  const {notices} = await read(lines(3, line => `a.go:${line}:2  errcheck  ${UNCHECKED}`));
  assert.match(notices.join(), /golangci-lint prints at most 3/);
});

test('the flags of a tool are read behind a launcher and behind an unknown wrapper', t => {
  for (const [program, command] of [
    ['golangci-lint', 'env A=1 golangci-lint run'],
    ['go', 'go tool golangci-lint run'],
    ['go', 'go run github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v2.12.2 run'],
  ]) {
    const statusWith = (...flags) => started(t, program, sameText(3), ['--', ...command.split(' '), ...flags]).status;
    assert.deepEqual([statusWith(), statusWith('--max-same-issues=0')], [2, 0], command);
  }
});

test("revive's Checkstyle XML is not taken for golangci-lint's", t =>
  assertPasses(hidden(t, GO_REPORTS.Checkstyle.replaceAll('errcheck', 'revive/exported'))));

for (const [name, config] of Object.entries({
  '.golangci.yml': limit => `issues:\n  max-same-issues: ${limit}\n`,
  '.golangci.yaml': limit => `issues: {max-same-issues: "${limit}"}\n`,
  '.golangci.toml': limit => `[issues]\nmax-same-issues = ${limit}\n`,
  '.golangci.json': limit => `{\n\t"issues": {"max-same-issues": ${limit}}\n}`,
})) {
  test(`${name} lifts a cap, or sets another`, async t => {
    await assertPasses(hidden(t, sameText(3), {files: {[name]: config(0)}}));
    await assertPasses(hidden(t, sameText(3), {files: {[name]: config(7)}}));
    await assertCut(hidden(t, sameText(7), {files: {[name]: config(7)}}), /at most 7/);
  });
}

test("golangci-lint's flags come before its config, also in a script", t => {
  const lifted = {'.golangci.yml': 'issues:\n  max-same-issues: 0\n'};
  const run = (script, files) => started(t, 'golangci-lint', sameText(3), ['--', 'sh', '-c', script], files);
  assert.equal(run('golangci-lint run --max-same-issues 0').status, 0);
  assert.equal(run('golangci-lint run -c ci.yml', {'ci.yml': lifted['.golangci.yml']}).status, 0);
  assert.equal(run('golangci-lint run --no-config', lifted).status, 2);
  const {status, stderr} = run('golangci-lint run --max-same-issues 3 ./...', lifted);
  assert.equal(status, 2);
  assert.match(stderr, /lintpipe -- golangci-lint run \.\/\.\.\. --max-same-issues=0 --max-issues-per-linter=0\n/);
});

test('neither --lenient nor --assume-complete waives a cut list', t =>
  assertCut(hidden(t, sameText(3), {lenient: true, assumeComplete: true}), /at most 3/));

test('under --fail-on never alone, a suspected cap is a notice', async t => {
  const {exitCode, notices} = await read(sameText(3), {failOn: 'never'});
  assert.equal(exitCode, 0);
  assert.match(notices.join(), /may be incomplete: golangci-lint prints at most 3/);
  await assertCut(hidden(t, sameText(3), {failOn: 'never'}), /at most 3/);
});

const typos = (file, count, word = 'wrold') => lines(count, line => `${file}:${line}:1 - Unknown word (${word})`);

test('cspell counts each word in each file', async t => {
  await assertCut(
    hidden(t, typos('a.md', 2) + typos('b.md', 5)),
    /at most 5 .* of "wrold" in b\.md[^]*maxDuplicateProblems/,
  );
  await assertPasses(hidden(t, typos('a.md', 3) + typos('b.md', 2) + typos('b.md', 3, 'teh')));
  await assertPasses(hidden(t, typos('a.md', 5) + typos('b.md', 6)));
});

test("cspell's config is read with its imports", async t => {
  for (const files of [
    {'cspell.jsonc': '{/* Show all. */ "maxDuplicateProblems": 99}'},
    {'package.json': '{"cspell": {"maxDuplicateProblems": 99}}'},
    {'cspell.config.yaml': 'import: [./base.json]', 'base.json': '{"maxDuplicateProblems": 99}'},
  ])
    await assertPasses(hidden(t, typos('a.md', 5), {files}));
  await assertCut(
    hidden(t, typos('a.md', 2), {files: {'cspell.json': '{"maxNumberOfProblems": 2}'}}),
    /2 issues in a file/,
  );
  await assertCut(hidden(t, typos('a.md', 1), {files: {'cspell.json': '{"failFast": true}'}}), /--no-fail-fast/);
});

const JAVAC_CUT = `${lines(2, line => `A.java:${line}: warning: [rawtypes] found raw type: List`)}2 warnings
only showing the first 2 warnings, of 5 total; use -Xmaxwarns if you would like to see more\n`;

test('cut warnings pass with a notice where no warning could fail the run', async t => {
  const {exitCode, notices} = await read(JAVAC_CUT);
  assert.equal(exitCode, 0);
  assert.match(notices.join(), /may be incomplete: javac has left findings out/);
  await assertPasses(hidden(t, JAVAC_CUT));
  await assertCut(hidden(t, JAVAC_CUT, {failOn: 'warning'}), /javac -Xmaxwarns 100000/);
  await assertCut(read(JAVAC_CUT, {maxWarnings: 3}), /left findings out/);
});

test('no baseline is written from a cut list', t => {
  const {root, at} = project(t, SOURCES);
  const {status} = lintpipe(['--baseline', 'b.json', '--update-baseline'], {input: JAVAC_CUT, cwd: root});
  assert.deepEqual([status, fs.existsSync(at('b.json'))], [2, false]);
});

test('a rule level that could make an error of a cut warning refuses the run', t => {
  const {root} = project(t, {...SOURCES, 'lintpipe.config.json': '{"rules": {"unchecked": "error"}}'});
  assert.equal(lintpipe([], {input: JAVAC_CUT, cwd: root}).status, 2);
});

test("under Maven, javac's cap is silent and counts the warnings about the build", async t => {
  const module = count => `[INFO] Compiling 1 source file with javac [debug target 11] to target/classes
[WARNING] system modules path not set in conjunction with -source 11
${lines(count, line => `[WARNING] A.java:[${line},5] found raw type: java.util.List`)}`;
  const options = pom => ({failOn: 'warning', files: {'pom.xml': pom}});
  const lifted = '<arg>-Xmaxwarns</arg>\n<arg>500</arg>';
  await assertCut(hidden(t, module(5) + module(99), options('')), /at most 100 warnings[^]*<arg>-Xmaxwarns<\/arg>/);
  await assertCut(hidden(t, module(99), options(`<!-- ${lifted} -->`)), /at most 100 warnings/);
  await assertPasses(hidden(t, module(99), options(lifted)));
  await assertPasses(hidden(t, module(49) + module(49), options('')));
});

for (const [tool, log, wayOut] of [
  [
    'Biome',
    '× a.js:1:1: lint/style/useConst: Use const.\nDiagnostics not shown: 4.\nFound 5 errors.\n',
    /--max-diagnostics=none/,
  ],
  ['PHPStan', 'a.js:1:1: error: Undefined.\n [ERROR] Found 1000+ errors\n', /--error-format=json/],
  [
    'esbuild',
    'a.js:1:1: warning: Odd.\n1 of 9 errors shown (disable the message limit with --log-limit=0)\n',
    /--log-limit=0/,
  ],
  [
    'xmllint',
    lines(100, line => `a.js:${line}: parser error : Opening and ending tag mismatch`),
    /100 errors in a file/,
  ],
]) {
  test(`${tool}'s cut list cannot pass`, t => assertCut(hidden(t, log, {lenient: true}), wayOut));
}

for (const [command, log] of [
  ['rubocop --fail-fast', 'a.js:1:1: C: Style/Alias: Use alias.\n'],
  ['cspell --fail-fast', typos('a.md', 1)],
  ['cspell --unique', typos('a.md', 1)],
  ['pycodestyle --first', 'a.js:1:1: E265 block comment should start with a space\n'],
  ['ktlint --limit=1', 'A.kt:1:1: Needless blank line (standard:no-consecutive-blank-lines)\n'],
]) {
  test(`no filter passes ${command}`, t => {
    const [program, flag] = command.split(' ');
    const {status, stderr} = started(t, program, log, ['--', program, flag]);
    assert.equal(status, 2, stderr);
    assert.match(stderr, new RegExp(`lintpipe -- ${program}(?: --no-fail-fast)?\n`));
    assert.equal(started(t, program, log, ['--', program]).status, 0);
  });
}

test("mypy's syntax error stops it, also with no summary to say so", async () => {
  const exitOn = async message => (await read(`a.py:1: error: ${message}  [syntax]\n`, {failOn: 'never'})).exitCode;
  assert.equal(await exitOn('Unexpected EOF while parsing'), 2);
  assert.equal(await exitOn('Syntax error in type annotation'), 0);
});

test('a count gives up on groups that find no room, and says so', () => {
  const count = new CapCount({limit: 3, groupOf: ({message}) => message});
  const add = index => count.addIssue({severity: 'error', message: `${'x'.repeat(1000)}${index}`});
  times(100, add);
  assert.equal(count.hasUncounted, false);
  times(5000, add);
  assert.equal(count.hasUncounted, true);
});
