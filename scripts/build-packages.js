// How the bundles get at their dependencies. Jest 29, and Yarn's Plug'n'Play on Node 20, cannot `require` an ES module.
import fs from 'node:fs';
import path from 'node:path';
import {build} from 'esbuild';

export const BUNDLE = {
  bundle: true,
  platform: 'node',
  target: 'node20.19',
  mainFields: ['module', 'main'],
  metafile: true,
  logLevel: 'warning',
};

const FOLDER = 'dist/packages';
const DEPENDENCIES = Object.keys(readJson('package.json').dependencies);
const INLINED = DEPENDENCIES.filter(name => {
  // Its CommonJS build is UMD, whose requires esbuild cannot follow.
  if (name === 'jsonc-parser') return true;
  const {type, exports = ''} = readJson(`node_modules/${name}/package.json`);
  return type === 'module' && !JSON.stringify(exports).includes('"require"');
});
/** The dependencies that a bundle can leave to `require`. */
export const REQUIRABLE = DEPENDENCIES.filter(name => !INLINED.includes(name));

/** How the source loads a package, or a file of our own, at the moment that it needs it. */
const LATE_REQUIRE = /createRequire\(import\.meta\.url\)\(['"]([^'"]+)['"]\)/g;

export function compiledModules() {
  const files = fs.readdirSync('dist', {recursive: true}).filter(file => /^(?:src|reporters)[\\/].*\.js$/.test(file));
  return files.map(file => path.resolve('dist', file));
}

/** Gives each ES module that is required late a CommonJS file of its own, so that no run parses it without need. */
export function buildLatePackages() {
  const late = compiledModules().flatMap(file => [...fs.readFileSync(file, 'utf8').matchAll(LATE_REQUIRE)]);
  const names = INLINED.filter(name => late.some(([, target]) => target === name));
  const entryPoints = names.map(name => ({in: name, out: name}));
  return build({...BUNDLE, entryPoints, outdir: FOLDER, outExtension: {'.js': '.cjs'}, format: 'cjs'});
}

/** A module's code, with every import spelt out. `requireLate` gives the code that loads a specifier. */
export function readModule(file, requireLate) {
  const fromBundle = name => (INLINED.includes(name) ? `../packages/${name}.cjs` : name);
  return (
    fs
      .readFileSync(file, 'utf8')
      .replaceAll(LATE_REQUIRE, (_, name) => requireLate(JSON.stringify(fromBundle(name))))
      // esbuild would take this to mean the files in subfolders too.
      .replace('import(`./${name}.js`)', () => {
        const names = fs
          .readdirSync(path.dirname(file))
          .filter(name => name.endsWith('.js') && name !== path.basename(file));
        return `({${names.map(name => `'${name.slice(0, -3)}': () => import('./${name}')`)}})[name]()`;
      })
  );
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

function readJson(file) {
  return JSON.parse(fs.readFileSync(file, 'utf8'));
}
