// Several linters in one run. Part of the benchmark, and runs alone too: node bench/linters.js
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {buildCorpus, corpusFile, ROOT} from './corpus.js';
import {
  alternate,
  cell,
  lintpipe,
  measure,
  measureCommand,
  printHead,
  printRow,
  SCRATCH,
  spread,
  verdict,
} from './measure.js';

const bin = name => path.join(ROOT, 'node_modules/.bin', name);

export function benchLinters() {
  memory();
  time();
}

/** The linters are `cat` on recorded output, so that they all print at once and as fast as a pipe takes it. */
function memory() {
  printHead('Three linters of 500,000 issues each', 'Work', 'lintpipe --run', 'Target');
  const rows = corpusFile('standard.txt');
  const flood = ['cat', rows];
  const late = ['sh', '-c', 'sleep 2; cat "$0"', rows];
  const CASES = [
    ['To stylish', [flood, flood, flood], 'stylish'],
    ['To stylish, with the first linter ending last', [late, flood, flood], 'stylish'],
    ['To SARIF', [flood, flood, flood], 'sarif'],
  ];
  for (const [work, linters, reporter] of CASES) {
    const [result] = alternate(3, [
      () => measure(lintpipe(...runOf(linters), '-r', reporter), '/dev/null', {cwd: SCRATCH}),
    ]);
    printRow(work, cell(result), verdict('150 MB', result.megabytes <= 150));
  }
}

function time() {
  printHead('Against the slowest linter alone', 'Work', 'lintpipe --run', 'The slowest alone', 'Slower by', 'Target');
  const waiting = seconds => ['sh', '-c', `sleep ${seconds}; head -n 1000 "$0"`, corpusFile('standard.txt')];
  const CASES = [
    [
      "ESLint and stylelint on some of lintpipe's own source",
      [
        [bin('eslint'), '-f', 'json', 'src/model'],
        [bin('stylelint'), 'reporters/page/*.css'],
      ],
    ],
    ['Three that wait 3, 2 and 1 s and print 1,000 issues, so that cores are free', [3, 2, 1].map(waiting)],
  ];
  for (const [work, linters] of CASES) {
    const options = {cwd: ROOT, exits: [0, 1]};
    const [alone, all] = alternate(5, [
      () => measureCommand(linters[0], '/dev/null', options),
      () => measure(lintpipe(...runOf(linters, ROOT)), '/dev/null', options),
    ]);
    printRow(work, cell(all), cell({seconds: alone.seconds}), spread(all), verdict('1.1×', all.ratio <= 1.1));
  }
}

function runOf(commands, cwd = SCRATCH) {
  const config = path.join(SCRATCH, 'linters.json');
  const linters = Object.fromEntries(commands.map((command, index) => [`linter${index + 1}`, {command, cwd}]));
  fs.writeFileSync(config, JSON.stringify({linters}));
  return ['--config', config, '--run', '--jobs', String(commands.length)];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  await buildCorpus();
  benchLinters();
}
