import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {pathToFileURL} from 'node:url';
import {newestInstall} from '../../scripts/record/newest.js';
import {ROOT, run, tempDir} from '../helpers/run.js';

const dependency = version =>
  `<dependency><groupId>g</groupId><artifactId>a</artifactId><version>${version}</version></dependency>`;

for (const [pinned, newest = pinned] of [
  ['bin/pip install -q ruff==0.17.8 black[jupyter]==26.1.0', 'bin/pip install -q ruff black[jupyter]'],
  ['micromamba create -p x go-shfmt=3.13.1', 'micromamba create -p x go-shfmt'],
  ['npm install @a/b@2.6.11 ts-7@npm:typescript@7.1.2', 'npm install @a/b@latest ts-7@npm:typescript@latest'],
  ['go install example.com/lint/v2@v2.30.0', 'go install example.com/lint/v2@latest'],
  [`<version>1</version>${dependency('1.2')}`, `<version>1</version>${dependency('RELEASE')}`],
  ['npm install --fetch-retries=3 kept@1.0.0'],
  ['old/bin/pip install ruff==0.11.13'],
  ['GOBIN=$TOOL/old go install example.com/lint@v1.0.0'],
]) {
  test(`the newest installation for: ${pinned}`, () => {
    assert.deepEqual(newestInstall({install: [pinned], pinned: ['kept']}), [newest]);
  });
}

test('keep-up lists misread tools and missing ones apart, and leaves the fixtures alone', t => {
  const row = "echo 'a.c:1:2: error: stale'";
  const recipe = (name, command, install = 'true') => ({
    name,
    install: [install],
    runs: [{file: 'default.txt', command, issues: [{file: 'a.c', line: 1, severity: 'error'}]}],
  });
  const recipes = [
    recipe('steady', `${row}; exit 1`),
    recipe('reworded', "echo 'stale bread in a.c'; exit 5"),
    recipe('withdrawn', row, 'false'),
    recipe('compiled', row, 'go install example.com/lint@v1.0.0'),
  ];
  const recorder = pathToFileURL(path.join(ROOT, 'scripts/record/recorder.js'));
  const cases = '[{"file":"default.txt","toolExit":1}]';
  const files = {'recipes/bakery.js': `import('${recorder}').then(({record}) => record(${JSON.stringify(recipes)}));`};
  for (const {name} of recipes) {
    files[`fixtures/tools/${name}/src/a.c`] = '';
    files[`fixtures/tools/${name}/cases.json`] = cases;
  }
  const cwd = tempDir(t, files);
  const args = ['--recipes', 'recipes', '--fixtures', 'fixtures', '--out', 'fresh', '--prebuilt'];
  const {stdout, status} = run(process.execPath, [path.join(ROOT, 'scripts/keep-up.js'), ...args], {cwd});

  assert.deepEqual(stdout.split('\n').filter(Boolean), [
    '## Read right (1)',
    '- bakery/steady',
    '## Left out, as they are compiled from source (1)',
    '- bakery/compiled',
    '## Could not be installed (1)',
    '- bakery/withdrawn',
    '  - Could not install withdrawn: false',
    '## No longer read right (1)',
    '- bakery/reworded',
    '  - failed: reads reworded/default.txt',
    '  - default.txt: its exit status was 1, and is now 5',
  ]);
  assert.equal(status, 1);
  assert.deepEqual(fs.readdirSync(path.join(cwd, 'fixtures/tools/reworded')).sort(), ['cases.json', 'src']);
  assert.equal(fs.readFileSync(path.join(cwd, 'fixtures/tools/reworded/cases.json'), 'utf8'), cases);
});
