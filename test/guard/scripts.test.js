import assert from 'node:assert/strict';
import path from 'node:path';
import {test} from 'node:test';
import {splitCommand} from '../../dist/src/config/linters.js';
import {refusalOf} from '../helpers/judge.js';
import {project, TSCONFIG} from '../helpers/project.js';
import {tempDir} from '../helpers/run.js';

const OUTPUT = {
  eslint: '\n/repo/a.js\n  1:1  error  Unexpected var  no-var\n\n',
  warning: '\n/repo/a.js\n  1:1  warning  Unexpected var  no-var\n\n',
  tsc: '/repo/a.ts(1,7): error TS2322: Wrong type.\n',
  other: '/repo/a.txt:1:1: error: Too long.\n',
  yarn: 'The command failed in workspace a@workspace:packages/a with exit code 2\nFailed with errors in 0s 78ms\n',
};

const SCRIPTS = {
  lint: 'eslint . && tsc',
  'lint:js': 'eslint .',
  'lint:types': 'tsc',
  both: 'npm run lint:js && npm run -s lint:types',
  hooked: 'eslint .',
  posthooked: 'tsc',
  pretest: 'eslint .',
  test: 'node --test',
  serial: 'run-s lint:*',
  loop: 'npm run loop && tsc',
};
const member = name => JSON.stringify({name, scripts: {check: 'tsc'}});
const UNREAD = 'lintpipe cannot tell';
const FILES = {
  'steps.sh': 'eslint .\ntsc\n',
  'tools/one.sh':
    '#!/bin/bash\nset -e\nROOT="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"\ncd "$ROOT"\nnpm run lint:js\n',
  'tools/two.sh': '#!/bin/sh\nexec "$(dirname "$0")/../strict.sh" "$@"\n',
  'more.mk': [
    'include Makefile',
    'check-%:\n\teslint $*\n\ttsc -p $*',
    'each:\n\t$(foreach p,a b,eslint $(p) &&) true',
    'computed: $(addprefix check-,a b)',
    'inner: ; $(MAKE) lines',
    'ifndef QUICK\nCHECKS = js types\nelse\nCHECKS = js\nendif',
    'either: $(CHECKS)',
  ].join('\n'),
  'package.json': JSON.stringify({scripts: SCRIPTS, workspaces: ['packages/*']}),
  'packages/a/package.json': member('a'),
  'packages/b/package.json': member('b'),
  'strict.sh': '#!/usr/bin/env bash\nset -euo pipefail\n# Lints it all\neslint . \\\n  --cache\ntsc\n',
  'loose.sh': '#!/bin/sh\neslint . || status=1\ntsc || status=1\nexit $status\n',
  Makefile:
    'JS := eslint\n.PHONY: all js types\nall: js types\njs:\n\t@$(JS) .\ntypes:\n\ttsc\nlines:\n\teslint .\n\ttsc\nlax:\n\t-eslint .\n\ttsc\n',
};

