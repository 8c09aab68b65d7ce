import path from 'node:path';
import type {PathsStart} from '../../../model/tool.js';
import {flagValue} from '../../../shapes/flags.js';
import {findWorkspaceRoot} from './packages.js';

const LOCAL_PACKAGE = /^(?:Checking|Compiling|Documenting) \S+ v\S+ \(((?:[A-Za-z]:)?[\\/].*)\)$/;

/** cargo runs the compiler in the workspace's folder, wherever it was started itself. */
export function cargoPathsStart({program, args, cwd, lastLine}: PathsStart): string[] {
  if (program !== undefined && !program.startsWith('cargo')) return [];
  const manifest = flagValue(args, '--manifest-path');
  const start = manifest === undefined ? cwd : path.dirname(path.resolve(cwd, manifest));
  // Where the command is not at hand, the package that is being built shows which workspace it has named.
  const building = args === undefined ? LOCAL_PACKAGE.exec(lastLine)?.[1] : undefined;
  return [building, start].flatMap(folder => (folder === undefined ? [] : (findWorkspaceRoot(folder) ?? [])));
}
