// The recorded logs of task runners, judged in their own projects under a filter that hides every finding.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {refusalOf} from '../helpers/judge.js';
import {project} from '../helpers/project.js';
import {read} from '../helpers/read.js';
import {recording, TOOL_RUNS} from '../helpers/recordings.js';
import {ROOT} from '../helpers/run.js';

const SILENT = /has failed with no issue/;
const UNPROVEN = /cannot tell what .* does after a failure/;

/** A copy of the project that a tool was recorded in, with some files changed. */
function copyOf(t, tool, changes = {}) {
  const cwd = project(t, {'.git/HEAD': ''}).root;
  fs.cpSync(path.join(ROOT, 'fixtures/tools', tool, 'src'), cwd, {recursive: true});
  for (const [file, change] of Object.entries(changes)) {
    const whole = path.join(cwd, file);
    fs.writeFileSync(whole, change(fs.existsSync(whole) ? fs.readFileSync(whole, 'utf8') : ''));
  }
  return cwd;
}

function wordsOf(name) {
  const {command} = TOOL_RUNS.find(run => run.name === name);
  const line = command.replace(/^\w+=\S+ |^\S+\/| 2>&1$/g, '');
  return line.split(' ').map(word => word.replaceAll('"', ''));
}

async function assertRefusal(cwd, log, options, expected) {
  const refusal = await refusalOf(cwd, log.replaceAll('/repo', cwd), {code: 1, ...options});
  assert.match(refusal ?? '', expected ?? /^$/, `${options.command?.join(' ') ?? 'In a pipe'}: ${refusal}`);
}

