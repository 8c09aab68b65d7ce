import assert from 'node:assert/strict';
import fs from 'node:fs';
import test from 'node:test';
import {format} from '../../dist/src/index.js';
import {CART, entriesOf, tracked} from '../helpers/baseline.js';
import {waitFor} from '../helpers/processes.js';
import {assertRefused, issue, project, repository} from '../helpers/project.js';
import {startLintpipe, toJsonl} from '../helpers/run.js';

const CHECK = ['--baseline', 'b.json'];
const [UPDATE, PRUNE, STRICT] = ['--update-baseline', '--prune-baseline', '--fail-on-fixed'].map(flag => [
  ...CHECK,
  flag,
]);

test('a prune removes what is fixed, accepts nothing, and is judged as usual', async t => {
  const dir = tracked(t, {'cart.js': CART});
  await dir.update();
  const before = dir.read('b.json').split('\n');
  dir.edit('cart.js', `== 'gift'`, `=== 'gift'`);
  const stale = dir.pipe(dir.lint(), STRICT);
  assert.equal(stale.status, 1);
  assert.match(
    stale.stderr,
    /failed because the baseline b\.json holds 1 fixed issue, in cart\.js\. .*--prune-baseline/,
  );

  dir.edit('cart.js', 'sum = 0', 'sum = 0; sum++');
  const {status, rows, stderr} = dir.report(dir.lint(), PRUNE);
  assert.deepEqual(
    [status, rows, stderr],
    [1, ['cart.js:4 no-plusplus'], 'lintpipe: pruned 1 fixed issue from b.json.\n'],
  );
  const after = dir.read('b.json').split('\n');
  assert.deepEqual([after.length, after.filter(line => !before.includes(line))], [before.length - 1, []]);

  dir.edit('cart.js', '; sum++', '');
  assert.equal(dir.pipe(dir.lint(), STRICT).status, 0);
  dir.edit('cart.js', 'var label', 'let label');
  assert.equal(dir.pipe(dir.lint(), [...PRUNE, '--fail-on-fixed']).status, 0);
  dir.write({'cart.js': CART});
  assert.deepEqual(await dir.check(), ['cart.js:6 eqeqeq', 'cart.js:14 no-var']);
});

test('a prune of a run that cannot be vouched for writes nothing', async t => {
  const dir = tracked(t, {'cart.js': CART});
  await dir.update();
  dir.write({'cart.js': ''});
  assert.equal(
    dir.sh(`printf 'cart.js:1:1: Bad. (semi)\\nTypeError: x\\n    at f (a.js:1:1)\\n' | lintpipe ${PRUNE.join(' ')}`)
      .status,
    2,
  );
  assert.equal(dir.entries().length, 5);
});

test('settings that do not go together are refused', t => {
  const dir = project(t);
  assertRefused(dir.pipe([], ['--prune-baseline']), /--prune-baseline needs .*--baseline/);
  assertRefused(dir.pipe([], ['--fail-on-fixed']), /--fail-on-fixed needs .*--baseline/);
  assertRefused(dir.pipe([], [...PRUNE, '--update-baseline']), /Give one of them/);
  assertRefused(dir.pipe([], PRUNE), /does not exist/);
});

for (const style of ['merge', 'diff3']) {
  test(`a prune resolves a conflict in the style ${style}, and accepts only what a side knew`, t => {
    const repo = repository(t, {'a.js': 'one\ntwo\nthree\n'});
    const at = (...rules) => rules.map(rule => issue('a.js', 1, rule, {tool: 'eslint'}));
    const commit = issues => {
      repo.pipe(issues, UPDATE);
      repo.commit();
    };
    commit(at('both', 'fixed'));
    repo.git('branch', 'other');
    commit([...at('both', 'fixed', 'ours', 'twice'), issue('b.js')]);
    repo.git('checkout', 'other');
    commit([...at('both', 'theirs', 'twice'), issue('c.js')]);
    assert.match(repo.sh(`git -c merge.conflictStyle=${style} merge work`).stdout, /CONFLICT/);

    const merged = at('both', 'ours', 'theirs', 'twice', 'twice', 'neither');
    for (const args of [CHECK, UPDATE]) assertRefused(repo.pipe(merged, args), /merge conflict.*--prune-baseline/);
    assert.deepEqual(repo.report(merged, PRUNE).rows, ['a.js:1 twice', 'a.js:1 neither']);
    const own = ['both', 'ours', 'theirs', 'twice'].map(rule => `a.js eslint ${rule}`);
    assert.deepEqual(entriesOf(repo.read('b.json')), [...own, 'b.js - semi', 'c.js - semi']);
  });
}

/** Updates that have all read the file before any of them writes it. */
function updateAtOnce(dir, inputs) {
  const options = {cwd: dir.root, root: dir.root, baseline: dir.at('b.json'), updateBaseline: true};
  let arrive;
  let waiting = inputs.length;
  const allStarted = new Promise(resolve => {
    arrive = () => --waiting === 0 && resolve();
  });
  return Promise.allSettled(
    inputs.map(issues =>
      format(
        (async function* () {
          arrive();
          await allStarted;
          yield* issues;
        })(),
        options,
      ),
    ),
  );
}

test('two updates at once are both kept, or one is refused', async t => {
  const dir = tracked(t, {'a.js': 'one\n', 'b.js': 'two\n'});
  const of = (tool, file, rule) => [issue(file, 1, rule, {tool})];
  await updateAtOnce(dir, [of('eslint', 'a.js', 'r'), of('tsc', 'a.js', 'TS2304'), of('eslint', 'b.js', 'r')]);
  assert.deepEqual(dir.entries(), ['a.js eslint r', 'a.js tsc TS2304', 'b.js eslint r']);

  const results = await updateAtOnce(dir, [of('eslint', 'a.js', 'x'), of('eslint', 'a.js', 'y')]);
  const refused = results.findIndex(({status}) => status === 'rejected');
  assert.match(results[refused].reason.message, /another run has just changed the entries of a\.js/);
  assert.deepEqual(dir.entries(), [`a.js eslint ${'yx'[refused]}`, 'a.js tsc TS2304', 'b.js eslint r']);
  assert.deepEqual(fs.readdirSync(dir.root).sort(), ['a.js', 'b.js', 'b.json']);
});

test('processes wait for the one that is writing', async t => {
  const dir = project(t, {'b.json.lock': ''});
  const runs = ['a', 'b', 'c'].map(tool => {
    const {child, done} = startLintpipe(UPDATE, {cwd: dir.root});
    child.stdin.end(toJsonl([issue('a.js', 1, tool, {tool})]));
    return done;
  });
  await waitFor(() => fs.readdirSync(dir.root).some(name => name.endsWith('.tmp')));
  assert.equal(fs.existsSync(dir.at('b.json')), false);
  fs.rmSync(dir.at('b.json.lock'));
  assert.deepEqual(
    (await Promise.all(runs)).map(({status}) => status),
    [0, 0, 0],
  );
  assert.deepEqual(entriesOf(dir.read('b.json')), ['a.js a a', 'a.js b b', 'a.js c c']);
});
