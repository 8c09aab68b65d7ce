// lintpipe against the tools that it replaces, and other linters' rows against standard's.
import fs from 'node:fs';
import path from 'node:path';
import {reviewdog} from '../conformance/tools.js';
import {chosen} from './choice.js';
import {binOf, corpusFile, rowsAs, ROOT, SOURCES} from './corpus.js';
import {
  alternate,
  cell,
  lintpipe,
  measure,
  measureCommand,
  OUTPUT_FILE,
  printHead,
  printRow,
  SCRATCH,
  spread,
  verdict,
} from './measure.js';

const ANY_VERDICT = {exits: [0, 1]};
const node =
  (script, ...flags) =>
  input =>
    measure([script, ...flags], input, ANY_VERDICT);
const dog = format => input =>
  measureCommand([reviewdog(), format, '-reporter=local', '-filter-mode=nofilter'], input, ANY_VERDICT);

const RACES = [
  {
    name: 'stylish',
    work: '500,000 standard rows to stylish',
    makeInput: () => corpusFile('standard.txt'),
    reporter: 'stylish',
    peer: 'snazzy',
    run: node(binOf('snazzy')),
    target: 8,
  },
  {
    name: 'json',
    work: 'The same to json',
    makeInput: () => corpusFile('standard.txt'),
    reporter: 'json',
    peer: 'standard-json',
    run: node(binOf('standard-json')),
    target: 1.3,
  },
  {
    name: 'checkstyle',
    work: 'The same to checkstyle',
    makeInput: () => corpusFile('standard.txt'),
    reporter: 'checkstyle',
    peer: 'standard-reporter',
    run: node(binOf('standard-reporter'), '--checkstyle'),
    target: 2.5,
  },
  {
    name: 'eslint',
    work: '90 MB of ESLint JSON to checkstyle',
    makeInput: () => corpusFile('eslint.json'),
    reporter: 'checkstyle',
    peer: 'eslint-formatter-checkstyle',
    run: node(path.join(ROOT, 'bench/eslint-checkstyle.cjs')),
    target: 1.2,
  },
  {
    name: 'start',
    work: '20 rows to stylish',
    makeInput: () => corpusFile('standard-20.txt'),
    reporter: 'stylish',
    peer: 'snazzy',
    run: node(binOf('snazzy')),
    target: 1.1,
    rounds: 61,
  },
  {
    name: 'rows',
    work: '500,000 text rows to plain rows',
    makeInput: () => rewritten('unix'),
    reporter: 'unix',
    peer: 'reviewdog',
    run: dog('-efm=%f:%l:%c: %m'),
    target: 1,
  },
  {
    name: 'xml',
    work: 'The same from checkstyle',
    makeInput: () => rewritten('checkstyle'),
    reporter: 'unix',
    peer: 'reviewdog',
    run: dog('-f=checkstyle'),
    target: 1,
  },
];

export function benchPeers() {
  printHead('Against the peers', 'Work', 'lintpipe', 'Peer', 'Its cost', 'Faster by', 'Target');
  for (const {work, makeInput, reporter, peer, run, target, rounds = 7} of chosen('peers', RACES)) {
    const input = makeInput();
    const [ours, theirs] = alternate(rounds, [() => measure(lintpipe('-r', reporter), input), () => run(input)]);
    if (Math.min(ours.bytes, theirs.bytes) * 3 < Math.max(ours.bytes, theirs.bytes)) {
      throw new Error(`${work}: lintpipe wrote ${ours.bytes} bytes, and ${peer} ${theirs.bytes}`);
    }
    printRow(work, cell(ours), peer, cell(theirs), spread(theirs), verdict(`${target}×`, theirs.ratio >= target));
  }
}

export function benchRows() {
  printHead(
    'The same 500,000 issues as other linters print them, to stylish',
    'Rows',
    'lintpipe',
    "Over standard's rows",
  );
  const names = chosen('rows', [{name: 'tsc'}, {name: 'flake8'}, {name: 'gcc'}]).map(({name}) => name);
  const inputs = [corpusFile('standard.txt'), ...names.map(name => rowsAs(name, path.join(SCRATCH, name)))];
  const [, ...results] = alternate(
    7,
    inputs.map(input => () => measure(lintpipe(), input)),
  );
  for (const [index, result] of results.entries()) printRow(names[index], cell(result), spread(result));
}

function rewritten(reporter) {
  const file = path.join(SCRATCH, reporter);
  measure(lintpipe('-r', reporter, '--root', SOURCES), corpusFile('standard.txt'), {keep: true});
  fs.renameSync(OUTPUT_FILE, file);
  return file;
}
