import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {setImmediate} from 'node:timers/promises';
import {stripVTControlCharacters} from 'node:util';
import {format} from '../../dist/src/index.js';
import {awkwardIssues, issue, many, report} from '../helpers/reports.js';
import {lintpipe, ROOT, run, shell, tempDir} from '../helpers/run.js';

const PROJECT = path.join(ROOT, 'fixtures/project');

/** The arguments that a JSHint reporter or an ESLint formatter is called with. */
async function argumentsOf(kind, issues, options) {
  let given;
  const spy = (...args) => void (given = args);
  await format(issues, {...options, reporter: kind === 'jshint' ? {reporter: spy} : spy});
  return given;
}

test('jshint-stylish prints what it prints under JSHint', () => {
  const direct = shell(`jshint --verbose --reporter "${ROOT}/node_modules/jshint-stylish" src`, {cwd: PROJECT});
  const adapted = shell('jshint --verbose src | lintpipe --no-config --verbose -r jshint-stylish', {cwd: PROJECT});
  assert.match(direct.stdout, /Missing semicolon/);
  assert.deepEqual([adapted.status, adapted.stdout], [1, direct.stdout]);
});

test('eslint-formatter-pretty prints what it prints under ESLint', () => {
  const direct = shell('eslint -f pretty src', {cwd: PROJECT});
  const adapted = shell('eslint -f json src | lintpipe --no-config -r eslint-formatter-pretty', {cwd: PROJECT});
  assert.match(direct.stdout, /\d+ errors/);
  assert.deepEqual([adapted.status, `${adapted.stdout}\n`], [1, stripVTControlCharacters(direct.stdout)]);
});

