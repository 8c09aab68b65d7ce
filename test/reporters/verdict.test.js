// Each way in which a run can fail or be incomplete, through each report that tells the verdict.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import {test} from 'node:test';
import {format, runLinters} from 'lintpipe';
import pretty from '../../dist/reporters/pretty.js';
import {readJunit} from '../helpers/consumers.js';
import {render} from '../helpers/people.js';
import {issue, project, repository} from '../helpers/project.js';
import {convert} from '../helpers/read.js';
import {lintpipe, toJsonl} from '../helpers/run.js';

const FOR_PEOPLE = ['pretty', 'summary', 'markdown', 'html', 'agent', 'bitbucket'];
const TO_FILES = [...FOR_PEOPLE, 'sarif', 'junit'].flatMap(name => ['-r', `${name}=out/${name}`]);

const ERROR = toJsonl([issue('a.js', 1)]);
const WARNING = toJsonl([issue('a.js', 1, 'semi', {severity: 'warning'})]);
const INFO = toJsonl([issue('a.js', 1, 'semi', {severity: 'info'})]);
const TSC = "a.ts(1,7): error TS2322: Type 'string' is not assignable to type 'number'.\n";
const CRASH = 'TypeError: x is not a function\n    at run (/app/node_modules/eslint/lib/cli.js:1:1)\n';
const STYLISH = '\n/app/a.js\n  1:1  warning  Bad  semi\n\n';
const CAPPED = [1, 2, 3].map(line => `a.go:${line}:2: Error return value is not checked (errcheck)\n`).join('');
const FORMATTER = 'Checking formatting...\n[warn] a.js\n[warn] Code style issues found in the above file.\n';

/** A linter that prints the text and exits with the status. */
const printing = (text, status) => [
  process.execPath,
  '-e',
  `console.log(${JSON.stringify(text)}); process.exitCode = ${status}`,
];
const configOf = linters => ({'lintpipe.config.json': JSON.stringify({linters})});

/** `says` is in every report for people. `junit` is the number of cases that fail for the run and for no issue. */
const WAYS = {
  'an error': {input: ERROR, says: ['There is 1 error.'], junit: 0},
  '--max-warnings': {
    input: WARNING,
    args: ['--max-warnings', '0'],
    says: ['There are more warnings (1) than the 0 allowed. Fix 1, or raise --max-warnings.'],
  },
  '--max-warnings under --quiet': {
    input: WARNING,
    args: ['--quiet', '--max-warnings', '0'],
    says: ['than the 0 allowed', 'Run without --quiet to see them.'],
  },
  'an error and --max-warnings at once': {
    input: ERROR + WARNING,
    args: ['--max-warnings', '0'],
    says: ['There is 1 error.', 'than the 0 allowed'],
    junit: 0,
  },
  '--fail-on warning': {
    input: WARNING,
    args: ['--fail-on', 'warning'],
    says: ['Warnings are set to fail. Fix the 1 warning, or replace --fail-on warning'],
    junit: 0,
  },
  '--fail-on info under --quiet': {
    input: INFO,
    args: ['--fail-on', 'info', '--quiet'],
    says: ['Any issue is set to fail. Fix the 1 info', 'without --quiet'],
  },
  'a formatter': {
    input: FORMATTER,
    says: ['The linter fails on these findings, though none is an error (--fail-on error lets them pass).'],
    junit: 0,
  },
  "a linter's own limit": {
    input: `${STYLISH}✖ 1 problem (0 errors, 1 warning)\n\nESLint found too many warnings (maximum: 0).\n`,
    says: ['The linter has more warnings than its own limit allows (--fail-on error lets them pass).'],
  },
  'a fixed entry of the baseline': {
    prepare: dir =>
      dir.pipe([issue('a.js', 1), issue('a.js', 2, 'quotes')], ['--baseline', 'b.json', '--update-baseline']),
    input: ERROR,
    args: ['--baseline', 'b.json', '--fail-on-fixed'],
    says: ['The baseline b.json holds 1 fixed issue', '--prune-baseline'],
  },
  'a partly staged file': {
    needsGit: true,
    prepare: dir => dir.sh('echo 1 >> a.js && git add a.js && echo 2 >> a.js'),
    args: ['--staged'],
    says: ['a.js is only partly staged'],
  },
  'a crash beside findings': {
    input: TSC + CRASH,
    isIncomplete: true,
    says: ['There is 1 error.', 'shows a crash', 'eslint/lib/cli.js', 'Run the linter alone'],
  },
  'a count that disagrees': {
    input: `${STYLISH.replace('warning', 'error')}✖ 5 problems (5 errors, 0 warnings)\n`,
    isIncomplete: true,
    says: ['5 problems'],
  },
  'a line that was not read': {
    input: `${TSC}FATAL: out of memory\n`,
    isIncomplete: true,
    says: ['could not be read', 'FATAL: out of memory'],
  },
  'a list that is cut': {
    input: CAPPED,
    isIncomplete: true,
    says: ['golangci-lint prints at most 3', '--max-same-issues'],
  },
  'a script that stopped early': {
    input: `\n> app@1.0.0 lint\n> tsc && eslint .\n\n${TSC}`,
    isIncomplete: true,
    says: ['may not have run', '--linter'],
  },
  "a status that is a crash's": {args: ['--', ...printing(TSC, 139)], isIncomplete: true, says: ['139']},
  'a suspected cap under --fail-on never': {
    input: CAPPED,
    args: ['--fail-on', 'never'],
    exit: 0,
    isIncomplete: true,
    says: ['The run passes despite 3 errors, because of --fail-on never.', 'prints at most 3'],
    junit: 0,
  },
  'several linters': {
    files: configOf({types: printing(TSC + CRASH, 1), style: printing(FORMATTER, 1), js: printing('[]', 0)}),
    args: ['--run'],
    isIncomplete: true,
    says: [
      /types.{1,9}incomplete, 1 error, 0 warnings/,
      /style.{1,9}failed, 0 errors, 1 warning/,
      /js.{1,9}passed, no problems/,
      'style fails on these findings',
    ],
  },
};

