// node bench/baseline.js [speed] [replay] [others]. How fast a baseline is, and how well it follows real history.
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {buildCorpus, corpusFile, SOURCES} from './corpus.js';
import {alternate, cell, lintpipe, measure, printHead, printRow, SCRATCH, spread, verdict} from './measure.js';
import {replay} from './replay.js';

const MOST_OLD = 0.09;

export const HISTORIES = [
  {
    name: 'axios',
    folder: 'lib',
    versions:
      '0.21.4 0.22.0 0.23.0 0.24.0 0.25.0 0.26.0 0.27.0 1.0.0 1.1.0 1.2.0 1.3.0 1.4.0 1.5.0 1.6.0 1.7.0 1.8.1 ' +
      '1.9.0 1.10.0 1.11.0 1.12.0 1.13.0 1.14.0 1.15.0',
  },
  {
    name: 'mobx',
    folder: 'src',
    versions:
      '6.0.0 6.1.0 6.2.0 6.3.0 6.4.0 6.5.0 6.6.0 6.7.0 6.8.0 6.9.0 6.10.0 6.11.0 6.12.0 6.13.0 6.15.0 6.16.0 7.0.0',
  },
];

/** The matcher's thresholds were chosen on the two above. These show what that is worth elsewhere. */
const OTHERS = [
  {name: 'fastify', folder: 'lib', versions: '4.0.0 4.4.0 4.8.0 4.12.0 4.16.0 4.20.0 4.24.0 4.28.0 5.0.0 5.2.0 5.4.0'},
  {name: 'immer', folder: 'src', versions: '7.0.0 7.0.15 8.0.4 9.0.0 9.0.12 9.0.21 10.0.0 10.1.1 10.2.0'},
];

export function benchBaseline() {
  printHead('Baseline', 'Work', 'With the baseline', 'Plain', 'Slower by', 'Target');
  const input = path.join(SCRATCH, 'rows');
  fs.writeFileSync(input, `${fs.readFileSync(corpusFile('standard.txt'), 'utf8').split('\n', 100_000).join('\n')}\n`);
  const flags = ['--root', SOURCES, '--baseline', path.join(SCRATCH, 'baseline.json')];
  measure(lintpipe(...flags, '--update-baseline'), input, {exits: [0]});
  const [plain, matched] = alternate(7, [
    () => measure(lintpipe(), input),
    () => measure(lintpipe(...flags), input, {exits: [0]}),
  ]);
  const work = '100,000 issues against a baseline of 100,000';
  printRow(work, cell(matched), cell(plain), spread(matched), verdict('3×', matched.ratio <= 3));
}

export async function benchReplay(histories = HISTORIES) {
  const results = [];
  for (const history of histories) results.push([history.name, await replay(history)]);
  const all = results.flatMap(([, steps]) => steps);
  printHead(
    'Baseline through real history',
    'Package',
    'Steps',
    'Issues',
    'New',
    'Shown',
    'Old among those',
    'Moved lines hidden',
    'Other new ones hidden',
    'False passes',
    'False failures',
  );
  for (const [name, steps] of [...results, ['All', all]]) {
    const [issues, added, shown, old, moved, hidden] = [
      'issues',
      'added',
      'shown',
      'oldShown',
      'moved',
      'newHidden',
    ].map(field => sumOf(steps, field));
    const passes = steps.filter(step => step.shown.length === 0 && step.newHidden.length > 0).length;
    const failures = steps.filter(step => step.shown.length > 0 && step.added.length === 0).length;
    const share = `${old} (${((100 * old) / shown).toFixed(1)}%)`;
    printRow(name, steps.length, issues, added, shown, share, moved, hidden, passes, failures);
  }
  const isMet = sumOf(all, 'oldShown') < MOST_OLD * sumOf(all, 'shown');
  const isSafe = all.every(step => step.shown.length > 0 || step.newHidden.length === 0);
  console.log(`\n${verdict('Under 9% old, and no false pass', isMet && isSafe)}`);
}

function sumOf(steps, field) {
  return steps.reduce((sum, step) => sum + step[field].length, 0);
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const isChosen = name => process.argv.length === 2 || process.argv.includes(name);
  if (isChosen('speed')) {
    await buildCorpus();
    benchBaseline();
  }
  if (isChosen('replay')) await benchReplay();
  if (process.argv.includes('others')) await benchReplay(OTHERS);
}
