import fs from 'node:fs';
import path from 'node:path';
import {Git} from './git.js';

/** The index that `git commit <path>` makes the commit from. */
const INDEX_OF_PARTIAL_COMMIT = /^next-index-\d+\.lock$/;

/** Stages the text of files that the index has already. Their paths are absolute. */
export function stageFiles(files: readonly string[], root: string): void {
  const git = new Git(root, '--fix');
  const input = files.map(file => `${path.relative(git.top, file).replaceAll(path.sep, '/')}\0`).join('');
  // A change of mode that the user has not staged stays unstaged.
  const command = ['-c', 'core.fileMode=false', 'update-index', '-z', '--stdin'];
  const wayOut = 'The fixes are in the working tree. Stage them with git add.';
  git.readWith({input, wayOut}, command);

  // After such a commit, index.lock becomes the index. With the old text in it, the next commit would undo the fixes.
  if (git.hookIndex === undefined || !INDEX_OF_PARTIAL_COMMIT.test(path.basename(git.hookIndex))) return;
  const index = path.join(path.dirname(git.hookIndex), 'index.lock');
  if (fs.existsSync(index)) git.readWith({input, wayOut, index}, command);
}
