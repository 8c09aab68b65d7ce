// Records the task runners and package managers that stand between a linter and lintpipe. See recorder.js.
// Each also has a run in which one task fails without a word: test/guard/wrappers.test.js judges those under a filter.
import {clean, crash, labelled, uv} from './expect.js';
import {installation, LINK_PACKAGES} from './js/common.js';
import {record} from './recorder.js';

const LINTERS = 'flake8==7.5.0 ruff==0.17.8';
const PYTHON = {
  folder: 'python-wrappers',
  install: uv(
    `${LINTERS} mypy==2.5.0 pytest==9.2.0 pre-commit==4.7.0 tox==4.71.1 nox==2026.10.20 poetry==2.5.3 rust-just==1.59.0`,
  ),
};
const NPM = installation('js-wrappers', 'pnpm@12.30.1 bun@1.5.0 nx@24.1.1 lefthook@2.3.3 @jdxcode/mise@2026.9.15');
const JS = {
  ...NPM,
  install: [...uv(LINTERS), ...NPM.install, 'npm install --no-audit --no-fund --prefix old lefthook@1.13.6'],
  env: {NX_DAEMON: 'false', NX_NO_CLOUD: 'true', MISE_OFFLINE: '1', MISE_TRUSTED_CONFIG_PATHS: '/', DO_NOT_TRACK: '1'},
};
const LEFTHOOK_1 = '$TOOL/old/node_modules/.bin/lefthook';
const IN_GIT = 'git init -q && git add .';

/** The folder of a path depends on the project, which only test/guard/wrappers.test.js has at hand. */
const unused = file => ({file: {has: file}, line: 1, rule: 'F401'});
const finds = (file, command, ...files) => labelled(file, `${command} 2>&1`, files.map(unused));
/** A run with a failure that its findings do not explain. */
const incomplete = run => ({...run, incomplete: true});
const withRuff = run => ({...run, issues: [...run.issues, {...unused('till.py'), tool: 'ruff'}]});
const TILL = 'till.py';

