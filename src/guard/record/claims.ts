import type {Counts} from '../../model/format.js';
import {rememberShort} from '../../model/remember.js';
import type {Tool} from '../../model/tool.js';
import {type Match, matchesOf} from '../../tools/lookup/lines.js';
import {countsIn} from './counts.js';

/** What one line says that a tool has found. */
export interface LineClaim {
  /** The same for lines that differ only in their numbers. */
  readonly wording: string;
  /** Those that word it this way. */
  readonly tools: readonly Tool[];
  readonly counts: Counts;
}

/** By the line's meaning. Each package of a monorepo brings a summary, and many are the same. */
export const CLAIM_OF = {
  summary: rememberShort(text => claimOf(text, matchesOf(text, 'summary'))),
  found: rememberShort(text => ({...claimOf(text, matchesOf(text, 'found')), counts: {total: 1}})),
  count: (text: string) => claimOf(text, []),
};

function claimOf(text: string, matches: readonly Match[]): LineClaim {
  const groups = matches.find(match => match.groups)?.groups;
  const amounts = Object.entries(groups ?? {}).map(([name, amount]) => [name, Number(amount) || 0] as const);
  return {
    wording: matches.map(({tool, source}) => tool.name + source).join() || text.replaceAll(/\d+|s\b/g, ''),
    tools: matches.map(({tool}) => tool),
    counts: groups ? Object.fromEntries(amounts) : (countsIn(text) ?? {}),
  };
}
