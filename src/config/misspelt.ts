import {distance} from 'fastest-levenshtein';

/** A word on each key that is a slip of a known option. Any other may be a program's own, and is left alone. */
export function misspellings(unknown: readonly string[], known: readonly string[]): string[] {
  return unknown.flatMap(key => {
    const meant = known.find(name => bare(name) === bare(key)) ?? known.find(name => isSlip(bare(key), bare(name)));
    return meant === undefined ? [] : `there is no option "${key}", so it has no effect. Did you mean "${meant}"?`;
  });
}

/** Short words are all near each other, as `cmd` is to `cwd` and `room` to `root`, so those get less leeway. */
function isSlip(typed: string, name: string): boolean {
  const isSwapped = typed.length > 3 && distance(typed, name) === 2 && sorted(typed) === sorted(name);
  if (isSwapped || typed === `${name}s`) return true;
  if (name.length < 5 || typed.length < 5) return false;
  return distance(typed, name) <= (name.length < 8 ? 1 : 2);
}

function bare(name: string): string {
  return name.toLowerCase().replaceAll(/[-_]/g, '');
}

function sorted(word: string): string {
  return word.split('').sort().join('');
}
