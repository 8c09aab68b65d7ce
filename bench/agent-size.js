// The size of the `agent` report, beside the tool's own output and `stylish`.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {ROOT} from './corpus.js';
import {ruffLog} from './logs.js';
import {lintpipe, printHead, printRow, SCRATCH} from './measure.js';

const recorded = (...names) => names.map(name => path.join(ROOT, 'fixtures', name));
const INPUTS = [
  {work: "Ruff on Python's library", files: () => [ruffLog()]},
  {work: 'Ruff, recorded', files: () => recorded('tools/ruff/full.txt')},
  {
    work: 'rustc, recorded',
    files: () => recorded(...['types', 'borrows', 'warns'].map(name => `tools/rustc/${name}.txt`)),
  },
  {work: 'ESLint, recorded', files: () => recorded('linters/eslint-stylish.txt')},
];

export function benchAgentSize() {
  printHead('Bytes for an agent', 'Input', 'Findings', '`agent`', '`stylish`', "The tool's own");
  for (const {work, files} of INPUTS) {
    const reports = reportsOn(files(), ['agent', 'stylish', 'unix']);
    const agent = Buffer.byteLength(reports.agent);
    const own = files().reduce((sum, file) => sum + fs.statSync(file).size, 0);
    const beside = bytes => `${number(bytes)} (${(bytes / agent).toFixed(2)}×)`;
    const findings = reports.unix.split('\n').length - 1;
    printRow(work, number(findings), number(agent), beside(Buffer.byteLength(reports.stylish)), beside(own));
  }
}

function reportsOn(files, names) {
  const flags = names.flatMap(name => ['-r', `${name}=${name}.txt`]);
  const {status, stderr} = spawnSync(process.execPath, lintpipe(...flags, ...files), {cwd: SCRATCH, encoding: 'utf8'});
  if (status !== 0 && status !== 1) throw new Error(stderr);
  return Object.fromEntries(names.map(name => [name, fs.readFileSync(path.join(SCRATCH, `${name}.txt`), 'utf8')]));
}

function number(value) {
  return value.toLocaleString('en-US');
}
