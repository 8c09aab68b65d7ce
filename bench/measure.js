import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {ROUNDS, USES_CPU_TIME} from './choice.js';
import {ROOT} from './corpus.js';

export const SCRATCH = fs.mkdtempSync(path.join(os.tmpdir(), 'bench-'));
process.on('exit', () => fs.rmSync(SCRATCH, {recursive: true, force: true}));

const PEAK_FILE = path.join(SCRATCH, 'peak');
export const OUTPUT_FILE = path.join(SCRATCH, 'output');

export const lintpipe = (...args) => [path.join(ROOT, 'bin/lintpipe.cjs'), ...args];

/** Runs one whole Node process. Every process loads the same small hook, which records its peak memory. */
export function measure(args, input, options) {
  fs.rmSync(PEAK_FILE, {force: true});
  const result = measureCommand(
    [process.execPath, '--require', path.join(ROOT, 'bench/peak.cjs'), ...args],
    input,
    options,
  );
  return {...result, megabytes: Number(fs.readFileSync(PEAK_FILE, 'utf8')) / 1e6};
}

/** Times `cat input | command | wc`. With `keep`, the output also goes to `OUTPUT_FILE`. */
export function measureCommand(command, input, {cwd = SCRATCH, exits = [1], keep = false} = {}) {
  const script = `cat "$0" | "$@" | ${keep ? 'tee "$OUTPUT_FILE" |' : ''} wc -lc; status=\${PIPESTATUS[1]}; times; exit $status`;
  const env = {PATH: process.env.PATH, HOME: SCRATCH, PEAK_FILE, OUTPUT_FILE};
  const start = performance.now();
  const {status, stdout, stderr} = spawnSync('bash', ['--norc', '-c', script, input, ...command], {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  const seconds = (performance.now() - start) / 1000;
  // A process that gave up early would look fast.
  if (!exits.includes(status) || /^\s+at /m.test(stderr))
    throw new Error(`${command.join(' ')} exited with ${status}: ${stderr.slice(0, 500)}`);
  // The output of `wc`, then the two lines of `times`, of which the second is about the shell's children.
  const [counts, , childTimes] = stdout.trim().split('\n');
  const [lines, bytes] = counts.trim().split(/\s+/).map(Number);
  return {seconds: USES_CPU_TIME ? sumOfTimes(childTimes) : seconds, lines, bytes};
}

/** User and system time together, from `0m1.250s 0m0.120s`. */
function sumOfTimes(text) {
  const times = [...text.matchAll(/(\d+)m([\d.]+)s/g)];
  return times.reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + Number(seconds), 0);
}

/**
 * Runs the jobs in turn, `rounds` times over, and gives the medians of each. `ratios` has its time over the first job's
 * in each round, sorted, and `ratio` is their median.
 */
export function alternate(rounds, jobs) {
  const runs = Array.from({length: ROUNDS ?? rounds}, () => jobs.map(job => job()));
  return jobs.map((_, index) => {
    const ratios = runs.map(round => round[index].seconds / round[0].seconds).sort((a, b) => a - b);
    const of = field => median(runs.map(round => round[index][field]));
    return {
      seconds: of('seconds'),
      megabytes: of('megabytes'),
      lines: of('lines'),
      bytes: of('bytes'),
      ratio: median(ratios),
      ratios,
    };
  });
}

export function cell({seconds, megabytes}) {
  const time = seconds < 0.2 ? `${(seconds * 1000).toFixed(0)} ms` : `${seconds.toFixed(2)} s`;
  return megabytes === undefined ? time : `${time}, ${megabytes.toFixed(0)} MB`;
}

/** The median ratio, and the range of all rounds. */
export function spread({ratio, ratios}) {
  const fixed = value => value.toFixed(ratio < 4 ? 2 : 1);
  return `${fixed(ratio)}× (${fixed(ratios[0])} to ${fixed(ratios.at(-1))})`;
}

export function verdict(target, isMet) {
  return `${target}: ${isMet ? 'met' : 'MISSED'}`;
}

export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHead(title, ...columns) {
  console.log(`\n## ${title}\n`);
  printRow(...columns);
  printRow(...columns.map(() => '---'));
}

function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
