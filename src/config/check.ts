import {checkAllOptions, isFields} from '../model/check-options.js';
import {OPTION_TYPES, type Options} from '../model/options.js';
import {checkTools} from './check-tools.js';
import {toLevel} from './layers.js';
import {checkLinters} from './linters.js';
import {checkKeys, type Fields, kindOf, Place, toFields, toStrings} from './place.js';
import type {Entry} from './types.js';

const ENTRY_KEYS = ['files', 'ignores', 'rules', 'name'];
const SETTING_KEYS = Object.keys(OPTION_TYPES).filter(name => name !== 'config');
const ALL_KEYS = [...ENTRY_KEYS, 'extends', 'overrides', ...SETTING_KEYS];

/** One object of a config file. */
export interface Section {
  readonly place: Place;
  readonly extends: readonly string[];
  readonly options: Options;
  readonly entries: readonly Omit<Entry, 'base'>[];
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
    refuse(
      fields,
      SETTING_KEYS,
      place,
      'holds for the whole run, so it cannot stand beside "files". Give it an entry of its own.',
    );
    refuse(fields, ['extends', 'overrides'], place, 'cannot be limited by "files". Give it an entry of its own.');
  }
  if (isFields(fields.rule)) throw place.at('rule').error('takes <id>=<level> strings. Did you mean "rules"?');
  const options = Object.fromEntries(SETTING_KEYS.map(name => [name, fields[name]]));
  checkAllOptions(options, name => place.at(name).label);
  const {linters, tools}: Options = options;
  if (tools) checkTools(tools, place.at('tools'));
  return {
    place,
    extends: toStrings(fields.extends, place.at('extends')) ?? [],
    options: {...options, linters: linters && checkLinters(linters, place.at('linters'))},
    entries: [...toEntries(fields, place), ...toOverrides(fields.overrides, place.at('overrides'))],
  };
}

function toOverrides(overrides: unknown, place: Place): Section['entries'] {
  if (overrides === undefined) return [];
  if (Array.isArray(overrides))
    return overrides.flatMap((item, index) => toEntries(toOverride(item, place.at(index)), place.at(index)));
  return Object.entries(toFields(overrides, place, 'a list of entries, or an object of glob to entry')).flatMap(
    ([glob, item]) => {
      const fields = toOverride(item, place.at(glob));
      refuse(fields, ['files'], place.at(glob), 'is given by the glob already. Remove it, or make "overrides" a list.');
      // As in JSHint, a glob with no slash matches a file's name in any folder.
      return toEntries(
        {...fields, files: glob.includes('/') ? glob : glob.replace(/^(!(?!\())?/, '$1**/')},
        place.at(glob),
      );
    },
  );
}

function toOverride(item: unknown, place: Place): Fields {
  const fields = toFields(item, place);
  refuse(
    fields,
    ALL_KEYS.filter(name => !ENTRY_KEYS.includes(name)),
    place,
    'cannot stand in an override, which takes files, ignores and rules. Move it to the top level.',
  );
  checkKeys(fields, ENTRY_KEYS, place);
  return fields;
}

function toEntries(fields: Fields, place: Place): Section['entries'] {
  if (fields.name !== undefined && typeof fields.name !== 'string')
    throw place.at('name').error(`must be a string, not ${kindOf(fields.name)}.`);
  const files = toStrings(fields.files, place.at('files'));
  const ignores = toStrings(fields.ignores, place.at('ignores'));
  if (fields.rules === undefined) return files === undefined && ignores !== undefined ? [{ignores}] : [];
  const levels = Object.entries(toFields(fields.rules, place.at('rules'), 'an object of rule to level')).filter(
    ([, level]) => level !== undefined,
  );
  return [
    {
      files,
      ignores,
      rules: Object.fromEntries(levels.map(([id, level]) => [id, toLevel(level, place.at('rules').at(id).label)])),
    },
  ];
}

function refuse(fields: Fields, keys: readonly string[], place: Place, problem: string): void {
  const key = keys.find(name => fields[name] !== undefined);
  if (key !== undefined) throw place.at(key).error(problem);
}
