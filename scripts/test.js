// Lists the test files itself, because Node 20 takes no glob and would run the helpers as tests.
import {spawnSync} from 'node:child_process';
import {readdirSync} from 'node:fs';
import {availableParallelism} from 'node:os';
import path from 'node:path';

const files = readdirSync('test', {recursive: true})
  .filter(file => file.endsWith('.test.js'))
  .sort()
  .map(file => path.join('test', file));
const {status} = spawnSync(
  process.execPath,
  [
    '--test',
    '--test-reporter=spec',
    `--test-concurrency=${availableParallelism()}`,
    ...process.argv.slice(2),
    ...files,
  ],
  {stdio: 'inherit'},
);
process.exitCode = status ?? 1;
