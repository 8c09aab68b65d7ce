import type {JsonObject} from '../model/parser.js';

const NOTHING: JsonObject = Object.freeze({});

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value if it is an object, else an empty one, so that a missing level needs no check of its own. */
export function object(value: unknown): JsonObject {
  return isObject(value) ? value : NOTHING;
}

export function objects(value: unknown): JsonObject[] {
  return Array.isArray(value) ? value.map(object) : [];
}

export function string(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined;
}

/** A quick first test for a format whose keys are names of files or packages. */
export function firstMember(value: JsonObject): unknown {
  for (const key in value) return value[key];
  return undefined;
}
