import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import prettier from 'prettier';
import {format, readIssues} from '../../dist/src/index.js';
import {CART, tracked} from '../helpers/baseline.js';
import {issue} from '../helpers/project.js';
import {ROOT} from '../helpers/run.js';

async function recorded(t, files = {'cart.js': CART}) {
  const dir = tracked(t, files);
  await dir.update();
  return dir;
}

const GIFT = `    if (item.kind == 'gift') continue\n`;
const VAR = '  var label = item.name.trim()\n';
const END = '  return label +';

for (const [name, edits, shown] of [
  [
    'an edit that keeps the fault',
    [
      [`kind == 'gift'`, `type == 'present' && item.free`],
      ['var label = item', 'var text = row'],
    ],
    [],
  ],
  [
    'an edit that only adds words',
    [
      ['.trim()', '.trim().slice(0, limit)'],
      ['if (item.kind', 'if (sum) if (item.kind'],
    ],
    [],
  ],
  ['edits of lines next to each other', [[/item\.(kind|amount) ==/g, 'row.$1 ==']], []],
  [
    'an edit that wraps the line',
    [[/console\.log\(.*/, line => line.replace('(', '(\n    ').replaceAll(', ', ',\n    ').replace('sum', 'net')]],
    [],
  ],
  ['a second fault on an edited line', [[`'gift')`, `'gift' || item.price == 0)`]], ['6 eqeqeq']],
  [
    'a fix, and the like elsewhere',
    [
      [`== 'gift'`, `=== 'gift'`],
      [END, `  if (item.kind == 'toy') return ''\n${END}`],
    ],
    ['19 eqeqeq'],
  ],
  ['a fix, and the like just above', [[GIFT, GIFT.replace('gift', 'toy') + GIFT.replace('==', '===')]], ['6 eqeqeq']],
  ['a fix, and the like just below', [[GIFT, GIFT.replace('==', '===') + GIFT.replace('gift', 'toy')]], ['7 eqeqeq']],
  [
    'a fix, and its very text elsewhere',
    [
      ['var label', 'let label'],
      ['  let sum', '  var label = item.name.trim()\n  let sum'],
    ],
    ['4 no-var'],
  ],
  [
    'a deletion, and its very text in another function',
    [
      [VAR, ''],
      ['  return round', `${VAR}  return round`],
    ],
    ['10 no-var'],
  ],
  [
    'a line that moves within its function',
    [
      [GIFT, ''],
      ['amount\n', `amount\n${GIFT}`],
    ],
    [],
  ],
  [
    'a deletion, and the like a line on',
    [
      [GIFT, ''],
      ['amount\n', `amount\n${GIFT.replace('gift', 'toy')}`],
    ],
    ['7 eqeqeq'],
  ],
  ['another line in its place', [[GIFT, '    while (sum == 0) sum = 1\n']], ['6 eqeqeq']],
  ['a copy of a line above it', [['  let sum', '  var label = item.name.trim()\n  let sum']], ['4 no-var']],
  [
    'a copy of a function above it',
    [
      [
        'export function total',
        `${/export function describe[^]*/.exec(CART)[0].replace('describe', 'tell')}export function total`,
      ],
    ],
    ['4 no-var', '6 eqeqeq', '7 eqeqeq'],
  ],
]) {
  test(`${name}: ${shown.length} shown`, async t => {
    const dir = await recorded(t);
    for (const [from, to] of edits) dir.edit('cart.js', from, to);
    assert.deepEqual(
      await dir.check(),
      shown.map(row => `cart.js:${row}`),
    );
  });
}

test('a function that is deleted does not excuse a similar one elsewhere', async t => {
  const logger = name => `export function ${name} (value) {\n  console.log('${name}', value)\n  return value\n}\n`;
  const dir = await recorded(t, {'a.js': logger('save') + CART});
  dir.write({'a.js': CART + logger('load')});
  assert.deepEqual(await dir.check(), ['a.js:22 no-console']);
});

test('Prettier changes nothing that is known, in either direction, and hides nothing new', async t => {
  const sources = ['cart.js', 'b.js', 'c.js'];
  const real = name => fs.readFileSync(path.join(ROOT, 'node_modules/jshint/src', name), 'utf8');
  const dir = await recorded(t, {'cart.js': CART, 'b.js': real('cli.js'), 'c.js': real('scope-manager.js')});
  assert.ok(dir.entries().length > 100);
  for (const style of [{printWidth: 40}, {printWidth: 160, semi: false, singleQuote: true, useTabs: true}]) {
    for (const file of sources) dir.write({[file]: await prettier.format(dir.read(file), {parser: 'babel', ...style})});
    assert.deepEqual(await dir.check(), []);
    await dir.update();
  }
  dir.write({
    'cart.js': await prettier.format(CART.replace('  let sum', '  console.log(items)\n  let sum'), {parser: 'babel'}),
  });
  assert.deepEqual(await dir.check(), ['cart.js:4 no-console']);
});

test('a renamed file is known, also edited and reformatted, and a copy is new', async t => {
  const dir = await recorded(t);
  dir.write({'copy.js': CART});
  assert.equal((await dir.check()).filter(row => row.startsWith('copy.js')).length, 5);
  dir.move('cart.js', 'shop/cart.js');
  assert.deepEqual(new Set((await dir.check()).map(row => row.split(':')[0])), new Set(['copy.js']));
  dir.remove('copy.js');
  dir.move('shop/cart.js', 'basket.js');
  dir.write({'basket.js': await prettier.format(`console.log(1)\n${CART.replace('gift', 'free')}`, {parser: 'babel'})});
  assert.deepEqual(await dir.prune(), ['basket.js:1 no-console']);
  assert.deepEqual(
    dir.entries().map(entry => entry.split(' ')[0]),
    Array(5).fill('basket.js'),
  );
});

test('a rename takes along the entries of other linters, and those about the whole file', async t => {
  const whole = file => [issue(file, undefined, 'format', {tool: 'prettier'})];
  const dir = await recorded(t);
  await dir.update(whole('cart.js'));
  dir.move('cart.js', 'basket.js');
  assert.deepEqual(await dir.update(whole('basket.js')), []);
  assert.deepEqual(
    dir.entries().map(entry => entry.split(' ')[0]),
    Array(6).fill('basket.js'),
  );
  assert.deepEqual(await dir.check(), []);
});

test('a deleted file does not excuse another that shares a line with it', async t => {
  const dir = await recorded(t, {'cart.js': CART, 'tiny.js': 'console.log(1)\n'});
  dir.remove('cart.js');
  dir.remove('tiny.js');
  dir.write({
    'tag.js': 'export const tag = item => {\n  var label = item.name.trim()\n  return [label]\n}\n',
    'small.js': 'console.log(2)\n',
  });
  assert.deepEqual(await dir.check(), ['small.js:1 no-console', 'tag.js:2 no-var']);
});

test('code that only moves leaves the file as it is', async t => {
  const dir = await recorded(t);
  const before = dir.read('b.json');
  const [head, total, describe] = CART.split(/^(?=export)/m);
  dir.write({
    'cart.js': `// Carts.\n${head}${describe}\n${total.replace(GIFT, `    // Free.\n${GIFT}    sum += 0\n`)}`,
  });
  await dir.update();
  assert.equal(dir.read('b.json'), before);
});

const assignable = (from, to = 'Size', more = '') => `Type '${from}' is not assignable to type '${to}'.${more}`;
const fingerprintOf = async (issues, root) =>
  JSON.parse(await format(issues, {reporter: 'gitlab', root})).map(item => item.fingerprint);

for (const [isSame, before, after] of [
  [true, assignable('"a" | "b" | undefined'), assignable('undefined | "b" | "a"')],
  [
    true,
    assignable('string | null', 'number', `\n  ${assignable('null', 'number')}`),
    assignable('null | string', 'number', `\n  ${assignable('string', 'number')}`),
  ],
  [true, assignable('Map<"a|b" | 1, { x: 1 | 2; }>'), assignable('Map<1 | "a|b", { x: 2 | 1; }>')],
  [true, assignable('Item'), assignable('{ id: string; tags: string[]; }')],
  [true, `Property 'x' does not exist on type '{ a: 1; }'.`, `Property 'x' does not exist on type '{ a: 1; b: 2; }'.`],
  [
    true,
    `'a' is already declared in the upper scope on line 1 column 5.`,
    `'a' is already declared in the upper scope on line 9 column 7.`,
  ],
  [
    true,
    'No.\n\n/repo/a b.js:2:1\n  1 | a\n> 2 | b\n    | ^ here',
    'No.\n\n/ci/a b.js:10:1\n   9 | c\n> 10 | b\n     | ^ here',
  ],
  [false, `Property 'x' does not exist on type 'Item'.`, `Property 'y' does not exist on type 'Item'.`],
  [false, assignable('string'), assignable('boolean')],
  [false, assignable('string'), assignable('string | undefined')],
  [false, assignable('Item'), assignable('Order')],
  [
    false,
    assignable('A', 'B', `\n  Types of property 'x' are incompatible.`),
    assignable('A', 'B', `\n  Types of property 'y' are incompatible.`),
  ],
]) {
  test(`${isSame ? 'known' : 'new'}: ${JSON.stringify(after)}`, async t => {
    const dir = tracked(t, {'cart.js': CART});
    const [first, second] = [before, after].map(message => [issue('cart.js', 4, 'TS2322', {message, tool: 'tsc'})]);
    await dir.update(first);
    assert.equal((await dir.check(second)).length, isSame ? 0 : 1);
    if (isSame) assert.deepEqual(await fingerprintOf(first), await fingerprintOf(second));
  });
}

test('GitLab: a fingerprint goes by names and not by the checkout, and a plain message keeps its own', async () => {
  const at = (root, name) =>
    fingerprintOf([issue(`${root}/a.js`, 1, 'r', {message: `No '${name}' in ${root}/lib.`})], root);
  assert.deepEqual(await at('/one', 'x'), await at('/two', 'x'));
  assert.notDeepEqual(await at('/one', 'x'), await at('/one', 'y'));
  assert.deepEqual(await fingerprintOf([issue('a.js', 1)]), ['4a834637914912f13d1aab36362825b4']);
});

// Recorded from ESLint 9 with eslint-plugin-react-hooks 7.
for (const extension of ['json', 'txt']) {
  test(`a code frame in a message does not count, in ${extension}`, async t => {
    const read = name => fs.readFileSync(path.join(ROOT, 'fixtures/incidental', name), 'utf8');
    const issuesOf = async name => {
      const issues = [];
      for await (const found of readIssues(read(`${name}.${extension}`))) issues.push({...found, file: 'total.js'});
      assert.equal(issues.length, 2);
      return issues;
    };
    const dir = tracked(t, {'total.js': read('before.js')});
    await dir.update(await issuesOf('before'));
    assert.doesNotMatch(dir.read('b.json'), /\||\/repo/);
    dir.write({'total.js': read('after.js')});
    assert.deepEqual(await dir.check(await issuesOf('after')), []);
    assert.deepEqual(await fingerprintOf(await issuesOf('before')), await fingerprintOf(await issuesOf('after')));
  });
}

for (const [name, end] of [
  ['U+2028', '\u2028'],
  ['a lone CR', '\r'],
]) {
  test(`the line that is hashed is the linter's own, after ${name}`, async t => {
    const dir = await recorded(t, {'a.js': `/* a${end}b */\nvar first = 1\nexport {first}\n`});
    const plain = await recorded(t, {'a.js': '/* a\nb */\nvar first = 1\nexport {first}\n'});
    assert.equal(dir.read('b.json'), plain.read('b.json'));
  });
}

test('new issues keep the order of the input, though some had to wait', async t => {
  const dir = await recorded(t);
  const issues = [issue('cart.js', 4, 'a'), issue('cart.js', 1, 'b'), issue('other.js', 1, 'c')];
  assert.deepEqual(await dir.check(issues), ['cart.js:4 a', 'cart.js:1 b', 'other.js:1 c']);
  const many = Array.from({length: 21_000}, (_, index) =>
    issue(index % 7000 === 0 ? 'cart.js' : 'other.js', index + 1),
  );
  assert.deepEqual(new Set(await dir.check(many)), new Set(many.map(({file, line}) => `${file}:${line} semi`)));
});
