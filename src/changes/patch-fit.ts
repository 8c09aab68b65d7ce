import onDemand from '../model/on-demand.cjs';
import type {ChangedLines} from './change-set.js';

/** Comparing two texts takes quadratic time in the number of edits. Beyond this many, a file counts whole. */
const MAX_EDITS = 2000;

/** Whether a file has these lines of a patch at their numbers. */
export function fitsPatch(text: string, expected: ReadonlyMap<number, string>): boolean {
  const lines = text.split('\n');
  return [...expected].every(([number, line]) => {
    const found = lines[number - 1];
    return found !== undefined && wordsOf(found) === wordsOf(line);
  });
}

/** The changed lines of a rewritten file: all but those that were there before and were no change. */
export function followRewrite(before: string, changed: readonly number[], after: string): ChangedLines {
  const {diffArrays} = onDemand.diff();
  const linesOf = (text: string) => text.split('\n').map(wordsOf);
  const parts = diffArrays(linesOf(before), linesOf(after), {maxEditLength: MAX_EDITS});
  if (!parts) return 'all';

  const wasChanged = new Set(changed);
  const lines = [];
  let [oldLine, newLine] = [0, 0];
  for (const {added, removed, count} of parts) {
    for (let left = count; left > 0; left--) {
      if (!added) oldLine++;
      if (removed) continue;
      newLine++;
      if (added || wasChanged.has(oldLine)) lines.push(newLine);
    }
  }
  return lines;
}

/** A line without what a formatter changes in place: spaces, quotes, commas and semicolons. */
function wordsOf(line: string): string {
  return line.replaceAll(/[\s"'`,;]+/g, '');
}
