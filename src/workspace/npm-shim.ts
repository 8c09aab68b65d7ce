import {existsSync, readFileSync} from 'node:fs';
import path from 'node:path';

/** The last line of the `.cmd` file that npm writes for a script whose first line names node and no flags. */
const RUNS_SCRIPT = /(?:^|& )"%_prog%" +"%dp0%\\([^"%]+)" %\*\r?$/m;
const RUNS_NODE = /^ *SET "_prog=node"\r?$/m;
const SETS_MORE = /^@SET /m;

/**
 * What a command comes down to if it names one of npm's shims on Windows, or else the command as it is. Without cmd.exe
 * in between, arguments may be long and hold any character, and the linter is a child that can be stopped.
 */
export function withoutShim(command: readonly string[], cwd: string, searchPath: string): readonly string[] {
  const [name = '', ...args] = command;
  const shim = findProgram(name, cwd, searchPath);
  if (shim === undefined || !/\.cmd$/i.test(shim)) return command;
  const text = readFileSync(shim, 'utf8');
  const script = RUNS_SCRIPT.exec(text)?.[1];
  if (script === undefined || !RUNS_NODE.test(text) || SETS_MORE.test(text)) return command;

  const beside = (file: string) => path.join(path.dirname(shim), file.replaceAll('\\', path.sep));
  const node = [beside('node.exe'), findProgram('node', cwd, searchPath) ?? ''].find(existsSync);
  return [node?.toLowerCase().endsWith('.exe') ? node : process.execPath, beside(script), ...args];
}

/** Looks where cmd.exe does, and in its order. */
function findProgram(name: string, cwd: string, searchPath: string): string | undefined {
  const onPath = searchPath.split(path.delimiter).map(folder => folder.replaceAll('"', ''));
  const folders = /[\\/]/.test(name) ? [cwd] : [cwd, ...onPath];
  const extensions = (process.env.PATHEXT ?? '.COM;.EXE;.BAT;.CMD').toLowerCase().split(';');
  // A project's own eslint.js is no program, whatever PATHEXT says.
  const runnable = extensions.filter(extension => /^\.(?:com|exe|bat|cmd)$/.test(extension));
  const names = runnable.includes(path.extname(name).toLowerCase())
    ? [name]
    : runnable.map(extension => name + extension);
  return folders.flatMap(folder => names.map(file => path.resolve(cwd, folder, file))).find(existsSync);
}
