// Puts a large part of the command behind V8's code cache. Its file becomes a loader, so the other parts need not know.
import fs from 'node:fs';
import path from 'node:path';
import {build, transform} from 'esbuild';
import {BUNDLE} from './build-packages.js';

/** A run has made a report if it has loaded one of `reporterParts`. */
export async function cachePart(file, reporterParts) {
  const name = path.basename(file).replace(/cjs$/, 'script');
  const code = asAscii(await withoutImport(fs.readFileSync(file, 'utf8')));
  const script = `(function (exports, require, module, __filename, __dirname, importModule) {${code}})\n`;
  fs.writeFileSync(path.join(file, '..', name), script);

  const contents = `
    const {basename, join} = require('node:path');
    const {evaluateCached} = require('./dist/src/workspace/code-cache.js');
    const reporters = ${JSON.stringify(reporterParts)};
    const hasReported = () => Object.keys(require.cache).some(part => reporters.includes(basename(part)));
    const load = evaluateCached(join(__dirname, '${name}'), exitCode => exitCode <= 1 && hasReported());
    load(exports, require, module, __filename, __dirname, url => import(url));`;
  const {
    outputFiles: [loader],
  } = await build({...BUNDLE, stdin: {contents, resolveDir: '.'}, format: 'cjs', write: false});
  return loader.text;
}

/** One other character would double the script's size in memory. esbuild leaves them only in patterns, which take escapes. */
function asAscii(code) {
  return code.replaceAll(/[^\0-\x7F]/g, unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Hands each `import()` to the loader, which is an ordinary module. */
async function withoutImport(code) {
  const changed = code.replaceAll(/\bawait import\(/g, 'await importModule(');
  const [asItIs, lowered] = await Promise.all(
    [{}, {'dynamic-import': false}].map(supported => transform(changed, {supported})),
  );
  if (asItIs.code !== lowered.code) throw new Error('Cached code may use import() only as `await import()`.');
  return changed;
}
