// git does not look at a file that is marked assume-unchanged or skip-worktree, but a linter does.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import {toFailure} from '../model/errors.js';
import type {Git} from './git.js';

const MARKED_ROW = /^[a-zS] (100\d+ (\w+) \d\t(.+))/s;

/** Gives a function like `git.read`, for which git also sees the edits to marked files. */
export function createWorkingTreeReader(git: Git): (...args: string[]) => string {
  const entries = editedEntries(git);
  if (entries.length === 0) return (...args) => git.read(...args);
  const index = git.read('rev-parse', '--git-path', 'index').replace(/\n$/, '');
  return (...args) =>
    withCopyOf(path.resolve(git.top, index), copy => {
      // An entry that is written anew loses its marks, and what git remembers of its file.
      const input = entries.map(entry => `${entry}\0`).join('');
      const settings = ['-c', 'core.ignoreStat=false', '-c', 'core.splitIndex=false'];
      git.readWith({index: copy, input}, [...settings, 'update-index', '-z', '--index-info']);
      return git.readWith({index: copy}, args);
    });
}

/** The index entries of the marked files that have another text. One that is not there is not checked out. */
function editedEntries(git: Git): string[] {
  const marked = git
    .read('ls-files', '-v', '--stage', '-z')
    .split('\0')
    .flatMap(row => {
      const [, entry = '', hash, name] = MARKED_ROW.exec(row) ?? [];
      const isPresent = name !== undefined && fs.statSync(path.join(git.top, name), {throwIfNoEntry: false})?.isFile();
      return isPresent ? {entry, hash, name} : [];
    });
  if (marked.length === 0) return [];
  const input = marked.map(({name}) => `"${name.replaceAll(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"\n`).join('');
  const hashes = git.readWith({input}, ['hash-object', '--stdin-paths']).split('\n');
  return marked.filter(({hash}, index) => hash !== hashes[index]).map(({entry}) => entry);
}

function withCopyOf(index: string, work: (copy: string) => string): string {
  let folder: string | undefined;
  try {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lintpipe-'));
    const copy = path.join(folder, 'index');
    // git tells by the index's own time which entries are too fresh to trust.
    fs.cpSync(index, copy, {preserveTimestamps: true});
    return work(copy);
  } catch (error) {
    throw toFailure(error, 'usage', `cannot copy git's index to ${os.tmpdir()}`);
  } finally {
    if (folder !== undefined) fs.rmSync(folder, {recursive: true, force: true});
  }
}
