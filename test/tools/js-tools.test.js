// What the recordings of npm's tools cannot show alone: columns against the source, advice, and the ends of blocks.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {brief, convert, read} from '../helpers/read.js';
import {TOOL_RUNS} from '../helpers/recordings.js';
import {fromJsonl, lintpipe, ROOT, tempDir} from '../helpers/run.js';

const recording = name => TOOL_RUNS.find(run => run.name === name).text;
const briefly = async (input, options) => (await read(input, options)).issues.map(brief);

function withSource(name) {
  const root = path.join(ROOT, 'fixtures/tools', path.dirname(name), 'src');
  return {root, cwd: root, mapPath: '/repo=.'};
}

function textAt(root, {file, line, column, endColumn}) {
  const lines = fs.readFileSync(path.resolve(root, file), 'utf8').split('\n');
  return lines[line - 1].slice(column - 1, endColumn && endColumn - 1);
}

// Each stands after accents, CJK and an emoji.
for (const [word, names] of Object.entries({
  debugger: [
    'biome/default.txt',
    'biome/default.json',
    'biome/concise.txt',
    'biome/2.0.txt',
    'biome/2.3.json',
    'oxlint/default.txt',
    'oxlint/agent.txt',
    'oxlint/default.json',
    'eslint/default.txt',
    'next/default.txt',
  ],
  var: ['deno/lint.txt', 'deno/lint.json'],
  '"nul"': ['esbuild/default.txt'],
  recieve: ['cspell/default.txt'],
  https: ['markdownlint/default.txt', 'markdownlint/default.json'],
  '[lost]': ['remark/default.txt', 'remark/default.json'],
  Github: ['textlint/default.txt'],
  SAMPLE: ['secretlint/default.txt', 'secretlint/default.json'],
  5: ['spectral/default.txt', 'spectral/default.json'],
  '<DIV': ['htmlhint/default.txt', 'htmlhint/default.json'],
  '<img': ['ember-template-lint/default.txt', 'ember-template-lint/default.json'],
  price: ['tsc/default.txt', 'tsc/default-6.txt'],
  count: ['astro/default.txt', 'vue-tsc/default.txt'],
})) {
  for (const name of names) {
    test(`${name} points at ${word}`, async () => {
      const options = withSource(name);
      const {issues} = await read(recording(name), options);
      const texts = issues
        .filter(({column}) => column > 5)
        .map(issue => textAt(options.root, {...issue, endColumn: undefined}));
      assert.ok(
        texts.some(text => text.startsWith(word)),
        texts.join('\n'),
      );
    });
  }
}

test("Biome's frames give ends and related places", async () => {
  const options = withSource('biome/default.txt');
  const {issues} = await read(recording('biome/default.txt'), options);
  const marked = rule => {
    const issue = issues.find(found => found.rule.endsWith(rule));
    return [issue, ...(issue.related ?? [])].map(place => textAt(options.root, {file: issue.file, ...place}));
  };
  assert.deepEqual(marked('noDebugger'), ['debugger;']);
  assert.deepEqual(marked('useConst'), ['let', 'label']);
  assert.deepEqual(marked('noDuplicateObjectKeys'), ['a: 1', 'a: 2']);

  const ends = list => list.map(({rule, endLine, endColumn}) => `${rule} ${endLine}:${endColumn}`).sort();
  assert.deepEqual(ends(issues), ends((await read(recording('biome/default.json'), options)).issues));
});

