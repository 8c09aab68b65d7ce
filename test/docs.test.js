// Runs each example that stands below `<!-- test -->`, page by page, in a git repository that holds fixtures/project.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {cleanEnv, CLI, ROOT, run, tempDir, writeFiles} from './helpers/run.js';

const PAGES = [
  'readme.md',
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

for (const page of PAGES) {
  const examples = [...read(page).matchAll(/<!-- test -->\n```(sh|js)\n(.*?)```(?:\n\n```text\n(.*?)```)?/gs)];
  if (examples.length === 0) continue;

  test(`the examples in ${page} run`, t => {
    const cwd = project(t);
    // A pipeline hides the exit code of all but its last command, so this one keeps a record.
    const tools = tempDir(t, {
      lintpipe: `#!/bin/sh\n"${process.execPath}" "${CLI}" "$@"\ncode=$?\necho $code >> "$0.log"\nexit $code\n`,
    });
    fs.chmodSync(path.join(tools, 'lintpipe'), 0o755);
    const env = {PATH: tools + path.delimiter + cleanEnv().PATH};

    for (const [, language, code, printed] of examples) {
      writeFiles(tools, {'lintpipe.log': ''});
      const type = code.includes('require(') ? 'commonjs' : 'module';
      const {status, stdout, stderr} =
        language === 'sh'
          ? run('bash', ['-c', code], {cwd, env})
          : run(process.execPath, [`--input-type=${type}`, '-e', code], {cwd, env});
      assert.ok(status === 0 || status === 1, `${code}\n${stderr}`);
      assert.doesNotMatch(stderr, /command not found|^\s+at /m, code);
      if (language === 'sh')
        assert.match(fs.readFileSync(path.join(tools, 'lintpipe.log'), 'utf8'), /^(?:[01]\n)+$/, `${code}\n${stderr}`);
      else assert.equal(stdout.replaceAll(`${cwd}/`, '').trim(), printed.trim());
    }
  });
}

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
