import path from 'node:path';
import type {Tool} from '../model/tool.js';
import {configAround, filesOfProject} from './tsconfig.js';

/**
 * Tells whether a command's TypeScript projects list a file.
 * Nothing for another tool, or one that is given sources.
 */
export function filesCompiledBy(
  tool: Tool | undefined,
  args: readonly string[],
  cwd: string,
): ((file: string) => boolean) | undefined {
  if (!tool?.readsTsconfig || args.some(word => /\.[cm]?[jt]sx?$/.test(word))) return undefined;
  const isBuild = args.includes('-b') || args.includes('--build');
  const named = args.filter((word, index) =>
    isBuild ? !/^(?:-|true$|false$)/.test(word) : /^(?:-p|--project)$/.test(args[index - 1] ?? ''),
  );
  if (named.length === 0 && configAround(cwd) === undefined) return undefined;
  const tests = (named.length > 0 ? named : ['.']).map(name => filesOfProject(path.resolve(cwd, name), isBuild));
  return file => tests.some(has => has(file));
}
