// Runs the manual's marked examples, page by page, in a git repository that holds fixtures/project.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {examplesOf, showsOutput} from './helpers/examples.js';
import {cleanEnv, CLI, ROOT, run, tempDir, writeFiles} from './helpers/run.js';

const PAGES = [
  'readme.md',
  'CONTRIBUTING.md',
  ...fs
    .readdirSync(path.join(ROOT, 'docs'))
    .filter(name => name.endsWith('.md'))
    .map(name => `docs/${name}`),
];
const read = page => fs.readFileSync(path.join(ROOT, page), 'utf8');

function project(t) {
  const cwd = tempDir(t, {'.gitignore': 'node_modules\n'});
  fs.cpSync(path.join(ROOT, 'fixtures/project'), cwd, {recursive: true});
  fs.mkdirSync(path.join(cwd, 'node_modules'));
  for (const name of fs.readdirSync(path.join(ROOT, 'node_modules')))
    fs.symlinkSync(path.join(ROOT, 'node_modules', name), path.join(cwd, 'node_modules', name));
  fs.symlinkSync(ROOT, path.join(cwd, 'node_modules/lintpipe'));
  const {status} = run(
    'bash',
    ['-c', 'git init -q -b main && git add . && git -c user.name=test -c user.email=test@example.com commit -qm Start'],
    {cwd},
  );
  assert.equal(status, 0);
  return cwd;
}

/** A folder with a `lintpipe` that logs its exit codes, since a pipeline hides all but that of its last command. */
function loggingCommand(t) {
  const folder = tempDir(t, {
    lintpipe: `#!/bin/sh\n"${process.execPath}" "${CLI}" "$@"\ncode=$?\necho $code >> "$0.log"\nexit $code\n`,
  });
  fs.chmodSync(path.join(folder, 'lintpipe'), 0o755);
  return folder;
}

function runInShell(t, code, cwd) {
  const folder = loggingCommand(t);
  const env = {PATH: folder + path.delimiter + cleanEnv().PATH};
  const {stdout} = run('bash', ['-c', `exec 2>&1\n${code}`], {cwd, env});
  const log = path.join(folder, 'lintpipe.log');
  assert.ok(fs.existsSync(log), `This example never ran lintpipe:\n${code}\n${stdout}`);
  return {printed: stdout, exitCodes: fs.readFileSync(log, 'utf8').trim().split('\n').map(Number)};
}

function runInNode(code, cwd) {
  const type = code.includes('require(') ? 'commonjs' : 'module';
  const {status, stdout, stderr} = run(process.execPath, [`--input-type=${type}`, '-e', code], {cwd});
  return {printed: stdout + stderr, exitCodes: [status]};
}

function checkExample(t, {language, code, exitCodes, output, phrases}, cwd) {
  const result = language === 'sh' ? runInShell(t, code, cwd) : runInNode(code, cwd);
  const printed = result.printed.replaceAll(`${cwd}/`, '');
  const story = `${code}\nexited ${result.exitCodes.join(' ')} and printed:\n${printed}`;
  const expectedCodes = exitCodes.length === 1 ? result.exitCodes.map(() => exitCodes[0]) : exitCodes;
  assert.deepEqual(result.exitCodes, expectedCodes, story);
  assert.doesNotMatch(printed, /command not found|^\s+at /m, story);
  for (const phrase of phrases) assert.ok(printed.includes(phrase), `${story}\nwhich lacks "${phrase}"`);
  if (phrases.length === 0) assert.ok(showsOutput(output ?? '', printed), `${story}\nand not:\n${output ?? ''}`);
}

for (const page of PAGES) {
  const examples = examplesOf(read(page));
  if (examples.length === 0) continue;

  test(`the examples in ${page} do what it says`, async t => {
    const cwd = project(t);
    for (const example of examples) {
      if (example.file) writeFiles(cwd, {[example.file]: example.code});
      else await t.test(example.code.split('\n')[0], () => checkExample(t, example, cwd));
    }
  });
}

test('output is shown in full, but for the lines that dots stand for', () => {
  assert.ok(showsOutput('a (1)\n...\nd\n', '\na (1)  \nb\nc\nd\n'));
  assert.ok(!showsOutput('a\n', 'a\nb\n'));
  assert.ok(!showsOutput('a\n...\nd\n', 'a\nb\ndd\n'));
  assert.ok(!showsOutput('', 'a\n'));
});

test('a mark that cannot be read is an error, not an example left out', () => {
  assert.throws(() => examplesOf('<!-- test: exits 1 -->\n```sh\nlintpipe\n```\n'), /not a test's mark/);
  assert.throws(() => examplesOf('<!-- test -->\n\n```sh\nlintpipe\n```\n'), /no code block/);
});

test('every link between the pages leads to a file and a heading', () => {
  const slug = heading =>
    heading
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  for (const page of PAGES) {
    for (const [, file, anchor] of read(page)
      .replaceAll(/```.*?```|`.*?`/gs, '')
      .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file === '' ? page : path.join(path.dirname(page), file);
      assert.ok(fs.existsSync(path.join(ROOT, target)), `${page} links to ${file}`);
      if (anchor)
        assert.ok(
          read(target)
            .match(/^#+ .*/gm)
            .map(slug)
            .includes(anchor),
          `${page} links to ${file}#${anchor}`,
        );
    }
  }
});
