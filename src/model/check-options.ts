import {LintpipeError} from './errors.js';
import {OPTION_TYPES, type Options, type OptionType, toList} from './options.js';
import {suggest} from './suggest.js';

/** For what runs no linters, to which `linters`, `jobs`, `fix` and `timeout` may be keys of the program's own. */
export function checkOptions(options: object): asserts options is Options {
  checkAllOptions({...options, linters: undefined, jobs: undefined, fix: undefined, timeout: undefined});
}

/** Throws if a value has the wrong type. `label` names an option as the user wrote it. Unknown keys are left alone. */
export function checkAllOptions(
  options: object,
  label: (name: keyof Options) => string = name => `option "${name}"`,
): asserts options is Options {
  for (const [name, type] of Object.entries(OPTION_TYPES) as [keyof Options, OptionType][]) {
    const value = (options as Record<string, unknown>)[name];
    if (value === undefined) continue;
    for (const item of type.type === 'list' ? toList(value) : [value]) {
      const wanted = type.also?.(item) ? undefined : expectation(item, type);
      if (wanted === undefined) continue;
      const hint = type.choices && typeof item === 'string' ? suggest(item, type.choices) : '';
      throw new LintpipeError('usage', `${label(name)} must be ${wanted}, not ${describe(item)}.${hint}`);
    }
  }
}

function expectation(value: unknown, {type, choices}: OptionType): string | undefined {
  if (choices) return choices.includes(value as string) ? undefined : `one of ${choices.join(', ')}`;
  if (type === 'boolean') return typeof value === 'boolean' ? undefined : 'true or false';
  if (type === 'count')
    return Number.isInteger(value) && (value as number) >= -1 ? undefined : 'a whole number (-1 for no limit)';
  if (type === 'positive')
    return Number.isInteger(value) && (value as number) > 0 ? undefined : 'a whole number above 0';
  if (type === 'seconds')
    return Number.isFinite(value) && (value as number) > 0 ? undefined : 'a number of seconds above 0';
  if (type === 'map') return isFields(value) ? undefined : 'an object of name to command';
  if (type === 'objects') return Array.isArray(value) ? undefined : 'a list of objects';
  if (typeof value === 'string' && value !== '') return undefined;
  return type === 'list' ? 'a non-empty string or a list of them' : 'a non-empty string';
}

/** A Map or a promise has no keys, and would pass for an empty object. */
export function isFields(value: unknown): value is Readonly<Record<string, unknown>> {
  return /^\[object (?:Object|Module)\]$/.test(Object.prototype.toString.call(value));
}

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'function' || (typeof value === 'object' && value !== null)
    ? `a value of type ${typeof value}`
    : String(value);
}
