// Lints published code from the dev dependencies with the real standard. The result is kept in bench/corpus.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import os from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const FOLDER = path.join(ROOT, 'bench/corpus');
export const SOURCES = path.join(FOLDER, 'sources');

const PACKAGES = [
  'eslint/lib',
  'standard/node_modules/eslint/lib',
  'stylelint/lib',
  'jshint/src',
  'jshint/dist/jshint.js',
  'lodash',
  'ajv/dist',
  '@typescript-eslint/eslint-plugin/dist',
  '@typescript-eslint/scope-manager/dist',
  '@typescript-eslint/typescript-estree/dist',
  '@stylistic/eslint-plugin/dist',
  'acorn/dist/acorn.js',
  'css-tree/lib',
  'diff/libesm',
  'fast-check/lib/fast-check.js',
  '@eslint-community/regexpp/index.js',
  'readable-stream/lib',
  'postcss/lib',
];
const ROWS = 500_000;
const JSON_BYTES = 90_000_000;

export const corpusFile = name => path.join(FOLDER, name);

export async function buildCorpus() {
  if (fs.existsSync(corpusFile('eslint.json'))) return;
  console.error('Linting the corpus with standard. This takes a few minutes, once.');
  fs.rmSync(SOURCES, {recursive: true, force: true});
  // Outside the checkout and outside node_modules, where standard would ignore the files.
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'corpus-')));
  for (const name of PACKAGES)
    fs.cpSync(path.join(ROOT, 'node_modules', name), path.join(folder, name.replace('/node_modules/', '-')), {
      recursive: true,
    });
  const relocate = text => text.replaceAll(folder, SOURCES);

  const standard = path.join(ROOT, 'node_modules/standard/bin/cmd.cjs');
  const {stdout} = spawnSync(process.execPath, [standard], {cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 29});
  const rows = relocate(stdout)
    .split('\n')
    .filter(line => line.startsWith(`  ${SOURCES}`));
  if (rows.length < ROWS)
    throw new Error(`The packages gave ${rows.length} issues, and ${ROWS} are needed. Add a package.`);
  const results = await (await import('standard')).default.lintFiles(['.'], {cwd: folder});

  fs.cpSync(folder, SOURCES, {recursive: true});
  fs.rmSync(folder, {recursive: true});
  fs.writeFileSync(corpusFile('standard.txt'), `${rows.slice(0, ROWS).join('\n')}\n`);
  fs.writeFileSync(corpusFile('standard-20.txt'), `${rows.slice(0, 20).join('\n')}\n`);
  const records = [];
  for (let size = 0; size < JSON_BYTES; size += Buffer.byteLength(records.at(-1)))
    records.push(relocate(JSON.stringify(results[records.length])));
  fs.writeFileSync(corpusFile('eslint.json'), `[${records.join(',')}]`);
}

/** A corpus file `times` times as large, each copy under folder names of its own. */
export function enlarge(name, times, target) {
  const text = fs.readFileSync(corpusFile(name), 'utf8');
  const isJson = name.endsWith('.json');
  const descriptor = fs.openSync(target, 'w');
  for (let copy = 0; copy < times; copy++) {
    const renamed = text.replaceAll(SOURCES, `${SOURCES.slice(0, -1)}${copy}`);
    fs.writeFileSync(
      descriptor,
      isJson ? `${copy === 0 ? '[' : ','}${renamed.slice(1, -1)}${copy === times - 1 ? ']' : ''}` : renamed,
    );
  }
  fs.closeSync(descriptor);
  return target;
}

const LAYOUTS = {
  tsc: ({stem, line, column, message, code}) => `${stem}.ts(${line},${column}): error TS${2000 + code}: ${message}`,
  flake8: ({stem, line, column, message, code}) => `${stem}.py:${line}:${column}: E${100 + code} ${message}`,
  gcc: ({stem, line, column, message, rule}) =>
    `${stem}.c:${line}:${column}: error: ${message} [-Werror=${rule.replaceAll(/\W+/g, '-')}]`,
};

/** Writes standard's issues in another linter's layout. */
export function rowsAs(linter, target) {
  const codes = new Map();
  const found = fs
    .readFileSync(corpusFile('standard.txt'), 'utf8')
    .matchAll(/^ {2}(.+?)\.\w+:(\d+):(\d+): (.*) \((?!warning)(\S+)\)(?: \(warning\))?$/gm);
  const rows = Array.from(found, ([, stem, line, column, message, rule]) => {
    if (!codes.has(rule)) codes.set(rule, codes.size + 1);
    return LAYOUTS[linter]({stem, line, column, message, rule, code: codes.get(rule)});
  });
  if (rows.length < ROWS * 0.99) throw new Error(`Only ${rows.length} rows could be rewritten.`);
  fs.writeFileSync(target, `${rows.join('\n')}\n`);
  return target;
}

/** The path of a package's command. */
export function binOf(name) {
  const manifest = createRequire(import.meta.url).resolve(`${name}/package.json`);
  const {bin} = JSON.parse(fs.readFileSync(manifest, 'utf8'));
  return path.join(path.dirname(manifest), typeof bin === 'string' ? bin : Object.values(bin)[0]);
}
