// Prunes a baseline from the logs of real builds, which scripts/record/incremental.js has recorded.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {BUILDS, FIXTURES, fixOven, stepsOf} from '../helpers/incremental.js';
import {project} from '../helpers/project.js';
import {lintpipe} from '../helpers/run.js';

/** Only these logs name each file that was compiled. After the others, a fixed entry waits for a rebuild. */
const NAMES_FILES = ['ninja', 'cmake-make', 'cmake-ninja'];
const BOTH = ['oven', 'till'];

/** The ways to give lintpipe a build. Only a configured linter speaks for files that it reports nothing in. */
const WAYS = {
  linter: () => ['--run'],
  command: command => ['--', ...command.split(' ')],
  pipe: () => [],
};

/** The build's project, with a baseline from its full build. Its own program, or else `program`, prints the log of a step. */
function replay(t, build, way, program) {
  const steps = Object.fromEntries(stepsOf(build).map(step => [step.step, step]));
  const bin = `node_modules/.bin/${program ?? build.build.split(' ')[0]}`;
  // `dotnet build` must not be taken to name this folder.
  const {root, at, read, write} = project(t, {[bin]: '#!/bin/sh\ncat log\n', 'build/notes.txt': ''});
  fs.chmodSync(at(bin), 0o755);
  fs.cpSync(path.join(FIXTURES, build.project), root, {recursive: true});

  /** Gives the modules that have entries after the run. */
  function modulesAfter(flag, step, command = program ?? steps[step].command) {
    const log = fs.readFileSync(steps[step].log, 'utf8').replaceAll('/repo', root);
    write({log});
    if (way === 'linter') write({'lintpipe.config.json': JSON.stringify({linters: {build: command}})});
    const args = ['--baseline', 'known.json', flag, ...WAYS[way](command)];
    const {status, stderr} = lintpipe(args, {cwd: root, input: way === 'pipe' ? log : ''});
    assert.equal(status, 0, stderr);
    return BOTH.filter(name => read('known.json').includes(`"${name}/`));
  }

  assert.deepEqual(modulesAfter('--update-baseline', 'full'), BOTH);
  const known = read('known.json');
  return {
    fix: () => fixOven(root, build.project),
    prune(step, command) {
      write({'known.json': known});
      return modulesAfter('--prune-baseline', step, command);
    },
  };
}

const named = name => BUILDS.find(build => build.name === name);

for (const build of BUILDS) {
  test(`as a linter, ${build.name} prunes only what it has compiled`, t => {
    const {fix, prune} = replay(t, build, 'linter');
    assert.deepEqual(prune('nothing'), BOTH, 'nothing');
    fix();
    assert.deepEqual(prune('one'), NAMES_FILES.includes(build.name) ? ['till'] : BOTH, 'one');
    if (build.rebuild !== undefined) assert.deepEqual(prune('rebuild'), ['till'], 'rebuild');
  });

  test(`as a command, ${build.name} keeps the entries of a module that it has left out`, t => {
    const {fix, prune} = replay(t, build, 'command');
    assert.deepEqual(prune('nothing'), BOTH, 'nothing');
    fix();
    if (build.part !== undefined) assert.ok(prune('part').includes('till'), 'part');
  });

  test(`behind an unknown program, ${build.name} keeps every entry when it compiles nothing`, t => {
    assert.deepEqual(replay(t, build, 'linter', 'bake-all').prune('nothing'), BOTH);
  });

  test(`in a pipe, ${build.name} keeps every entry when it compiles nothing`, t => {
    assert.deepEqual(replay(t, build, 'pipe').prune('nothing'), BOTH);
  });
}

test('as a command, a rebuild by dotnet speaks for its whole folder', t => {
  const {fix, prune} = replay(t, named('dotnet'), 'command');
  fix();
  assert.deepEqual(prune('rebuild'), ['till']);
});

test("a rebuild of one of CMake's targets speaks only for the files that it compiles", t => {
  const {fix, prune} = replay(t, named('cmake-make'), 'linter');
  fix();
  assert.deepEqual(prune('part', 'cmake --build build --clean-first --target=oven_lib'), ['till']);
});
