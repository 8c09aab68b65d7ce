import assert from 'node:assert/strict';
import fs from 'node:fs';
import {test} from 'node:test';
import {assertRefused, project, TSCONFIG} from '../helpers/project.js';
import {fromJsonl, lintpipe, startLintpipe} from '../helpers/run.js';
import {isAlive, waitFor} from './helpers.js';

const START = '\x1B[2J\x1B[3J\x1B[H4:12:00 PM - Starting compilation in watch mode...\n\n';
const AGAIN = '\x1Bc[\x1B[90m16.12.05\x1B[0m] File change detected. Starting incremental compilation...\r\n\r\n';
const end = errors => `\n4:12:01 PM - Found ${errors} error${errors === 1 ? '' : 's'}. Watching for file changes.\n\n`;
const error = file => `${file}(1,7): error TS2322: Wrong type.\n`;
const labelled = (label, text) => text.replaceAll(/^(?=.*\r?\n)/gm, label);
const nodemon = (output, last) =>
  `[nodemon] restarting due to changes...\n[nodemon] starting \`lint\`\n${output}[nodemon] ${last}\n`;
const CLEAN = 'clean exit - waiting for changes before restart';
const CRASHED = 'app crashed - waiting for file changes before starting...';
const ruffJson = () =>
  JSON.stringify([
    {code: 'F401', filename: 'a.py', location: {row: 1, column: 8}, message: 'Unused', fix: null, noqa_row: 1},
  ]);

// The input, the exit code, and the files of each cycle's report.
const INPUTS = {
  'each cycle is a report, and the last gives the exit code': [
    START + error('a.ts') + end(1) + AGAIN + end(0),
    0,
    [['a.ts'], []],
  ],
  'a failing last cycle fails': [START + end(0) + AGAIN + error('b.ts') + end(1), 1, [[], ['b.ts']]],
  'a cycle with no banner starts where the last ended': [
    error('a.ts') + end(1) + error('b.ts') + end(1),
    1,
    [['a.ts'], ['b.ts']],
  ],
  "a runner's last words are no cycle": [`$ tsc -w\n${START}${error('a.ts')}${end(1)}Done in 9.1s.\n`, 1, [['a.ts']]],
  'a cycle that cannot be vouched for does not end the watch': [START + end(3) + AGAIN + end(0), 0, [[]]],
  'a lost finding in the last cycle is exit 2': [START + end(0) + AGAIN + end(3), 2, [[]]],
  'an end in the middle of a cycle is exit 2': [START + end(0) + AGAIN, 2, [[]]],
  'a crash between cycles is exit 2': [`${START}${end(0)}TypeError: x\n    at f (/m/tsc.js:1:2)\n`, 2, []],
  'findings below the count belong to their cycle': [
    START + end(1) + error('a.ts') + AGAIN + end(0),
    0,
    [['a.ts'], []],
  ],
  'input with no watcher is one run': [error('a.ts'), 1, [['a.ts']]],
  'the latest cycle of each of several watchers counts': [
    [
      ['a', START],
      ['b', START],
      ['a', error('/a.ts') + end(1)],
      ['b', error('/b.ts') + end(1)],
      ['b', AGAIN + end(0)],
    ]
      .map(([task, text]) => labelled(`[${task}] `, text))
      .join(''),
    1,
    [['/a.ts', '/b.ts'], ['/a.ts']],
  ],
  'the error of one unlabelled watcher outlasts the clean cycles of another': [
    START + START + error('a.ts') + end(1) + end(0) + AGAIN + end(0),
    1,
    [['a.ts'], ['a.ts']],
  ],
  'so it does when the second starts late, or has errors of its own': [
    START + error('a.ts') + end(1) + START + end(0) + AGAIN + error('b.ts') + end(1) + AGAIN + error('b.ts') + end(1),
    1,
    [['a.ts'], ['a.ts'], ['a.ts', 'b.ts'], ['a.ts', 'b.ts']],
  ],
  'unlabelled watchers may print their rows before their counts': [
    START + START + error('a.ts') + error('b.ts') + end(1) + end(1),
    1,
    [['a.ts', 'b.ts']],
  ],
  'two clean unlabelled watchers pass': [START + START + end(0) + end(0), 0, [[]]],
  'an unlabelled watcher that never ends its cycle is exit 2': [START + START + end(0), 2, []],
  'a labelled task that is no watcher stays in each report': [
    `[once] ${error('/a.ts')}${labelled('[w] ', START)}[once] ${error('/b.ts')}${labelled('[w] ', end(0) + AGAIN + end(0))}`,
    1,
    [
      ['/a.ts', '/b.ts'],
      ['/a.ts', '/b.ts'],
    ],
  ],
  'so it does beside an unlabelled watcher': [
    `${START}[once] ${error('/a.ts')}${end(0)}${AGAIN}${end(0)}`,
    1,
    [['/a.ts'], ['/a.ts']],
  ],
  'a labelled nodemon replaces its own findings': [
    labelled('[js] ', nodemon(error('/a.ts'), CRASHED) + nodemon('', CLEAN)),
    0,
    [['/a.ts'], []],
  ],
  'JSON with no final newline': [nodemon(ruffJson(), CRASHED) + nodemon('[]', CLEAN), 0, [['a.py'], []]],
  'the same under watchexec': [`[Running: ruff]\n${ruffJson()}[Command exited with 1]\n`, 1, [['a.py']]],
  'JSON on one line of over 16 MiB': [
    nodemon(`${ruffJson().slice(0, -1)}${' '.repeat(17 * 2 ** 20)}]`, CRASHED),
    1,
    [['a.py']],
  ],
  nodemon: [nodemon(error('a.ts'), CRASHED) + nodemon('', CLEAN), 0, [['a.ts'], []]],
  'nodemon with a linter that dies without a word': [nodemon('', CRASHED), 2, []],
  watchexec: [
    `[Running: tsc]\n[Command was successful]\n[Running: tsc]\n${error('a.ts')}[Command exited with 2]\n`,
    1,
    [[], ['a.ts']],
  ],
  'cargo watch with a status that nothing explains': [
    "[Running 'cargo check']\n[Finished running. Exit status: 101]\n",
    2,
    [],
  ],
};

