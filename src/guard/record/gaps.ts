import {scopeAt} from '../../chains/commands.js';
import {whyStoppedEarly, whyUnexplained} from '../../chains/stopped-early.js';
import type {StartedTool} from '../../model/evidence.js';
import type {Gap} from '../../model/plan.js';
import type {RunInfo} from '../../model/run-info.js';
import type {Registry} from '../../tools/lookup/registry.js';
import {toolOfCommand} from '../../tools/lookup/commands.js';

interface Ended {
  readonly info: RunInfo;
  readonly cwd: string;
  readonly lines: readonly string[];
  readonly flagged: ReadonlySet<string | undefined>;
}

/** Reads the scripts and build files behind a run that has findings: which tools it started, and what it left undone. */
export function inspectRun({info, cwd, lines, flagged}: Ended, tools: Registry): {started: StartedTool[]; gap?: Gap} {
  const steps = info.command ? scopeAt(cwd, tools).expand(info.command, cwd) : [];
  const started = steps.flatMap(({words, folder = cwd}) => {
    const tool = toolOfCommand(words, tools);
    return tool ? {tool, args: words.slice(1), cwd: folder} : [];
  });
  const problem = whyStoppedEarly(info, lines, cwd, tools) ?? whyUnexplained(info, lines, flagged, cwd, tools);
  if (problem !== undefined) return {started, gap: {problem, wayOut: ''}};
  const gaps = tools.all().flatMap(tool => {
    const own = started.filter(start => start.tool === tool);
    const runs = own.length > 0 ? own : [{args: undefined, cwd}];
    return runs.flatMap(run => tool.workLeft?.({...run, lines}) ?? []);
  });
  return {started, gap: gaps[0]};
}
