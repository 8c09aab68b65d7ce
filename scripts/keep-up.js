// Records the newest version of each tool outside the checkout, and lists those that lintpipe no longer reads right.
// CONTRIBUTING.md describes its use. Run it after a build.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {parseArgs} from 'node:util';
import {NOT_INSTALLED} from './record/newest.js';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const TESTS = ['test/tools/recordings.test.js', 'test/reporters/tool-fixes.test.js'];
/** By the script of their recipes. These tests name recordings of several tools, so they need all the others too. */
const FURTHER_TESTS = {wrappers: 'test/guard/wrappers.test.js', tests: 'test/guard/tests-in-logs.test.js'};
const COMPILES = /\b(?:go|cargo) install\b/;
/** The quickest first, so that a run which is cut short has reached the most recipes. */
const INSTALLERS = [/\bpip install\b/, /\bnpm install\b/, /^$/, /\bmicromamba\b/, /\bmvn\b/, COMPILES];
const OUTCOMES = {
  right: 'Read right',
  local: "Read right, at this machine's version",
  compiled: 'Left out, as they are compiled from source',
  missing: 'Could not be installed',
  misread: 'No longer read right',
};
const OPTIONS = {
  prebuilt: {type: 'boolean'},
  out: {type: 'string'},
  recipes: {type: 'string', default: path.join(ROOT, 'scripts/record')},
  fixtures: {type: 'string', default: path.join(ROOT, 'fixtures')},
};

const {values: flags, positionals: names} = parseArgs({options: OPTIONS, allowPositionals: true});
const recipes = chooseRecipes(listRecipes(flags.recipes));
const out = path.resolve(flags.out ?? fs.mkdtempSync(path.join(os.tmpdir(), 'lintpipe-keep-up-')));
// Always a new folder, since an installation that is left from last week is not the newest.
const tools = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lintpipe-newest-')));
try {
  const results = recipes.map((recipe, index) => {
    const result = {...recipe, ...check(recipe)};
    console.error(`${index + 1}/${recipes.length} ${recipe.label}: ${OUTCOMES[result.outcome]}`);
    return result;
  });
  report(results);
} finally {
  fs.rmSync(tools, {recursive: true, force: true});
}

/** Asks each script for its recipes. The scripts' helpers, which lie beside them, print nothing. */
function listRecipes(folder) {
  const scripts = fs.readdirSync(folder).filter(name => name.endsWith('.js'));
  const all = scripts.flatMap(name => {
    const script = path.resolve(folder, name);
    const {stdout, stderr, status} = spawnSync(process.execPath, [script, '--list'], {encoding: 'utf8'});
    if (status !== 0) throw new Error(`${name} could not list its recipes:\n${stderr}`);
    return JSON.parse(stdout || '[]').map(recipe => ({
      script,
      name: recipe.name,
      label: `${path.basename(name, '.js')}/${recipe.name}`,
      install: recipe.install.join('\n'),
    }));
  });
  // A script records all its recipes of one name together.
  return [...new Map(all.map(recipe => [recipe.label, recipe])).values()];
}

function chooseRecipes(all) {
  const unknown = names.find(name => !all.some(recipe => recipe.name === name));
  if (unknown) {
    console.error(`No recipe is named ${unknown}. Choose from: ${[...new Set(all.map(({name}) => name))].join(', ')}`);
    process.exit(2);
  }
  const slowness = ({install}) => INSTALLERS.findLastIndex(installer => installer.test(install));
  return all.filter(({name}) => names.length === 0 || names.includes(name)).sort((a, b) => slowness(a) - slowness(b));
}

