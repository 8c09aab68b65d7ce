import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {convert, read} from '../helpers/read.js';
import {lintpipe, tempDir} from '../helpers/run.js';

const tidy = rule => `a.c:1:1: warning: Bad [${rule}]\n`;
const jsonl = issue => `${JSON.stringify({file: 'a.js', line: 1, message: 'Bad', ...issue})}\n`;
const JAVA_CHECK = 'com.puppycrawl.tools.checkstyle.checks.coding.MagicNumberCheck';

/** The input, its `source` in Checkstyle XML, and its engine for Sonar. */
const CASES = [
  [tidy('bugprone-branch-clone'), 'clang-tidy.bugprone-branch-clone', 'clang-tidy'],
  [tidy('performance-enum-size'), 'clang-tidy.performance-enum-size', 'clang-tidy'],
  [tidy('clang-diagnostic-parentheses'), 'clang-tidy.clang-diagnostic-parentheses', 'clang-tidy'],
  [tidy('clang-analyzer-core.DivideZero'), 'clang-tidy.clang-analyzer-core.DivideZero', 'clang-tidy'],
  [tidy('acme-own-check'), 'acme-own-check', 'lintpipe'],
  [tidy('-Wshadow'), '-Wshadow', 'lintpipe'],
  [jsonl({rule: 'argument.type', tool: 'phpstan'}), 'phpstan.argument·type', 'phpstan'],
  [jsonl({rule: 'argument.type', file: 'a.php'}), 'phpstan.argument·type', 'phpstan'],
  [jsonl({rule: 'Files.LineLength.TooLong', tool: 'phpcs'}), 'phpcs.Files.LineLength.TooLong', 'phpcs'],
  [jsonl({rule: JAVA_CHECK, file: 'A.java'}), JAVA_CHECK, 'checkstyle'],
  [jsonl({rule: 'acme.style.indent', file: 'a.txt'}), 'acme.style.indent', 'lintpipe'],
  [jsonl({rule: 'empty-rules', file: 'a.css'}), 'empty-rules', 'lintpipe'],
  [jsonl({rule: 'whitespace/tab', file: 'a.cc'}), 'whitespace/tab', 'lintpipe'],
  [jsonl({rule: 'plugin/a.b', tool: 'eslint'}), 'eslint.rules.plugin/a.b', 'eslint'],
  [jsonl({rule: 'semi', file: 'a.md'}), 'eslint.rules.semi', 'eslint'],
  [jsonl({rule: 'jsonc/indent', file: 'a.json'}), 'eslint.rules.jsonc/indent', 'lintpipe'],
  [jsonl({rule: 'local-rule'}), 'eslint.rules.local-rule', 'lintpipe'],
];

for (const [input, source, engine] of CASES) {
  test(`${source} has the engine ${engine}, and its rule reads back`, async () => {
    const {output: xml} = await convert(input, {reporter: 'checkstyle'});
    assert.equal(/source="(.*)"/.exec(xml)[1], source);
    assert.equal((await read(xml)).issues[0].rule, (await read(input)).issues[0].rule);
    const {output: json} = await convert(input, {reporter: 'sonar'});
    assert.equal(JSON.parse(json).rules[0].engineId, engine);
  });
}

test("Sonar's engine is the linter that was started, also after a merge", {skip: process.platform === 'win32'}, t => {
  const cwd = tempDir(t, {flake8: '#!/bin/sh\necho "a.py:1:1: E302 expected 2 blank lines"\nexit 1\n'});
  fs.chmodSync(path.join(cwd, 'flake8'), 0o755);
  for (const args of [['-r', 'blob=run.blob', '--', './flake8'], ['run.blob']]) {
    const {stdout} = lintpipe(['-r', 'sonar', ...args], {cwd});
    assert.equal(JSON.parse(stdout).rules[0].engineId, 'flake8');
  }
});
