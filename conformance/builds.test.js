// The packed package in other people's builds, each with the real tool.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {test} from 'node:test';
import {REPORTERS} from '../dist/reporters/index.js';
import {CLI, ROOT, writeFiles} from '../test/helpers/run.js';
import {must, npmInstall, packedProject} from './packed.js';
import {yarn} from './tools.js';

const PLUGINS = ['./reporter.mjs', './reporter.cjs', 'only-import'];
// A blob names the folder that it was made in, so no two builds give the same.
const NAMES = JSON.stringify([...Object.keys(REPORTERS).filter(name => name !== 'blob'), ...PLUGINS]);
const FORMATTER = 'results => `${results.length} files`';
const PRINT = `use(lintpipe, ${NAMES}).then(result => console.log(JSON.stringify(result)));`;

/** What the program reads as it runs. */
const DATA = {
  'config.json': '{"ignores": ["dist/**"]} // With a comment.',
  'config.mjs': "export default {ignores: ['dist/**']};",
  'config.ts': "export default {ignores: ['dist/**'] as string[]};",
  'ignored.txt': 'dist/\n',
  'reporter.mjs': `export default ${FORMATTER};`,
  'reporter.cjs': `module.exports = ${FORMATTER};`,
};
const PLUGIN = {
  'package.json': '{"name": "only-import", "version": "1.0.0", "type": "module", "exports": {"import": "./index.js"}}',
  'index.js': `export default ${FORMATTER};`,
};
const FILES = {
  ...DATA,
  'use.cjs': fs.readFileSync(new URL('builds/use.cjs', import.meta.url)),
  'main.cjs': `const lintpipe = require('lintpipe');\nconst use = require('./use.cjs');\n${PRINT}`,
  'main.mjs': `import * as lintpipe from 'lintpipe';\nimport use from './use.cjs';\n${PRINT}`,
  'one-class.mjs':
    "import imported from 'lintpipe';\nimport required from './required.cjs';\nconsole.log(imported === required);",
  'required.cjs': "module.exports = require('lintpipe');",
  'jest.test.js': `test('lintpipe', async () => {
    const result = await require('./use.cjs')(require('lintpipe'), ${NAMES});
    require('fs').writeFileSync('jest.json', JSON.stringify(result));
  }, 300000);`,
};

const tool = name => path.join(ROOT, 'node_modules/.bin', name);
const node = (cwd, ...args) => must(process.execPath, args, {cwd});

function project() {
  const cwd = packedProject(FILES);
  writeFiles(path.join(cwd, 'plugin'), PLUGIN);
  return cwd;
}

const withNpm = project();
npmInstall(withNpm, '--install-links', './plugin');
const EXPECTED = JSON.parse(node(withNpm, 'main.cjs'));

test('plain Node, which the other builds must match', () => {
  const {isStream, reports, misspelt, encoded, ...filtered} = EXPECTED;
  assert.equal(isStream, true);
  for (const [name, report] of Object.entries(reports)) assert.doesNotMatch(report, /^failed/, name);
  for (const name of PLUGINS) assert.equal(reports[name].trim(), '2 files');
  assert.match(reports.html, /<style>.+<\/style>.+<body>.+<script>.+<\/script>/s);
  assert.equal(JSON.parse(reports.sarif).runs[0].results.length, 2);
  for (const report of Object.values(filtered)) assert.equal(report, 'src/名前.js:1:2: Bad 名前.\n');
  assert.match(misspelt, /Did you mean "stylish"/);
  assert.equal(encoded, 'a.js:1:1: 名\n');
  assert.deepEqual(JSON.parse(node(withNpm, 'main.mjs')), EXPECTED);
  assert.equal(node(withNpm, 'one-class.mjs'), 'true\n');
});

test('the links of the installed readme lead to files', () => {
  const installed = path.join(withNpm, 'node_modules/lintpipe');
  const links = [...fs.readFileSync(path.join(installed, 'readme.md'), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)];
  assert.ok(links.length > 0);
  for (const [, link] of links) assert.ok(fs.existsSync(path.join(installed, link)), link);
});

test("the command's code cache is not packed", () => {
  must(process.execPath, [CLI, '--no-config'], {
    input: 'a.js:1:1: warning: Bad.\n',
    env: {NODE_DISABLE_COMPILE_CACHE: ''},
  });
  assert.ok(fs.readdirSync(path.join(ROOT, 'dist/command')).some(name => name.endsWith('.cache')));
  assert.doesNotMatch(must('npm', ['pack', '--dry-run', '--ignore-scripts', '--json']), /\.cache/);
});

test('Jest 29', () => {
  must(tool('jest'), ['--no-cache', '--no-watchman'], {cwd: withNpm});
  assert.deepEqual(JSON.parse(fs.readFileSync(path.join(withNpm, 'jest.json'), 'utf8')), EXPECTED);
});

test("Yarn Plug'n'Play", () => {
  const cwd = project();
  const registry = must('npm', ['config', 'get', 'registry']).trim();
  const env = {
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_GLOBAL_CACHE: '0',
    YARN_GLOBAL_FOLDER: path.join(cwd, '.global'),
  };
  const withYarn = (args, input) => must(process.execPath, [yarn(), ...args], {cwd, env, input});
  withYarn(['add', 'lintpipe@file:./lintpipe.tgz', 'only-import@file:./plugin']);
  assert.ok(!fs.existsSync(path.join(cwd, 'node_modules')));

  for (const main of ['main.cjs', 'main.mjs']) assert.deepEqual(JSON.parse(withYarn(['node', main])), EXPECTED);
  assert.equal(withYarn(['node', 'one-class.mjs']), 'true\n');
  const reporters = ['-r', 'pretty', '-r', 'only-import=files.txt', '-r', 'html=a.html', '-r', 'sarif=a.sarif'];
  assert.match(withYarn(['lintpipe', ...reporters], '名前.js:1:1: warning: Bad 名前.\n'), /Bad 名前/);
  assert.equal(fs.readFileSync(path.join(cwd, 'files.txt'), 'utf8').trim(), '1 files');
});

// Every CommonJS dependency needs this in an ES bundle of esbuild.
const BANNER =
  '--banner:js=import {createRequire as toRequire} from "node:module"; const require = toRequire(import.meta.url);';
const esbuild =
  (main, format, ...flags) =>
  out => {
    const file = path.join(out, format === 'esm' ? 'index.mjs' : 'index.cjs');
    must(tool('esbuild'), [main, '--bundle', '--platform=node', `--format=${format}`, `--outfile=${file}`, ...flags], {
      cwd: withNpm,
    });
    return file;
  };
const ncc = main => out => {
  must(tool('ncc'), ['build', main, '--no-cache', '--out', out], {cwd: withNpm});
  return path.join(out, `index${path.extname(main)}`);
};
const BUNDLERS = {
  'esbuild, from CommonJS': esbuild('main.cjs', 'cjs'),
  'esbuild, from ESM and minified': esbuild('main.mjs', 'cjs', '--minify'),
  'esbuild, to ESM': esbuild('main.mjs', 'esm', BANNER),
  'ncc, from CommonJS': ncc('main.cjs'),
  'ncc, from ESM': ncc('main.mjs'),
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  test(`${name}, run where lintpipe is not installed`, t => {
    const out = fs.mkdtempSync(path.join(os.tmpdir(), 'bundle-'));
    t.after(() => fs.rmSync(out, {recursive: true, force: true}));
    writeFiles(out, DATA);
    writeFiles(path.join(out, 'node_modules/only-import'), PLUGIN);
    assert.deepEqual(JSON.parse(node(out, bundle(out))), EXPECTED);
  });
}
