import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import {test} from 'node:test';
import {foldersOfCommand} from '../../dist/src/chains/folders.js';
import {Registry} from '../../dist/src/tools/lookup/registry.js';
import {findPackages} from '../../dist/src/workspace/packages.js';
import {read} from '../helpers/read.js';
import {fromJsonl, ROOT, shell, tempDir} from '../helpers/run.js';

const versionOf = name =>
  JSON.parse(fs.readFileSync(path.join(ROOT, 'node_modules', name, 'package.json'), 'utf8')).version;
const LONG = 'packages/a-folder-whose-name-is/longer-than-a-label';

/** Each package has a fault in src/index.ts, and the root has a sound file of that name. */
function monorepo(t, {lint = 'tsc --noEmit || true', version = '1.0.0', files} = {}) {
  const source = (folder, name, line) => ({
    [`${folder}/package.json`]: JSON.stringify({name, version, scripts: {lint}}),
    [`${folder}/tsconfig.json`]: '{"compilerOptions": {"lib": ["es5"], "types": [], "skipLibCheck": true}}',
    [`${folder}/src/index.ts`]: `${'\n'.repeat(line - 1)}export const count: number = 'one';\n`,
  });
  return tempDir(t, {
    'package.json': JSON.stringify({name: 'shop', private: true, workspaces: ['packages/**']}),
    'src/index.ts': 'export {};\n',
    ...source('packages/api', '@shop/api', 1),
    ...source(LONG, 'web', 2),
    ...files,
  });
}

