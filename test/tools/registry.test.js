// The registry goes by a table that the build has made, and must agree with the tools' own files.
import assert from 'node:assert/strict';
import {execFileSync} from 'node:child_process';
import {test} from 'node:test';
import {RANKS} from '../../dist/src/model/format.js';
import {TOOLS} from '../../dist/src/tools/index.js';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {ROOT} from '../helpers/run.js';

const registry = new Registry();

test('it has every tool, under its name in any case and under its aliases', () => {
  assert.deepEqual(
    registry.all().map(tool => TOOLS.indexOf(tool)),
    [...TOOLS.keys()],
  );
  for (const tool of TOOLS) {
    for (const name of [tool.name.toUpperCase(), ...(tool.aliases ?? [])])
      assert.equal(registry.named(name), tool, name);
  }
  for (const name of ['crumb', 'constructor', '__proto__', '']) assert.equal(registry.named(name), undefined);
});

test('it has every format once, in the order of their ranks, with the tools that print it', () => {
  const formats = registry.allFormats();
  const declared = new Set([...TOOLS.flatMap(tool => tool.formats ?? []), ...registry.commonFormats()]);
  assert.ok(formats.length === declared.size && [...declared].every(format => formats.includes(format)));
  const ranks = formats.map(({rank = 'narrow'}) => RANKS.indexOf(rank));
  assert.deepEqual(ranks, ranks.toSorted());
  assert.equal(formats[0], registry.firstFormat);

  for (const format of formats) {
    const names = TOOLS.filter(tool => tool.formats?.includes(format)).map(({name}) => name);
    assert.deepEqual(
      registry
        .printing(format)
        .map(({name}) => name)
        .sort(),
      names.toSorted(),
    );
    assert.equal(
      registry.ownerOf(format)?.name,
      names.find(name => name === (format.owner ?? format.name)) ?? names[0],
    );
  }
});

/** The files of the tools that a new process requires to read this input. */
function loadedFor(input) {
  const script = `
    import {createRequire} from 'node:module';
    import {ReportStream} from './dist/src/report-stream.js';
    const {cache} = createRequire(import.meta.url);
    new ReportStream().on('end', () => console.log(JSON.stringify(Object.keys(cache)))).resume().end(process.argv[1]);`;
  const files = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script, input], {cwd: ROOT, stdio: 'pipe'}),
  );
  return files.flatMap(file => /src[\\/]tools[\\/](?!lookup)(.+)\.js$/.exec(file)?.[1] ?? []);
}

for (const [tool, input] of [
  ['tsc', "a.ts(1,2): error TS2304: Cannot find name 'x'.\n\nFound 1 error.\n"],
  ['sqlfluff', '[{"filepath":"a.sql","violations":[]}]\n'],
]) {
  test(`a report of ${tool} loads that tool, and few others`, () => {
    const loaded = loadedFor(input);
    assert.ok(loaded.includes(tool) && loaded.length < TOOLS.length / 3, loaded.join());
  });
}
