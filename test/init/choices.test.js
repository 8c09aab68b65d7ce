import assert from 'node:assert/strict';
import fs from 'node:fs';
import test from 'node:test';
import {checkConfig} from '../../dist/src/config/check.js';
import {splitCommand} from '../../dist/src/config/linters.js';
import {init} from '../../dist/src/init/init.js';
import {compileGlobs} from '../../dist/src/policy/globs.js';
import {toolOfCommand} from '../../dist/src/tools/lookup/commands.js';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {setupPlace} from '../../dist/src/tools/lookup/setup-place.js';
import {Paths} from '../../dist/src/workspace/paths.js';
import {assertRefused, project} from '../helpers/project.js';

// Only what a test's project has installed is to be found.
const {PATH} = process.env;
test.beforeEach(() => (process.env.PATH = ''));

const json = JSON.stringify;
const installed = (bin, ...names) => Object.fromEntries(names.map(name => [`${bin}/${name}`, '']));
const scripts = given => json({scripts: given});
const ESLINT = 'eslint -f json --no-warn-ignored';
const SCRIPTS = '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,astro}';

async function initIn(t, files) {
  const dir = project(t, files);
  const said = await init(dir.root);
  const config = JSON.parse(dir.read('lintpipe.config.json'));
  checkConfig(config, 'the config');
  const {linters} = config;
  const commands = Object.values(linters).map(({command, cwd}) => (cwd ? `${command} @ ${cwd}` : command));
  return {said, config, linters, commands};
}

const COMMANDS = [
  ['eslint . && tsc', [`${ESLINT} {files}`, 'tsc --noEmit']],
  ['npx eslint --cache src -f unix --max-warnings 0 -o out.txt', [`${ESLINT} --cache --max-warnings 0 {files}`]],
  ['eslint --ignore-pattern src . | tee log', [`${ESLINT} --ignore-pattern src {files}`]],
  ['eslint --rule "semi: 2" --fix', [`${ESLINT} --rule 'semi: 2' {files}`]],
  ['tsc --pretty false --watch -p src', ['tsc --noEmit -p src']],
  ['tsgo --build --verbose src', ['tsgo -b src']],
  ['tsc -b --clean && tsc -b', ['tsc -b']],
  ['tsc --showConfig && tsc -b --dry && tsc', ['tsc --noEmit']],
  ['eslint --print-config a.js && eslint --prune-suppressions . && eslint .', [`${ESLINT} {files}`]],
  ['cd src && tsc', ['tsc --noEmit @ src']],
  [
    'biome ci --reporter=github .',
    ['biome check --max-diagnostics=none --no-errors-on-unmatched --files-ignore-unknown=true {files}'],
  ],
  ['deno lint src && deno test && deno fmt', ['deno lint src']],
  ['cargo +nightly fmt -- --check', ['cargo +nightly fmt --all --check']],
  [
    'cargo clippy --all-features -- -W clippy::pedantic',
    ['cargo clippy --message-format json --keep-going --all-features -- -W clippy::pedantic'],
  ],
];
for (const [script, expected] of COMMANDS) {
  test(`the script ${script}`, async t => {
    const {commands} = await initIn(t, {
      'package.json': scripts({lint: script}),
      'src/tsconfig.json': '{}',
      'tsconfig.json': '{}',
    });
    assert.deepEqual(
      commands.filter(command => script.includes(command.split(' ')[0])),
      expected,
    );
  });
}

test("a script's folders and globs become files, and its variables env", async t => {
  const {linters} = await initIn(t, {
    'package.json': scripts({
      lint: 'cross-env TIMING=1 eslint ./src test/ a.js',
      format: 'prettier -l "src/**/*.ts" "!src/gen"',
    }),
    'src/a.js': '',
    'test/a.js': '',
  });
  assert.deepEqual(linters.eslint, {
    command: `${ESLINT} {files}`,
    fix: 'eslint --fix --no-warn-ignored {files}',
    files: ['a.js', `{src,test}/**/${SCRIPTS}`],
    env: {TIMING: '1'},
  });
  assert.deepEqual(linters.prettier.files, ['src/**/*.ts', '!src/gen']);
});

const OPERANDS = [
  ['packages/*/src', `packages/*/src/**/${SCRIPTS}`],
  ['src/*', ['src/*', `src/*/**/${SCRIPTS}`]],
  ['"src/**"', 'src/**'],
  ['*.js', './*.js'],
  ['--new-switch src bin/run', ['bin/run', `src/**/${SCRIPTS}`]],
  ['--rulesdir src bin', `bin/**/${SCRIPTS}`],
  ['--ext .js,.gjs .', `**/${SCRIPTS.replace('}', ',gjs}')}`],
  ['src ../shared', undefined],
];
for (const [given, files] of OPERANDS) {
  test(`every file of "eslint ${given}" starts the linter`, async t => {
    const {linters} = await initIn(t, {
      'package.json': scripts({lint: `eslint ${given}`}),
      'src/a.js': '',
      'bin/run': '',
    });
    assert.deepEqual(linters.eslint.files, files);
    assert.equal(linters.eslint.command.endsWith('{files}'), files !== undefined);
  });
}

