import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {Paths} from '../../dist/src/workspace/paths.js';
import {issue, report, writeReports} from '../helpers/reports.js';
import {fromJsonl, tempDir} from '../helpers/run.js';

const CI_FORMATS = ['sarif', 'github', 'gitlab', 'sonar', 'junit', 'teamcity', 'azure', 'rdjson', 'rdjsonl'];

// Options, the path in the input, as it is shown, and from the root.
const CASES = [
  [{}, '/repo/src/a.js', '/repo/src/a.js', 'src/a.js'],
  [{}, './src/../a.js', './src/../a.js', 'a.js'],
  [{}, 'src\\a.js', 'src\\a.js', 'src/a.js'],
  [{}, '/repo/..a.js', '/repo/..a.js', '..a.js'],
  [{}, '/repository/a.js', '/repository/a.js', '../repository/a.js'],
  [{}, 'C:\\repo\\a.js', 'C:\\repo\\a.js', 'C:/repo/a.js'],
  [{cwd: '/repo/pkg'}, 'a.js', 'a.js', 'pkg/a.js'],
  [{cwd: 'pkg'}, 'a.js', 'a.js', 'pkg/a.js'],
  [{cwd: '/repo/pkg', paths: 'relative'}, '../lib/a.js', 'lib/a.js', 'lib/a.js'],
  [{cwd: '/repo/pkg', paths: 'absolute'}, 'a.js', '/repo/pkg/a.js', 'pkg/a.js'],
  [{root: 'C:\\repo'}, 'c:\\Repo\\Src\\a.js', 'c:\\Repo\\Src\\a.js', 'Src/a.js'],
  [{root: 'C:/repo/'}, 'C:\\repo\\a.js', 'C:\\repo\\a.js', 'a.js'],
  [{root: 'C:\\repo'}, '\\\\?\\C:\\repo\\a.js', '\\\\?\\C:\\repo\\a.js', 'a.js'],
  [{root: 'C:\\repo'}, 'D:\\a.js', 'D:\\a.js', 'D:/a.js'],
  [{root: 'C:\\repo', cwd: 'C:\\repo\\pkg', paths: 'absolute'}, '..\\a.js', 'C:\\repo\\a.js', 'a.js'],
  [{root: 'C:\\repo', cwd: 'pkg', paths: 'relative'}, 'src\\a.js', 'pkg/src/a.js', 'pkg/src/a.js'],
  [{root: undefined, cwd: 'C:\\repo'}, 'C:\\repo\\src\\a.js', 'C:\\repo\\src\\a.js', 'src/a.js'],
  [
    {root: '\\\\host\\share\\repo'},
    '\\\\?\\UNC\\host\\share\\repo\\a.js',
    '\\\\?\\UNC\\host\\share\\repo\\a.js',
    'a.js',
  ],
  [{mapPath: '/app=.'}, '/app/src/a.js', 'src/a.js', 'src/a.js'],
  [{mapPath: '/app/='}, '/app/a.js', 'a.js', 'a.js'],
  [{mapPath: '/app=.'}, '/apple/a.js', '/apple/a.js', '../apple/a.js'],
  [{mapPath: '/app=/'}, '/app/repo/a.js', '/repo/a.js', 'a.js'],
  [{mapPath: '/=/repo'}, '/a.js', '/repo/a.js', 'a.js'],
  [{mapPath: 'old.js=new.js'}, './old.js', 'new.js', 'new.js'],
  [{mapPath: './dist=src'}, 'dist\\a.js', 'src/a.js', 'src/a.js'],
  [{mapPath: '.=pkg'}, 'a.js', 'pkg/a.js', 'pkg/a.js'],
  [{mapPath: '.=pkg'}, '/repo/a.js', '/repo/a.js', 'a.js'],
  [{mapPath: ['/app=.', '/app/lib=vendor']}, '/app/lib/a.js', 'vendor/a.js', 'vendor/a.js'],
  [{mapPath: ['a=b', 'b=c']}, 'a/x.js', 'b/x.js', 'b/x.js'],
  [{mapPath: 'C:\\Work\\=.'}, 'c:/work/Src/a.js', 'Src/a.js', 'Src/a.js'],
  [{mapPath: '/App=.'}, '/app/a.js', '/app/a.js', '../app/a.js'],
  ...['stdin', '<text>', '<stdin>', '-', '<input css 1>'].map(name => [
    {filename: 'src/a.js'},
    name,
    'src/a.js',
    'src/a.js',
  ]),
  [{filename: 'a.js'}, 'b.js', 'b.js', 'b.js'],
  [{filename: 'a.js', paths: 'absolute'}, '<text>', '/repo/a.js', 'a.js'],
  [{cwd: '/repo/pkg', paths: 'absolute'}, '<text>', '<text>', '<text>'],
];

