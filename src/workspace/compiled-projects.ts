import path from 'node:path';
import type {Tool} from '../model/tool.js';

/** The TypeScript projects that a command compiles, if it is a compiler's and names no sources. */
export function projectsOf(tool: Tool | undefined, args: readonly string[], cwd: string): {configs: string[]; isBuild: boolean} | undefined {
  if ((tool?.reportsAs ?? tool?.name) !== 'tsc' || args.some(word => /\.[cm]?[jt]sx?$/.test(word))) return undefined;
  const isBuild = args.includes('-b') || args.includes('--build');
  const named = args.filter((word, index) => isBuild
    ? !/^(?:-|true$|false$)/.test(word)
    : /^(?:-p|--project)$/.test(args[index - 1] ?? ''));
  return {configs: (named.length > 0 ? named : ['.']).map(name => path.resolve(cwd, name)), isBuild};
}
