import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import {fileURLToPath} from 'node:url';
import fc from 'fast-check';
import {format, readIssues} from '../../dist/src/index.js';
import {assertRefused, issue, project, repository, TSCONFIG} from '../helpers/project.js';
import {ROOT} from '../helpers/run.js';

const CHECK = ['--baseline', 'b.json'];
const UPDATE = [...CHECK, '--update-baseline'];
const check = 'lintpipe --baseline b.json';
const update = `${check} --update-baseline`;
const LINES = 'one\ntwo\nthree\n';

const entries = dir =>
  Object.entries(JSON.parse(dir.read('b.json')).files).flatMap(([file, list]) =>
    list.map(({tool = '-', rule = '-', count = 1}) => `${file} ${tool} ${rule} ${count}`),
  );

test('standard: known issues move with their lines, and a swap within one rule is caught', t => {
  const repo = repository(t, {'src/a.js': 'console.log(1);\nconsole.log(2);\nconsole.log("3")\n'});
  const recorded = repo.sh(`standard | ${update}`);
  assert.equal(recorded.status, 0);
  assert.match(recorded.stderr, /recorded 3 issues in b\.json/);
  assert.doesNotMatch(repo.read('b.json'), new RegExp(`${repo.root}|"line"`));

  // Another folder, no history, other line ends, moved and indented.
  const copy = project(t, {
    'b.json': repo.read('b.json').replaceAll('\n', '\r\n'),
    'src/a.js': 'if (process) {\r\n  console.log("3")\r\n  console.log(2);\r\n  console.log(1);\r\n}\r\n',
  });
  const moved = copy.sh(`${check} -- standard`);
  assert.deepEqual([moved.status, moved.stdout], [0, '3 known issues hidden by the baseline\n']);

  repo.write({'src/a.js': 'console.log(4);\nconsole.log(1)\nconsole.log(2);\nconsole.log("3")\n'});
  const swapped = repo.sh(`standard | ${check} -r jsonl -r stylish=out.txt`);
  assert.deepEqual([swapped.status, swapped.rows], [1, ['src/a.js:1 semi']]);
  assert.match(repo.read('out.txt'), /2 known issues hidden by the baseline; 1 baseline issue fixed/);

  repo.sh('standard --fix');
  const clean = repo.sh(`standard | ${check}; standard | ${update}`);
  assert.deepEqual([clean.status, clean.stdout, entries(repo)], [0, '3 baseline issues fixed\n'.repeat(2), []]);
});

test("standard and tsc share a file, and neither touches the other's entries", t => {
  const repo = repository(t, {
    'a.js': 'console.log(1);\n',
    'b.ts': 'export const a: number = "1"\nexport const b: string = 2\n',
    'tsconfig.json': TSCONFIG,
  });
  repo.sh(`standard | ${update}`);
  assert.match(repo.sh(`tsc | ${update}`).stderr, /recorded 2 issues in b\.json; kept 1 of eslint/);
  assert.deepEqual(entries(repo), ['a.js eslint semi 1', 'b.ts tsc TS2322 1', 'b.ts tsc TS2322 1']);
  assert.equal(repo.sh(`tsc --pretty | ${check}`).stdout, '2 known issues hidden by the baseline\n');

  repo.write({'b.ts': 'export const a: number = 1\n'});
  const clean = repo.sh(`${update} -- tsc`);
  assert.deepEqual(
    [clean.status, clean.stdout, entries(repo)],
    [0, '2 baseline issues fixed\n', ['a.js eslint semi 1']],
  );
  const piped = repo.sh(`tsc | ${update}`);
  assert.deepEqual([piped.stdout, entries(repo)], ['', ['a.js eslint semi 1']]);
  assert.match(piped.stderr, /kept 1 of eslint.*Nothing shows that their files were checked/);
});

test('tsc: the root in a message does not count', t => {
  const files = {'a.ts': 'import * as b from "./b"\nb.none()\n', 'b.ts': 'export {}\n', 'tsconfig.json': TSCONFIG};
  const first = project(t, files);
  assert.match(first.sh(`tsc | tee out.txt | ${update}; cat out.txt`).stdout, new RegExp(first.root));
  assert.match(first.read('b.json'), /typeof import\(\\"b\\"\)/);
  assert.equal(
    project(t, {...files, 'b.json': first.read('b.json')}).sh(`tsc | ${check}`).stdout,
    '1 known issue hidden by the baseline\n',
  );
});

