import {existsSync, readdirSync, readFileSync} from 'node:fs';
import {homedir} from 'node:os';
import path from 'node:path';
import {toFailure} from '../model/errors.js';
import {ancestors} from '../workspace/find-up.js';

const RC = '.lintpiperc';
const IGNORE = '.lintpipeignore';
export const PYPROJECT = 'pyproject.toml';
const PYPROJECT_TABLE = /^\s*\[+\s*tool\s*\.\s*["']?lintpipe["']?\s*[.\]]/m;
export const CONFIG_NAMES = [
  ...['js', 'mjs', 'cjs', 'ts', 'json'].map(extension => `lintpipe.config.${extension}`),
  RC,
];

/** The nearest config file. This runs on every start of the command, so it loads no library. */
export function findConfig(start: string): string | undefined {
  for (const folder of ancestors(start)) {
    const file = CONFIG_NAMES.map(name => path.join(folder, name)).find(existsSync);
    if (file !== undefined) return file;
    const manifest = path.join(folder, 'package.json');
    if (existsSync(manifest) && hasConfigKey(manifest)) return manifest;
  }
  return [homeConfig()].find(file => file !== undefined && existsSync(file));
}

export function findIgnoreFile(start: string): string | undefined {
  return [...ancestors(start)].map(folder => path.join(folder, IGNORE)).find(existsSync);
}

/** Files that look like a config of ours and are never read, in `start` and the projects around it, up to the config's. */
export function findStrayFiles(start: string, config: string | undefined): string[] {
  const strays: string[] = [];
  for (const folder of ancestors(start)) {
    const has = (name: string) => existsSync(path.join(folder, name));
    const isTop = has('.git') || (config !== undefined && folder === path.dirname(config));
    // Other folders, such as /tmp, can be slow to list.
    const names = folder === start || isTop || has('package.json') ? namesIn(folder) : [];
    const unread = names.filter(name => /lint.?pipe/i.test(name) && name !== IGNORE && !CONFIG_NAMES.includes(name));
    if (PYPROJECT_TABLE.test(has(PYPROJECT) ? textOrNothing(path.join(folder, PYPROJECT)) : '')) unread.push(PYPROJECT);
    strays.push(...unread.map(name => path.join(folder, name)));
    if (isTop) break;
  }
  return strays;
}

function textOrNothing(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function homeConfig(): string | undefined {
  try {
    return path.join(homedir(), RC);
  } catch {
    // A container's user may have no home.
    return undefined;
  }
}

function hasConfigKey(manifest: string): boolean {
  let text;
  try {
    text = readFileSync(manifest, 'utf8');
  } catch (error) {
    throw toFailure(error, 'usage', `cannot look for a config in ${manifest} (--no-config skips that)`);
  }
  if (!/"lintpipe"\s*:/.test(text)) return false;
  try {
    return Object.hasOwn(JSON.parse(text.trimStart()) as object, 'lintpipe');
  } catch {
    // It may hold a policy, so it is not passed over. Loading it tells what is wrong.
    return true;
  }
}
