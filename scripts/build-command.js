// Loading the command's modules one by one takes longer than all the rest of a usual run. So this joins what every run
// needs into one CommonJS file, and leaves each feature that is loaded on demand in a file of its own.
import fs from 'node:fs';
import path from 'node:path';
import {build, transform} from 'esbuild';

const FOLDER = 'dist/command';
const TARGET = 'node20.19';
const ALWAYS_NEEDED = ['dist/src/cli/main.js', 'dist/reporters/stylish.js'].map(file => path.resolve(file));
/** Every run needs these, and finding them in node_modules would add a quarter to it. */
const INLINED = ['chalk', 'minimist', 'plur', 'strip-ansi'];

export async function buildCommand() {
  const {dependencies} = JSON.parse(fs.readFileSync('package.json', 'utf8'));
  const {metafile, outputFiles} = await build({
    entryPoints: ALWAYS_NEEDED.slice(0, 1),
    outdir: FOLDER,
    outExtension: {'.js': '.cjs'},
    bundle: true,
    // esbuild splits only ES modules, so each part is converted afterwards.
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: TARGET,
    external: Object.keys(dependencies).filter(name => !INLINED.includes(name)),
    // createRequire takes a path as well as a URL.
    define: {'import.meta.url': '__filename'},
    plugins: [{name: 'one-common-part', setup: oneCommonPart}, {name: 'no-color-detection', setup: noColorDetection}],
    metafile: true,
    write: false,
    logLevel: 'warning',
  });

  fs.mkdirSync(FOLDER, {recursive: true});
  for (const file of outputFiles) fs.writeFileSync(file.path, await toCommonJs(file.text));
  fs.writeFileSync(path.join(FOLDER, 'LICENSES.txt'), licences(Object.keys(metafile.inputs)));
}

/** esbuild makes a part for each set of users. With every module a user of the common code, that code is one part. */
function oneCommonPart(bundler) {
  const modules = fs.readdirSync('dist', {recursive: true}).filter(file => file.endsWith('.js')).map(file => path.resolve('dist', file));
  const onDemand = new Set(modules.flatMap(file => [...read(file).matchAll(/import\(['"](\.[^'"]+)['"]\)/g)].map(([, target]) => path.resolve(path.dirname(file), target))));
  const imports = ALWAYS_NEEDED.map(file => `import ${JSON.stringify(file)};`).join('');
  bundler.onLoad({filter: /\.js$/}, ({path: file}) => ({contents: onDemand.has(file) || file === ALWAYS_NEEDED[0] ? `${read(file)}\n${imports}` : read(file)}));
}

/** The command decides on colour for each destination itself, and chalk's own detection would load Node's streams. */
function noColorDetection(bundler) {
  bundler.onResolve({filter: /^#supports-color$/}, () => ({path: 'none', namespace: 'color'}));
  bundler.onLoad({filter: /^none$/, namespace: 'color'}, () => ({contents: 'export default {stdout: false, stderr: false};'}));
}

/** Spells out an import by name, which esbuild would take to mean the files in subfolders too. */
function read(file) {
  return fs.readFileSync(file, 'utf8').replace('import(`./${name}.js`)', () => {
    const names = fs.readdirSync(path.dirname(file)).filter(name => name.endsWith('.js') && name !== path.basename(file));
    return `({${names.map(name => `'${name.slice(0, -3)}': () => import('./${name}')`)}})[name]()`;
  });
}

async function toCommonJs(text) {
  const {code} = await transform(text.replaceAll(/\bimport\(("\.\/[^"]+\.cjs")\)/g, 'Promise.resolve().then(() => require($1))'), {format: 'cjs', target: TARGET});
  // esbuild would copy each of a built-in module's properties, once for every file that imports it.
  const lean = code.replaceAll(/__toESM\((require\("node:[\w/]+"\))\)/g, '{__proto__: $1, default: $1}');
  return (await transform(lean, {format: 'cjs', minify: true, target: TARGET})).code;
}

function licences(inputs) {
  const folders = new Set(inputs.flatMap(file => /^.*node_modules\/[^/]+/.exec(file) ?? []));
  const texts = [...folders].map(folder => {
    const name = fs.readdirSync(folder).find(file => /^licen[cs]e/i.test(file));
    return `${path.basename(folder)}\n\n${fs.readFileSync(path.join(folder, name), 'utf8')}`;
  });
  return `The files in this folder include these packages.\n\n${texts.join('\n')}`;
}
