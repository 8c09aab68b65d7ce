import {isFields} from '../model/check-options.js';
import {LintpipeError} from '../model/errors.js';
import {toList} from '../model/options.js';
import {suggest} from '../model/suggest.js';

export type Fields = Readonly<Record<string, unknown>>;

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
    const below = typeof key === 'number' ? `${this.#key}[${key}]` : [this.#key, key].filter(Boolean).join('.');
    return new Place(this.#file, below);
  }

  error(problem: string): LintpipeError {
    return new LintpipeError('usage', `${this.label} ${problem}`);
  }
}

export function checkKeys(fields: Fields, valid: readonly string[], place: Place): void {
  const unknown = Object.keys(fields).find(key => !valid.includes(key));
  if (unknown === undefined) return;
  throw place.at(unknown).error(`is no config key.${suggest(unknown, valid) || ` The keys are ${valid.join(', ')}.`}`);
}

export function toFields(value: unknown, place: Place, wanted = 'an object'): Fields {
  if (isFields(value)) return value;
  throw place.error(`must be ${wanted}, not ${kindOf(value)}.`);
}

export function toStrings(value: unknown, place: Place): readonly string[] | undefined {
  if (value === undefined) return undefined;
  return toList<unknown>(value).map(item => {
    if (typeof item === 'string' && item !== '') return item;
    throw place.error(`must be a non-empty string or a list of them, not ${kindOf(item)}.`);
  });
}

export function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'string') return JSON.stringify(value);
  if (Object(value) !== value) return String(value);
  return `a value of type ${Object.prototype.toString.call(value).slice(8, -1).toLowerCase()}`;
}
