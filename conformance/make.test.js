import assert from 'node:assert/strict';
import {test} from 'node:test';
import fc from 'fast-check';
import {assertNoPassSkips, line} from '../test/helpers/generated-scripts.js';
import {repository} from '../test/helpers/project.js';

const TARGETS = ['all', 'one', 'two', 'part.check'];

/** A rule may need only the targets after its own, so there is no circle. */
function ruleFor(target, index) {
  const recipeLine = fc.tuple(fc.constantFrom('@', '@', '@', '-@'), line);
  return fc
    .tuple(fc.shuffledSubarray(TARGETS.slice(index + 1)), fc.array(recipeLine, {maxLength: 2}))
    .map(([needs, recipe]) => {
      const lines = recipe.map(([mark, text]) => `\t${mark}${text.replaceAll('$', '$$$$')}\n`);
      return `${target.replace('part', '%')}: ${needs.join(' ')}\n${lines.join('')}`;
    });
}

test('no generated Makefile passes in which the real make has skipped a command', async t => {
  const goals = fc.constantFrom([], ['one'], ['two', 'one'], ['part.check']);
  const include = fc.constantFrom('include rules.mk', 'include $(wildcard *.mk)');
  const cases = fc
    .tuple(fc.tuple(...TARGETS.map(ruleFor)), fc.constantFrom([], ['-k'], ['-i']), goals, include)
    .map(([[first, second, ...others], flags, named, included]) => ({
      command: ['make', ...flags, ...named],
      files: {Makefile: `${first}${second}${included}\n`, 'rules.mk': others.join('')},
    }));
  await assertNoPassSkips(t, cases, 400);
});

const UNUSED = name => `int ${name}(int a) {\n  int spare;\n  return a;\n}\n`;
const CLEAN = name => `int ${name}(int a) {\n  return a;\n}\n`;
const MAKEFILES = {
  'named objects': 'OBJECTS = cart.o pay.o\n',
  'computed objects': 'OBJECTS = $(patsubst %.c,%.o,$(sort $(wildcard *.c)))\n',
};

for (const [name, objects] of Object.entries(MAKEFILES)) {
  for (const filter of ['--baseline known.json', '--since main']) {
    test(`make with ${name} and an old -Werror finding, under ${filter}`, t => {
      const repo = repository(t, {
        '.gitignore': '*.o\n*.a\n',
        Makefile: `${objects}CFLAGS = -Wall -Werror\nlibshop.a: $(OBJECTS)\n\t$(AR) rcs $@ $^\n%.o: %.c\n\t$(CC) $(CFLAGS) -c $<\n`,
        'cart.c': UNUSED('cart'),
        'pay.c': CLEAN('pay'),
      });
      const statusOf = script => repo.sh(`rm -f *.o; ${script}`).status;
      assert.equal(statusOf('lintpipe --baseline known.json --update-baseline -- make'), 2);
      assert.equal(statusOf('lintpipe --baseline known.json --update-baseline -- make -k'), 0);
      assert.equal(statusOf(`lintpipe ${filter} -- make -k`), 0);
      assert.equal(statusOf(`make -k 2>&1 | lintpipe ${filter}`), 0);

      repo.write({'pay.c': UNUSED('pay')});
      for (const stopped of [`lintpipe ${filter} -- make`, `make 2>&1 | lintpipe ${filter}`]) {
        const {status, stderr} = repo.sh(`rm -f *.o; ${stopped}`);
        assert.equal(status, 2, stopped);
        assert.match(stderr, /may not have run.*: lintpipe -- make -k/s);
      }
      assert.equal(statusOf(`lintpipe ${filter} -- make -k`), 1);
    });
  }
}