test('a script that checks beats one that fixes or builds, and the formatter comes last', async t => {
  const {linters, said} = await initIn(t, {
    'package.json': scripts({
      generate: 'node gen.js && prettier --write gen.js',
      format: 'prettier --check .',
      fix: 'eslint --fix .',
      build: 'tsc -p tsconfig.build.json',
      test: 'npm run lint && tsc && vitest',
      lint: 'eslint src',
      'lint:changed': 'eslint $(git diff --name-only)',
    }),
    'src/a.js': '',
    'tsconfig.json': '{}',
  });
  assert.deepEqual(Object.keys(linters), ['types', 'eslint', 'prettier']);
  assert.deepEqual(
    [linters.types.command, linters.eslint.files, linters.prettier.files],
    ['tsc --noEmit', `src/**/${SCRIPTS}`, '**/*'],
  );
  assert.match(said, /Left out:\n {2}vitest: .*\n {2}the script "lint:changed": only a shell/);
  assert.match(said, /dependencies first, for tsc, eslint, prettier\.\nNext.* lintpipe --run\n/);
});

test('packages that the root leaves out are checked, whatever has changed', async t => {
  const member = (name, types) => ({[`${name}/package.json`]: scripts({types}), [`${name}/tsconfig.json`]: '{}'});
  const {linters, said} = await initIn(t, {
    'package.json': json({workspaces: ['packages/*', 'examples/*'], scripts: {types: 'nx run-many -t types'}}),
    'tsconfig.json': json({include: ['scripts']}),
    ...installed('node_modules/.bin', 'tsc'),
    ...member('packages/a', 'node ../../node_modules/old/tsc.js && tsc'),
    ...member('packages/b', 'tsc'),
    ...member('packages/no-script'),
    ...member('packages/web', 'vue-tsc'),
    ...member('examples/no-script'),
  });
  assert.deepEqual(linters, {
    types: {command: 'tsc --noEmit', diffScope: 'project', cwd: ['packages/*', '!packages/web']},
    'types-web': {command: 'vue-tsc --noEmit', diffScope: 'project', cwd: 'packages/web'},
  });
  assert.match(
    said,
    /\n {2}tsconfig\.json, examples\/no-script\/tsconfig\.json: no script.*\n {2}node_modules\/old\/tsc\.js: another copy/,
  );
});

test('a root with references checks its packages once, and a root that only holds options is not checked', async t => {
  const files = {
    'package.json': json({workspaces: ['a', 'b'], devDependencies: {typescript: '*'}}),
    ...Object.fromEntries(['a/package', 'a/tsconfig', 'b/package', 'b/tsconfig'].map(name => [`${name}.json`, '{}'])),
  };
  const withRoot = async config => (await initIn(t, {...files, 'tsconfig.json': json(config)})).commands;
  assert.deepEqual(await withRoot({files: [], references: [{path: 'a'}]}), ['tsc -b', 'tsc --noEmit @ b']);
  assert.deepEqual(await withRoot({compilerOptions: {}}), ['tsc --noEmit @ a,b']);
});

test('a Python project gets the tools of its settings, from its own environment', async t => {
  const {commands, said} = await initIn(t, {
    'pyproject.toml': '[tool.ruff.format]\n[tool.mypy]\nfiles = ["src"]\n[tool.pylint]\n',
    ...installed('.venv/bin', 'ruff', 'mypy', 'isort'),
  });
  assert.deepEqual(commands.toSorted(), [
    '.venv/bin/mypy',
    '.venv/bin/ruff check --output-format json --force-exclude --no-fix {files}',
    '.venv/bin/ruff format --check --force-exclude {files}',
  ]);
  assert.match(said, /pylint: not installed/);
});

test('uv starts the tools that its lock file has', async t => {
  process.env.PATH = project(t, {uv: ''}).root;
  const {commands} = await initIn(t, {'mypy.ini': '', 'uv.lock': '[[package]]\nname = "mypy"\n'});
  assert.deepEqual(commands, ['uv run mypy .']);
});

test('each Go module is vetted, and a Cargo workspace is checked from its root', async t => {
  process.env.PATH = project(t, installed('.', 'go', 'gofmt', 'cargo')).root;
  const empty = names => Object.fromEntries(names.map(name => [name, '']));
  const go = await initIn(t, empty(['go.mod', 'tools/go.mod', 'testdata/go.mod']));
  assert.deepEqual(go.commands, ['go vet ./... @ .,tools', 'gofmt -l {files}']);
  const rust = await initIn(t, empty(['Cargo.toml', 'crates/a/Cargo.toml']));
  assert.deepEqual([Object.keys(rust.linters), rust.config.dedupe], [['clippy', 'rustfmt'], true]);
  const made = await initIn(t, {'go.mod': '', Makefile: 'lint:\n\tgo vet -tags e2e ./cmd/...\n'});
  assert.equal(made.linters.vet.command, 'go vet -tags e2e ./cmd/...');
});

