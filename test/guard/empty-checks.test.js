import assert from 'node:assert/strict';
import test from 'node:test';
import {checksNothing} from '../../dist/src/tools/tsc/projects.js';
import {project, TSCONFIG} from '../helpers/project.js';

const json = JSON.stringify;
const references = [{path: 'app'}];
const withRoot = (t, config, more) =>
  project(t, {
    'tsconfig.json': json(config),
    'app/tsconfig.json': TSCONFIG,
    'app/a.ts': "export const a: number = '';\n",
    ...more,
  });

test('tsc on a config with only references does not pass, however it is started', t => {
  const dir = withRoot(
    t,
    {files: [], references},
    {
      'package.json': json({scripts: {types: 'echo Checking && tsc --noEmit'}}),
      'lintpipe.config.json': json({linters: {types: 'tsc'}}),
    },
  );
  for (const script of [
    'lintpipe --lenient --fail-on never -- tsc --noEmit',
    'lintpipe --run',
    'lintpipe -- npm run types',
    'npm run types | lintpipe --lenient',
  ]) {
    const {status, stderr} = dir.sh(script);
    assert.equal(status, 2, script);
    assert.match(stderr, /tsc has checked nothing, because tsconfig\.json has only references.* tsc -b\n/, script);
  }
});

const CASES = [
  ['an empty include', true, {include: [], references}],
  ['no list, and no source of its own', true, {references}],
  ['an inherited empty list', true, {extends: './base', references}, {'base.json': json({files: []})}],
  ['a config that -p names', true, {}, {'all.json': json({files: [], references})}, [['-p', 'all.json']]],
  [
    'one of two references checked besides',
    true,
    {files: [], references: [...references, {path: 'lib'}]},
    {'lib/tsconfig.json': '{}'},
    [[], ['-p', 'app']],
  ],
  ['no list, and a source of its own', false, {references}, {'scripts/a.ts': ''}],
  ['files of its own', false, {files: ['a.ts'], references}],
  [
    "a package's include",
    false,
    {extends: 'base', files: [], references},
    {'node_modules/base/tsconfig.json': json({include: ['src']})},
  ],
  ['-b', false, {files: [], references}, {}, [['--build']]],
  ['-p for another config', false, {files: [], references}, {}, [['--project', 'app']]],
  ['a named source', false, {files: [], references}, {}, [['app/a.ts']]],
  ['--showConfig', false, {files: [], references}, {}, [['--showConfig']]],
  ['every reference checked besides', false, {files: [], references}, {}, [[], ['-p', 'app']]],
];
for (const [name, isEmpty, config, files, commands = [[]]] of CASES) {
  test(`with ${name}, tsc is ${isEmpty ? 'refused' : 'trusted'}`, t => {
    const {root} = withRoot(t, config, files);
    const starts = commands.map(args => ({args, cwd: root}));
    assert.equal(checksNothing(starts[0], starts) !== undefined, isEmpty);
  });
}
