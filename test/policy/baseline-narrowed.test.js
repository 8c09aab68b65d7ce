import assert from 'node:assert/strict';
import fs from 'node:fs';
import test from 'node:test';
import {entriesOf} from '../helpers/baseline.js';
import {project} from '../helpers/project.js';

const PRUNE = 'lintpipe --baseline b.json --prune-baseline';
const UPDATE = 'lintpipe --baseline b.json --update-baseline';
const entries = dir => entriesOf(dir.read('b.json'));

test('ESLint: a run that checks less prunes no live entry, and a whole one prunes a fix', t => {
  const dir = project(t, {
    'eslint.config.mjs': 'export default [{rules: {"no-unused-vars": 1, "no-debugger": 2}}];',
    'other.mjs': 'export default [{rules: {"no-debugger": 2}}];',
    'a.js': 'const x = 1\ndebugger\n',
  });
  dir.sh(`${UPDATE} -- eslint a.js`);
  const all = entries(dir);
  assert.equal(all.length, 2);
  const assertKeepsAll = script => {
    dir.sh(script);
    assert.deepEqual(entries(dir), all, script);
  };
  assertKeepsAll(`${PRUNE} -- eslint --rule no-unused-vars:off a.js`);
  assertKeepsAll(`${PRUNE} -- eslint -c other.mjs a.js`);
  assertKeepsAll(`echo "" | eslint -f json --stdin --stdin-filename a.js | ${PRUNE}`);
  dir.write({'a.js': 'const x = 1\ndebugger\nconsole.log(1)\n'});
  assertKeepsAll(`eslint --quiet a.js | ${PRUNE}`);
  dir.write({'a.js': 'const x = 1\ndebugger\nconsole.log(x)\n'});
  dir.sh(`${PRUNE} -- eslint a.js`);
  assert.deepEqual(entries(dir), ['a.js eslint no-debugger']);
});

test('a pipe that hides a rule keeps its entries through edits, until the issue itself is edited away', t => {
  const dir = project(t, {
    'eslint.config.mjs': 'export default [{rules: {"no-var": 2, "no-debugger": 2}}];',
    'a.js': 'var x = 1\ndebugger\n',
  });
  dir.sh(`eslint a.js | ${UPDATE}`);
  for (const source of ['use(x)\nvar x = 1\nuse(x)\ndebugger\n', 'var x = 2\ndebugger\n']) {
    dir.write({'a.js': source});
    dir.sh(`eslint --rule no-var:off a.js | ${PRUNE}`);
    assert.equal(entries(dir).length, 2, source);
  }
  dir.write({'a.js': 'let x = 1\ndebugger\n'});
  dir.sh(`eslint a.js | ${PRUNE}`);
  assert.deepEqual(
    entries(dir).map(entry => entry.split(' ').at(-1)),
    ['no-debugger'],
  );
});

test('a configured build speaks only for the files that it has compiled', t => {
  // Like make, it prints each command, and compiles the files that todo lists.
  const make = `#!/bin/sh
for file in $(cat todo); do
  echo "cc -Wall -c $file"
  grep -q "return x" $file || echo "$file:1:5: warning: unused variable 'x' [-Wunused-variable]"
done
`;
  const dir = project(t, {
    'lintpipe.config.json': JSON.stringify({linters: {c: './make'}}),
    make,
    'a.c': 'int x;\n',
    'b.c': 'int x;\n',
    todo: 'a.c b.c',
  });
  fs.chmodSync(dir.at('make'), 0o755);
  const files = () => Object.keys(JSON.parse(dir.read('b.json')).files);
  dir.sh(`${UPDATE} --run`);
  dir.write({todo: ''});
  assert.equal(dir.sh(`${PRUNE} --run`).status, 0);
  assert.deepEqual(files(), ['a.c', 'b.c']);
  dir.write({todo: 'a.c', 'a.c': 'int x;\nreturn x;\n'});
  dir.sh(`${PRUNE} --run`);
  assert.deepEqual(files(), ['b.c']);
});
