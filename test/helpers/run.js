import {spawn, spawnSync} from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = path.join(ROOT, 'bin/lintpipe.cjs');

/** A command that runs this long is ended, so that a fault fails its test and does not hang the suite. */
const HUNG_MS = 300_000;
const AMBIENT =
  /^(?:FORCE_COLOR|NO_COLOR|FORCE_HYPERLINK|CI|GITHUB_ACTIONS|TF_BUILD|TEAMCITY_VERSION|JENKINS_URL|NODE_TEST_CONTEXT)$/;
const EMPTY = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lintpipe-home-')));
process.on('exit', () => fs.rmSync(EMPTY, {recursive: true, force: true}));

/** The environment without whatever would change lintpipe's output, with an empty home and our dev tools on PATH. */
export function cleanEnv(extra = {}) {
  const kept = Object.entries(process.env).filter(([name]) => !AMBIENT.test(name));
  const PATH = [path.dirname(process.execPath), path.join(ROOT, 'node_modules/.bin'), process.env.PATH].join(
    path.delimiter,
  );
  return {...Object.fromEntries(kept), PATH, HOME: EMPTY, USERPROFILE: EMPTY, ...extra};
}

export function run(command, args, {input = '', cwd = EMPTY, env, ...options} = {}) {
  const {status, signal, stdout, stderr, error} = spawnSync(command, args, {
    input,
    cwd,
    env: cleanEnv(env),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    timeout: HUNG_MS,
    ...options,
  });
  if (error && error.code !== 'EPIPE') throw error;
  return {status, signal, stdout, stderr};
}

/** Runs the built command to its end. */
export function lintpipe(args = [], options = {}) {
  return run(process.execPath, [CLI, ...args], options);
}

/** Runs a real pipeline in bash, with `lintpipe` and the dev dependencies' commands at hand. */
export function shell(script, options = {}) {
  return run('bash', ['-c', `lintpipe() { "${process.execPath}" "${CLI}" "$@"; }\n${script}`], options);
}

/** Starts the built command. `done` resolves to what `lintpipe()` returns. */
export function startLintpipe(args = [], {cwd = EMPTY, env, ...options} = {}) {
  const child = spawn(process.execPath, [CLI, ...args], {cwd, env: cleanEnv(env), timeout: HUNG_MS, ...options});
  const output = {stdout: '', stderr: ''};
  child.stdin?.on('error', () => {});
  for (const name of ['stdout', 'stderr']) {
    child[name]?.setEncoding('utf8').on('data', text => {
      output[name] += text;
    });
  }
  return {
    child,
    output,
    done: new Promise(resolve => child.on('close', (status, signal) => resolve({status, signal, ...output}))),
  };
}

/** A folder that holds the given files and is removed after the test. */
export function tempDir(t, files = {}) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'lintpipe-')));
  t.after(() => fs.rmSync(folder, {recursive: true, force: true}));
  writeFiles(folder, files);
  return folder;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), {recursive: true});
    fs.writeFileSync(path.join(folder, name), content);
  }
}

export const toJsonl = issues => issues.map(issue => `${JSON.stringify(issue)}\n`).join('');
export const fromJsonl = text =>
  text
    .split('\n')
    .filter(Boolean)
    .map(line => JSON.parse(line));
