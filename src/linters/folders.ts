import fs from 'node:fs';
import path from 'node:path';
import {ancestors} from '../workspace/find-up.js';

/** The folders that an absolute path or glob stands for, by name. A folder of that very name is no glob. */
export async function foldersOf(cwd: string): Promise<string[]> {
  const base = [...ancestors(cwd)].find(isFolder) ?? cwd;
  if (base === cwd) return isFolder(cwd) ? [cwd] : [];
  const glob = path.relative(base, cwd).replaceAll(path.sep, '/');
  const fits = (await import('picomatch')).default(glob, {windows: false, nonegate: true});
  const depth = glob.includes('**') ? Infinity : glob.split('/').length;
  const mayEnter = (name: string) => glob.includes(name) || !(name === 'node_modules' || name.startsWith('.'));
  return [...foldersBelow(base, depth, mayEnter)]
    .filter(name => fits(name))
    .sort()
    .map(name => path.join(base, name));
}

export function isFolder(name: string): boolean {
  try {
    return fs.statSync(name).isDirectory();
  } catch {
    return false;
  }
}

function* foldersBelow(folder: string, depth: number, mayEnter: (name: string) => boolean): Generator<string> {
  if (depth === 0) return;
  for (const entry of fs.readdirSync(folder, {withFileTypes: true})) {
    const inner = path.join(folder, entry.name);
    const isLink = entry.isSymbolicLink() && isFolder(inner);
    if (!(entry.isDirectory() || isLink) || !mayEnter(entry.name)) continue;
    yield entry.name;
    // A link may lead back up.
    if (isLink && depth === Infinity) continue;
    for (const name of foldersBelow(inner, depth - 1, mayEnter)) yield `${entry.name}/${name}`;
  }
}
