import path from 'node:path';
import {stampOf} from './stamp.js';
import type {Workspace} from './workspace.js';

/** Keeps memory flat. Beyond it, a snapshot knows only whether a file was rewritten. */
const MAX_CHARACTERS = 16 * 1024 * 1024;

/**
 * Some files as they are at one moment, to compare with once a linter may have rewritten them.
 * Names start at the root.
 */
export class Snapshot {
  readonly takenAt = Date.now();
  readonly #root: string;
  readonly #files = new Map<string, {stamp: string; text: string | undefined}>();

  constructor(names: Iterable<string>, {paths, readSource}: Workspace) {
    this.#root = paths.root;
    let room = MAX_CHARACTERS;
    for (const name of names) {
      const file = path.resolve(paths.root, name);
      const stamp = stampOf(file).id;
      const text = room > 0 ? readSource(file) : undefined;
      room -= text?.length ?? 0;
      this.#files.set(name, {stamp, text});
    }
  }

  textOf(name: string): string | undefined {
    return this.#files.get(name)?.text;
  }

  /** False for a file that the snapshot does not have. */
  wasRewritten(name: string): boolean {
    const stamp = this.#files.get(name)?.stamp;
    return stamp !== undefined && stamp !== stampOf(path.resolve(this.#root, name)).id;
  }
}
