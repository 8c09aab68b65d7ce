// Finds the values that cspell's configs give a setting. A config that is a program is searched, and never run.
import {existsSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import type {ToolStart} from '../../model/caps.js';
import {flagValue, hasFlag} from '../../shapes/flags.js';
import {isObject, object, objects} from '../../shapes/json.js';
import {ancestors} from '../../workspace/find-up.js';
import {readToml, readYaml} from '../../workspace/read-data.js';
import {readJsonc} from '../../workspace/read-jsonc.js';
import {readTextOrEmpty} from '../../workspace/read-text.js';

const EXTENSIONS = ['json', 'jsonc', 'yaml', 'yml', 'mjs', 'cjs', 'js', 'toml', 'mts', 'ts', 'cts'];
const USUAL_NAMES = [
  ...['.cspell.json', 'cspell.json', '.cSpell.json', 'cSpell.json', '.cspell.jsonc', 'cspell.jsonc'],
  ...['cspell.config', '.cspell.config'].flatMap(name => EXTENSIONS.map(extension => `${name}.${extension}`)),
  ...['.cspell.yaml', '.cspell.yml', 'cspell.yaml', 'cspell.yml'],
];
const CONFIGS = [
  ...USUAL_NAMES,
  ...['cspell.json', 'cSpell.json', '.cspell.json'].map(name => `.vscode/${name}`),
  ...USUAL_NAMES.map(name => `.config/${name}`),
];
const MAX_IMPORT_DEPTH = 5;

const PROGRAM = /\.[cm]?[jt]s$/;
/** Only those that start a line, since a glob or a regular expression can look like the start of one. */
const COMMENT = /^[ \t]*(?:\/\/.*|\/\*[^]*?\*\/)/gm;
const IMPORTED = /\b(?:from|require|import)["']?\s*(?::\s*\[[^\]]*|[(:]?\s*["'][^"']*["'])/g;
/** Its helpers and dictionaries, which name every setting and set none of those that are looked for. */
const OF_CSPELL = /^(?:cspell(?:-lib)?$|@cspell\/|node:)/;

export interface Setting {
  /** Undefined if a program computes it. */
  readonly value: unknown;
  readonly file: string;
  /** It holds only for some files or languages. */
  readonly isConditional: boolean;
}

/** The config of the whole run. */
export function mainConfig({args, cwd}: ToolStart): string | undefined {
  const named = flagValue(args, '--config', '-c');
  if (named !== undefined) return path.resolve(cwd, named);
  return nearestConfig(path.resolve(cwd, flagValue(args, '--root', '-r') ?? '.'));
}

/** Whether the config nearest to each file is laid over the main one. */
export function searchesPerFile({args}: ToolStart, main: string | undefined): boolean {
  if (hasFlag(args, '--config-search')) return true;
  if (hasFlag(args, '--no-config-search')) return false;
  return main === undefined || settingsIn(main, 'noConfigSearch').at(-1)?.value !== true;
}

export function nearestConfig(start: string): string | undefined {
  for (const folder of ancestors(start)) {
    const manifest = path.join(folder, 'package.json');
    if (isObject(readData(manifest))) return manifest;
    const file = CONFIGS.map(name => path.join(folder, name)).find(candidate => existsSync(candidate));
    if (file !== undefined) return file;
  }
  return undefined;
}

/** The values that may hold under a config, with the files that it imports. */
export function settingsIn(file: string, key: string, depth = 0): Setting[] {
  const isProgram = PROGRAM.test(file);
  const {own, imports} = isProgram ? searchProgram(file, key) : searchData(file, key);
  const imported = (depth < MAX_IMPORT_DEPTH ? imports : [])
    .flatMap(name => resolveImport(name, file) ?? [])
    .map(other => settingsIn(other, key, depth + 1));
  // A program can merge its imports in any order.
  return isProgram ? [...imported.flat(), ...own] : layered([...imported, own]);
}

/** A later config's value replaces an earlier one's, unless either is conditional. */
export function layered(configs: readonly (readonly Setting[])[]): Setting[] {
  const last = configs.findLastIndex(settings => settings.some(({isConditional}) => !isConditional));
  return configs.flatMap((settings, index) => settings.filter(({isConditional}) => isConditional || index === last));
}

function searchData(file: string, key: string): {own: Setting[]; imports: string[]} {
  const config = object(readData(file));
  const overrides = objects(config.overrides);
  const languages = [config, ...overrides].flatMap(({languageSettings}) => objects(languageSettings));
  const own = [config, ...overrides, ...languages]
    .filter(section => section[key] !== undefined)
    .map(section => ({value: section[key], file, isConditional: section !== config}));
  return {own, imports: [config.import].flat().filter(name => typeof name === 'string')};
}

function searchProgram(file: string, key: string): {own: Setting[]; imports: string[]} {
  const code = readTextOrEmpty(file).replaceAll(COMMENT, '');
  const literal = String.raw`["']?\s*:\s*(\d[\d_]*|Infinity|true|false)\s*(?://.*\n\s*)?[,}]`;
  const mentions = code.matchAll(new RegExp(String.raw`\b${key}\b(?:${literal})?`, 'g'));
  const own = Array.from(mentions, ({1: given, index}) => ({
    value: valueOf(given),
    file,
    isConditional: endsInSection(code.slice(0, index)),
  }));
  const imports = (code.match(IMPORTED) ?? []).flatMap(
    text => text.replace(/^\w+["']?/, '').match(/["'][^"']+["']/g) ?? [],
  );
  return {own, imports: imports.map(quoted => quoted.slice(1, -1))};
}

/** Whether a text ends inside one of the two lists that hold settings for some files. */
function endsInSection(code: string): boolean {
  return Array.from(code.matchAll(/overrides|languageSettings/gi)).some(({index}) => {
    const rest = code.slice(index).replaceAll(/\\./g, '');
    return rest.split('[').length > rest.split(']').length;
  });
}

function valueOf(literal: string | undefined): unknown {
  if (literal === undefined) return undefined;
  return /^(?:true|false)$/.test(literal) ? literal === 'true' : Number(literal.replaceAll('_', ''));
}

/** A path, or a package that holds a shared config. */
function resolveImport(name: string, importer: string): string | undefined {
  if (OF_CSPELL.test(name)) return undefined;
  const beside = path.resolve(path.dirname(importer), name);
  if (path.extname(beside) !== '' && existsSync(beside)) return beside;
  for (const specifier of [name, `${name}/cspell-ext.json`]) {
    try {
      return createRequire(importer).resolve(specifier);
    } catch {
      // The next form may fit.
    }
  }
  return undefined;
}

function readData(file: string): unknown {
  if (/\.ya?ml$/.test(file)) return readYaml(file);
  if (file.endsWith('.toml')) return readToml(file);
  if (path.basename(file) === 'package.json') return object(readJsonc(file)).cspell;
  return /\.jsonc?$/.test(file) ? readJsonc(file) : undefined;
}
