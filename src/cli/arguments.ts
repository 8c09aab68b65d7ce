import minimist from 'minimist';
import type {Choice} from '../linters/plan.js';
import {checkAllOptions} from '../model/check-options.js';
import {LintpipeError} from '../model/errors.js';
import {OPTION_TYPES, type Options, type OptionType, toList} from '../model/options.js';
import {suggest} from '../model/suggest.js';

export interface Arguments {
  /** Only what was given, so that a config file can supply the rest. */
  readonly options: Options;
  /** Report files, with `-` for stdin. */
  readonly inputs: readonly string[];
  /** What follows `--`. */
  readonly command: readonly string[] | undefined;
  readonly choice: Choice | undefined;
  readonly watch?: boolean;
  readonly help?: boolean;
  readonly version?: boolean;
  readonly list?: boolean;
  readonly init?: boolean;
  readonly local?: boolean;
  readonly printConfig?: string;
}

const COMMAND_FLAGS: Readonly<Record<string, OptionType>> = {
  help: {type: 'boolean'},
  version: {type: 'boolean'},
  list: {type: 'boolean'},
  init: {type: 'boolean'},
  stdin: {type: 'boolean'},
  local: {type: 'boolean'},
  printConfig: {type: 'string'},
  run: {type: 'boolean'},
  linter: {type: 'list'},
  watch: {type: 'boolean'},
};

/** Flags that name a file, and have a form with `--no-` for none. */
const MAY_BE_NONE = ['config', 'baseline'];

const ALIASES = new Map([
  ['-r', '--reporter'],
  ['-f', '--reporter'],
  ['--format', '--reporter'],
  ['-o', '--output-file'],
  ['-h', '--help'],
  ['-v', '--version'],
]);
const FLAGS = new Map(
  Object.entries({...OPTION_TYPES, ...COMMAND_FLAGS})
    .filter(([, {type}]) => type !== 'map' && type !== 'objects')
    .map(([name, {type}]) => [flagOf(name), {name, type}]),
);

export function parseArguments(argv: readonly string[]): Arguments {
  const divider = argv.indexOf('--');
  const linter = divider === -1 ? undefined : argv.slice(divider + 1);
  const {_: files, ...given} = minimist(spellOut(divider === -1 ? argv : argv.slice(0, divider)), {
    string: ['_', ...[...FLAGS.values()].map(({name}) => name)],
  });

  const options: Record<string, unknown> = {};
  const command: Record<string, unknown> = {};
  for (const {name, type} of FLAGS.values()) {
    const values = toList(given[name] as string | false | (string | false)[] | undefined);
    if (values.length > 0)
      (name in COMMAND_FLAGS ? command : options)[name] = type === 'list' ? values : convert(values.at(-1), type);
  }
  checkAllOptions(options, flagOf);
  if (command.init) refuseBesideInit(argv);

  const inputs = command.stdin === true && !files.includes('-') ? [...files, '-'] : files;
  if (linter?.length === 0)
    throw new LintpipeError('usage', 'nothing follows "--". Name the linter to run, as in: lintpipe -- eslint .');
  if (linter && inputs.length > 0) {
    throw new LintpipeError(
      'usage',
      `give report files or a linter after "--", not both. To lint ${inputs[0]}, put it after the linter's name.`,
    );
  }
  const choice = choiceIn(command, inputs);
  if (choice) refuseBesideLinters(inputs, linter, command.watch === true);
  else refuseWithoutLinters(options, linter !== undefined && command.watch !== true);
  return {...command, options, inputs: choice ? [] : inputs, command: linter, choice};
}

function refuseWithoutLinters({fix, timeout}: Options, hasLinterThatEnds: boolean): void {
  if (fix) {
    const way = 'Add --run, or give a linter its own flag, as in: lintpipe -- eslint --fix .';
    throw new LintpipeError('usage', `--fix runs the "fix" commands of the config's linters. ${way}`);
  }
  if (timeout !== undefined && !hasLinterThatEnds) {
    const way = 'It goes with --run, --linter or "--", and not with --watch.';
    throw new LintpipeError('usage', `--timeout stops a linter that lintpipe has started and waits for. ${way}`);
  }
}

/** Any other word would be passed over, and `--init --run` would pass with no linter run. */
function refuseBesideInit(argv: readonly string[]): void {
  const other = argv.find(word => !/^(?:--init(?:=true)?|--(?:no-)?(?:local|color)|--help|-h)$/.test(word));
  if (other === undefined) return;
  throw new LintpipeError(
    'usage',
    `--init writes a config in this folder and does nothing else. Run it without "${other}".`,
  );
}

function choiceIn({run, linter}: {run?: unknown; linter?: unknown}, files: readonly string[]): Choice | undefined {
  if (run !== undefined && typeof run !== 'boolean') {
    throw new LintpipeError('usage', '--run takes no value. To run one linter, name it with --linter.');
  }
  return run === true || linter ? {run: run === true, linter: (linter ?? []) as string[], files} : undefined;
}

function refuseBesideLinters(names: readonly string[], linter: readonly string[] | undefined, watch: boolean): void {
  const refuse = (problem: string) => new LintpipeError('usage', `--run and --linter ${problem}`);
  if (linter) throw refuse(`do not go with "--". Give that command as --linter "${linter.join(' ')}".`);
  if (watch) throw refuse("wait for each linter's end. To watch one, run: lintpipe --watch -- <linter>");
  if (names.includes('-')) throw refuse('read no stdin. Give the names of the files to check as arguments.');
}

/**
 * Checks each flag and writes it as `--name=value`. Left to itself, minimist accepts unknown flags,
 * throws on `--constructor`, and takes a file named `true` for a flag's value.
 */
function spellOut(argv: readonly string[]): string[] {
  const rest = [...argv];
  const words: string[] = [];
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, typed, attached] = /^(--[^=]*)(?:=(.*))?$/s.exec(word) ?? /^(-[^=])(?:=?(.+))?$/s.exec(word) ?? [];
    if (typed === undefined) {
      words.push(word);
      continue;
    }
    const flag = FLAGS.get(ALIASES.get(typed) ?? typed);
    const negated = typed.startsWith('--no-') && attached === undefined ? FLAGS.get(`--${typed.slice(5)}`) : undefined;
    if (negated && (negated.type === 'boolean' || MAY_BE_NONE.includes(negated.name)))
      words.push(`--no-${negated.name}`);
    else if (!flag)
      throw new LintpipeError(
        'usage',
        `there is no flag ${typed}.${suggest(typed, knownFlags())} See lintpipe --help.`,
      );
    else if (flag.type === 'boolean') words.push(`--${flag.name}=${attached ?? 'true'}`);
    else words.push(`--${flag.name}=${attached ?? takeValue(typed, rest.shift())}`);
  }
  return words;
}

function takeValue(flag: string, next: string | undefined): string {
  if (next !== undefined && !/^--?[a-z]/.test(next)) return next;
  throw new LintpipeError('usage', `${flag} needs a value. See lintpipe --help.`);
}

function convert(value: string | false | undefined, type: OptionType['type']): unknown {
  if (type === 'boolean' && (value === 'true' || value === 'false')) return value === 'true';
  if (type === 'seconds' && /^\d*\.?\d+$/.test(String(value))) return Number(value);
  return (type === 'count' || type === 'positive') && /^-?\d+$/.test(String(value)) ? Number(value) : value;
}

function knownFlags(): string[] {
  return [...FLAGS.keys(), '--no-baseline', '--no-color', '--no-config', '--no-local'];
}

function flagOf(name: string): string {
  return `--${name.replaceAll(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)}`;
}
