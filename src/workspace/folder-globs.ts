import {type Dirent, readdirSync, statSync} from 'node:fs';
import path from 'node:path';
import onDemand from '../model/on-demand.cjs';
import {ancestors} from './find-up.js';

type ListFolder = (folder: string) => Dirent[];

const listFolder: ListFolder = folder => readdirSync(folder, {withFileTypes: true});

/**
 * The folders that an absolute path or glob stands for, sorted by name. A folder of that very name is no glob.
 * It throws if a folder on the way cannot be listed.
 */
export function foldersOf(pathOrGlob: string, list = listFolder): string[] {
  if (isFolder(pathOrGlob)) return [pathOrGlob];
  const base = [...ancestors(pathOrGlob)].find(isFolder);
  if (base === undefined) return [];
  const glob = path.relative(base, pathOrGlob).replaceAll(path.sep, '/');
  const matches = onDemand.picomatch()(glob, {windows: false, nonegate: true});
  const maxDepth = glob.includes('**') ? Infinity : glob.split('/').length;
  const mayEnter = (name: string) => glob.includes(name) || !(name === 'node_modules' || name.startsWith('.'));

  function* below(folder: string, depth: number): Generator<string> {
    for (const entry of list(folder)) {
      const inner = path.join(folder, entry.name);
      const isLink = entry.isSymbolicLink() && isFolder(inner);
      if (!(entry.isDirectory() || isLink) || !mayEnter(entry.name)) continue;
      yield entry.name;
      const mayLoop = isLink && maxDepth === Infinity;
      if (depth === maxDepth || mayLoop) continue;
      for (const name of below(inner, depth + 1)) yield `${entry.name}/${name}`;
    }
  }
  return [...below(base, 1)]
    .filter(name => matches(name))
    .sort()
    .map(name => path.join(base, name));
}

/** The folders that a monorepo's list of globs names, as package managers read it: `libs/**` includes `libs`. */
export function workspaceFolders(root: string, globs: readonly string[]): string[] {
  const expand = (written: string) => {
    const glob = path.join(root, ...written.split(/[/\\]/));
    const forms = path.basename(glob) === '**' ? [path.dirname(glob), glob] : [glob];
    return forms.flatMap(form => foldersOf(form, listIfAllowed));
  };
  const excluded = new Set(globs.filter(glob => glob.startsWith('!')).flatMap(glob => expand(glob.slice(1))));
  const included = new Set(globs.filter(glob => !glob.startsWith('!')).flatMap(expand));
  return [...included].filter(folder => !excluded.has(folder));
}

export function isFolder(name: string): boolean {
  try {
    return statSync(name).isDirectory();
  } catch {
    return false;
  }
}

/** One locked folder, such as a database's volume, must not hide the packages beside it. */
export function listIfAllowed(folder: string): Dirent[] {
  try {
    return listFolder(folder);
  } catch {
    return [];
  }
}
