import {existsSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {pathToFileURL} from 'node:url';

/** The URL of a user's module, named by path or package as seen from `folder`, or undefined if there is none. */
export async function resolveModule(specifier: string, folder = process.cwd()): Promise<string | undefined> {
  const parent = pathToFileURL(path.join(folder, 'index.js'));
  const require = createRequire(parent);
  const asFile = path.resolve(folder, specifier);
  // Without `./`, a name is a package first and a path second.
  for (const candidate of [specifier, asFile]) {
    try {
      const file = require.resolve(candidate);
      if (path.isAbsolute(file)) return pathToFileURL(file).href;
    } catch {
      // The next way may find it.
    }
  }
  try {
    // Finds packages that export only an `import` condition.
    const url = (await import('import-meta-resolve')).resolve(specifier, parent.href);
    return url.startsWith('file:') && existsSync(new URL(url)) ? url : undefined;
  } catch {
    return undefined;
  }
}

/** What a module exports as a whole: its default export, or else its named exports. ESM, CommonJS or TypeScript. */
export async function loadModule(url: string): Promise<unknown> {
  const namespace: unknown = /\.[cm]?ts$/.test(url)
    ? await (await import('jiti')).createJiti(import.meta.url, {fsCache: false, interopDefault: false}).import(url)
    : await import(url);
  // Twice, for ESM that was compiled to CommonJS.
  return defaultOf(defaultOf(namespace));
}

function defaultOf(exports: unknown): unknown {
  return (exports as {default?: unknown} | undefined)?.default ?? exports;
}
