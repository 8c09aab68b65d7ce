import fs from 'node:fs';

const MAX_BYTES = 256 * 1024;

/** Nothing for what is too large to be a script, such as a program, or cannot be read. */
export function readScript(file: string): string | undefined {
  try {
    const stats = fs.statSync(file);
    return stats.isFile() && stats.size <= MAX_BYTES ? fs.readFileSync(file, 'utf8') : undefined;
  } catch {
    return undefined;
  }
}
