// What the linter's rules on imports cannot see.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {TOOLS} from '../dist/src/tools/index.js';
import {ROOT} from './helpers/run.js';

const SOURCES = new Map(
  ['src', 'reporters']
    .flatMap(folder =>
      fs
        .readdirSync(path.join(ROOT, folder), {recursive: true})
        .filter(file => file.endsWith('.ts'))
        .map(file => path.posix.join(folder, file.replaceAll(path.sep, '/'))),
    )
    .map(file => [file, fs.readFileSync(path.join(ROOT, file), 'utf8')]),
);

test('no files outside the model import each other in a circle, not even for types', () => {
  const done = new Set();
  const visit = (file, above) => {
    assert.ok(!above.includes(file), [...above.slice(above.indexOf(file)), file].join(' → '));
    if (done.has(file) || file.startsWith('src/model/')) return;
    for (const [, target] of (SOURCES.get(file) ?? SOURCES.get(file.replace(/ts$/, 'd.ts'))).matchAll(
      / from '(\.[^']+)\.js'/g,
    ))
      visit(path.posix.join(file, '..', `${target}.ts`), [...above, file]);
    done.add(file);
  };
  for (const file of SOURCES.keys()) visit(file, []);
});

test('the code of the engine, the input layer and the policy names no linter', () => {
  const ordinaryWords = ['diff', 'next', 'remark'];
  const linters = TOOLS.filter(({runner, name}) => !runner && !ordinaryWords.includes(name));
  const names = new RegExp(
    `(?<![\\w-])(?:${linters.map(({name}) => name.replaceAll('+', '\\+')).join('|')})(?![\\w-])`,
    'i',
  );
  const files = [...SOURCES].filter(([file]) => /^src\/(?:run\/|guard\/|input\/|policy\/|baseline\/)/.test(file));
  assert.ok(files.length > 30);
  for (const [file, text] of files)
    assert.doesNotMatch(text.replaceAll(/\/\*\*.*?\*\/|(?<=^|\s)\/\/ [^\n]*/gs, ''), names, file);
});

test('no bundle names the folder that it was built in', () => {
  const folder = JSON.stringify(path.join(ROOT, 'dist')).slice(1, -1);
  for (const file of ['src/index.cjs', 'command/main.cjs']) {
    assert.ok(!fs.readFileSync(path.join(ROOT, 'dist', file), 'utf8').includes(folder), file);
  }
});

test('every tool in src/tools is in the registry', async () => {
  const files = [...SOURCES].filter(
    ([file, text]) => /^src\/tools\/[^/]+$/.test(file) && text.includes('satisfies Tool;'),
  );
  assert.ok(files.length >= 60);
  for (const [file] of files) {
    const {default: tool} = await import(`../dist/${file.replace(/ts$/, 'js')}`);
    assert.ok(TOOLS.includes(tool), file);
  }
  assert.equal(new Set(TOOLS.map(({name}) => name.toLowerCase())).size, TOOLS.length);
});
