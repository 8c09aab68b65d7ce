import {Classifier} from '../guard/record/classify.js';
import {matchAtStart} from '../text/patterns.js';
import type {Tool} from '../model/tool.js';
import type {Registry} from '../tools/lookup/registry.js';
import {toWatchLine, watcherOf, type WatchLine} from './banners.js';

export interface OutputLine {
  /** With its line end. */
  readonly bytes: Buffer;
  /** 0 for stdout, 1 for stderr. */
  readonly stream: number;
}

/** The latest cycle of one watcher. */
export interface Cycle {
  /** Absent while no banner has come. */
  readonly tool: Tool | undefined;
  readonly lines: OutputLine[];
  end?: {
    /** How many of the lines came up to it. */
    readonly at: number;
    readonly text: string;
    /** From a watcher that runs the linter: its `status`, or only that it has `failed`. */
    readonly said: Partial<Record<'status' | 'failed', string>>;
  };
}

/** Cuts output into cycles. A task runner may have started several watchers, and each one's latest cycle counts. */
export class Cycles {
  /** Something has come that no report has shown. */
  #isNew = false;
  readonly #byTask = new Map<string, Cycle>();
  /** Takes the lines that bear no watcher's label. */
  #latest: Cycle = {tool: undefined, lines: []};
  readonly #report: (cycles: readonly Cycle[]) => void;
  readonly #tools: Registry;
  readonly #classifier: Classifier;

  constructor(tools: Registry, report: (cycles: readonly Cycle[]) => void) {
    this.#tools = tools;
    this.#classifier = new Classifier(tools);
    this.#report = report;
  }

  get hasWatcher(): boolean {
    return this.#byTask.size > 0;
  }

  get isComplete(): boolean {
    return this.hasWatcher && [...this.#byTask.values()].every(({end}) => end);
  }

  /** Copies, as lines may be added while they are read. */
  get all(): Cycle[] {
    const cycles = this.hasWatcher ? [...this.#byTask.values()] : [this.#latest];
    return cycles.map(cycle => ({...cycle, lines: [...cycle.lines]}));
  }

  add(output: OutputLine): void {
    const line = toWatchLine(output.bytes.toString('utf8', 0, 1024));
    const starting = watcherOf(line, 'start', this.#tools);
    if (starting) {
      this.reportIfDue();
      this.#start(line.task, starting, this.hasWatcher ? [] : this.#latest.lines);
      return;
    }
    const ending = watcherOf(line, 'end', this.#tools);
    if (ending) {
      this.#end(line, ending, output);
      return;
    }
    // Some tools print their findings below the count, and stderr may lag behind stdout.
    const cycle = this.#byTask.get(line.task) ?? this.#latest;
    cycle.lines.push(output);
    this.#isNew ||= line.text !== '' && !['banner', 'aside', 'clean'].includes(this.#classifier.classify(line.text));
  }

  /** Call it when the output pauses or ends. */
  reportIfDue(): void {
    if (!this.#isNew || !this.isComplete) return;
    this.#isNew = false;
    this.#report(this.all);
  }

  #start(task: string, tool: Tool, lines: OutputLine[]): Cycle {
    this.#latest = {tool, lines};
    this.#byTask.set(task, this.#latest);
    return this.#latest;
  }

  #end({task, text}: WatchLine, tool: Tool, output: OutputLine): void {
    let cycle = this.#byTask.get(task) ?? this.#latest;
    if (!cycle.tool || cycle.end) {
      // No banner started this one, so it is all that came since the last.
      const lines = cycle.lines.splice(cycle.end?.at ?? 0);
      this.reportIfDue();
      cycle = this.#start(task, tool, lines);
    }
    // A linter's own last line holds its count.
    if (!tool.runner) cycle.lines.push(output);
    const said = tool.watch && matchAtStart(tool.watch.end, text)?.groups;
    cycle.end = {at: cycle.lines.length, text, said: said ?? {}};
    this.#isNew = true;
  }
}
