import {readFileSync, realpathSync, statSync} from 'node:fs';
import path from 'node:path';
import {detach} from '../model/strings.js';
import type {Paths} from './paths.js';
import {createFirstInSliceTest, stampOf} from './stamp.js';

const MAX_FILE_BYTES = 64 * 1024 * 1024;
const CACHE_CHARACTERS = 2 * 1024 * 1024;
const ENTRY_COST = 256;

/**
 * Reads regular files under the root, links resolved, so that a report cannot pull other files into the output.
 * A file that a linter has rewritten is read again.
 */
export function createSourceReader(paths: Paths): (file: string) => string | undefined {
  const cache = new Map<string, {text: string | undefined; stamp: string}>();
  const isFirstInSlice = createFirstInSliceTest();
  let cached = 0;
  let root: string | undefined;
  const realRoot = () => (root ??= realpathSync.native(paths.root));
  const forget = (file: string) => {
    cached -= ENTRY_COST + (cache.get(file)?.text?.length ?? 0);
    cache.delete(file);
  };

  return file => {
    const known = cache.get(file);
    if (!isFirstInSlice(file) && known) return known.text;
    const absolute = paths.absolute(file);
    const stamp = stampOf(absolute).id;
    if (known?.stamp === stamp) return known.text;
    if (known) forget(file);

    const text = readUnder(realRoot, absolute);
    for (const oldFile of cache.keys()) {
      if (cached <= CACHE_CHARACTERS) break;
      forget(oldFile);
    }
    cache.set(detach(file), {text, stamp});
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
