// Installs the package as a user would, from its tarball and from a git URL, and uses it. Needs the registry.
import assert from 'node:assert/strict';
import {execFileSync, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {pathToFileURL} from 'node:url';

const root = process.cwd();
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'package-'));
process.on('exit', () => fs.rmSync(scratch, {recursive: true, force: true}));

const bin = name => path.join(root, 'node_modules/.bin', name);
const must = (command, args, cwd = root) => execFileSync(command, args, {cwd, stdio: ['ignore', 'inherit', 'inherit']});

const ROW = '  a.js:1:2: Bad. (r)\n';
const USE = `
const reporter: Reporter = {create: ({style}) => ({file: ({issues}) => issues.map((issue: Issue) => style.bold(issue.message))})};
const stream: ReportStream = new ReportStream({reporter, failOn: 'error', highWaterMark: 10});
process.stdin.pipe(stream).pipe(process.stdout);
stream.on('end', async () => {
  const code: 0 | 1 | 2 = stream.exitCode;
  const config: Config = {failOn: 'warning'};
  process.stdout.write(\`\${code} \${await format(readIssues(${JSON.stringify(ROW)}), {...await loadConfig(), reporter: 'unix'})}\${config.failOn}\`);
});
// @ts-expect-error The types must be real, not \`any\`.
void (() => new ReportStream({failOn: 'sometimes'}));
`;
const NAMES = '{type Config, format, type Issue, loadConfig, readIssues, type Reporter}';
const FILES = {
  'package.json': '{"private": true}',
  'esm.mts': `import ReportStream, ${NAMES} from 'lintpipe';${USE}`,
  'cjs.cts': `import ReportStream = require('lintpipe');\nimport ${NAMES} from 'lintpipe';${USE}`,
  'tsconfig.json': '{"compilerOptions": {"strict": true, "module": "nodenext", "target": "es2022", "types": ["node"]}}',
};

function use(name, source) {
  const cwd = path.join(scratch, name);
  fs.mkdirSync(cwd);
  for (const [file, text] of Object.entries(FILES)) fs.writeFileSync(path.join(cwd, file), text);
  must('npm', ['install', '--no-audit', '--no-fund', source, '@types/node@20'], cwd);
  must(bin('tsc'), [], cwd);
  const run = (command, ...args) => {
    const {status, stdout, stderr} = spawnSync(command, args, {cwd, input: ROW, encoding: 'utf8'});
    assert.equal(stderr, '');
    return `${status} ${stdout}`;
  };
  for (const file of ['esm.mjs', 'cjs.cjs'])
    assert.equal(run(process.execPath, file), '0 Bad.1 a.js:1:2: Bad.\nwarning');
  assert.match(
    run('node_modules/.bin/lintpipe', '-r', 'stylish', '-r', 'html=a.html', '-r', 'sarif=a.sarif'),
    /^1 .*✖ 1 problem/s,
  );
  assert.match(fs.readFileSync(path.join(cwd, 'a.html'), 'utf8'), /<script.*Bad\./s);
  assert.match(run(process.execPath, '-p', 'typeof require("lintpipe/jshint-reporter").reporter'), /^0 function/);
  console.log(`Installed from ${name}: the command, CommonJS, ESM and strict TypeScript work.`);
}

must('npm', ['pack', '--silent', '--pack-destination', scratch]);
const tarball = path.join(scratch, fs.readdirSync(scratch)[0]);
must(bin('publint'), ['--strict', tarball]);
// JSHint loads its reporter by path, and nothing imports it.
must(bin('attw'), [tarball, '--exclude-entrypoints', 'jshint-reporter']);
use('tarball', tarball);
use('git', `git+${pathToFileURL(root)}`);
