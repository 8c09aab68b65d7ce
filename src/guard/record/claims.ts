import type {Counts} from '../../model/format.js';
import type {Tool} from '../../model/tool.js';
import {type Match, matchesOf} from '../../tools/lookup/lines.js';
import type {Registry} from '../../tools/lookup/registry.js';
import {countsIn} from './counts.js';

/** What one line says that a tool has found. */
export interface LineClaim {
  /** The same for lines that differ only in their numbers. */
  readonly wording: string;
  /** Those that word it this way. */
  readonly tools: readonly Tool[];
  readonly counts: Counts;
}

export function claimIn(text: string, meaning: 'summary' | 'found' | 'count', tools: Registry): LineClaim {
  const claim = claimOf(text, meaning === 'count' ? [] : matchesOf(text, meaning, tools));
  return meaning === 'found' ? {...claim, counts: {total: 1}} : claim;
}

function claimOf(text: string, matches: readonly Match[]): LineClaim {
  const groups = matches.find(match => match.groups)?.groups;
  const amounts = Object.entries(groups ?? {}).map(([name, amount]) => [name, Number(amount) || 0] as const);
  return {
    wording: matches.map(({tool, source}) => tool.name + source).join() || text.replaceAll(/\d+|s\b/g, ''),
    tools: matches.map(({tool}) => tool),
    counts: groups ? Object.fromEntries(amounts) : (countsIn(text) ?? {}),
  };
}
