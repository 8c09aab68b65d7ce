import assert from 'node:assert/strict';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import test from 'node:test';
import {format, loadConfig} from '../../dist/src/index.js';
import {assertRefused, issue, project} from '../helpers/project.js';

const ISSUES = [issue('a.js', 1, 'semi'), issue('a.js', 2, 'quotes')];
const SEMI_OFF = '{"rules": {"semi": "off"}}';
const ONLY_QUOTES = ['a.js:2 quotes'];

const FORMS = {
  'lintpipe.config.js': `module.exports = ${SEMI_OFF};`,
  'lintpipe.config.mjs': `export default [${SEMI_OFF}];`,
  'lintpipe.config.cjs': `module.exports = [${SEMI_OFF}];`,
  'lintpipe.config.ts':
    'import type {Config} from "lintpipe";\nenum Level {Off = "off"}\nexport default {rules: {semi: Level.Off}} satisfies Config;',
  'lintpipe.config.json': SEMI_OFF,
  '.lintpiperc': '// Why.\n{"rules": {"semi": /* no */ "off",},}',
  'package.json': `{"lintpipe": ${SEMI_OFF}}`,
};

for (const [name, text] of Object.entries(FORMS)) {
  test(`${name} is found from a subfolder`, t => {
    const dir = project(t, {[name]: text, 'deep/er/package.json': '{"devDependencies": {"lintpipe": "1"}}'});
    const {rows, stderr} = dir.report(ISSUES, [], {cwd: 'deep/er'});
    assert.deepEqual({rows, stderr}, {rows: ONLY_QUOTES, stderr: ''});
  });
}

test('a config is read as Windows saves it', t => {
  const text = `\uFEFF// Größe\r\n${SEMI_OFF}\r\n`;
  for (const bytes of [Buffer.from(text), Buffer.from(text, 'utf16le'), Buffer.from(text, 'utf16le').swap16()]) {
    assert.deepEqual(project(t, {'.lintpiperc': bytes}).report(ISSUES).rows, ONLY_QUOTES);
  }
});

test('--config beats the nearest file, which beats one further up', t => {
  const dir = project(t, {
    '.lintpiperc': '{"rules": {"*": "off"}}',
    'sub/.lintpiperc': SEMI_OFF,
    'other.json': '{"rules": {"quotes": 0}}',
  });
  assert.deepEqual(dir.report(ISSUES, [], {cwd: 'sub'}).rows, ONLY_QUOTES);
  assert.deepEqual(dir.report(ISSUES, ['--config', '../other.json'], {cwd: 'sub'}).rows, ['a.js:1 semi']);
});

test('the home config serves a project that has none, with globs from the project', t => {
  const dir = project(t, {
    'home/.lintpiperc': '{"files": "*.js", "rules": {"semi": 0}}',
    'home/inside/x': '',
    'apart/x': '',
    'own/.lintpiperc': '',
  });
  const env = {HOME: dir.at('home'), USERPROFILE: dir.at('home')};
  for (const cwd of ['apart', 'home/inside']) assert.deepEqual(dir.report(ISSUES, [], {cwd, env}).rows, ONLY_QUOTES);
  assert.equal(dir.report(ISSUES, [], {cwd: 'own', env}).rows.length, 2);
  assert.equal(dir.report(ISSUES, ['--no-config'], {cwd: 'apart', env}).rows.length, 2);
});

test('--no-config skips the config and the ignore file', t => {
  assert.equal(
    project(t, {'.lintpiperc': 'broken', '.lintpipeignore': '*.js'}).report(ISSUES, ['--no-config']).rows.length,
    2,
  );
});

test('a JavaScript config can read the environment', t => {
  const dir = project(t, {
    'lintpipe.config.mjs': 'export default {failOn: process.env.STRICT ? "warning" : undefined};',
  });
  const warning = [issue('a.js', 1, 'semi', {severity: 'warning'})];
  assert.deepEqual([dir.pipe(warning).status, dir.pipe(warning, [], {env: {STRICT: '1'}}).status], [0, 1]);
});

test('a config that cannot be loaded is refused', t => {
  assertRefused(project(t).pipe([], ['--config', 'none.js']), /none\.js: no such file/);
  assertRefused(
    project(t, {'.lintpiperc': '{\n  "quiet" true}'}).pipe([]),
    /\.lintpiperc is not valid JSON: colon expected at line 2, column 11/,
  );
  assertRefused(project(t, {'package.json': '{"lintpipe": {'}).pipe([]), /package\.json is not valid JSON/);
  assertRefused(project(t, {'package.json': '{}'}).pipe([], ['--config', 'package.json']), /has no "lintpipe" key/);
  assertRefused(
    project(t, {'lintpipe.config.mjs': 'throw new Error("no token");'}).pipe([]),
    /lintpipe\.config\.mjs: no token/,
  );
  assertRefused(project(t, {'lintpipe.config.mjs': 'const config = {};'}).pipe([]), /exports nothing/);
  assertRefused(project(t, {'lintpipe.config.mjs': 'process.exit(0);'}).pipe([]), /ended before its verdict/);
  assertRefused(project(t, {'lintpipe.config.ts': 'export default {'}).pipe([]), /lintpipe\.config\.ts/);
  assertRefused(
    project(t, {'lintpipe.config.mjs': 'export default () => ({});'}).pipe([]),
    /must be an object or a list of them, not a value of type function/,
  );
});

test('the library reads a config only when asked', async t => {
  const dir = project(t, {
    '.lintpiperc': '{"reporter": "unix", "rules": {"semi": 0}}',
    '.lintpipeignore': 'b.js',
    'sub/x': '',
  });
  const before = process.cwd();
  process.chdir(dir.root);
  try {
    const issues = [...ISSUES, issue('b.js', 3, 'quotes')];
    assert.match(await format(issues), /3 problems/);
    assert.equal(await format(issues, {config: '.lintpiperc'}), 'a.js:2:1: Breaks quotes.\nb.js:3:1: Breaks quotes.\n');
    const config = await loadConfig({cwd: 'sub'});
    assert.deepEqual(config, {
      reporter: ['unix'],
      config: dir.at('.lintpiperc'),
      excludePath: dir.at('.lintpipeignore'),
    });
    assert.equal(await format(issues, config), 'a.js:2:1: Breaks quotes.\n');
    assert.deepEqual(await loadConfig({config: false}), {config: false});
    fs.writeFileSync('.lintpiperc', '{"quite": true}');
    await assert.rejects(loadConfig(), {name: 'LintpipeError', message: /Did you mean "quiet"/});
  } finally {
    process.chdir(before);
  }
  assert.equal(createRequire(import.meta.url)('../../dist/src/index.cjs').loadConfig, loadConfig);
});

test('[tool.lintpipe] in pyproject.toml is not read, and the user is told', t => {
  const stderrWith = text =>
    project(t, {'pyproject.toml': text, '.git/HEAD': '', 'src/a.py': ''}).pipe([], [], {cwd: 'src'}).stderr;
  assert.match(
    stderrWith('[tool.lintpipe.linters]\n'),
    /\[tool\.lintpipe\] in \.\.\/pyproject\.toml is not read\. Move/,
  );
  assert.equal(stderrWith('# [tool.lintpipe]\n[tool.lintpipe-extra]\n'), '');
});
