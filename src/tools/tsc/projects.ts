// Which TypeScript projects a command checks.
import fs from 'node:fs';
import path from 'node:path';
import type {ToolStart} from '../../model/caps.js';
import onDemand from '../../model/on-demand.cjs';
import type {JsonObject} from '../../model/parser.js';
import type {Gap} from '../../model/plan.js';
import {flagValue, hasFlag} from '../../shapes/flags.js';
import {object, objects} from '../../shapes/json.js';
import {commandLine} from '../../text/command-words.js';
import {ancestors} from '../../workspace/find-up.js';
import {graphFrom, textIn} from '../builds/projects.js';

const NAME = 'tsconfig.json';
const MAX_EXTENDS = 10;
const SOURCE = /(?<!\.d)\.[cm]?tsx?$/;
/** With one of these, nobody expects a check. */
export const ONLY_INFORMS = ['-v', '--version', '-h', '--help', '--all', '--init', '--showConfig', '--listFilesOnly'];

export const isBuild = (args: readonly string[] | undefined) => hasFlag(args, '-b', '--build');

export function configAt(folder: string, name: string): string {
  return path.resolve(folder, name, name.endsWith('.json') ? '' : NAME);
}

export function readJson(file: string): JsonObject {
  return object(onDemand.jsonc().parse(textIn(file) ?? ''));
}

export function referencesOf(config: string): string[] {
  return objects(readJson(config).references).map(({path: to}) => configAt(path.dirname(config), String(to)));
}

/** The config of a command without `-b`. Undefined if it is given sources, or has none. */
export function configOf({args = [], cwd}: ToolStart): string | undefined {
  const named = flagValue(args, '-p', '--project');
  if (named !== undefined) return configAt(cwd, named);
  if (args.some(word => /\.[cm]?[jt]sx?$/.test(word))) return undefined;
  return [...ancestors(cwd)].map(folder => path.join(folder, NAME)).find(file => fs.existsSync(file));
}

/** The configs with sources that a command checks. */
export function projectsOf(start: ToolStart): string[] {
  const {args = [], cwd} = start;
  if (!isBuild(args)) return [configOf(start) ?? []].flat().filter(config => !hasOnlyReferences(config));
  const named = args.filter(word => !/^(?:-|true$|false$)/.test(word));
  const configs = (named.length > 0 ? named : ['.']).map(name => configAt(cwd, name));
  return [...graphFrom(configs, referencesOf).keys()].filter(config => !hasOnlyReferences(config));
}

/** Whether it says which files are its own. Otherwise they are all below its folder. */
export function listsFiles(config: string): boolean {
  return (inherited(config, 'files') ?? inherited(config, 'include')) !== undefined;
}

export function hasOnlyReferences(config: string): boolean {
  const references = referencesOf(config);
  if (references.length === 0) return false;
  if (listsFiles(config))
    return [inherited(config, 'files') ?? [], inherited(config, 'include') ?? []].flat().length === 0;
  // For a file of a project that it refers to, tsc reads the declarations of the last build, and not the source.
  const referred = [...graphFrom(references, referencesOf).keys()].map(other => path.dirname(other));
  return !hasSourceOutside(path.dirname(config), new Set(referred));
}

/** Without `-b`, tsc follows no reference. So on a config that has nothing else, it passes whatever the code is. */
export function checksNothing(
  start: ToolStart & {readonly program?: string},
  all: readonly ToolStart[],
): Gap | undefined {
  const {program = 'tsc', args, cwd} = start;
  const config = isBuild(args) || hasFlag(args, ...ONLY_INFORMS) ? undefined : configOf(start);
  if (config === undefined || !hasOnlyReferences(config)) return undefined;
  const checked = new Set(all.flatMap(projectsOf));
  if (projectsOf({args: ['-b', config], cwd}).every(project => checked.has(project))) return undefined;

  const name = path.relative(cwd, config).replaceAll(path.sep, '/');
  return {
    problem: `${path.basename(program)} has checked nothing, because ${name} has only references to other projects.`,
    wayOut: `To check those, change the command to: ${commandLine([program, '-b', ...(name === NAME ? [] : [name])])}`,
  };
}

function inherited(config: string, key: 'files' | 'include', depth = 0): unknown {
  const {[key]: own, extends: bases} = readJson(config);
  if (own !== undefined || depth > MAX_EXTENDS) return own ?? undefined;
  return [bases]
    .flat()
    .flatMap(base => (typeof base === 'string' ? (findBase(base, path.dirname(config)) ?? []) : []))
    .map(base => inherited(base, key, depth + 1))
    .findLast(value => value !== undefined);
}

function findBase(name: string, folder: string): string | undefined {
  const places = name.startsWith('.')
    ? [folder]
    : [...ancestors(folder)].map(above => path.join(above, 'node_modules'));
  return places
    .flatMap(place => [name, `${name}.json`, `${name}/${NAME}`].map(file => path.resolve(place, file)))
    .find(file => file.endsWith('.json') && fs.existsSync(file));
}

function hasSourceOutside(folder: string, projects: ReadonlySet<string>): boolean {
  if (projects.has(folder)) return false;
  return entriesOf(folder).some(entry => {
    if (entry.name === 'node_modules' || entry.name.startsWith('.')) return false;
    return entry.isDirectory() ? hasSourceOutside(path.join(folder, entry.name), projects) : SOURCE.test(entry.name);
  });
}

function entriesOf(folder: string): fs.Dirent[] {
  try {
    return fs.readdirSync(folder, {withFileTypes: true});
  } catch {
    return [];
  }
}
