// Measures which lines the tests run, in their own processes and in every command that they start.
// The build is left unbundled for this, so that all of those processes load the same files.
import {spawnSync} from 'node:child_process';
import {readdirSync, rmSync} from 'node:fs';
import {createRequire} from 'node:module';
import path from 'node:path';

const TESTS_OF_THE_BUNDLES = ['code-cache.test.js', 'loaders.test.js'];
const RAW_DATA = 'coverage/raw';

const node = (...args) => spawnSync(process.execPath, args, {stdio: 'inherit'}).status ?? 1;
const allTests = () =>
  readdirSync('test', {recursive: true})
    .filter(file => file.endsWith('.test.js') && !TESTS_OF_THE_BUNDLES.includes(path.basename(file)))
    .map(file => path.join('test', file));

const c8 = [
  createRequire(import.meta.url).resolve('c8/bin/c8.js'),
  '--all',
  '--merge-async',
  '--include=dist/{src,reporters}/**',
  // The build writes these two.
  '--exclude=dist/src/tools/lookup/{contents.js,loaders.cjs}',
  '--reporter=text-summary',
  '--reporter=html',
  `--temp-directory=${RAW_DATA}`,
];
const tests = process.argv.length > 2 ? process.argv.slice(2) : allTests();
process.exitCode =
  node('scripts/build.js', '--quick', '--unbundled') || node(...c8, process.execPath, 'scripts/test.js', ...tests);
rmSync(RAW_DATA, {recursive: true, force: true});
node('scripts/build.js', '--quick');
