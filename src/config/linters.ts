import {checkAllOptions} from '../model/check-options.js';
import {type LinterEntry, type Linters, toList} from '../model/options.js';
import {checkKeys, kindOf, type Place, toFields, toStrings} from './place.js';
import {scanCommandLine} from './words.js';

/** The word in a command that stands for the linter's files. */
export const FILES_WORD = '{files}';

const KEYS = [
  'command',
  'fix',
  'files',
  'cwd',
  'diffScope',
  'env',
  'timeout',
  'from',
  'pattern',
  'findingsExit',
  'assumeComplete',
];

export interface CheckedLinter extends LinterEntry {
  readonly command: readonly string[];
  readonly fix?: readonly string[];
  readonly files?: readonly string[];
  readonly findingsExit?: readonly number[];
}

/** Gives each entry in its long form, with its command in words. */
export function checkLinters(linters: Linters, place: Place): Record<string, CheckedLinter> {
  return Object.fromEntries(
    Object.entries(linters).map(([name, entry]) => {
      if (name.trim() === '') throw place.error('has an entry with no name. Give it one.');
      return [name, checkLinter(entry, place.at(name))];
    }),
  );
}

/** The words of a command. `refuse` makes the error for one that cannot work. */
export function splitCommand(command: string, refuse: (problem: string) => Error): string[] {
  const {tokens, isUnclosed} = scanCommandLine(command);
  if (isUnclosed) throw refuse(`has a quote that is not closed: ${command}`);
  const operator = tokens.find(({isOperator}) => isOperator);
  if (operator) {
    throw refuse(
      `has "${operator.text}", but no shell runs it. Make each linter a command of its own, and pipe nothing.`,
    );
  }
  if (!tokens[0]?.text) throw refuse('names no program.');
  return checkFilesWord(
    tokens.map(({text}) => text),
    refuse,
  );
}

function checkFilesWord(words: string[], refuse: (problem: string) => Error): string[] {
  if (words[0] === FILES_WORD) throw refuse('names no program.');
  const joined = words.find(word => word !== FILES_WORD && word.includes(FILES_WORD));
  if (joined !== undefined) {
    throw refuse(`has "${joined}", but ${FILES_WORD} must be a word of its own, as each file becomes one.`);
  }
  if (words.indexOf(FILES_WORD) !== words.lastIndexOf(FILES_WORD))
    throw refuse(`has ${FILES_WORD} twice. Give it once.`);
  return words;
}

function checkLinter(entry: unknown, place: Place): CheckedLinter {
  if (typeof entry === 'string' || Array.isArray(entry)) return {command: toWords(entry, place)};
  const fields = toFields(entry, place, 'a command, or an object with one');
  checkKeys(fields, KEYS, place);
  const {from, pattern, assumeComplete, diffScope, timeout} = fields;
  const options = {from, pattern, assumeComplete, diffScope, timeout};
  checkAllOptions(options, name => place.at(name).label);
  return {
    ...options,
    command: toWords(fields.command, place.at('command')),
    fix: fields.fix === undefined ? undefined : toWords(fields.fix, place.at('fix')),
    files: toGlobs(fields.files, place.at('files')),
    cwd: typeof fields.cwd === 'string' && fields.cwd !== '' ? fields.cwd : toGlobs(fields.cwd, place.at('cwd')),
    env: toVariables(fields.env, place.at('env')),
    findingsExit: toStatuses(fields.findingsExit, place.at('findingsExit')),
  };
}

function toWords(command: unknown, place: Place): readonly string[] {
  if (typeof command === 'string') return splitCommand(command, problem => place.error(problem));
  if (!Array.isArray(command)) throw place.error(`must be a string or a list of words, not ${kindOf(command)}.`);
  const odd = command.findIndex(word => typeof word !== 'string');
  if (odd !== -1) throw place.at(odd).error(`must be a string, not ${kindOf(command[odd])}.`);
  if (!command[0]) throw place.error('names no program.');
  return checkFilesWord(command as string[], problem => place.error(problem));
}

/** A list that only leaves things out matches nothing, and its linter would never start. */
function toGlobs(value: unknown, place: Place): readonly string[] | undefined {
  const globs = toStrings(value, place);
  if (!globs?.every(glob => /^!(?!\()/.test(glob))) return globs;
  throw place.error('matches nothing. Give at least one glob that does not start with "!".');
}

function toVariables(value: unknown, place: Place): Record<string, string> | undefined {
  if (value === undefined) return undefined;
  const variables = Object.entries(toFields(value, place, 'an object of name to value')).map(([name, text]) => {
    if (!/^[^=\0]+$/.test(name)) throw place.error(`has "${name}", which cannot be the name of a variable.`);
    if (typeof text !== 'string') throw place.at(name).error(`must be a string, not ${kindOf(text)}.`);
    return [name, text] as const;
  });
  return Object.fromEntries(variables);
}

export function toStatuses(value: unknown, place: Place): readonly number[] | undefined {
  if (value === undefined) return undefined;
  return toList<unknown>(value).map(status => {
    if (typeof status === 'number' && Number.isInteger(status) && status >= 0) return status;
    throw place.error(`must be a list of exit statuses, such as [1], and ${kindOf(status)} is none.`);
  });
}
