import {createHash} from 'node:crypto';
import type {Context} from '../config/context.js';
import {parseShard} from '../model/shard.js';
import type {Split} from '../shards/records.js';
import {repositoryOf, trackedFiles} from '../changes/list-files.js';

/** What the other shards write, if they run in the same checkout. */
const OUTPUT_OF_SHARD = /(?:\.blob|[\\/]\.lintpipe-\w+-\w+\.tmp)$/;

/** What `--shard` leaves to this run. The shards do each part once only if all of them split the work alike. */
export class Share {
  /** From 0. */
  readonly #index: number;
  readonly #total: number;
  readonly #context: Context;
  readonly #tracked: ReadonlySet<string>;
  readonly #tree: string | undefined;
  /** Each decision so far, in a form that is the same on every machine. */
  readonly #decisions: unknown[];
  #jobsDealt = 0;

  /** `isWhole` tells that no name and no diff has narrowed the run. */
  constructor(shard: string, isWhole: boolean, context: Context) {
    const {index, total} = parseShard(shard);
    const git = repositoryOf(context.workspace.paths.root);
    this.#index = index - 1;
    this.#total = total;
    this.#context = context;
    this.#tracked = new Set(git && trackedFiles(git));
    this.#tree = git?.ask('rev-parse', '--verify', '--quiet', 'HEAD^{tree}');
    this.#decisions = [isWhole];
  }

  /** What the merge compares, once all work is shared out. */
  get split(): Split {
    return {work: createHash('sha256').update(JSON.stringify(this.#decisions)).digest('hex'), tree: this.#tree};
  }

  /**
   * One stretch of a linter's sorted files, so that the shards' reports in a row keep the order of an unsharded one.
   * Tracked files mark where the stretches start, as a log or a report on one machine must not move them.
   */
  sliceOf(linter: string, folder: string, sorted: readonly string[]): string[] {
    const files = sorted.filter(file => this.#tracked.has(file) || !OUTPUT_OF_SHARD.test(file));
    const tracked = files.filter(file => this.#tracked.has(file));
    const marks = tracked.length > 0 ? tracked : files;
    const starts = Array.from({length: this.#total}, (_, at) => marks[Math.floor((marks.length * at) / this.#total)]);
    this.#decide(linter, [folder, ...starts.slice(1).filter(file => file !== undefined)]);

    const from = this.#index === 0 ? undefined : starts[this.#index];
    const to = starts[this.#index + 1];
    return files.filter(file => (from === undefined || file >= from) && (to === undefined || file < to));
  }

  /** Deals out, in turn, the jobs that cannot be split. */
  takesJob(linter: string, folder: string): boolean {
    this.#decide(linter, [folder]);
    return this.#jobsDealt++ % this.#total === this.#index;
  }

  #decide(linter: string, places: readonly string[]): void {
    this.#decisions.push([linter, ...places.map(this.#context.workspace.paths.relative)]);
  }
}
