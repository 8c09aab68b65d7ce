import path from 'node:path';
import type {Issue} from '../model/issue.js';
import {lastResult} from '../model/strings.js';
import {type Paths, realPath} from '../workspace/paths.js';

/** An absolute path of any system, a URL, or a name for stdin. */
const NOT_RELATIVE = /^(?:[\\/]|[a-z]:[\\/]|[a-z][\w+.-]+:\/\/|(?:-|\(?stdin\)?|<[^<>]+>)$)/i;

export function isRelative(file: string): boolean {
  return !NOT_RELATIVE.test(file);
}

/** Makes the relative paths of a run in another folder start where all others do. */
export class RunFolder {
  readonly #folder: string;
  readonly #cwd: string;

  static of(folder: string | undefined, paths: Paths): RunFolder | undefined {
    if (folder === undefined) return undefined;
    // A linter sees its folder with the links resolved, and a `..` starts from there.
    const [real, cwd] = [realPath(folder), realPath(paths.cwd)];
    return real === cwd ? undefined : new RunFolder(real, cwd);
  }

  private constructor(folder: string, cwd: string) {
    this.#folder = folder;
    this.#cwd = cwd;
  }

  readonly file = lastResult(given => {
    if (!isRelative(given)) return given;
    const absolute = path.resolve(this.#folder, given.replaceAll('\\', '/'));
    return path.relative(this.#cwd, absolute).replaceAll(path.sep, '/') || '.';
  });

  issue(issue: Issue): Issue {
    const {related} = issue;
    return related ? {...this.#place(issue), related: related.map(place => this.#place(place))} : this.#place(issue);
  }

  #place<Place extends {readonly file?: string}>(place: Place): Place {
    const file = place.file === undefined ? undefined : this.file(place.file);
    return file === place.file ? place : {...place, file};
  }
}
