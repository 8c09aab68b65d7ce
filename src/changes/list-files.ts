import fs from 'node:fs';
import path from 'node:path';
import type {Ignore} from 'ignore';
import {Git} from './git.js';
import {LintpipeError, toFailure} from '../model/errors.js';
import {realPath, relative} from '../workspace/paths.js';

const NEVER_ENTERED = new Set(['.git', '.hg', '.svn', 'node_modules']);

interface IgnoreRules {
  readonly folder: string;
  readonly rules: Ignore;
}

/** The absolute paths of all that git does not ignore in a folder. Some may be deleted, links or submodules. */
export async function listFiles(folder: string, ignoredProject?: string): Promise<string[]> {
  if (ignoredProject !== undefined && (folder === ignoredProject || isBelow(ignoredProject, folder)))
    return (await walkWithoutGit(ignoredProject)).filter(file => isBelow(folder, file));
  const git = repositoryOf(folder);
  if (!git) return walkWithoutGit(folder);
  return listed(git, ['--cached', '--others', '--exclude-standard', '--', path.relative(git.top, folder) || '.']);
}

export function trackedFiles(git: Git): string[] {
  return listed(git, ['--cached']);
}

function listed(git: Git, args: readonly string[]): string[] {
  const names = git.read('--literal-pathspecs', 'ls-files', '-z', ...args);
  // A file with conflicts is listed once for each side.
  return [...new Set(names.split('\0'))].filter(Boolean).map(name => path.resolve(git.top, name));
}

/**
 * The config's folder, if the repository around it ignores all of it, as one of dotfiles does. Such a project is
 * treated as one without a repository, or no linter would get a file.
 */
export function findIgnoredProject(configFolder: string, root: string): string | undefined {
  const folder = realPath(configFolder);
  if (folder === realPath(root)) return undefined;
  return repositoryOf(folder)?.ignoredAmong([folder]).length ? folder : undefined;
}

/** Undefined if the folder is in no repository, or git is not installed. */
export function repositoryOf(folder: string): Git | undefined {
  try {
    return new Git(folder, '--run');
  } catch (error) {
    if (error instanceof LintpipeError) return undefined;
    throw error;
  }
}

/** A container or an archive often has a project's `.gitignore` files without its repository. */
async function walkWithoutGit(top: string): Promise<string[]> {
  const {default: ignore} = await import('ignore');
  const files: string[] = [];
  const visit = (folder: string, outer: readonly IgnoreRules[]) => {
    const entries = fs.readdirSync(folder, {withFileTypes: true});
    const own = entries
      .filter(entry => entry.name === '.gitignore' && entry.isFile())
      .map(({name}) => fs.readFileSync(path.join(folder, name), 'utf8'))
      .map(text => ({folder, rules: ignore({ignorecase: false, allowRelativePaths: true}).add(text)}));
    const lists = [...outer, ...own];
    for (const entry of entries) {
      const file = path.join(folder, entry.name);
      if (NEVER_ENTERED.has(entry.name) || isIgnored(file, entry.isDirectory(), lists)) continue;
      if (entry.isDirectory()) visit(file, lists);
      else files.push(file);
    }
  };
  try {
    visit(top, []);
  } catch (error) {
    throw toFailure(error, 'usage', `cannot list the files of ${top}`);
  }
  return files;
}

/** The innermost list that speaks of a file decides. */
function isIgnored(file: string, isFolder: boolean, lists: readonly IgnoreRules[]): boolean {
  const answers = lists.map(({folder, rules}) => rules.test(relative(folder, file) + (isFolder ? '/' : '')));
  return answers.findLast(({ignored, unignored}) => ignored || unignored)?.ignored ?? false;
}

/** Both are absolute, with their links resolved. */
export function isBelow(folder: string, file: string): boolean {
  return file.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep);
}
