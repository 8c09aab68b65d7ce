// With --quick, only the code is built: no types are checked or written.
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import {readdirSync, rmSync} from 'node:fs';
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
if (results.every(Boolean)) await bundle();
else process.exitCode = 1;

async function bundle() {
  const {buildContents} = await import('./build-contents.js');
  await Promise.all([buildPage(), buildContents()]);
  writeLicences(await Promise.all([buildCommand(), buildLibrary()]));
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
