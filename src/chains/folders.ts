import {toolOfCommand} from '../tools/lookup/names.js';

/** The folders that a command's unlabelled paths may start from, as far as its scripts tell. */
export async function foldersOfCommand(command: readonly string[], cwd: string): Promise<string[] | undefined> {
  // Most commands are a linter's own, and are spared loading the rest.
  const tool = toolOfCommand(command.slice(0, 1));
  if (tool && !tool.runner) return undefined;
  const steps = (await import('./commands.js')).scopeAt(cwd).expand(command, cwd);
  const folders = [...new Set(steps.flatMap(({folder}) => folder ?? []))];
  return folders.some(folder => folder !== cwd) ? folders : undefined;
}
