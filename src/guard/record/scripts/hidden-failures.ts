import {Follower} from '../../../chains/follow.js';
import {programsIn} from '../../../chains/flow.js';
import {toolOfCommand} from '../../../tools/lookup/commands.js';
import type {Registry} from '../../../tools/lookup/registry.js';
import {outcomesOf} from './outcomes.js';

/** Whether exit 0 shows that all is well: the command starts only known tools, and fails if any of them does. */
export function showsEveryFailure(command: readonly string[], cwd: string, tools: Registry): boolean {
  const flow = new Follower(tools).command(command, cwd);
  const programs = [...programsIn(flow)];
  const areKnown = programs.every(({tool, words, unread}) => !unread && (tool ?? toolOfCommand(words, tools)?.tests));
  if (!areKnown) return false;
  const outcomes = outcomesOf(flow, {onFindings: new Set(programs), inSilence: new Set(), printed: new Map()});
  return outcomes.every(({hasFailed, culprit}) => hasFailed || !culprit);
}
