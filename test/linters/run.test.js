import assert from 'node:assert/strict';
import fs from 'node:fs';
import {test} from 'node:test';
import {assertRefused, project} from '../helpers/project.js';
import {CLI, lintpipe, run, startLintpipe} from '../helpers/run.js';
import {after, finds, isAlive, sh, waitFor, withLinters} from './helpers.js';

const filesOf = ({issues}) => issues.map(({file}) => file);

test("linters run side by side, and are reported in the config's order whichever ends first", t => {
  const dir = withLinters(t, {
    slow: sh(`${after('ended')}; echo "err.js:1:2: error: Bad." >&2; sleep 0.1; ${finds('z.js')}`),
    quick: sh(`echo hello; echo "a.js:1:2: warning: Old."; touch ended`),
  });
  const result = dir.sh('lintpipe --run --jobs 2 -r jsonl');
  assert.deepEqual([result.status, filesOf(result)], [1, ['z.js', 'err.js', 'a.js']]);
  assert.equal(
    result.stderr.replaceAll(/[\d.]+s$/gm, 'time'),
    [
      '[quick] hello',
      'lintpipe: slow: failed, 2 errors, 0 warnings, time',
      'lintpipe: quick: passed, 0 errors, 1 warning, time\n',
    ].join('\n'),
  );
});

test('--jobs limits how many run at once', t => {
  const alone = sh('mkdir lock && sleep 0.1 && rmdir lock');
  assert.equal(withLinters(t, {a: alone, b: alone, c: alone}).sh('lintpipe --run --jobs 1').status, 0);
});

test('--linter picks names and adds commands, and a pipe starts nothing', t => {
  const dir = withLinters(t, {a: sh(finds('a.js')), b: sh(`touch ran; ${finds('b.js')}`), c: sh(finds('c.js'))});
  const own = `--linter 'echo "own file.js:1:2: error: Bad."'`;
  assert.deepEqual(filesOf(dir.sh(`lintpipe -r jsonl ${own} --linter c --linter a --run`)), [
    'a.js',
    'c.js',
    'own file.js',
  ]);
  assert.deepEqual([dir.pipe([]).status, fs.existsSync(dir.at('ran'))], [0, false]);
  assert.match(
    withLinters(t, {types: 'true'}).sh('lintpipe --linter typs').stderr,
    /cannot start "typs".*Did you mean "types"\?/,
  );
});

const CRASHES = {
  'exits without a word': sh('exit 3'),
  'is not installed': 'no-such-linter .',
  'is killed': sh('kill -KILL $$'),
  'breaks off in a document': sh('echo "[{"; exit 1'),
  'passes with a stack': sh('echo "TypeError: x"; echo "    at f (/m/a.js:1:2)"'),
  'passes a limit, and would go on': sh('yes [ | tr -d "\\n"'),
  'starts itself again': [process.execPath, CLI, '--linter', 'broken'],
};

for (const [how, broken] of Object.entries(CRASHES)) {
  test(`a linter that ${how} is exit 2 by name, and the others' findings show`, t => {
    const dir = withLinters(t, {first: sh(finds('a.js')), broken, last: sh(finds('b.js'))});
    const {status, stdout, stderr} = dir.sh('lintpipe --run -r stylish -r sarif=lint.sarif');
    assert.equal(status, 2);
    assert.match(stdout, /^\na\.js\n.*Bad.*\n\nb\.js\n.*Bad.*\n$/);
    assert.match(stderr, /broken: incomplete.*\nlintpipe: broken: [^\n]+\n$/s);
    assert.deepEqual(fs.readdirSync(dir.root), ['lintpipe.config.json']);
  });
}

test('every crash is named', () => {
  const {stderr} = lintpipe(['--linter', 'false', '--linter', 'sh -c "exit 4"']);
  assert.match(stderr, /sh exited with 4.*\nlintpipe: false: false exited with 1.* Also failed: sh -c "exit 4"\.\n$/);
});

test('an entry has its own format and statuses', t => {
  const entry = status => ({
    command: sh(`echo "a.txt @ 3 !! Bad"; exit ${status}`),
    pattern: '^(?<file>\\S+) @ (?<line>\\d+) !! (?<message>.*)',
    findingsExit: [3, 200],
  });
  const dir = withLinters(t, {
    high: entry(200),
    odd: entry(1),
    plain: sh(finds('b.js')),
    empty: {command: 'true', from: 'sarif'},
  });
  const cleared = dir.sh('lintpipe -r jsonl --fail-on never --linter high --linter plain');
  assert.deepEqual([cleared.status, cleared.rows], [0, ['a.txt:3 ', 'b.js:1 ']]);
  assert.match(dir.sh('lintpipe --fail-on never --linter odd').stderr, /odd: sh exited with 1, which is not how/);
  assert.match(
    dir.sh('lintpipe --linter plain --linter empty').stderr,
    /empty: the output of true holds no JSON or XML report/,
  );
});

