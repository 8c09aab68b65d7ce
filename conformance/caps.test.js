// The real tools that cut their lists: no filter passes a new fault behind the cap, and a whole list passes.
import assert from 'node:assert/strict';
import os from 'node:os';
import path from 'node:path';
import {test} from 'node:test';
import {repository} from '../test/helpers/project.js';
import {lintpipe} from '../test/helpers/run.js';
import {biome, cspell, golangciLint} from './tools.js';

const lines = (count, make) => Array.from({length: count}, (_, index) => `${make(index)}\n`).join('');

const FILTERS = {
  'a baseline': ['--baseline', 'baseline.json'],
  '--since': ['--since', 'main'],
};

/** `source` makes a file with so many findings. `lifted` is a flag, and `config` files, that lift the cap. */
const TOOLS = [
  {
    name: 'golangci-lint',
    cap: 3,
    command: () => [golangciLint(), 'run', '--allow-parallel-runners', '--enable-only=errcheck'],
    files: {'go.mod': 'module example.com/shop\n\ngo 1.22\n'},
    source: count => ({
      'shop.go': `package shop\n\nfunc pay() error { return nil }\n\n${lines(count, index => `func Buy${index}() { pay() }`)}`,
    }),
    lifted: ['--max-same-issues=0'],
    config: {'.golangci.yml': 'version: "2"\nissues:\n  max-same-issues: 0\n'},
    refusal: /at most 3 issues with the same text[^]*--max-same-issues=0/,
  },
  {
    name: 'javac',
    cap: 100,
    options: ['--fail-on', 'warning'],
    command: () => ['javac', '-J-XX:TieredStopAtLevel=1', '-Xlint:rawtypes', '-d', 'classes', '@options', 'Cart.java'],
    files: {options: '', '.gitignore': 'classes\n'},
    source: count => ({'Cart.java': `class Cart {\n${lines(count, index => `  java.util.List list${index};`)}}\n`}),
    lifted: ['-Xmaxwarns', '1000'],
    config: {options: '-Xmaxwarns 1000\n'},
    refusal: /first 100 warnings[^]*-Xmaxwarns 100000/,
  },
  {
    name: 'cspell',
    cap: 5,
    command: () => [cspell(), '--no-progress', 'notes.md'],
    source: count => ({'notes.md': lines(count, index => `Line ${index} of the wrold.`)}),
    config: {'cspell.json': '{"maxDuplicateProblems": 1000}'},
    refusal: /at most 5 [^]*maxDuplicateProblems/,
  },
  {
    name: 'Biome',
    cap: 20,
    command: () => [biome(), 'lint', '--error-on-warnings', 'cart.js'],
    source: count => ({'cart.js': lines(count, index => `let item${index} = 1; console.log(item${index});`)}),
    lifted: ['--max-diagnostics=none'],
    refusal: /Diagnostics not shown: 1[^]*--max-diagnostics=none/,
  },
];

function expectExit(expected, {status, stdout, stderr}) {
  assert.equal(status, expected, stdout + stderr);
  return stderr;
}

/** A repository with old findings, and a baseline of them. */
function withOldFindings(t, tool, count, {flags = [], config} = {}) {
  const repo = repository(t, {...tool.files, ...tool.source(count), ...config});
  // Go's build cache is in the real home. golangci-lint's own would give back the paths of an earlier test.
  const env = {HOME: os.homedir(), GOLANGCI_LINT_CACHE: repo.at('.git/golangci-lint')};
  const run = (args, more = []) =>
    lintpipe([...(tool.options ?? []), ...args, '--', ...tool.command(), ...more], {cwd: repo.root, env});
  expectExit(0, run([...FILTERS['a baseline'], '--update-baseline'], flags));
  return {repo, run};
}

for (const tool of TOOLS) {
  const {name, cap, source, lifted, config, refusal} = tool;

  test(`${name}: a new fault behind the cap cannot pass`, t => {
    const {repo, run} = withOldFindings(t, tool, cap, lifted ? {flags: lifted} : {config});
    repo.write({...source(cap + 1), ...(!lifted && {[Object.keys(config)[0]]: '{}'})});
    for (const filter of Object.values(FILTERS)) assert.match(expectExit(2, run(filter)), refusal);
  });

  test(`${name}: old findings below the cap pass`, t => {
    const {run} = withOldFindings(t, tool, cap - 1);
    for (const filter of Object.values(FILTERS)) expectExit(0, run(filter));
  });

  for (const [way, lift] of Object.entries({flag: lifted && {flags: lifted}, config: config && {config}})) {
    if (!lift) continue;
    test(`${name}: with the cap lifted by a ${way}, old findings pass and a new one fails`, t => {
      const {repo, run} = withOldFindings(t, tool, cap, lift);
      for (const filter of Object.values(FILTERS)) expectExit(0, run(filter, lift.flags));
      repo.write(source(cap + 1));
      for (const filter of Object.values(FILTERS)) expectExit(1, run(filter, lift.flags));
    });
  }
}

test('javac: an old warning under -Werror does not cover a missing return', t => {
  const repo = repository(t, {
    'Cart.java': 'class Cart {\n  java.util.List list;\n}\n',
    'Till.java': 'class Till {}\n',
  });
  const javac = [
    'javac',
    '-Xlint:rawtypes',
    '-Werror',
    '-d',
    path.join(repo.root, 'classes'),
    'Cart.java',
    'Till.java',
  ];
  const run = (args, flags = []) =>
    lintpipe([...FILTERS['a baseline'], ...args, '--', ...javac, ...flags], {cwd: repo.root});
  const goOn = ['-XDshould-stop.ifError=FLOW'];
  expectExit(0, run(['--update-baseline'], goOn));
  expectExit(0, run([], goOn));

  repo.write({'Till.java': 'class Till {\n  int total() {}\n}\n'});
  assert.match(expectExit(2, run([])), /missing returns[^]*should-stop/);
  expectExit(1, run([], goOn));
});
