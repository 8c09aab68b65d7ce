// The builds in fixtures/incremental, for the script that records them and the test that replays them.
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

export const FIXTURES = fileURLToPath(new URL('../../fixtures/incremental', import.meta.url));

const DOTNET = 'dotnet build --disable-build-servers';
const GRADLE = 'gradle --console=plain';
const cmake = (name, generator) => ({
  name,
  project: 'c',
  prepare: `cmake -B build -G "${generator}"`,
  build: 'cmake --build build',
  rebuild: 'cmake --build build --clean-first',
  part: 'cmake --build build --clean-first --target oven',
});

/** `rebuild` compiles every file again, and `part` every file of the oven. */
export const BUILDS = [
  {
    name: 'dotnet',
    project: 'dotnet',
    build: DOTNET,
    rebuild: `${DOTNET} --no-incremental`,
    part: `${DOTNET} --no-incremental oven`,
  },
  {name: 'ninja', project: 'c', build: 'ninja'},
  cmake('cmake-make', 'Unix Makefiles'),
  cmake('cmake-ninja', 'Ninja'),
  {
    name: 'maven',
    project: 'java',
    build: 'mvn -B compile',
    rebuild: 'mvn -B clean compile',
    part: 'mvn -B clean compile -pl oven',
  },
  {
    name: 'gradle',
    project: 'java',
    build: `${GRADLE} classes`,
    rebuild: `${GRADLE} classes --rerun-tasks`,
    part: `${GRADLE} :oven:classes --rerun-tasks`,
    finish: 'gradle --stop',
  },
];

/** A full build, one that compiles nothing, one after the oven is fixed, and then the build's `rebuild` and `part`. */
export function stepsOf({name, build, rebuild, part}) {
  return Object.entries({full: build, nothing: build, one: build, rebuild, part})
    .filter(([, command]) => command !== undefined)
    .map(([step, command]) => ({step, command, log: path.join(FIXTURES, 'logs', `${name}-${step}.txt`)}));
}

const FIXES = {
  c: ['oven/bake.c', 'return 0', 'return spare'],
  dotnet: ['oven/Bake.cs', 'return 0', 'return spare'],
  java: ['oven/src/main/java/Bake.java', 'NONE = 0', 'NONE = 1'],
};

/** The line of the warning stays as it is, so only a build can show that the warning is gone. */
export function fixOven(root, project) {
  const [name, fault, fix] = FIXES[project];
  const file = path.join(root, name);
  fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replace(fault, fix));
}
