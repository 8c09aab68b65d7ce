// Runs the test files that it is given, or else all of them. Flags go to `node --test`.
// It lists the files itself, because Node 20 takes no glob and would run the helpers as tests.
import {spawnSync} from 'node:child_process';
import {readdirSync, statSync} from 'node:fs';
import {availableParallelism} from 'node:os';
import path from 'node:path';

const args = process.argv.slice(2);
const flags = args.filter(arg => arg.startsWith('-'));
const paths = args.filter(arg => !arg.startsWith('-'));
const files = (paths.length > 0 ? paths : ['test']).flatMap(testFilesAt);
const {status} = spawnSync(
  process.execPath,
  ['--test', '--test-reporter=spec', `--test-concurrency=${availableParallelism()}`, ...flags, ...files],
  {stdio: 'inherit'},
);
process.exitCode = status ?? 1;

function testFilesAt(given) {
  if (!statSync(given, {throwIfNoEntry: false})?.isDirectory()) return [given];
  return readdirSync(given, {recursive: true})
    .filter(file => file.endsWith('.test.js'))
    .sort()
    .map(file => path.join(given, file));
}
