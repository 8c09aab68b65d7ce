/** The changed lines of a file, in order. A file can change and have none, by a deletion or a rename. */
export type ChangedLines = readonly number[] | 'all';

/** What a change touched, by path from the root. */
export class ChangeSet {
  readonly #files = new Map<string, ChangedLines | (() => ChangedLines)>();
  #folders: string[] = [];

  get files(): string[] {
    return [...this.#files.keys()];
  }

  /** Lines that are costly to find may be given as a function. */
  addFile(file: string, lines: ChangedLines | (() => ChangedLines)): void {
    const name = file.normalize();
    const earlier = this.#files.get(name);
    // In a series of patches to one file, the later ones move the lines of the earlier.
    this.#files.set(name, earlier === undefined || (Array.isArray(earlier) && earlier.length === 0) ? lines : 'all');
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
