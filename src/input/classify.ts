import type {ToolLines} from '../model/tool.js';
import {TOOLS} from '../tools/index.js';
import {COMMON_LINES} from './common-lines.js';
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
const ORDER = ['clean', 'summary', 'found', 'limit', 'detail', 'aside', 'failed', 'banner', 'crash'] as const;

const joined = new Map<keyof ToolLines, RegExp[]>();

export function classify(line: string): Meaning {
  const text = windowOf(line);
  if (text === '') return 'unknown';
  const declared = ORDER.find(kind => patternsOf(kind).some(pattern => pattern.test(text)));
  // Some of these patterns are wide, and must not cover another tool's finding.
  if (declared === 'banner' || declared === 'detail') return startsLikeFinding(text) ? 'suspect' : declared;
  if (declared) return declared;
  if (isSuspect(text)) return 'suspect';
  return countsIn(text) ? 'count' : 'unknown';
}

export function windowOf(line: string): string {
  return line.trim().slice(0, WINDOW);
}

/** All patterns of one kind as few, so that a line costs no more for every tool that is added. */
function patternsOf(kind: keyof ToolLines): RegExp[] {
  let patterns = joined.get(kind);
  if (!patterns) {
    const all = [...TOOLS.map(({lines}) => lines), COMMON_LINES].flatMap(lines => lines?.[kind] ?? []);
    patterns = [...new Set(all.map(({flags}) => flags))].map(flags => {
      const sources = all.filter(pattern => pattern.flags === flags).map(({source}) => source);
      return new RegExp(`^(?:${sources.join('|').replaceAll(/\(\?<\w+>/g, '(?:')})`, flags);
    });
    joined.set(kind, patterns);
  }
  return patterns;
}
