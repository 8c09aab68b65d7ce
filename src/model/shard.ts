import {LintpipeError} from './errors.js';

/** One of several runs that share a job. */
export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly total: number;
}

const MAX_SHARDS = 10_000;

export function parseShard(text: string): Shard {
  const [, index = 0, total = 0] = /^(\d+)\/(\d+)$/.exec(text)?.map(Number) ?? [];
  if (index >= 1 && index <= total && total <= MAX_SHARDS) return {index, total};
  throw new LintpipeError('usage', `--shard takes <i>/<n>, with i from 1 to n, such as 2/4, not "${text}".`);
}