for (const [options, given, shown, fromRoot] of CASES) {
  test(`${given} with ${JSON.stringify(options)}`, () => {
    const paths = new Paths({root: '/repo', ...options});
    assert.deepEqual([paths.show(given), paths.relative(paths.show(given))], [shown, fromRoot]);
  });
}

const fromRoot = (file, options) => JSON.parse(report('gitlab', [issue({file})], options).stdout)[0].location.path;

test("the root is git's, else the working directory", t => {
  const folder = tempDir(t, {'repo/.git': 'gitdir: elsewhere', 'repo/pkg/a.js': '', 'plain/pkg/a.js': ''});
  assert.equal(fromRoot('a.js', {cwd: path.join(folder, 'repo/pkg')}), 'pkg/a.js');
  assert.equal(fromRoot('a.js', {cwd: folder, args: ['--cwd', 'repo/pkg']}), 'pkg/a.js');
  assert.equal(fromRoot('a.js', {cwd: path.join(folder, 'plain/pkg')}), 'a.js');
  assert.equal(fromRoot('a.js', {cwd: path.join(folder, 'plain'), args: ['--cwd', 'pkg']}), 'pkg/a.js');
  assert.equal(fromRoot('a.js', {cwd: path.join(folder, 'plain/pkg'), args: ['--root', '..']}), 'pkg/a.js');
});

test('the root and the file may be named through a link, even if the file is gone', t => {
  const folder = tempDir(t, {'real/a.js': ''});
  const [real, link] = ['real', 'link'].map(name => path.join(folder, name));
  fs.symlinkSync(real, link);
  assert.equal(fromRoot(path.join(link, 'gone/b.js'), {cwd: real}), 'gone/b.js');
  assert.equal(fromRoot('a.js', {cwd: real, args: ['--root', link]}), 'a.js');
});

test("every CI format gives a Windows report's paths from the root, whatever --paths says", () => {
  for (const args of [
    ['--root', 'C:\\repo'],
    ['--map-path', 'C:\\repo=.', '--paths', 'absolute'],
  ]) {
    const {reports, stderr} = writeReports(CI_FORMATS, [issue({file: 'C:\\repo\\lib\\a.js'})], {args});
    assert.equal(stderr, '');
    for (const name of CI_FORMATS) assert.match(reports[name], /["'=]lib\/a\.js["',;]/, name);
  }
});

test('a path outside the root is told once for each CI format', () => {
  const {stderr} = writeReports(CI_FORMATS, [issue({file: 'C:\\repo\\a.js'}), issue({file: '/app/b.js'})]);
  assert.deepEqual(
    stderr
      .trimEnd()
      .split('\n')
      .map(line => /^lintpipe: (\w+): C:\\repo\\a\.js is outside the root .* --map-path/.exec(line)?.[1]),
    CI_FORMATS,
  );
});

test('two spellings of a file become one with --paths relative', t => {
  const cwd = tempDir(t);
  const {stdout} = report(
    'jsonl',
    ['./a.js', 'b.js', path.join(cwd, 'a.js')].map(file => issue({file})),
    {cwd, args: ['--paths', 'relative']},
  );
  assert.deepEqual(
    fromJsonl(stdout).map(({file}) => file),
    ['a.js', 'a.js', 'b.js'],
  );
});

test('a mapping with no prefix is refused', () => {
  for (const mapping of ['/app', '=x']) {
    const {status, stderr} = report('unix', [], {args: ['--map-path', mapping]});
    assert.equal(status, 2);
    assert.match(stderr, /^lintpipe: --map-path takes <from>=<to>.*\n$/);
  }
});
