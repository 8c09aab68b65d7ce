// Real tools whose paths start elsewhere, or that print more under GitHub Actions. Needs cargo with Clippy, and Go.
import assert from 'node:assert/strict';
import os from 'node:os';
import {test} from 'node:test';
import {repository} from '../test/helpers/project.js';
import {lintpipe} from '../test/helpers/run.js';
import {biome, golangciLint} from './tools.js';

/** rustup and Go keep their downloads and caches in the real home. */
const HOME = os.homedir();
const manifest = (name, more = '') => `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${more}`;
const rust = body => `pub fn loaves() -> i32 {\n    ${body}\n}\n`;
const go = body => `package oven\n\nfunc Heat() int {\n\theat := 1\n${body}\treturn heat\n}\n`;

const CRATES = {
  '.gitignore': 'target\nCargo.lock\n',
  'Cargo.toml': manifest('shop', '[workspace]\nmembers = ["oven"]\nexclude = ["native"]\n'),
  'src/lib.rs': rust('1'),
  'oven/Cargo.toml': manifest('oven'),
  'oven/src/lib.rs': rust('2'),
  'native/Cargo.toml': manifest('native'),
  'native/src/lib.rs': rust('3'),
};

const CASES = [
  {
    name: 'cargo clippy in a member',
    files: CRATES,
    fault: {'oven/src/lib.rs': rust('return 2;')},
    cwd: 'oven',
    command: () => ['cargo', 'clippy'],
  },
  {
    name: 'cargo check with --manifest-path',
    files: CRATES,
    fault: {'native/src/lib.rs': rust('let spare = 1; 3')},
    command: () => ['cargo', 'check', '--manifest-path', 'native/Cargo.toml'],
  },
  {
    name: 'golangci-lint below its config',
    files: {
      'go.mod': 'module example.com/shop\n\ngo 1.22\n',
      '.golangci.yml': 'version: "2"\nlinters: {default: none, enable: [ineffassign]}\n',
      'oven/heat.go': go(''),
    },
    fault: {'oven/heat.go': go('\theat = 2\n\theat = 3\n')},
    cwd: 'oven',
    command: () => [golangciLint(), 'run', '--allow-parallel-runners'],
  },
];

for (const {name, files, fault, cwd, command} of CASES) {
  test(`--since shows a new fault of ${name}`, t => {
    const repo = repository(t, files);
    repo.write(fault);
    const flags = ['--since', 'main', '--fail-on', 'warning', '--paths', 'relative', '-r', 'jsonl'];
    // golangci-lint's cache holds the paths of the project that first had the same source.
    const env = {HOME, GOLANGCI_LINT_CACHE: repo.at('.git/golangci-lint')};
    const {status, stdout, stderr} = lintpipe([...flags, '--', ...command()], {cwd: repo.at(cwd), env});
    assert.equal(status, 1, stderr);
    assert.equal(JSON.parse(stdout.split('\n')[0]).file, Object.keys(fault)[0]);
  });
}

test('a baseline of biome ci that was made locally holds under GitHub Actions', t => {
  const repo = repository(t, {'oven.js': 'debugger\n'});
  const statusOf = (flags, env) =>
    lintpipe(['--baseline', 'known.json', ...flags, '--', biome(), 'ci', 'oven.js'], {cwd: repo.root, env}).status;
  assert.equal(statusOf(['--update-baseline']), 0);
  assert.equal(statusOf([], {GITHUB_ACTIONS: 'true'}), 0);
  repo.write({'oven.js': 'debugger\ndebugger\n'});
  assert.equal(statusOf([], {GITHUB_ACTIONS: 'true'}), 1);
});
