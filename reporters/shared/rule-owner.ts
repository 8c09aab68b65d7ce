import {remember} from '../../src/model/remember.js';
import type {KnownTools} from '../../src/model/tool.js';

/**
 * For an issue whose format names no tool, as gcc's layout does not: the tool that its rule plainly belongs to.
 * That is the one which has a link for it.
 */
export function ruleOwners(tools: KnownTools): (rule: string) => string | undefined {
  const ownerOf = remember(rule => tools.all().find(tool => tool.ruleLink?.(rule) !== undefined)?.name ?? null);
  return rule => ownerOf(rule) ?? undefined;
}
