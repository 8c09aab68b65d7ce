// False passes, tried with the real linters.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {issue, project, repository, TSCONFIG} from '../helpers/project.js';

const ESLINT = {'eslint.config.mjs': 'export default [{rules: {"no-console": "warn", "no-debugger": "error"}}];\n'};

test('tsc stops at a deprecated option on an old line', t => {
  const tsconfig = JSON.stringify(
    {compilerOptions: {...JSON.parse(TSCONFIG).compilerOptions, moduleResolution: 'node10', module: 'commonjs'}},
    undefined,
    2,
  );
  const repo = repository(t, {'tsconfig.json': tsconfig, 'a.ts': 'export const a = 1;\n'});
  repo.write({'a.ts': 'export const a: string = 1;\n'});
  const {status, issues, stderr} = repo.sh('lintpipe -r jsonl --since HEAD -- tsc');
  assert.deepEqual([status, issues.map(({rule}) => rule)], [1, ['TS5107']]);
  assert.match(stderr, /may be incomplete/);
});

test("ESLint's own exit 2 is not cleared beside a finding", t => {
  const suppressions = JSON.stringify({'a.js': {'no-debugger': {count: 1}}});
  const dir = project(t, {...ESLINT, 'a.js': 'console.log(1);\n', 'eslint-suppressions.json': suppressions});
  const {status, stderr} = dir.sh('lintpipe --max-warnings 10 -- eslint -f json a.js');
  assert.equal(status, 2);
  assert.match(stderr, /eslint exited with 2/);
});

test("ESLint's limit for warnings fails in a pipe", t => {
  assert.equal(
    project(t, {...ESLINT, 'a.js': 'console.log(1);\n'}).sh('eslint --max-warnings 0 a.js 2>&1 | lintpipe').status,
    1,
  );
});

test('a clean ESLint does not vouch for a failing Prettier', t => {
  const dir = project(t, {...ESLINT, 'a.js': 'let  a\n'});
  assert.notEqual(dir.sh('(eslint -f json a.js; prettier --check a.js) 2>&1 | lintpipe').status, 0);
});

test('stylelint skips a rule that has a bad option', t => {
  const repo = repository(t, {
    '.stylelintrc.json': '{"rules": {"length-zero-no-unit": [true, {"bogus": 1}]}}',
    'a.css': 'a { top: 0; }\n',
  });
  repo.write({'b.txt': 'new\n'});
  for (const format of ['json', 'string'])
    assert.notEqual(repo.sh(`lintpipe --since HEAD -- stylelint -f ${format} a.css`).status, 0, format);
});

test('ESLint counts U+2028 and a lone CR as line ends, and git does not', t => {
  const start = 'debugger; /* a\u2028b\rc */\n';
  const repo = repository(t, {...ESLINT, 'a.js': `${start}\n\n\n`});
  repo.write({'a.js': `${start}debugger;\n\n\n`});
  assert.deepEqual(repo.sh('lintpipe -r jsonl --since HEAD -- eslint -f json a.js').rows, ['a.js:4 no-debugger']);
});

test("oxlint's second label is the changed line", t => {
  const repo = repository(t, {'a.js': 'export const a = 1;\n'});
  repo.write({'a.js': 'export const a = 1;\na = 2;\n'});
  const {status, issues} = repo.sh('lintpipe -r jsonl --since HEAD -- oxlint -D no-const-assign -f json a.js');
  assert.deepEqual(
    [status, issues.map(({line, related}) => [line, ...related.map(place => place.line)].sort())],
    [1, [[1, 2]]],
  );
});

test("a compiler's note is a place of the warning before it", t => {
  const repo = repository(t, {'a.c': 'old\nold\n'});
  repo.write({'a.c': 'old\nnew\n'});
  const {rows} = repo.sh(
    'printf "a.c:1:1: warning: x [-Wx]\\na.c:2:1: note: here\\n" | lintpipe -r jsonl --since HEAD',
  );
  assert.deepEqual(rows, ['a.c:1 -Wx']);
});

test('a diff shows what it cannot place, with a notice', t => {
  const patch = file => `--- a/${file}\n+++ b/${file}\n@@ -1 +1 @@\n-old\n+new\n`;
  const dir = project(t, {
    'api/src/b.ts': 'new\nold\n',
    'n.ipynb': 'new\n\n\n',
    'c.patch': patch('api/src/b.ts') + patch('n.ipynb'),
    'away.patch': patch('x/y.ts'),
  });
  const shown = (found, diff = 'c.patch') => {
    const {status, stderr} = dir.report([found], ['--diff', diff]);
    return [status, /cannot hide/.test(stderr)];
  };
  assert.deepEqual(shown(issue('api/src/b.ts', 2)), [0, false]);
  for (const found of [issue('src/b.ts', 2), issue('other.ts', 2), issue('api/src/b.ts', 9), issue('n.ipynb', 2)])
    assert.deepEqual(shown(found), [1, true], found.file);
  // With no source at hand, the patch's paths are all there is.
  assert.deepEqual(
    [shown(issue('z.ts', 1), 'away.patch'), shown(issue('y.ts', 1), 'away.patch')],
    [
      [0, false],
      [1, true],
    ],
  );
});
