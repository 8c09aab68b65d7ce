// Programs are written against these names, so none may ever go.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {test} from 'node:test';
import * as esm from 'lintpipe';
import {parseArguments} from '../dist/src/cli/arguments.js';
import {OPTION_TYPES} from '../dist/src/model/options.js';
import {lintpipe, ROOT} from './helpers/run.js';

const words = text => text.trim().split(/\s+/).sort();
const read = file => fs.readFileSync(path.join(ROOT, file), 'utf8');

const SWITCHES = words(`
  --assume-complete --color --no-color --dedupe --fail-on-fixed --fix --help --init --lenient --list --no-baseline --no-config --no-local --prune-baseline --quiet --run --show-non-errors --staged
  --stats --stdin --unsafe-fixes --update-baseline --verbose --version --watch -h -v`);
const WITH_VALUE = words(`
  --baseline --config --cwd --diff --diff-scope --encoding --exclude --exclude-path --fail-on --filename --format --from --jobs --linter --map-path --max-issues --max-warnings
  --output-file --paths --pattern --print-config --reporter --root --rule --shard --since --timeout -f -o -r`);
const VALUES = {'--shard': '1/2', '--diff-scope': 'files', '--fail-on': 'never', '--paths': 'relative'};

test('the exports', () => {
  assert.deepEqual(
    Object.keys(esm),
    words('CompactToStylishStream ReportStream default format formatStatus loadConfig readIssues runLinters'),
  );
  const cjs = createRequire(import.meta.url)('lintpipe');
  assert.equal(cjs, esm.default);
  for (const [name, value] of Object.entries(esm)) assert.equal(cjs[name], value, name);
});

test('CommonJS has the same types as ESM', () => {
  const types = words(
    [...read('src/index.ts').matchAll(/export type \{(.*?)\}/gs)]
      .map(([, names]) => names.replaceAll(',', ' '))
      .join(' '),
  );
  assert.deepEqual(
    [...read('src/index.cts').matchAll(/export type (\w+)/g)].map(([, name]) => name).sort(),
    [...types, 'CompactToStylishStream', 'ReportStream'].sort(),
  );
});

test('the flags work, and the help and the manual list exactly these', () => {
  for (const flag of SWITCHES)
    assert.deepEqual(parseArguments([flag, 'file', '--no-run', '--no-fix', '--no-init']).inputs[0], 'file', flag);
  for (const flag of WITH_VALUE)
    assert.deepEqual(parseArguments([flag, VALUES[flag] ?? '1', '--run']).inputs, [], flag);
  const flagsIn = text => [...new Set(text.match(/(?<![\w-])--?[a-z][a-z-]*/g))].sort();
  const all = [...SWITCHES, ...WITH_VALUE].sort();
  assert.deepEqual(flagsIn(lintpipe(['--help']).stdout.split('Examples')[0]), all);
  assert.deepEqual(
    flagsIn(
      read('docs/command-line.md')
        .match(/^\| `-[^|]*/gm)
        .join(),
    ),
    all,
  );
});

test('the options', () => {
  assert.deepEqual(
    Object.keys(OPTION_TYPES).sort(),
    words(`
    assumeComplete baseline color config cwd dedupe diff diffScope encoding exclude excludePath failOn failOnFixed filename fix format from jobs lenient linters mapPath maxIssues maxWarnings outputFile paths
    pattern pruneBaseline quiet reporter root rule shard showNonErrors since staged stats timeout tools unsafeFixes updateBaseline verbose`),
  );
});

test('the reporters and the input formats', () => {
  const [reporters, formats] = lintpipe(['--list'])
    .stdout.split('\n\n')
    .map(part => words(part.match(/^ {2}\S+/gm).join('')));
  assert.deepEqual(
    reporters,
    words(`
    agent azure blob bitbucket checkstyle compact github gitlab html jshint jslint-xml json jsonl junit markdown non-error patch pretty quality rdjson rdjsonl sarif
    sonar stylish summary tap teamcity unix visualstudio`),
  );
  const released = words(`
    checkstyle compact eslint-json flake8 gcc github gitlab gnu golangci-lint issues-json jshint jshint-analysis jshint-json jslint-xml jsonl
    markdownlint mypy oxlint-json pretty pylint rdjson rubocop sarif shellcheck standard stylelint stylelint-json stylelint-unix stylish tsc unix
    visualstudio yamllint`);
  assert.deepEqual(
    released.filter(name => !formats.includes(name)),
    [],
  );
});