test("pre-commit's hooks bring their arguments and their files", async t => {
  const hooks = [
    {id: 'ruff', args: ['--fix', '--select', 'E,F'], exclude: String.raw`(?x)^( gen/.* | setup\.py )$`},
    {id: 'mypy', files: '^src/'},
    {id: 'flake8', exclude: String.raw`\d+_\w+`},
    {id: 'black'},
    {id: 'pylint', stages: ['manual']},
    {id: 'trailing-whitespace'},
    {id: 'own', entry: 'python -m yamllint -s', language: 'system'},
  ];
  const {linters, said} = await initIn(t, {
    '.pre-commit-config.yaml': json({exclude: '^docs/', repos: [{hooks}]}),
    ...installed('.venv/bin', 'ruff', 'mypy', 'flake8', 'yamllint', 'pylint'),
  });
  assert.deepEqual(Object.keys(linters).sort(), ['flake8', 'mypy', 'ruff', 'yamllint']);
  assert.equal(linters.ruff.fix, '.venv/bin/ruff check --fix --force-exclude --select E,F {files}');
  assert.deepEqual(linters.ruff.files, ['**/*.{py,pyi,ipynb}', '!docs/**', '!gen/**', '!setup.py']);
  assert.equal(linters.mypy.command, '.venv/bin/mypy src');
  assert.match(said, /The hook picks its files by .*\n {2}black: not installed.*\n {2}trailing-whitespace: /s);
});

for (const pattern of ['^docs', 'migrations/', '/gen/', String.raw`\.snap$`, String.raw`.*_pb2\.py$`, '^(a|b/c)/.*']) {
  test(`a hook's exclude of ${pattern} leaves out the same files as a glob`, async t => {
    const hooks = [{id: 'typos', exclude: pattern}];
    const {linters} = await initIn(t, {'.pre-commit-config.yaml': json({repos: [{hooks}]}), '.venv/bin/typos': ''});
    const fits = compileGlobs(linters.typos.files, '/r', new Paths({root: '/r', cwd: '/r'}), {folders: false});
    const names =
      'docs/a/b.md docs.md x/docs/a app/migrations/1.py migrations.py x/gen/a gen/a x/regen/a a/x.snap x.snap2 x/y_pb2.py b/c/d b/d';
    for (const name of names.split(' ')) assert.equal(fits(`/r/${name}`), !new RegExp(pattern).test(name), name);
  });
}

test("each tool's best commands are its own", t => {
  const tools = new Registry();
  const place = setupPlace(project(t).root);
  const withSetups = tools.all().filter(({setups}) => setups);
  assert.ok(withSetups.length > 30);
  for (const tool of withSetups) {
    for (const command of tool.setups(place).flatMap(({check, fix}) => [check, fix ?? check])) {
      assert.equal(toolOfCommand(splitCommand(command, Error), tools), tool, command);
    }
  }
});

test('--init overwrites nothing, and writes nothing where it finds no linter', t => {
  process.env.PATH = PATH;
  const linted = {'package.json': scripts({lint: 'standard'})};
  assertRefused(
    project(t, {...linted, '.lintpiperc': '{}'}).sh('lintpipe --init'),
    /\.lintpiperc has a config already/,
  );
  assertRefused(project(t, linted).sh('lintpipe --init --run'), /Run it without "--run"/);

  const bare = project(t, {'package.json': scripts({test: 'vitest'})});
  assertRefused(bare.sh('lintpipe --init'), /found no linter.*Left out: vitest/);
  assert.deepEqual(fs.readdirSync(bare.root), ['package.json']);

  const withBaseline = project(t, {...linted, 'lint-baseline.json': 'mine'});
  assert.equal(withBaseline.sh('lintpipe --init').status, 0);
  assert.equal(withBaseline.read('lint-baseline.json'), 'mine');
});

test('a folder that "files" cannot reach stays in the command, and a linter with no file is pointed out', async t => {
  const dir = project(t, {
    'package.json': scripts({lint: 'eslint linked && prettier -c built && stylelint "lib/./*.css"'}),
    '.gitignore': 'built',
    'built/a.js': '',
    'lib/a.css': '',
  });
  fs.symlinkSync(dir.at('lib'), dir.at('linked'), 'junction');
  const said = await init(dir.root);
  const {linters} = JSON.parse(dir.read('lintpipe.config.json'));
  assert.deepEqual([linters.eslint.command, linters.eslint.files], [`${ESLINT} linked`, undefined]);
  assert.equal(linters.stylelint.files, 'lib/*.css');
  assert.equal(said.match(/checks nothing yet/g).length, 1);
  assert.match(said, /prettier: .*\n.*\n +It checks nothing yet/);
});

test('a package that is passed over for its name is listed as left out', async t => {
  const {said, commands} = await initIn(t, {
    'package.json': json({workspaces: ['packages/*'], devDependencies: {typescript: '*'}}),
    ...Object.fromEntries(
      ['core', 'templates'].flatMap(name =>
        ['package', 'tsconfig'].map(file => [`packages/${name}/${file}.json`, '{}']),
      ),
    ),
  });
  assert.deepEqual(commands, ['tsc --noEmit @ packages/core']);
  assert.match(said, /Left out:\n +packages\/templates\/tsconfig\.json: no script/);
});
