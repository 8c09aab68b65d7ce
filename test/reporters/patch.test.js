import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {applyPatch} from 'diff';
import {ESLint} from 'eslint';
import fc from 'fast-check';
import patch from '../../dist/reporters/patch.js';
import {unifiedDiff} from '../../dist/reporters/shared/unified-diff.js';
import {render} from '../helpers/people.js';
import {lintpipe, run, shell, tempDir, toJsonl, writeFiles} from '../helpers/run.js';

const RULES = {
  semi: 2,
  quotes: [2, 'single'],
  'no-var': 2,
  'prefer-const': 2,
  curly: 2,
  indent: [2, 2],
  'prefer-template': 2,
  'no-multiple-empty-lines': [2, {max: 1, maxEOF: 0}],
};
const CONFIG = [
  {rules: RULES},
  {files: ['strict/*'], rules: {'unicode-bom': 2, 'eol-last': 2, 'linebreak-style': 2}},
  {files: ['marked/*'], rules: {'unicode-bom': [2, 'always'], 'eol-last': [2, 'never']}},
];
const BODY =
  'var a = "😀" + b + "日本"\nif (a) f("👩‍👩‍👧")\n\n\n\n// 1\n// 2\n// 3\n// 4\n// 5\n// 6\n// 7\n\tvar c = "\uFFFD"';
const SOURCES = {
  'plain.js': `${BODY}\n`,
  'no-newline.js': BODY,
  'crlf.js': `${BODY}\n`.replaceAll('\n', '\r\n'),
  'cr.js': BODY.replaceAll('\n', '\r'),
  'bom.js': `\uFEFF${BODY}`.replaceAll('\n', '\r\n'),
  'a folder/ü "q" ##[x].js': BODY,
  'with space.js': BODY,
  'strict/all.js': `\uFEFF${BODY}`.replaceAll('\n', '\r\n'),
  'marked/all.js': `${BODY}\n\n`,
  'marked/empty.js': '',
  'emptied.js': '\n\n\n',
};

function repository(t, files) {
  const cwd = tempDir(t, {
    'eslint.config.mjs': `export default ${JSON.stringify([{ignores: ['*.mjs']}, ...CONFIG])};`,
    ...files,
  });
  assert.equal(run('git', ['init', '-q'], {cwd}).status, 0);
  return {cwd, read: name => fs.readFileSync(path.join(cwd, name), 'utf8')};
}

/** Feeds the input to the reporter and its patch to git. Returns what the reporter said on stderr. */
function apply(cwd, input, args = []) {
  const {stdout, stderr} = lintpipe(['-r', 'patch', ...args], {cwd, input, env: {FORCE_COLOR: '1'}});
  const git = run('git', ['apply', '--whitespace=nowarn'], {cwd, input: stdout});
  assert.equal(git.status, 0, git.stderr + stderr);
  return stderr;
}

const lint = async (cwd, options) => new ESLint({cwd, ...options}).lintFiles('.');
const fixing = (file, fix, rest) => ({file, severity: 'error', message: 'Bad', fix, ...rest});

test('repeating it ends where eslint --fix does', async t => {
  const {cwd, read} = repository(t, SOURCES);
  const expected = await lint(cwd, {fix: true});
  const {stdout, stderr} = shell(
    `for pass in 1 2 3 4 5 6 7 8 9 10; do
    eslint -f json . | lintpipe -r patch | git apply --whitespace=nowarn
    codes=("\${PIPESTATUS[@]}")
    if [ "\${codes[2]}" != 0 ]; then echo "pass $pass: $codes"; break; fi
  done`,
    {cwd},
  );
  assert.match(stdout, /^pass [3-9]: 0\n$/, stderr);
  assert.equal(expected.length, Object.keys(SOURCES).length);
  for (const {filePath, output} of expected) assert.equal(read(path.relative(cwd, filePath)), output, filePath);
});

