import {readFileSync, realpathSync, statSync} from 'node:fs';
import path from 'node:path';
import {detach} from '../model/strings.js';
import type {Paths} from './paths.js';

const MAX_FILE_BYTES = 64 * 1024 * 1024;
const CACHE_CHARACTERS = 2 * 1024 * 1024;
const ENTRY_COST = 256;

/** Reads regular files under the root, links resolved, so that a report cannot pull other files into the output. */
export function createSourceReader(paths: Paths): (file: string) => string | undefined {
  const cache = new Map<string, string | undefined>();
  let cached = 0;
  let root: string | undefined;
  const realRoot = () => (root ??= realpathSync.native(paths.root));

  return file => {
    if (cache.has(file)) return cache.get(file);
    const text = readUnder(realRoot, paths.absolute(file));
    for (const [oldFile, oldText] of cache) {
      if (cached <= CACHE_CHARACTERS) break;
      cache.delete(oldFile);
      cached -= ENTRY_COST + (oldText?.length ?? 0);
    }
    cache.set(detach(file), text);
    cached += ENTRY_COST + (text?.length ?? 0);
    return text;
  };
}

function readUnder(realRoot: () => string, file: string): string | undefined {
  try {
    const stats = statSync(file, {throwIfNoEntry: false});
    if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) return undefined;
    const real = realpathSync.native(file);
    const inside = path.relative(realRoot(), real);
    return inside.startsWith(`..${path.sep}`) || path.isAbsolute(inside) ? undefined : readFileSync(real, 'utf8');
  } catch {
    return undefined;
  }
}
