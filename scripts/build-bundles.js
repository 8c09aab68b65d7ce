// Joins the compiled modules into two CommonJS files: the command and the library. In both, a module that is loaded
// late in the source is still evaluated only when it is first needed.
import fs from 'node:fs';
import path from 'node:path';
import {build} from 'esbuild';

const DEPENDENCIES = Object.keys(readJson('package.json').dependencies);
/** The rest are inlined: Jest 29, and Yarn's Plug'n'Play on Node 20, cannot `require` an ES module. */
const LEFT_TO_REQUIRE = DEPENDENCIES.filter(hasCommonJs);

const BUNDLE = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  // `import()` works neither under Jest nor in code from V8's cache, so it becomes `require`.
  supported: {'dynamic-import': false},
  external: ['./dist/src/workspace/native-import.cjs', ...LEFT_TO_REQUIRE],
  metafile: true,
  logLevel: 'warning',
};

/** The command decides on colour for each destination itself, and chalk's own detection would load Node's streams. */
const noColorDetection = {
  name: 'no-color-detection',
  setup(bundler) {
    bundler.onResolve({filter: /^#supports-color$/}, () => ({path: 'none', namespace: 'color'}));
    bundler.onLoad({filter: /^none$/, namespace: 'color'}, () => ({
      contents: 'export default {stdout: false, stderr: false};',
    }));
  },
};

/** Loading the command's modules one by one would take longer than all the rest of a short run. */
export function buildCommand() {
  return build({
    ...BUNDLE,
    entryPoints: ['dist/src/cli/main.js'],
    outfile: 'dist/command/main.cjs',
    minify: true,
    // Every run needs minimist, and finding it in node_modules takes longer than running it.
    external: ['#package', '#page', ...BUNDLE.external.filter(name => name !== 'minimist')],
    plugins: [noColorDetection],
    // createRequire takes a path as well as a URL.
    define: {'import.meta.url': '__filename'},
  });
}

/** Any loader and bundler takes one CommonJS file. The ES module re-exports it, so `import` gives the same class. */
export async function buildLibrary() {
  const [esm, commonJs] = ['dist/src/index.js', 'dist/src/index.cjs'];
  const {metafile} = await build({entryPoints: [esm], format: 'esm', metafile: true, write: false});
  const names = Object.values(metafile.outputs)[0].exports.filter(name => name !== 'default');
  const bundle = await build({
    ...BUNDLE,
    entryPoints: [commonJs],
    outfile: commonJs,
    allowOverwrite: true,
    // Inside a user's bundle, the library has no path of its own.
    logOverride: {'empty-import-meta': 'error'},
  });
  const exports = `export const {${names.join(', ')}} = lintpipe;\nexport default lintpipe;\n`;
  fs.writeFileSync(esm, `import lintpipe from './index.cjs';\n\n${exports}`);
  return bundle;
}

export function writeLicences(bundles) {
  const inputs = bundles.flatMap(({metafile}) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap(file => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  const texts = [...folders].sort().map(folder => {
    const name = fs.readdirSync(folder).find(file => /^licen[cs]e/i.test(file));
    return `${path.basename(folder)}\n\n${fs.readFileSync(path.join(folder, name), 'utf8')}`;
  });
  fs.writeFileSync('dist/LICENSES.txt', `The files in this folder include these packages.\n\n${texts.join('\n')}`);
}

function hasCommonJs(name) {
  // Its CommonJS build is UMD, whose requires a user's bundler cannot follow.
  if (name === 'jsonc-parser') return false;
  const {type, exports = ''} = readJson(`node_modules/${name}/package.json`);
  return type !== 'module' || JSON.stringify(exports).includes('"require"');
}

function readJson(file) {
  return JSON.parse(fs.readFileSync(file, 'utf8'));
}
