import type {StartedTool} from '../../model/evidence.js';
import type {BuildRun} from '../../model/build.js';
import type {Gap} from '../../model/plan.js';
import type {Registry} from '../../tools/lookup/registry.js';

/** What a run's output shows of its builds. */
export interface BuildLog extends Pick<BuildRun, 'cwd' | 'lines' | 'errors' | 'failedLabels'> {
  /** More was printed than is kept. */
  readonly isCut: boolean;
}

const LOG_TOO_LONG: Gap = {
  problem: 'some work may not have run: the log is too long for lintpipe to tell where it stopped.',
  wayOut: 'Make the build print less, or if a failure leaves nothing undone, say so: lintpipe --assume-complete',
};

/** Asks each build tool and task runner what it has left undone: about each of its starts, or with none, about the log alone. */
export function gapOfBuilds(
  started: readonly StartedTool[],
  {cwd, lines, errors, failedLabels, isCut}: BuildLog,
  tools: Registry,
): Gap | undefined {
  if (isCut) return LOG_TOO_LONG;
  // The commands of one build tool, such as `cargo check` and `cargo clippy`, share a function.
  for (const workLeft of new Set(tools.all().flatMap(tool => tool.workLeft ?? []))) {
    const starts = started.filter(({tool}) => tool.workLeft === workLeft);
    for (const start of starts.length > 0 ? starts : [{args: undefined}]) {
      const gap = workLeft({cwd, lines, errors, failedLabels, ...start});
      if (gap) return gap;
    }
  }
  return undefined;
}
