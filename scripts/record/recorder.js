// Records real tools into fixtures/tools and fixtures/fixes. Each script beside this one passes its tools to `record`:
//
//   node scripts/record/js.js               every tool of the script
//   node scripts/record/js.js biome knip    only these
//   node scripts/record/js.js --newest      with today's versions in place of the pinned ones
//   node scripts/record/js.js --list        the recipes as JSON, for scripts/keep-up.js
//
// With $LINTPIPE_FIXTURES, that folder takes the place of `fixtures`.
// Tools are installed under $LINTPIPE_TOOLS and kept there, or else in a temporary folder. Commands need a POSIX shell.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {parseArgs} from 'node:util';
import {newestInstall, NOT_INSTALLED} from './newest.js';

const FIXTURES = process.env.LINTPIPE_FIXTURES ?? fileURLToPath(new URL('../../fixtures', import.meta.url));
const FLAGS = {newest: {type: 'boolean'}, list: {type: 'boolean'}};
const COLOUR_SETTINGS = ['CI', 'FORCE_COLOR', 'NO_COLOR', 'CLICOLOR', 'CLICOLOR_FORCE', 'COLORTERM'];

/**
 * @typedef {object} Recipe
 * @property {string} name Its folder in fixtures/tools. Commands run in a copy of that folder's `src`.
 * @property {string[]} [install] Commands that install pinned versions into the current folder. Rerun when they change.
 * @property {string[]} [pinned] The packages of `install` that keep their version under `--newest`.
 * @property {string[]} [newest] The commands for `--newest`, where `install` without its versions will not do.
 * @property {string} [folder] The name of that folder, for tools that share an installation. By default, `name`.
 * @property {string[]} [bin] Folders within it for the PATH. Commands also find the installation at `$TOOL`.
 * @property {object | ((installed: string) => object)} [env]
 * @property {string} [prepare] A command to run in each fresh copy.
 * @property {(text: string) => string} [scrub] Takes out whatever else is particular to the machine.
 * @property {Run[]} [runs]
 * @property {Fixes[]} [fixes]
 *
 * @typedef {object} Run Any other field, such as `labelled` or `skipInfo`, goes into cases.json as it is.
 * @property {string} file
 * @property {string} command Only its stdout is recorded, so add `2>&1` for both streams.
 * @property {number} [exit] lintpipe's exit code. By default, 1 if an issue is an error, else 0.
 * @property {object[] | ((output: (command: string) => string, text: string) => object[])} [issues] `output` runs a
 *   command in a fresh copy, once, and gives what it printed. `text` is the recording.
 *
 * @typedef {object} Fixes Each command runs in a fresh copy of fixtures/fixes/<tool>/<name>/before.
 * @property {string} name
 * @property {string} file The report's name, such as `report.json`.
 * @property {string} command Prints the report.
 * @property {string} fix Applies the tool's default fixes, which gives `after`.
 * @property {string} [unsafeFix] Applies all its fixes, which gives `after-unsafe` if that differs.
 */

class NotInstalled extends Error {}

/** @param {Recipe[]} recipes */
export function record(recipes, args = process.argv.slice(2)) {
  const {values: flags, positionals: names} = parseArgs({args, options: FLAGS, allowPositionals: true});
  if (flags.list) {
    console.log(JSON.stringify(recipes.map(recipe => ({name: recipe.name, install: newestInstall(recipe)}))));
    return;
  }
  const unknown = names.find(name => !recipes.some(recipe => recipe.name === name));
  if (unknown) {
    console.error(`No tool is named ${unknown}. Choose from: ${recipes.map(recipe => recipe.name).join(', ')}`);
    process.exit(2);
  }
  const chosen = recipes.filter(({name}) => names.length === 0 || names.includes(name));
  try {
    recordAll(flags.newest ? chosen.map(recipe => ({...recipe, install: newestInstall(recipe)})) : chosen);
  } catch (error) {
    if (!(error instanceof NotInstalled)) throw error;
    console.error(error.message);
    process.exitCode = NOT_INSTALLED;
  }
}

function recordAll(recipes) {
  inTemporaryFolder(temporary => {
    const tools = path.resolve(process.env.LINTPIPE_TOOLS ?? temporary);
    for (const recipe of recipes) {
      const tool = {...recipe, tools, installed: path.join(tools, recipe.folder ?? recipe.name)};
      install(tool);
      if (tool.runs) recordRuns(tool);
      for (const fixes of tool.fixes ?? []) recordFixes(tool, fixes);
    }
  });
}

function install(tool) {
  const commands = tool.install ?? [];
  const stamp = path.join(tool.installed, '.installed');
  fs.mkdirSync(tool.installed, {recursive: true});
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === commands.join('\n')) return;
  for (const command of commands) {
    const {status} = spawnSync(command, {shell: true, cwd: tool.installed, env: environment(tool), stdio: 'inherit'});
    if (status !== 0) throw new NotInstalled(`Could not install ${tool.name}: ${command}`);
  }
  fs.writeFileSync(stamp, commands.join('\n'));
}

