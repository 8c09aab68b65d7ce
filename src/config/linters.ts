import {checkAllOptions} from '../model/check-options.js';
import {type LinterEntry, type Linters, toList} from '../model/options.js';
import {checkKeys, kindOf, type Place, toFields} from './place.js';
import {scanCommandLine} from './words.js';

const KEYS = ['command', 'cwd', 'from', 'pattern', 'findingsExit', 'assumeComplete'];

export interface CheckedLinter extends LinterEntry {
  readonly command: readonly string[];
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
  return tokens.map(({text}) => text);
}

function checkLinter(entry: unknown, place: Place): CheckedLinter {
  if (typeof entry === 'string' || Array.isArray(entry)) return {command: toWords(entry, place)};
  const fields = toFields(entry, place, 'a command, or an object with one');
  checkKeys(fields, KEYS, place);
  const {cwd, from, pattern, assumeComplete} = fields;
  const options = {cwd, from, pattern, assumeComplete};
  checkAllOptions(options, name => place.at(name).label);
  return {
    ...options,
    command: toWords(fields.command, place.at('command')),
    findingsExit: toStatuses(fields.findingsExit, place.at('findingsExit')),
  };
}

function toWords(command: unknown, place: Place): readonly string[] {
  if (typeof command === 'string') return splitCommand(command, problem => place.error(problem));
  if (!Array.isArray(command)) throw place.error(`must be a string or a list of words, not ${kindOf(command)}.`);
  const odd = command.findIndex(word => typeof word !== 'string');
  if (odd !== -1) throw place.at(odd).error(`must be a string, not ${kindOf(command[odd])}.`);
  if (!command[0]) throw place.error('names no program.');
  return command as string[];
}

export function toStatuses(value: unknown, place: Place): readonly number[] | undefined {
  if (value === undefined) return undefined;
  return toList<unknown>(value).map(status => {
    if (typeof status === 'number' && Number.isInteger(status) && status >= 0) return status;
    throw place.error(`must be a list of exit statuses, such as [1], and ${kindOf(status)} is none.`);
  });
}
