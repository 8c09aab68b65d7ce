// Joins a tool's best command with the flags and the files that a project gives it.
import {FILES_WORD} from '../config/linters.js';
import type {Setup} from '../model/setup.js';
import {globsOf, isBeyondFiles, mayNameFiles} from './operands.js';

/** Flags that choose what a linter does with its findings. The setup's commands decide that. */
const MODES = ['--fix', '--write', '--check', '--diff', '--watch', '--color'];
/** Flags that take no value in any tool. */
const SWITCH = /^(?:--no-.*|--(?:cache|quiet|verbose|strict|debug|workspace|locked|all-\w+)|-q|--)$/;
const NAMES_CONFIG = /^(?:-c|--config(?:-file)?|--rcfile|-p|--project|--tsconfig)(?:=|$)/;

/** A linter's commands without their program, which depends on how the project has installed it. */
export interface Entry {
  readonly check: readonly string[];
  readonly fix: readonly string[] | undefined;
  /** Empty if it is to start whatever has changed. */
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

  const keepsOperands = operands.some(operand => isBeyondFiles(operand, cwd));
  const takesFiles = setup.check.endsWith(FILES_WORD) && !keepsOperands;
  const complete = (command: string) => {
    const words = command.split(' ').filter((word, index) => index > 0 && word !== FILES_WORD);
    if (takesFiles) return [...words, ...kept.filter(isFlag).flat(), FILES_WORD];
    return [...words, ...kept.flat(), ...(operands.length > 0 ? [] : (setup.target?.split(' ') ?? []))];
  };
  // What was taken for a flag's value may be an operand after all, and a change there must start the linter too.
  const doubtful = kept.flatMap(([flag, value]) =>
    value !== undefined && mayNameFiles(flag, value, cwd) ? value : [],
  );
  const named = operands.length > 0 ? [...operands, ...doubtful] : [];
  const ofFolder = takesFiles ? globsOf(named, setup.files, cwd) : setup.files;
  const files = keepsOperands ? [] : ofFolder;
  const configs = kept.filter(([flag]) => NAMES_CONFIG.test(flag));
  return {
    check: complete(setup.check),
    fix: setup.fix === undefined ? undefined : complete(setup.fix),
    files,
    subject: JSON.stringify([configs, takesFiles ? files : operands.filter(word => word !== '.')]),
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
