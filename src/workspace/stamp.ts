import {statSync} from 'node:fs';

/** What the file system says of a file's last write. Two stamps with the same `id` are of the same text. */
export interface Stamp {
  readonly id: string;
  /** In milliseconds. It is the status time, which a tool that keeps the modification time cannot set back. */
  readonly writtenAt: number;
}

const MISSING: Stamp = {id: '', writtenAt: 0};

export function stampOf(file: string): Stamp {
  try {
    const stats = statSync(file, {throwIfNoEntry: false});
    if (!stats?.isFile()) return MISSING;
    return {id: `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`, writtenAt: stats.ctimeMs};
  } catch {
    return MISSING;
  }
}

/**
 * Tells whether a file is met for the first time in this slice of input. A slice is read in one synchronous step, and
 * its linter wrote all of it before that. So one look at the disk holds for all of the slice's findings.
 */
export function createFirstInSliceTest(): (file: string) => boolean {
  const met = new Set<string>();
  return file => {
    if (met.has(file)) return false;
    if (met.size === 0) queueMicrotask(() => met.clear());
    met.add(file);
    return true;
  };
}