// A recording, and why it is refused behind `--` and in a pipe.
for (const [name, refusal, inPipe = refusal] of [
  ['pre-commit/default.txt'],
  ['pre-commit/colour.txt', undefined, /A pipe does not show which hooks/],
  ['pre-commit/silent.txt', /"licence check" has failed with no issue/],
  ['pre-commit/rewrites.txt', /"fix end of files" has failed because it modified files/],
  ['tox/default.txt', UNPROVEN],
  ['nox/default.txt', UNPROVEN],
  ['just/default.txt', UNPROVEN],
  ['mise/default.txt', UNPROVEN],
  ['mise/several.txt', UNPROVEN],
  ['uv/default.txt'],
  ['poetry/default.txt'],
  ['lefthook/default.txt'],
  ['lefthook/frames.txt'],
  ['lefthook/piped.txt', /"ruff" may not have run/],
  ['lefthook/silent.txt', SILENT],
  ['lefthook/version-1.txt'],
  ['lefthook/version-1-plain.txt', /"ruff" may not have run/],
  ['nx/default.txt'],
  ['nx/one.txt'],
  ['nx/stream.txt'],
  ['nx/blocked.txt', /nx did not run till:after/],
  ['nx/bail.txt', /nx did not run till:clean/],
  ['nx/silent.txt', SILENT],
  ['pnpm/default.txt'],
  ['pnpm/no-bail.txt'],
  ['pnpm/chain.txt', /"ruff check main.py" may not have run/],
  ['pnpm/pattern.txt', UNPROVEN],
  ['pnpm/pattern-in-turn.txt', UNPROVEN, /"test:b" may not have run.*lintpipe -- pnpm run test:a$/s],
  ['pnpm/silent.txt', SILENT],
  ['bun/default.txt'],
  ['bun/filter.txt'],
  ['bun/chain.txt', /"ruff check main.py" may not have run/],
  ['bun/parallel.txt', undefined, /Bun's other scripts may not have run/],
  ['bun/in-turn.txt', /--no-exit-on-error/],
  ['bun/silent.txt', SILENT],
]) {
  test(`${name} is ${refusal ? 'refused' : 'complete'}`, async t => {
    const cwd = copyOf(t, name.split('/')[0]);
    for (const lenient of [false, true]) {
      await assertRefusal(cwd, recording(name), {command: wordsOf(name), lenient}, refusal);
      await assertRefusal(cwd, recording(name), {lenient}, inPipe);
    }
  });
}

for (const {name, text} of TOOL_RUNS.filter(({file}) => /^(?:version-1-)?silent\.txt$/.test(file))) {
  test(`nothing excuses the task that fails without a word in ${name}`, async () => {
    const {failure} = await read(`${text}a.py:1:1: F401 unused\n`, {
      failOn: 'never',
      lenient: true,
      assumeComplete: true,
    });
    assert.match(failure?.message ?? '', SILENT);
  });
}

for (const tool of ['tox', 'nox', 'just', 'mise']) {
  test(`--assume-complete passes ${tool}`, async t => {
    const name = `${tool}/default.txt`;
    for (const command of [wordsOf(name), undefined]) {
      await assertRefusal(copyOf(t, tool), recording(name), {command, assumeComplete: true});
    }
  });
}

test("a header on stderr goes with the findings on stdout, as long as one of nox's sessions fails", async t => {
  const judge = (name, refusal) => {
    const lines = recording(name).split(/^/m);
    const [stderr, stdout] = [true, false].map(isOwn =>
      lines.filter(line => line.startsWith('nox >') === isOwn).join(''),
    );
    return assertRefusal(copyOf(t, 'nox'), stdout, {command: ['nox'], stderr, assumeComplete: true}, refusal);
  };
  await judge('nox/default.txt');
  await judge('nox/silent.txt', /cannot tell which findings are its own/);
});

const CONFIG = '.pre-commit-config.yaml';
const ALL_FILES = ['pre-commit', 'run', '-a'];

for (const [name, change, flags, refusal] of [
  ['fail_fast for all', text => `fail_fast: true\n${text}`, [], /Take fail_fast out/],
  ['fail_fast in YAML 1.1', text => `fail_fast: yes\n${text}`, [], /Take fail_fast out/],
  ['fail_fast for the hook', text => text.replace('id: flake8,', '$& fail_fast: true,'), [], /Take fail_fast out/],
  ['the flag', text => text, ['--fail-fast'], /"ruff" may not have run/],
  [
    'a script for an entry',
    text => text.replace(/entry: flake8(.*\n)[^]*/, "entry: sh -c 'flake8 && mypy .'$1"),
    [],
    /"mypy \." may not have run/,
  ],
  ['fail_fast with no later hook', text => `fail_fast: true\n${text.replace(/.*id: ruff[^]*/, '')}`, []],
]) {
  test(`pre-commit with ${name} is ${refusal ? 'refused' : 'complete'}`, async t => {
    const cwd = copyOf(t, 'pre-commit', {[CONFIG]: change});
    for (const command of [[...ALL_FILES, ...flags], undefined]) {
      await assertRefusal(cwd, recording('pre-commit/colour.txt'), {command}, refusal);
    }
  });
}

test('two hooks of one name each need their own findings', async () => {
  const log = recording('pre-commit/silent.txt').replace('licence check', 'flake8');
  assert.match((await read(log, {failOn: 'never'})).failure.message, SILENT);
});

test("a hook that fails on a warning fails the run, though a filter hides another hook's error", async () => {
  const log = `${recording('pre-commit/silent.txt')}\na.js:1:1: Long. [Warning/max-len]\n\n`;
  assert.equal((await read(log, {ignore: ['till.py']})).exitCode, 1);
});

test('a pattern of scripts within a script is refused, though pnpm runs them without labels', async t => {
  const log = `$ pnpm run --sequential "/^test:/"\n${recording('pnpm/pattern-in-turn.txt')}`;
  await assertRefusal(copyOf(t, 'pnpm'), log, {lenient: true}, UNPROVEN);
});

test('one script of a group is complete where a command or a script shows that it was asked for alone', async t => {
  const log = recording('pnpm/pattern-in-turn.txt');
  await assertRefusal(copyOf(t, 'pnpm'), log, {command: ['pnpm', 'run', 'test:a']});
  await assertRefusal(copyOf(t, 'pnpm'), `$ pnpm run test:a\n${log}`, {});
  await assertRefusal(copyOf(t, 'pnpm', {'package.json': text => text.replace('test:b', 'test:fix')}), log, {});
});

test('a script of the group is a check, though a word in its name is that of none', async t => {
  const cwd = copyOf(t, 'pnpm', {'package.json': text => text.replace('test:b', 'test:dev-deps')});
  await assertRefusal(cwd, recording('pnpm/pattern-in-turn.txt'), {}, /"test:dev-deps" may not have run/);
});

test('a script of the group that pnpm 10 or 11 quotes as it exits has not run', async t => {
  const cwd = copyOf(t, 'pnpm');
  const {scripts} = JSON.parse(fs.readFileSync(path.join(cwd, 'package.json'), 'utf8'));
  const quote = name => `\n> shop@ ${name} /repo\n> ${scripts[name]}\n\n`;
  const failure = '\u2009ELIFECYCLE\u2009 Command failed with exit code 1.\n';
  const alone = `${quote('test:a')}main.py:1:1: F401 'sys' imported but unused\n${failure}`;
  await assertRefusal(cwd, alone, {});
  await assertRefusal(cwd, alone + quote('test:b'), {}, /"test:b" may not have run/);
  const of11 = recording('pnpm/pattern-in-turn.txt').replace('[ELIFECYCLE]', `$ ${scripts['test:b']}\n$&`);
  await assertRefusal(cwd, of11, {}, /"test:b" may not have run/);
});

test('a script that stops early is refused within a task of nx or Bun', async t => {
  const changes = {'packages/till/package.json': text => text.replace('flake8 till.py', '$& && mypy .')};
  for (const name of ['nx/default.txt', 'bun/filter.txt']) {
    const cwd = copyOf(t, name.split('/')[0], changes);
    for (const command of [wordsOf(name), undefined]) {
      await assertRefusal(cwd, recording(name), {command}, /"mypy \." may not have run/);
    }
  }
});

test("paths start from the folder of tox's environment, or of lefthook's job", async t => {
  for (const [name, files] of [
    ['tox/folder.txt', ['docs/conf.py']],
    ['lefthook/default.txt', ['docs/conf.py', 'till.py']],
    ['lefthook/version-1.txt', ['docs/conf.py', 'till.py']],
    ['nx/stream.txt', ['packages/till/till.py']],
    ['bun/filter.txt', ['packages/till/till.py']],
  ]) {
    const cwd = copyOf(t, name.split('/')[0]);
    const {issues} = await read(recording(name).replaceAll('/repo', cwd), {cwd});
    assert.deepEqual(
      issues.map(({file}) => file),
      files,
      name,
    );
  }
});

test("what a job prints reads the same below lefthook's indent", async () => {
  const outcomeOf = async text => {
    const {issues, exitCode} = await read(text, {failOn: 'never', assumeComplete: true});
    return {issues, exitCode};
  };
  for (const name of ['pytest/default.txt', 'jest/default.txt', 'biome/default.txt', 'terraform/default.txt']) {
    const text = recording(name);
    const hasFailed = (await read(text)).exitCode !== 0;
    const header = hasFailed ? '│ job › exit status 1' : '│ job';
    const summary = hasFailed ? '✗ 1 failed · 1s\n  ✗ job · 1s' : '✓ 1 passed · 1s\n  ✓ job · 1s';
    const log = [header, text.replaceAll(/^/gm, '  '), summary, ''].join('\n');
    assert.deepEqual(await outcomeOf(log), await outcomeOf(text), name);
  }
});

test("a runner's word of a failure is refused where no header or label tells whose it is", async () => {
  const summaryOnly = recording('lefthook/silent.txt').replaceAll(/^.*› exit status.*\n/gm, '');
  for (const log of [summaryOnly, 'Exited with code 1\n', 'exit status 1\n', '✗ licence (0.01 seconds)\n']) {
    assert.equal((await read(`a.py:1:1: F401 unused\n${log}`, {failOn: 'never'})).exitCode, 2, log);
  }
});