test('each folder is a run, whose paths are right from wherever lintpipe starts', t => {
  const report = JSON.stringify({
    file: 'src\\a.ts',
    line: 1,
    severity: 'error',
    message: 'Bad',
    related: [{file: '../shared.ts'}, {line: 2}],
  });
  const dir = withLinters(
    t,
    {
      each: {command: 'cat report', cwd: '{apps,libs}/*'},
      odd: {
        command: ['echo', '/abs/a.js:1:2: error: Bad.\n<text>:1:2: error: Bad.\nb.js:1:2: error: Bad.'],
        cwd: 'apps/[id]',
      },
    },
    Object.fromEntries(
      ['libs/b c', 'apps/[id]', 'apps/node_modules', 'apps/.cache'].map(folder => [`${folder}/report`, report]),
    ),
  );
  const result = dir.sh('lintpipe --run -r jsonl');
  assert.deepEqual(filesOf(result), [
    'apps/[id]/src/a.ts',
    'libs/b c/src/a.ts',
    '/abs/a.js',
    '<text>',
    'apps/[id]/b.js',
  ]);
  assert.deepEqual(result.issues[0].related, [{file: 'apps/shared.ts'}, {line: 2}]);
  assert.deepEqual(filesOf(dir.sh('lintpipe --linter each -r jsonl', {cwd: 'libs/b c'})), [
    '../../apps/[id]/src/a.ts',
    'src\\a.ts',
  ]);
});

test('stylish names all files from the working directory, unless --paths has chosen a form', t => {
  const dir = withLinters(
    t,
    {absolute: sh(finds('$PWD/a.js')), dotted: sh(finds('./b.js')), plain: sh(finds('src/c.js'))},
    {'src/c.js': ''},
  );
  dir.git('init');
  const headings = (flags, cwd) => dir.sh(`lintpipe --run ${flags}`, {cwd}).stdout.match(/^\S+\.js$/gm);
  assert.deepEqual(headings(''), ['a.js', 'b.js', 'src/c.js']);
  assert.deepEqual(headings('', 'src'), ['../a.js', '../b.js', 'c.js']);
  assert.deepEqual(headings('--paths as-given'), [dir.at('a.js'), './b.js', 'src/c.js']);
});

test('what cannot work is refused before any linter starts', t => {
  const dir = withLinters(t, {
    first: 'touch ran',
    nowhere: {command: 'true', cwd: 'packages/*'},
    format: {command: 'true', from: 'sariff'},
  });
  const REFUSED = {
    '--run': /nowhere: there is no folder .*packages\/\*/,
    '--linter first --linter format': /format: .*Did you mean "sarif"/,
    '--linter first --linter "a && b"': /--linter has "&&", but no shell/,
    '--linter first --jobs 0': /--jobs must be a whole number above 0/,
    '--linter first -r nonesuch': /nonesuch/,
    '--linter first first': /there is no file "first".*--linter first/,
    '--linter first typo.js': /there is no file "typo\.js"/,
    '--linter cat lintpipe.config.json': /--linter "cat" takes no files/,
    '--run -': /read no stdin/,
    '--run -- true': /--linter "true"/,
    '--run --watch': /--watch -- <linter>/,
  };
  for (const [flags, pattern] of Object.entries(REFUSED)) assertRefused(dir.sh(`lintpipe ${flags}`), pattern);
  assert.equal(fs.existsSync(dir.at('ran')), false);
});

test('output that waits for its turn goes to a file with no name, and comes back whole', t => {
  const flood = name =>
    `awk 'BEGIN {for (i = 1; i <= 3000; i++) printf "${name}.js:%d:1: error: %01000d\\n", i, i}'; touch ${name}`;
  const dir = withLinters(
    t,
    {first: sh(`${after('b')}; ${after('c')}; ls tmp >&2`), b: sh(flood('b')), c: sh(flood('c'))},
    {'tmp/.keep': ''},
  );
  const {stderr, issues} = dir.sh('lintpipe --run --jobs 3 -r jsonl', {env: {TMPDIR: dir.at('tmp')}});
  const expected = ['b.js', 'c.js'].flatMap(file => Array.from({length: 3000}, (_, index) => `${file} ${index + 1}`));
  assert.deepEqual(
    issues.map(({file, message}) => `${file} ${Number(message)}`),
    expected,
  );
  assert.doesNotMatch(stderr, /\[first\]/);
});

