// Before TypeScript 5.6, and since then with --stopBuildOnErrors, `tsc -b` skips the projects that refer to one with errors.
import {existsSync, realpathSync} from 'node:fs';
import path from 'node:path';
import type {BuildRun} from '../../model/build.js';
import type {Gap} from '../../model/plan.js';
import {object, string} from '../../shapes/json.js';
import {ancestors} from '../../workspace/find-up.js';
import {configAt, hasOnlyReferences, isBuild, listsFiles, readJson, referencesOf} from '../tsc/projects.js';
import {dependentsOf, graphFrom, projectsAround} from './projects.js';
import {listOf, quoted, underLintpipe} from './words.js';

const STOP_FLAG = '--stopBuildOnErrors';

export function tscWorkLeft(run: BuildRun): Gap | undefined {
  const {program = 'tsc', args = argsOfPipe(run), cwd, errors} = run;
  if (!isBuild(args)) return undefined;
  const isToldToStop = args.includes(STOP_FLAG) && args[args.indexOf(STOP_FLAG) + 1] !== 'false';
  if (!isToldToStop && (program.includes('tsgo') || goesOnAfterErrors(installedVersion(cwd)))) return undefined;

  const named = args.filter(word => !/^(?:-|true$|false$)/.test(word));
  const graph = graphFrom(
    (named.length > 0 ? named : ['.']).map(name => configAt(cwd, name)),
    referencesOf,
  );
  // A config that lists no files takes all in its folder, which may be of a kind that lintpipe does not look for.
  const projects = [...graph.keys()].filter(config => !(listsFiles(config) && hasOnlyReferences(config)));
  const owners = errors.filter(({tool}) => tool === 'tsc').map(({file}) => projectsAround(file, projects));
  // An error that is not plainly one project's may have failed any that it could belong to.
  const candidates = owners.flatMap(found => (found.length > 0 ? found : projects));
  const compiled = owners.filter(found => found.length === 1).flat();
  const left = [...new Set(candidates)]
    .flatMap(failed => dependentsOf([failed], graph))
    .filter(config => projects.includes(config) && !compiled.includes(config));
  if (left.length === 0) return undefined;

  const names = listOf(left.map(config => quoted(path.relative(cwd, config).replaceAll(path.sep, '/'))));
  const command = underLintpipe([program, ...args.filter(word => word !== STOP_FLAG)]);
  return {
    problem: `${names} may not have been checked, because tsc skips a project that refers to one with errors.`,
    wayOut: isToldToStop
      ? `Leave out ${STOP_FLAG}: ${command}`
      : `Install TypeScript 5.6 or later, which goes on: ${command}`,
  };
}

/** A pipe does not show `-b`, so it is assumed where the project has references and a TypeScript to go by. */
function argsOfPipe({cwd, errors}: BuildRun): string[] {
  const mayBeBuild = errors.some(({tool}) => tool === 'tsc') && referencesOf(configAt(cwd, '.')).length > 0;
  return mayBeBuild && installedVersion(cwd) !== undefined ? ['-b'] : [];
}

function goesOnAfterErrors(version: string | undefined): boolean {
  const [, major = 0, minor = 0] = (/(\d+)\.(\d+)/.exec(version ?? '') ?? []).map(Number);
  return major > 5 || (major === 5 && minor >= 6);
}

/** That of the project's TypeScript, else the least that it asks for, else that of the `tsc` on the PATH. */
function installedVersion(cwd: string): string | undefined {
  for (const folder of ancestors(cwd)) {
    const {version} = readJson(path.join(folder, 'node_modules/typescript/package.json'));
    if (version !== undefined) return string(version);
  }
  const declared = [...ancestors(cwd)]
    .map(folder => readJson(path.join(folder, 'package.json')))
    .map(({devDependencies, dependencies}) => object(devDependencies).typescript ?? object(dependencies).typescript);
  const command = (process.env.PATH ?? '')
    .split(path.delimiter)
    .map(folder => path.join(folder, 'tsc'))
    .find(file => existsSync(file));
  const onPath = command && readJson(path.resolve(realpathSync(command), '../../package.json')).version;
  return string(declared.find(Boolean) ?? onPath);
}
