// npm run bench -- [part[:entry]]... [--rounds n] [--cpu]
// Prints Markdown tables; by default all but the last three parts, which take long.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {benchAgentSize} from './agent-size.js';
import {benchBaseline, benchReplay} from './baseline.js';
import {chosen, PARTS_NAMED, refuse, USES_CPU_TIME} from './choice.js';
import {buildCorpus, corpusFile, enlarge} from './corpus.js';
import {benchParsers, benchReporters} from './formats.js';
import {benchHook} from './hook.js';
import {benchLinters} from './linters.js';
import {alternate, cell, lintpipe, measure, printHead, printRow, SCRATCH, spread, verdict} from './measure.js';
import {benchPeers, benchRows} from './peers.js';
import {benchLogs} from './real-logs.js';
import {benchShards} from './shards.js';

const LARGE = [
  {name: 'rows', work: '5 million rows to stylish', input: 'standard.txt', copies: 10, reporter: 'stylish'},
  {
    name: 'json',
    work: 'Over 600 MB of ESLint JSON to checkstyle',
    input: 'eslint.json',
    copies: 7,
    reporter: 'checkstyle',
  },
];
const FILES = 300;

function manyFiles() {
  printHead('Many report files', 'Work', `As ${FILES} files`, 'As one', 'Target');
  const whole = corpusFile('standard.txt');
  const rows = fs.readFileSync(whole, 'utf8').split(/(?<=\n)/);
  const size = Math.ceil(rows.length / FILES);
  const parts = Array.from({length: FILES}, (_, index) => path.join(SCRATCH, `part-${index}.txt`));
  for (const [index, part] of parts.entries())
    fs.writeFileSync(part, rows.slice(index * size, (index + 1) * size).join(''));
  const [many, one] = alternate(
    3,
    [parts, [whole]].map(files => () => measure(lintpipe(...files), os.devNull)),
  );
  printRow('500,000 rows to stylish', cell(many), cell(one), verdict('150 MB', many.megabytes <= 150));
}

function scale() {
  printHead('At scale', 'Work', 'Large', 'The corpus once', 'Input grows', 'Time grows', 'Target');
  for (const {work, input, copies, reporter} of chosen('scale', LARGE)) {
    const file = enlarge(input, copies, path.join(SCRATCH, 'large'));
    const [small, large] = alternate(
      3,
      [corpusFile(input), file].map(source => () => measure(lintpipe('-r', reporter), source)),
    );
    const most = (copies * 1.2).toFixed(1);
    printRow(
      work,
      cell(large),
      cell(small),
      `${copies}×`,
      spread(large),
      verdict(`150 MB and ${most}×`, large.megabytes <= 150 && large.ratio <= most),
    );
  }
}

const PARTS = {
  logs: benchLogs,
  peers: benchPeers,
  rows: benchRows,
  files: manyFiles,
  shards: benchShards,
  scale,
  baseline: benchBaseline,
  linters: benchLinters,
  hook: benchHook,
  agent: benchAgentSize,
  parsers: benchParsers,
  reporters: benchReporters,
  replay: benchReplay,
};
const names = PARTS_NAMED.length > 0 ? PARTS_NAMED : Object.keys(PARTS).slice(0, -3);
const unknown = names.find(name => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) refuse(`There is no benchmark "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`);

if (names.some(name => !['logs', 'agent', 'hook'].includes(name))) await buildCorpus();
const machine = `${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model.trim()}`;
console.log(`Node ${process.versions.node} on ${machine}. ${USES_CPU_TIME ? 'CPU' : 'Wall'} time.`);
for (const name of names) await PARTS[name]();
