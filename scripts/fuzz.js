// Fuzzes the input side: npm run fuzz -- [--seed 1] [--runs 20000]. Needs a build.
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {isDeepStrictEqual, parseArgs} from 'node:util';
import {isMainThread, parentPort, Worker, workerData} from 'node:worker_threads';
import {convert, cut, fixture, FIXTURES} from '../test/helpers/read.js';

const HANG_MS = 60_000;
const TOKENS = [
  ':',
  ': ',
  ':1:1: ',
  '(',
  ')',
  ' (',
  '(1,1): ',
  '[',
  ']',
  ' [',
  '{',
  '}',
  '"',
  '\\',
  ',',
  '<',
  '>',
  '/>',
  '</',
  '<!--',
  '<![CDATA[',
  '<?xml ',
  '&',
  '&#',
  "'",
  ' ',
  '\t',
  '\n',
  '\r',
  '\0',
  '\x1B[',
  '\x1B]8;;',
  '\xFF',
  '\xC3',
  '\xEF\xBB\xBF',
  '|',
  '^',
  '~',
  '::error ',
  'null',
  '-1',
  '1e999',
  '[]',
  '{}',
  '"__proto__":',
  '1',
  'a',
  'a.',
  'at ',
];
const HEADS = [
  '',
  'a.c:1:1: note: x\n>',
  'a.js: line 1, col 1, x',
  '  a.js:1:1: x',
  'a.js\n  1:1  error  x',
  'a.ts(1,1): error TS1: x\n',
  'a.c:1:1: warning: x\n',
  '::error file=',
  'a.js :\n\t\t',
  '[{"filePath":"',
  '[{"a":',
  '{"results":[',
  '<checkstyle><file ',
  '<checkstyle><file>',
];
const RUNS = [
  ...TOKENS,
  '\n  more',
  '\nmore (',
  '\n  1 | x',
  '\n^',
  '\n[a] x',
  '\n{}',
  '"results":[],',
  'a="b" ',
  'x<a/>',
  '  a',
  ' 1',
  'a(1), ',
  'a: 1\n\t\t',
];

/** The work runs in a thread, so that a hang can be named. */
function supervise() {
  const {values} = parseArgs({
    options: {seed: {type: 'string', default: '1'}, runs: {type: 'string', default: '20000'}},
  });
  const worker = new Worker(new URL(import.meta.url), {
    workerData: {seed: Number(values.seed), runs: Number(values.runs)},
  });
  let current = 'the start';
  let faults = 0;
  const watchdog = setTimeout(() => {
    console.error(`HANG in ${current}`);
    process.exit(1);
  }, HANG_MS);
  worker.on('message', ({name, fault}) => {
    current = name;
    watchdog.refresh();
    if (fault) console.error(`FAULT ${++faults} in ${name}: ${fault}`);
  });
  worker.on('exit', () => {
    clearTimeout(watchdog);
    console.log(
      `${values.runs} mutations with seed ${values.seed} and ${HEADS.length * RUNS.length} long runs: ${faults} faults`,
    );
    process.exitCode ||= faults > 0 ? 1 : 0;
  });
}

function random(seed) {
  let counter = 0;
  return limit => createHash('md5').update(`${seed} ${counter++}`).digest().readUInt32LE() % limit;
}

function mutate(next) {
  const any = list => list[next(list.length)];
  const latin1 = name => Buffer.from(fixture(name)).toString('latin1');
  let text = latin1(any(FIXTURES));
  for (let count = 1 + next(5); count > 0; count--) {
    const at = next(text.length + 1);
    const end = at + next(2 ** next(9));
    const middle = any([
      () => '',
      () => any(TOKENS),
      () => any(TOKENS).repeat(next(5000)) + text.slice(at, end),
      () => text.slice(at, end).repeat(2 + next(4)),
      () => latin1(any(FIXTURES)).slice(next(500), 500 + next(500)),
    ])();
    text =
      next(4) > 0
        ? text.slice(0, at) + middle + text.slice(end)
        : // Keeps a JSON document valid but changes a value's type, which reaches the parsers behind the splitter.
          text.slice(0, at) +
          text
            .slice(at)
            .replace(
              /": ?(?:\d+|"[^"\\]*")/,
              `":${any(['null', '[]', '{}', '[null]', '-1', '1e999', 'true', '""', '{"toString":1}'])}`,
            );
  }
  return Buffer.from(text, 'latin1');
}

async function outcome(input, reporter) {
  try {
    const {output, exitCode, failure} = await convert(input, {reporter});
    // A failure of our own making has no cause: one with a cause was thrown by something that we did not expect.
    return failure?.cause ? {fault: failure.cause.stack} : {output, exitCode};
  } catch (error) {
    return {fault: error.cause?.stack ?? error.stack};
  }
}

async function fuzzMutations({seed, runs}) {
  const next = random(seed);
  for (let run = 0; run < runs; run++) {
    const name = `mutation ${run}`;
    parentPort.postMessage({name});
    const bytes = mutate(next);
    const reporter = ['jsonl', 'stylish', 'sarif', 'pretty', 'non-error'][next(5)];
    const whole = await outcome(bytes, reporter);
    const chunked = await outcome(
      cut(
        bytes,
        Array.from({length: next(30)}, () => next(2 ** 30)),
      ),
      reporter,
    );
    const fault =
      whole.fault ?? chunked.fault ?? (isDeepStrictEqual(whole, chunked) ? undefined : 'the chunks changed the result');
    if (!fault) continue;
    const saved = path.join(os.tmpdir(), `lintpipe-fuzz-${seed}-${run}`);
    fs.writeFileSync(saved, bytes);
    parentPort.postMessage({name, fault: `${fault}\n  -r ${reporter} ${saved}`});
  }
}

/**
 * Four times the input may take about four times as long.
 * Quadratic work takes sixteen times, and is slow at this size.
 */
async function fuzzLongRuns() {
  const seconds = async input => {
    const before = process.cpuUsage();
    const {fault} = await outcome(Buffer.from(input, 'latin1'), 'stylish');
    return {fault, time: process.cpuUsage(before).user / 1e6};
  };
  for (const head of HEADS) {
    for (const unit of RUNS) {
      const name = `${JSON.stringify(head)} followed by a run of ${JSON.stringify(unit)}`;
      parentPort.postMessage({name});
      const sized = size => `${head}${unit.repeat(size / unit.length)}!:1:1: (x)\n`;
      const large = await seconds(sized(120_000));
      const isQuadratic = large.time > 0.5 && large.time > 10 * (await seconds(sized(30_000))).time;
      if (large.fault || isQuadratic)
        parentPort.postMessage({name, fault: large.fault ?? `quadratic time (${large.time.toFixed(1)} s)`});
    }
  }
}

if (isMainThread) {
  supervise();
} else {
  await fuzzMutations(workerData);
  await fuzzLongRuns();
}
