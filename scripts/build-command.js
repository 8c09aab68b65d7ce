// Loading the command's modules one by one takes longer than all the rest of a usual run. So this joins what every run
// needs into one CommonJS file, and leaves each feature that is loaded on demand in a file of its own.
import fs from 'node:fs';
import path from 'node:path';
import {build, transform} from 'esbuild';
import {cachePart} from './build-cached.js';
import {BUNDLE, compiledModules, readModule, REQUIRABLE} from './build-packages.js';

const FOLDER = 'dist/command';
const ALWAYS_NEEDED = ['dist/src/cli/main.js', 'dist/reporters/stylish.js'].map(file => path.resolve(file));
/** Every run needs these, and finding them in node_modules would slow it. */
const INLINED = ['minimist'];

export async function buildCommand() {
  const {metafile, outputFiles} = await build({
    ...BUNDLE,
    entryPoints: ALWAYS_NEEDED.slice(0, 1),
    outdir: FOLDER,
    outExtension: {'.js': '.cjs'},
    // esbuild splits only ES modules, so each part is converted afterwards.
    splitting: true,
    format: 'esm',
    external: REQUIRABLE.filter(name => !INLINED.includes(name)),
    // createRequire takes a path as well as a URL.
    define: {'import.meta.url': '__filename'},
    plugins: [
      {name: 'lazy-tools', setup: lazyTools},
      {name: 'one-common-part', setup: oneCommonPart},
      {name: 'no-color-detection', setup: noColorDetection},
    ],
    write: false,
  });

  fs.mkdirSync(FOLDER, {recursive: true});
  for (const file of outputFiles) fs.writeFileSync(file.path, await toCommonJs(file.text));
  const parts = Object.entries(metafile.outputs);
  const partWith = module => parts.find(([, {inputs}]) => module in inputs)[0];
  const reporters = parts.filter(([, {entryPoint}]) => /^dist\/(?:reporters\/|src\/output\/plugin)/.test(entryPoint));
  for (const part of [partWith('dist/src/run/engine.js'), partWith('dist/src/tools/lookup/catalog.js')]) {
    fs.writeFileSync(
      part,
      await toCommonJs(
        await cachePart(
          part,
          reporters.map(([file]) => path.basename(file)),
        ),
      ),
    );
  }
  return {metafile};
}

/**
 * esbuild turns a required module into a function, and all that it imports too, which would slow the common code. So the
 * tools are joined first, with everything else left out. Those that the registry imports are common code as well.
 */
function lazyTools(bundler) {
  const [tools, registry] = ['dist/src/tools', 'dist/src/tools/lookup/registry.js'].map(file => path.resolve(file));
  const atHand = [...fs.readFileSync(registry, 'utf8').matchAll(/ from ['"](\.[^'"]+)['"]/g)].map(([, file]) =>
    path.resolve(registry, '..', file),
  );
  const setup = inner => {
    inner.onResolve({filter: /./}, ({path: name, resolveDir, kind, namespace}) => {
      const file = name.startsWith('.') ? path.resolve(resolveDir, name) : name;
      if (file.startsWith(tools + path.sep) && !atHand.includes(file)) return undefined;
      // What is left out can be imported, but not required.
      if (kind === 'require-call' && namespace === 'file') return {path: file, namespace: 'imported'};
      return {path: file, external: true};
    });
    inner.onLoad({filter: /./, namespace: 'imported'}, ({path: file}) => ({
      contents: `export {default} from ${JSON.stringify(file)};`,
    }));
    inner.onLoad({filter: /./}, ({path: file}) => ({contents: readModule(file, name => `require(${name})`)}));
  };
  bundler.onLoad({filter: /lookup[\\/]contents\.js$/}, async ({path: file}) => {
    // Unless it shortens names, esbuild names each function after its file, which may show the builder's folder.
    const options = {entryPoints: [file], format: 'esm', minifyIdentifiers: true, write: false};
    const {outputFiles} = await build({...BUNDLE, ...options, plugins: [{name: 'tools-only', setup}]});
    return {contents: outputFiles[0].text};
  });
}

/** esbuild makes a part for each set of users. With every module a user of the common code, that code is one part. */
function oneCommonPart(bundler) {
  const importsOf = file => [...read(file).matchAll(/import\(['"](\.[^'"]+)['"]\)/g)].map(([, target]) => target);
  const onDemand = new Set(compiledModules().flatMap(file => importsOf(file).map(to => path.resolve(file, '..', to))));
  const imports = ALWAYS_NEEDED.map(file => `import ${JSON.stringify(file)};`).join('');
  bundler.onLoad({filter: /\.js$/}, ({path: file}) => {
    const startsPart = onDemand.has(file) || file === ALWAYS_NEEDED[0];
    return {contents: startsPart ? `${read(file)}\n${imports}` : read(file)};
  });
}

/** The command decides on colour for each destination itself, and chalk's own detection would load Node's streams. */
function noColorDetection(bundler) {
  bundler.onResolve({filter: /^#supports-color$/}, () => ({path: 'none', namespace: 'color'}));
  bundler.onLoad({filter: /^none$/, namespace: 'color'}, () => ({
    contents: 'export default {stdout: false, stderr: false};',
  }));
}

function read(file) {
  // Only `import()` makes esbuild start a part.
  return readModule(file, name =>
    name.startsWith('"./') ? `atOnce(import(${name}))` : `createRequire(import.meta.url)(${name})`,
  );
}

async function toCommonJs(text) {
  const required = text
    .replaceAll(/\batOnce\(import\(("[^"]+")\)\)/g, 'require($1)')
    .replaceAll(/\bimport\(("\.\/[^"]+\.cjs")\)/g, 'Promise.resolve().then(() => require($1))')
    // esbuild has made each constant a `var`, which V8 reads anew at every use.
    .replaceAll(/^var (?=[\w$]+ = |[[{])/gm, 'let ')
    // esbuild would join the parts by getters, which every call from one to another would pay for.
    .replaceAll(
      /^import \{([^}]*)\} from ("\.\/[^"]+");$/gm,
      (_, names, part) => `const {${names.replaceAll(' as ', ': ')}} = require(${part});`,
    )
    .replace(
      /^export \{([^}]*)\};$/m,
      (_, names) => `module.exports = {${names.replaceAll(/(\S+) as ([\w$]+)/g, '$2: $1')}};`,
    );
  const {code} = await transform(`'use strict';${required}`, {format: 'cjs', target: BUNDLE.target});
  // esbuild would copy each of a built-in module's properties, once for every file that imports it.
  const lean = code.replaceAll(/__toESM\((require\("node:[\w/]+"\))\)/g, '{__proto__: $1, default: $1}');
  return (await transform(lean, {format: 'cjs', minify: true, target: BUNDLE.target})).code;
}
