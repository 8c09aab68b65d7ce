import assert from 'node:assert/strict';
import {once} from 'node:events';
import {test} from 'node:test';
import {format, loadConfig, ReportStream} from 'lintpipe';
import {checkConfig} from '../../dist/src/config/check.js';
import {splitCommand} from '../../dist/src/config/linters.js';
import {resolveSettings} from '../../dist/src/config/settings.js';
import {project} from '../helpers/project.js';

test('a command is split into words with quotes honoured, and nothing is expanded', () => {
  const WORDS = {
    ' eslint  -f json\t. ': ['eslint', '-f', 'json', '.'],
    'a "b c" \'d "e"\' f"g h"i ""': ['a', 'b c', 'd "e"', 'fg hi', ''],
    'a $HOME *.js #x --ext a|b "&&"': ['a', '$HOME', '*.js', '#x', '--ext', 'a|b', '&&'],
    '..\\bin\\lint src\\a.js "C:\\My Files\\b" "say \\"hi\\""': [
      '..\\bin\\lint',
      'src\\a.js',
      'C:\\My Files\\b',
      'say "hi"',
    ],
  };
  for (const [command, words] of Object.entries(WORDS)) assert.deepEqual(splitCommand(command, Error), words);
});

test('a bad entry is refused with its key', () => {
  const REFUSED = [
    [['eslint'], /"linters" must be an object of name to command/],
    [{js: 3}, /"linters\.js" must be a command/],
    [{js: undefined}, /"linters\.js" must be a command/],
    [{js: ' '}, /names no program/],
    [{js: []}, /names no program/],
    [{js: ['eslint', 0]}, /"linters\.js\[1\]" must be a string/],
    [{js: 'eslint "src'}, /quote that is not closed/],
    [{js: 'eslint . > out'}, /has ">", but no shell/],
    [{js: {cwd: '.'}}, /"linters\.js\.command" must be/],
    [{js: {comand: 'a'}}, /Did you mean "command"/],
    [{js: {command: 'a', cwd: 1}}, /"linters\.js\.cwd" must be/],
    [{js: {command: 'a', cwd: ['!docs']}}, /"linters\.js\.cwd" matches nothing/],
    [{js: {command: 'a', files: []}}, /"linters\.js\.files" matches nothing/],
    [{js: {command: 'a', files: [/x/]}}, /"linters\.js\.files" must be/],
    [{js: {command: 'a', fix: true}}, /"linters\.js\.fix" must be a string or a list of words/],
    [{js: 'a --in={files}'}, /must be a word of its own/],
    [{js: ['sh', '-c', 'a {files}']}, /must be a word of its own/],
    [{js: 'a {files} {files}'}, /twice/],
    [{js: '{files}'}, /names no program/],
    [{js: {command: 'a', diffScope: 'projects'}}, /Did you mean "project"/],
    [{js: {command: 'a', env: {CI: 1}}}, /"linters\.js\.env\.CI" must be a string/],
    [{js: {command: 'a', env: {'A=B': ''}}}, /cannot be the name of a variable/],
    [{js: {command: 'a', timeout: '5s'}}, /"linters\.js\.timeout" must be a number of seconds/],
    [{js: {command: 'a', timeout: 0}}, /above 0/],
    [{js: {command: 'a', findingsExit: ['1']}}, /"linters\.js\.findingsExit" must be a list of exit statuses/],
  ];
  for (const [linters, pattern] of REFUSED) assert.throws(() => checkConfig({linters}, 'c.js'), pattern);
  for (const key of ['run', 'linter', 'watch'])
    assert.throws(() => checkConfig({[key]: true}, 'c.js'), /is no config key/);
});

