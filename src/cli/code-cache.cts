// Keeps V8's compiled code beside the command. Node does this itself only from version 22 on.
// It is worth its keep: without it, a run of 20 rows takes about 1.4 times the CPU time.
import fs = require('node:fs');
import Module = require('node:module');
import path = require('node:path');
import vm = require('node:vm');

interface CachedModule {
  readonly exports: unknown;
  /** Writes the cache, unless it was in use. It holds only the functions that have run by then. */
  readonly saveCache: () => void;
}

/** Loads a CommonJS file as `require` does. The file must hold no `import()`, which breaks in cached code. */
function requireCached(file: string): CachedModule {
  const source = fs.readFileSync(file);
  const isOn = !process.env.NODE_DISABLE_COMPILE_CACHE;
  const cache = `${file}.${process.version}-${process.versions.v8}-${process.platform}-${process.arch}.cache`;
  const cachedData = isOn ? readCache(cache, source) : undefined;
  const script = new vm.Script(Module.wrap(source.toString()), {filename: file, cachedData});
  const isCacheInUse = cachedData !== undefined && !script.cachedDataRejected;

  const module = {exports: {}};
  const evaluate = script.runInThisContext() as (...variables: unknown[]) => void;
  evaluate(module.exports, Module.createRequire(file), module, file, path.dirname(file));
  return {
    exports: module.exports,
    saveCache() {
      if (isOn && !isCacheInUse) writeCache(cache, source, script);
    },
  };
}

/**
 * V8 checks only the source's length, and may crash on damaged data. So the file holds the source and then the data
 * twice: comparing bytes costs next to nothing, and loading a hash function would cost much of the gain.
 */
function readCache(cache: string, source: Buffer): Buffer | undefined {
  try {
    const bytes = fs.readFileSync(cache);
    const middle = (source.length + bytes.length) / 2;
    const [data, copy] = [bytes.subarray(source.length, middle), bytes.subarray(middle)];
    const isWhole = data.length > 0 && source.equals(bytes.subarray(0, source.length)) && data.equals(copy);
    return isWhole ? data : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(cache: string, source: Buffer, script: vm.Script): void {
  const unfinished = `${cache}.${process.pid}`;
  try {
    fs.accessSync(path.dirname(cache), fs.constants.W_OK);
    const data = script.createCachedData();
    try {
      fs.writeFileSync(unfinished, Buffer.concat([source, data, data]));
      fs.renameSync(unfinished, cache);
    } finally {
      fs.rmSync(unfinished, {force: true});
    }
  } catch {
    // The next run compiles again.
  }
}

export = requireCached;
