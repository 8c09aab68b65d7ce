import type {Counts} from '../model/format.js';
import {rememberShort} from '../model/remember.js';
import type {Tool, ToolLines} from '../model/tool.js';
import {allTools} from '../tools/lookup/registry.js';
import {countsIn} from './counts.js';
import {matchAtStart} from './patterns.js';

/** What one line says that a tool has found. */
export interface LineClaim {
  /** The same for lines that differ only in their numbers. */
  readonly wording: string;
  /** Those that word it this way. */
  readonly tools: readonly Tool[];
  readonly counts: Counts;
}

interface Match {
  readonly tool: Tool;
  readonly pattern: RegExp;
  readonly groups: Record<string, string> | undefined;
}

/** By the line's meaning. Each package of a monorepo brings a summary, and many are the same. */
export const CLAIM_OF = {
  summary: rememberShort(text => claimOf(text, matchesOf(text, 'summary'))),
  found: rememberShort(text => ({...claimOf(text, matchesOf(text, 'found')), counts: {total: 1}})),
  count: (text: string) => claimOf(text, []),
};

/** For each tool, the first of its patterns of this kind that fits. */
export function matchesOf(text: string, kind: keyof ToolLines): Match[] {
  const matches: Match[] = [];
  for (const tool of allTools()) {
    for (const pattern of tool.lines?.[kind] ?? []) {
      const match = matchAtStart(pattern, text);
      if (!match) continue;
      matches.push({tool, pattern, groups: match.groups});
      break;
    }
  }
  return matches;
}

function claimOf(text: string, matches: readonly Match[]): LineClaim {
  const groups = matches.find(match => match.groups)?.groups;
  const amounts = Object.entries(groups ?? {}).map(([name, amount]) => [name, Number(amount) || 0] as const);
  return {
    wording: matches.map(({tool, pattern}) => tool.name + pattern.source).join() || text.replaceAll(/\d+|s\b/g, ''),
    tools: matches.map(({tool}) => tool),
    counts: groups ? Object.fromEntries(amounts) : countsIn(text) ?? {},
  };
}
