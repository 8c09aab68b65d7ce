import {fold, hashText, mix} from './hashes.js';
import type {Scanned} from './scan.js';

const MAX_HEADING = 200;
/** Up to the first bracket, and a title after it, as in `it('adds',`. The name is the last word before the bracket. */
const HEAD = /^([^([{<=]*)(?:\(["'`]([^"'`]*))?/;
const NAME = /(?<![\w$])[\w$]+(?=[\s:]*$)/;
const CONTROL = /^\W*(?:if|else|elif|for|while|do|try|catch|except|finally|switch|case|default|with|return)\b/;

interface Heading {
  readonly line: number;
  readonly indent: number;
  readonly outer: Heading | undefined;
  /** That of the lines below it, once there is one. */
  scope: number | undefined;
}

/**
 * For each line, a hash of the names in the less indented lines that enclose it, in any language that is indented.
 * Stored baselines hold these.
 */
export function findScopes({indents, starts, offsets}: Scanned, text: string): number[] {
  const scopes = [];
  let last: Heading | undefined;
  for (let line = 0; line < indents.length; line++) {
    const indent = indents[line] ?? 0;
    const hasWords = starts[line] !== starts[line + 1];
    let outer = last;
    // A closing bracket belongs to what it closes.
    while (outer && outer.indent >= (hasWords ? indent : indent + 1)) outer = outer.outer;
    if (outer) outer.scope ??= enter(outer.outer?.scope ?? 0, text.slice(offsets[outer.line], offsets[outer.line + 1]));
    scopes.push(outer?.scope ?? 0);
    if (hasWords) last = {line, indent, outer, scope: undefined};
  }
  return scopes;
}

function enter(outer: number, line: string): number {
  if (CONTROL.test(line)) return outer;
  const [, head = '', title = ''] = HEAD.exec(line.trim().slice(0, MAX_HEADING)) ?? [];
  const name = NAME.exec(head)?.[0];
  return name === undefined ? outer : fold(mix(hashText(name + title), outer));
}
