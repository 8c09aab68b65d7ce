// node conformance/run.js [name]...    where a name is that of a test file here, such as jenkins
import {spawnSync} from 'node:child_process';
import {readdirSync} from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

const folder = fileURLToPath(new URL('.', import.meta.url));
const all = readdirSync(folder).filter(file => file.endsWith('.test.js'));
const chosen = process.argv.slice(2).map(name => `${name}.test.js`);
const files = (chosen.length > 0 ? chosen : all).map(file => path.join(folder, file));

// One at a time, because they install into one cache.
const flags = ['--test', '--test-reporter=spec', '--test-concurrency=1'];
const {status} = spawnSync(process.execPath, [...flags, ...files], {stdio: 'inherit'});
process.exitCode = status ?? 1;
