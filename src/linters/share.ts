import type {Options} from '../model/options.js';
import {parseShard} from '../model/shard.js';

/** What `--shard` leaves to this run. Every shard plans the same work, so together they do each part once. */
export class Share {
  /** From 0. */
  readonly #index: number;
  readonly #total: number;
  #jobsDealt = 0;

  constructor({shard}: Options) {
    const {index, total} = shard === undefined ? {index: 1, total: 1} : parseShard(shard);
    this.#index = index - 1;
    this.#total = total;
  }

  get isOneOfSeveral(): boolean {
    return this.#total > 1;
  }

  /** One stretch of a linter's files, so that the shards' reports in a row keep the order of an unsharded one. */
  sliceOf<Item>(items: readonly Item[]): Item[] {
    const startOf = (index: number) => Math.floor((items.length * index) / this.#total);
    return items.slice(startOf(this.#index), startOf(this.#index + 1));
  }

  /** Deals out, in turn, the jobs that cannot be split. */
  takesNextJob(): boolean {
    return this.#jobsDealt++ % this.#total === this.#index;
  }
}
