import {existsSync} from 'node:fs';
import {toolOfProgram} from '../tools/lookup/commands.js';
import type {Registry} from '../tools/lookup/registry.js';
import {ancestors} from '../workspace/find-up.js';
import {findPackages} from '../workspace/packages.js';
import {isOutside, relative} from '../workspace/paths.js';
import {type Flow, partsOf} from './flow.js';

/** The folders that a command's unlabelled paths may start from, as far as its scripts tell. */
export async function foldersOfCommand(
  command: readonly string[],
  cwd: string,
  tools: Registry,
): Promise<string[] | undefined> {
  // Most commands are a linter's own, and are spared loading the shell's parser.
  const tool = toolOfProgram(command, tools);
  if (tool && !tool.runner) return undefined;
  const {Follower} = await import('./follow.js');
  const named = new Set(unlabelledFolders(new Follower(tools).command(command, cwd)));
  const folders = [...new Set([...named].flatMap(folder => (existsSync(folder) ? folder : possibleFor(folder))))];
  return folders.some(folder => folder !== cwd) ? folders : undefined;
}

function unlabelledFolders(flow: Flow): string[] {
  if (flow.kind === 'program') return flow.cwd === '' ? [] : [flow.cwd];
  return flow.kind === 'tasks' && flow.isLabelled ? [] : partsOf(flow).flatMap(unlabelledFolders);
}

/** For a path with a variable in it, as after a loop's `cd packages/$name`. */
function possibleFor(folder: string): string[] {
  const known = [...ancestors(folder)].find(existsSync) ?? folder;
  // A variable in capitals, or a command's output, nearly always leads to the project's root, where scripts start.
  if (/^(?:\$\{?[A-Z]|\$\()/.test(relative(known, folder))) return [known];
  const members = findPackages(known).map(member => member.folder);
  return [known, ...members.filter(member => !isOutside(relative(known, member)))];
}
