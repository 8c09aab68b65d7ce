import {existsSync} from 'node:fs';
import {toolOfCommand} from '../tools/lookup/commands.js';
import type {Registry} from '../tools/lookup/registry.js';
import {ancestors} from '../workspace/find-up.js';
import {findPackages} from '../workspace/packages.js';
import {isOutside, relative} from '../workspace/paths.js';

/** The folders that a command's unlabelled paths may start from, as far as its scripts tell. */
export async function foldersOfCommand(
  command: readonly string[],
  cwd: string,
  tools: Registry,
): Promise<string[] | undefined> {
  // Most commands are a linter's own, and are spared loading the rest.
  const tool = toolOfCommand(command.slice(0, 1), tools);
  if (tool && !tool.runner) return undefined;
  const steps = (await import('./commands.js')).scopeAt(cwd, tools).expand(command, cwd);
  const named = new Set(steps.flatMap(({folder}) => folder ?? []));
  const folders = [...new Set([...named].flatMap(folder => (existsSync(folder) ? folder : possibleFor(folder))))];
  return folders.some(folder => folder !== cwd) ? folders : undefined;
}

/** A name with a variable in it, as in a loop's `cd packages/$name`. */
function possibleFor(folder: string): string[] {
  const known = [...ancestors(folder)].find(existsSync) ?? folder;
  return [
    known,
    ...findPackages(known)
      .map(member => member.folder)
      .filter(other => !isOutside(relative(known, other))),
  ];
}
