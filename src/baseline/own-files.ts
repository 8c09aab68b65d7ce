import path from 'node:path';
import {findConfig} from '../config/discover.js';
import type {Context} from '../config/context.js';
import {remember} from '../model/remember.js';
import type {RunInfo} from '../model/run-info.js';
import {filesLeftOut, isIn, picksFiles} from './command-files.js';

/**
 * Tells by its path from the root whether a configured linter speaks for a file. A package's config may have a linter
 * of the same name, and a script may give one other files on each run.
 */
export function filesOfLinter(
  run: RunInfo,
  {settings: {config}, workspace, tools}: Context,
): (file: string) => boolean {
  const {command = [], cwd = '.'} = run;
  // Where lintpipe has chosen the files, the command's words say nothing more of them.
  const words = run.files ? [] : command;
  if (picksFiles(words)) return () => false;
  const home = typeof config === 'string' ? path.dirname(config) : cwd;
  const isLeftOut = filesLeftOut(words, cwd, tools);
  const hasOtherConfig = remember(folder => {
    const other = path.dirname(findConfig(folder) ?? path.parse(folder).root);
    return !isIn(other, home) && !isIn(other, cwd);
  });
  return name => {
    const file = path.resolve(workspace.paths.root, name);
    if (name === '') return true;
    return (isIn(home, file) || isIn(cwd, file)) && !isLeftOut(file) && !hasOtherConfig(path.dirname(file));
  };
}
