import {checkOptions} from '../model/check-options.js';
import {LintpipeError} from '../model/errors.js';
import {OPTION_TYPES, type Options, toList} from '../model/options.js';
import {suggest} from '../model/suggest.js';
import {toLevel} from './layers.js';
import type {Entry} from './types.js';

const ENTRY_KEYS = ['files', 'ignores', 'rules', 'name'];
const SETTING_KEYS = Object.keys(OPTION_TYPES).filter(name => name !== 'config');
const ALL_KEYS = [...ENTRY_KEYS, 'extends', 'overrides', ...SETTING_KEYS];

type Fields = Readonly<Record<string, unknown>>;

/** One object of a config file. */
export interface Section {
  readonly place: Place;
  readonly extends: readonly string[];
  readonly options: Options;
  readonly entries: readonly Omit<Entry, 'base'>[];
}

/** A key in a config file, for messages. */
export class Place {
  readonly #file: string;
  readonly #key: string;

  constructor(file: string, key = '') {
    this.#file = file;
    this.#key = key;
  }

  get label(): string {
    return `${this.#file}: ${this.#key === '' ? 'the config' : `"${this.#key}"`}`;
  }

  at(key: string | number): Place {
    return new Place(this.#file, typeof key === 'number' ? `${this.#key}[${key}]` : [this.#key, key].filter(Boolean).join('.'));
  }

  error(problem: string): LintpipeError {
    return new LintpipeError('usage', `${this.label} ${problem}`);
  }
}

export function checkConfig(config: unknown, file: string): Section[] {
  const top = new Place(file);
  if (!Array.isArray(config)) return [toSection(toFields(config, top, 'an object or a list of them'), top)];
  return config.map((item, index) => {
    const place = top.at(index);
    return toSection(toFields(item, place), place);
  });
}

function toSection(fields: Fields, place: Place): Section {
  // Editors take a JSON file's schema from this key.
  checkKeys(fields, [...ALL_KEYS, '$schema'], place);
  if (fields.files !== undefined) {
    refuse(fields, SETTING_KEYS, place, 'holds for the whole run, so it cannot stand beside "files". Give it an entry of its own.');
    refuse(fields, ['extends', 'overrides'], place, 'cannot be limited by "files". Give it an entry of its own.');
  }
  if (isFields(fields.rule)) throw place.at('rule').error('takes <id>=<level> strings. Did you mean "rules"?');
  const options = Object.fromEntries(SETTING_KEYS.map(name => [name, fields[name]]));
  checkOptions(options, name => place.at(name).label);
  return {
    place,
    extends: toStrings(fields.extends, place.at('extends')) ?? [],
    options,
    entries: [...toEntries(fields, place), ...toOverrides(fields.overrides, place.at('overrides'))],
  };
}

function toOverrides(overrides: unknown, place: Place): Section['entries'] {
  if (overrides === undefined) return [];
  if (Array.isArray(overrides)) return overrides.flatMap((item, index) => toEntries(toOverride(item, place.at(index)), place.at(index)));
  return Object.entries(toFields(overrides, place, 'a list of entries, or an object of glob to entry')).flatMap(([glob, item]) => {
    const fields = toOverride(item, place.at(glob));
    refuse(fields, ['files'], place.at(glob), 'is given by the glob already. Remove it, or make "overrides" a list.');
    // As in JSHint, a glob with no slash matches a file's name in any folder.
    return toEntries({...fields, files: glob.includes('/') ? glob : glob.replace(/^(!(?!\())?/, '$1**/')}, place.at(glob));
  });
}

function toOverride(item: unknown, place: Place): Fields {
  const fields = toFields(item, place);
  refuse(fields, ALL_KEYS.filter(name => !ENTRY_KEYS.includes(name)), place, 'cannot stand in an override, which takes files, ignores and rules. Move it to the top level.');
  checkKeys(fields, ENTRY_KEYS, place);
  return fields;
}

function toEntries(fields: Fields, place: Place): Section['entries'] {
  if (fields.name !== undefined && typeof fields.name !== 'string') throw place.at('name').error(`must be a string, not ${kindOf(fields.name)}.`);
  const files = toStrings(fields.files, place.at('files'));
  const ignores = toStrings(fields.ignores, place.at('ignores'));
  if (fields.rules === undefined) return files === undefined && ignores !== undefined ? [{ignores}] : [];
  const levels = Object.entries(toFields(fields.rules, place.at('rules'), 'an object of rule to level')).filter(([, level]) => level !== undefined);
  return [{files, ignores, rules: Object.fromEntries(levels.map(([id, level]) => [id, toLevel(level, place.at('rules').at(id).label)]))}];
}

function checkKeys(fields: Fields, valid: readonly string[], place: Place): void {
  const unknown = Object.keys(fields).find(key => !valid.includes(key));
  if (unknown !== undefined) throw place.at(unknown).error(`is no config key.${suggest(unknown, valid) || ` The keys are ${valid.join(', ')}.`}`);
}

function refuse(fields: Fields, keys: readonly string[], place: Place, problem: string): void {
  const key = keys.find(name => fields[name] !== undefined);
  if (key !== undefined) throw place.at(key).error(problem);
}

function toStrings(value: unknown, place: Place): readonly string[] | undefined {
  if (value === undefined) return undefined;
  return toList<unknown>(value).map(item => {
    if (typeof item === 'string' && item !== '') return item;
    throw place.error(`must be a non-empty string or a list of them, not ${kindOf(item)}.`);
  });
}

function toFields(value: unknown, place: Place, wanted = 'an object'): Fields {
  if (isFields(value)) return value;
  throw place.error(`must be ${wanted}, not ${kindOf(value)}.`);
}

/** A Map or a promise has no keys, and would pass for an empty object. */
function isFields(value: unknown): value is Fields {
  return /^\[object (?:Object|Module)\]$/.test(Object.prototype.toString.call(value));
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'string') return JSON.stringify(value);
  return Object(value) === value ? `a value of type ${Object.prototype.toString.call(value).slice(8, -1).toLowerCase()}` : String(value);
}
