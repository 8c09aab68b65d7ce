import assert from 'node:assert/strict';
import fs from 'node:fs';
import test from 'node:test';
import {issue, project, repository} from '../helpers/project.js';

const FILES = [
  'a.js',
  '.dot/a.js',
  'dist/a.js',
  'dist/deep/a.js',
  'distant/a.js',
  'node_modules/x/a.js',
  'src/a.js',
  'src/a.min.js',
  'src/(shop)/[id].js',
];

/** The files whose issues are hidden, with paths given both ways. */
function hidden(dir, args = [], options = {}) {
  const {rows, stderr} = dir.report(
    FILES.flatMap(file => [issue(dir.at(file), 1), ...(options.cwd ? [] : [issue(`./${file}`, 2)])]),
    args,
    options,
  );
  assert.equal(stderr, '');
  const gone = line => FILES.filter(file => !rows.includes(`${line === 2 ? './' : ''}${file}:${line} semi`));
  if (!options.cwd) assert.deepEqual(gone(2), gone(1));
  return gone(1);
}

const DIST = ['dist/a.js', 'dist/deep/a.js'];
const except = (...kept) => FILES.filter(file => !kept.includes(file));
const off = {rules: {semi: 'off'}};

const CONFIGS = [
  [{}, []],
  [{ignores: 'dist'}, DIST],
  [{ignores: ['./dist/'], failOn: 'error'}, DIST],
  [{ignores: 'dist/*'}, DIST],
  [{ignores: '**/*.min.js'}, ['src/a.min.js']],
  [{ignores: '*.js'}, ['a.js']],
  [{ignores: 'src/(shop)/**'}, ['src/(shop)/[id].js']],
  [{ignores: '**/[id].js'}, ['src/(shop)/[id].js']],
  [
    [{ignores: ['dist/**', 'a.js']}, {ignores: '!dist/deep'}],
    ['a.js', 'dist/a.js'],
  ],
  [{files: '**/*.js', ...off}, FILES],
  [{files: 'src/*', ...off}, ['src/a.js', 'src/a.min.js']],
  [{files: 'dist', ...off}, DIST],
  [{files: [], ...off}, []],
  [{files: ['{dist,src}/*.js', '!**/*.min.js'], ...off}, ['dist/a.js', 'src/a.js']],
  [{files: '!dist/**', ...off}, except(...DIST)],
  [{ignores: 'dist', ...off}, except(...DIST)],
  [{files: 'src/**', ignores: 'dist'}, []],
  [[off, {files: 'dist/**', rules: {semi: 1}}], except(...DIST)],
  [{...off, overrides: [{files: 'a.js', rules: {semi: 2}}]}, except('a.js')],
  [{overrides: {'*.min.js': off, 'dist/*.js': off}}, ['dist/a.js', 'src/a.min.js']],
];

for (const [config, expected] of CONFIGS) {
  test(`${JSON.stringify(config)} hides the right files`, t => {
    assert.deepEqual(hidden(project(t, {'.lintpiperc': JSON.stringify(config)})), expected);
  });
}

test("a config's globs start from its folder, and --exclude from the working directory", t => {
  const dir = project(t, {'.lintpiperc': '{"ignores": "a.js"}', 'src/x': ''});
  assert.deepEqual(
    hidden(dir, ['--exclude', '*.min.js', '--exclude', '../dist/deep', '--exclude', dir.at('distant')], {cwd: 'src'}),
    ['a.js', 'dist/deep/a.js', 'distant/a.js', 'src/a.min.js'],
  );
});

test('a config in one package of a repository leaves the others alone', t => {
  assert.deepEqual(hidden(repository(t, {'dist/.lintpiperc': '{"ignores": "**"}'}), [], {cwd: 'dist'}), DIST);
});

test('globs fit a project that is named through a link, or a report from another machine', t => {
  const dir = project(t, {'real/.lintpiperc': '{"ignores": "dist"}', 'real/dist/a.js': ''});
  fs.symlinkSync(dir.at('real'), dir.at('link'), 'junction');
  assert.deepEqual(dir.report([issue(dir.at('link/dist/a.js'), 1)], [], {cwd: 'real'}).rows, []);
  assert.deepEqual(
    dir.report([issue('C:\\ci\\dist\\a.js', 1), issue('C:\\ci\\a.js', 1)], ['--root', 'C:\\ci'], {cwd: 'real'}).rows,
    ['C:\\ci\\a.js:1 semi'],
  );
});

