// What the tools say of a line that is no finding.
import type {Tool, ToolLines} from '../../model/tool.js';
import {matchAtStart} from '../../text/patterns.js';
import type {Registry} from './registry.js';

export interface Match {
  readonly tool: Tool;
  /** That of the pattern. */
  readonly source: string;
  readonly groups: Record<string, string> | undefined;
}

export function kindOf(text: string, tools: Registry): keyof ToolLines | null {
  return tools.lineSieve.pass(text).find(line => matchAtStart(line[2], text))?.[1] ?? null;
}

/** For each tool, the first of its patterns of this kind that fits. */
export function matchesOf(text: string, kind: keyof ToolLines, tools: Registry): Match[] {
  const matches: Match[] = [];
  for (const line of tools.lineSieve.pass(text)) {
    const found = line[1] === kind ? matchAtStart(line[2], text) : null;
    const tool = found && tools.at(line[0]);
    if (tool && tool !== matches.at(-1)?.tool) matches.push({tool, source: line[2][0], groups: found.groups});
  }
  return matches;
}
