// Runs in a project that has lintpipe and ESLint installed, in a path with spaces.
import assert from 'node:assert/strict';
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {setTimeout} from 'node:timers/promises';
import {format} from 'lintpipe';

assert.equal(process.platform, 'win32');

const CLI = path.resolve('node_modules/lintpipe/bin/lintpipe.cjs');
const IS_WINE = 'WINEPREFIX' in process.env;
const SOURCE = 'export const a = 1\r\nexport const b = a == 2;\r\n';
const FOUND = ['src/my till.js:1:19 semi', 'src/my till.js:2:20 eqeqeq'];
const ESLINT = ['--', 'eslint', '-f', 'json', 'src'];

const WORDS = [
  'two words',
  'a&b',
  'a|b',
  '<a>',
  '^caret',
  '(x)',
  '!PATH!',
  'semi: ["error", "never"]',
  'a,b;c=d',
  'src\\**\\*.js',
  'last\\',
  'a b\\',
  '',
  'é名',
];
const PERCENTS = ['100%', '%PATH%'];

/** A batch file that only cmd.exe can run, as other package managers write. Wine's cmd.exe cannot run npm's. */
const batch = script => `@node "%~dp0..\\node_modules\\${script}" %*\r\n`;

function folder(files = {}) {
  const cwd = path.resolve(fs.mkdtempSync('case '));
  const all = {
    'eslint.config.mjs': 'export default [{rules: {semi: 2, eqeqeq: 2}}];',
    'src/my till.js': SOURCE,
    ...files,
  };
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(cwd, name)), {recursive: true});
    fs.writeFileSync(path.join(cwd, name), text);
  };
  for (const [name, text] of Object.entries(all)) write(name, text);
  const options = {cwd, encoding: 'utf8', input: '', timeout: 100_000};
  return {
    cwd,
    write,
    read: name => fs.readFileSync(path.join(cwd, name), 'utf8'),
    lintpipe: (...args) => spawnSync(process.execPath, [CLI, ...args], options),
    pipe: (input, ...args) => spawnSync(process.execPath, [CLI, ...args], {...options, input}),
    cmd: line => spawnSync(line, {...options, shell: true}),
  };
}

function places(jsonl) {
  const issues = jsonl
    .split('\n')
    .filter(Boolean)
    .map(line => JSON.parse(line));
  return issues.map(({file, line, column, rule}) => `${file.replaceAll('\\', '/')}:${line}:${column} ${rule}`);
}

function assertExit({status, stderr}, expected) {
  assert.equal(status, expected, `exit ${status}: ${stderr}`);
}

test('a pipe in cmd.exe, from one batch file to another', () => {
  const {cmd} = folder({
    'linter.cmd': batch('eslint\\bin\\eslint.js'),
    'report.cmd': batch('lintpipe\\bin\\lintpipe.cjs'),
  });
  const result = cmd('linter src | report --root . --paths relative -r jsonl');
  assertExit(result, 1);
  assert.deepEqual(places(result.stdout), FOUND);
});

test("the linter starts through its .cmd shim, and paths in a report are the repository's", () => {
  const {lintpipe, read} = folder();
  const result = lintpipe(
    '--root',
    '.',
    '-r',
    'pretty',
    '-r',
    'gitlab=my reports\\quality.json',
    '-r',
    'html=my reports/a.html',
    ...ESLINT,
  );
  assertExit(result, 1);
  assert.match(result.stdout, /export const b = a == 2;/);
  assert.deepEqual(
    JSON.parse(read('my reports/quality.json')).map(({location}) => location.path),
    ['src/my till.js', 'src/my till.js'],
  );
  assert.match(read('my reports/a.html'), /Missing semicolon/);
});

test('a clean run passes, and a linter that dies without a word does not', () => {
  const {lintpipe} = folder({'src/my till.js': 'export const a = 1;\r\n'});
  assertExit(lintpipe(...ESLINT), 0);
  assertExit(lintpipe('--', 'stand-in', 'die'), 2);
});

test('a missing linter is exit 2, and is named as missing', () => {
  for (const args of [
    ['--', 'no-such-linter', 'src'],
    ['--linter', 'no-such-linter src'],
  ]) {
    const result = folder().lintpipe('--fail-on', 'never', ...args);
    assertExit(result, 2);
    assert.match(result.stderr, /cannot start "no-such-linter": it is not in node_modules/);
  }
});

test('arguments that cmd.exe would mangle arrive as they are', () => {
  const words = [...WORDS, ...PERCENTS, 'two\nlines', 'long'.repeat(2500)];
  const {lintpipe, read} = folder();
  assertExit(lintpipe('--', 'stand-in', 'arguments', ...words), 0);
  assert.deepEqual(JSON.parse(read('arguments.json')), words);
});