test('output that has to wait, with no temporary folder to wait in, is refused', t => {
  const dir = withLinters(t, {first: 'sleep 600', b: sh('yes "b.js:1:1: error: Bad." | head -c 9000000')});
  const refused = dir.sh('lintpipe --run --jobs 2', {env: {TMPDIR: dir.at('missing')}});
  assert.equal(refused.status, 2);
  assert.match(refused.stderr, /cannot keep the linters' output in .*missing.*TMPDIR/);
});

for (const signal of ['SIGINT', 'SIGTERM']) {
  test(`${signal} ends every linter, starts no more, and leaves no file`, async t => {
    const waits = name => sh(`sleep 600 & echo $$ $! > ${name}.new; mv ${name}.new ${name}; wait`);
    const dir = withLinters(t, {a: waits('a'), b: waits('b'), c: 'touch c'});
    const {child, done} = startLintpipe(['--run', '--jobs', '2', '-r', 'json=out/lint.json'], {cwd: dir.root});
    await waitFor(() => fs.existsSync(dir.at('a')) && fs.existsSync(dir.at('b')));
    const pids = (dir.read('a') + dir.read('b')).trim().split(/\s/);
    assert.deepEqual(pids.map(isAlive), [true, true, true, true]);
    child.kill(signal);
    assert.equal((await done).signal, signal);
    await waitFor(() => !pids.some(isAlive));
    assert.deepEqual(fs.readdirSync(dir.root), ['a', 'b', 'lintpipe.config.json']);
  });
}

test('a signal also ends what a linter has left behind', {skip: process.platform !== 'linux'}, async t => {
  const dir = withLinters(t, {
    a: sh(`${after('go')}; sleep 600 & echo $$ $! > a.new; mv a.new a`),
    b: sh('touch go; sleep 600'),
  });
  const {child, done} = startLintpipe(['--run', '--jobs', '2'], {cwd: dir.root});
  await waitFor(() => fs.existsSync(dir.at('a')));
  const [shell, orphan] = dir.read('a').trim().split(' ');
  await waitFor(() => !isAlive(shell));
  child.kill('SIGTERM');
  await done;
  await waitFor(() => !isAlive(orphan));
});

test('a terminal shows a live line for each linter, and CI does not', t => {
  const terminal = `process.stderr.isTTY = true; const {write} = process.stderr;
    process.stderr.write = text => (text.includes('waiting') && require('fs').writeFileSync('drawn', ''), write.call(process.stderr, text));`;
  const dir = withLinters(
    t,
    {slow: sh(`${after('drawn')}; ${finds('a.js')}`), next: 'true'},
    {'terminal.cjs': terminal},
  );
  const stderrWith = CI =>
    run(process.execPath, ['-r', './terminal.cjs', CLI, '--run', '--jobs', '1', '--no-color'], {
      cwd: dir.root,
      env: {CI, TERM: 'xterm'},
    }).stderr;
  const live = stderrWith('');
  assert.match(live, /^\r\x1B\[K[⠀-⣿] slow +[\d.]+s +\n· next +waiting\r\x1B\[K\x1B\[A\x1B\[K/);
  assert.match(live, /\x1B\[K✖ slow +[\d.]+s {2}1 error, 0 warnings\n✔ next +[\d.]+s {2}0 errors, 0 warnings\n$/);
  assert.match(stderrWith('true'), /^(?:lintpipe: \w+: [\w ,.]+\n){2}$/);
});

test('with no linters, --run prints a config of those that the project has', t => {
  const installed = ['standard', 'eslint', 'typescript'].map(name => [`node_modules/${name}/package.json`, '{}']);
  const dir = project(t, {
    ...Object.fromEntries(installed),
    'package.json': JSON.stringify({devDependencies: {standard: '*', typescript: '*'}}),
    'packages/a/tsconfig.json': '{}',
    'packages/b/tsconfig.json': '{}',
    '.venv/bin/mypy': '',
  });
  const {status, stdout, stderr} = dir.sh('lintpipe --run');
  assert.deepEqual([status, stdout], [2, '']);
  assert.match(stderr, /lintpipe --init, or save them as lintpipe\.config\.mjs\.\n$/);
  dir.write({'lintpipe.config.mjs': stderr.replace(/^lintpipe: .*/m, '')});
  const {linters} = JSON.parse(dir.sh('lintpipe --print-config a.js').stdout);
  assert.deepEqual(
    Object.values(linters).map(({command, cwd}) => [command.join(' '), cwd]),
    [
      ['.venv/bin/mypy .', dir.root],
      ['standard {files}', dir.root],
      ['tsc --noEmit', dir.at('packages/*')],
    ],
  );
  assert.match(
    withLinters(t, {}).sh('lintpipe --run').stderr,
    /^\{\n {2}"linters".*none installed.*add their "linters" to/s,
  );
});
