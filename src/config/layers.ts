import path from 'node:path';
import {LintpipeError} from '../model/errors.js';
import {OPTION_TYPES, type Options, toList} from '../model/options.js';
import {suggest} from '../model/suggest.js';
import type {ToolDefinition} from '../model/tool-definition.js';
import type {Entry, Layer, Level} from './types.js';

const LEVELS: readonly Level[] = ['off', 'info', 'warning', 'error'];
const ESLINT_LEVELS = new Map<string, Level>([
  ['warn', 'warning'],
  ['0', 'off'],
  ['1', 'warning'],
  ['2', 'error'],
]);

/**
 * Splits options into run-wide settings and filters.
 * `base` is where their globs start; `ruleLabel` names `rule` in a message.
 */
export function toLayer(given: Options, base: string, ruleLabel: string): Layer {
  const {format, exclude, excludePath, rule, ...rest} = given;
  const reporter = format === undefined ? rest.reporter : [...toList(rest.reporter), ...toList(format)];
  return {
    options: Object.fromEntries(
      Object.entries<unknown>({...rest, reporter}).filter(
        ([name, value]) => value !== undefined && Object.hasOwn(OPTION_TYPES, name),
      ),
    ),
    entries: [
      ...(exclude === undefined ? [] : [{base, ignores: toList(exclude)}]),
      ...toList(rule).map(text => ({base, rules: parseRule(text, ruleLabel)})),
    ],
    ignoreFiles: toList(excludePath).map(file => ({file, base: path.dirname(path.resolve(file))})),
  };
}

/** The later layer wins. Filters and path maps add up. */
export function mergeLayers(layers: readonly Layer[]): Layer {
  return {
    options: layers.map(({options}) => options).reduce(mergeOptions, {}),
    entries: layers.flatMap(({entries}) => entries),
    ignoreFiles: layers.flatMap(({ignoreFiles}) => ignoreFiles),
  };
}

export function toLevel(value: unknown, label: string): Level {
  const word = typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  const level = LEVELS.find(name => name === word) ?? ESLINT_LEVELS.get(word ?? '');
  if (level !== undefined) return level;
  const hint = typeof value === 'string' ? suggest(value, LEVELS) : '';
  throw new LintpipeError(
    'usage',
    `${label} must be one of ${LEVELS.join(', ')}, ` +
      `not ${typeof value === 'function' ? 'a function' : JSON.stringify(value)}.${hint}`,
  );
}

function parseRule(text: string, label: string): Entry['rules'] {
  const at = text.lastIndexOf('=');
  if (at < 1) throw new LintpipeError('usage', `${label} takes <id>=<level>, such as semi=off, not "${text}".`);
  const id = text.slice(0, at).trim();
  return {[id]: toLevel(text.slice(at + 1).trim(), `${label}: the level of ${id}`)};
}

function mergeOptions(earlier: Options, later: Options): Options {
  const replaced = [
    // An output file goes with the reporter that it was named for.
    ...(earlier.reporter !== undefined && later.reporter !== undefined ? ['outputFile'] : []),
    ...(later.since !== undefined || later.diff !== undefined || later.staged === true
      ? ['since', 'diff', 'staged']
      : []),
  ];
  return {
    ...Object.fromEntries(Object.entries(earlier).filter(([name]) => !replaced.includes(name))),
    ...later,
    ...(earlier.linters !== undefined && {linters: {...earlier.linters, ...later.linters}}),
    ...(earlier.tools !== undefined && {tools: mergeTools(earlier.tools, later.tools ?? [])}),
    // The first map that fits a path is used.
    ...(earlier.mapPath !== undefined && {mapPath: [...toList(later.mapPath), ...toList(earlier.mapPath)]}),
  };
}

/** The later tools come first, so that they are asked first. Each replaces an earlier one of the same name. */
function mergeTools(earlier: readonly ToolDefinition[], later: readonly ToolDefinition[]): ToolDefinition[] {
  const replaced = new Set(later.map(({name}) => name.toLowerCase()));
  return [...later, ...earlier.filter(({name}) => !replaced.has(name.toLowerCase()))];
}
