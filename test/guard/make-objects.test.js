// `make -k` after one object file has failed. conformance/make.test.js runs the real make and gcc.
import assert from 'node:assert/strict';
import {test} from 'node:test';
import {refusalOf} from '../helpers/judge.js';
import {tempDir} from '../helpers/run.js';

const LOG = [
  "a.c:1:18: error: unused variable 'u' [-Werror=unused-variable]",
  'make: *** [<builtin>: a.o] Error 1',
  "make: Target 'all' not remade because of errors.\n",
].join('\n');
const OBJECTS = 'OBJECTS = $(patsubst %.c,%.o,$(wildcard *.c))\n';
const TESTS = 'TESTS = $(patsubst %.c,%,$(wildcard t/*.c))\nt/%: t/%.c $(OBJECTS)\n\tcc -o $@ $^\n';
const LINK = 'shop: $(OBJECTS)\n\tcc -o $@ $^\n';

for (const [name, rules, isComplete] of [
  ['only a link is left', `all: shop\n${LINK}`, true],
  ['objects need computed headers', 'all: $(OBJECTS)\n%.o: %.c $(wildcard *.h)\n\tcc -c $<\n', true],
  ['test programs are not asked for', `all: shop\n${LINK}${TESTS}`, true],
  ['test programs need the objects', `${TESTS}all: $(TESTS)\n`, false],
  ['an object needs the failed one', 'all: $(OBJECTS)\nb.o: a.o\n', false],
  ['the link also compiles computed sources', 'all: a.o\n\tcc -o shop a.o $(wildcard t/*.c)\n', false],
  ["make's own rule compiles a program", 'all: main\nmain: a.o\n', false],
]) {
  test(`it is ${isComplete ? 'complete' : 'refused'} where ${name}`, async t => {
    const cwd = tempDir(t, {Makefile: OBJECTS + rules, 'a.c': '', 'main.c': ''});
    for (const command of [['make', '-k'], undefined]) {
      const refusal = await refusalOf(cwd, LOG, {command, code: 2});
      assert.match(refusal ?? '', isComplete ? /^$/ : /may not have run/);
    }
  });
}
