// Compiling the command takes longer than all the rest of a usual run, so V8's result is kept beside the code.
import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import {Script} from 'node:vm';

const PIECE = 64 * 1024;

/**
 * Evaluates a file as a script. `isWorthKeeping` is asked on exit, because the cache holds only the functions that ran.
 * The script must hold no `import()`, which breaks in cached code.
 */
export function evaluateCached(file: string, isWorthKeeping: (exitCode: number) => boolean): unknown {
  const source = readFileSync(file);
  const isOn = !process.env.NODE_DISABLE_COMPILE_CACHE;
  const cache = `${file}.${process.version}-${process.versions.v8}-${process.platform}-${process.arch}.cache`;
  const cachedData = isOn ? readCache(cache, source) : undefined;
  const script = new Script(source.toString(), {filename: file, cachedData});
  if (isOn && (!cachedData || script.cachedDataRejected)) {
    process.once('exit', exitCode => {
      if (isWorthKeeping(exitCode)) writeCache(cache, source, script);
    });
  }
  return script.runInThisContext();
}

/**
 * V8 checks only the source's length, and may crash on damaged data. So the file holds the source and then the data
 * twice: comparing bytes costs next to nothing, and loading a hash function would cost much of the gain.
 */
function readCache(cache: string, source: Buffer): Buffer | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(cache, 'r');
    const data = Buffer.allocUnsafe((fstatSync(descriptor).size - source.length) / 2);
    const isWhole = data.length > 0 && comesNext(descriptor, source) && readSync(descriptor, data) === data.length;
    return isWhole && comesNext(descriptor, data) ? data : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** In pieces, as fresh memory costs more than the reading does. */
function comesNext(descriptor: number, expected: Buffer): boolean {
  const piece = Buffer.allocUnsafe(PIECE);
  for (let at = 0; at < expected.length; at += PIECE) {
    const end = Math.min(at + PIECE, expected.length);
    if (piece.compare(expected, at, end, 0, readSync(descriptor, piece, 0, end - at, null)) !== 0) return false;
  }
  return true;
}

function writeCache(cache: string, source: Buffer, script: Script): void {
  const unfinished = `${cache}.${process.pid}`;
  try {
    accessSync(path.dirname(cache), constants.W_OK);
    const data = script.createCachedData();
    try {
      writeFileSync(unfinished, Buffer.concat([source, data, data]));
      renameSync(unfinished, cache);
    } finally {
      rmSync(unfinished, {force: true});
    }
  } catch {
    // The next run compiles again.
  }
}
