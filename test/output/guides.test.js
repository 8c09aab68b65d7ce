import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {issue} from '../helpers/reports.js';
import {ROOT, shell, tempDir, toJsonl} from '../helpers/run.js';

const page = name => fs.readFileSync(path.join(ROOT, 'docs', name), 'utf8');

test('each CI recipe runs, and writes the files that it goes on to publish', t => {
  const blocks = [...page('ci.md').matchAll(/```\w+\n([^]*?)```/g)].map(([, recipe]) => recipe);
  const recipes = blocks.filter(block => block.includes('npx lintpipe'));
  assert.equal(recipes.length, 9);
  for (const recipe of recipes) {
    const {1: args, index, 0: command} = /npx lintpipe (.*) -- eslint -f json \./.exec(recipe);
    const cwd = tempDir(t, {'in.jsonl': toJsonl([issue()])});
    const {status, stderr} = shell(`lintpipe ${args} -- cat in.jsonl`, {cwd});
    assert.deepEqual([status, stderr], [args.includes('--fail-on never') ? 0 : 1, ''], args);
    for (const [, file] of args.matchAll(/=(\S+)/g)) {
      assert.match(fs.readFileSync(path.join(cwd, file), 'utf8'), /Bad\./);
      assert.ok(recipe.slice(index + command.length).includes(file), file);
    }
  }
});
