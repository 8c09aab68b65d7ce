import assert from 'node:assert/strict';
import test from 'node:test';
import {loadConfig} from '../../dist/src/index.js';
import {assertRefused, project} from '../helpers/project.js';

const MISTAKES = [
  [{failsOn: 'error'}, '"failsOn" is no config key. Did you mean "failOn"?'],
  [{'max-warnings': 1}, '"max-warnings" is no config key. Did you mean "maxWarnings"?'],
  [[{}, {ignore: 'a'}], '"[1].ignore" is no config key. Did you mean "ignores"?'],
  [{constructor: 1}, '"constructor" is no config key.'],
  [{config: 'x'}, '"config" is no config key.'],
  [
    {failOn: 'warnings'},
    '"failOn" must be one of error, warning, info, never, not "warnings". Did you mean "warning"?',
  ],
  [{maxWarnings: '3'}, '"maxWarnings" must be a whole number'],
  [{rules: {semi: 'eror'}}, '"rules.semi" must be one of off, info, warning, error, not "eror". Did you mean "error"?'],
  [{rules: {semi: 3}}, '"rules.semi" must be one of'],
  [{rules: {semi: ['error', 'always']}}, '"rules.semi" must be one of'],
  [{rules: ['semi']}, '"rules" must be an object of rule to level, not a list.'],
  [{rule: {semi: 0}}, '"rule" takes <id>=<level> strings. Did you mean "rules"?'],
  [{rule: 'semi'}, '"rule" takes <id>=<level>'],
  [{files: [1], rules: {}}, '"files" must be a non-empty string or a list of them, not 1.'],
  [{extends: null}, '"extends" must be a non-empty string or a list of them, not null.'],
  [{extends: './none.json'}, '"extends" names "./none.json", which cannot be found.'],
  [{extends: 'no-such-policy'}, '"extends" names "no-such-policy", which cannot be found. Install the package'],
  [{files: 'a', extends: './b'}, '"extends" cannot be limited by "files".'],
  [[{files: 'a', failOn: 'never'}], '"[0].failOn" holds for the whole run'],
  [{overrides: 'a'}, '"overrides" must be a list of entries, or an object of glob to entry, not "a".'],
  [{overrides: [{file: 'a'}]}, '"overrides[0].file" is no config key. Did you mean "files"?'],
  [{overrides: {'*.js': {quiet: true}}}, '"overrides.*.js.quiet" cannot stand in an override'],
  [[null], '"[0]" must be an object, not null.'],
  ['strict', 'the config must be an object or a list of them, not "strict".'],
];

for (const [config, expected] of MISTAKES) {
  test(`${JSON.stringify(config)} is refused with its file and key`, async t => {
    const dir = project(t, {'.lintpiperc': JSON.stringify(config)});
    const start = `${dir.at('.lintpiperc')}: ${expected}`;
    const {message} = await loadConfig({cwd: dir.root}).catch(error => error);
    assert.equal(message?.slice(0, start.length), start);
  });
}

test('a mistake in an extended file names that file, and is exit 2', t => {
  const dir = project(t, {'.lintpiperc': '{"extends": "./base.json"}', 'base.json': '{"reportr": "unix"}'});
  assertRefused(dir.pipe([]), /base\.json: "reportr" is no config key\. Did you mean "reporter"\?/);
});

test('flags that cannot work are refused', t => {
  const dir = project(t);
  assertRefused(dir.pipe([], ['--rule', 'semi']), /--rule takes <id>=<level>/);
  assertRefused(dir.pipe([], ['--rule', 'semi=of']), /Did you mean "off"/);
  assertRefused(dir.pipe([], ['--update-baseline']), /Add --baseline/);
  assertRefused(dir.pipe([], ['--since', 'main', '--diff', 'a.patch']), /Give one of them/);
  assertRefused(dir.pipe([], ['--exclude-path', '.none']), /cannot read the ignore file \.none: no such file/);
});
