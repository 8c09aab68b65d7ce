// Joins a tool's best command with the flags and the files that a project gives it.
import path from 'node:path';
import {FILES_WORD} from '../config/linters.js';
import type {Setup} from '../model/setup.js';
import {isFolder} from '../workspace/folder-globs.js';

/** Flags that choose what a linter does with its findings. The setup's commands decide that. */
const MODES = ['--fix', '--write', '--check', '--diff', '--watch', '--color'];
/** Flags that take no value in any tool. */
const SWITCH = /^(?:--no-.*|--(?:cache|quiet|verbose|strict|debug|workspace|locked|all-\w+)|-q|--)$/;
const NAMES_CONFIG = /^(?:-c|--config(?:-file)?|--rcfile|-p|--project|--tsconfig)(?:=|$)/;

/** A linter's commands without their program, which depends on how the project has installed it. */
export interface Entry {
  readonly check: readonly string[];
  readonly fix: readonly string[] | undefined;
  readonly files: readonly string[];
  /** The same for two commands that check the same files by the same config. */
  readonly subject: string;
}

/** A flag with its value, or an operand. */
type Argument = readonly [string, ...string[]];

/** The program and its verbs, such as `ruff check`. */
export function leadingWords(command: string): string[] {
  const words = command.split(' ');
  const end = words.findIndex(word => word.startsWith('-') || word === FILES_WORD);
  return end === -1 ? words : words.slice(0, end);
}

/** `given` are the project's own arguments, after the program and its verbs. */
export function toEntry(setup: Setup, given: readonly string[], cwd: string): Entry {
  const own = [setup.check, setup.fix ?? ''].flatMap(command =>
    argumentsOf(
      command.split(' ').filter(word => word !== FILES_WORD),
      () => false,
    ),
  );
  const ownFlags = own.filter(isFlag);
  const switches = [...(setup.switches ?? []), ...MODES, ...ownFlags.filter(isAlone).map(flagName)];
  const dropped = [...(setup.drops ?? []), ...MODES, ...ownFlags.map(flagName)];
  const kept = argumentsOf(setup.args ?? given, flag => switches.includes(flag) || SWITCH.test(flag)).filter(
    argument => !dropped.includes(flagName(argument)),
  );
  if (kept.at(-1)?.[0] === '--') kept.pop();
  const operands = kept.filter(argument => !isFlag(argument)).map(([word]) => word);

  const complete = (command: string) => {
    const words = command.split(' ').slice(1);
    if (words.includes(FILES_WORD)) return [...words.slice(0, -1), ...kept.filter(isFlag).flat(), FILES_WORD];
    return [...words, ...kept.flat(), ...(operands.length > 0 ? [] : (setup.target?.split(' ') ?? []))];
  };
  const files = setup.check.endsWith(FILES_WORD) ? globsOf(operands, setup.files, cwd) : setup.files;
  const configs = kept.filter(([flag]) => NAMES_CONFIG.test(flag));
  return {
    check: complete(setup.check),
    fix: setup.fix === undefined ? undefined : complete(setup.fix),
    files,
    subject: JSON.stringify([
      configs,
      setup.check.endsWith(FILES_WORD) ? files : operands.filter(word => word !== '.'),
    ]),
  };
}

/** A word after a flag that is not known is taken for its value, so that the two stay together. */
function argumentsOf(words: readonly string[], isSwitch: (flag: string) => boolean): Argument[] {
  const found: [string, ...string[]][] = [];
  for (const word of words) {
    const last = found.at(-1);
    const wantsValue = last && isFlag(last) && isAlone(last) && !isSwitch(last[0]);
    const isValueOfSwitch = last && isFlag(last) && /^(?:true|false|always|never|auto)$/.test(word);
    if (isValueOfSwitch || (wantsValue && !/^-\D/.test(word))) last.push(word);
    else found.push([word]);
  }
  return found;
}

const isFlag = ([word]: Argument) => word.startsWith('-');
const isAlone = (argument: Argument) => argument.length === 1 && !argument[0].includes('=');
const flagName = ([word]: Argument) => word.replace(/=.*/s, '');

/** The files that a tool finds when it is given these folders, files and globs. */
function globsOf(operands: readonly string[], found: readonly string[], cwd: string): readonly string[] {
  const names = operands.map(operand =>
    operand
      .replace(/^#/, '!')
      .replace(/^(!?)\.\/(?=.)/, '$1')
      .replace(/(?<=.)\/$/, ''),
  );
  const excluded = names
    .filter(name => name.startsWith('!'))
    .map(name => (name.includes('*') ? name : `${name}{,/**}`));
  const included = names.filter(name => !name.startsWith('!'));
  if (included.length === 0 || included.includes('.')) return [...found, ...excluded];

  const folders = included.filter(name => isFolder(path.resolve(cwd, name)));
  const within = folders.length > 1 ? `{${folders.join()}}` : folders[0];
  const inFolders =
    within === undefined ? [] : found.map(glob => (glob.startsWith('**/') ? `${within}/${glob}` : glob));
  return [...included.filter(name => !folders.includes(name)), ...inFolders, ...excluded];
}
