import {existsSync} from 'node:fs';
import path from 'node:path';
import type {Caps, EarlyStop, ToolStart} from '../../model/caps.js';
import type {JsonObject} from '../../model/parser.js';
import {flagValue, hasFlag, toCommandLine, toInteger} from '../../shapes/flags.js';
import {isObject, object} from '../../shapes/json.js';
import {ancestors} from '../../workspace/find-up.js';
import {readToml, readYaml} from '../../workspace/read-data.js';
import {readJsonc} from '../../workspace/read-jsonc.js';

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

export const caps: Caps = {
  silent: [
    {
      counts: 'issues with one word in a file',
      limit: 5,
      limitOf: start => toInteger(settingsOf(start).maxDuplicateProblems),
      groupOf: ({message}) => /\(([^()]*)\)/.exec(message)?.[1] ?? message,
      perFile: true,
    },
    {
      counts: 'issues in a file',
      limit: 10_000,
      limitOf: start => toInteger(settingsOf(start).maxNumberOfProblems),
      groupOf: () => '',
      perFile: true,
    },
  ],
  wayOut: () =>
    'Add this to its config, such as cspell.json: "maxDuplicateProblems": 100000, "maxNumberOfProblems": 100000',
};

export const stopsEarly: EarlyStop = {
  gap(start) {
    const {args = ['.']} = start;
    const unique = ['--unique', '-u'];
    const others = args.filter(word => ![...unique, '--fail-fast'].includes(word));
    const rerun = (...flags: string[]) => `lintpipe -- ${toCommandLine(['cspell', ...others, ...flags])}`;
    if (hasFlag(args, ...unique)) {
      return {problem: 'cspell --unique prints each word once, wherever else it is.', wayOut: `Run: ${rerun()}`};
    }
    const failsFast = hasFlag(args, '--fail-fast') || settingsOf(start).failFast === true;
    if (!failsFast || hasFlag(args, '--no-fail-fast')) return undefined;
    return {
      problem: 'cspell may not have checked every file, because it is set to stop at the first that has an issue.',
      wayOut: `Let it go on: ${rerun('--no-fail-fast')}`,
    };
  },
};

function settingsOf({args, cwd}: ToolStart): JsonObject {
  const named = flagValue(args, '--config', '-c');
  if (named !== undefined) return readSettings(path.resolve(cwd, named));
  if (hasFlag(args, '--no-config-search')) return {};
  for (const folder of ancestors(path.resolve(cwd, flagValue(args, '--root', '-r') ?? '.'))) {
    const manifest = path.join(folder, 'package.json');
    if (isObject(readConfig(manifest))) return readSettings(manifest);
    const file = CONFIGS.map(name => path.join(folder, name)).find(candidate => existsSync(candidate));
    if (file !== undefined) return readSettings(file);
  }
  return {};
}

/** A config's own settings, over those of the files that it imports. */
function readSettings(file: string, depth = 0): JsonObject {
  const own = object(readConfig(file));
  const imports = depth < MAX_IMPORT_DEPTH ? [own.import].flat().filter(name => typeof name === 'string') : [];
  const imported = imports.map(name => readSettings(path.resolve(path.dirname(file), name), depth + 1));
  return [...imported, own].reduce((all, settings) => ({...all, ...settings}));
}

/** A config that is a program is not run, and so sets nothing. */
function readConfig(file: string): unknown {
  if (/\.ya?ml$/.test(file)) return readYaml(file);
  if (file.endsWith('.toml')) return readToml(file);
  if (path.basename(file) === 'package.json') return object(readJsonc(file)).cspell;
  return /\.jsonc?$/.test(file) ? readJsonc(file) : undefined;
}
