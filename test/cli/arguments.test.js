import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {CLI, fromJsonl, lintpipe, ROOT, run, tempDir} from '../helpers/run.js';

const ROW = '  a.js:1:2: Bad. (r)\n';

const MISTAKES = [
  [['--reportr', 'json'], /no flag --reportr\. Did you mean "--reporter"/],
  [['--constructor'], /no flag --constructor/],
  [['--__proto__=x'], /no flag --__proto__/],
  [['-x'], /no flag -x/],
  [['--no-reporter'], /no flag --no-reporter/],
  [['-r', 'chekstyle'], /Did you mean "checkstyle"/],
  [['-r', 'constructor'], /constructor/],
  [['--reporter'], /--reporter needs a value/],
  [['--reporter', '--quiet'], /--reporter needs a value/],
  [['--fail-on', 'warnings'], /--fail-on must be one of .* Did you mean "warning"/],
  [['--max-warnings', 'few'], /--max-warnings must be a whole number/],
  [['--max-warnings='], /--max-warnings must be a whole number/],
  [['--quiet=maybe'], /--quiet must be true or false/],
  [['--'], /nothing follows "--"/],
  [['-', '--', 'eslint'], /not both/],
  [['eslint'], /cannot read eslint: no such file.*lintpipe -- eslint/],
  [['.'], /is a folder/],
];

for (const [args, cause] of MISTAKES) {
  test(`refuses ${args.join(' ')} in one line`, () => {
    const {status, stdout, stderr} = lintpipe(args, {input: ROW});
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, /^lintpipe: .*\n$/);
    assert.match(stderr, cause);
  });
}

test('every spelling of a flag works', () => {
  for (const args of [
    ['-r', 'unix'],
    ['-runix'],
    ['-f', 'unix'],
    ['--format=unix'],
    ['--reporter', 'unix', '--stdin'],
    ['-', '-r', 'unix'],
    ['--quiet', '--no-quiet', '-r=unix'],
  ]) {
    assert.equal(
      lintpipe(args, {input: '  a.js:1:2: Old. (r) (warning)\n'}).stdout,
      'a.js:1:2: Old.\n',
      args.join(' '),
    );
  }
});

test('report files are merged with stdin, whatever their names and encodings', t => {
  const cwd = tempDir(t, {
    '007': ROW,
    true: Buffer.from('\uFEFF[{"filePath":"a.js","messages":[{"line":9,"message":"Two"}]}]', 'utf16le'),
  });
  const {status, stdout} = lintpipe(['007', '--verbose', 'true', '-', '-r', 'jsonl'], {
    cwd,
    input: 'b.ts(3,1): error TS1: Three',
  });
  assert.deepEqual(
    [status, fromJsonl(stdout).map(({file, line}) => `${file}:${line}`)],
    [1, ['a.js:1', 'a.js:9', 'b.ts:3']],
  );
});

test('a good report file does not vouch for a bad one', t => {
  const cwd = tempDir(t, {good: ROW, odd: 'could not find a config\n', cut: '[{"filePath":'});
  for (const files of [
    ['good', 'odd'],
    ['odd', 'good'],
    ['good', 'cut'],
  ]) {
    const {status, stderr} = lintpipe(files, {cwd});
    assert.equal(status, 2);
    assert.match(stderr, /lintpipe: (?:odd|cut)\b/);
  }
});

test('--filename names what was linted from stdin', () => {
  assert.equal(
    lintpipe(['--filename', 'src/x.js', '-r', 'unix'], {input: `  <text>:1:2: Bad. (r)\n${ROW}`}).stdout,
    'src/x.js:1:2: Bad.\na.js:1:2: Bad.\n',
  );
});

test('--output-file takes the report, without colour', t => {
  const cwd = tempDir(t);
  const {status, stdout} = lintpipe(['-o', 'out/lint.txt'], {cwd, input: ROW, env: {FORCE_COLOR: '1'}});
  assert.deepEqual(
    [status, stdout, fs.readFileSync(path.join(cwd, 'out/lint.txt'), 'utf8')],
    [1, '', '\na.js\n  1:2  error  Bad  r\n\n✖ 1 problem\n'],
  );
});

test('flags come before the environment in deciding colour', () => {
  const colours = (args, env) => lintpipe(args, {input: ROW, env}).stdout.includes('\x1B[');
  const found = [
    colours([], {}),
    colours([], {FORCE_COLOR: '1'}),
    colours([], {FORCE_COLOR: '0'}),
    colours(['--color'], {NO_COLOR: '1'}),
    colours(['--no-color'], {FORCE_COLOR: '1'}),
  ];
  assert.deepEqual(found, [false, true, false, true, false]);
});

test('--version, --help and --list print to stdout and pass', () => {
  const {version} = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json')));
  assert.deepEqual(lintpipe(['-v']), {status: 0, signal: null, stdout: `${version}\n`, stderr: ''});
  assert.match(lintpipe(['--help']).stdout, /^Usage: /);
  assert.match(lintpipe(['--list']).stdout, /^ {2}checkstyle +Checkstyle XML.*^ {2}tsc +tsc/ms);
});

const hasScript = process.platform === 'linux' && !/not found/.test(run('sh', ['-c', 'script --version']).stderr);
const inTerminal = (command, env, transcript = '/dev/null') =>
  run('script', ['-qefc', `"${process.execPath}" "${CLI}" ${command}`, transcript], {env: {TERM: 'xterm', ...env}});
const needsTerminal = {skip: !hasScript && 'needs the script command of util-linux'};

test('with a terminal as stdin, usage goes to stderr', needsTerminal, () => {
  const {status, stdout} = inTerminal('>/dev/null');
  assert.equal(status, 2);
  assert.match(stdout, /^Usage: /);
});

test('a terminal gets colour, unless NO_COLOR is set', needsTerminal, () => {
  const command = `-- echo '${ROW.trimEnd()}'`;
  assert.match(inTerminal(command).stdout, /\x1B\[31merror/);
  assert.match(inTerminal(command, {NO_COLOR: '1'}).stdout, /1:2 {2}error/);
});

test('a slow linter gets a spinner on a terminal, which is gone before the report', needsTerminal, t => {
  const TRANSCRIPT = path.join(tempDir(t), 'transcript');
  const linter = wait => `-r unix -- sh -c 'echo "${ROW.trimEnd()}"; ${wait}'`;
  // The transcript starts with this command, so the pattern must not match its own text.
  const untilSpinnerShows = 'until grep -q "1 issu[e]" "$TRANSCRIPT"; do sleep 0.02; done';
  assert.match(
    inTerminal(linter(untilSpinnerShows), {TRANSCRIPT}, TRANSCRIPT).stdout,
    /[⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏] sh {2}\d+\.\ds {2}1 issue\r\x1B\[Ka\.js:1:2: Bad\.\r\n$/,
  );
  assert.equal(inTerminal(`${linter('sleep 1')} 2>&1 | cat`).stdout, 'a.js:1:2: Bad.\r\n');
});