test('ignore files take gitignore syntax, each from its own folder', t => {
  const dir = project(t, {
    '.gitignore': '\uFEFF# Built\r\ndist/\r\n*.js\r\n!a.js\r\n',
    '.jshintignore': './a.js\nnode_modules',
    'src/.gitignore': '/a.js',
  });
  assert.deepEqual(hidden(dir, ['--exclude-path', '.gitignore']), [...DIST, 'src/a.min.js', 'src/(shop)/[id].js']);
  assert.deepEqual(hidden(dir, ['--exclude-path', '.jshintignore', '--exclude-path', 'src/.gitignore']), [
    'a.js',
    'node_modules/x/a.js',
    'src/a.js',
  ]);
});

test('.lintpipeignore is found upward, and hides nothing outside its folder or without a file', t => {
  const dir = project(t, {'.lintpipeignore': '/dist', 'src/x': '', 'all/.lintpipeignore': '*'});
  assert.deepEqual(hidden(dir, [], {cwd: 'src'}), DIST);
  assert.deepEqual(dir.report([issue('a.js', 1), issue('../a.js', 1), issue(undefined)], [], {cwd: 'all'}).rows, [
    '../a.js:1 semi',
    ':0 semi',
  ]);
});

test('rules are set by id or glob, and the later wins', t => {
  const rules = ['semi', 'no-var', '@scope/plugin/no-x', 'TS2304', '2086', null];
  const dir = project(t, {'ids.json': '{"rules": {"*": "info", "2086": "warn", "no-var": 2, "no-*": 0}}'});
  const levels = (...args) =>
    dir
      .report(
        rules.map(rule => issue('a.js', 1, rule)),
        args,
      )
      .issues.map(({severity}) => severity)
      .join(' ');
  assert.equal(levels('--rule', '*=warn'), 'warning warning warning warning warning error');
  assert.equal(
    levels('--rule', '@scope/*=info', '--rule', 'TS{2304,1}=1', '--rule', 'semi=0'),
    'error info warning error error',
  );
  assert.equal(levels('--rule', 'no-var=info', '--rule', 'no-*=warning'), 'error warning error error error error');
  assert.equal(levels('--config', 'ids.json'), 'info error info info warning error');
});

test('a rule override decides the verdict, also for a linter that fails on warnings', t => {
  const dir = project(t, {'a.js': 'var a = 1\n'});
  const status = flags => dir.sh(`lintpipe ${flags} -- jshint --verbose a.js`).status;
  assert.deepEqual(['', '--rule W033=warning', '--rule W033=off', '--exclude a.js'].map(status), [1, 0, 0, 0]);
  assert.equal(dir.pipe([issue('a.js', 1, 'semi', {severity: 'info'})], ['--rule', 'semi=error']).status, 1);
});

test('--dedupe hides repeats, however the path is written, but never an error behind a warning', t => {
  const dir = project(t);
  const first = issue('a.js', 1, 'semi', {severity: 'warning'});
  const others = [
    {...first, column: 2},
    {...first, message: 'Other.'},
    {...first, severity: 'error'},
    {...first, file: 'b.js'},
  ];
  const issues = [first, ...others, {...first, file: dir.at('a.js'), message: 'Breaks semi', tool: 'eslint'}, first];
  assert.deepEqual(dir.report(issues, ['--dedupe']).issues, [first, ...others]);
  assert.equal(dir.report(issues).issues.length, 7);
});

test('--stats shows what each stage read and hid, and the report says what the baseline and the diff hid', t => {
  const repo = repository(t, {'a.js': 'one\ntwo\n'});
  repo.pipe([issue('a.js', 1)], ['--baseline', 'b.json', '--update-baseline']);
  repo.write({'a.js': 'one\ntwo\nthree\n'});
  const issues = [
    issue('x.js', 1),
    issue('a.js', 1, 'off'),
    ...[1, 1, 2, 3].map(line => issue('a.js', line)),
    issue('a.js', 3, 'soft', {severity: 'info'}),
  ];
  const {stdout, stderr} = repo.pipe(
    issues,
    '--stats --paths relative --exclude x.js --rule off=off --dedupe --baseline b.json --since main --quiet'.split(' '),
  );
  assert.deepEqual(stderr.trimEnd().split('\n').slice(1), [
    'LINES read 0 as issues, 0 as chatter, 0 as suspects',
    'INPUT read 7 issues',
    'PATHS read 7, hid 0',
    'IGNORES read 7, hid 1',
    'RULES read 6, hid 1',
    'DEDUPE read 5, hid 1',
    'BASELINE read 4, hid 1',
    'DIFF read 3, hid 1',
    'QUIET read 2, hid 1',
    'REPORT shows 1 issue',
  ]);
  assert.match(stdout, /\n1 known issue hidden by the baseline; 1 issue hidden outside the diff\n$/);
});
