import assert from 'node:assert/strict';
import fs from 'node:fs';
import {test} from 'node:test';
import {format, readIssues} from 'lintpipe';
import {project} from '../helpers/project.js';

const ERROR = 'a.js:1:1: error: Bad.';
const WARNING = file => `${file}:1:1: warning: Old.`;
const prints = (text, status) => `node -e 'console.log("${text}"); process.exitCode = ${status}'`;
const shard = (share, command, flags = '') =>
  `lintpipe --shard ${share} -r blob=out/${share[0]}.blob ${flags} -- ${command}`;

function twoShards(t, second = prints(WARNING('b.js'), 0)) {
  const dir = project(t);
  dir.sh(`${shard('1/2', prints(WARNING('a.js'), 0))}; ${shard('2/2', second)}`);
  return dir;
}

function assertRefused({status, stdout, stderr}, pattern) {
  assert.deepEqual([status, stdout], [2, ''], stderr);
  assert.match(stderr, pattern);
}

test('the merge judges the warnings of all shards together, from files or from a pipe', t => {
  const dir = twoShards(t);
  assert.deepEqual(dir.sh('lintpipe -r jsonl out/2.blob out/1.blob').rows, ['a.js:1 ', 'b.js:1 ']);
  assert.equal(dir.sh('lintpipe --max-warnings 2 out/*').status, 0);
  assert.equal(dir.sh('lintpipe --max-warnings 1 out/*').status, 1);
  assert.equal(dir.sh('cat out/* | lintpipe --max-warnings 1').status, 1);
});

test('a shard that is missing, doubled or of another split is named', t => {
  const dir = twoShards(t);
  assertRefused(dir.sh('lintpipe -r json out/1.blob'), /shard 2\/2 is missing/);
  dir.sh(`cp out/1.blob again.blob; ${shard('3/3', 'true')}`);
  assertRefused(
    dir.sh('lintpipe -r json out/[12].blob again.blob'),
    /\(out\/1\.blob\) and shard 1\/2 \(again\.blob\) are the same/,
  );
  assertRefused(dir.sh('lintpipe -r json out/*'), /shard 3\/3 \(out\/3\.blob\) are of different splits/);
  assertRefused(dir.sh('lintpipe -r json out/3.blob'), /shards 1\/3, 2\/3 are missing/);
});

test('a blob that is cut anywhere, or has lost a line, is refused', async () => {
  const blob = await format([{file: 'a.js', line: 1, severity: 'warning', message: 'Old.'}], {reporter: 'blob'});
  const read = async text => {
    for await (const issue of readIssues(text)) assert.equal(issue.message, 'Old.');
  };
  await read(blob);
  for (let end = 1; end < blob.length - 1; end += 7)
    await assert.rejects(read(blob.slice(0, end)), {name: 'LintpipeError'}, `${end}`);
  await assert.rejects(read(blob.replace(/.*"issue".*\n/, '')), /damaged: lines of it are missing or changed/);
  await assert.rejects(read(blob.replace('warning', 'info')), /damaged/);
  await assert.rejects(read(blob.replace('"version":1', '"version":2')), /blob of version 2.*same release/);
  await assert.rejects(read(`${blob}${ERROR}\n`), /other text after a blob/);
  await assert.rejects(read(`Downloading\n${blob}`), /a blob stands among other output/);
});

test('a cut or empty file is named, and CRLF or UTF-16 does no harm', t => {
  const dir = twoShards(t);
  const text = dir.read('out/2.blob');
  fs.writeFileSync(dir.at('out/2.blob'), Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le'));
  assert.deepEqual(dir.sh('lintpipe -r jsonl out/*').rows, ['a.js:1 ', 'b.js:1 ']);
  dir.write({'out/2.blob': text.replace(/.*\n$/, ''), 'empty.blob': ''});
  assertRefused(dir.sh('lintpipe -r json out/*'), /shard 2\/2 \(out\/2\.blob\) is cut short/);
  assertRefused(dir.sh('lintpipe -r json empty.blob'), /empty\.blob holds no/);
});

for (const [name, command, said] of [
  ['exits with nothing to read', prints('Out of cheese', 3), /shard 2\/2 \(out\/2\.blob\): node exited with 3/],
  ['is killed', `sh -c 'kill -9 $$'`, /shard 2\/2 \(out\/2\.blob\) did not finish: sh was killed/],
  ['cannot start', 'no-such-linter', /shard 2\/2 \(out\/2\.blob\) did not finish: cannot start/],
]) {
  test(`a shard whose linter ${name} writes its blob, and fails the merge`, t => {
    assertRefused(twoShards(t, command).sh('lintpipe -r json out/*'), said);
  });
}

test('on exit 2, the blob is the only report that is written', t => {
  const dir = project(t);
  assert.equal(dir.sh(shard('1/1', 'false', '-r json=out/lint.json')).status, 2);
  assert.deepEqual(fs.readdirSync(dir.at('out')), ['1.blob']);
});

test("a linter's own limit holds, within one shard and across all", t => {
  assert.equal(twoShards(t, prints(WARNING('b.js'), 1)).sh('lintpipe out/*').status, 1);

  const dir = project(t, {
    'eslint.config.mjs': 'export default [{rules: {"no-var": "warn"}}];',
    'a.js': 'var a;',
    'b.js': 'var b;',
  });
  const shares = ['a.js', 'b.js'].map((file, index) => shard(`${index + 1}/2`, `eslint --max-warnings 1 ${file}`));
  assert.equal(dir.sh(shares.join(' && ')).status, 0);
  assert.equal(dir.sh('lintpipe out/*').status, 1);
});

test("the filters are the merge's own, and so is the proof that they need", t => {
  const dir = project(t, {'find.cjs': `console.log('${ERROR}'); process.exitCode = 1;`});
  dir.sh(shard('1/1', `sh -c 'node find.cjs && ./check'`, '--exclude a.js'));
  assert.equal(dir.sh('lintpipe out/*').status, 1);
  assertRefused(dir.sh('lintpipe -r json --fail-on never out/*'), /shard 1\/1 .*"\.\/check" may not have run/);
});

test('shards that ran in other checkouts meet the baseline of this one', t => {
  const files = {'src/a.js': 'var a;\n', '.git/HEAD': ''};
  const [there, here] = [project(t, files), project(t, files)];
  const finds = `sh -c 'echo "$PWD/a.js:1:1: error: No var in $PWD/a.js."; echo "a.js:1:2: error: Bad."; exit 1'`;
  assert.equal(
    here.sh(`lintpipe --baseline ../known.json --update-baseline --assume-complete -- ${finds}`, {cwd: 'src'}).status,
    0,
  );
  there.sh(shard('1/1', finds, '--assume-complete'), {cwd: 'src'});
  const blob = there.at('src/out/1.blob');
  assert.deepEqual(here.sh(`lintpipe -r jsonl ${blob}`).rows, ['src/a.js:1 ', 'src/a.js:1 ']);
  assert.equal(here.sh(`lintpipe --baseline known.json --fail-on-fixed ${blob}`).status, 0);
});

test('a bad --shard is refused', t => {
  for (const value of ['0/2', '3/2', '2', 'a/b']) {
    assertRefused(project(t).sh(`lintpipe --shard ${value} -- true`), /--shard takes <i>\/<n>/);
  }
});
