// The real ESLint, Prettier, tsc and stylelint on fixtures/several.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {project} from '../helpers/project.js';
import {ROOT} from '../helpers/run.js';

const ISSUES = [
  'packages/oven/src/timer.js:2',
  'packages/shop front/src/index.ts:1',
  'packages/oven/src/index.ts:1',
  'packages/shop front/src/index.ts:3',
  'packages/shop front/src/shelf.css:2',
];
const fileOf = issue => issue.replace(/:\d+$/, '');

test('one --run gives a terminal, SARIF and a baseline, with every path right', t => {
  const dir = project(t, {'.gitignore': 'lint.sarif\nbaseline.json\n'});
  fs.cpSync(path.join(ROOT, 'fixtures/several'), dir.root, {recursive: true});
  dir.git('init');

  const first = dir.sh('lintpipe --run -r pretty -r sarif=lint.sarif');
  assert.equal(first.status, 1, first.stderr);
  assert.match(first.stderr, /^(?:lintpipe: \w+: failed, .*\n){4}lintpipe: failed because format fails on .*\n$/);
  // A frame shows that the file was found.
  for (const source of ['minutes == 40', 'number = "hot"', 'loaves * price', 'color: #12'])
    assert.ok(first.stdout.includes(source), source);
  const places = JSON.parse(dir.read('lint.sarif'))
    .runs.flatMap(({results}) => results)
    .map(
      ({
        locations: [
          {
            physicalLocation: {artifactLocation, region},
          },
        ],
      }) => `${decodeURI(artifactLocation.uri)}:${region?.startLine ?? 1}`,
    );
  assert.deepEqual(places.toSorted(), ISSUES.toSorted());

  // From a package, which must make no difference.
  const update = dir.sh('lintpipe --run --baseline ../../baseline.json --update-baseline', {cwd: 'packages/oven'});
  assert.equal(update.status, 0, update.stderr);
  const recorded = new Set(dir.read('baseline.json').match(/(?<=")(?:packages|src|\.\.)\/[^"]*\.\w+(?=")/g));
  assert.deepEqual([...recorded].sort(), [...new Set(ISSUES.map(fileOf))].sort());

  // The issue that the baseline knows in one package is new in the other.
  fs.appendFileSync(dir.at('packages/shop front/src/index.ts'), dir.read('packages/oven/src/index.ts'));
  const later = dir.sh('lintpipe --run --baseline baseline.json -r jsonl');
  assert.deepEqual([later.status, later.rows], [1, ['packages/shop front/src/index.ts:4 TS2322']], later.stderr);
});
