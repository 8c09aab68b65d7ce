import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import fc from 'fast-check';
import {resolveSettings} from '../../dist/src/config/settings.js';
import {Reports} from '../../dist/src/output/reports.js';
import {Engine} from '../../dist/src/run/engine.js';
import {tempDir} from '../helpers/run.js';

const FILES = ['a', 'b', 'c', 'd', 'e'];
const OWN_LIMIT = 2;

/** What each linter prints for the problems of some files, and how it exits. */
const LINTERS = {
  js: {
    command: ['eslint', '-f', 'json', '--max-warnings', String(OWN_LIMIT)],
    print: (problems, files, root) => {
      const messagesOf = file =>
        problems
          .filter(problem => problem.file === file)
          .map(({line, isError}) => ({
            line,
            column: 1,
            severity: isError ? 2 : 1,
            ruleId: 'no-var',
            message: 'No var.',
          }));
      return JSON.stringify(files.map(file => ({filePath: `${root}/${file}.js`, messages: messagesOf(file)})));
    },
    fails: problems => problems.some(({isError}) => isError) || problems.length > OWN_LIMIT,
  },
  notes: {
    command: ['own-linter'],
    print: problems =>
      problems
        .map(({file, line, isError}) => `${file}.js:${line}:1: ${isError ? 'error' : 'warning'}: Odd.\n`)
        .join(''),
    fails: problems => problems.some(({isError}) => isError),
  },
};

const problem = fc.record({
  linter: fc.constantFrom(...Object.keys(LINTERS)),
  file: fc.constantFrom(...FILES),
  line: fc.integer({min: 1, max: 3}),
  isError: fc.constantFrom(false, false, false, true),
});
const problems = fc.array(problem, {maxLength: 8}).map(list => list.toSorted((a, b) => a.file.localeCompare(b.file)));
const crash = fc
  .option(fc.constantFrom(...FILES), {freq: 2, nil: undefined})
  .map(file => (file === 'a' ? file : undefined));
const cuts = fc.array(fc.integer({min: 0, max: FILES.length}), {maxLength: 3}).map(list => list.toSorted());
const policy = fc.record(
  {
    maxWarnings: fc.integer({min: 0, max: 4}),
    failOn: fc.constantFrom('warning', 'never'),
    dedupe: fc.constant(true),
    quiet: fc.constant(true),
    exclude: fc.constant('b.js'),
    rule: fc.constant('no-var=error'),
    baseline: fc.constant('known.json'),
  },
  {requiredKeys: []},
);

async function report(root, options, read) {
  let text = '';
  const main = {display: {color: false, links: false}, write: more => void (text += more)};
  const baseline = options.baseline && path.join(root, options.baseline);
  const settings = await resolveSettings({...options, baseline, cwd: root, root}, {discover: false});
  const engine = await Engine.start(settings, {consume: context => Reports.create(context, main), stderr() {}});
  const {exitCode, summary} = await read(engine).then(
    () => engine.finish(),
    error => engine.fail(error),
  );
  return exitCode === 2 ? {exitCode} : {exitCode, summary, text};
}

const linting = (root, files, all, crashesOn) => async engine => {
  for (const [order, [linter, {command, print, fails}]] of Object.entries(LINTERS).entries()) {
    if (files.length === 0) continue;
    const own = all.filter(one => one.linter === linter && files.includes(one.file));
    const run = engine.startRun({
      command: [...command, ...files.map(file => `${file}.js`)],
      cwd: root,
      linter,
      label: linter,
      order,
    });
    const input = run.open();
    const crashes = linter === 'js' && files.includes(crashesOn);
    await input.write(crashes ? 'Oops! Something went wrong! :(\n' : print(own, files, root));
    await input.end();
    run.exited({name: command[0], code: crashes ? 2 : Number(fails(own))});
  }
};

test('any split into shards merges to the report and the exit code of the unsharded run', async t => {
  const root = tempDir(
    t,
    Object.fromEntries(FILES.map(file => [`${file}.js`, `var ${file}1;\nvar ${file}2;\nvar ${file}3;\n`])),
  );
  const exitCodes = new Set();
  const property = fc.asyncProperty(
    fc.record({
      known: problems,
      found: problems,
      crash,
      cuts,
      policy,
      reporter: fc.constantFrom('jsonl', 'markdown', 'json'),
    }),
    async ({known, found, crash: crashesOn, cuts: at, policy: options, reporter}) => {
      fs.rmSync(path.join(root, 'known.json'), {force: true});
      await report(root, {baseline: 'known.json', updateBaseline: true}, linting(root, FILES, known));

      const shares = [0, ...at].map((start, index) => FILES.slice(start, at[index]));
      const blobs = shares.map((_, index) => path.join(root, `${index}.blob`));
      for (const [index, files] of shares.entries()) {
        const shard = {shard: `${index + 1}/${shares.length}`, reporter: `blob=${blobs[index]}`};
        await report(root, shard, linting(root, files, found, crashesOn));
      }

      const whole = await report(root, {...options, reporter}, linting(root, FILES, found, crashesOn));
      const merged = await report(root, {...options, reporter}, async engine =>
        (await engine.merge()).readFiles(blobs.toReversed()),
      );
      assert.deepEqual(merged, whole);
      exitCodes.add(whole.exitCode);
    },
  );
  await fc.assert(property, {seed: 1, numRuns: 120});
  assert.deepEqual([...exitCodes].sort(), [0, 1, 2]);
});
