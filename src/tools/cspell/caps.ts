import path from 'node:path';
import type {Cap, Caps, EarlyStop, Limit, Limits, ToolStart} from '../../model/caps.js';
import {hasFlag} from '../../shapes/flags.js';
import {commandLine} from '../../text/command-words.js';
import {layered, mainConfig, nearestConfig, searchesPerFile, type Setting, settingsIn} from './config.js';

export const caps: Caps = {
  silent: [
    {
      ...capOf('maxDuplicateProblems', 5),
      counts: 'issues with one word in a file',
      groupOf: ({message}) => /\(([^()]*)\)/.exec(message)?.[1] ?? message,
    },
    {...capOf('maxNumberOfProblems', 10_000), counts: 'issues in a file', groupOf: () => ''},
  ],
  wayOut: () =>
    'Add this to its config, such as cspell.json: "maxDuplicateProblems": 100000, "maxNumberOfProblems": 100000',
};

export const stopsEarly: EarlyStop = {
  gap(start) {
    const {args = ['.']} = start;
    const unique = ['--unique', '-u'];
    const others = args.filter(word => ![...unique, '--fail-fast'].includes(word));
    const rerun = (...flags: string[]) => `lintpipe -- ${commandLine(['cspell', ...others, ...flags])}`;
    if (hasFlag(args, ...unique)) {
      return {problem: 'cspell --unique prints each word once, wherever else it is.', wayOut: `Run: ${rerun()}`};
    }
    const failsFast = hasFlag(args, '--fail-fast') || isSetToFailFast(start);
    if (!failsFast || hasFlag(args, '--no-fail-fast')) return undefined;
    return {
      problem: 'cspell may not have checked every file, because it is set to stop at the first that has an issue.',
      wayOut: `Let it go on: ${rerun('--no-fail-fast')}`,
    };
  },
};

function isSetToFailFast(start: ToolStart): boolean {
  const main = mainConfig(start);
  return main !== undefined && settingsIn(main, 'failFast').some(({value}) => value !== false);
}

/** Each folder can have a config of its own. */
function capOf(key: string, limit: number): Pick<Cap, 'limit' | 'perFile' | 'scoped'> {
  return {
    limit,
    perFile: true,
    scoped: {scopeOf: ({file = ''}) => path.dirname(file), lookup: start => lookup(start, key, limit)},
  };
}

function lookup(start: ToolStart, key: string, byDefault: number): (scope: string, file: string) => Limits {
  const main = mainConfig(start);
  const searches = searchesPerFile(start, main);
  const besideRun = nearestConfig(start.cwd);
  const ofMain = main === undefined ? [] : settingsIn(main, key);
  const known = new Map<string, Limits>();

  function localSettings(config: string): Setting[] {
    if (config === '' || config === main) return [];
    // In version 9, the config of the current folder wins over the one that `--config` names. In 10, it is not read.
    return settingsIn(config, key).map(setting => (config === besideRun ? {...setting, isConditional: true} : setting));
  }

  return (_, file) => {
    const config = (searches ? nearestConfig(path.dirname(file)) : undefined) ?? '';
    const limits = known.get(config) ?? {
      config,
      candidates: toLimits(layered([ofMain, localSettings(config)]), key, byDefault),
    };
    known.set(config, limits);
    return limits;
  };
}

function toLimits(settings: readonly Setting[], key: string, byDefault: number): Limit[] {
  const given = settings.map(({value, file}) => ({
    most: Number.isNaN(Number(value)) ? ('unknown' as const) : Number(value),
    setIn: file,
    wayOut: `Set it to a plain, large number in ${file}: "${key}": 100000`,
  }));
  return settings.every(({isConditional}) => isConditional) ? [...given, {most: byDefault}] : given;
}