test("a batch file gets its arguments as they are, and its status is the linter's", () => {
  // Wine's cmd.exe expands a percent sign that Microsoft's takes as escaped.
  const words = IS_WINE ? WORDS : [...WORDS, ...PERCENTS];
  const {lintpipe, read} = folder({'linter.cmd': batch('stand-in\\linter.cjs')});
  assertExit(lintpipe('--', '.\\linter', 'arguments', ...words), 0);
  assert.deepEqual(JSON.parse(read('arguments.json')), words);
  assertExit(lintpipe('--', '.\\linter', 'die'), 2);
});

test('a report replaces the old one, unless the run breaks', () => {
  const {lintpipe, read, cwd} = folder({'reports/lint.xml': 'old'});
  assertExit(lintpipe('-r', 'checkstyle=reports\\lint.xml', '--', 'stand-in', 'die'), 2);
  assert.equal(read('reports/lint.xml'), 'old');
  assertExit(lintpipe('-r', 'checkstyle=reports\\lint.xml', ...ESLINT), 1);
  assert.match(read('reports/lint.xml'), /^<\?xml.*Missing semicolon.*<\/checkstyle>\n$/s);
  assert.deepEqual(fs.readdirSync(path.join(cwd, 'reports')), ['lint.xml']);
});

test('a baseline hides what it knows, also when the lines move, and has no Windows path', () => {
  const {lintpipe, read, write} = folder();
  const flags = ['--root', '.', '--paths', 'relative', '--baseline', 'known.json', '-r', 'jsonl'];
  assertExit(lintpipe(...flags, '--update-baseline', ...ESLINT), 0);
  assert.match(read('known.json'), /"src\/my till\.js"/);
  write('src/my till.js', `export const c = 3\r\n${SOURCE}`);
  const result = lintpipe(...flags, ...ESLINT);
  assertExit(result, 1);
  assert.deepEqual(places(result.stdout), ['src/my till.js:1:19 semi']);
});

test('--run starts each linter of the config in its own folder', () => {
  const linters = {
    js: 'eslint -f json "src/my till.js"',
    parts: {command: 'eslint .', cwd: 'packages/*'},
    idle: 'stand-in',
  };
  const {lintpipe} = folder({
    'lintpipe.config.mjs': `export default ${JSON.stringify({linters})};`,
    'packages/a b/index.js': 'export const a = 1\r\n',
    'packages/c/index.js': 'export const a = 1;\r\n',
  });
  const result = lintpipe('--run', '--root', '.', '--paths', 'relative', '-r', 'jsonl');
  assertExit(result, 1);
  assert.deepEqual(places(result.stdout), [...FOUND, 'packages/a b/index.js:1:19 semi']);
});

test('a command in a string keeps its backslashes', () => {
  const {lintpipe, read} = folder();
  assertExit(lintpipe('--linter', String.raw`..\node_modules\.bin\stand-in arguments src\a.js "my src\b.js"`), 0);
  assert.deepEqual(JSON.parse(read('arguments.json')), ['src\\a.js', 'my src\\b.js']);
});

test('globs, a TypeScript config and a plugin work with Windows paths', () => {
  const {pipe, cwd} = folder({
    'lintpipe.config.ts': "export default {ignores: ['app/[...slug]/**'] as string[]};",
    'my reporter.mjs': 'export default results => results.map(({messages}) => messages[0].message).join();',
  });
  const row = (file, message) => `${path.join(cwd, file)}:1:1: error: ${message}\r\n`;
  const input = row('app/[...slug]/a.js', 'One') + row('lib/[id]/b.js', 'Two') + row('src/c.js', 'Three');
  const result = pipe(input, '--exclude', 'lib\\[id]\\**', '-r', path.join(cwd, 'my reporter.mjs'));
  assertExit(result, 1);
  assert.equal(result.stdout.trim(), 'Three');
});

test('the library takes a drive letter in either case', async () => {
  const {cwd} = folder();
  const file = path.join(cwd[0].toLowerCase() + cwd.slice(1), 'src', 'my till.js');
  const issue = {file, line: 1, severity: 'error', message: 'Bad.'};
  assert.match(await format([issue], {reporter: 'github', root: cwd}), /^::error file=src\/my till\.js,line=1/);
});

test('when a run breaks off, the linter and the processes below it are stopped', async () => {
  const {lintpipe, read} = folder({
    'broken.mjs': "export default {create: () => ({file() { throw new Error('Broken.'); }})};",
  });
  // Only `taskkill /t` reaches a detached process, and Wine lacks that flag.
  const result = lintpipe('-r', './broken.mjs', '--', 'stand-in', 'tree', IS_WINE ? 'attached' : 'detached');
  const living = () => JSON.parse(read('pids.json')).filter(isAlive);
  for (let tries = 0; tries < 100 && living().length > 0; tries++) await setTimeout(100);
  const left = living();
  for (const pid of left) process.kill(pid);
  assertExit(result, 2);
  assert.deepEqual(left, []);
});

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