const PACKAGES = [
  ...['pretty', 'unix', 'compact', 'checkstyle', 'visualstudio', 'jslint-xml'].map(name => `eslint-formatter-${name}`),
  '@microsoft/eslint-formatter-sarif',
];
const FORMATTERS = ['json', 'stylish', ...PACKAGES.map(name => fileURLToPath(import.meta.resolve(name)))];
const FORMATS = {
  ESLint: {
    files: {
      'eslint.config.mjs':
        'export default [{rules: {semi: 2, eqeqeq: 1, "no-shadow": 2, "no-unused-vars": 2, "key-spacing": 2}}];',
      'src/a b.js': 'const a = {"x\\n  y":1}\nexport function f(a, b) {\n  return a == 1;\n}\n',
      'src/broken.js': 'let = (\n',
      'formats.mjs': `import fs from 'node:fs';
        import {ESLint} from ${JSON.stringify(import.meta.resolve('eslint'))};
        const eslint = new ESLint();
        const results = await eslint.lintFiles('src');
        for (const [index, name] of ${JSON.stringify(FORMATTERS)}.entries()) {
          fs.writeFileSync(index + '.out', await (await eslint.loadFormatter(name)).format(results));
        }`,
    },
    script: 'node formats.mjs',
    total: 7,
  },
  JSHint: {
    files: {'a.js': 'var a = 1\nif (a == null) {\n\teval("a")\n}\n'},
    script:
      'jshint a.js > plain.out; jshint --verbose a.js > verbose.out; for r in checkstyle jslint unix; do jshint --reporter $r a.js > $r.out; done',
    total: 3,
  },
};

for (const [linter, {files, script, total}] of Object.entries(FORMATS)) {
  test(`${linter}: a baseline from any format knows every other, and an update from it adds nothing`, async t => {
    const dir = project(t, files);
    assert.equal(dir.sh(script).stderr, '');
    const reports = fs.readdirSync(dir.root).filter(name => name.endsWith('.out'));
    const issuesOf = async name => {
      const issues = [];
      for await (const found of readIssues(dir.read(name))) issues.push(found);
      assert.equal(issues.length, total, name);
      return issues;
    };
    t.mock.method(process.stderr, 'write', () => true);
    for (const recorded of reports) {
      const options = {cwd: dir.root, root: dir.root, baseline: dir.at(`${recorded}.json`)};
      await format(await issuesOf(recorded), {...options, updateBaseline: true});
      for (const checked of reports) {
        assert.equal(
          await format(await issuesOf(checked), options),
          `${total} known issues hidden by the baseline\n`,
          `${recorded} against ${checked}`,
        );
      }
      for (const checked of reports) await format(await issuesOf(checked), {...options, updateBaseline: true});
      assert.equal(
        Object.values(JSON.parse(dir.read(`${recorded}.json`)).files)
          .flat()
          .reduce((sum, {count = 1}) => sum + count, 0),
        total,
        recorded,
      );
    }
  });
}

test('positions and widths in a message do not count, but names do', t => {
  const dir = project(t, {'a.js': LINES});
  const issues = (n, name) =>
    [
      `'${name}' is already declared in the upper scope on line ${n} column ${n}.`,
      `Expected indentation of 2 spaces but found ${n}.`,
      `First at ${dir.root}/b.c:${n}:${n}`,
    ].map(message => issue('a.js', 1, 'rule', {message}));
  dir.pipe(issues(77, 'a1'), UPDATE);
  assert.doesNotMatch(dir.read('b.json'), /(?:line |column |:)77/);
  assert.deepEqual(dir.report(issues(9, 'a1'), CHECK).rows, []);
  assert.deepEqual(dir.report(issues(9, 'a2'), CHECK).issues, issues(9, 'a2').slice(0, 1));
});

test("a container's root in a message does not count", t => {
  const dir = project(t, {'a.js': LINES});
  dir.pipe(
    [issue('/app/a.js', 1, 'r', {message: 'No /app/lib/x in /app, /application or src/app'})],
    [...UPDATE, '--map-path', '/app=.'],
  );
  assert.match(dir.read('b.json'), /"No lib\/x in \., \/application or src\/app"/);
  assert.equal(
    dir.pipe([issue('a.js', 1, 'r', {message: `No ${dir.root}/lib/x in ${dir.root}, /application or src/app`})], CHECK)
      .status,
    0,
  );
});

