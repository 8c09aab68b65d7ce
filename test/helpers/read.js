import fs from 'node:fs';
import path from 'node:path';
import {Readable} from 'node:stream';
import {pipeline} from 'node:stream/promises';
import ReportStream from 'lintpipe';
import {fromJsonl, ROOT} from './run.js';

const LINTERS = path.join(ROOT, 'fixtures/linters');

export const FIXTURES = fs.readdirSync(LINTERS).sort();
export const fixture = name => fs.readFileSync(path.join(LINTERS, name), 'utf8');

/** Sends the input, or each of its chunks, through the stream. */
export async function convert(input, options = {}) {
  const stream = new ReportStream({color: false, ...options});
  const notices = [];
  let output = '';
  stream.on('notice', line => notices.push(line));
  await pipeline(Readable.from(Array.isArray(input) ? input : [input]), stream, async source => {
    for await (const text of source) output += text;
  });
  return {output, notices, exitCode: stream.exitCode, failure: stream.failure, summary: stream.summary};
}

export async function read(input, options = {}) {
  const result = await convert(input, {...options, reporter: 'jsonl'});
  return {...result, issues: fromJsonl(result.output)};
}

/** An issue on one line, for tables of expected values. */
export function brief({file, line, column, severity, message, rule}) {
  return [[file ?? '-', line, column].filter(Boolean).join(':'), severity, message, rule]
    .filter(part => part !== undefined)
    .join(' | ');
}

export function cut(bytes, places) {
  const edges = [0, ...places.map(place => place % (bytes.length + 1)).sort((a, b) => a - b), bytes.length];
  return edges.slice(1).map((end, index) => bytes.subarray(edges[index], end));
}
