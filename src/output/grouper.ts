import {detached} from '../model/detached.js';
import type {Issue} from '../model/issue.js';
import {MAX_HELD} from '../model/limits.js';
import type {FileReport} from '../model/reporter.js';
import {rememberShort} from '../model/remember.js';
import {detach} from '../model/strings.js';

/** One file with more issues than this is cut into blocks, so that memory stays flat even then. */
const MAX_BLOCK = 100_000;
/**
 * An issue's strings keep their whole chunk of input alive.
 * A chunk that gave fewer issues than this is not worth it.
 */
const SPARSE = 32;
/** Nor are the chunks of a block this large, where most of their text is code frames. */
const LARGE_BLOCK = 300;
/**
 * Past this many, held issues are copied too. If the originals lived that long, V8 would put all later issues straight
 * into its old generation, where they keep their chunks alive until a full collection.
 */
const MANY_HELD = 200;

interface Block {
  readonly key: string | undefined;
  readonly report: {file: string | undefined; issues: Issue[]; source?: string; hasPlainLines?: boolean};
}

/**
 * Groups issues by file. It counts issues, never chunks or time, so the same input always gives the same blocks:
 * up to MAX_HELD each file comes once, and from then on a block ends where the next file starts.
 */
export class Grouper {
  readonly #identify: (file: string) => string;
  /** Issues with the same text share one copy. */
  readonly #copyOf = rememberShort(detach);
  #held: Map<string | undefined, Block> | undefined = new Map();
  #count = 0;
  /** Where the first issues since the last `take` are. */
  readonly #recent: {issues: Issue[]; index: number}[] = [];
  #current: Block | undefined;
  #ready: FileReport[] = [];

  /**
   * `identify` gives the same for every spelling of one file, as one linter prints absolute paths and another relative
   * ones.
   */
  constructor(identify: (file: string) => string) {
    this.#identify = identify;
  }

  /** Returns the report that the issue has joined. */
  add(issue: Issue, source: string | undefined): Block['report'] {
    const key = issue.file === undefined ? undefined : this.#identify(issue.file);
    if (this.#held && ++this.#count > MAX_HELD) this.#stopHolding(key);
    let block = this.#current;
    if (!block || block.key !== key || block.report.issues.length === MAX_BLOCK) {
      if (block && !this.#held) this.#ready.push(block.report);
      block = this.#held?.get(key) ?? {key, report: {file: issue.file && detach(issue.file), issues: []}};
      this.#held?.set(key, block);
      this.#current = block;
    }
    const {report} = block;
    if (this.#recent.length < SPARSE) this.#recent.push({issues: report.issues, index: report.issues.length});
    const waitsLong =
      (this.#held !== undefined && this.#count > MANY_HELD) ||
      (issue.evidence !== undefined && report.issues.length > LARGE_BLOCK);
    report.issues.push(waitsLong ? detached(issue, this.#copyOf) : issue);
    if (source !== undefined) report.source = (report.source ?? source) === source ? source : '';
    return report;
  }

  /** The blocks that have ended since the last call. */
  take(): FileReport[] {
    const recent = this.#recent.splice(0);
    if (recent.length < SPARSE)
      for (const {issues, index} of recent) issues[index] = detached(issues[index] as Issue, this.#copyOf);
    return this.#ready.splice(0);
  }

  end(): void {
    if (this.#held) this.#ready = [...this.#held.values()].map(({report}) => report);
    else if (this.#current) this.#ready.push(this.#current.report);
    this.#held = undefined;
    this.#current = undefined;
  }

  #stopHolding(nextKey: string | undefined): void {
    const blocks = [...(this.#held?.values() ?? [])];
    this.#held = undefined;
    this.#current = blocks.at(-1)?.key === nextKey ? blocks.pop() : undefined;
    this.#ready = blocks.map(({report}) => report);
  }
}
