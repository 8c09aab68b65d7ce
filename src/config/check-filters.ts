import {LintpipeError} from '../model/errors.js';
import {type Options, toList} from '../model/options.js';
import {parseShard} from '../model/shard.js';

/** Refuses settings of the baseline and the diff that do not go together. */
export function checkFilters(options: Options): void {
  const problem = baselineProblem(options) ?? diffProblem(options);
  if (problem !== undefined) throw new LintpipeError('usage', problem);
  if (options.shard !== undefined) parseShard(options.shard);
}

/** Whether a baseline will want to know which files the run has checked: its own, or that of a later merge. */
export function mayMeetBaseline({baseline, reporter}: Options): boolean {
  return (
    baseline !== undefined || toList(reporter).some(choice => typeof choice === 'string' && /^blob(?:=|$)/.test(choice))
  );
}

export function hasDiff({since, diff, staged}: Options): boolean {
  return since !== undefined || diff !== undefined || staged === true;
}

function baselineProblem({baseline, updateBaseline, pruneBaseline, failOnFixed}: Options): string | undefined {
  if (updateBaseline && pruneBaseline) {
    return '--update-baseline accepts new issues, and --prune-baseline accepts none. Give one of them.';
  }
  if (baseline !== undefined) return undefined;
  if (updateBaseline) return '--update-baseline needs a file to write. Add --baseline <file>.';
  if (pruneBaseline) return '--prune-baseline needs a file to prune. Add --baseline <file>.';
  return failOnFixed ? '--fail-on-fixed needs a file to check. Add --baseline <file>.' : undefined;
}

function diffProblem({since, diff, staged}: Options): string | undefined {
  const given = [since !== undefined && '--since', diff !== undefined && '--diff', staged && '--staged'].filter(
    Boolean,
  );
  return given.length > 1
    ? `${given.slice(0, 2).join(' and ')} both say what has changed. Give one of them.`
    : undefined;
}