function check({script, name, label, install}) {
  if (flags.prebuilt && COMPILES.test(install)) return {outcome: 'compiled', details: []};
  const folder = path.join(out, label);
  copyFixtures(name, folder);
  const recording = runLogged([script, '--newest', name], folder, 'record.log');
  if (recording.status === NOT_INSTALLED) return {outcome: 'missing', details: recording.lines.slice(-1)};
  if (recording.status !== 0) {
    const cause = recording.lines.findLast(line => /^\w*Error\b/.test(line)) ?? 'see record.log';
    return {outcome: 'misread', details: [`its recipe no longer runs: ${cause}`]};
  }
  const details = [...failedTests(TESTS, folder), ...changedStatuses(name, folder)];
  const further = FURTHER_TESTS[path.basename(script, '.js')];
  if (further) details.push(...failedTests([further], amongOtherRecordings(name, folder)));
  if (details.length > 0) return {outcome: 'misread', details};
  return {outcome: install === '' ? 'local' : 'right', details};
}

function copyFixtures(name, folder) {
  fs.rmSync(folder, {recursive: true, force: true});
  for (const kind of ['tools', 'fixes']) {
    const source = path.join(flags.fixtures, kind, name);
    fs.mkdirSync(path.join(folder, kind), {recursive: true});
    if (fs.existsSync(source)) fs.cpSync(source, path.join(folder, kind, name), {recursive: true});
  }
}

/** A folder with this tool's fresh recordings, and the checkout's of all other tools. */
function amongOtherRecordings(name, folder) {
  const all = path.join(folder, 'all');
  fs.mkdirSync(path.join(all, 'tools'), {recursive: true});
  for (const tool of fs.readdirSync(path.join(flags.fixtures, 'tools'))) {
    fs.symlinkSync(path.resolve(tool === name ? folder : flags.fixtures, 'tools', tool), path.join(all, 'tools', tool));
  }
  return all;
}

function failedTests(tests, folder) {
  const {status, lines} = runLogged(['--test', '--test-reporter=tap', ...tests], folder, 'test.log');
  if (status === 0) return [];
  const failed = lines.flatMap(line => /^\s*not ok \d+ - (.*)/.exec(line)?.[1] ?? []);
  return (failed.length > 0 ? failed : ['see test.log']).map(test => `failed: ${test}`);
}

/** The tests read a recording as a pipe gives it, so they cannot see a new exit status. */
function changedStatuses(name, folder) {
  const casesIn = root => {
    const list = path.join(root, 'tools', name, 'cases.json');
    return fs.existsSync(list) ? JSON.parse(fs.readFileSync(list, 'utf8')) : [];
  };
  const before = new Map(casesIn(flags.fixtures).map(({file, toolExit}) => [file, toolExit]));
  return casesIn(folder)
    .filter(({file, toolExit}) => (before.get(file) ?? toolExit) !== toolExit)
    .map(({file, toolExit}) => `${file}: its exit status was ${before.get(file)}, and is now ${toolExit}`);
}

function runLogged(args, folder, logName) {
  const log = path.join(folder, logName);
  const descriptor = fs.openSync(log, 'w');
  // Below another test run, Node would report to that one and print no TAP.
  const env = {...process.env, LINTPIPE_FIXTURES: folder, LINTPIPE_TOOLS: tools, NODE_TEST_CONTEXT: undefined};
  const {status} = spawnSync(process.execPath, args, {cwd: ROOT, env, stdio: ['ignore', descriptor, descriptor]});
  fs.closeSync(descriptor);
  return {status, lines: fs.readFileSync(log, 'utf8').trimEnd().split('\n')};
}

function report(results) {
  const having = outcome => results.filter(result => result.outcome === outcome);
  for (const [outcome, heading] of Object.entries(OUTCOMES)) {
    const group = having(outcome);
    if (group.length === 0) continue;
    console.log(`## ${heading} (${group.length})\n`);
    for (const {label, details} of group) console.log([`- ${label}`, ...details.map(text => `  - ${text}`)].join('\n'));
    console.log();
  }
  console.error(`The recordings and logs are in ${out}`);
  if (having('misread').length > 0) process.exitCode = 1;
  else if (having('missing').length > 0) process.exitCode = 2;
}
