import {existsSync} from 'node:fs';
import Module, {createRequire} from 'node:module';
import path from 'node:path';
import {fileURLToPath, pathToFileURL} from 'node:url';
import nativeImport from './native-import.cjs';

interface PlugAndPlay {
  resolveRequest(specifier: string, parent: string, options: {conditions: Set<string>}): string | null;
}

/** The URL of a user's module, named by path or package as seen from `folder`, or undefined if there is none. */
export async function resolveModule(specifier: string, folder = process.cwd()): Promise<string | undefined> {
  const parent = path.resolve(folder, 'index.js');
  const required = (name: string) => createRequire(parent).resolve(name);
  const ways = [
    // Without `./`, a name is a package first and a path second.
    () => required(specifier),
    () => required(path.resolve(folder, specifier)),
    () => resolveImport(specifier, parent),
  ];
  for (const way of ways) {
    try {
      const file = await way();
      if (file !== null && path.isAbsolute(file) && existsSync(file)) return pathToFileURL(file).href;
    } catch {
      // The next way may find it.
    }
  }
  return undefined;
}

/** Finds packages that export only an `import` condition. */
async function resolveImport(specifier: string, parent: string): Promise<string | null> {
  // Yarn adds this where there is no node_modules folder to search.
  const yarn = (Module as {findPnpApi?: (file: string) => PlugAndPlay | null}).findPnpApi?.(parent);
  if (yarn && !specifier.startsWith('file:')) {
    return yarn.resolveRequest(specifier, parent, {conditions: new Set(['node', 'import'])});
  }
  const {resolve} = await import('import-meta-resolve');
  return fileURLToPath(resolve(specifier, pathToFileURL(parent).href));
}

/** What a module exports as a whole: its default export, or else its named exports. ESM, CommonJS or TypeScript. */
export async function loadModule(url: string): Promise<unknown> {
  const namespace: unknown = /\.[cm]?ts$/.test(url)
    ? await (await import('jiti')).createJiti(url, {fsCache: false, interopDefault: false}).import(url)
    : await importModule(url);
  // Twice, for ESM that was compiled to CommonJS.
  return defaultOf(defaultOf(namespace));
}

async function importModule(url: string): Promise<unknown> {
  try {
    return await nativeImport(url);
  } catch (error) {
    if (!String((error as {code?: unknown} | undefined)?.code).startsWith('ERR_VM_DYNAMIC_IMPORT')) throw error;
    // Jest has no `import()`, and its own `require` takes no ES module. Node's does.
    return process.getBuiltinModule('node:module').createRequire(url)(fileURLToPath(url));
  }
}

function defaultOf(exports: unknown): unknown {
  return (exports as {default?: unknown} | undefined)?.default ?? exports;
}
