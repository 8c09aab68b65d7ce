// npm run bench -- [peers] [scale] [baseline] [parsers] [reporters]. Prints Markdown tables; by default the first three.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {buildCorpus, corpusFile, enlarge, SOURCES} from './corpus.js';
import {benchParsers, benchReporters} from './formats.js';
import {alternate, cell, lintpipe, measure, printHead, printRow, SCRATCH, spread, verdict} from './measure.js';
import {benchPeers, benchRows} from './peers.js';

function scale() {
  printHead('At scale', 'Work', 'Large', 'The corpus once', 'Input grows', 'Time grows', 'Target');
  for (const [work, input, copies, reporter] of [['5 million rows to stylish', 'standard.txt', 10, 'stylish'], ['Over 600 MB of ESLint JSON to checkstyle', 'eslint.json', 7, 'checkstyle']]) {
    const file = enlarge(input, copies, path.join(SCRATCH, 'large'));
    const [small, large] = alternate(3, [corpusFile(input), file].map(source => () => measure(lintpipe('-r', reporter), source)));
    const most = (copies * 1.2).toFixed(1);
    printRow(work, cell(large), cell(small), `${copies}×`, spread(large), verdict(`150 MB and ${most}×`, large.megabytes <= 150 && large.ratio <= most));
  }
}

function baseline() {
  printHead('Baseline', 'Work', 'With the baseline', 'Plain', 'Slower by', 'Target');
  const input = path.join(SCRATCH, 'rows');
  fs.writeFileSync(input, `${fs.readFileSync(corpusFile('standard.txt'), 'utf8').split('\n', 100_000).join('\n')}\n`);
  const flags = ['--root', SOURCES, '--baseline', path.join(SCRATCH, 'baseline.json')];
  measure(lintpipe(...flags, '--update-baseline'), input, {exits: [0]});
  const [plain, matched] = alternate(7, [() => measure(lintpipe(), input), () => measure(lintpipe(...flags), input, {exits: [0]})]);
  printRow('100,000 issues against a baseline of 100,000', cell(matched), cell(plain), spread(matched), verdict('3×', matched.ratio <= 3));
}

const PARTS = {peers: benchPeers, rows: benchRows, scale, baseline, parsers: benchParsers, reporters: benchReporters};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ['peers', 'rows', 'scale', 'baseline'];
const unknown = chosen.find(name => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

await buildCorpus();
console.log(`Node ${process.versions.node} on ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model.trim()}`);
for (const name of chosen) PARTS[name]();
