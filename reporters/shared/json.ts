// JSON.stringify leaves DEL and the C1 controls as they are, and some terminals act on them.
const ACTIVE = /[\x7F-\x9F\u2028\u2029]|#(?=#(?:vso|teamcity)?\[)/gi;
const SUSPECT = /[\x7F-\x9F\u2028\u2029]|##/;

/** JSON that is safe to print: what a terminal or a CI log would act on is escaped, and reads back the same. */
export function toJson(value: unknown): string {
  const json = JSON.stringify(value);
  return SUSPECT.test(json)
    ? json.replaceAll(ACTIVE, character => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
    : json;
}
