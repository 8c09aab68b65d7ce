import {existsSync} from 'node:fs';
import path from 'node:path';
import {LintpipeError} from '../model/errors.js';
import {Git} from './git.js';

/**
 * Tells by its path from the root whether a file is missing only from this checkout: it is outside a sparse one, or in
 * a submodule that was not fetched. git is asked once, and only about a file that is not there.
 */
export function createAbsenceTest(root: string): (file: string) => boolean {
  let absent: Set<string> | undefined;
  return file => {
    if (file === '' || existsSync(path.join(root, file))) return false;
    const names = (absent ??= listAbsent(root));
    return file.split('/').some((_, index, parts) => names.has(parts.slice(0, index + 1).join('/')));
  };
}

function listAbsent(root: string): Set<string> {
  try {
    const git = new Git(root, '--baseline');
    return new Set(
      git
        .read('ls-files', '-t', '--stage', '-z')
        .split('\0')
        .flatMap(row => {
          const [, tag, mode, name] = /^(\S) (\d+) \w+ \d\t(.+)/s.exec(row) ?? [];
          if (name === undefined || (tag !== 'S' && mode !== '160000')) return [];
          const file = git.fromRoot(name);
          return existsSync(path.join(root, file, '.git')) ? [] : file.normalize();
        }),
    );
  } catch (error) {
    // With no repository, all files are at hand.
    if (error instanceof LintpipeError) return new Set();
    throw error;
  }
}
