import {toJson} from './json.js';

/** `toJson` for readers that refuse half a surrogate pair, as reviewdog does. */
export function toStrictJson(value: unknown): string {
  const json = toJson(value);
  return json.includes('\\ud')
    ? json.replaceAll(/\\\\|\\ud[89a-f][\da-f]{2}/g, escape => (escape === '\\\\' ? escape : '\uFFFD'))
    : json;
}

/** Writes the items of one JSON array as they come, one a line. The brackets are the caller's. */
export function jsonItems(): (items: readonly unknown[]) => string {
  let separator = '\n';
  return items => {
    let output = '';
    for (const item of items) {
      output += separator + toStrictJson(item);
      separator = ',\n';
    }
    return output;
  };
}
