// Compiling the command takes longer than all the rest of a usual run, so V8's result is kept beside the code.
import {accessSync, constants, readFileSync, renameSync, rmSync, writeFileSync} from 'node:fs';
import path from 'node:path';
import {Script} from 'node:vm';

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
  try {
    const bytes = readFileSync(cache);
    const middle = source.length + Math.floor((bytes.length - source.length) / 2);
    const data = bytes.subarray(source.length, middle);
    const isWhole = data.length > 0 && data.equals(bytes.subarray(middle));
    return isWhole && source.equals(bytes.subarray(0, source.length)) ? data : undefined;
  } catch {
    return undefined;
  }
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