const PLACES = [`${LONG}/src/index.ts:2`, 'packages/api/src/index.ts:1'];
const placesIn = issues => issues.map(({file, line}) => `${file}:${line}`).sort();
const PNPM = {'pnpm-workspace.yaml': 'packages:\n  - "packages/**" # all\n'};
const TURBO = {
  'package.json': JSON.stringify({
    name: 'shop',
    private: true,
    packageManager: `yarn@${versionOf('yarn')}`,
    workspaces: ['packages/*', 'packages/*/*'],
  }),
  'turbo.json': '{"tasks": {"lint": {"cache": false}}}',
  'yarn.lock': '',
};
const QUIET = {TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1', npm_config_update_notifier: 'false'};

const RUNNERS = [
  ['npm run lint --workspaces'],
  ['pnpm -r --stream run lint', PNPM],
  ['pnpm -r --workspace-concurrency=1 run lint', PNPM],
  ['yarn workspaces run lint'],
  ['turbo run lint', TURBO],
  ['GITHUB_ACTIONS=true CI=true turbo run lint', TURBO],
];

for (const [command, files] of RUNNERS) {
  test(`each path belongs to its package under ${command}`, t => {
    const {stdout, stderr, status} = shell(`${command} 2>&1 | lintpipe -r jsonl`, {
      cwd: monorepo(t, {files}),
      env: QUIET,
    });
    assert.deepEqual([placesIn(fromJsonl(stdout)), status], [PLACES, 1], stderr);
    assert.doesNotMatch(stderr, /lintpipe:/);
  });
}

const row = (file = 'src/index.ts') => `${file}(1,14): error TS2322: Bad.\n`;
const NX = {'nx.json': '{}', 'apps/till/project.json': '{"name": "till"}', 'apps/till/src/index.ts': ''};

const LOGS = [
  [`@shop/api: ${row()}`, 'packages/api/src/index.ts'],
  [`➤ YN0000: [@shop/api]: ${row()}`, 'packages/api/src/index.ts'],
  [`[web]: ${row()}`, `${LONG}/src/index.ts`],
  [`12:00:01 @shop/api:lint:types: ${row()}`, 'packages/api/src/index.ts'],
  [`@shop/api:lint: ${row('../../src/index.ts')}`, 'src/index.ts'],
  [`@shop/api:lint: ${row('packages/api/src/index.ts')}`, 'packages/api/src/index.ts'],
  [`@shop/api:lint: ${row('src/gone.ts')}`, 'packages/api/src/gone.ts'],
  [
    '@shop/api:lint: [{"filePath":"src/index.ts","messages":[{"line":1,"message":"Bad."}]}]\n',
    'packages/api/src/index.ts',
  ],
  [
    `packages/web ui types$ tsc\npackages/web ui types: ${row()}packages/web ui types: Failed\n`,
    'packages/web ui/src/index.ts',
  ],
  [`//:lint: ${row()}`, 'src/index.ts'],
  [`[types] ${row()}`, 'src/index.ts'],
  [`[0] > @shop/api@1.0.0 lint\n[0] > tsc\n[0] \n[0] ${row()}`, 'packages/api/src/index.ts'],
  [`> nx run till:lint\n\n${row()}`, 'apps/till/src/index.ts'],
  [`till: ${row()}`, 'apps/till/src/index.ts'],
  [row(), 'src/index.ts'],
];

for (const [log, expected] of LOGS) {
  test(`places ${JSON.stringify(log)}`, async t => {
    const {issues, notices} = await read(log, {
      cwd: monorepo(t, {files: {...NX, 'packages/web ui/package.json': '{}'}}),
    });
    assert.deepEqual([issues.map(({file}) => file), notices], [[expected], []]);
  });
}

test('paths stay as they are inside the package that printed them', async t => {
  const {issues} = await read(`> @shop/api@1.0.0 lint\n> tsc\n\n${row()}`, {
    cwd: path.join(monorepo(t), 'packages/api'),
  });
  assert.equal(issues[0].file, 'src/index.ts');
});

test('a baseline, --dedupe and a diff go by the real path', async t => {
  const cwd = monorepo(t, {
    files: {
      'change.diff':
        "--- a/packages/api/src/index.ts\n+++ b/packages/api/src/index.ts\n@@ -0,0 +1 @@\n+export const count: number = 'one';\n",
    },
  });
  const both = `@shop/api:lint: ${row()}web:lint: ${row()}`;
  const filesOf = async options => (await read(both, {cwd, ...options})).issues.map(({file}) => file);
  assert.equal((await filesOf({dedupe: true})).length, 2);
  assert.deepEqual(await filesOf({diff: path.join(cwd, 'change.diff')}), ['packages/api/src/index.ts']);
  const baseline = path.join(cwd, 'baseline.json');
  await read(`@shop/api:lint: ${row()}`, {cwd, baseline, updateBaseline: true});
  assert.deepEqual(await filesOf({baseline}), [`${LONG}/src/index.ts`]);
});

const UNTOLD = {
  'a label that the workspace does not list': [`@shop/gone:lint: ${row()}`],
  "npm's banner for a package with no version": [`\n> lint\n> tsc\n\n${row()}`, {version: ''}],
  'banners of tasks that print at once': [
    `• Running lint in 2 packages\n\n> web@1.0.0 lint\n> tsc\n\n> @shop/api@1.0.0 lint\n> tsc\n\n${row()}`,
  ],
  'no label, and a file that only packages have': [row('tsconfig.json')],
};

for (const [name, [log, options]] of Object.entries(UNTOLD)) {
  test(`says so once, and hides nothing, with ${name}`, async t => {
    const cwd = monorepo(t, {...options, files: {'empty.diff': ''}});
    const {issues, notices, exitCode} = await read(`${log}${log.split('\n').at(-2)}\n`, {
      cwd,
      exclude: '**',
      dedupe: true,
      diff: path.join(cwd, 'empty.diff'),
    });
    assert.deepEqual([issues.length, exitCode], [2, 1]);
    assert.equal(notices.filter(line => line.includes('cannot tell which package')).length, 1);
  });
}

test('a linter on stderr is placed by the banners on stdout, where only one package has the file', t => {
  // Two pipes have no common order. Once lintpipe has passed on a later line of stdout, it has read the banner too.
  const script = `echo "Checking $$."; until grep -q "Checking $$." "$INIT_CWD/log"; do sleep 0.02; done
    echo "$(ls *.c):1:2: warning: Bad." >&2`;
  const cwd = monorepo(t, {
    lint: 'sh $INIT_CWD/lint.sh',
    files: {'lint.sh': script, 'packages/api/api.c': '', [`${LONG}/web.c`]: ''},
  });
  const {stdout} = shell('lintpipe -r jsonl -- npm run lint --workspaces 2>log', {cwd, env: QUIET});
  assert.deepEqual(placesIn(fromJsonl(stdout)), [`${LONG}/web.c:1`, 'packages/api/api.c:1']);
});

const LISTS = [
  [{'package.json': '{"workspaces": {"packages": ["./libs/*", "!libs/b"]}}'}, ['libs/a']],
  [{'package.json': '{"workspaces": ["{apps,libs}/**"]}'}, ['apps/c', 'libs/a', 'libs/a/deep', 'libs/b']],
  [
    {
      'pnpm-workspace.yaml':
        "catalog:\n  - no\r\npackages:\r\n# first\r\n- libs/a*\r\n\r\n- 'apps/c'\r\nignored:\r\n- libs/b\r\n",
    },
    ['apps/c', 'libs/a'],
  ],
  [{'pnpm-workspace.yaml': 'packages: ["libs/{a,b}", apps/*]\n'}, ['apps/c', 'libs/a', 'libs/b']],
  [{'lerna.json': '{"packages": ["apps/*"]}'}, ['apps/c']],
  [{'package.json': '{"workspaces": '}, []],
];

for (const [files, expected] of LISTS) {
  test(`reads the workspace list ${JSON.stringify(files)}`, t => {
    const folders = ['libs/a', 'libs/a/deep', 'libs/a/node_modules/x', 'libs/b', 'apps/c'];
    const root = tempDir(t, {...Object.fromEntries(folders.map(folder => [`${folder}/package.json`, '{}'])), ...files});
    assert.deepEqual(
      findPackages(path.join(root, 'libs/a'))
        .slice(1)
        .map(({folder}) => path.relative(root, folder))
        .sort(),
      expected,
    );
  });
}

test("pnpm labels no lines of a single package, so the command tells where that one's paths start", async t => {
  const root = monorepo(t, {files: PNPM});
  const foldersOf = async command => (await foldersOfCommand(command.split(' '), root, new Registry())) ?? [];
  const api = path.join(root, 'packages/api');
  assert.deepEqual(await foldersOf('pnpm --filter @shop/api lint'), [api]);
  assert.ok((await foldersOf('pnpm --filter=@shop/* lint')).includes(api));
  assert.deepEqual(await foldersOf('pnpm -r lint'), []);
});

const HOOK = `tsc......Failed\n- hook id: tsc\n- exit code: 2\n\n${row()}\n`;

test('paths start further up if the runner has moved there, unless --cwd says otherwise', t => {
  const root = monorepo(t, {files: {'.git/HEAD': '', 'log.txt': HOOK}});
  const fileUnder = flags => {
    const script = `lintpipe -r jsonl --paths relative ${flags} < ../../log.txt`;
    return fromJsonl(shell(script, {cwd: path.join(root, 'packages/api')}).stdout)[0].file;
  };
  assert.equal(fileUnder(''), 'src/index.ts');
  assert.equal(fileUnder('--cwd .'), 'packages/api/src/index.ts');
});

test("nox's cd holds up to the end of its session", async t => {
  const log = `nox > cd packages/api\n${row()}nox > Session api failed.\n${row()}`;
  const {issues} = await read(log, {cwd: monorepo(t)});
  assert.deepEqual(placesIn(issues), ['packages/api/src/index.ts:1', 'src/index.ts:1']);
});

test('Poetry starts its program in the folder of -C, and not in that of -P', async t => {
  const root = monorepo(t);
  const foldersOf = flag => foldersOfCommand(['poetry', flag, 'packages/api', 'run', 'flake8'], root, new Registry());
  assert.deepEqual([await foldersOf('-C'), await foldersOf('-P')], [[path.join(root, 'packages/api')], undefined]);
});
