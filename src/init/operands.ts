// Turns the folders, files and globs that a project gives a linter into the globs of `files`.
import fs from 'node:fs';
import path from 'node:path';
import {isFolder} from '../workspace/folder-globs.js';
import {realPath} from '../workspace/paths.js';

/** Fits the names of flags whose value is a path or a glob, but not one to check. */
const TAKES_PATH = /ignore|exclude|config|dir|path|location|pattern|plugin|relative|^-\w$/;
const ALL_BELOW = /(?:^|\/)\*\*(?:\/\*)?$/;

/** `found` are the globs of the files that the tool finds in a folder. */
export function globsOf(operands: readonly string[], found: readonly string[], cwd: string): string[] {
  const names = operands.map(plainName);
  const excluded = names.filter(name => name.startsWith('!'));
  const included = names.filter(name => !name.startsWith('!'));
  if (included.length === 0 || included.includes('.')) return [...found, ...excluded];

  const folders = included.filter(name => mayBeFolder(name, cwd));
  const files = included.filter(name => !folders.includes(name) || name.endsWith('*'));
  const within = folders.length > 1 ? `{${folders.join()}}` : folders[0];
  const inFolders =
    within === undefined ? [] : found.map(glob => (glob.startsWith('**/') ? `${within}/${glob}` : glob));
  // Without `./`, a run would warn that `*.js` may be meant for every folder.
  return [
    ...files.map(name => (/^\*[^/]*$/.test(name) && name !== '**' ? `./${name}` : name)),
    ...inFolders,
    ...excluded,
  ];
}

/** `files` starts from the linter's folder and follows no link, so it cannot stand for such an operand. */
export function isBeyondFiles(operand: string, cwd: string): boolean {
  if (/(?:^|[\\/])\.\.(?:[\\/]|$)/.test(operand) || path.isAbsolute(operand)) return true;
  const file = path.resolve(realPath(cwd), operand.replace(/[^/]*[*{].*/s, ''));
  return realPath(file) !== file;
}

export function mayNameFiles(flag: string, value: string, cwd: string): boolean {
  return !TAKES_PATH.test(flag) && (value.includes('*') || isFolder(path.resolve(cwd, value)));
}

/** Without `./` and a final slash. markdownlint-cli2 writes `#` for `!`, and a script for Windows `\` for `/`. */
function plainName(operand: string): string {
  return operand
    .replace(/^#/, '!')
    .replaceAll(/\\(?=[\w*])/g, '/')
    .replaceAll(/\/\.(?=\/|$)/g, '')
    .replace(/^(!?)\.\/(?=.)/, '$1')
    .replace(/(?<=.)\/$/, '');
}

/** A glob such as `packages/*` stands for folders too, once the shell has expanded it. */
function mayBeFolder(name: string, cwd: string): boolean {
  const file = path.resolve(cwd, name);
  return fs.existsSync(file) ? isFolder(file) : !path.posix.basename(name).includes('.') && !ALL_BELOW.test(name);
}
