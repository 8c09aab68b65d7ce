// The real pre-commit, tox and pytest around the real Ruff, behind `lintpipe --` and in a pipe.
import assert from 'node:assert/strict';
import path from 'node:path';
import {test} from 'node:test';
import {repository} from '../test/helpers/project.js';
import {preCommit, pytest, ruff, tox} from './tools.js';

const RUFF = 'ruff check --select F --no-cache';
const BASELINE = '--baseline known.json';
const TESTS = `import os
import traceback
import warnings


def test_total():
    warnings.warn("total() is going away", DeprecationWarning)
    print("receipt.py:1:1: error: out of paper")
    try:
        int("x")
    except ValueError:
        traceback.print_exc()
    is_broken = "BREAK" in os.environ
    assert not is_broken
`;

const hook = (id, entry, more = '') =>
  `  - {id: ${id}, name: ${id}, entry: "${entry}", language: system, types: [python]${more}}\n`;
const hooks = (...all) => `repos:\n- repo: local\n  hooks:\n${all.join('')}`;

/** A project with one old finding, which is in the baseline. `expect` runs a command both ways. */
function shop(t, programs, files) {
  const repo = repository(t, {'till.py': 'import os\n', 'test_till.py': TESTS, ...files});
  const folders = [...programs, ruff].map(program => path.dirname(program())).join(':');
  const sh = script => repo.sh(`export PATH="${folders}:$PATH" PRE_COMMIT_HOME="$PWD/.git/hooks-home"; ${script}`);
  assert.equal(sh(`lintpipe ${BASELINE} --update-baseline -- ${RUFF}`).status, 0);
  const expect = (command, flags, status, message = /^/) => {
    for (const script of [`lintpipe ${flags} -- ${command}`, `${command} 2>&1 | lintpipe ${flags}`]) {
      const result = sh(script);
      assert.equal(result.status, status, `${script}\n${result.stdout}${result.stderr}`);
      assert.match(result.stderr, message, script);
    }
  };
  return {repo, expect};
}

test('pre-commit passes on old findings, unless a hook is left out or fails for another reason', t => {
  const {repo, expect} = shop(t, [preCommit], {
    '.pre-commit-config.yaml': hooks(hook('ruff', RUFF), hook('other', 'true')),
  });
  const command = 'pre-commit run --all-files';
  const configure = text => repo.write({'.pre-commit-config.yaml': text});
  expect(command, BASELINE, 0);
  expect(command, '', 1);
  expect(`${command} --fail-fast`, BASELINE, 2, /"other" may not have run/);

  configure(hooks(hook('ruff', RUFF, ', fail_fast: true'), hook('other', 'true')));
  expect(command, BASELINE, 2, /Take fail_fast out/);
  configure(hooks(hook('ruff', RUFF), hook('other', 'false')));
  expect(command, `${BASELINE} --lenient`, 2, /"other" has failed with no issue/);
  configure(hooks(hook('ruff', RUFF), hook('other', "sh -c 'echo >> test_till.py'")));
  expect(command, BASELINE, 2, /"other" has failed because it modified files/);
});

test('pytest is no finding while it passes, and is never hidden when it fails', t => {
  const {expect} = shop(t, [pytest], {Makefile: `check:\n\t${RUFF} test_till.py\n\tpytest -s\n`});
  expect('make check', '', 0);
  expect(`sh -c 'pytest -q -rA && ${RUFF}'`, '', 1);
  expect(`env BREAK=1 sh -c 'pytest; ${RUFF}'`, `${BASELINE} --lenient --assume-complete`, 2, /tests did not pass/);
});

test('tox passes when it is green, and on old findings only with --assume-complete', t => {
  const environments = `[testenv:lint]\ncommands = ${RUFF}\n[testenv:unit]\ncommands = pytest -rA\n`;
  const {expect} = shop(t, [tox, pytest], {
    'tox.ini': `[tox]\nenv_list = lint, unit\nno_package = true\n[testenv]\nallowlist_externals = *\n${environments}`,
  });
  expect('tox -e unit', '', 0);
  expect('tox -e lint', BASELINE, 2, /cannot tell what .*tox.* does after a failure/);
  expect('tox', `${BASELINE} --assume-complete`, 0);
});
