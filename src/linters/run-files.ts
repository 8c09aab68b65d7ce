import fs from 'node:fs';
import path from 'node:path';
import type {Context} from '../config/context.js';
import type {PolicyContext} from '../policy/context.js';
import {LintpipeError, toFailure} from '../model/errors.js';
import {compileGlobs} from '../policy/globs.js';
import {compileIgnores} from '../policy/ignores.js';
import {ancestors} from '../workspace/find-up.js';
import {type Paths, realPath} from '../workspace/paths.js';
import {findIgnoredProject, isBelow, listFiles} from '../changes/list-files.js';
import {findNamedFiles, unnamedDeletions} from './named-files.js';

const LEAVES_ITS_FOLDER = /^(?:\.\.|[\\/]|[a-z]:)/i;

/** The files of one linter in one folder. All paths are absolute, with their links resolved. */
export interface Scope {
  readonly folder: string;
  readonly matches: (file: string) => boolean;
}

/** The files that the names or the diff have chosen. */
interface Chosen {
  readonly files: ReadonlySet<string>;
  /** Changed, but never to be given: the deleted files, and those that a merge brings in. */
  readonly others: readonly string[];
  /** Changed submodules, of which git names no files. */
  readonly repositories: readonly string[];
}

/** Without globs, a scope has all files of its folder. */
export function scopeOf(cwd: string, globs: readonly string[] | undefined, paths: Paths): Scope {
  const folder = realPath(cwd);
  if (!globs) return {folder, matches: file => isBelow(folder, file)};
  const fits = compileGlobs(globs, folder, paths, {folders: false});
  const mayLeave = globs.some(glob => LEAVES_ITS_FOLDER.test(glob));
  return {folder, matches: file => (mayLeave || isBelow(folder, file)) && fits(file) === true};
}

/** The run's files: those named after `--run`, else those that the diff has changed, else all that git does not ignore. */
export class RunFiles {
  readonly #root: string;
  readonly #chosen: Chosen | undefined;
  readonly #isIgnored: (file: string) => boolean;
  readonly #ignoredProject: string | undefined;
  readonly #listings = new Map<string, Promise<string[]>>();

  static async find(names: readonly string[], context: PolicyContext): Promise<RunFiles> {
    const {settings, workspace} = context;
    const root = realPath(workspace.paths.root);
    const isExcluded = await compileIgnores(context);
    // lintpipe lays out the baseline itself, so no formatter is to check or rewrite it.
    const baseline = settings.baseline && realPath(path.resolve(settings.baseline));
    const ignoredProject =
      typeof settings.config === 'string' ? findIgnoredProject(path.dirname(settings.config), root) : undefined;
    const chosen = names.length > 0 ? await named(names, root, context, ignoredProject) : changed(root, context);
    return new RunFiles(root, chosen, file => file === baseline || isExcluded(file), ignoredProject);
  }

  private constructor(
    root: string,
    chosen: Chosen | undefined,
    isIgnored: (file: string) => boolean,
    ignoredProject: string | undefined,
  ) {
    this.#ignoredProject = ignoredProject;
    this.#root = root;
    this.#chosen = chosen;
    this.#isIgnored = isIgnored;
  }

  /** Whether no name and no diff has narrowed the run. */
  get isWhole(): boolean {
    return this.#chosen === undefined;
  }

  /** Those of the named or changed files that the working tree lacks. */
  get absent(): string[] {
    return [...(this.#chosen?.files ?? [])].filter(file => !this.#isIgnored(file) && !fs.existsSync(file));
  }

  /** The folders that have gone with the deleted files. */
  get deletedFolders(): string[] {
    const files = [...this.absent, ...(this.#chosen?.others ?? [])];
    const folders = new Set(files.flatMap(file => [...ancestors(path.dirname(file))]));
    return [...folders].filter(folder => !fs.existsSync(folder));
  }

  /** Whether it is one of the run's files, even if the working tree lacks it. */
  has(file: string): boolean {
    return this.#chosen?.files.has(file) ?? true;
  }

  /** Those of the run's files that a linter may be given, sorted. */
  async matching(scope: Scope): Promise<string[]> {
    const chosen = this.#chosen;
    const isInChangedRepository = chosen?.repositories.some(top => top === scope.folder || isBelow(top, scope.folder));
    return !chosen || isInChangedRepository ? this.allMatching(scope) : this.#pick([...chosen.files], scope);
  }

  /** All files of a scope that a linter may be given, sorted, whatever the names or the diff have chosen. */
  async allMatching(scope: Scope): Promise<string[]> {
    const ofRoot = isBelow(this.#root, scope.folder) ? await this.#list(this.#root) : [];
    // The root's list has nothing of a folder in a submodule.
    const isListed = ofRoot.some(file => isBelow(scope.folder, file));
    const reachesRoot = scope.folder === this.#root || isListed;
    return this.#pick(await this.#list(reachesRoot ? this.#root : scope.folder), scope);
  }

  /** Whether anything in a scope has changed, a deletion included. */
  touches({folder, matches}: Scope): boolean {
    if (!this.#chosen) return false;
    const {files, others, repositories} = this.#chosen;
    const isChanged = [...files, ...others].some(file => matches(file) && !this.#isIgnored(file));
    return isChanged || repositories.some(top => isBelow(folder, top));
  }

  #pick(files: readonly string[], {matches}: Scope): string[] {
    return files.filter(file => matches(file) && !this.#isIgnored(file) && isRegularFile(file)).sort();
  }

  #list(folder: string): Promise<string[]> {
    const listing = this.#listings.get(folder) ?? listFiles(folder, this.#ignoredProject);
    this.#listings.set(folder, listing);
    return listing;
  }
}

async function named(
  names: readonly string[],
  root: string,
  context: Context,
  ignoredProject: string | undefined,
): Promise<Chosen> {
  const files = new Set(await findNamedFiles(names, context, ignoredProject));
  return {files, others: unnamedDeletions(root), repositories: []};
}

function changed(root: string, {diff}: PolicyContext): Chosen | undefined {
  if (!diff) return undefined;
  const {changes} = diff.live.current;
  const {written, others, repositories} = changes.paths;
  const absolute = (name: string) => path.resolve(root, name);
  return {
    files: new Set(written.map(absolute)),
    others: others.map(absolute),
    repositories: repositories.map(absolute),
  };
}

/** Some linters refuse a link, and its target is checked under its own name. */
function isRegularFile(file: string): boolean {
  let stats;
  try {
    stats = fs.lstatSync(file, {throwIfNoEntry: false});
  } catch (error) {
    // A file has taken the place of a deleted file's folder.
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return false;
    throw toFailure(error, 'usage', `cannot look at ${file}`);
  }
  if (stats || !file.includes('\uFFFD')) return stats?.isFile() ?? false;
  throw new LintpipeError(
    'usage',
    `the name ${file} is not UTF-8, so no linter can be given it. Rename or --exclude it.`,
  );
}
