import path from 'node:path';
import {FILES_WORD} from '../config/linters.js';
import {toolOfCommand} from '../tools/lookup/commands.js';
import type {Registry} from '../tools/lookup/registry.js';

/** A linter would take a name that starts so for a flag, a file of arguments, a negated glob or a comment. */
const LOOKS_LIKE_NO_FILE = /^[-+@!#:]/;
const GLOB_SIGN = /[*?()[\]{}]/;

interface LineLimit {
  readonly max: number;
  readonly lengthOf: (word: string) => number;
}

/** cmd.exe, which runs batch files, takes 8,191 characters. It needs quotes, and up to three carets for a sign. */
const WINDOWS: LineLimit = {
  max: 7000,
  lengthOf: word => word.length + 3 * (word.match(/[^\w./\\-]/g)?.length ?? 0) + 9,
};
/**
 * Linux takes 128 KiB in one word, and a launcher such as npx joins all arguments into one for a shell. macOS takes
 * 256 KiB or more with the environment. Each word also costs a pointer, or its quotes.
 */
const POSIX: LineLimit = {max: 120_000, lengthOf: word => Buffer.byteLength(word) + 9};

export interface Batch {
  /** The command, with the batch's names in place of `{files}`. */
  readonly words: readonly string[];
  /** Absolute. */
  readonly files: readonly string[];
}

/** Fills a command with files, in order, as many times as the system's limit for a command line asks. */
export function toBatches(
  command: readonly string[],
  files: readonly string[],
  {folder, tools}: {folder: string; tools: Registry},
  platform = process.platform,
): Batch[] {
  const {max, lengthOf} = platform === 'win32' ? WINDOWS : POSIX;
  const room = command.reduce((left, word) => left - lengthOf(word), max);
  const {literalName} = toolOfCommand(command, tools) ?? {};
  const batches: {names: string[]; files: string[]; length: number}[] = [];
  for (const file of files) {
    const plain = argumentFor(file, folder);
    const name = GLOB_SIGN.test(plain) ? (literalName?.(plain) ?? plain) : plain;
    let batch = batches.at(-1);
    if (!batch || batch.length + lengthOf(name) > room) batches.push((batch = {names: [], files: [], length: 0}));
    batch.names.push(name);
    batch.files.push(file);
    batch.length += lengthOf(name);
  }
  return batches.map(batch => ({
    words: command.flatMap(word => (word === FILES_WORD ? batch.names : word)),
    files: batch.files,
  }));
}

/** With forward slashes on Windows too, as linters that take globs read a backslash as an escape. */
function argumentFor(file: string, folder: string): string {
  const name = path.relative(folder, file).replaceAll(path.sep, '/');
  return LOOKS_LIKE_NO_FILE.test(name) ? `./${name}` : name;
}
