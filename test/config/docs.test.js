import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import {issue, project} from '../helpers/project.js';
import {ROOT, toJsonl} from '../helpers/run.js';

const page = name => fs.readFileSync(path.join(ROOT, 'docs', name), 'utf8');
const EXAMPLES = Object.fromEntries(
  [...page('configuration.md').matchAll(/```(?:js|jsonc)\n\/\/ (\S+)\n([^`]+)```/g)].map(([, name, text]) => [
    name,
    text,
  ]),
);
const examples = (t, ...names) => project(t, Object.fromEntries(names.map(name => [name, EXAMPLES[name]])));

test('the flat config of the guide works, in the command and in a program', t => {
  const dir = examples(t, 'lintpipe.config.mjs', 'report.mjs');
  const issues = ['src/a.js', 'dist/a.js', 'test/a.js', 'test/helpers/a.js'].map(file => issue(file, 1, 'no-console'));
  const {status, rows} = dir.report(issues, [], {env: {CI: ''}});
  assert.deepEqual({status, rows}, {status: 0, rows: ['src/a.js:1 no-console', 'test/helpers/a.js:1 no-console']});

  dir.write({'in.jsonl': toJsonl(issues), 'node_modules/x': ''});
  fs.symlinkSync(ROOT, dir.at('node_modules/lintpipe'), 'junction');
  const program = dir.sh('node report.mjs < in.jsonl', {env: {CI: '1'}});
  assert.deepEqual(
    [program.status, program.stdout],
    [1, 'src/a.js:1:1: Breaks no-console.\ntest/helpers/a.js:1:1: Breaks no-console.\n'],
  );
});

test('the overrides of the guide work', t => {
  assert.deepEqual(
    examples(t, '.lintpiperc').report(['a.js', 'vendor/a.js', 'src/a.spec.js'].map(file => issue(file, 1, 'W030')))
      .rows,
    ['a.js:1 W030'],
  );
});

test('the shared config of the guide works', t => {
  const dir = examples(t, 'node_modules/@acme/lint-config/index.js', 'lintpipe.config.json');
  const {status} = dir.pipe([
    issue('a.js', 1),
    issue('scripts/a.js', 1, 'no-console'),
    issue('a.js', 2, 'no-console', {severity: 'warning'}),
  ]);
  assert.deepEqual([status, dir.read('reports/lint.xml').match(/<error line="\d"/g)], [1, ['<error line="2"']]);
});

test('the baseline of the guide is what an update writes', t => {
  const dir = project(t, {
    'src/cart.js': 'export function add (item) {\n  console.log(item);\n  console.log(item);\n  return "größe 😀"\n}\n',
  });
  dir.sh('lintpipe --baseline b.json --update-baseline -- standard');
  assert.equal(dir.read('b.json'), /```json\n([^`]+)```/.exec(page('baselines.md'))[1]);
});
