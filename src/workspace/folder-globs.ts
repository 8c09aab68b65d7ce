import {readdirSync} from 'node:fs';
import path from 'node:path';

const MAX_DEPTH = 8;

/** The folders that a workspace's globs name. It is asked in the middle of a row, too late to load a glob library. */
export function findFolders(root: string, globs: readonly string[]): string[] {
  const expand = (glob: string) => expandBraces(glob).flatMap(one => walk(root, one.split(/[/\\]/).filter(Boolean), 0));
  const excluded = new Set(globs.filter(glob => glob.startsWith('!')).flatMap(glob => expand(glob.slice(1))));
  const included = new Set(globs.filter(glob => !glob.startsWith('!')).flatMap(expand));
  return [...included].filter(folder => !excluded.has(folder));
}

function expandBraces(glob: string): string[] {
  const [, before = '', choices, after = ''] = /^(.*)\{([^{}]*)\}(.*)$/.exec(glob) ?? [];
  return choices === undefined ? [glob] : choices.split(',').flatMap(choice => expandBraces(before + choice + after));
}

function walk(folder: string, segments: readonly string[], depth: number): string[] {
  const [segment, ...rest] = segments;
  if (segment === undefined) return [folder];
  if (!/[*?]/.test(segment)) return walk(path.join(folder, segment), rest, depth);
  if (segment === '**') {
    const deeper = depth < MAX_DEPTH ? subfolders(folder) : [];
    return [
      ...walk(folder, rest, depth),
      ...deeper.flatMap(name => walk(path.join(folder, name), segments, depth + 1)),
    ];
  }
  const pattern = new RegExp(
    `^${segment
      .replaceAll(/[^\w*?]/g, String.raw`\$&`)
      .replaceAll('?', '.')
      .replaceAll('*', '.*')}$`,
  );
  return subfolders(folder)
    .filter(name => pattern.test(name))
    .flatMap(name => walk(path.join(folder, name), rest, depth));
}

function subfolders(folder: string): string[] {
  try {
    const entries = readdirSync(folder, {withFileTypes: true}).filter(
      entry => entry.isDirectory() || entry.isSymbolicLink(),
    );
    return entries.map(({name}) => name).filter(name => name !== 'node_modules' && !name.startsWith('.'));
  } catch {
    return [];
  }
}