for (const [name, way] of Object.entries(WAYS)) {
  test(`every report tells of ${name}`, async t => {
    const {input, args = [], exit = 1, isIncomplete = false, junit = 1} = way;
    const dir = (way.needsGit ? repository : project)(t, {'a.js': 'one\ntwo\n', ...way.files});
    way.prepare?.(dir);
    const {status, stderr} = lintpipe([...TO_FILES, ...args], {input, cwd: dir.root});
    assert.equal(status, exit, stderr);

    for (const reporter of FOR_PEOPLE) {
      const text = dir.read(`out/${reporter}`);
      assert.match(text, exit === 0 ? /passed/i : /failed/i);
      assert.equal(text.includes('may be incomplete'), isIncomplete, text);
      for (const phrase of way.says) {
        assert.ok(typeof phrase === 'string' ? text.includes(phrase) : phrase.test(text), `${phrase} in ${text}`);
      }
    }

    const [invocation] = JSON.parse(dir.read('out/sarif')).runs[0].invocations;
    assert.equal(invocation.exitCode, exit);
    assert.equal(invocation.executionSuccessful, exit === 0 || !isIncomplete);
    assert.equal('exitCodeDescription' in invocation, exit === 1);
    assert.equal('toolExecutionNotifications' in invocation, isIncomplete);

    const cases = await readJunit(dir.read('out/junit'));
    assert.equal(cases.filter(({classname, failure}) => classname === 'lintpipe.lint' && failure).length, junit);
  });
}

test('on exit 2, no report gives a verdict', t => {
  const dir = project(t, configOf({types: printing(TSC, 1), js: printing(CRASH, 2)}));
  const {status, stdout, stderr} = lintpipe(['--run', '-r', 'agent', ...TO_FILES], {cwd: dir.root});
  assert.deepEqual([status, fs.existsSync(dir.at('out'))], [2, false]);
  assert.match(stdout, /^a\.ts\n1:7 error TS2322: .*\n$/);
  assert.match(stderr, /lintpipe: js: /);
});

test('under --run, stderr says why a formatter has failed, and stylish keeps its bytes', t => {
  const dir = project(t, configOf({style: printing(FORMATTER, 1)}));
  const {stdout, stderr} = lintpipe(['--run'], {cwd: dir.root});
  assert.match(stdout, /\n✖ 1 problem \(0 errors, 1 warning\)\n$/);
  assert.match(stderr, /failed because style fails on these findings, though none is an error \(--fail-on error/);
});

test('a pass has no reasons, and needs no explaining without errors', async () => {
  const {summary, output} = await convert(WARNING, {reporter: 'agent', failOn: 'never'});
  assert.deepEqual([summary.reasons, summary.incomplete], [[], []]);
  assert.match(output, /\nPASSED: 1 warning\n$/);
});

test('the library has the reasons on exit 2 too', async () => {
  const refused = await convert(TSC + CRASH, {failOn: 'never'});
  const cutShort = await convert('[{"filePath":');
  const notStarted = await convert('', {config: 'nowhere.json'});
  for (const [{exitCode, summary}, cause] of [
    [refused, /shows a crash/],
    [cutShort, /JSON/],
    [notStarted, /nowhere\.json/],
  ]) {
    assert.equal(exitCode, 2);
    assert.match(summary.reasons[0], cause);
    assert.match(summary.incomplete[0], cause);
  }
});

test('runLinters has the reason why it could not start', async t => {
  t.mock.method(process.stderr, 'write', () => true);
  const {summary} = await runLinters({linter: 3});
  assert.match(summary.reasons[0], /"linter" must be a name/);
});

test('an incomplete run does not pass when its SARIF or JUnit is read back', async () => {
  for (const reporter of ['sarif', 'junit']) {
    const {output} = await convert(TSC + CRASH, {reporter});
    assert.notEqual((await convert(output, {rule: 'TS2322=off'})).exitCode, 0, reporter);
  }
});

test("a reason is text: it quotes the linter's output", async () => {
  const {output} = await convert(`${TSC}TypeError: x\n    at <b>@team</b> (/app/a.js:1:1)\n`, {
    reporter: 'markdown',
  });
  assert.match(output, /&lt;b&gt;`@team`/);
  const narrow = render(pretty, [], {width: 30}, {reasons: [`Bad \x1B[2J ${'word '.repeat(20)}`]});
  assert.ok(
    narrow.split('\n').every(line => line.length <= 30 && !line.includes('\x1B')),
    narrow,
  );
});

test('a plugin gets the reasons, and nothing internal', async () => {
  const reporter = {create: () => ({end: (...args) => JSON.stringify([args.length, args[0].reasons])})};
  assert.equal(await format([issue('a.js', 1)], {reporter}), '[1,["There is 1 error."]]');
});
