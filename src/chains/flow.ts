// A command with all the scripts that it runs, reduced to what decides which programs run.
import type {Gap, TasksPlan} from '../model/plan.js';
import type {Tool} from '../model/tool.js';

export type Flow = Program | Sequence | Branch | Status | Leave | Scope | TasksPlan<Flow>;

/** One start of a program that may check something. */
export interface Program {
  readonly kind: 'program';
  readonly words: readonly string[];
  readonly cwd: string;
  /** Absent if lintpipe does not know it. */
  readonly tool?: Tool;
  /** Set if it stands for work that lintpipe cannot see into: a part of a script, or a runner's, who says what to do. */
  readonly unread?: 'script' | Gap;
}

export interface Sequence {
  readonly kind: 'sequence';
  readonly steps: readonly Flow[];
  /** The steps are those of a pipeline, so each may fail on the findings of the ones before it. */
  readonly isPipeline?: boolean;
  /** With `pipefail`, it fails if any step does. Otherwise its status is that of the last. */
  readonly failsOnAny?: boolean;
  /** It is started with `&`, so it may print while later commands do. */
  readonly isInBackground?: boolean;
}

/** `if`, `&&`, `||`, `!` and `set -e`. A missing branch leaves the status of the test. */
export interface Branch {
  readonly kind: 'branch';
  readonly test: Flow;
  readonly ifPassed?: Flow;
  readonly ifFailed?: Flow;
  /** The test only asks a question, as that of `if` does, so its failure alone is no fault. */
  readonly isQuestion?: boolean;
}

/** A command that checks nothing, such as `echo`, `false` or `[ -f x ]`. */
export interface Status {
  readonly kind: 'status';
  readonly fails: boolean | 'maybe';
  /** It is an assignment that may note a failure, as in `lint || status=1`. */
  readonly savesStatus?: boolean;
  /** It is a bare `wait`, after which nothing runs in the background. */
  readonly waitsForJobs?: boolean;
}

/** Leaves the nearest scope that ends on this word, with the status as it is. */
export interface Leave {
  readonly kind: 'leave';
  readonly by: 'exit' | 'return' | 'break' | 'continue';
}

/** A shell, which ends on `exit`; a function, on `return`; a loop, on `break`; one turn of a loop, on `continue`. */
export interface Scope {
  readonly kind: 'scope';
  readonly endsOn: Leave['by'];
  readonly body: Flow;
}

export const PASS: Status = {kind: 'status', fails: false};
export const FAIL: Status = {kind: 'status', fails: true};
export const EITHER: Status = {kind: 'status', fails: 'maybe'};

export const sequence = (...steps: Flow[]): Flow => ({kind: 'sequence', steps});
export const scope = (endsOn: Leave['by'], body: Flow): Flow => ({kind: 'scope', endsOn, body});

/** A part of a script that is outside the subset that lintpipe reads. */
export function unreadScript(words: readonly string[], cwd: string): Program {
  return {kind: 'program', words, cwd, unread: 'script'};
}

export function partsOf(flow: Flow): readonly Flow[] {
  if (flow.kind === 'sequence') return flow.steps;
  if (flow.kind === 'branch') return [flow.test, flow.ifPassed ?? PASS, flow.ifFailed ?? PASS];
  if (flow.kind === 'tasks') return flow.tasks.map(({work}) => work);
  return flow.kind === 'scope' ? [flow.body] : [];
}

/** The flow and all within it, in the order of the script. */
export function* walk(flow: Flow): Generator<Flow> {
  yield flow;
  for (const part of partsOf(flow)) yield* walk(part);
}

export function* programsIn(flow: Flow): Generator<Program, undefined> {
  for (const part of walk(flow)) if (part.kind === 'program') yield part;
}
