import fs from 'node:fs';
import path from 'node:path';
import type {Context} from '../config/context.js';
import {LintpipeError} from '../model/errors.js';
import {isFolder} from '../workspace/folder-globs.js';
import {realPath} from '../workspace/paths.js';
import {listFiles, repositoryOf} from '../changes/list-files.js';

/**
 * The absolute paths that the names after `--run` stand for. A name that is not there must be one that git knows, as
 * in the output of `git diff --name-only`. Any other is a slip, which would leave a file unchecked.
 */
export async function findNamedFiles(
  names: readonly string[],
  {workspace, settings, notice}: Context,
  ignoredProject: string | undefined,
): Promise<string[]> {
  const git = ignoredProject === undefined ? repositoryOf(workspace.paths.root) : undefined;
  const wasTracked = (file: string) =>
    Boolean(git?.ask('--literal-pathspecs', 'ls-files', '--', file)) ||
    Boolean(git?.ask('--literal-pathspecs', 'rev-list', '-1', 'HEAD', '--', file));

  const files: string[] = [];
  const inFolders = new Map<string, string[]>();
  for (const name of names) {
    const file = realPath(path.resolve(name));
    if (isFolder(file)) inFolders.set(file, await listFiles(file, ignoredProject));
    else if (fs.existsSync(file) || wasTracked(file)) files.push(file);
    else throw noSuchFile(name, Object.hasOwn(settings.linters ?? {}, name));
  }

  const emptyFolders = [...inFolders].filter(([, inside]) => inside.length === 0).map(([folder]) => folder);
  const ignored = new Set(git?.ignoredAmong([...files, ...emptyFolders]));
  for (const file of ignored) notice(`git ignores ${workspace.paths.relative(file)}, so no linter is given it.`);
  return [...new Set([...files.filter(file => !ignored.has(file)), ...[...inFolders.values()].flat()])];
}

/** pre-commit names the files of a commit, but not those that it deletes, though that can break other files. */
export function unnamedDeletions(root: string): string[] {
  const git = process.env.PRE_COMMIT === '1' ? repositoryOf(root) : undefined;
  const names = git?.read('diff', '--cached', '--name-only', '--no-renames', '--no-relative', '--diff-filter=D', '-z');
  return (names?.split('\0') ?? []).filter(Boolean).map(name => path.resolve(git?.top ?? root, name));
}

function noSuchFile(name: string, isLinter: boolean): LintpipeError {
  const way = isLinter
    ? `To run the linter of that name, use --linter ${name}.`
    : 'The words after --run are files or folders, and a command after --linter needs quotes.';
  return new LintpipeError('usage', `there is no file "${name}". ${way}`);
}