test('counts decide where the source cannot be read, on either side', t => {
  const two = [issue('a.js', 1), issue('a.js', 2), issue(undefined, undefined, 'project')];
  for (const [before, after] of [
    [{}, {}],
    [{'a.js': LINES}, {}],
    [{}, {'a.js': LINES}],
  ]) {
    const first = project(t, before);
    first.pipe(two, UPDATE);
    const second = project(t, {...after, 'b.json': first.read('b.json')});
    assert.deepEqual(second.report([issue('a.js', 3), ...two, issue('a.js', 1, 'other')], CHECK).rows, [
      'a.js:2 semi',
      'a.js:1 other',
    ]);
  }
});

test('only the added issues are shown, however the lines are shuffled', async t => {
  const dir = project(t);
  const options = {cwd: dir.root, root: dir.root, baseline: dir.at('b.json'), reporter: 'unix'};
  const lint = (words, more) => {
    dir.write({'a.js': words.map((word, index) => `${' '.repeat(index % 3)}${word}()\n`).join('')});
    return format(
      words.map((word, index) => issue('a.js', index + 1, 'semi', {tool: 'eslint'})),
      {...options, ...more},
    );
  };
  const words = fc.array(fc.constantFrom(...'abcdef'), {minLength: 1, maxLength: 12});
  t.mock.method(process.stderr, 'write', () => true);
  await fc.assert(
    fc.asyncProperty(words, words, async (before, after) => {
      await lint(before, {updateBaseline: true});
      const upTo = (list, word, end) => list.slice(0, end).filter(other => other === word).length;
      const added = after.filter((word, index) => upTo(after, word, index + 1) > upTo(before, word));
      const shown = [...(await lint(after)).matchAll(/^a\.js:(\d+)/gm)].map(([, line]) => after[line - 1]);
      assert.deepEqual(shown.sort(), added.sort());
    }),
    {seed: 1, numRuns: 40},
  );
});

test('repeats are counted once under --dedupe', t => {
  const dir = project(t, {'a.js': 'same\nsame\n'});
  dir.pipe([issue('a.js', 1), issue('a.js', 1)], [...UPDATE, '--dedupe']);
  assert.deepEqual(dir.report([issue('a.js', 1), issue('a.js', 1), issue('a.js', 2)], [...CHECK, '--dedupe']).rows, [
    'a.js:2 semi',
  ]);
});

test('what an ignore, a rule, a subfolder or a syntax error keeps out of a run is not fixed, and stays in the file', t => {
  const [a, b] = ['a/x.js', 'b/x.js'].map(file => issue(file, 1, file[0], {tool: 'eslint'}));
  const repo = repository(t, {'a/x.js': LINES, 'b/x.js': LINES});
  repo.pipe([a, b], UPDATE);
  const before = repo.read('b.json');
  const runs = [
    [
      [a, b],
      ['--exclude', 'b'],
    ],
    [
      [a, b],
      ['--rule', 'b=off'],
    ],
    [[a], ['--cwd', 'a', '--map-path', 'a=.']],
    [[a], ['--since', 'main']],
  ];
  for (const [issues, args] of runs) {
    assert.equal(repo.pipe(issues, [...UPDATE, ...args]).stdout, '1 known issue hidden by the baseline\n');
    assert.equal(repo.read('b.json'), before);
  }
  assert.doesNotMatch(
    repo.pipe([a, {...b, rule: undefined, message: 'Parsing error: Unexpected token'}], CHECK).stdout,
    /fixed/,
  );
  repo.write({'b/x.js': ''});
  assert.match(repo.pipe([a], [...CHECK, '--exclude', 'b']).stdout, /1 baseline issue fixed/);
});

test('linters with no name, or with the same findings, keep their own entries', t => {
  const dir = project(t, {'a.py': LINES, 'a.c': LINES, 'a.js': LINES});
  const [eslint, oxlint] = ['ESLint', 'oxlint'].map(tool => issue('a.js', 1, 'no-eval', {tool}));
  for (const issues of [
    [issue('a.py', 1, 'F401')],
    [issue('a.c', 1, '-Wall')],
    [eslint, {...eslint, rule: 'semi'}],
    [oxlint],
    [issue('a.py', 2, 'E501')],
  ])
    dir.pipe(issues, UPDATE);
  assert.deepEqual(entries(dir), [
    'a.c - -Wall 1',
    'a.js eslint no-eval 1',
    'a.js eslint semi 1',
    'a.js oxlint no-eval 1',
    'a.py - E501 1',
  ]);
  assert.equal(dir.report([oxlint, oxlint], CHECK).rows.length, 1);
});

