import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {issue} from '../helpers/reports.js';
import {shell, tempDir, toJsonl} from '../helpers/run.js';

const ONE = toJsonl([issue()]);
const LINTER = '-- touch linter-ran';

for (const [args, message] of [
  [`-r unix -r json ${LINTER}`, /unix and json both write to stdout/],
  [`-r unix -r json=/dev/stdout ${LINTER}`, /both write to stdout/],
  [`-r unix=new/out -r json=./new/../new/out ${LINTER}`, /both write to/],
  [`-r unix=real/new/out -r json=folder-link/new/out ${LINTER}`, /both write to/],
  [`-r unix -r json=out -o out ${LINTER}`, /both write to out/],
  [`-r unix -r json=in.jsonl ${LINTER} >> in.jsonl`, /both write to in\.jsonl/],
  [`-r unix=out -r json=out/a.json ${LINTER}`, /out cannot be both a report and the folder of out\/a\.json/],
  ['-r json=./in.jsonl in.jsonl', /in\.jsonl is both an input and the output of the reporter json/],
  ['-o file-link in.jsonl', /both an input and the output/],
  ['-o in.jsonl < in.jsonl', /both an input and the output/],
  ['in.jsonl >> in.jsonl', /in\.jsonl is both an input and the output/],
  [`--exclude-path in.jsonl -o in.jsonl ${LINTER}`, /both an input and the output/],
  [`-r json=real ${LINTER}`, /cannot write real: it is a folder/],
  [`-r json=in.jsonl/out ${LINTER}`, /cannot write in\.jsonl\/out: /],
  [`-r json= ${LINTER}`, /takes <name> or <name>=<file>/],
  [`-r json=a -o b ${LINTER}`, /no reporter is left to write b/],
]) {
  test(`${args} is exit 2 before any work`, t => {
    const cwd = tempDir(t, {'in.jsonl': ONE, 'real/keep': ''});
    fs.symlinkSync('real', path.join(cwd, 'folder-link'));
    fs.symlinkSync('in.jsonl', path.join(cwd, 'file-link'));
    const before = fs.readdirSync(cwd, {recursive: true});
    const {status, stdout, stderr} = shell(`lintpipe ${args}`, {cwd});
    assert.deepEqual(
      [status, stdout, fs.readdirSync(cwd, {recursive: true}), fs.readFileSync(path.join(cwd, 'in.jsonl'), 'utf8')],
      [2, '', before, ONE],
    );
    assert.match(stderr, /^lintpipe: .*\n$/);
    assert.match(stderr, message);
  });
}

test('any number of reporters may write to /dev/null, and one to a pipe', () => {
  const {status, stdout} = shell(
    'lintpipe -r unix=/dev/null -r json=/dev/null -r jsonl=>(cat) | cat; exit "${PIPESTATUS[0]}"',
    {input: ONE},
  );
  assert.deepEqual([status, stdout], [1, ONE]);
});
