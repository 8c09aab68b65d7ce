import {type Flow, type Program, programsIn, walk} from '../../../chains/flow.js';
import {toolOfCommand} from '../../../tools/lookup/commands.js';
import type {Registry} from '../../../tools/lookup/registry.js';

/** Whether a linter may print while tests do, as in `eslint . & pytest`. Nothing then tells its lines from a test's. */
export function runsLinterBesideTests(flow: Flow, tools: Registry): boolean {
  const isLinter = ({tool}: Program) => tool !== undefined && !tool.runner;
  const runsTests = ({words}: Program) => toolOfCommand(words, tools)?.tests !== undefined;
  let running: Program[] = [];
  for (const part of walk(flow)) {
    if (part.kind === 'status' && part.waitsForJobs) running = [];
    if (part.kind === 'sequence' && part.isInBackground) running.push(...programsIn(part));
    // Any program that is no linter may start tests.
    if (part.kind === 'program' && running.some(isLinter(part) ? runsTests : isLinter)) return true;
  }
  return false;
}
