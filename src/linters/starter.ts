import fs from 'node:fs';
import path from 'node:path';
import type {Settings} from '../config/settings.js';
import {LintpipeError} from '../model/errors.js';
import type {LinterEntry} from '../model/options.js';
import type {Screen} from '../process/screen.js';
import {ancestors} from '../workspace/find-up.js';
import {workspaceFolders} from '../workspace/folder-globs.js';
import {type Starter, STARTERS} from './starter-commands.js';

const EXAMPLE = {eslint: 'eslint -f json .'};
const PROJECT_BINS = ['.venv/bin', 'venv/bin', '.venv/Scripts', 'vendor/bin'];

type Entries = Record<string, string | LinterEntry>;

/** Prints a config for the linters that the project has, and gives the failure that points to it. */
export function offerConfig({config, cwd = '.'}: Settings, {err}: Screen): LintpipeError {
  const found = installedLinters(path.resolve(cwd));
  const isExample = Object.keys(found).length === 0;
  const isJson = typeof config === 'string' && !/\.[cm]?[jt]s$/.test(config);
  const linters = isExample ? EXAMPLE : found;
  for (const line of isJson ? JSON.stringify({linters}, undefined, 2).split('\n') : asModule(linters)) err(line);

  const what = isExample
    ? 'lintpipe found none installed, so the lines above are an example'
    : 'The lines above run those that are installed';
  const way = typeof config === 'string' ? `add their "linters" to ${config}` : 'save them as lintpipe.config.mjs';
  return new LintpipeError('usage', `there are no "linters" in the config to run. ${what}: ${way}.`);
}

function installedLinters(folder: string): Entries {
  const declared = declaredPackages(folder);
  const installed = STARTERS.filter(starter => isInstalled(starter, folder));
  // A package brings linters of its own, as standard brings ESLint.
  const isOwn = (starter: Starter) => declared.has(starter.npm ?? '');
  const wanted = installed.some(isOwn) ? installed.filter(starter => !starter.npm || isOwn(starter)) : installed;

  const entries: Entries = {};
  for (const {command, perProject} of wanted) {
    const name = programOf(command);
    const inVenv = venvProgram(name, folder);
    const cwd = perProject === undefined ? undefined : projectFolders(folder, perProject);
    const line = inVenv === undefined ? command : command.replace(name, inVenv);
    entries[name] = cwd === undefined ? line : {command: line, cwd};
  }
  return entries;
}

function isInstalled({command, npm, signs = []}: Starter, folder: string): boolean {
  const program = programOf(command);
  if (npm !== undefined) {
    const places = [...ancestors(folder)].map(above => path.join(above, 'node_modules'));
    return places.some(place => fs.existsSync(path.join(place, npm)) || hasProgram(path.join(place, '.bin'), program));
  }
  if (venvProgram(program, folder) !== undefined) return true;
  const isUsed = signs.some(sign => hasSign(folder, sign));
  return isUsed && (process.env.PATH ?? '').split(path.delimiter).some(place => hasProgram(place, program));
}

/** A sign is a file's name, with the text that it must hold after a `#`. */
function hasSign(folder: string, sign: string): boolean {
  const [file = '', text = ''] = sign.split('#');
  return read(path.join(folder, file))?.includes(text) === true;
}

function venvProgram(program: string, folder: string): string | undefined {
  const bin = PROJECT_BINS.find(place => hasProgram(path.join(folder, place), program));
  return bin === undefined ? undefined : `${bin}/${program}`;
}

function hasProgram(place: string, program: string): boolean {
  return ['', '.exe', '.cmd', '.bat'].some(extension => fs.existsSync(path.join(place, program + extension)));
}

/** In a monorepo whose root is no project of that tool: a glob for the packages that are. */
function projectFolders(root: string, file: string): string | undefined {
  const isProject = (folder: string) => fs.existsSync(path.join(folder, file));
  if (isProject(root)) return undefined;
  const all = workspaceFolders(root, ['{*,*/*}']);
  const globs = all.filter(isProject).map(folder => {
    const parent = path.dirname(folder);
    const takesAll = parent !== root && all.filter(other => path.dirname(other) === parent).every(isProject);
    return path.relative(root, takesAll ? path.join(parent, '*') : folder).replaceAll(path.sep, '/');
  });
  const unique = [...new Set(globs)];
  return unique.length > 1 ? `{${unique.join(',')}}` : unique[0];
}

function declaredPackages(folder: string): Set<string> {
  return new Set(
    [...ancestors(folder)].flatMap(above => {
      try {
        const manifest = JSON.parse(read(path.join(above, 'package.json')) ?? '{}') as Record<
          string,
          object | undefined
        >;
        return Object.keys({...manifest.dependencies, ...manifest.devDependencies});
      } catch {
        return [];
      }
    }),
  );
}

function asModule(linters: Entries): string[] {
  const quoted = (text: string) => `'${text.replaceAll(/['\\]/g, '\\$&')}'`;
  const entries = Object.entries(linters).map(([name, entry]) => {
    const value =
      typeof entry === 'string'
        ? quoted(entry)
        : `{command: ${quoted(String(entry.command))}, cwd: ${quoted(String(entry.cwd ?? '.'))}}`;
    return `    ${/^\w+$/.test(name) ? name : quoted(name)}: ${value},`;
  });
  return ['export default {', '  linters: {', ...entries, '  },', '};'];
}

function programOf(command: string): string {
  return command.split(' ')[0] ?? '';
}

function read(file: string): string | undefined {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
}