// The command, whose findings it printed, its status, and what may not have run.
const COMMANDS = [
  ['npm run lint', 'eslint', 1, '"tsc"'],
  ['npm run lint', 'tsc', 2],
  ['npm run lint', 'warning tsc', 2],
  ['npm run lint', 'warning', 1, '"tsc"'],
  ['npm run lint', 'warning', 0],
  ['npm --silent run-script lint -- --noEmit', 'eslint', 1, '"tsc --noEmit"'],
  ['npm run lint:js', 'eslint', 1],
  ['npm run both', 'eslint', 1, '"tsc"'],
  ['npm run both', 'tsc', 2],
  ['npm run hooked', 'eslint', 1, '"tsc"'],
  ['npm run hooked --ignore-scripts', 'eslint', 1],
  ['npm test', 'eslint', 1, '"node --test"'],
  ['npm run loop', 'other', 1, UNREAD],
  ['npm --prefix ../.. run lint', 'eslint', 1, '"tsc"', 'packages/a'],
  ['npx -c "eslint . && tsc"', 'eslint', 1, '"tsc"'],
  ['npm run lint', 'other', 1, '"tsc"'],
  ['bash -eo pipefail -c "eslint . | tee log; tsc"', 'eslint', 1, '"tsc"'],
  ['bash -ec "eslint . | tee log; tsc"', 'eslint', 0],
  ['yarn lint', 'eslint', 1, '"tsc"'],
  ['pnpm lint', 'eslint', 1, '"tsc"'],
  ['bun run lint', 'eslint', 1, '"tsc"'],
  ['node --run lint', 'eslint', 1, '"tsc"'],
  ['cross-env CI=1 npm run lint', 'eslint', 1, '"tsc"'],
  ['npm run serial', 'eslint', 1, '--continue-on-error'],
  ['npm run serial', 'tsc', 1],
  ['run-s -c lint:*', 'eslint', 1],
  ['run-s -cs lint:js lint:types', 'eslint', 1],
  ['npm-run-all -c -p lint:js lint:types', 'eslint', 1],
  ['npm-run-all -c -p lint:js -s lint:types', 'eslint', 1, '"tsc"'],
  ['npm-run-all lint:types -p lint:js', 'eslint', 1],
  ['run-p -c --race lint:*', 'eslint', 1, UNREAD],
  ['npx run-p lint:*', 'tsc', 1, '"eslint ."'],
  ['concurrently npm:lint:js npm:lint:types', 'eslint', 1],
  ['concurrently npm:lint', 'eslint', 1, '"tsc"'],
  ['npm run check --workspaces', 'tsc', 2],
  ['pnpm -r run check', 'tsc', 2, '--no-bail'],
  ['pnpm -r --no-bail run check', 'tsc', 1],
  ['pnpm --filter a check', 'tsc', 2],
  ['pnpm --filter a --filter b check', 'tsc', 2, '--no-bail'],
  ['pnpm -r exec tsc', 'tsc', 2, '--no-bail'],
  ['pnpm -r --no-bail exec tsc', 'tsc', 2],
  ['pnpm exec eslint -r .', 'eslint', 1],
  ['pnpm exec sh -c "eslint . && tsc"', 'eslint', 1, '"tsc"'],
  ['lerna exec -- tsc', 'tsc', 2, '--no-bail'],
  ['yarn workspaces run tsc', 'tsc', 2, 'other runs'],
  ['yarn workspaces run check', 'tsc', 2, 'other runs'],
  ['yarn workspace a check', 'tsc', 2],
  ['yarn workspaces foreach -A run check', 'tsc', 1],
  ['yarn workspaces foreach -Ap run check', 'tsc yarn', 1, 'foreach --parallel --jobs unlimited -Ap run check'],
  ['yarn workspaces foreach -Apt -j 4 run check', 'tsc yarn', 1, 'unlimited -Ap -j 4 run check'],
  ['yarn workspaces foreach -Ap -j unlimited run check', 'tsc yarn', 1],
  ['pnpm exec turbo run check', 'tsc', 2, '--continue'],
  ['turbo run check --continue', 'tsc', 2],
  ['lerna run check', 'tsc', 2, '--no-bail'],
  ['make', 'eslint', 2, 'make -k'],
  ['make', 'tsc', 2],
  ['make -k', 'eslint', 2],
  ['make -k -S', 'eslint', 2, '"tsc"'],
  ['make -f more.mk either', 'eslint', 2, '"tsc"'],
  ['make js', 'eslint', 2],
  ['make -k lines', 'eslint', 2, '"tsc"'],
  ['make lax', 'eslint', 0],
  ['./strict.sh', 'eslint', 1, '"tsc"'],
  ['bash strict.sh', 'tsc', 2],
  ['./loose.sh', 'eslint', 1],
  ['./tools/one.sh', 'eslint', 1],
  ['./tools/two.sh', 'eslint', 1, '"tsc"'],
  ['uv run --no-project ./strict.sh', 'eslint', 1, '"tsc"'],
  ['uv run --with tsc eslint .', 'eslint', 1],
  ['env CI=1 timeout 60 npm run lint', 'eslint', 1, '"tsc"'],
  ['dotenv -e .env -- npm run lint', 'eslint', 1, '"tsc"'],
  ['dotenv -e .env -- npm run lint:js', 'eslint', 1],
  ['nix develop -c bash strict.sh', 'eslint', 1, '"tsc"'],
  ['docker compose run app sh -c "eslint . && tsc"', 'eslint', 1, '"tsc"'],
  ['nix-shell --run "eslint . && tsc"', 'eslint', 1, '"tsc"'],
  ['nix-shell --run "tsc && eslint ."', 'eslint', 1],
  ['flock lock -c "own-linter && other-linter"', 'other', 1, '"other-linter"'],
  ['cross-env-shell CI=1 "npm run lint"', 'eslint', 1, '"tsc"'],
  ['wrapper --command="just lint"', 'eslint', 1, UNREAD],
  ['parallel --halt now,fail=1 ::: "eslint ." "tsc -p ."', 'eslint', 1, UNREAD],
  ['find src -exec eslint {} ";" -exec tsc {} ";"', 'eslint', 0, UNREAD],
  ['find src -exec eslint {} +', 'eslint', 1],
  ['node -e "first() && second()"', 'other', 1],
  ['./own-linter --message "fix this && that"', 'other', 1],
  ['./own-linter --message "just a note"', 'other', 1],
  ['./own-linter --strict src', 'other', 1],
  ['pdm run lint', 'eslint', 1, UNREAD],
  ['pdm run eslint .', 'eslint', 1],
  ['pwsh lint.ps1', 'eslint', 1, UNREAD],
  ['npm run missing', 'eslint', 1, UNREAD],
  ['pnpm run /^lint:/', 'eslint', 1, UNREAD],
  ['just lint', 'eslint', 1, '--assume-complete -- just lint'],
  ['just lint', 'eslint', 0, UNREAD],
  ['just lint', 'warning', 0],
  ['python -m tox', 'eslint', 1, UNREAD],
  ['concurrently -k npm:lint:*', 'eslint', 1, "concurrently 'npm:lint:*'"],
  ['turbo run check --continue=dependencies-successful', 'tsc', 2, '--continue'],
  ['make -j2', 'tsc', 2, 'make -k -j2'],
  ['make js JS=./strict.sh', 'eslint', 2, '"tsc"'],
  ['make -f more.mk lines', 'eslint', 2, '"tsc"'],
  ['make -f more.mk js', 'eslint', 2],
  ['make -f more.mk check-a', 'eslint', 2, '"tsc -p a"'],
  ['make -f more.mk each', 'eslint', 2, UNREAD],
  ['make -f more.mk computed', 'eslint', 2, UNREAD],
  ['make -f more.mk inner', 'eslint', 2, '"tsc"'],
  ['make -f missing.mk', 'eslint', 2, UNREAD],
  ['bash -ec "eslint .; tsc"', 'eslint', 1, '"tsc"'],
  ['cmd.exe /d /s /c "eslint . && tsc"', 'eslint', 1, '"tsc"'],
  ...[
    ['eslint .&&tsc', 'eslint', 1, '"tsc"'],
    ['eslint . 2>&1 && echo ok', 'eslint', 1],
    ['eslint . --rule "a && b"', 'eslint', 1],
    ['cd packages && eslint .', 'eslint', 1],
    ['node generate.js && eslint .', 'eslint', 1],
    ['eslint . && node check.js', 'other', 1],
    ['eslint -f odd . && node check.js', 'other', 1, '"node check.js"'],
    ['node a.js && node b.js', 'other', 1, '"node b.js"'],
    ['tsc -p a && tsc -p b', 'tsc', 2, '"tsc -p b"'],
    ['eslint .; tsc', 'eslint', 0],
    ['eslint . && tsc || true', 'eslint', 0, '"tsc"'],
    ['(eslint . || true) && tsc', 'eslint', 0],
    ['{ eslint . && tsc; } | tee log', 'eslint', 0, '"tsc"'],
    ['eslint . || exit 1; tsc', 'eslint', 1, '"tsc"'],
    ['if ! eslint .; then exit 1; fi; tsc', 'eslint', 1, '"tsc"'],
    ['set -e; for p in a b; do tsc -p $p; done', 'tsc', 2, '"tsc -p b"'],
    ['for p in a b; do tsc -p $p; done', 'tsc', 2],
    ['set -e; set +e; eslint .; tsc', 'eslint', 0],
    ['eslint . && tsc', 'eslint tsc', 2],
    ['eslint . && tsc', 'eslint', 0],
    [') } && || ( "', 'eslint', 1, UNREAD],
    ['set -euo pipefail; cd packages/a; eslint .', 'eslint', 1],
    ['set -e; . ./steps.sh', 'eslint', 1, '"tsc"'],
    ['set -e; . ./steps.sh', 'tsc', 2],
    ['set -e; . ./missing.sh; eslint .', 'eslint', 1, UNREAD],
    ['set -e; . .venv/bin/activate; eslint .', 'eslint', 1],
    ['eval "eslint . && tsc"', 'eslint', 1, UNREAD],
    ['eval "eslint . && tsc"; true', 'eslint', 0, UNREAD],
    ['$LINT_ALL', 'eslint', 1, UNREAD],
    ['lint=eslint; $lint .', 'eslint', 1],
    ['${NO_SUCH_VARIABLE:-eslint} .', 'eslint', 1],
    ['"$BIN/eslint" . && tsc', 'eslint', 1, '"tsc"'],
    ['set -e; files=$(git ls-files); ./own-linter $files', 'other', 1],
    ['set -e; out=$(eslint . && tsc) || echo "$out"', 'eslint', 0, '"tsc"'],
    ['eslint . && test -z "$(gofmt -l .)"', 'eslint', 1, '"gofmt -l ."'],
    ['eslint .; [ $? = 0 ] || exit 1; tsc', 'eslint', 1, '"tsc"'],
    ['if [ -n "$CI" ]; then eslint -f json .; else eslint .; fi', 'eslint', 1],
    ['case "$1" in js) eslint . ;; *) tsc ;; esac', 'eslint', 1],
    ['trap "exit 1" ERR; eslint .; tsc', 'eslint', 1, UNREAD],
    ['set -e; trap "rm -f log" EXIT; eslint .', 'eslint', 1],
    ['set -e; say() { echo "$@"; }; say js; eslint .; say done', 'eslint', 1],
    ['all() { eslint . || return 1; tsc; }; all', 'eslint', 1, '"tsc"'],
    ['again() { again; eslint .; }; again', 'eslint', 1, UNREAD],
    ['for p in packages/*; do eslint $p || break; done', 'eslint', 0, 'other runs'],
    ['set -e; git ls-files | while read f; do eslint $f; done', 'eslint', 1, 'other runs'],
    ['git ls-files | xargs eslint', 'eslint', 1],
    ['eslint . | node pretty.js && tsc', 'eslint', 1, '"tsc"'],
    ['node generate.js && tsc; eslint .', 'eslint', 1, '"tsc"'],
    ['eslint . || s=1; ./check || s=1; exit $s', 'eslint', 1, '"./check" may have failed too'],
    ['./check; s=$?; eslint . || s=1; exit $s', 'eslint', 1, '"./check" may have failed too'],
    ['if ! ./check; then s=1; fi; eslint . || s=1; exit $s', 'eslint', 1, '"./check" may have failed too'],
    ['if ./is-ci; then eslint -f json .; else eslint .; fi', 'eslint', 1],
    ['if [ -d venv ]; then P=venv/bin/; fi; ${P}eslint .', 'eslint', 1],
    ['eslint . || s=$?; exit ${s:-0}', 'eslint', 1],
    ['eslint .; eval tsc', 'eslint', 0, "--assume-complete -- sh -c 'eslint .; eval tsc'"],
    ['eslint --version && eslint .', 'eslint', 1],
    ['npm ci && npm install eslint && eslint .', 'eslint', 1],
    ['cd "$SOMEWHERE" && npm run lint:js', 'eslint', 1, UNREAD],
    ['echo "eslint . && tsc" | sh', 'eslint', 1, UNREAD],
  ].map(([script, ...rest]) => [`sh -c '${script}'`, ...rest]),
];