record([
  {
    name: 'pre-commit',
    ...PYTHON,
    env: installed => ({PRE_COMMIT_HOME: `${installed}/hooks`}),
    prepare: IN_GIT,
    runs: [
      withRuff(finds('default.txt', 'pre-commit run -a', 'till.py')),
      finds('colour.txt', 'pre-commit run -a --color always flake8', 'till.py'),
      incomplete(finds('silent.txt', 'SKIP=ruff,mypy pre-commit run -a --hook-stage manual', 'till.py')),
      incomplete(withRuff(finds('rewrites.txt', 'pre-commit run --files till.py --hook-stage pre-push', 'till.py'))),
      labelled('first-run.txt', 'pre-commit clean >&2 && pre-commit run -a -c own-env.yaml 2>&1', [
        {file: 'till.py', line: 1},
      ]),
      clean('clean.txt', 'pre-commit run --files money.py'),
      clean('unstaged.txt', 'git rm -qf till.py && echo "# Notes" >> money.py && pre-commit run'),
      crash('bad-config.txt', 'pre-commit run -a -c nowhere.yaml'),
    ],
  },
  {
    name: 'tox',
    ...PYTHON,
    runs: [
      finds('default.txt', 'tox', 'till.py'),
      finds('folder.txt', 'tox -e inner', 'conf.py'),
      incomplete(finds('silent.txt', 'tox -e lint,silent', 'till.py')),
      clean('clean.txt', 'tox -e lint -- money.py'),
      clean('tests.txt', 'tox -e unit'),
      clean('parallel.txt', 'tox p -e unit --parallel-no-spinner'),
    ],
  },
  {
    name: 'nox',
    ...PYTHON,
    runs: [
      finds('default.txt', 'nox', 'till.py'),
      incomplete(finds('silent.txt', 'nox -s lint silent', 'till.py')),
      clean('clean.txt', 'nox -- money.py'),
      crash('bad-session.txt', 'nox -s nowhere'),
    ],
  },
  {
    name: 'just',
    ...PYTHON,
    runs: [
      finds('default.txt', 'just lint', 'till.py'),
      finds('script.txt', 'just script', 'till.py'),
      clean('clean.txt', 'just check'),
      crash('bad-recipe.txt', 'just nowhere'),
    ],
  },
  {
    name: 'uv',
    ...PYTHON,
    runs: [
      finds('default.txt', 'uv run flake8 till.py', 'till.py'),
      clean('clean.txt', 'uv run flake8 money.py'),
      crash('bad-command.txt', 'uv run nowhere'),
    ],
  },
  {
    name: 'poetry',
    ...PYTHON,
    env: {POETRY_VIRTUALENVS_IN_PROJECT: 'true'},
    runs: [
      finds('default.txt', 'poetry run flake8 till.py', 'till.py'),
      clean('clean.txt', 'poetry run flake8 money.py'),
      crash('bad-command.txt', 'poetry run nowhere'),
    ],
  },
  {
    name: 'lefthook',
    ...JS,
    prepare: IN_GIT,
    runs: [
      finds('version-1.txt', `${LEFTHOOK_1} run lint --force`, 'conf.py', 'till.py'),
      finds('version-1-plain.txt', `${LEFTHOOK_1} run piped --force --colors off`, 'till.py'),
      incomplete(finds('version-1-silent.txt', `${LEFTHOOK_1} run silent --force`, 'till.py')),
      clean('version-1-clean.txt', `${LEFTHOOK_1} run clean --all-files`),
      finds('default.txt', 'lefthook run lint --force', 'conf.py', 'till.py'),
      finds('piped.txt', 'lefthook run piped --force', 'till.py'),
      incomplete(finds('silent.txt', 'lefthook run silent --force', 'till.py')),
      clean('clean.txt', 'lefthook run clean --all-files'),
      withRuff(finds('frames.txt', 'lefthook run frames --force')),
    ],
  },
  {
    name: 'mise',
    ...JS,
    runs: [
      finds('default.txt', 'mise run lint', 'till.py'),
      finds('several.txt', 'mise run check', 'till.py'),
      clean('clean.txt', 'mise run clean'),
      crash('bad-task.txt', 'mise run nowhere'),
    ],
  },
  {
    name: 'nx',
    ...JS,
    prepare: LINK_PACKAGES,
    runs: [
      finds('default.txt', 'nx run-many -t lint', TILL),
      finds('one.txt', 'nx run till:lint', TILL),
      finds('stream.txt', 'nx run-many -t lint --output-style stream', TILL),
      finds('blocked.txt', 'nx run-many -t after', TILL),
      finds('bail.txt', 'nx run-many -t lint clean -p till --parallel 1 --nx-bail', TILL),
      incomplete(finds('silent.txt', 'nx run-many -t silent', TILL)),
      clean('clean.txt', 'nx run-many -t clean && nx run-many -t clean'),
    ],
  },
  {
    name: 'pnpm',
    ...JS,
    prepare: 'pnpm install',
    runs: [
      finds('default.txt', 'pnpm run style', 'main.py'),
      finds('chain.txt', 'pnpm run chain', 'main.py'),
      incomplete(finds('pattern.txt', 'pnpm run "/^test:/"', 'main.py')),
      finds('pattern-in-turn.txt', 'pnpm run --sequential "/^test:/"', 'main.py'),
      finds('recursive.txt', 'pnpm --filter till run lint', TILL),
      finds('no-bail.txt', 'pnpm -r --no-bail run lint', TILL),
      incomplete(finds('silent.txt', 'pnpm -r --no-bail run silent', TILL)),
      clean('clean.txt', 'pnpm -r run clean'),
    ],
  },
  {
    name: 'bun',
    ...JS,
    runs: [
      finds('default.txt', 'bun run style', 'main.py'),
      finds('chain.txt', 'bun run chain', 'main.py'),
      finds('filter.txt', 'bun run --filter "*" lint', TILL),
      finds('parallel.txt', 'bun run --parallel --no-exit-on-error "test:*"', 'main.py'),
      finds('in-turn.txt', 'bun run --sequential "test:*"', 'main.py'),
      incomplete(finds('silent.txt', 'bun run --filter "*" silent', TILL)),
      clean('clean.txt', 'bun run --filter "*" clean'),
    ],
  },
]);
