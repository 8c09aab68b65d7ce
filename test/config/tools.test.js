// A user's own tool, from its definition to the exit code. `tool-lines.test.js` has its other lines.
import assert from 'node:assert/strict';
import test from 'node:test';
import {format, loadConfig, readIssues, ReportStream} from 'lintpipe';
import {CRUMB, crumbProject, judged} from '../helpers/crumb.js';
import {assertRefused, project} from '../helpers/project.js';
import {lintpipe} from '../helpers/run.js';

const ROW = 'src/a.js#3 C12 Stale crumb';
const brief = ({tool, file, line, rule}) => `${tool} ${file}:${line} ${rule}`;
const rowsOf = async (text, tools = [CRUMB], options = {}) =>
  (await judged(text, {tools, ...options})).issues.map(brief);
const textParser = `export default {kind: 'text', parse: text => /^(?<file>\\S+)@(?<line>\\d+) (?<message>.*)/.exec(text)?.groups}`;

test('its rows are detected among those of other tools', async () => {
  const mixed = [`  a.js:1:2: Extra semicolon. (semi)`, ROW, `b.ts(1,7): error TS2322: No.`, `lib/${ROW}`].join('\n');
  assert.deepEqual(await rowsOf(mixed), [
    'eslint a.js:1 semi',
    'crumb src/a.js:3 C12',
    'tsc b.ts:1 TS2322',
    'crumb lib/src/a.js:3 C12',
  ]);
});

for (const label of ['web:lint: ', '[lint] ', 'lint-1  | ', '2025-01-02T03:04:05.0000000Z ', '\x1B[36m[0]\x1B[39m ']) {
  test(`its rows are read behind ${JSON.stringify(label)}`, async () => {
    const coloured = 'src/a.js#4 \x1B[31mC13\x1B[0m Old crumb';
    assert.deepEqual(await rowsOf(`${label}${ROW}\n${label}${coloured}\n`), [
      'crumb src/a.js:3 C12',
      'crumb src/a.js:4 C13',
    ]);
  });
}

test('a pattern may describe what looks like a label', async () => {
  const place = String.raw`(?<file>\S+):(?<line>\d+):1: (?<rule>C\d+)`;
  for (const [start, printed] of [
    ['crumb: ', 'crumb: '],
    ['crumb: ', '[lint] crumb: '],
    [String.raw`\[(?<severity>\w+)\] `, '[WARN] '],
    [String.raw`\[(?<severity>\w+)\] `, '[lint] [WARN] '],
    [String.raw`\[crumb\] `, '[crumb] '],
    [String.raw`\[crumb\] `, '2025-01-02T03:04:05.0000000Z [crumb] '],
    [String.raw`\w+ \| `, 'style | '],
  ]) {
    const tools = [{name: 'crumb', pattern: `^${start}${place}`}];
    assert.deepEqual(await rowsOf(`${printed}a.js:3:1: C12\n`, tools), ['crumb a.js:3 C12'], printed);
  }
});

test('it is asked before the built-in tools, whatever came before', async () => {
  const tools = [{name: 'crumb', pattern: /^(?<file>[^:]+):(?<line>\d+):\d+: (?<rule>E9\d+) crumb (?<message>.*)/}];
  const flake8 = 'a.py:1:1: E901 SyntaxError\n'.repeat(200);
  assert.equal((await rowsOf(`${flake8}a.py:2:1: E901 crumb found\n`, tools)).at(-1), 'crumb a.py:2 E901');

  const likeRustc = [{name: 'crumb', pattern: /^error\[(?<rule>C\d+)\]: (?<file>\S+) (?<line>\d+)/}];
  assert.deepEqual(await rowsOf('error[C1]: a.rs 3\n --> a.rs:3:1\n', likeRustc), ['crumb a.rs:3 C1']);
});

test('each of several tools reads its own rows, and `from` chooses one', async () => {
  const tools = [CRUMB, {name: 'Dust', pattern: /^(?<file>\S+)@(?<line>\d+) (?<rule>D\d)/}];
  const both = `b.js@1 D1\n${ROW}\n`;
  assert.deepEqual(await rowsOf(both, tools), ['Dust b.js:1 D1', 'crumb src/a.js:3 C12']);
  assert.deepEqual(await rowsOf(both, tools, {from: 'dust'}), ['Dust b.js:1 D1']);
  assert.deepEqual(await rowsOf(both, tools, {from: 'tsc'}), []);
});