test('a script that its findings have stopped early cannot pass, and one that ran to its end can', async t => {
  const root = tempDir(t, FILES);
  const wrong = [];
  for (const [line, printed, code, lost, folder = '.'] of COMMANDS) {
    const output = printed
      .split(' ')
      .map(name => OUTPUT[name])
      .join('');
    const refusal = await refusalOf(path.join(root, folder), output, {command: splitCommand(line, Error), code});
    const isRight =
      lost === undefined ? refusal === undefined : refusal?.includes(lost) && /: lintpipe --/.test(refusal);
    if (!isRight) wrong.push(`${line} with ${printed}: ${refusal}`);
  }
  assert.deepEqual(wrong, []);
});

test('findings do not excuse the last command of a script, whose status it is', async t => {
  const root = tempDir(t, FILES);
  const failure = script => refusalOf(root, OUTPUT.eslint, {command: ['sh', '-c', script], code: 1});
  assert.match(await failure('eslint .; git diff --quiet'), /"git diff --quiet" has failed with no issue/);
  assert.equal(await failure('eslint . | node pretty.js'), undefined);
  assert.equal(await failure('eslint . || s=1; git diff --quiet; exit $s'), undefined);
});

const labelled = (label, text) => text.replaceAll(/^(?=.*\n)/gm, label);
const turbo = (successful, total) =>
  `• Running check in 2 packages\n${labelled('a:check: ', OUTPUT.tsc)}` +
  ` Tasks:    ${successful} successful, ${total} total\nFailed:    a#check\n`;
