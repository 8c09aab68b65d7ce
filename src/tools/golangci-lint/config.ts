import {existsSync} from 'node:fs';
import {homedir} from 'node:os';
import path from 'node:path';
import type {ToolStart} from '../../model/caps.js';
import type {JsonObject} from '../../model/parser.js';
import {flagValue, hasFlag} from '../../shapes/flags.js';
import {object} from '../../shapes/json.js';
import {ancestors} from '../../workspace/find-up.js';
import {readToml, readYaml} from '../../workspace/read-data.js';

/** In the order in which it tries them. */
const CONFIGS = ['json', 'toml', 'yaml', 'yml'].map(extension => `.golangci.${extension}`);
/** By `run.relative-path-mode`, what marks the folder where paths start. */
const MARKS: Readonly<Record<string, string>> = {gomod: 'go.mod', gitroot: '.git'};

export function readConfig(start: ToolStart): JsonObject {
  const file = configFile(start);
  if (file === undefined) return {};
  // JSON is YAML too.
  return object(file.endsWith('.toml') ? readToml(file) : readYaml(file));
}

/** Since version 2, its paths start at its config, unless that names another place. */
export function pathsStart(start: ToolStart): string[] {
  const file = configFile(start);
  const {version, run, output} = readConfig(start);
  // With a prefix, the user has made its paths start where they should.
  if (file === undefined || (flagValue(start.args, '--path-prefix') ?? object(output)['path-prefix'])) return [];
  const mode = object(run)['relative-path-mode'] ?? (version === undefined ? 'wd' : 'cfg');
  if (mode === 'cfg') return [path.dirname(file)];
  const mark = typeof mode === 'string' && Object.hasOwn(MARKS, mode) ? MARKS[mode] : undefined;
  if (mark === undefined) return [];
  return [...ancestors(start.cwd)].filter(folder => existsSync(path.join(folder, mark))).slice(0, 1);
}

function configFile(start: ToolStart): string | undefined {
  if (hasFlag(start.args, '--no-config')) return undefined;
  const named = flagValue(start.args, '--config', '-c');
  return named === undefined ? findConfig(start) : path.resolve(start.cwd, named);
}

/** It looks in its own folder, then from the first package that it is given upward, then at home. */
function findConfig({args = [], cwd}: ToolStart): string | undefined {
  const isPackage = (word: string) =>
    !word.startsWith('-') && existsSync(path.resolve(cwd, word.replace(/\.{3}$/, '')));
  const folders = [cwd, ...ancestors(path.resolve(cwd, args.slice(1).find(isPackage) ?? '.')), homedir()];
  return folders.flatMap(folder => CONFIGS.map(name => path.join(folder, name))).find(file => existsSync(file));
}
