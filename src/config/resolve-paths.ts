import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {loadBuiltIn, REPORTERS} from '../../reporters/index.js';
import {type LinterEntry, type Linters, type Options, toList} from '../model/options.js';
import type {ToolDefinition} from '../model/tool-definition.js';
import {formatsNamed} from '../tools/lookup/formats.js';
import {Registry} from '../tools/lookup/registry.js';
import {resolveModule} from '../workspace/load-module.js';

/** Where a config file stands. */
export interface Origin {
  readonly folder: string;
  /** The folder of the project's own config file. */
  readonly project: string;
  /** It serves many projects, from a package or the home folder, so the files to read and write are the project's. */
  readonly shared: boolean;
  /** The names of the user's tools, from all config files, in lower case. */
  readonly toolNames: readonly string[];
}

const FILE_KEYS = ['outputFile', 'baseline', 'diff', 'cwd', 'root'] as const;

/** Makes a config's paths and modules absolute, so that they mean the same from any working directory. */
export async function resolvePaths(options: Options, origin: Origin): Promise<Options> {
  const {reporter, format, from, linters, tools} = options;
  const reporters = (choices: Options['reporter']) =>
    choices && Promise.all(toList(choices).map(choice => resolveReporter(choice, origin)));
  return {
    ...options,
    ...Object.fromEntries(FILE_KEYS.map(key => [key, options[key] && resolveFile(options[key], origin)])),
    reporter: await reporters(reporter),
    format: await reporters(format),
    from: await resolveParser(from, origin),
    tools: tools && (await Promise.all(tools.map(tool => resolveTool(tool, origin)))),
    linters: linters && (await resolveLinters(linters as Record<string, LinterEntry>, origin)),
  };
}

/** Takes entries in their long form. Wherever they are declared, they are there to lint the project. */
async function resolveLinters(linters: Record<string, LinterEntry>, origin: Origin): Promise<Linters> {
  return Object.fromEntries(
    await Promise.all(
      Object.entries(linters).map(async ([name, entry]) => {
        const cwd = resolveFolders(entry.cwd ?? '.', origin.project);
        return [name, {...entry, cwd, from: await resolveParser(entry.from, origin)}] as const;
      }),
    ),
  );
}

function resolveFolders(cwd: string | readonly string[], base: string): string | string[] {
  if (typeof cwd === 'string') return path.resolve(base, cwd);
  return cwd.map(glob => (glob.startsWith('!') ? `!${path.resolve(base, glob.slice(1))}` : path.resolve(base, glob)));
}

async function resolveParser(from: Options['from'], origin: Origin): Promise<Options['from']> {
  if (typeof from !== 'string') return from;
  const isName = origin.toolNames.includes(from.toLowerCase()) || formatsNamed(from, new Registry()).length > 0;
  return isName ? from : resolvePlugin(from, origin);
}

async function resolveTool(tool: ToolDefinition, origin: Origin): Promise<ToolDefinition> {
  return typeof tool.parser === 'string' ? {...tool, parser: await resolvePlugin(tool.parser, origin)} : tool;
}

export function isPath(name: string): boolean {
  return /^\.\.?(?:[\\/]|$)/.test(name) || path.isAbsolute(name);
}

async function resolveReporter<Plugin>(choice: string | Plugin, origin: Origin): Promise<string | Plugin> {
  if (typeof choice !== 'string') return choice;
  const [, name, file] = /^([^=]+)(?:=(.+))?$/s.exec(choice) ?? [];
  if (name === undefined) return choice;
  const reporter =
    Object.hasOwn(REPORTERS, name) || (await loadBuiltIn(name)) ? name : await resolvePlugin(name, origin);
  return file === undefined ? reporter : `${reporter}=${resolveFile(file, origin)}`;
}

/** One that cannot be found is refused only when it is loaded, since a flag may yet replace it. */
async function resolvePlugin(name: string, {folder}: Origin): Promise<string> {
  const url = await resolveModule(name, folder);
  if (url !== undefined) return fileURLToPath(url);
  return isPath(name) ? path.resolve(folder, name) : name;
}

function resolveFile(file: string, {folder, project, shared}: Origin): string {
  // `cwd` and `root` may name a folder of a Windows machine.
  return file === '-' || path.win32.isAbsolute(file) ? file : path.resolve(shared ? project : folder, file);
}
