// For each folder fixtures/fixes/<tool>/<case>, the patch from report.* turns before/ into what the tool's own fix
// gave.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {convert} from '../helpers/read.js';
import {FIXTURE_FOLDER} from '../helpers/recordings.js';
import {run, tempDir} from '../helpers/run.js';

const FIXES = path.join(FIXTURE_FOLDER, 'fixes');

const foldersIn = folder =>
  fs
    .readdirSync(folder, {withFileTypes: true})
    .filter(entry => entry.isDirectory())
    .map(({name}) => name);

function filesIn(folder) {
  const names = fs.readdirSync(folder, {recursive: true}).filter(name => fs.statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(names.sort().map(name => [name, fs.readFileSync(path.join(folder, name), 'utf8')]));
}

async function patched(t, folder, report, unsafeFixes) {
  const root = tempDir(t, filesIn(path.join(folder, 'before')));
  const options = {reporter: 'patch', root, cwd: root, mapPath: '/repo=.', unsafeFixes};
  const {output, notices, exitCode} = await convert(fs.readFileSync(path.join(folder, report)), options);
  const said = notices.join('\n');
  assert.notEqual(exitCode, 2, said);
  if (output !== '') {
    const git = run('git', ['apply', '--whitespace=nowarn'], {cwd: root, input: output});
    assert.equal(git.status, 0, git.stderr);
  }
  return {files: filesIn(root), said};
}

for (const name of foldersIn(FIXES).flatMap(tool => foldersIn(path.join(FIXES, tool)).map(each => `${tool}/${each}`))) {
  const folder = path.join(FIXES, name);
  const entries = fs.readdirSync(folder);
  const reports = entries.filter(entry => entry.startsWith('report.'));
  const hasUnsafe = entries.includes('after-unsafe');

  test(`the patch for ${name} equals the tool's own fix`, async t => {
    assert.notDeepEqual(reports, []);
    const after = filesIn(path.join(folder, 'after'));
    for (const report of reports) {
      const safe = await patched(t, folder, report, false);
      const all = await patched(t, folder, report, true);
      const afterUnsafe = hasUnsafe ? filesIn(path.join(folder, 'after-unsafe')) : after;
      const doesNotTell = /may be unsafe/.test(safe.said);
      assert.deepEqual(safe.files, doesNotTell ? afterUnsafe : after, `${report}\n${safe.said}`);
      if (hasUnsafe && !doesNotTell) assert.match(safe.said, /left out \d+ unsafe fix/);
      // A tool may offer fixes that none of its options applies.
      if (hasUnsafe || !/unsafe fix/.test(safe.said))
        assert.deepEqual(all.files, afterUnsafe, `${report} with --unsafe-fixes\n${all.said}`);
    }
  });
}