const pnpm = more =>
  `Scope: 2 of 3 workspace projects\npackages/a check$ tsc\n${more}${labelled('packages/a check: ', OUTPUT.tsc)}` +
  'packages/a check: Failed\n ERR_PNPM_RECURSIVE_RUN_FIRST_FAIL  a@ check: `tsc`\n';

/** Cut down from a run of Lerna 9. */
const lerna = (failed, more = '') =>
  ` Lerna (powered by Nx)   Running target check for 2 projects:\n\n> a:check\n\n> check\n> tsc\n${OUTPUT.tsc}` +
  ` Lerna (powered by Nx)   Running target check for 2 projects failed\n${more}Failed tasks:\n- ${failed}:check\n`;

const PIPES = [
  [OUTPUT.tsc + OUTPUT.yarn, "Yarn's other packages"],
  [lerna('a')],
  [lerna('a', 'Tasks not run because their dependencies failed or --nx-bail=true:\n- b:check\n'), '--no-sort'],
  [`\n> shop@1.0.0 lint\n> eslint . && tsc\n\n${OUTPUT.eslint}`, '"tsc"'],
  [`\n> shop@1.0.0 lint\n> eslint . && tsc\n\n${OUTPUT.tsc}`],
  [`\n> shop@1.0.0 lint\n> eslint . && tsc\n\n${OUTPUT.warning}`],
  [`\n> hooked\n> eslint . && echo ok\n\n${OUTPUT.eslint}`],
  [`\n> both\n> ${SCRIPTS.both}\n\n\n> lint:js\n> eslint .\n${OUTPUT.eslint}`, '"tsc"'],
  [`\n> both\n> ${SCRIPTS.both}\n\n\n> lint:js\n> eslint .\n\n> lint:types\n> tsc\n\n${OUTPUT.tsc}`],
  [`yarn run v1.22.22\n$ eslint . && tsc\n${OUTPUT.eslint}`, '"tsc"'],
  [`> a@1.0.0 lint\n> eslint . && tsc\n${OUTPUT.eslint}> b@1.0.0 lint\n> eslint . && tsc\n${OUTPUT.tsc}`, '"tsc"'],
  [`${OUTPUT.eslint}make: *** [Makefile:9: lines] Error 1\n`, '"tsc"'],
  [`${OUTPUT.eslint}make: *** [Makefile:5: js] Error 1\n`, 'make -k'],
  [`${OUTPUT.eslint}make: *** [Makefile:5: js] Error 1\nmake: Target 'all' not remade because of errors.\n`],
  [`${OUTPUT.tsc}make: *** [Makefile:7: types] Error 2\n`],
  [
    `${OUTPUT.eslint}make: *** [Makefile:5: js] Error 1\nmake: *** [Makefile:7: types] Error 1\nmake: Target 'all' not remade because of errors.\n`,
    'the target "types" has failed',
  ],
  [`${OUTPUT.eslint}error: Recipe \`lint\` failed on line 2 with exit code 1\n`, UNREAD],
  [`${OUTPUT.eslint}ERROR: "lint:js" exited with 1.\n`, '--continue-on-error'],
  [`. lint:js$ eslint .\n${labelled('. lint:js: ', OUTPUT.eslint)}. lint:js: Failed\n`, UNREAD],
  [turbo(0, 2), '1 of 2 tasks'],
  [turbo(0, 1), '1 of 2 tasks'],
  [turbo(1, 2)],
  [pnpm(''), '1 of 2 tasks'],
  [pnpm('packages/b check$ tsc\npackages/b check: Done\n')],
];

