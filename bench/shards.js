import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {corpusFile} from './corpus.js';
import {alternate, cell, lintpipe, measure, printHead, printRow, SCRATCH, spread, verdict} from './measure.js';

const SHARDS = 10;

export function benchShards() {
  printHead('Shards', 'Work', 'Merged', 'Unsharded', 'Slower by', 'Target');
  const whole = corpusFile('standard.txt');
  const rows = fs.readFileSync(whole, 'utf8').split(/(?<=\n)/);
  const size = Math.ceil(rows.length / SHARDS);
  const blobs = Array.from({length: SHARDS}, (_, index) => {
    const [share, blob] = ['share.txt', `${index}.blob`].map(name => path.join(SCRATCH, name));
    fs.writeFileSync(share, rows.slice(index * size, (index + 1) * size).join(''));
    measure(lintpipe('--shard', `${index + 1}/${SHARDS}`, '-r', `blob=${blob}`), share);
    return blob;
  });
  const [unsharded, merged] = alternate(3, [
    () => measure(lintpipe(), whole),
    () => measure(lintpipe(...blobs), os.devNull),
  ]);
  if (merged.bytes !== unsharded.bytes) throw new Error('The merged report differs from the unsharded one.');
  const work = `${SHARDS} shards of 50,000 issues to stylish`;
  printRow(work, cell(merged), cell(unsharded), spread(merged), verdict('150 MB', merged.megabytes <= 150));
}
