// Lines that no format reads go to stderr in batches.
import assert from 'node:assert/strict';
import {once} from 'node:events';
import {test} from 'node:test';
import {lintpipe, shell, startLintpipe, tempDir} from '../helpers/run.js';

const steps = count => Array.from({length: count}, (_, index) => `step s${index} of the build\n`).join('');

test('they keep their order, and come before the report in a pipe that both share', () => {
  const chatter = steps(20_000);
  const {stdout} = shell('lintpipe -r unix 2>&1 | cat', {input: `${chatter}a.js:1:2: Bad (semi)\n`});
  assert.equal(stdout, `${chatter}a.js:1:2: Bad\n`);
});

test('they are not lost when a plugin ends the process', t => {
  const cwd = tempDir(t, {
    'quit.mjs': "export default {kind: 'text', parse: line => void (line === 'quit' && process.exit(0))};",
  });
  const {status, stderr} = lintpipe(['--from', './quit.mjs'], {cwd, input: `${steps(3)}quit\n`});
  assert.equal(status, 2);
  assert.match(stderr, new RegExp(`^${steps(3)}lintpipe: the run ended before its verdict`));
});

test('they do not wait for more input, so a signal loses none', async () => {
  const {child, output, done} = startLintpipe();
  child.stdin.write(steps(3));
  while (output.stderr !== steps(3)) await once(child.stderr, 'data');
  child.kill('SIGTERM');
  const {signal, stderr} = await done;
  assert.deepEqual([signal, stderr], ['SIGTERM', steps(3)]);
});