test('a pipe shows it by what the runner has printed', async t => {
  const root = tempDir(t, FILES);
  for (const [output, lost] of PIPES) {
    const failure = await refusalOf(root, output);
    assert.ok(lost === undefined ? failure === undefined : failure?.includes(lost), `${output}${failure}`);
  }
});

test('--assume-complete waives this condition alone, and --lenient does not', async t => {
  const root = tempDir(t, FILES);
  const chain = {command: ['npm', 'run', 'lint'], code: 1};
  assert.match(await refusalOf(root, OUTPUT.eslint, {...chain, lenient: true}), /"tsc" may not have run/);
  assert.equal(await refusalOf(root, OUTPUT.eslint, {...chain, assumeComplete: true}), undefined);
  const refusal = await refusalOf(root, `${OUTPUT.eslint}The upload failed\n`, {...chain, assumeComplete: true});
  assert.match(refusal, /says that something failed: "The upload failed"/);
  assert.doesNotMatch(refusal, /--lenient/);
});

test('with the real npm, ESLint and tsc, a known issue does not excuse the linter behind it', t => {
  const dir = project(t, {
    'package.json': JSON.stringify({scripts: {lint: 'eslint . && tsc'}}),
    'eslint.config.mjs': 'export default [{rules: {"no-var": "error"}}];',
    'tsconfig.json': TSCONFIG,
    'a.js': 'var a;\n',
    'a.ts': 'const n: number = "";\n',
  });
  assert.equal(dir.sh('lintpipe --baseline b.json --update-baseline -- eslint .').status, 0);
  const {status, stderr} = dir.sh('lintpipe --baseline b.json -- npm run lint');
  assert.equal(status, 2);
  assert.match(
    stderr,
    /"tsc" may not have run, because "eslint \." failed before it\.\n.*baseline.*\n.* --linter 'eslint \.' --linter tsc\n/,
  );

  const piped = dir.sh('npm run lint > log; lintpipe --baseline b.json log; echo $?; lintpipe -r unix log');
  assert.deepEqual([piped.status, piped.stdout.split('\n')[0]], [1, '2']);
  assert.match(piped.stderr, /this report may be incomplete: "tsc" may not have run/);
});
