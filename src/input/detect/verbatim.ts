// A user's pattern may describe a start such as `[crumb] `, which the reader would take off as a task's label.
import type {Format} from '../../model/format.js';
import {scrambled} from '../../text/patterns.js';
import type {DefinedTool} from '../../tools/lookup/own-tools.js';
import {splitPrefix} from '../tasks/prefix.js';

/** Gives the part of a line that is to be read as it stands. Undefined if its prefixes may be taken off as usual. */
export type VerbatimFinder = (line: string) => string | undefined;

/** `--pattern` and a parser plugin see every line whole. A tool's line keeps only the labels that it needs. */
export function verbatimFinder(
  plugins: readonly Format[],
  ofTools: readonly Format[],
  tools: readonly DefinedTool[],
): VerbatimFinder | undefined {
  if (plugins.length + tools.length === 0) return undefined;
  return line => {
    if (isRow(line, plugins)) return line;
    const {text, possible, withLevel} = splitPrefix(line, () => false);
    const bare = possible?.text ?? text;
    if (bare === line || isRow(bare, ofTools)) return undefined;
    // Its task reads such a row rightly, and knows the folder that its path starts from.
    const isRowOfTask = [text, withLevel?.text].some(
      rest => rest !== undefined && rest !== line && isRow(rest, ofTools),
    );
    if (isRowOfTask) return undefined;
    return withLabels(line, bare).find(
      part => isRow(part, ofTools) || tools.some(tool => needsLabel(tool, part, bare)),
    );
  };
}

function isRow(text: string, formats: readonly Format[]): boolean {
  return formats.some(({parser}) => parser.kind === 'text' && Boolean(parser.parse(text)));
}

/** The line from each word of its prefixes on, the shortest first. */
function withLabels(line: string, bare: string): string[] {
  const words = line.slice(0, line.length - bare.length).matchAll(/\S+/g);
  return [...words].map(({index}) => line.slice(index)).reverse();
}

/** Whether one of the tool's other lines is `labelled`, and would not be known as `bare`. */
function needsLabel({lines}: DefinedTool, labelled: string, bare: string): boolean {
  const needsIt = (pattern: RegExp) => pattern.test(labelled.trim()) && !pattern.test(bare.trim());
  if (lines.crash.some(needsIt) || lines.summary.some(needsIt)) return true;
  // A pattern for the label alone would take every line of a task that has this label, findings and all.
  const label = labelled.slice(0, labelled.length - bare.length);
  return [...lines.clean, ...lines.chatter].some(
    pattern => needsIt(pattern) && !pattern.test((label + scrambled(bare)).trim()),
  );
}