for (const [name, [input, expected, cycles]] of Object.entries(INPUTS)) {
  test(`--watch: ${name}`, () => {
    const {status, stdout, stderr} = lintpipe(['--watch', '-r', 'json'], {input});
    const reports = stdout
      .split(/(?<=^\]|^\[\]|\}\])\n/m)
      .filter(Boolean)
      .map(text => JSON.parse(text));
    assert.deepEqual(
      [status, reports.map(results => results.map(({filePath}) => filePath.replace(/^\/.*\/(?=.)/, '')))],
      [expected, cycles],
      stderr,
    );
  });
}

test('without --watch, a banner brings one line while the pipe is still open', async () => {
  const {child, output, done} = startLintpipe([]);
  child.stdin.write(`\n> shop@1.0.0 dev\n> tsc -w\n\n${START}`);
  await waitFor(() => output.stderr !== '');
  child.stdin.end(end(0) + AGAIN + end(0));
  assert.match((await done).stderr, /^lintpipe: tsc is in watch mode.*--watch[^\n]*\n$/);
});

test('a linter that watchexec has killed cannot pass, whatever hides its findings', () => {
  const input = `[Running: tsc]\n${error('a.ts')}[Command killed by ForceStop]\n`;
  const {status, stderr} = lintpipe(['--watch', '--fail-on', 'never'], {input});
  assert.equal(status, 2);
  assert.match(stderr, /Command killed by ForceStop/);
});

test('a report with no final newline is read while the watcher, whose banners are on stderr, goes on', async t => {
  const script = 'echo "[Running: ruff]" >&2; printf %s "$0"; echo "[Command exited with 1]" >&2; read line';
  const {child, output, done} = startLintpipe(['--watch', '--', 'sh', '-c', script, ruffJson()]);
  t.after(() => child.kill());
  await waitFor(() => output.stdout.includes('F401'));
  child.stdin.end('\n');
  assert.equal((await done).status, 1);
});

test('among unlabelled watchers, an error goes once its file is edited', async t => {
  const dir = project(t, {'a.ts': 'wrong'});
  const {child, output, done} = startLintpipe(['--watch'], {cwd: dir.root});
  t.after(() => child.kill());
  child.stdin.write(START + START + error('a.ts') + end(1) + end(0));
  await waitFor(() => output.stderr.includes('this cycle failed'));
  dir.write({'a.ts': 'right now'});
  child.stdin.end(AGAIN + end(0));
  assert.equal((await done).status, 0);
});

test('--watch refuses what cannot work, at once', () => {
  assertRefused(lintpipe(['--watch', '--baseline', 'b.json', '--update-baseline']), /--update-baseline/);
  assertRefused(lintpipe(['--watch', '-r', 'nonesuch', '--', 'sleep', '600']), /nonesuch/);
});

test('a watcher that stops with a status of its own does not pass', () => {
  const {status, stderr} = lintpipe(['--watch', '--', 'sh', '-c', 'printf %s "$0"; exit 7', START + end(0)]);
  assert.equal(status, 2);
  assert.match(stderr, /stopped watching and exited with 7/);
});

test('the real tsc -w: each cycle replaces the report file, and a signal ends both', async t => {
  const dir = project(t, {'tsconfig.json': TSCONFIG, 'a.ts': 'const n: number = "";\n'});
  const tsc = ['sh', '-c', 'echo $$ > pid; exec tsc -w --pretty'];
  const {child, output, done} = startLintpipe(['--watch', '-r', 'jsonl=out/lint.jsonl', '--', ...tsc], {cwd: dir.root});
  t.after(() => child.kill());
  const rows = () => fromJsonl(dir.read('out/lint.jsonl')).map(({file, rule}) => `${file} ${rule}`);
  await waitFor(() => output.stderr.includes('this cycle failed: 1 error'));
  assert.deepEqual(rows(), ['a.ts TS2322']);

  dir.write({'a.ts': 'const n: number = 1;\n'});
  await waitFor(() => output.stderr.includes('this cycle passed'));
  assert.deepEqual(rows(), []);
  child.kill('SIGINT');
  assert.equal((await done).signal, 'SIGINT');
  await waitFor(() => !isAlive(dir.read('pid').trim()));
  assert.deepEqual(fs.readdirSync(dir.at('out')), ['lint.jsonl']);
});
