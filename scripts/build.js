// Compiles the source to `dist`, adds what is generated from it, and bundles the command and the library.
//   --quick      builds only the code: no types are checked or written.
//   --unbundled  lets the command and the library run the compiled modules as they are.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {mkdirSync, readdirSync, rmSync, writeFileSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';
import {build} from 'esbuild';
import {buildCommand, buildLibrary, writeLicences} from './build-bundles.js';
import {buildPage} from './build-page.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', {recursive: true, force: true});
// The page is a project of its own, because it has the DOM's types and not Node's.
const results = await Promise.all(
  process.argv.includes('--quick') ? [transpile()] : [compile('.'), compile('reporters/page')],
);
if (results.every(Boolean)) {
  await generate();
  if (process.argv.includes('--unbundled')) linkCommand();
  else writeLicences(await Promise.all([buildCommand(), buildLibrary()]));
} else {
  process.exitCode = 1;
}

async function generate() {
  const {buildContents} = await import('./build-contents.js');
  await Promise.all([buildPage(), buildContents()]);
}

function linkCommand() {
  mkdirSync('dist/command');
  writeFileSync('dist/command/main.cjs', "module.exports = require('../src/cli/main.js');\n");
}

async function compile(project) {
  const [code] = await once(spawn(process.execPath, [tsc, '--project', project], {stdio: 'inherit'}), 'exit');
  return code === 0;
}

async function transpile() {
  const files = ['src', 'reporters'].flatMap(folder =>
    readdirSync(folder, {recursive: true}).map(file => path.join(folder, file)),
  );
  const options = {outdir: 'dist', outbase: '.', target: 'es2023', platform: 'node', logLevel: 'error'};
  await build({
    ...options,
    entryPoints: files.filter(file => /(?<!\.d)\.ts$/.test(file) && !file.includes(`page${path.sep}`)),
  });
  await build({...options, entryPoints: files.filter(file => file.endsWith('.cts')), outExtension: {'.js': '.cjs'}});
  return true;
}