test('the file does not depend on the order of the issues, and changes on two branches merge', t => {
  const issues = ['b.js', 'a.js', '__proto__'].flatMap(file =>
    [1, 2, 3].map(line => issue(file, line, 'semi', {tool: 'eslint'})),
  );
  const repo = repository(t, {'a.js': LINES, 'b.js': LINES});
  const commitUpdate = list => {
    repo.pipe(list, UPDATE);
    repo.commit();
  };
  commitUpdate(issues);
  repo.pipe(issues.toReversed(), UPDATE);
  assert.equal(repo.git('status', '--short'), '');
  repo.git('branch', 'other');
  commitUpdate(issues.toSpliced(0, 1));
  assert.match(repo.git('diff', '--numstat', 'other'), /^(?:0\t1|1\t2)\tb\.json\n$/);
  repo.git('checkout', 'other');
  commitUpdate(issues.toSpliced(5, 1));
  repo.git('merge', '--no-edit', 'work');
  assert.equal(repo.pipe(issues.toSpliced(5, 1).slice(1), CHECK).stdout, '7 known issues hidden by the baseline\n');
});

test('recording a syntax error gets a warning', t => {
  const {status, stderr} = project(t, {'a.js': 'let = (\n'}).sh(`standard | ${update}`);
  assert.equal(status, 0);
  assert.match(stderr, /now hides a syntax error in .*a\.js/);
});

test('nothing is written on exit 2', t => {
  const dir = project(t, {'bad.mjs': 'export default {create: () => ({end() { throw new Error("no"); }})};'});
  const failing = [
    `echo 'Error: crashed' | ${update}`,
    `echo '[{"filePath":' | ${update}`,
    `${update} -- false`,
    `echo 'a.js:1:1: x' | ${update} -r ./bad.mjs`,
  ];
  for (const script of failing) {
    const {status, stderr} = dir.sh(script);
    assert.deepEqual([status, /recorded/.test(stderr), fs.readdirSync(dir.root)], [2, false, ['bad.mjs']]);
  }
});

test('a baseline that cannot be read is refused, and never overwritten', t => {
  assertRefused(project(t).pipe([], CHECK), /b\.json does not exist\. Create it with --update-baseline/);
  assertRefused(project(t, {'b.json': ''}).pipe([], CHECK), /not valid JSON/);
  assertRefused(project(t, {'b.json/x': ''}).pipe([], CHECK), /cannot read the baseline b\.json/);
  const damaged = [
    ['{"version": 3, "other": []}', /format version 3, which is newer.*Upgrade lintpipe/],
    ['{"version": 1, "files": {', /not valid JSON/],
    ['{\n<<<<<<< HEAD\n', /merge conflict/],
    ['{"name": "app", "version": "1.0.0"}', /is no baseline/],
    ['{"version": 1, "files": {"a.js": [{"message": "x", "count": -1}]}}', /an entry of "a\.js" is damaged/],
  ];
  for (const [text, message] of damaged) {
    const dir = project(t, {'b.json': text});
    for (const args of [CHECK, UPDATE]) assertRefused(dir.pipe([], args), message);
    assert.equal(dir.read('b.json'), text);
  }
});

// Users have files like this one. Every release must read it: never edit or regenerate the fixture.
test('a baseline of version 1 is read whole', t => {
  const dir = project(t);
  fs.cpSync(path.join(ROOT, 'fixtures/baseline-v1'), dir.root, {recursive: true});
  const args = '--root . --map-path /repo=. --baseline baseline.json reports/*';
  // The file knows all 12. But one says that tsc did not run, and that no baseline hides.
  const stopped = dir.sh(`lintpipe -r jsonl ${args}`);
  assert.deepEqual([stopped.status, stopped.rows], [1, [':0 TS5058']]);
  dir.write({'reports/tsc.txt': dir.read('reports/tsc.txt').replace(/^error TS5058.*\n/m, '')});
  const {status, stdout} = dir.sh(`lintpipe ${args}`);
  assert.deepEqual(
    {status, stdout},
    {status: 0, stdout: '11 known issues hidden by the baseline; 1 baseline issue fixed\n'},
  );

  dir.write({'src/cart.js': dir.read('src/cart.js').replace('größe', 'size')});
  assert.deepEqual(dir.sh(`lintpipe -r jsonl ${args}`).rows, ['src/cart.js:5 quotes']);
});
