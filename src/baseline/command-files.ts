import fs from 'node:fs';
import path from 'node:path';
import picomatch from 'picomatch';
import {toolOfCommand} from '../tools/lookup/commands.js';
import type {Registry} from '../tools/lookup/registry.js';
import {filesCompiledBy} from '../workspace/compiled-projects.js';

/** With these, a linter checks what has changed, or its stdin. */
const PICKS_FILES = /^--?(?:[\w-]*-)?(?:changed|staged|since|new|diff|affected|dirty|stdin)\b|^-$|^@/i;
const LEAVES_OUT_FILES = /^--(?!no-)[\w-]*(?:ignore|exclude|skip|filter)|^!/i;
const TAKES_NO_VALUE = /^--(?:$|no-|allow-|check$|fix$)/;
const NAMES_A_CONFIG = /^-c$|config|plugin|format|rules|report|output/i;
/** Their value is a path, or else names a part of the project in the linter's own terms. */
const NAMES_A_PART = /^(?:-[pm]|--(?:project|package|module|workspace))$/;

interface Target {
  readonly isFolder: boolean;
  readonly has: (file: string) => boolean;
}

/** Whether a command checks other files from one run to the next. */
export function picksFiles(command: readonly string[]): boolean {
  return command.some(word => PICKS_FILES.test(word));
}

/** Tells whether a known linter was given other folders, or other files of this one's type, and not this one. */
export function filesLeftOut(command: readonly string[], cwd: string, tools: Registry): (file: string) => boolean {
  const tool = toolOfCommand(command, tools);
  const words = tool && !tool.runner ? wordsOf(command, tools) : [];
  const paths = valuesOf(words, cwd).filter(({target, flag = ''}) => target && !NAMES_A_CONFIG.test(flag));
  return file =>
    !paths.some(({target}) => target?.has(file)) &&
    paths.some(({word, flag, target}) => {
      if (flag !== undefined && LEAVES_OUT_FILES.test(flag)) return false;
      return target?.isFolder ? flag === undefined : path.extname(word) === path.extname(file);
    });
}

/**
 * Tells by its absolute path whether a command was given a file: by name, in a folder or by a glob. A linter that is
 * given none checks its whole folder. Where the command leaves any doubt, it was given nothing.
 */
export function filesOfCommand(
  command: readonly string[],
  cwd: string,
  isLinter: boolean,
  tools: Registry,
): (file: string) => boolean {
  const words = wordsOf(command, tools);
  if (picksFiles(words) || words.some(word => LEAVES_OUT_FILES.test(word))) return () => false;

  const isCompiled = filesCompiledBy(toolOfCommand(command, tools), words, cwd);
  // The folder itself stands for the issues that have no file.
  if (isCompiled) return file => file === cwd || isCompiled(file);

  const values = valuesOf(words, cwd);
  const paths = values.filter(({target}) => target);
  if (paths.length === 0) {
    // A plain word is a subcommand.
    const isPart = values.some(({word, flag}) =>
      flag === undefined ? !/^[a-z-]+$/.test(word) : NAMES_A_PART.test(flag),
    );
    return file => isLinter && !isPart && isIn(cwd, file);
  }
  // A folder after a flag may be that flag's value, such as the place of a cache.
  const hasPlainPath = paths.some(({flag}) => flag === undefined);
  const given = paths.filter((value, index) => {
    return value.flag === undefined || !value.target?.isFolder || (!hasPlainPath && index === paths.length - 1);
  });
  return file => given.some(({target}) => target?.has(file));
}

function wordsOf(command: readonly string[], tools: Registry): string[] {
  return argumentsOf(command, tools).flatMap(word => /^(--[\w-]+)=(.+)/s.exec(word)?.slice(1) ?? word);
}

/** The words that are no flags, each with the flag whose value it may be. */
function valuesOf(words: readonly string[], cwd: string): {word: string; flag?: string; target?: Target}[] {
  return words.flatMap((word, index) => {
    const before = words[index - 1] ?? '';
    const flag = before.startsWith('-') && !TAKES_NO_VALUE.test(before) ? before : undefined;
    return word.startsWith('-') ? [] : {word, flag, target: targetOf(word, cwd)};
  });
}

/** What follows the linter's own name, which may come after a launcher. */
function argumentsOf(command: readonly string[], tools: Registry): readonly string[] {
  const tool = toolOfCommand(command, tools);
  const isName = (index: number) => toolOfCommand(command.slice(index, index + 3), tools) === tool;
  let start = tool ? command.findIndex((_, index) => isName(index)) : 0;
  while (tool && start + 1 < command.length && isName(start + 1)) start++;
  // The `build` of `dotnet build` is no path, though a folder may have that name.
  const hasSubcommand = tool?.commands?.includes(
    `${path.parse(command[start] ?? '').name} ${command[start + 1] ?? ''}`,
  );
  return command.slice(start + (hasSubcommand ? 2 : 1));
}

function targetOf(word: string, cwd: string): Target | undefined {
  // Go writes a folder with all below it as `./...`.
  const target = path.resolve(cwd, word.replace(/(^|\/)\.\.\.$/, '$1.'));
  if (fs.existsSync(target)) return {isFolder: fs.statSync(target).isDirectory(), has: file => isIn(target, file)};
  if (!/\*|\{[\w.,/-]+\}/.test(word)) return undefined;
  const fits = picomatch(word.replaceAll(path.sep, '/').replace(/^\.\//, ''));
  const nameOf = (file: string) => (path.isAbsolute(word) ? file : path.relative(cwd, file));
  return {isFolder: false, has: file => fits(nameOf(file).replaceAll(path.sep, '/'))};
}

export function isIn(folder: string, file: string): boolean {
  const [first] = path.relative(folder, file).split(path.sep);
  return first !== '..' && path.parse(folder).root === path.parse(file).root;
}
