import path from 'node:path';
import type {Context} from '../config/context.js';
import {someFiles} from '../text/words.js';
import {repositoryOf} from '../changes/list-files.js';
import type {Work} from './work.js';

/** The columns of `git status` for the index and the working tree, where only the working tree has changed. */
const NOT_STAGED = /^(?:\?\?| [ADMT]) /;

/**
 * For `--staged`. A linter of the project also reads the files that the commit leaves out, so an edit that was never
 * staged can make it pass. lintpipe does not stash, so it names those files.
 */
export function tellOfUnstagedFiles(work: readonly Work[], {workspace: {paths}, notice}: Context): void {
  const ofProject = work.filter(({linter, checks}) => linter.settings.diffScope === 'project' && checks.length > 0);
  const git = ofProject.length > 0 ? repositoryOf(paths.root) : undefined;
  if (!git) return;
  const status = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=all'];
  const unstaged = (git.ask('--no-optional-locks', ...status) ?? '')
    .split('\0')
    .filter(row => NOT_STAGED.test(row))
    .map(row => path.resolve(git.top, row.replace(NOT_STAGED, '')));

  for (const {linter, covers} of ofProject) {
    const files = unstaged.filter(covers).map(paths.relative);
    if (files.length === 0) continue;
    notice(
      `${linter.name} also sees the unstaged changes in ${someFiles(files)}, so the commit may fail without them.`,
    );
  }
}
