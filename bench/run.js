// npm run bench -- [part]... Prints Markdown tables; by default all but the last three parts, which take long.
import os from 'node:os';
import path from 'node:path';
import {benchBaseline, benchReplay} from './baseline.js';
import {buildCorpus, corpusFile, enlarge} from './corpus.js';
import {benchParsers, benchReporters} from './formats.js';
import {benchLinters} from './linters.js';
import {alternate, cell, lintpipe, measure, printHead, printRow, SCRATCH, spread, verdict} from './measure.js';
import {benchPeers, benchRows} from './peers.js';
import {benchTools} from './tools.js';

function scale() {
  printHead('At scale', 'Work', 'Large', 'The corpus once', 'Input grows', 'Time grows', 'Target');
  for (const [work, input, copies, reporter] of [
    ['5 million rows to stylish', 'standard.txt', 10, 'stylish'],
    ['Over 600 MB of ESLint JSON to checkstyle', 'eslint.json', 7, 'checkstyle'],
  ]) {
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
  peers: benchPeers,
  rows: benchRows,
  tools: benchTools,
  scale,
  baseline: benchBaseline,
  linters: benchLinters,
  parsers: benchParsers,
  reporters: benchReporters,
  replay: benchReplay,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS).slice(0, -3);
const unknown = chosen.find(name => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

await buildCorpus();
console.log(
  `Node ${process.versions.node} on ${os.type()}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model.trim()}`,
);
for (const name of chosen) await PARTS[name]();