function recordRuns(tool) {
  const folder = path.join(FIXTURES, 'tools', tool.name);
  const results = new Map();
  const resultOf = command => {
    if (!results.has(command)) results.set(command, runInCopy(tool, path.join(folder, 'src'), command));
    return results.get(command);
  };
  const cases = tool.runs.map(({file, command, exit, issues = [], ...rest}) => {
    const {text, status} = resultOf(command);
    fs.writeFileSync(path.join(folder, file), text);
    const expected = typeof issues === 'function' ? issues(other => resultOf(other).text, text) : issues;
    const fails = expected.some(issue => issue.severity === 'error');
    console.log(`${tool.name}/${file}: status ${status}, ${expected.length} issues`);
    return {file, command, toolExit: status, exit: exit ?? Number(fails), ...rest, issues: expected};
  });
  fs.writeFileSync(path.join(folder, 'cases.json'), `[\n${cases.map(formatCase).join(',\n')}\n]\n`);
}

/** One issue a line, which keeps the diff of a new recording readable. */
function formatCase({issues, ...run}) {
  const list = issues.map(issue => `\n    ${JSON.stringify(issue)}`).join(',');
  return `  ${JSON.stringify(run).slice(0, -1)},"issues":[${list}]}`;
}

function recordFixes(tool, {name, file, command, fix, unsafeFix}) {
  const folder = path.join(FIXTURES, 'fixes', tool.name, name);
  const before = path.join(folder, 'before');
  fs.writeFileSync(path.join(folder, file), runInCopy(tool, before, command).text);

  const files = fs
    .readdirSync(before, {recursive: true})
    .filter(entry => fs.statSync(path.join(before, entry)).isFile());
  const contentsOf = root => files.map(entry => fs.readFileSync(path.join(root, entry)));
  let previous = contentsOf(before);
  for (const [target, fixer] of [
    ['after', fix],
    ['after-unsafe', unsafeFix],
  ]) {
    fs.rmSync(path.join(folder, target), {recursive: true, force: true});
    if (!fixer) continue;
    const contents = runInCopy(tool, before, fixer, contentsOf).kept;
    const differs = contents.some((bytes, index) => !bytes.equals(previous[index]));
    console.log(`fixes/${tool.name}/${name}/${target}: ${differs ? 'changed' : 'no change'}`);
    if (!differs && target === 'after-unsafe') continue;
    for (const [index, entry] of files.entries()) {
      fs.mkdirSync(path.dirname(path.join(folder, target, entry)), {recursive: true});
      fs.writeFileSync(path.join(folder, target, entry), contents[index]);
    }
    previous = contents;
  }
}

function runInCopy(tool, source, command, keep) {
  return inTemporaryFolder(temporary => {
    // Some tools print the folder's own name.
    const cwd = path.join(temporary, 'repo');
    fs.cpSync(source, cwd, {recursive: true});
    const options = {
      shell: true,
      cwd,
      env: environment(tool),
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
      stdio: ['ignore', 'pipe', 'pipe'],
    };
    const prepared = tool.prepare && spawnSync(tool.prepare, options);
    if (prepared && prepared.status !== 0)
      throw new Error(`${tool.prepare} failed:\n${prepared.stdout}${prepared.stderr}`);

    const {stdout, stderr, status, error} = spawnSync(command, options);
    if (error) throw error;
    if (status === 127) throw new NotInstalled(`${stdout}${stderr}A program was not found: ${command}`);
    return {text: neutral(stdout, cwd, tool), status, kept: keep?.(cwd)};
  });
}

function neutral(text, cwd, {tools, scrub}) {
  const places = [
    [cwd, '/repo'],
    [tools, '/usr/local/lib'],
    [os.homedir(), '/home/user'],
  ];
  let result = text;
  for (const [real, shown] of places) {
    // PHP's JSON escapes slashes.
    for (const slash of ['/', '\\/']) {
      const escaped = real.replaceAll('/', slash).replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&');
      result = result.replaceAll(new RegExp(`${escaped}(?![\\w-])`, 'g'), () => shown.replaceAll('/', slash));
    }
  }
  return scrub ? scrub(result) : result;
}

function environment({installed, bin = ['bin', 'node_modules/.bin', 'conda/bin'], env}) {
  const inherited = Object.entries(process.env).filter(([name]) => !COLOUR_SETTINGS.includes(name));
  return {
    ...Object.fromEntries(inherited),
    LC_ALL: 'C.UTF-8',
    TOOL: installed,
    PATH: [...bin.map(folder => path.resolve(installed, folder)), process.env.PATH].join(path.delimiter),
    ...(typeof env === 'function' ? env(installed) : env),
  };
}

function inTemporaryFolder(use) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lintpipe-record-')));
  try {
    return use(folder);
  } finally {
    fs.rmSync(folder, {recursive: true, force: true});
  }
}