test('takes the fixes that ESLint takes in one pass, and counts the others', async t => {
  const {cwd, read} = repository(t, {'a.js': 'var a = "x" + b\nf(a, "y")\n'});
  const stderr = apply(cwd, JSON.stringify(await lint(cwd)));
  assert.equal(read('a.js'), 'let a = "x" + b\nf(a, \'y\');\n');
  assert.match(stderr, /^lintpipe: 3 overlapping fixes need another pass/);
});

test('leaves out a file that differs from the source in the report, and patches the others', async t => {
  const {cwd, read} = repository(t, {'a.js': 'f()\n', 'b.js': 'f()\n', 'gone.js': 'f()\n'});
  const input = JSON.stringify(await lint(cwd));
  writeFiles(cwd, {'a.js': 'g()\n'});
  fs.rmSync(path.join(cwd, 'gone.js'));
  const stderr = apply(cwd, input);
  assert.deepEqual([read('a.js'), read('b.js')], ['g()\n', 'f();\n']);
  assert.match(stderr, /left out 1 fix for a\.js: it differs from the text that was linted/);
  assert.match(stderr, /left out 1 fix for gone\.js: it is not a readable file under the root/);
});

test('leaves out a file of which two reports give different texts', async t => {
  const {cwd} = repository(t, {'a.js': 'longer()\n'});
  const stale = JSON.stringify(await lint(cwd));
  writeFiles(cwd, {'a.js': 'f()\nand.more();\n'});
  const {stdout, stderr} = lintpipe(['-r', 'patch'], {cwd, input: `${JSON.stringify(await lint(cwd))}\n${stale}`});
  assert.equal(stdout, '');
  assert.match(stderr, /left out 2 fixes for a\.js: it differs/);
});

test('with no source in the report, leaves out what shows that it cannot be right', t => {
  const {cwd, read} = repository(t, {
    'quoted.js': 'new\n',
    'short.js': 'a\n',
    'narrow.js': 'a\n',
    'latin.js': Buffer.from('é\n', 'latin1'),
    'good.js': 'a\n',
  });
  const insert = {range: [0, 0], text: '!'};
  const stderr = apply(
    cwd,
    toJsonl([
      fixing('quoted.js', insert, {line: 1, evidence: 'old'}),
      fixing('short.js', {range: [1, 50], text: ''}),
      fixing('narrow.js', {edits: [{line: 1, column: 9, endLine: 1, endColumn: 9, text: '!'}]}),
      fixing('latin.js', insert),
      fixing('../outside.js', insert),
      fixing('good.js', insert, {line: 1, evidence: 'a'}),
    ]),
  );
  assert.deepEqual(
    [...stderr.matchAll(/left out 1 fix for (\S+):/g)].map(match => match[1]),
    ['quoted.js', 'short.js', 'narrow.js', 'latin.js', '../outside.js'],
  );
  assert.equal(read('good.js'), '!a\n');
});

test('applies the edits of one fix together, by position', t => {
  const {cwd, read} = repository(t, {'a.js': '\uFEFF😀 a\r\nb c\r\nd'});
  const edit = (line, column, endLine, endColumn, text) => ({line, column, endLine, endColumn, text});
  const stderr = apply(
    cwd,
    toJsonl([
      fixing('a.js', {edits: [edit(2, 3, 2, 4, 'C'), edit(1, 4, 1, 5, 'A')]}),
      fixing('a.js', {edits: [edit(2, 1, 2, 2, 'between')]}),
      fixing('a.js', {edits: [edit(3, 1, 4, 1, 'last\n')]}),
    ]),
  );
  assert.equal(read('a.js'), '\uFEFF😀 A\r\nb C\r\nlast\n');
  assert.match(stderr, /1 overlapping fix needs another pass/);
});

