import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {Readable} from 'node:stream';
import {text} from 'node:stream/consumers';
import {test} from 'node:test';
import {format, ReportStream} from '../../dist/src/index.js';
import {issue, report} from '../helpers/reports.js';
import {lintpipe, ROOT, run, tempDir, toJsonl} from '../helpers/run.js';

const OWN =
  'create: () => ({start: () => "<", *file({issues}) { for (const {rule} of issues) yield rule; }, end: async ({total}) => `>${total}\\n`})';
const JSHINT = 'results => console.log("<%s>%d", results[0].error.code.slice(2), results.length)';
const ESLINT = 'results => `<${results[0].messages[0].ruleId}>${results[0].errorCount}`';

const MODULES = {
  'own.mjs': `export default {${OWN}};`,
  'own-named.mjs': `export const {create} = {${OWN}};`,
  'own.cjs': `module.exports = {${OWN}};`,
  'own-compiled.cjs': `exports.__esModule = true; exports.default = {${OWN}};`,
  'own.ts': `const reporter: object = {${OWN}}; export default reporter;`,
  'jshint.cjs': `exports.reporter = ${JSHINT};`,
  'jshint.mjs': `export const reporter = ${JSHINT};`,
  'eslint.cjs': `module.exports = ${ESLINT};`,
  'eslint-async.mjs': `export default async ${ESLINT};`,
};
const PACKAGES = {
  'node_modules/@scope/esm/package.json': '{"type": "module", "exports": {"import": "./main.js"}}',
  'node_modules/@scope/esm/main.js': MODULES['own.mjs'],
  'node_modules/eslint-formatter-mine/index.js': MODULES['eslint.cjs'],
  'sub dir/local.js': MODULES['own.cjs'],
};

test('each kind of plugin loads by path or package name, as ESM or CommonJS', t => {
  const folder = tempDir(t, {...MODULES, ...PACKAGES});
  const cwd = path.join(folder, 'sub dir');
  const names = [
    ...Object.keys(MODULES).map(name => `../${name}`),
    '@scope/esm',
    'eslint-formatter-mine',
    'local.js',
    './local',
    path.join(cwd, 'local.js'),
  ];
  const {status, stdout, stderr} = report('unix=/dev/null', [issue()], {
    cwd,
    args: names.flatMap((name, index) => ['-r', `${name}=${index}.txt`]),
  });
  assert.deepEqual([status, stdout, stderr], [1, '', '']);
  for (const [index, name] of names.entries())
    assert.equal(fs.readFileSync(path.join(cwd, `${index}.txt`), 'utf8'), '<semi>1\n', name);
});

test('the library resolves a plugin from the working directory', t => {
  const script = `require(${JSON.stringify(ROOT)}).format([${JSON.stringify(issue())}], {reporter: '@scope/esm'}).then(console.log)`;
  assert.equal(run(process.execPath, ['-e', script], {cwd: tempDir(t, PACKAGES)}).stdout, '<semi>1\n\n');
});

test('the library takes each kind of plugin as it is', async () => {
  class Counter {
    #label = 'own';
    end({total}) {
      return `${this.#label} ${total}\n`;
    }
  }
  const plugins = {
    own: {create: () => new Counter()},
    jshint: {
      label: 'jshint',
      reporter(results) {
        console.log(this.label, results.length);
      },
    },
    eslint: results => `eslint ${results.length}`,
  };
  for (const [name, reporter] of Object.entries(plugins)) {
    assert.equal(await format([issue()], {reporter}), `${name} 1\n`);
    assert.equal(await text(Readable.from([toJsonl([issue()])]).pipe(new ReportStream({reporter}))), `${name} 1\n`);
  }
});