for (const [name, said] of [
  ['biome/default.txt', /^ {2}[×!i] (.+)|^ {4}[ \d]+│ ([-+] .+)/gm],
  ['biome/2.0.txt', /^ {2}[×!i-] (.+)|^ {4}[ \d]+│ ([-+] .+)/gm],
  ['oxlint/default.txt', /help: (.+)|`-- (.+)/g],
  ['esbuild/default.txt', /^ {2}(\w.+)/gm],
]) {
  test(`pretty keeps every sentence and change of ${name}`, async () => {
    const squeeze = text => text.replaceAll(/\s+/g, '').replace(/\.$/, '');
    const {output} = await convert(recording(name), {...withSource(name), reporter: 'pretty'});
    const parts = [...recording(name).matchAll(said)]
      .map(match => match[1] ?? match[2])
      .filter(part => !part.startsWith('Some errors'));
    assert.ok(parts.length > 0);
    assert.deepEqual(
      parts.filter(part => !squeeze(output).includes(squeeze(part))),
      [],
      output,
    );
  });
}

test('a block takes none of the indented lines of the next tool', async () => {
  const later = [
    '  app.js:1:2: Missing semicolon. (semi)\n',
    recording('oxlint/warnings.txt'),
    recording('dependency-cruiser/warnings.txt'),
  ];
  const esbuild = recording('esbuild/warnings.txt').replace(/^1 warning[^]*/m, '');
  for (const first of [recording('biome/stderr.txt'), recording('biome/stderr.txt').replaceAll(/ +$/gm, ''), esbuild]) {
    for (const second of later) {
      assert.deepEqual(
        (await briefly(first + second)).sort(),
        [...(await briefly(first)), ...(await briefly(second))].sort(),
      );
    }
  }
});

test("a second frame below one of Biome's sentences is kept as advice", async () => {
  const frame = (line, text) => `  > ${line} │ ${text}\n      │ ^^^\n  \n`;
  const {
    issues: [issue],
  } = await read(`a.js:1:1 plugin ━━━━━━━━━━\n\n  × Twice.\n  \n${frame(1, 'one')}${frame(7, 'two')}`);
  assert.deepEqual([issue.endLine, issue.endColumn, issue.help], [1, 4, '> 7 │ two\n    │ ^^^']);
});

test("Prettier's list is read from the command, and a baseline of it holds", t => {
  const cwd = tempDir(t, {'day menu.js': 'a  =  1\n', 'fine.js': 'a = 1;\n'});
  const run = (options, flag) => lintpipe(['-r', 'jsonl', ...options, '--', 'prettier', flag, '*.js'], {cwd});
  const listed = run([], '-l');
  assert.deepEqual(
    [listed.status, fromJsonl(listed.stdout).map(({file}) => file)],
    [1, ['day menu.js']],
    listed.stderr,
  );
  assert.equal(run(['--baseline', 'known.json', '--update-baseline'], '-l').status, 0);
  const checked = run(['--baseline', 'known.json'], '--check');
  assert.deepEqual([checked.status, checked.stdout], [0, ''], checked.stderr);
});

test('Biome is read from a log that has trimmed its lines', async () => {
  const text = recording('biome/default.txt');
  assert.equal((await read(text.replaceAll(/ +$/gm, ''))).output, (await read(text)).output);
});

test("bare paths are Prettier's findings only where it is named", async () => {
  const list = '> bakery@1.0.0 lint\nsrc/day menu.js\n.prettierrc\n';
  const {issues, exitCode} = await read(list, {from: 'prettier'});
  assert.deepEqual([issues.map(({file}) => file), exitCode], [['src/day menu.js', '.prettierrc'], 1]);
  assert.deepEqual(await briefly(list), []);
});

test("another program's warning is no file of Prettier's", async () => {
  assert.deepEqual(await briefly('[warn] Could not load settings.json\n[warn] deprecated\n'), []);
});

test("rows in ESLint's layout name it only where they are its own", async () => {
  const toolOf = async (file, rule) => (await read(`${file}\n  1:1  error  It is wrong  ${rule}\n`)).issues[0].tool;
  assert.equal(await toolOf('a.js', 'house-rule'), 'eslint');
  assert.equal(await toolOf('a.md', 'markdown/no-html'), 'eslint');
  assert.equal(await toolOf('a.html', 'no-undef'), 'eslint');
  assert.equal(await toolOf('a.gjs', 'ember/no-jquery'), 'eslint');
  assert.equal(await toolOf('a.gjs', 'no-log'), 'ember-template-lint');
  assert.equal(await toolOf('a.html', 'wcag/h37'), undefined);
  assert.equal(await toolOf('a.md', 'no-todo'), undefined);
});

for (const [name, input, expected] of [
  [
    "Angular's webpack builder",
    'Error: src/a.ts:2:1 - error TS2322: Wrong type.\n',
    'src/a.ts:2:1 | error | Wrong type. | TS2322',
  ],
  [
    "Angular's esbuild builder",
    '✘ [ERROR] NG8001: Unknown element [plugin angular-compiler]\n\n    src/a.html:3:0:\n      3 │ <a-b>\n        ╵ ~~~~~\n',
    'src/a.html:3:1 | error | Unknown element | NG8001',
  ],
  [
    'esbuild on Windows',
    'X [ERROR] Unexpected ";"\r\n\r\n    src/a.js:1:3:\r\n',
    'src/a.js:1:4 | error | Unexpected ";"',
  ],
  [
    'Deno on Windows',
    'error: TS2304 [ERROR]: No name.\nx;\n^\n    at file:///C:/my%20app/a.ts:1:1\n',
    'C:/my app/a.ts:1:1 | error | No name. | TS2304',
  ],
  [
    "an older Deno's syntax error",
    "error: The module's source code could not be parsed: Expression expected at file:///app/a.ts:1:9\n\n  let a = ;\n          ~\n",
    "/app/a.ts:1:9 | error | The module's source code could not be parsed: Expression expected | syntax-error",
  ],
  [
    'an older remark',
    'a.md\n  1:1-1:4  warning  No dash  marker  remark-lint\n',
    'a.md:1:1 | warning | No dash | marker',
  ],
  ['an older Knip', '{"files":["src/a.js"],"issues":[]}', 'src/a.js | error | Unused file | files'],
  [
    'a path that Knip has cut',
    'Unused exports (1)\nadd  …ep/math.js:1:2\n',
    '- | error | Unused export: add in …ep/math.js:1:2 | exports',
  ],
]) {
  test(`reads ${name}`, async () => {
    assert.deepEqual(await briefly(input), [expected]);
  });
}

test("Knip's count tells of the rows that it has left out", async () => {
  const {notices} = await read('Unused exports (3)\nadd  math.js:1:2\n…2 more items\n');
  assert.match(notices.join('\n'), /knip has left findings out of its list: "…2 more items"/);
});
