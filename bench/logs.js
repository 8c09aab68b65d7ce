// Makes three large logs with the real tools. Each is made once, and kept in bench/corpus.
import {execFileSync, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {ruff} from '../conformance/tools.js';
import {binOf, corpusFile, FOLDER, ROOT} from './corpus.js';

const GO_BUILDS = 8;
/** Published JavaScript with no types, from the dev dependencies. */
const UNTYPED = ['eslint/lib', 'jshint/src', 'jshint/dist/jshint.js', 'css-tree/lib', 'acorn/dist/acorn.js'];
/** Each frame in this file repeats a line of 36 KB. */
const MINIFIED = 'esquery/dist/esquery.min.js';

/** Ruff's default format, with a frame and often a fix for each finding, on the library of the installed Python. */
export const ruffLog = () =>
  logFile('ruff.log', () => {
    const findLibrary = 'import sysconfig; print(sysconfig.get_path("stdlib"))';
    const library = execFileSync('python3', ['-c', findLibrary], {encoding: 'utf8'}).trim();
    const flags = ['--isolated', '--no-cache', '--no-respect-gitignore', '--select', 'ALL'];
    const excluded = ['--exclude', 'site-packages,test,tests,idle_test'];
    return outputOf([ruff(), 'check', ...flags, ...excluded, '.'], {cwd: library, exit: 1}).stdout;
  });

/** TypeScript's coloured frames. */
export const tscLog = () =>
  logFile('tsc.log', () =>
    inEmptyFolder(cwd => {
      for (const name of UNTYPED)
        fs.cpSync(path.join(ROOT, 'node_modules', name), path.join(cwd, name), {recursive: true});
      // Under its own name, tsc would skip it.
      fs.copyFileSync(path.join(ROOT, 'node_modules', MINIFIED), path.join(cwd, 'bundle.js'));
      const compilerOptions = {checkJs: true, strict: true, noEmit: true, types: []};
      fs.writeFileSync(path.join(cwd, 'tsconfig.json'), JSON.stringify({compilerOptions}));
      return outputOf([process.execPath, binOf('typescript'), '--pretty'], {cwd, exit: 2}).stdout;
    }),
  );

/** A build's commands, with no finding among them. */
export const goLog = () =>
  logFile('go.log', () =>
    inEmptyFolder(cwd => outputOf(['go', 'build', '-n', '-a', 'std', 'cmd'], {cwd, exit: 0}).stderr.repeat(GO_BUILDS)),
  );

function logFile(name, make) {
  const file = corpusFile(name);
  if (fs.existsSync(file)) return file;
  console.error(`Making ${name}, once.`);
  fs.mkdirSync(FOLDER, {recursive: true});
  fs.writeFileSync(file, make());
  return file;
}

function outputOf([program, ...args], {cwd, exit}) {
  const result = spawnSync(program, args, {cwd, encoding: 'utf8', maxBuffer: 2 ** 29});
  if (result.status !== exit) {
    const cause = result.error?.message ?? (result.stderr + result.stdout).slice(0, 500);
    throw new Error(`${program} exited with ${result.status}, not ${exit}: ${cause}`);
  }
  return result;
}

function inEmptyFolder(work) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'log-'));
  try {
    return work(folder);
  } finally {
    fs.rmSync(folder, {recursive: true});
  }
}
