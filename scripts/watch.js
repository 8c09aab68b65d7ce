// Builds and runs the given tests, and does so again after each change to the code or the tests.
import {spawnSync} from 'node:child_process';
import {watch} from 'node:fs';

/** An editor saves a file in several steps, and a checkout changes many files. */
const SETTLE_MS = 100;

let timer;
for (const folder of ['src', 'reporters', 'test']) {
  watch(folder, {recursive: true}, () => {
    clearTimeout(timer);
    timer = setTimeout(buildAndTest, SETTLE_MS);
  });
}
buildAndTest();

function buildAndTest() {
  const succeeds = (...args) => spawnSync(process.execPath, args, {stdio: 'inherit'}).status === 0;
  if (succeeds('scripts/build.js', '--quick')) succeeds('scripts/test.js', ...process.argv.slice(2));
  console.log('\nWaiting for a change. Ctrl+C ends this.');
}
