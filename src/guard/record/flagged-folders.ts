import {detach} from '../../model/strings.js';
import type {Paths} from '../../workspace/paths.js';

const MAX_FOLDERS = 20_000;

/** The folders in which a run has findings. `undefined` stands for findings that may be in any. */
export class FlaggedFolders {
  readonly #folders = new Set<string | undefined>();
  #lastFile: string | undefined = '';

  add(file: string | undefined): void {
    if (file === this.#lastFile) return;
    this.#lastFile = file;
    const end = Math.max(file?.lastIndexOf('/') ?? 0, file?.lastIndexOf('\\') ?? 0);
    const folder = this.#folders.size < MAX_FOLDERS ? file?.slice(0, end + 1) : undefined;
    if (!this.#folders.has(folder)) this.#folders.add(folder && detach(folder));
  }

  absolute(paths: Paths): Set<string | undefined> {
    const place = (folder: string) => paths.absolute(paths.show(`${folder}.`));
    return new Set(Array.from(this.#folders, folder => (folder === undefined ? folder : place(folder))));
  }
}
