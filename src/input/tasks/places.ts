import {existsSync, statSync} from 'node:fs';
import path from 'node:path';
import type {RunSource} from '../../model/run-info.js';
import {findPackages, isPackage, type Package} from '../../workspace/packages.js';
import {isOutside, type Paths, relative, resolve} from '../../workspace/paths.js';

/** Where a log says that a task runs. */
export interface Whereabouts {
  /** It is one of these. With none, it is a package that the repository does not list. */
  readonly folders: readonly string[];
  /** Not just the last banner, or a name that may be a package's by chance. */
  readonly isCertain: boolean;
  /** Only the text of a quoted script tells it. */
  readonly isByCommand?: boolean;
}

const SCOPED = /^@[\w.-]+\/[\w.-]/;

/** What all streams of one run know of the folders that its relative paths may start from. */
export class Places {
  /** Where a path starts unless the log says otherwise. */
  readonly base: string;
  /** The same, where the command shows that its scripts run in other folders. */
  readonly starts: readonly string[];
  /** Each folder that a line has named, with the stream that it came on. */
  readonly announced = new Map<string, object>();
  readonly #paths: Paths;
  readonly #notice: (message: string) => void;
  #packages: readonly Package[] | undefined;
  #hasTold = false;

  constructor({cwd, folders}: RunSource, paths: Paths, notice: (message: string) => void) {
    this.base = cwd ?? paths.cwd;
    this.starts = folders ?? [this.base];
    this.#paths = paths;
    this.#notice = notice;
  }

  get packages(): readonly Package[] {
    return (this.#packages ??= path.isAbsolute(this.base) ? findPackages(this.base) : []);
  }

  /** Nothing suggests that a path could start anywhere but at the base. */
  get hasOneFolder(): boolean {
    return this.starts.length === 1 && this.starts[0] === this.base && this.packages.length === 0;
  }

  /** `name`, `name:task`, `name#task` or `name task`, where pnpm has a folder for the name. */
  ofLabel(label: string): Whereabouts | undefined {
    const [, name = '', separator] = /^([^:#]+)( )\S+$/.exec(label) ?? /^([^\s:#]*)([\s:#])?/.exec(label) ?? [];
    if (name === '//') return undefined;
    const folders = (separator === ' ' ? this.#atFolder(name) : undefined) ?? this.named(name);
    const isCertain = SCOPED.test(name) || (separator === ' ' && name.includes('/'));
    if (folders.length > 0) return {folders, isCertain: isCertain || separator !== undefined};
    return isCertain ? {folders, isCertain} : undefined;
  }

  /** The packages that have a script with this text. That of the base comes first, as it needs no workspace to run. */
  ofCommand(text: string): Whereabouts | undefined {
    const owners = this.packages.filter(({scripts}) => Object.values(scripts).includes(text)).map(({folder}) => folder);
    if (owners.length === 0) return undefined;
    const isOwn = owners.some(folder => !isOutside(relative(folder, this.base)));
    return {folders: isOwn ? [this.base] : owners, isCertain: false, isByCommand: true};
  }

  named(name: string): string[] {
    return this.packages.filter(({names}) => names.includes(name)).map(({folder}) => folder);
  }

  /** How a file of a folder is spelled from the base. */
  spell(folder: string, file: string): string {
    const toBase = relative(folder, this.base);
    if (toBase === '.') return file;
    const whole = resolve(folder, file);
    // A runner that is started in a subfolder may move up to its project. A base that the user has named overrules that.
    const isAbove = !isOutside(toBase);
    if (isAbove && (this.#paths.isCwdGiven || !this.exists(whole))) return file;
    return isOutside(relative(this.#paths.root, whole)) ? whole : relative(this.base, whole);
  }

  exists(file: string): boolean {
    const whole = this.#localPath(file);
    return whole !== undefined && existsSync(whole);
  }

  /** It exists, and is no folder. */
  isFile(file: string): boolean {
    const whole = this.#localPath(file);
    return whole !== undefined && existsSync(whole) && statSync(whole).isFile();
  }

  #localPath(file: string): string | undefined {
    const whole = this.#paths.absolute(this.#paths.show(resolve(this.base, file)));
    // On Windows, even a look at a share that a log names would connect to its host.
    return /^[\\/]{2}/.test(whole) ? undefined : whole;
  }

  /** Whether a path, read from the base, lies in a package below it. */
  isInPackage(file: string): boolean {
    const whole = resolve(this.base, file);
    return this.packages.some(
      ({folder}) => isOutside(relative(folder, this.base)) && !isOutside(relative(folder, whole)),
    );
  }

  tellUnplaced(file: string): void {
    if (this.#hasTold) return;
    this.#hasTold = true;
    this.#notice(
      `cannot tell which package or folder ${file} is in, so no filter hides its issues, nor those of other such files. ` +
        'Run lintpipe in the repository and keep the runner\'s labels on, or give the linter a "cwd" under "linters" in the config.',
    );
  }

  #atFolder(name: string): string[] | undefined {
    // pnpm cuts the start off a long one.
    if (name.startsWith('.../')) {
      return this.packages
        .map(({folder}) => folder)
        .filter(folder => folder.replaceAll('\\', '/').endsWith(name.slice(3)));
    }
    const folder = [this.base, this.packages[0]?.folder ?? this.base]
      .map(start => resolve(start, name))
      .find(isPackage);
    return folder === undefined ? undefined : [folder];
  }
}
