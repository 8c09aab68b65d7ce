// What the tools say of a line that is no finding.
import type {Tool, ToolLines} from '../../model/tool.js';
import type {Registry} from './registry.js';

export interface Match {
  readonly tool: Tool;
  /** That of the pattern. */
  readonly source: string;
  readonly groups: Record<string, string> | undefined;
}

/** By the built-in tools alone, as the patterns of the user's need more care: see `own-lines.ts` in the guard. */
export function kindOf(text: string, tools: Registry): keyof ToolLines | null {
  return tools.lineSieve.pass(text).find(line => tools.matchAtStart(line[2], text))?.[1] ?? null;
}

/** For each tool, the first of its patterns of this kind that fits. */
export function matchesOf(text: string, kind: keyof ToolLines, tools: Registry): Match[] {
  const matches = kind === 'summary' ? ownSummaries(text, tools) : [];
  for (const line of tools.lineSieve.pass(text)) {
    const found = line[1] === kind ? tools.matchAtStart(line[2], text) : null;
    const tool = found && tools.at(line[0]);
    if (tool && !matches.some(match => match.tool === tool))
      matches.push({tool, source: line[2][0], groups: found.groups});
  }
  return matches;
}

function ownSummaries(text: string, tools: Registry): Match[] {
  return tools.defined.flatMap(({tool, lines}) => {
    const pattern = lines.summary.find(summary => summary.test(text));
    if (!pattern) return [];
    const groups = Object.entries<string | undefined>(pattern.exec(text)?.groups ?? {});
    return {tool, source: pattern.source, groups: Object.fromEntries(groups.map(([name, n]) => [name, toDigits(n)]))};
  });
}

/** A user's group may hold `1,200` or a word. A word that is not known to mean none counts as at least one. */
function toDigits(amount = ''): string {
  if (/\d/.test(amount)) return amount.replaceAll(/\D/g, '');
  return /^(?:no|none|zero|)$/i.test(amount.trim()) ? '0' : '1';
}