test('a config adds to the linters of those that it extends, and all run in the project', async t => {
  const dir = project(t, {
    'node_modules/policy/index.js': 'module.exports = {linters: {js: "eslint .", css: "stylelint ."}};',
    '.lintpiperc': JSON.stringify({extends: 'policy', linters: {types: {command: 'tsc', cwd: 'app'}, js: 'standard'}}),
  });
  const {linters} = await loadConfig({cwd: dir.root});
  assert.deepEqual(
    Object.entries(linters).map(([name, {command, cwd}]) => [name, command[0], cwd]),
    [
      ['js', 'standard', dir.root],
      ['css', 'stylelint', dir.root],
      ['types', 'tsc', dir.at('app')],
    ],
  );
});

async function noticesOf(options, search = {discover: false}) {
  const lines = [];
  await resolveSettings(options, {...search, stderr: line => lines.push(line)});
  return lines.join('\n');
}

test('a misspelt option is told with the nearest name', async t => {
  const SLIPS = {
    failon: 'failOn',
    'fail-on': 'failOn',
    max_warnings: 'maxWarnings',
    maxWarning: 'maxWarnings',
    reporters: 'reporter',
    quite: 'quiet',
    colour: 'color',
    basline: 'baseline',
    rules: 'rule',
    fromat: 'format',
    udpateBaseline: 'updateBaseline',
  };
  for (const [typed, meant] of Object.entries(SLIPS)) {
    assert.equal(
      await noticesOf({[typed]: 1}),
      `lintpipe: there is no option "${typed}", so it has no effect. Did you mean "${meant}"?`,
    );
  }
  const [notice] = await once(new ReportStream({failon: 'warning'}).end().resume(), 'notice');
  assert.match(notice, /"failOn"/);
  const write = t.mock.method(process.stderr, 'write', () => true);
  assert.equal(await format([], {failon: 'warning'}), '');
  assert.match(write.mock.calls[0].arguments[0], /"failOn"/);
});

test("a stream's options and a program's own are left alone", async () => {
  const keys = `objectMode highWaterMark readableObjectMode writableHighWaterMark decodeStrings defaultEncoding allowHalfOpen autoDestroy
    emitClose signal transform flush final read write destroy construct name debug fix files src dest cmd env path include logger
    watch output options state foo`;
  assert.equal(await noticesOf(Object.fromEntries(keys.split(/\s+/).map(key => [key, true]))), '');
  assert.equal(await format([], {linters: ['standard'], jobs: 'all'}), '');
});

test('a config under a name that is not read is told with the nearest that is', async t => {
  const NAMES = {
    '.lintpiperc.json': '.lintpiperc',
    '.lintpiperc.yml': '.lintpiperc',
    '.lintpiperc.cjs': 'lintpipe.config.cjs',
    lintpiperc: '.lintpiperc',
    'lintpipe.config.mts': 'lintpipe.config.ts',
    'lintpipe.conf.js': 'lintpipe.config.js',
    'lintpipe.config.jsonc': 'lintpipe.config.json',
    'lintpipe.json': 'lintpipe.config.json',
    '.lintpipe-ignore': '.lintpipeignore',
  };
  const noticesIn = files =>
    noticesOf({}, {discover: true, start: project(t, {'package.json': '{}', 'src/a': '', ...files}).at('src')});
  for (const [name, nearest] of Object.entries(NAMES)) {
    const notices = await noticesIn({[name]: '{"failOn": "warning"}'});
    assert.ok(notices.includes(`${name} is not read`) && notices.includes(`Did you mean "${nearest}"?`), notices);
  }
  assert.equal(
    await noticesIn({
      'lintpipe.json': '[{"filePath": "a"}]',
      'lintpipe.sarif': '{}',
      'lintpipe/a': '',
      'lintpipe.js': 'run();',
    }),
    '',
  );
  assert.equal(await noticesIn({'.lintpiperc': '{"extends": "./.lintpiperc.json"}', '.lintpiperc.json': '{}'}), '');

  const dir = project(t, {'.lintpiperc.json': '{}'});
  assert.match(dir.pipe([]).stderr, /^lintpipe: \.lintpiperc\.json is not read/);
  assert.equal(dir.pipe([], ['--config', '.lintpiperc.json']).stderr, '');
});