test('a plugin that changes what it is given changes no other report, nor the verdict', t => {
  const cwd = tempDir(t, {
    'own.mjs':
      'export const create = () => ({file({issues}) { issues[0].fix.range[0] = 9; issues.pop().message = ""; }, end(summary) { summary.passed = true; }});',
    'jshint.mjs':
      'export function reporter(results, data) { results.pop().error.reason = ""; data.length = 0; process.exitCode = 0; }',
    'eslint.mjs': 'export default results => { results[0].messages.pop().fix.range[0] = 9; };',
  });
  const issues = [issue({fix: {range: [0, 1], text: ''}})];
  const {status} = report('./own.mjs', issues, {
    cwd,
    args: ['-r', './jshint.mjs=a', '-r', './eslint.mjs=b', '-r', 'jsonl=c'],
  });
  assert.deepEqual([status, fs.readFileSync(path.join(cwd, 'c'), 'utf8')], [1, toJsonl(issues)]);
});

for (const [name, source, message] of [
  ['./gone.js', undefined, /cannot find the reporter \.\/gone\.js from /],
  ['stylsh', undefined, /no reporter "stylsh".* Did you mean "stylish"\?/],
  ['mine', undefined, /Did you mean "eslint-formatter-mine"\?/],
  ['./syntax.mjs', 'export default {', /cannot load the reporter \.\/syntax\.mjs: Unexpected end of input/],
  ['./needs.cjs', 'require("left-out")', /cannot load the reporter \.\/needs\.cjs: Cannot find module 'left-out'/],
  ['./needs.mjs', 'import "left-out"', /cannot load the reporter \.\/needs\.mjs: Cannot find package 'left-out'/],
  ['./shape.cjs', 'module.exports = {report() {}}', /\.\/shape\.cjs is no reporter\. It must export/],
  ['./null.cjs', 'module.exports = null', /\.\/null\.cjs is no reporter/],
  ['./hooks.mjs', 'export const create = () => {}', /\.\/hooks\.mjs failed: create\(\) must return/],
  [
    './own.mjs',
    'export const create = () => ({*file() { throw new Error("Out of ink"); }})',
    /\.\/own\.mjs failed: Out of ink/,
  ],
  ['./number.mjs', 'export const create = () => ({file: () => 7})', /\.\/number\.mjs failed: .* type number/],
  [
    './jshint.cjs',
    'exports.reporter = () => { console.log("half"); throw "Out of ink"; }',
    /\.\/jshint\.cjs failed: Out of ink/,
  ],
  [
    './eslint.mjs',
    'export default async () => { throw new Error("Out of ink"); }',
    /\.\/eslint\.mjs failed: Out of ink/,
  ],
  ['./object.mjs', 'export default results => results', /\.\/object\.mjs failed: .* must return text/],
]) {
  test(`${name} is exit 2, with its name and the cause`, t => {
    const {status, stdout, stderr} = report(name, [issue()], {
      cwd: tempDir(t, {...PACKAGES, ...(source && {[name]: source})}),
      args: ['--fail-on', 'never'],
    });
    assert.deepEqual([status, stdout], [2, '']);
    assert.match(stderr, /^lintpipe: .*\n$/);
    assert.match(stderr, message);
  });
}

test('in the library, a faulty plugin is an error', async () => {
  await assert.rejects(format([], {reporter: {}}), {name: 'LintpipeError', message: /given in the options must be/});
  const cause = new Error('Out of ink');
  const stream = new ReportStream({reporter: () => Promise.reject(cause)});
  await assert.rejects(text(stream.end()), {cause});
  assert.equal(stream.exitCode, 2);
});

test("a plugin beside a CI reporter sees only the public fields of a file's report", t => {
  const cwd = tempDir(t, {'keys.mjs': 'export const create = () => ({file: report => `${Object.keys(report)}\\n`});'});
  const input = JSON.stringify([
    {filePath: 'a.js', source: 'a\n', messages: [{line: 1, column: 1, severity: 2, message: 'Bad.'}]},
  ]);
  const {stdout} = lintpipe(['-r', './keys.mjs', '-r', 'gitlab=gitlab.json'], {input, cwd});
  assert.equal(stdout, 'file,issues\n');
});
