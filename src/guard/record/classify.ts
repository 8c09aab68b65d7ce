import {rememberShort, SHORT_TRIAL} from '../../model/remember.js';
import type {ToolLines} from '../../model/tool.js';
import {isCaretLine} from '../../shapes/follow.js';
import {kindOf} from '../../tools/lookup/lines.js';
import {countsIn} from './counts.js';
import {isSuspect, startsLikeFinding} from './suspects.js';

/**
 * What a line is when it is no issue: one of the kinds that a tool declares, or
 * - `count`: it counts findings, in words that no tool is known for.
 * - `suspect`: it has the marks of a finding, or says that something failed.
 * - `unknown`: anything else.
 */
export type Meaning = keyof ToolLines | 'count' | 'suspect' | 'unknown';

/** Only this much of a line is looked at, which bounds the cost of every pattern. */
const WINDOW = 400;

export function classify(line: string, declared: Meaning | null = declaredMeaning(windowOf(line))): Meaning {
  const text = windowOf(line);
  if (text === '') return 'unknown';
  // Some of these patterns are wide, and must not cover another tool's finding.
  if (declared === 'banner' || declared === 'detail') return startsLikeFinding(text) ? 'suspect' : declared;
  return declared ?? undeclaredMeaning(text);
}

export function windowOf(line: string): string {
  return line.trim().slice(0, WINDOW);
}

/** The kind that some tool has declared for a line's window. */
export function declaredMeaning(text: string): keyof ToolLines | null {
  if (text === '') return null;
  return isCaretLine(text) || /^(?:\d+ )?\|(?: |$)/.test(text) ? 'detail' : knownKind(text);
}

// One line is often asked about twice, and a long log says the same things over and over.
const knownKind = rememberShort(kindOf, SHORT_TRIAL);

const undeclaredMeaning = rememberShort((text): Meaning => {
  if (isSuspect(text)) return 'suspect';
  return countsIn(text) ? 'count' : 'unknown';
});
