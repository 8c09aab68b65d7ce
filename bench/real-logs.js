// lintpipe against reviewdog on what real tools print. reviewdog is told only where the positions are.
import fs from 'node:fs';
import {reviewdog} from '../conformance/tools.js';
import {chosen} from './choice.js';
import {goLog, ruffLog, tscLog} from './logs.js';
import {alternate, cell, lintpipe, measure, measureCommand, printHead, printRow, spread, verdict} from './measure.js';

const ANY_VERDICT = {exits: [0, 1]};
const LOGS = [
  {name: 'ruff', work: '`ruff check --select ALL`', make: ruffLog, format: '%*[ -]> %f:%l:%c', target: 0.85},
  {
    name: 'tsc',
    work: '`tsc --pretty --checkJs`',
    make: tscLog,
    format: '\x1B[96m%f\x1B[0m:\x1B[93m%l\x1B[0m:\x1B[93m%c\x1B[0m - %m',
    target: 0.25,
  },
  // Some of its commands quote JSON, which is no lint report.
  {
    name: 'go',
    flags: ['--lenient'],
    work: '`go build -n -a std cmd`, 8 times',
    make: goLog,
    format: '%f:%l:%c: %m',
    target: 0.1,
  },
];

export function benchLogs() {
  printHead('Real logs, to plain rows', 'Log', 'Size', 'lintpipe', 'reviewdog', "Of reviewdog's speed", 'Target');
  for (const {work, make, flags = [], format, target} of chosen('logs', LOGS)) {
    const log = make();
    const dog = [reviewdog(), `-efm=${format}`, '-reporter=local', '-filter-mode=nofilter'];
    const [ours, theirs] = alternate(7, [
      () => measure(lintpipe('-r', 'unix', ...flags), log, ANY_VERDICT),
      () => measureCommand(dog, log, ANY_VERDICT),
    ]);
    // A program that has missed findings would look fast.
    if (Math.abs(ours.lines - theirs.lines) > ours.lines / 100) {
      throw new Error(`${work}: lintpipe found ${ours.lines} issues, and reviewdog ${theirs.lines}`);
    }
    const size = `${ours.lines.toLocaleString('en')} findings, ${(fs.statSync(log).size / 1e6).toFixed(0)} MB`;
    printRow(work, size, cell(ours), cell(theirs), spread(theirs), verdict(`${target}×`, theirs.ratio >= target));
  }
}
