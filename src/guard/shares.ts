import {type Evidence, LeftCounts} from '../model/evidence.js';

/** Joins the batches and the shards' shares of each linter's work, since that linter's own limit is for all of its work. */
export function withSharesJoined(runs: readonly Evidence[]): Evidence[] {
  const jobs = new Map<Evidence | number | string, Evidence>();
  for (const run of runs) {
    const job = (run.origin ? run.origin.job : run.label) ?? run;
    const earlier = jobs.get(job);
    jobs.set(job, earlier ? join(earlier, run) : run);
  }
  return [...jobs.values()];
}

function join(one: Evidence, other: Evidence): Evidence {
  return {
    ...one,
    // That each share has passed does not show that the whole would have.
    exit: [one.exit, other.exit].find(exit => exit?.code),
    first: {...other.first, ...one.first},
    read: [...one.read, ...other.read],
    started: [...one.started, ...other.started],
    warningLimits: [...one.warningLimits, ...other.warningLimits],
    left: LeftCounts.sum([one.left, other.left]),
  };
}