for (const name of ['jshint-stylish', 'eslint-formatter-pretty']) {
  test(`${name} writes to its file alone, without colour, escapes or log commands`, t => {
    const file = path.join(tempDir(t), 'out.txt');
    const env = {FORCE_COLOR: '1', GITHUB_ACTIONS: 'true'};
    assert.equal(report(`${name}=${file}`, awkwardIssues, {cwd: PROJECT, env}).stdout, '');
    const written = fs.readFileSync(file, 'utf8');
    assert.match(written, /Nothing but a message/);
    assert.match(written, /\\x1b\[31mred/);
    assert.doesNotMatch(written, /[\0-\x08\v-\x1F\x7F-\x9F]|^\s*::[a-z]|##(?:vso|teamcity)?\[/m);
  });
}

test('a JSHint reporter gets whole results, and a code that starts with the severity', async t => {
  const root = tempDir(t, {'a.js': 'first\n\tsecond\n'});
  const issues = [
    issue({line: 2}),
    issue({rule: 'W033', severity: 'warning', evidence: 'quoted'}),
    issue({rule: 'W033'}),
    {severity: 'info', message: 'Bare.'},
  ];
  const [results, data, options] = await argumentsOf('jshint', issues, {root, verbose: true, filename: 'in.js'});
  assert.deepEqual(results[0], {
    file: 'a.js',
    error: {
      id: '(error)',
      raw: 'Bad.',
      code: 'E:semi',
      reason: 'Bad.',
      evidence: '\tsecond',
      line: 2,
      character: 1,
      scope: '(main)',
    },
  });
  assert.deepEqual(
    results.slice(1).map(({file, error}) => [file, error.code, error.evidence, error.line]),
    [
      ['a.js', 'W033', 'quoted', 1],
      ['a.js', 'E:W033', 'first', 1],
      ['(no file)', 'I', '', 0],
    ],
  );
  assert.deepEqual(
    data.map(({file, functions, errors}) => [file, functions, errors.length]),
    [
      ['a.js', [], 3],
      ['(no file)', [], 1],
    ],
  );
  assert.deepEqual(options, {verbose: true, filename: 'in.js', 'show-non-errors': false});
});

test('a JSHint reporter gets the data that JSHint would give it', t => {
  const cwd = tempDir(t, {
    'a.js': 'function f(x) { var spare; return y.z }\n',
    'clean.js': 'Math.abs(1);\n',
    'data.cjs':
      'exports.reporter = (results, data) => console.log(JSON.stringify(data.map(({errors = [], ...rest}) => ({...rest, errors: errors.map(({code}) => code)}))));',
  });
  const direct = JSON.parse(shell('jshint --reporter data.cjs a.js clean.js', {cwd}).stdout);
  assert.deepEqual(
    JSON.parse(
      shell(`jshint --reporter "${ROOT}/jshint-reporter.cjs" a.js clean.js | lintpipe -r ./data.cjs`, {cwd}).stdout,
    ),
    direct,
  );
  const [{implieds, unused}] = JSON.parse(
    shell('jshint --show-non-errors a.js | lintpipe -r ./data.cjs', {cwd}).stdout,
  );
  assert.deepEqual([implieds, unused], [direct[0].implieds, direct[0].unused.map(({name, line}) => ({name, line}))]);
});

test("an ESLint formatter gets ESLint's results and context", async t => {
  const root = tempDir(t, {'a.js': '\uFEFFa\n'});
  const issues = [
    issue({url: 'https://example.com/semi', fix: {range: [1, 1], text: ';'}}),
    issue({rule: '__proto__', severity: 'warning', line: undefined}),
  ];
  const [results, context] = await argumentsOf('eslint', issues, {root, maxWarnings: 0});
  assert.deepEqual(results, [
    {
      filePath: 'a.js',
      messages: [
        {ruleId: 'semi', severity: 2, message: 'Bad.', line: 1, column: 1, fix: {range: [1, 1], text: ';'}},
        {ruleId: '__proto__', severity: 1, message: 'Bad.'},
      ],
      suppressedMessages: [],
      errorCount: 1,
      fatalErrorCount: 0,
      warningCount: 1,
      fixableErrorCount: 1,
      fixableWarningCount: 0,
      source: 'a\n',
      usedDeprecatedRules: [],
    },
  ]);
  assert.deepEqual(context, {
    cwd: root,
    rulesMeta: {semi: {docs: {url: 'https://example.com/semi'}}, ['__proto__']: {}},
    maxWarningsExceeded: {maxWarnings: 0, foundWarnings: 1},
  });
  assert.deepEqual(Object.keys((await argumentsOf('eslint', issues, {maxWarnings: 1}))[1]), ['cwd', 'rulesMeta']);
});

test('a file that comes back past 20,000 issues is still one result', async () => {
  const [results] = await argumentsOf('eslint', [issue(), ...many(20_000, () => ({file: 'b.js'})), issue()]);
  assert.deepEqual(
    results.map(({filePath, errorCount}) => [filePath, errorCount]),
    [
      ['a.js', 2],
      ['b.js', 20_000],
    ],
  );
});

test('every way to print is collected, and the process is left as it was', async () => {
  const state = () => [console.log, console.info, process.stdout.write, process.exit, process.exitCode];
  const before = state();
  const {log} = console;
  const reporter = () => {
    log('%s', 'early');
    console.info({a: 1});
    for (const byte of Buffer.from('é')) process.stdout.write(Uint8Array.of(byte));
    process.stdout.write('21', 'hex');
    process.exitCode = 7;
  };
  assert.equal(await format([], {reporter: {reporter}}), 'early\n{ a: 1 }\né!');
  assert.deepEqual(state(), before);
  await assert.rejects(format([], {reporter: () => assert.fail('thrown')}), /thrown/);
  assert.deepEqual(state(), before);
});

test('plugins that run at once keep their own output', async () => {
  const formatter = name => async () => {
    for (let turn = 0; turn < 20; turn++) await setImmediate(process.stdout.write(name));
  };
  assert.deepEqual(await Promise.all(['a', 'b'].map(name => format([], {reporter: formatter(name)}))), [
    'a'.repeat(20),
    'b'.repeat(20),
  ]);
});

test('what the program prints while a formatter waits stays on stdout', () => {
  const script = `
    let started;
    new Promise(resolve => started = resolve).then(() => console.log('program'));
    const reporter = async () => { started(); await new Promise(setImmediate); return 'report'; };
    require('lintpipe').format([], {reporter}).then(text => console.error(text));`;
  const {stdout, stderr} = run(process.execPath, ['--no-warnings', '-e', script], {cwd: ROOT});
  assert.deepEqual([stdout, stderr], ['program\n', 'report\n\n']);
});

test("a reporter's process.exit ends its report, and never decides the verdict", t => {
  const cwd = tempDir(t, {
    'exit.cjs': 'exports.reporter = results => { console.log("done"); process.exit(results.length > 0 ? 0 : 3); };',
  });
  const failing = report('./exit.cjs', [issue()], {cwd});
  assert.deepEqual([failing.status, failing.stdout], [1, 'done\n']);
  const clean = lintpipe(['-r', './exit.cjs'], {cwd});
  assert.deepEqual(
    [clean.status, clean.stderr],
    [2, 'lintpipe: the reporter ./exit.cjs failed: it called process.exit(3)\n'],
  );
});
