import {availableParallelism} from 'node:os';
import {LintpipeError} from '../model/errors.js';
import type {Screen} from '../process/screen.js';
import type {Signals} from '../process/signals.js';
import type {Job} from './job.js';
import {Store} from './spool.js';

/** The processes of one run, fixers and checks alike: how many run at once, and how they all end. */
export class Crew {
  readonly store = new Store();
  readonly screen: Screen;
  readonly #signals: Signals;
  readonly #atOnce: number;
  #jobs: readonly Job[] = [];
  #stopLiveLines: (() => void) | undefined;

  constructor(screen: Screen, signals: Signals, atOnce = availableParallelism()) {
    this.screen = screen;
    this.#signals = signals;
    this.#atOnce = atOnce;
    // A signal also ends what the finished linters have left behind.
    signals.onSignal(signal => this.#stop(this.#jobs, signal));
  }

  watchOver(jobs: readonly Job[], stopLiveLines: (() => void) | undefined): void {
    this.#jobs = [...this.#jobs, ...jobs];
    this.#stopLiveLines = stopLiveLines;
  }

  /** Starts the items in their order. Unless they `areApart`, with no file in common, each waits for the one before. */
  async sideBySide<Item>(items: readonly Item[], areApart: boolean, run: (item: Item) => Promise<void>): Promise<void> {
    const queue = items.values();
    const worker = async () => {
      for (const item of queue) await run(item);
    };
    await Promise.all(Array.from({length: areApart ? Math.min(this.#atOnce, items.length) : 1}, worker));
  }

  async leaveOnSignal(): Promise<void> {
    const {dying} = this.#signals;
    if (dying) throw new LintpipeError('input', `the linters were stopped by ${await dying}.`);
  }

  /** Ends the jobs that still run or wait. The daemon of a finished one stays for the next run. */
  stopUnfinished(): Promise<void> {
    return this.#stop(
      this.#jobs.filter(({endedAt}) => endedAt === undefined),
      'SIGTERM',
    );
  }

  async #stop(jobs: readonly Job[], signal: NodeJS.Signals): Promise<void> {
    this.#stopLiveLines?.();
    await Promise.all(jobs.map(job => job.stop(signal)));
  }
}
