import {Git} from './git.js';

/**
 * Whether lint-staged is running its tasks, after which it stages what they have rewritten. It sets no variable, but it
 * keeps a backup of this very index on top of the stash until it ends.
 */
export function isUnderLintStaged(root: string): boolean {
  const git = new Git(root, '--staged');
  if (!git.ask('stash', 'list', '-1', '--format=%gs')?.includes('lint-staged automatic backup')) return false;
  return git.ask('diff-index', '--cached', '--quiet', 'refs/stash^2', '--') !== undefined;
}
