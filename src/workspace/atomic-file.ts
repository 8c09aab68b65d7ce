import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fdatasyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import {LintpipeError, toFailure} from '../model/errors.js';
import {ancestors} from './find-up.js';

const MAX_LINKS = 40;

// eslint-disable-next-line no-restricted-syntax -- A signal ends the process, and must remove the files of all its reports.
const unfinished = new Set<AtomicFile>();

/** Removes every temporary file. For a process that is about to die. */
export function discardUnfinished(): void {
  for (const file of unfinished) file.discard();
}

/** Where a name leads, also if it is a link to a file that is yet to be made. */
export function followLinks(name: string): string {
  let file = path.resolve(name);
  for (let depth = 0; depth < MAX_LINKS && lstatSync(file, {throwIfNoEntry: false})?.isSymbolicLink(); depth++) {
    file = path.resolve(realpathSync(path.dirname(file)), readlinkSync(file));
  }
  return file;
}

/**
 * A file that is written under a temporary name and takes its place only on `commit`. Nothing touches the disk before
 * the first write. Devices and pipes, such as /dev/null, cannot be replaced and are written directly.
 */
export class AtomicFile {
  readonly #name: string;
  readonly #target: string;
  readonly #existing: Stats | undefined;
  /** The process's own descriptor, where the name stands for one that leads to a regular file. */
  readonly #inherited: number | undefined;
  #temporary: string | undefined;
  #createdFolder: string | undefined;
  #descriptor: number | undefined;
  #opened = false;

  /** Throws at once if the file could not be written later. */
  constructor(name: string) {
    this.#name = name;
    try {
      this.#existing = statSync(name, {throwIfNoEntry: false});
      if (this.#existing?.isDirectory() || /[\\/]$/.test(name))
        throw new LintpipeError('output', `cannot write ${name}: it is a folder. Name a file in it.`);
      const descriptor = name === '/dev/stderr' ? '2' : /^\/dev\/fd\/(\d+)$/.exec(name)?.[1];
      this.#inherited = descriptor !== undefined && this.#existing?.isFile() ? Number(descriptor) : undefined;
      this.#target = this.#existing?.isFile() ? realpathSync(name) : followLinks(name);
      const folder = [...ancestors(path.dirname(this.#target))].find(candidate => existsSync(candidate));
      if (folder !== undefined && !statSync(folder).isDirectory())
        throw new LintpipeError('output', `cannot write ${name}: ${folder} is not a folder.`);
      accessSync(this.#isSpecial ? name : (folder ?? name), constants.W_OK);
    } catch (error) {
      throw this.#failure(error);
    }
  }

  write(text: string): void {
    try {
      this.#descriptor ??= this.#open();
      writeFileSync(this.#descriptor, Buffer.from(text));
    } catch (error) {
      throw this.#failure(error);
    }
  }

  /** Ends the writing, so that all that `commit` has left to do is a rename. */
  close(): void {
    if (!this.#opened) this.write('');
    try {
      if (this.#descriptor !== undefined && !this.#isSpecial) fdatasyncSync(this.#descriptor);
      this.#release();
    } catch (error) {
      throw this.#failure(error);
    }
  }

  commit(): void {
    this.close();
    try {
      if (this.#temporary !== undefined) renameSync(this.#temporary, this.#target);
    } catch (error) {
      throw this.#failure(error);
    }
    this.#forget();
  }

  discard(): void {
    try {
      if (this.#temporary !== undefined) rmSync(this.#temporary, {force: true});
      this.#release();
      for (const folder of ancestors(path.dirname(this.#target))) {
        if (this.#createdFolder === undefined || folder.length < this.#createdFolder.length) break;
        rmdirSync(folder);
      }
    } catch {
      // The run has failed already, and its cause is the one to tell.
    }
    this.#forget();
  }

  get #isSpecial(): boolean {
    // /dev/stderr looks like a regular file when the shell has pointed it at a log, which must not be replaced.
    return this.#existing?.isFile() === false || this.#inherited !== undefined;
  }

  #open(): number {
    this.#opened = true;
    if (this.#isSpecial) return this.#inherited ?? openSync(this.#name, 'w');
    if (unfinished.size === 0) process.on('exit', discardUnfinished);
    unfinished.add(this);
    const folder = path.dirname(this.#target);
    this.#createdFolder = mkdirSync(folder, {recursive: true});
    const temporary = path.join(folder, `.lintpipe-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
    const descriptor = openSync(temporary, 'wx');
    this.#temporary = temporary;
    if (this.#existing) fchmodSync(descriptor, this.#existing.mode);
    return descriptor;
  }

  #release(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined && descriptor !== this.#inherited) closeSync(descriptor);
  }

  #forget(): void {
    this.#temporary = undefined;
    this.#createdFolder = undefined;
    if (unfinished.delete(this) && unfinished.size === 0) process.off('exit', discardUnfinished);
  }

  #failure(error: unknown): LintpipeError {
    return toFailure(error, 'output', `cannot write ${this.#name}`);
  }
}