test("applies stylelint's fixes", t => {
  const {cwd, read} = repository(t, {
    '.stylelintrc.json': '{"rules": {"color-hex-length": "short"}}',
    'a.css': '\uFEFF/* 😀 */\r\na { color: #ffffff }',
  });
  apply(cwd, shell('stylelint -f json --compute-edit-info a.css 2>&1', {cwd}).stdout);
  assert.equal(read('a.css'), '\uFEFF/* 😀 */\r\na { color: #fff }');
});

test('works from a subfolder and through a symbolic link', t => {
  const {cwd, read} = repository(t, {'sub/a.js': 'a\n', 'sub/real.js': 'b\n'});
  fs.symlinkSync('real.js', path.join(cwd, 'sub/link.js'));
  apply(path.join(cwd, 'sub'), toJsonl(['a.js', 'link.js'].map(file => fixing(file, {range: [1, 1], text: ';'}))));
  assert.deepEqual([read('sub/a.js'), read('sub/real.js')], ['a;\n', 'b;\n']);
});

test('a file that comes in two blocks gets one right patch', t => {
  const {cwd, read} = repository(t, {'a.js': 'a\n'.repeat(20_002), 'b.js': 'b\n'});
  const semicolon = index => fixing('a.js', {range: [index * 2 + 1, index * 2 + 1], text: ';'});
  apply(
    cwd,
    toJsonl([
      ...Array.from({length: 20_001}, (_, index) => semicolon(index)),
      fixing('b.js', {range: [0, 1], text: 'B'}),
      semicolon(20_001),
    ]),
  );
  assert.equal(read('a.js'), 'a;\n'.repeat(20_002));
  assert.equal(read('b.js'), 'B\n');
});

test('with --since, fixes only the lines that changed', async t => {
  const {cwd, read} = repository(t, {'a.js': 'one()\ntwo()\nthree()\n'});
  assert.equal(
    shell('git add . && git -c user.name=test -c user.email=test@example.com commit -qm first', {cwd}).status,
    0,
  );
  writeFiles(cwd, {'a.js': 'one()\nchanged()\nthree()\n'});
  apply(cwd, JSON.stringify(await lint(cwd)), ['--since', 'HEAD']);
  assert.equal(read('a.js'), 'one()\nchanged();\nthree()\n');
});

test('writes nothing for input that is cut short or has no fixes', async t => {
  const {cwd} = repository(t, {'a.js': 'f()\n', 'b.js': 'f()\n'});
  const cut = lintpipe(['-r', 'patch'], {cwd, input: JSON.stringify(await lint(cwd)).slice(0, -20)});
  assert.deepEqual([cut.status, cut.stdout], [2, '']);
  const text = lintpipe(['-r', 'patch'], {cwd, input: 'a.js:1:4: Missing semicolon. (semi)\n'});
  assert.deepEqual([text.status, text.stdout], [1, '']);
  assert.match(text.stderr, /no issue comes with a fix/);
});

test('a terminal gets colour and no escape from the fix', () => {
  const output = render(patch, [{fix: {range: [0, 1], text: '\x1B[2J'}}], {
    files: {'a.js': 'a\n'},
    width: 80,
    color: true,
  });
  assert.ok(output.endsWith('\x1B[31m-a\x1B[39m\n\x1B[32m+\\x1b[2J\x1B[39m\n'));
});

test('the diff of any edits gives the edited text', () => {
  const text = maxLength =>
    fc.array(fc.constantFrom('a', 'b', '\n', '\n', 'c\n'), {maxLength}).map(pieces => pieces.join(''));
  fc.assert(
    fc.property(fc.array(fc.tuple(text(25), text(3), text(3)), {maxLength: 5}), text(10), (steps, tail) => {
      let [source, expected] = ['', ''];
      const edits = steps.map(([kept, removed, added]) => {
        source += kept + removed;
        expected += kept + added;
        return {range: [source.length - removed.length, source.length], text: added};
      });
      const diff = unifiedDiff('a.js', source + tail, edits);
      assert.equal(diff === '' ? source + tail : applyPatch(source + tail, diff), expected + tail);
    }),
    {seed: 6, numRuns: 2000},
  );
});
