import {existsSync, realpathSync} from 'node:fs';
import path from 'node:path';
import {LintpipeError} from '../model/errors.js';
import {type Options, toList} from '../model/options.js';
import {detach, lastResult} from '../model/strings.js';
import {ancestors} from './find-up.js';

const STDIN_NAMES = /^(?:-|stdin|<stdin>|<text>|<input(?: css \w+)?>|\/dev\/stdin|\(stdin\))$/;
const WINDOWS_ABSOLUTE = /^(?:[a-z]:[\\/]|\\\\|\/\/)/i;
const NORMAL_POSIX = /^(?:\/[^./\\][^/\\:]*)+$/;
const ABSOLUTE = /^(?:[a-z]:)?\//i;

/** Both end in a slash, or are empty for `.`, which stands for the start of any relative path. */
interface PathMap {
  readonly from: string;
  readonly to: string;
}

/** Turns the paths of any system into the ones to show, and those into absolute and root-relative ones. */
export class Paths {
  readonly root: string;
  readonly cwd: string;
  /** Whether `show` can change a path. */
  readonly rewrites: boolean;
  readonly #options: Options;
  readonly #maps: readonly PathMap[];
  #realRoot: string | undefined;

  constructor(options: Options) {
    this.#options = options;
    this.#maps = toList(options.mapPath)
      .map(parseMap)
      .toSorted((a, b) => b.from.length - a.from.length);
    this.rewrites =
      this.#maps.length > 0 || options.filename !== undefined || (options.paths ?? 'as-given') !== 'as-given';
    const cwd = resolve(process.cwd(), options.cwd ?? '.');
    this.root = options.root === undefined ? (gitRoot(cwd) ?? defaultRoot(cwd)) : resolve(process.cwd(), options.root);
    // A linter that ran somewhere else, such as on another machine, ran in the root or in a folder named from there.
    const isElsewhere = isOutside(this.#fromRoot(cwd)) && isOutside(relative(cwd, this.root));
    this.cwd =
      isElsewhere && (options.cwd === undefined || !existsSync(cwd)) ? resolve(this.root, options.cwd ?? '.') : cwd;
  }

  /** The path as the reporters get it. */
  readonly show = lastResult(given => {
    const {filename, paths} = this.#options;
    const file = STDIN_NAMES.test(given) ? filename : this.#mapped(given);
    if (file === undefined) return given;
    if (paths === 'absolute') return resolve(this.cwd, file);
    return paths === 'relative' ? this.#fromRoot(resolve(this.cwd, file)) : file;
  });

  readonly absolute = lastResult(shown => resolve(this.#options.paths === 'relative' ? this.root : this.cwd, shown));

  /** From the root, with forward slashes. A path on another drive or system stays absolute. */
  readonly relative = lastResult(shown => (STDIN_NAMES.test(shown) ? shown : this.#fromRoot(this.absolute(shown))));

  /** The user has said where paths start, so that `cwd` is more than the working directory. */
  get isCwdGiven(): boolean {
    return this.#options.cwd !== undefined;
  }

  isMapped(file: string): boolean {
    return this.#mapped(file) !== file;
  }

  #mapped(file: string): string {
    if (this.#maps.length === 0) return file;
    const whole = asPrefix(file);
    for (const {from, to} of this.#maps) {
      const head = whole.slice(0, from.length);
      const matches = WINDOWS_ABSOLUTE.test(from) ? head.toLowerCase() === from.toLowerCase() : head === from;
      if (matches && !(from === '' && ABSOLUTE.test(whole))) return (to + whole.slice(from.length)).slice(0, -1) || '.';
    }
    return file;
  }

  #fromRoot(file: string): string {
    const direct = relative(this.root, file);
    if (!isOutside(direct)) return direct;
    // The root or the file may be named through a link, as /tmp is on macOS.
    const real = relative((this.#realRoot ??= realPath(this.root)), realPath(file));
    return isOutside(real) ? direct : real;
  }
}

function parseMap(text: string): PathMap {
  const at = text.indexOf('=');
  if (at < 1) throw new LintpipeError('usage', `--map-path takes <from>=<to>, such as /app=., not "${text}".`);
  return {from: asPrefix(text.slice(0, at)), to: asPrefix(text.slice(at + 1))};
}

/** With a final slash, a prefix can only match whole segments. */
function asPrefix(file: string): string {
  const slashed = slash(withoutNamespace(file));
  return (slashed === '' || slashed.endsWith('/') ? slashed : `${slashed}/`).replace(/^(?:\.\/)+/, '');
}

function gitRoot(cwd: string): string | undefined {
  if (!path.isAbsolute(cwd)) return undefined;
  return [...ancestors(cwd)].find(folder => existsSync(path.join(folder, '.git')));
}

function defaultRoot(cwd: string): string {
  return isOutside(relative(process.cwd(), cwd)) ? cwd : process.cwd();
}

export function isAbsolute(file: string): boolean {
  return /^(?:[a-z]:)?[\\/]/i.test(file);
}

export function resolve(base: string, given: string): string {
  // Most linters print such paths, and Node would take each one apart to find nothing to change.
  const joined = given.startsWith('/') ? given : `${base}/${given}`;
  if (path.sep === '/' && NORMAL_POSIX.test(joined)) return detach(joined);
  const file = withoutNamespace(given);
  if (WINDOWS_ABSOLUTE.test(file) || (WINDOWS_ABSOLUTE.test(base) && !file.startsWith('/')))
    return path.win32.resolve(base, file);
  return path.resolve(base, slash(file));
}

/** Tools written in Rust give Windows paths in the long form, `\\?\C:\…`. */
function withoutNamespace(file: string): string {
  return file.replace(/^[\\/]{2}\?[\\/](UNC[\\/])?/i, (_prefix, share?: string) => (share === undefined ? '' : '\\\\'));
}

export function relative(from: string, to: string): string {
  const windows = WINDOWS_ABSOLUTE.test(to);
  if (windows !== WINDOWS_ABSOLUTE.test(from)) return slash(to);
  return slash((windows ? path.win32 : path.posix).relative(from, to)) || '.';
}

export function isOutside(relativePath: string): boolean {
  return relativePath === '..' || relativePath.startsWith('../') || ABSOLUTE.test(relativePath);
}

/** An absolute path with its links resolved, as far as it exists. A path of another system stays as it is. */
export function realPath(file: string): string {
  // On Windows, even a look at a share that a report names would connect to its host.
  if (!path.isAbsolute(file) || /^[\\/]{2}/.test(file)) return file;
  try {
    for (const known of ancestors(file))
      if (existsSync(known)) return path.join(realpathSync.native(known), path.relative(known, file));
    return file;
  } catch {
    return file;
  }
}

function slash(file: string): string {
  return file.replaceAll('\\', '/');
}
