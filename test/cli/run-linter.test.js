import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {isAlive, waitFor} from '../helpers/processes.js';
import {fromJsonl, lintpipe, ROOT, startLintpipe, tempDir} from '../helpers/run.js';

const ERROR = 'echo "  a.js:1:2: Bad. (r)"';
const WARNING = 'echo "  a.js:1:2: Old. (r) (warning)"';

const EXITS = [
  ['true', [], 0],
  ['echo "Only talk"; echo "{\\"ok\\":true}"', [], 0],
  ['echo "Error: lost"', [], 2],
  ['echo "Error: lost"; echo "    at load (/m/a.js:1:2)"', ['--lenient'], 0],
  ['echo "{\\"path\\":\\"a.js\\",\\"row\\":3}"', [], 2],
  ['echo "{\\"half"', [], 2],
  ['echo "{\\"half"', ['--lenient'], 0],
  ['exit 1', [], 2],
  ['exit 1', ['--fail-on', 'never', '--lenient'], 2],
  ['echo "[]"; exit 2', [], 2],
  [`${ERROR}; exit 1`, [], 1],
  [`${ERROR} >&2; exit 2`, [], 1],
  [ERROR, [], 1],
  [WARNING, [], 0],
  [`${WARNING}; exit 1`, [], 1],
  [`${WARNING}; exit 1`, ['--fail-on', 'error'], 0],
  [`${ERROR}; exit 1`, ['--fail-on', 'never'], 0],
  [`${ERROR}; echo "TypeError: x" >&2; exit 1`, ['--fail-on', 'never'], 2],
  [`${ERROR}; echo "[{"; exit 1`, [], 2],
  [`${WARNING}; kill -KILL $$`, [], 2],
];

for (const [script, args, expected] of EXITS) {
  test(`${[...args, '--', script].join(' ')} exits ${expected}`, () => {
    const {status, stdout, stderr} = lintpipe([...args, '--', 'sh', '-c', script]);
    assert.equal(status, expected, stderr);
    if (expected === 2) assert.doesNotMatch(stdout, /problem/);
  });
}

test('a linter that cannot start is exit 2 with its name', t => {
  const cwd = tempDir(t, {'plain.sh': 'true'});
  assert.match(
    lintpipe(['--', 'no such linter']).stderr,
    /^lintpipe: cannot start "no such linter": it is not in node_modules\/\.bin or on PATH.*\n$/,
  );
  const {status, stderr} = lintpipe(['--', './plain.sh'], {cwd});
  assert.deepEqual([status, stderr], [2, 'lintpipe: cannot start "./plain.sh": it is not executable.\n']);
});

test("the project's own linter comes before the one on PATH, also from a subfolder", t => {
  const root = tempDir(t, {'node_modules/.bin/eslint': `#!/bin/sh\n${ERROR}\n`, 'src/.keep': ''});
  fs.chmodSync(path.join(root, 'node_modules/.bin/eslint'), 0o755);
  assert.equal(lintpipe(['-r', 'unix', '--', 'eslint'], {cwd: path.join(root, 'src')}).stdout, 'a.js:1:2: Bad.\n');
});

test('arguments reach the linter untouched, and no shell sees them', () => {
  const args = ['--help', '-r', '--', '--no-color', '007', '', 'a b', '$HOME', '*', '; true'];
  const script = 'console.log(JSON.stringify({severity: "info", message: JSON.stringify(process.argv.slice(1))}))';
  const {stdout} = lintpipe(['-r', 'jsonl', '--', process.execPath, '-e', script, '--', ...args]);
  assert.deepEqual(JSON.parse(fromJsonl(stdout)[0].message), args);
});

test('stderr in the middle of a JSON report does not spoil it', () => {
  const script =
    'printf \'[{"filePath":"a.js",\'; sleep 0.1; echo "still working" >&2; sleep 0.1; echo \'"messages":[{"message":"Bad"}]}]\'';
  const {status, stdout, stderr} = lintpipe(['-r', 'unix', '--', 'sh', '-c', script]);
  assert.deepEqual([status, stdout, stderr], [1, 'a.js:0:0: Bad\n', 'still working\n']);
});

test('a crash of the real standard is told from its clean run', t => {
  const cwd = tempDir(t, {'package.json': '{}', 'a.js': 'console.log(1)\n'});
  assert.deepEqual(lintpipe(['--', 'standard'], {cwd}), {status: 0, signal: null, stdout: '', stderr: ''});
  const {status, stdout, stderr} = lintpipe(['--', 'standard', '--plugin', 'missing'], {cwd});
  assert.deepEqual([status, stdout], [2, '']);
  assert.match(stderr, /eslint-plugin-missing.*lintpipe: standard exited with 1/s);
});

test('stdin reaches the real standard', t => {
  const {stdout} = lintpipe(['-r', 'unix', '--filename', 'b.js', '--', 'standard', '--stdin'], {
    cwd: tempDir(t),
    input: 'console.log(1);\n',
  });
  assert.equal(stdout, 'b.js:1:15: Extra semicolon.\n');
});

test('the real stylelint reports on stderr', () => {
  const {status, stdout} = lintpipe(['-r', 'jsonl', '--', 'stylelint', 'css/shop.css'], {
    cwd: path.join(ROOT, 'fixtures/sources'),
  });
  assert.deepEqual(
    [status, fromJsonl(stdout).map(({rule}) => rule)],
    [1, ['color-no-invalid-hex', 'property-no-unknown', 'block-no-empty']],
  );
});

test('the real JSHint gets --extract, --extra-ext and --prereq', t => {
  const cwd = tempDir(t, {
    '.jshintrc': '{"undef": true}',
    'globals.js': '/* global shop */',
    'src/a.page': '<script>\nshop(other);\n</script>\n',
  });
  const {stdout} = lintpipe(
    ['-r', 'unix', '--', 'jshint', '--extract', 'always', '--extra-ext', '.page', '--prereq', 'globals.js', 'src'],
    {cwd},
  );
  assert.match(stdout, /^src\/a\.page:\d+:6: 'other' is not defined\.\n$/);
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`${signal} reaches the linter, and leaves no process behind`, async t => {
    const cwd = tempDir(t);
    // What the handler starts must not get the signal. Its sleep keeps a process alive long enough to show that.
    const script = `(trap "" INT TERM; exec sleep 600) & trap "sleep 0.05 && touch told; exit" INT TERM; echo $$ $! > starting; mv starting pids; while :; do sleep 0.05; done`;
    const {child, done} = startLintpipe(['-r', 'json=lint.json', '--', 'sh', '-c', script], {cwd});
    await waitFor(() => fs.existsSync(path.join(cwd, 'pids')));
    const pids = fs.readFileSync(path.join(cwd, 'pids'), 'utf8').trim().split(' ');
    assert.deepEqual(pids.map(isAlive), [true, true]);
    child.kill(signal);
    assert.equal((await done).signal, signal);
    await waitFor(() => !pids.some(isAlive));
    assert.deepEqual(fs.readdirSync(cwd), ['pids', 'told']);
  });
}

test('a limit ends the linter at once', async t => {
  const cwd = tempDir(t);
  const {status, stderr} = lintpipe(['--', 'sh', '-c', 'echo $$ > pid; yes [ | tr -d "\\n"; sleep 600'], {cwd});
  assert.equal(status, 2);
  assert.match(stderr, /nesting/);
  await waitFor(() => !isAlive(fs.readFileSync(path.join(cwd, 'pid'), 'utf8').trim()));
});
