// A quick guard. conformance/builds.test.js runs Jest, Yarn and the bundlers themselves.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {Stream} from 'node:stream';
import {test} from 'node:test';
import {buildSync} from 'esbuild';
import ReportStream from 'lintpipe';
import readableStream from 'readable-stream';
import {REPORTERS} from '../../dist/reporters/index.js';
import {CLI, ROOT, run, tempDir} from '../helpers/run.js';

const ROW = '名前.js:1:2: error: Bad 名前.\n';
const NO_REQUIRED_ESM = '--no-experimental-require-module';
const PROGRAM = `
  const {format, loadConfig, readIssues} = require('lintpipe');
  const reports = ${JSON.stringify(Object.keys(REPORTERS))}.map(reporter => format(readIssues(${JSON.stringify(ROW)}), {reporter}));
  const config = process.argv[2] && loadConfig({config: process.argv[2]});
  Promise.all([config, ...reports]).then(() => console.log(reports.length));`;

test('the stream is a Stream of Node, and a Transform of readable-stream', () => {
  assert.ok(new ReportStream() instanceof Stream);
  assert.ok(new ReportStream() instanceof readableStream.Transform);
});

test('the library and the command never require an ES module', t => {
  const library = run(process.execPath, [NO_REQUIRED_ESM, '--input-type=commonjs', '-e', PROGRAM], {cwd: ROOT});
  assert.equal(library.stdout, `${Object.keys(REPORTERS).length}\n`, library.stderr);

  const cwd = tempDir(t);
  const flags = Object.keys(REPORTERS).flatMap(name => ['-r', `${name}=${name}.txt`]);
  const command = run(process.execPath, [NO_REQUIRED_ESM, CLI, ...flags], {cwd, input: ROW});
  assert.equal(command.status, 1, command.stderr);
  assert.equal(fs.readdirSync(cwd).length, Object.keys(REPORTERS).length);
});

test('a bundle needs no file of the package', t => {
  const cwd = tempDir(t, {'config.json': '{/* A comment needs a parser of its own. */}'});
  const outfile = path.join(cwd, 'bundle.cjs');
  buildSync({
    stdin: {contents: PROGRAM, resolveDir: ROOT},
    bundle: true,
    platform: 'node',
    external: ['jiti'],
    outfile,
  });
  const {stdout, stderr} = run(process.execPath, [outfile, 'config.json'], {cwd});
  assert.equal(stdout, `${Object.keys(REPORTERS).length}\n`, stderr);
});
