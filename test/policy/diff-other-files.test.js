// Findings that a change has caused in a file that it does not touch.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {project} from '../helpers/project.js';
import {read} from '../helpers/read.js';

const TEN_LINES = 'line\n'.repeat(10);

/** The exit code for a log, under a diff that has changed one line of one file. */
async function exitOf(t, log, files, changed = 'other.txt', line = 1) {
  const patch = `--- a/${changed}\n+++ b/${changed}\n@@ -${line} +${line} @@\n-old\n+line\n`;
  const sources = Object.fromEntries([...files, changed].map(file => [file, TEN_LINES]));
  const {root, at} = project(t, {...sources, 'change.patch': patch});
  return (await read(log, {cwd: root, root, diff: at('change.patch')})).exitCode;
}

for (const [file, log, exit] of [
  ['a.rs', 'error[E0425]: cannot find function `total`\n --> a.rs:2:1\n  |\n2 | line\n  | ^^^^\n\n', 1],
  ['a.rs', 'error: unused variable: `line`\n --> a.rs:2:1\n  |\n2 | line\n  | ^^^^\n\n', 0],
  ['a.c', "a.c:2:1: error: implicit declaration of function 'f' [-Wimplicit-function-declaration]\n", 1],
  ['a.c', "a.c:2:1: error: unused variable 'x' [-Werror=unused-variable]\n", 0],
  ['a.cu', "a.cu:2:1: error: use of undeclared identifier 'f'\n", 1],
  ['A.cs', "A.cs(2,1): error CS0103: The name 'Total' does not exist in the current context\n", 1],
  ['A.cs', "A.cs(2,1): error CS0168: The variable 'e' is declared but never used\n", 0],
  ['A.cs', 'A.cs(2,1): error CA1822: Member can be marked as static\n', 0],
  ['a.cpp', "a.cpp(2): error C2065: 'total': undeclared identifier\n", 1],
  ['a.cpp', "a.cpp(2): error C4996: 'strcpy': This function may be unsafe\n", 0],
  ['a.kts', "e: a.kts: (2, 1): Unresolved reference 'total'.\n", 1],
  ['a.ts', "a.ts(2,1): error TS2304: Cannot find name 'total'.\n", 0],
  ['a.py', 'a.py:2: error: Name "total" is not defined  [name-defined]\n', 0],
]) {
  test(`a diff ${exit ? 'shows' : 'hides'} ${log.split('\n', 1)[0]}`, async t => {
    assert.equal(await exitOf(t, log, [file]), exit);
  });
}

const MODULES = ['src/shop/cart.py', 'src/shop/quote/__init__.py', 'src/shop/zones.py'];
const DUPLICATE = `src/shop/zones.py:1:0: R0801: Similar lines in 2 files
==shop.cart:[2:5]
==shop.quote:[2:5]
    total = 0 (duplicate-code)\n`;
const CYCLE = 'src/shop/zones.py:1:0: R0401: Cyclic import (shop.cart -> shop.quote) (cyclic-import)\n';

test("a change to either copy shows pylint's duplicate-code", async t => {
  assert.equal(await exitOf(t, DUPLICATE, MODULES, MODULES[0], 3), 1);
  assert.equal(await exitOf(t, DUPLICATE, MODULES, MODULES[1], 5), 1);
  assert.equal(await exitOf(t, DUPLICATE, MODULES, MODULES[0], 2), 0);
});

test("a change to any module of a cycle shows pylint's cyclic-import", async t => {
  assert.equal(await exitOf(t, CYCLE, MODULES, MODULES[1], 9), 1);
  assert.equal(await exitOf(t, CYCLE, MODULES), 0);
});

test('no diff hides a finding about a module that cannot be found', async t => {
  assert.equal(await exitOf(t, CYCLE, MODULES.slice(1)), 1);
});

test("a change to any file of a cycle shows dependency-cruiser's and Knip's finding", async t => {
  const cruised = '  error no-circular: a.js → \n      b.js →\n      a.js\n';
  const knipped = JSON.stringify({issues: [{file: 'a.js', cycles: [[{name: 'a.js'}, {name: 'b.js'}]]}]});
  for (const log of [cruised, knipped]) {
    assert.equal(await exitOf(t, log, ['a.js'], 'b.js'), 1);
    assert.equal(await exitOf(t, log, ['a.js', 'b.js']), 0);
  }
  assert.equal(await exitOf(t, '  error not-to-test: a.js → b.js\n', ['a.js'], 'b.js'), 0);
});
