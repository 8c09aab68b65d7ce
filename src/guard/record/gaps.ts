import {type Flow, type Program, programsIn} from '../../chains/flow.js';
import {Follower} from '../../chains/follow.js';
import {type Evidence, type StartedTool, sumOf} from '../../model/evidence.js';
import type {Gap} from '../../model/plan.js';
import type {RunInfo} from '../../model/run-info.js';
import type {Registry} from '../../tools/lookup/registry.js';
import {type BuildLog, gapOfBuilds} from './builds.js';
import {findEmptyCheck} from './empty-checks.js';
import {runsLinterBesideTests} from './scripts/beside-tests.js';
import {gapIn} from './scripts/script-gaps.js';
import {wrappedTools} from './wrapped-tools.js';

interface Ended extends BuildLog {
  readonly info: RunInfo;
  /** The absolute folders that have findings, and `undefined` if some findings may be in any. */
  readonly flagged: ReadonlySet<string | undefined>;
}

interface Inspected {
  readonly started: StartedTool[];
  readonly gap?: Gap;
  readonly emptyCheck?: Gap;
  /** A linter may have printed while tests did. */
  readonly mixesWithTests: boolean;
}

/** Reads the scripts and build files behind a run: which tools it started, and what it left undone. */
export function inspectRun(ended: Ended, tools: Registry): Inspected {
  const {info, cwd, lines, flagged} = ended;
  const {command, evidence} = info;
  const follower = new Follower(tools, lines);
  const ofCommand = command && follower.command(command, cwd);
  // A log also shows the runners that an unknown program has started.
  const hasUnknown = !ofCommand || [...programsIn(ofCommand)].some(({tool}) => !tool);
  const ofLog = hasUnknown ? announcedFlow(ended, follower, tools) : undefined;

  const programs = [ofCommand, ofLog].flatMap(flow => (flow ? [...programsIn(flow)] : []));
  const known = [...programs, ...follower.runners].flatMap(toStarted);
  const started = [...known, ...wrappedTools(programs, tools)];
  const emptyCheck = findEmptyCheck(startsIn(ofCommand), startsIn(ofLog));
  const mixesWithTests = [ofCommand, ofLog].some(flow => flow && runsLinterBesideTests(flow, tools));
  if (!mayHaveFailed(evidence)) return {started, emptyCheck, mixesWithTests};

  const hasFailed = evidence.exit && evidence.exit.code !== 0;
  const gap =
    gapOfBuilds(known, ended, tools) ??
    (ofCommand && gapIn(ofCommand, {evidence, command, hasFailed, isWholeRun: true, flagged, cwd})) ??
    (ofLog && gapIn(ofLog, {evidence, command, hasFailed: undefined, isWholeRun: !command, flagged, cwd}));
  return {started, gap, emptyCheck, mixesWithTests};
}

function mayHaveFailed({exit, first, read}: Evidence): boolean {
  return Boolean(exit?.code) || sumOf(read, 'failing') > 0 || (first.failed ?? first.limit) !== undefined;
}

/** The scripts that runners say they have started, apart from those that an earlier script is known to start. */
function announcedFlow({lines, cwd, failedLabels}: Ended, follower: Follower, tools: Registry): Flow | undefined {
  const announcements = tools
    .all()
    .flatMap(tool => tool.announced?.({args: undefined, cwd, lines, failedLabels}) ?? []);
  const announced = new Map<string, number>();
  const tasks = announcements.flatMap(({key, plan}) => {
    const times = (announced.get(key) ?? 0) + 1;
    announced.set(key, times);
    return times > (follower.seen.get(key) ?? 0) ? [{work: follower.plan(plan)}] : [];
  });
  return tasks.length > 0 ? {kind: 'tasks', onFailure: 'continue', tasks} : undefined;
}

function startsIn(flow: Flow | undefined): StartedTool[] {
  return flow ? [...programsIn(flow)].flatMap(toStarted) : [];
}

function toStarted({tool, words, cwd}: Program): StartedTool[] {
  return tool ? [{tool, program: words[0], args: words.slice(1), cwd}] : [];
}
