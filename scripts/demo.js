// Runs `standard | lintpipe` on fixtures/project. Further arguments go to lintpipe: npm run demo -- -r pretty
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import path from 'node:path';

const cwd = path.resolve('fixtures/project');
const flags = process.argv.slice(2);
console.error(`$ standard | ${['lintpipe', ...flags].join(' ')}`);

const standard = spawn(process.execPath, [path.resolve('node_modules/standard/bin/cmd.cjs')], {
  cwd,
  stdio: ['ignore', 'pipe', 'ignore'],
});
const lintpipe = spawn(process.execPath, [path.resolve('bin/lintpipe.cjs'), ...flags], {
  cwd,
  stdio: [standard.stdout, 'inherit', 'inherit'],
});
const [status] = await once(lintpipe, 'exit');

// The project has faults on purpose, so exit 1 is the demo's success.
console.error(`\nlintpipe exited with ${status}.`);
process.exitCode = status === 1 || (status === 0 && flags.length > 0) ? 0 : 1;