test('a parser of JSON or XML is detected too', async () => {
  const json = {
    kind: 'json',
    create: output => ({
      record(value) {
        if ('crumb' in value) output.issue({file: value.crumb, line: 1, rule: 'C1', message: 'Stale'});
        return 'crumb' in value;
      },
    }),
  };
  const xml = {
    kind: 'xml',
    roots: ['dust'],
    element: ({attributes: {at}}, output) => at && output.issue({file: at, line: 2, rule: 'D1', message: 'Dusty'}),
  };
  const tools = [
    {name: 'crumb', parser: json},
    {name: 'dust', parser: xml},
  ];
  assert.deepEqual(await rowsOf('[{"crumb": "a.js"}]\n<dust><speck at="b.js"/></dust>\n', tools), [
    'crumb a.js:1 C1',
    'dust b.js:2 D1',
  ]);
  assert.equal((await judged('', {tools, from: 'json'})).exitCode, 2);
});

test('`strict` makes a warning fail', async () => {
  const tool = {name: 'crumb', pattern: /^(?<severity>\w+) (?<file>\S+)#(?<line>\d+)/};
  assert.equal((await judged('warning a.js#1\n', {tools: [tool]})).exitCode, 0);
  assert.equal((await judged('warning a.js#1\n', {tools: [{...tool, strict: true}]})).exitCode, 1);
});

test('the definition holds for a row that names another tool', async () => {
  const tools = [{...CRUMB, pattern: /^(?<tool>\w+) (?<severity>\w+) (?<file>\S+)#(?<line>\d+)/, strict: true}];
  const output = 'sweeper warning a.js#1\ntsc warning a.ts#1\n2 crumbs\n';
  assert.equal((await judged(output, {tools})).exitCode, 1);
  assert.equal((await judged(output, {tools, failOn: 'never'})).exitCode, 0);
});

test('it adds to a built-in tool of the same name', async () => {
  const tools = [{name: 'TSC', pattern: CRUMB.pattern, clean: /^Types are fine$/}];
  assert.deepEqual(await rowsOf(`${ROW}\nb.ts(1,7): error TS2322: No.\n`, tools, {from: 'tsc'}), [
    'tsc src/a.js:3 C12',
    'tsc b.ts:1 TS2322',
  ]);
  assert.equal((await judged('Types are fine\n', {tools})).exitCode, 0);
  const counted = `${ROW}\nb.ts(1,7): error TS2322: No.\nFound 2 errors in 2 files.\n`;
  assert.equal((await judged(counted, {tools, failOn: 'never'})).exitCode, 0);
  assert.equal((await judged(counted.replace('2 errors', '3 errors'), {tools, failOn: 'never'})).exitCode, 2);
});

test('an addition needs no pattern, and keeps the commands and statuses of the built-in tool', t => {
  const dir = crumbProject(t, {tools: [{name: 'tsc', commands: ['crumb'], findingsExit: [7]}]});
  const statuses = [2, 7, 9].map(
    status => dir.sh(`lintpipe --fail-on never -- crumb ${status} 'b.ts(1,7): error TS2322: No.'`).status,
  );
  assert.deepEqual(statuses, [0, 0, 2]);
});

test('its command gives its statuses, however it is started', t => {
  const dir = crumbProject(t);
  for (const [status, expected] of [
    [3, 0],
    [1, 2],
  ]) {
    // The row is in a common layout, so only the command can tell whose status it is.
    const command = `crumb ${status} 'a.txt:1:2: Stale'`;
    for (const way of [`-- ${command}`, `-- env A=1 ./bin/${command}`, `--linter "${command}"`]) {
      const result = dir.sh(`lintpipe --fail-on never ${way}`);
      assert.equal(result.status, expected, `${way}\n${result.stderr}`);
    }
  }
});

test('in a script, its findings are those of its command', t => {
  const dir = crumbProject(t);
  const run = script => dir.sh(`lintpipe --fail-on never -- sh -c "${script}"`);
  assert.equal(run(`true && crumb 3 '${ROW}'`).status, 0);
  assert.equal(run(`true && crumb 1 '${ROW}'`).status, 2);
  const stopped = run(`crumb 3 '${ROW}' && tsc`);
  assert.equal(stopped.status, 2);
  assert.match(stopped.stderr, /"tsc/);
});

test('`commands` may name a script by its path, with flags and a subcommand', t => {
  const dir = crumbProject(t, {tools: [{...CRUMB, name: 'sweep', commands: ['./bin/crumb --quiet 3']}]});
  assert.equal(dir.sh(`lintpipe --fail-on never -- crumb 3 'a.txt:1:2: Stale'`).status, 0);
  assert.match(dir.sh(`lintpipe --fail-on never -- crumb 4 '${ROW}'`).stderr, /not how sweep says/);
});

test('`from` in a config or an entry means the tool, though a module has its name', t => {
  const dir = crumbProject(t, {extends: './base.json', tools: [CRUMB]});
  dir.write({
    'base.json': JSON.stringify({from: 'crumb', linters: {c: {command: ['crumb', '3', ROW], from: 'crumb'}}}),
    'node_modules/crumb/index.js': 'throw new Error("This is the linter, and no parser.");',
  });
  assert.deepEqual(dir.sh(`echo '${ROW}' | lintpipe -r jsonl`).rows, ['src/a.js:3 C12']);
  assert.deepEqual(dir.sh('lintpipe --run -r jsonl').rows, ['src/a.js:3 C12']);
  assertRefused(dir.sh('lintpipe --from crumbs </dev/null'), /Did you mean "crumb"/);
});

test("tools come through `extends`, with parsers from that config's folder, and a later one replaces its namesake", async t => {
  const shared = [
    {name: 'dust', parser: './dust.mjs'},
    {name: 'Crumb', pattern: '^(?<message>.+)'},
  ];
  const dir = project(t, {
    'node_modules/policy/index.json': JSON.stringify({tools: shared}),
    'node_modules/policy/dust.mjs': textParser,
    '.lintpiperc': JSON.stringify({extends: 'policy', tools: [{name: 'crumb', pattern: CRUMB.pattern.source}]}),
    'src/a.js': '',
  });
  const input = `${ROW}\nb.js@1 Dusty\nDone\n`;
  const expected = ['crumb src/a.js:3 C12', 'dust b.js:1 undefined'];
  assert.deepEqual(dir.sh(`printf '${input}' | lintpipe -r jsonl`, {cwd: 'src'}).issues.map(brief), expected);
  assert.deepEqual((await judged(input, await loadConfig({cwd: dir.root}))).issues.map(brief), expected);
});

test('--list and --print-config show it', t => {
  const dir = crumbProject(t, {tools: [CRUMB, {name: 'tsc', strict: true}]});
  const {stdout} = dir.sh('lintpipe --list');
  assert.match(stdout, /^Tools .*^ {2}crumb +defined in the config$/ms);
  assert.match(stdout, /^ {2}tsc +recorded from \S+, with additions from the config$/m);
  assert.deepEqual(JSON.parse(dir.sh('lintpipe --print-config a.js').stdout).tools[0], {
    name: 'crumb',
    pattern: CRUMB.pattern.source,
    clean: ['^No crumbs$'],
    summary: [CRUMB.summary[0].source],
    findingsExit: [3],
  });
});

test('a baseline hides its old findings, and neither a new one nor a cut list', t => {
  const dir = crumbProject(t);
  dir.write({'src/a.js': 'one\ntwo\nthree\nfour\n'});
  const run = (flags, lines) => dir.sh(`lintpipe -r jsonl --baseline b.json ${flags} -- crumb 3 ${lines}`);
  assert.equal(run('--update-baseline', `'${ROW}' '1 crumb'`).status, 0);
  assert.equal(run('', `'${ROW}' '1 crumb'`).status, 0);
  assert.deepEqual(run('', `'${ROW}' 'src/a.js#1 C2 New' '2 crumbs'`).rows, ['src/a.js:1 C2']);
  assert.equal(run('', `'${ROW}' '40 crumbs'`).status, 2);
});

test('--watch reads it in each cycle', t => {
  const dir = crumbProject(t);
  const start = '[nodemon] starting `crumb`';
  const cycles = [start, ROW, '[nodemon] app crashed - waiting for file changes before starting...'];
  cycles.push(start, 'No crumbs', '[nodemon] clean exit - waiting for changes before restart');
  const {status, stdout, stderr} = lintpipe(['--watch', '-r', 'unix'], {
    cwd: dir.root,
    input: `${cycles.join('\n')}\n`,
  });
  assert.equal(status, 0, stderr);
  assert.match(stdout, /^src\/a\.js:3\b.*Stale crumb/);
  assert.match(stderr, /cycle failed.*\n.*cycle passed/);
});

test('`ruleLink` gives links to its own rules, and to no others', async () => {
  const tools = [{...CRUMB, ruleLink: 'https://example.com/rules/{rule}#{rule}'}];
  const issues = [
    {tool: 'crumb', rule: 'style/C1 $&', message: 'Stale'},
    {rule: 'of-no-tool', message: 'Other'},
  ];
  const {runs} = JSON.parse(await format(issues, {tools, reporter: 'sarif'}));
  assert.deepEqual(
    runs.flatMap(({tool}) => tool.driver.rules.map(({help}) => help.text)),
    ['https://example.com/rules/style/C1%20%24%26#style/C1%20%24%26', 'of-no-tool'],
  );
});

const FAULTS = [
  [{patern: 'x'}, /"tools\.crumb\.patern" is no config key\. Did you mean "pattern"\?/],
  [{name: undefined}, /"tools\[0\]\.name" must be the tool's name/],
  [{name: 'sarif'}, /"tools\.sarif\.name" is that of an input format/],
  [{pattern: '(?<file>'}, /"tools\.crumb\.pattern" is no valid JavaScript regular expression/],
  [{pattern: /^\w+#\d+/}, /"tools\.crumb\.pattern" has no named group/],
  [{pattern: /(?<fiel>.+)/}, /"tools\.crumb\.pattern" has the unknown group "fiel"\. Did you mean "file"\?/],
  [{pattern: /(?<file>.+)/g}, /"tools\.crumb\.pattern" has the flag "g"/],
  [{pattern: /(?<message>.*)/}, /"tools\.crumb\.pattern" matches an empty line/],
  [{pattern: undefined}, /"tools\.crumb" has neither "pattern" nor "parser"/],
  [{parser: './a.mjs'}, /"tools\.crumb" has both "pattern" and "parser"/],
  [{pattern: undefined, parser: {kind: 'text'}}, /"tools\.crumb\.parser" must be a path/],
  [{pattern: undefined, parser: './missing.mjs'}, /"tools\.crumb\.parser" \(\.\/missing\.mjs\) cannot be found/],
  [{clean: [/ok/, /fine/y]}, /"tools\.crumb\.clean\[1\]" has the flag "y"/],
  [{chatter: '.*'}, /"tools\.crumb\.chatter" matches an empty line/],
  [{crash: [3]}, /"tools\.crumb\.crash\[0\]" must be a regular expression or a string, not 3/],
  [{summary: [/\d+ crumbs/]}, /"tools\.crumb\.summary\[0\]" has no named group.*total, errors, warnings/],
  [{summary: [/(?<error>\d+)/]}, /"tools\.crumb\.summary\[0\]" has the unknown group "error"\. Did you mean "errors"/],
  [{commands: ['']}, /"tools\.crumb\.commands" must be a list/],
  [{findingsExit: ['3']}, /"tools\.crumb\.findingsExit" must be a list of exit statuses/],
  [{strict: 'yes'}, /"tools\.crumb\.strict" must be true or false/],
  [{ruleLink: 'https://example.com/rules'}, /"tools\.crumb\.ruleLink" must be an http\(s\) address with \{rule\}/],
  [{ruleLink: 'rules/{rule}.md'}, /"tools\.crumb\.ruleLink" must be an http\(s\) address/],
];

test('a bad definition is refused with the tool and the key', async () => {
  const refuses = (tools, message) => assert.rejects(readIssues('', {tools}).next(), {kind: 'usage', message});
  for (const [fault, message] of FAULTS) await refuses([{...CRUMB, ...fault}], message);
  await refuses([CRUMB, {...CRUMB, name: 'Crumb'}], /"tools\.Crumb\.name" is that of an earlier tool/);
  await refuses([CRUMB, null], /"tools\[1\]" must be an object that describes a tool, not null/);
  assert.throws(() => new ReportStream({tools: {crumb: CRUMB}}), /option "tools" must be a list of objects/);
});

test('a bad definition in a config is exit 2, and names the file', t => {
  const dir = project(t, {'.lintpiperc': '{"tools": [{"name": "crumb", "pattern": "(?<file>"}]}'});
  assertRefused(dir.pipe([]), /\.lintpiperc: "tools\.crumb\.pattern" is no valid/);
});
