// What the many tools cost the reports of others: the whole registry against a build with only the commonest linters.
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {corpusFile, ROOT, rowsAs} from './corpus.js';
import {alternate, cell, measure, printHead, printRow, SCRATCH, spread} from './measure.js';

const FEW = [
  'eslint',
  'flake8',
  'gcc',
  'golangci-lint',
  'jshint',
  'markdownlint',
  'mypy',
  'oxlint',
  'pylint',
  'rubocop',
  'shellcheck',
  'standard',
  'stylelint',
  'tsc',
  'xo',
  'yamllint',
];
const [SHORT, LONG] = [61, 9];
const INPUT = path.join(SCRATCH, 'input');

const recorded = name => path.join(ROOT, 'fixtures/linters', name);

const WORK = [
  ["20 of standard's rows", SHORT, () => corpusFile('standard-20.txt')],
  ['A short report of ESLint', SHORT, () => recorded('eslint-stylish.txt')],
  ['The same as JSON', SHORT, () => recorded('eslint.json')],
  ['A short report of tsc', SHORT, () => recorded('tsc.txt')],
  ['500,000 rows of tsc', LONG, () => rowsAs('tsc', INPUT)],
  ['The same with a second line to every fifth', LONG, () => rowsAs('tsc, continued', INPUT)],
  ['500,000 rows of flake8', LONG, () => rowsAs('flake8', INPUT)],
  ['500,000 rows of gcc', LONG, () => rowsAs('gcc', INPUT)],
  ["The same with a function's name above every sixth", LONG, () => rowsAs('gcc, in functions', INPUT)],
  ["30,000 of stylelint's JSON reports, one a line", LONG, () => repeated('stylelint.json', 30_000)],
];

export function benchTools() {
  printHead(
    `All the tools against ${FEW.length} of them, to the unix reporter`,
    'Work',
    'All',
    `Only ${FEW.length}`,
    'Slower by',
  );
  const builds = [buildWith('few', FEW), buildWith('all')];
  for (const [work, rounds, prepare] of WORK) {
    const input = prepare();
    const jobs = builds.map(folder => () => measure([path.join(folder, 'bin/lintpipe.cjs'), '-r', 'unix'], input));
    // The code cache holds what the first run needed.
    for (const folder of builds) clearCache(path.join(folder, 'dist/command'));
    for (const job of jobs) job();
    const [few, all] = alternate(rounds, jobs);
    if (few.bytes !== all.bytes)
      throw new Error(`${work}: one build wrote ${few.bytes} bytes, and the other ${all.bytes}`);
    printRow(work, cell(all), cell(few), spread(all));
  }
}

function buildWith(name, tools) {
  const folder = path.join(SCRATCH, name);
  for (const part of ['bin', 'reporters', 'scripts', 'src', 'package.json', 'tsconfig.json']) {
    fs.cpSync(path.join(ROOT, part), path.join(folder, part), {recursive: true});
  }
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  if (tools) {
    const imports = tools.map((tool, index) => `import tool${index} from './${tool}.js';\n`).join('');
    fs.writeFileSync(
      path.join(folder, 'src/tools/index.ts'),
      `${imports}export const TOOLS = [${tools.map((_, index) => `tool${index}`)}];\n`,
    );
  }
  execFileSync(process.execPath, ['scripts/build.js', '--quick'], {cwd: folder, stdio: 'inherit'});
  return folder;
}

function clearCache(folder) {
  for (const file of fs.readdirSync(folder)) if (file.endsWith('.cache')) fs.rmSync(path.join(folder, file));
}

function repeated(name, times) {
  fs.writeFileSync(INPUT, `${fs.readFileSync(recorded(name), 'utf8').trimEnd()}\n`.repeat(times));
  return INPUT;
}
