/** The changed lines of a file, in order. A file can change and have none, by a deletion or a rename. */
export type ChangedLines = readonly number[] | 'all';

/** A change's paths as the file system spells them. */
interface ChangedPaths {
  /** The files that it adds or edits. */
  readonly written: readonly string[];
  /** Those that it deletes, and those that a merge brings in. */
  readonly others: readonly string[];
  /** The repositories inside this one that have changed. */
  readonly repositories: readonly string[];
}

/** What a change touched, by path from the root. */
export class ChangeSet {
  readonly #files = new Map<string, ChangedLines | (() => ChangedLines)>();
  /** By each name as it was given, whether the change deletes that file. */
  readonly #isDeleted = new Map<string, boolean>();
  #folders: string[] = [];

  get files(): string[] {
    return [...this.#files.keys()];
  }

  get paths(): ChangedPaths {
    const names = [...this.#isDeleted.keys()];
    const isWritten = (name: string) => !this.#isDeleted.get(name) && this.#files.has(name.normalize());
    return {
      written: names.filter(isWritten),
      others: names.filter(name => !isWritten(name)),
      repositories: this.#folders,
    };
  }

  /** Lines that are costly to find may be given as a function. */
  addFile(file: string, lines: ChangedLines | (() => ChangedLines)): void {
    const name = file.normalize();
    const earlier = this.#files.get(name);
    this.#isDeleted.set(file, false);
    // In a series of patches to one file, the later ones move the lines of the earlier.
    this.#files.set(name, earlier === undefined || (Array.isArray(earlier) && earlier.length === 0) ? lines : 'all');
  }

  /** The working tree may still have the file, as after `git rm --cached`. */
  addDeleted(file: string): void {
    this.addFile(file, []);
    this.#isDeleted.set(file, true);
  }

  replaceFile(file: string, lines: ChangedLines): void {
    this.#files.set(file.normalize(), lines);
  }

  /** Takes out what a merge brings in: that which is a change from our side, and none from the other. */
  leaveOut(fromOurs: ChangeSet, fromTheirs: ChangeSet): void {
    const isTheirs = (name: string) => fromOurs.linesOf(name) !== undefined && fromTheirs.linesOf(name) === undefined;
    this.#folders = this.#folders.filter(folder => !isTheirs(folder));
    for (const name of fromOurs.files) {
      const [lines, brought, own] = [this, fromOurs, fromTheirs].map(changes => changes.linesOf(name));
      if (!Array.isArray(lines) || !Array.isArray(brought) || own === 'all') continue;
      const [broughtLines, ownLines] = [new Set(brought), new Set(own)];
      const left = (lines as number[]).filter(line => !broughtLines.has(line) || ownLines.has(line));
      if (left.length === 0 && own === undefined) this.#files.delete(name);
      else this.#files.set(name, left);
    }
  }

  /** A repository inside this one, of which git says only that it has changed. */
  addFolder(folder: string): void {
    this.#folders.push(`${folder.normalize()}/`);
  }

  linesOf(file: string): ChangedLines | undefined {
    // macOS gives names decomposed, and git composed.
    const name = file.normalize();
    if (this.#folders.some(folder => name.startsWith(folder))) return 'all';
    const lines = this.#files.get(name);
    return typeof lines === 'function' ? lines() : lines;
  }
}
