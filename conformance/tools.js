// Installs the programs that the checks need, at pinned versions, through each package manager's own settings.
import {execFileSync} from 'node:child_process';
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {fileURLToPath} from 'node:url';

const CACHE = fileURLToPath(new URL('.cache', import.meta.url));

export const VERSIONS = {
  reviewdog: '0.20.3',
  actionlint: '1.7.12',
};

/** Each of these installs a program, unless the cache has it, and returns its path. */
export const reviewdog = () => goProgram('github.com/reviewdog/reviewdog/cmd/reviewdog');
export const actionlint = () => goProgram('github.com/rhysd/actionlint/cmd/actionlint');

function goProgram(module) {
  const name = path.posix.basename(module);
  const pinned = `${module}@v${VERSIONS[name]}`;
  return path.join(cached(name, pinned, folder => must('go', ['install', pinned], {GOBIN: folder})), name);
}

/** A folder that `install` has filled. Another `key` gets another folder, and a failed install is done again. */
function cached(name, key, install) {
  const folder = path.join(CACHE, `${name}-${createHash('sha256').update(key).digest('hex').slice(0, 8)}`);
  const mark = path.join(folder, '.installed');
  if (fs.existsSync(mark)) return folder;
  console.error(`Installing ${name}`);
  fs.rmSync(folder, {recursive: true, force: true});
  fs.mkdirSync(folder, {recursive: true});
  install(folder);
  fs.writeFileSync(mark, key);
  return folder;
}

function must(command, args, env = {}) {
  try {
    execFileSync(command, args, {env: {...process.env, ...env}, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28});
  } catch (error) {
    const cause = error.code === 'ENOENT' ? 'It is not installed.' : error.stdout + error.stderr;
    throw new Error(`${command} ${args.join(' ')} failed. ${cause}`, {cause: error});
  }
}
