#!/usr/bin/env node
// Does what a real linter cannot be made to.
const {spawn} = require('node:child_process');
const fs = require('node:fs');

const [task, ...rest] = process.argv.slice(2);
const stay = () => setTimeout(() => {}, 120_000);

if (task === 'arguments') fs.writeFileSync('arguments.json', JSON.stringify(rest));
if (task === 'die') process.exit(3);
if (task === 'worker') stay();
if (task === 'tree') {
  const worker = spawn(process.execPath, [__filename, 'worker'], {detached: rest[0] === 'detached', stdio: 'ignore'});
  fs.writeFileSync('pids.json', JSON.stringify([process.pid, worker.pid]));
  // So many that lintpipe starts to report before the end.
  console.log(Array.from({length: 30_000}, (_, file) => `${file}.js:1:1: error: Bad.`).join('\n'));
  stay();
}
