import {Classifier} from '../guard/record/classify.js';
import type {Tool} from '../model/tool.js';
import type {Registry} from '../tools/lookup/registry.js';
import {splitGluedBanner, toWatchLine, watcherOf, type WatchLine} from './banners.js';
import type {Cycle, OutputLine} from './cycle.js';
import {Lines} from './lines.js';
import {flaggedFiles, StandingCycles} from './unlabelled.js';

/** The watcher behind one label. Several may be behind the same label, or behind none. */
interface Task {
  /** What the lines of its linter start with, or `''`. */
  readonly label: string;
  cycle: Cycle;
  watchers: number;
  /** The cycles that have started and not ended. */
  open: number;
  readonly standing: StandingCycles;
}

interface Listener {
  readonly report: (cycles: readonly Cycle[]) => void;
  readonly notice: (message: string) => void;
}

const UNLABELLED =
  'several watchers print without labels, so an error stays until its file is edited. Label them, as concurrently does.';

/** Cuts output into cycles. A task runner may have started several watchers, and each one's latest cycle counts. */
export class Cycles {
  /** Something has come that no report has shown. */
  #isNew = false;
  readonly #streams = [new Lines(), new Lines()] as const;
  readonly #tasks = new Map<string, Task>();
  /** Takes the lines that bear no label. */
  #latest: Task | undefined;
  /** All lines until the first banner. After it, those of tasks that are no watchers, which no cycle replaces. */
  readonly #others: OutputLine[] = [];
  readonly #listener: Listener;
  readonly #tools: Registry;
  readonly #classifier: Classifier;

  constructor(tools: Registry, listener: Listener) {
    this.#tools = tools;
    this.#classifier = new Classifier(tools);
    this.#listener = listener;
  }

  get hasWatcher(): boolean {
    return this.#tasks.size > 0;
  }

  get isComplete(): boolean {
    return this.hasWatcher && [...this.#tasks.values()].every(({open}) => open === 0);
  }

  /** Copies, as lines may be added while they are read. The other tasks go with the first, as they may hold no report. */
  get all(): Cycle[] {
    const cycles = new Set([...this.#tasks.values()].flatMap(({standing, cycle}) => [...standing.all, cycle]));
    for (const {open, cycle} of this.#tasks.values())
      if (open > 0 && cycle.end) cycles.add({tool: cycle.tool, lines: cycle.lines.slice(cycle.end.at)});
    if (cycles.size === 0) cycles.add({tool: undefined, lines: []});
    return [...cycles].map((cycle, index) => ({
      ...cycle,
      lines: [...(index === 0 ? this.#others : []), ...cycle.lines],
    }));
  }

  write(chunk: Buffer, stream: 0 | 1): void {
    for (const bytes of this.#streams[stream].push(chunk)) this.#add({bytes, stream});
  }

  /** Call it when the output pauses. */
  pause(): void {
    if (this.isComplete) this.#takeRests({onlyDocuments: true});
    this.#reportIfDue();
  }

  end(): void {
    this.#takeRests({onlyDocuments: false});
    this.#reportIfDue();
  }

  /** A report may lack its final newline, and none will come before the next cycle. */
  #takeRests({onlyDocuments}: {onlyDocuments: boolean}): void {
    for (const stream of [0, 1] as const) {
      const lines = this.#streams[stream];
      const bytes = !onlyDocuments || lines.endsLikeDocument ? lines.takeRest() : undefined;
      if (bytes) this.#add({bytes, stream});
    }
  }

  #reportIfDue(): void {
    if (!this.#isNew || !this.isComplete) return;
    this.#isNew = false;
    this.#listener.report(this.all);
  }

  #add(output: OutputLine): void {
    const glued = splitGluedBanner(output.bytes, this.#tools);
    if (glued) this.#addOutput({...output, bytes: glued.before});
    const line = glued?.banner ?? lineOf(output);
    const starting = watcherOf(line, 'start', this.#tools);
    const ending = watcherOf(line, 'end', this.#tools);
    if (starting) this.#start(line, starting, output.stream);
    else if (ending) this.#end(line, ending, output);
    else this.#addOutput(output, line);
  }

  /** Some tools print their findings below the count, and stderr may lag behind stdout. So an ended cycle takes lines too. */
  #addOutput(output: OutputLine, line = lineOf(output)): void {
    (this.#ownerOf(line)?.cycle.lines ?? this.#others).push(output);
    this.#isNew ||= line.text !== '' && !['banner', 'aside', 'clean'].includes(this.#classifier.classify(line.text));
  }

  #ownerOf({task: name, isLabelled}: WatchLine): Task | undefined {
    const tasks = [...this.#tasks.values()];
    const labelled = this.#tasks.get(name) ?? tasks.find(({label}) => label !== '' && name.startsWith(label));
    if (name === '') return labelled ?? this.#latest;
    if (labelled) return labelled;
    // What looks like a label may be the linter's own text: `[warn] `, or anything under a watcher that runs any command.
    return tasks.find(({label, cycle}) => label === '' && (!isLabelled || cycle.tool?.runner));
  }

  #start({task: name, text}: WatchLine, tool: Tool, stream: 0 | 1): void {
    const other = stream === 0 ? 1 : 0;
    const rest = this.isComplete && this.#streams[other].endsLikeDocument && this.#streams[other].takeRest();
    if (rest) this.#add({bytes: rest, stream: other});
    this.#reportIfDue();

    const isKnown = this.#tasks.has(name);
    const task = this.#taskOf(name, tool);
    const isFirst = tool.watch && this.#tools.matchAtStart(tool.watch.start, text)?.groups?.first !== undefined;
    if (isKnown && isFirst && ++task.watchers === 2) this.#startSharing(task);
    const overlaps = task.watchers > 1 && task.open > 0;
    if (isKnown && !overlaps) task.cycle = {tool, lines: []};
    task.open = overlaps ? task.open + 1 : 1;
  }

  #startSharing(task: Task): void {
    this.#listener.notice(UNLABELLED);
    if (task.cycle.end) task.standing.add(task.cycle);
  }

  #end({task: name, text}: WatchLine, named: Tool, output: OutputLine): void {
    const task = this.#tasks.get(name) ?? this.#openUnder(name) ?? this.#taskOf(name, named);
    // Several tools end a cycle with the same words.
    const {tool: own} = task.cycle;
    const tool = own?.watch && this.#tools.matchAtStart(own.watch.end, text) ? own : named;
    const said = (tool.watch && this.#tools.matchAtStart(tool.watch.end, text)?.groups) ?? {};
    const {end, lines} = task.cycle;
    // Two watchers may print their rows before either prints its count.
    const hasRowsAbove =
      end && task.open > 0 && Number(said.errors) > flaggedFiles({lines: lines.slice(end.at)}).length;
    if (end && !hasRowsAbove) {
      // No banner started this one, so it is all that came since the last.
      const own = lines.splice(end.at);
      this.#reportIfDue();
      task.cycle = {tool, lines: own};
    }
    const {cycle} = task;
    // A linter's own last line holds its count.
    if (!tool.runner) cycle.lines.push(output);
    cycle.end = {at: cycle.lines.length, text, said};
    task.open = Math.max(0, task.open - 1);
    if (task.watchers > 1) task.standing.add(cycle);
    this.#isNew = true;
  }

  /** The task of a cycle whose last line lacks the label of its first, as when it follows a report on the same line. */
  #openUnder(name: string): Task | undefined {
    return [...this.#tasks].find(([key, {open}]) => open > 0 && key.endsWith(name))?.[1];
  }

  /** A new task takes the lines that are its own from those that had no watcher. */
  #taskOf(name: string, tool: Tool): Task {
    const known = this.#tasks.get(name);
    const label = name.replace(`${tool.name}\n`, '');
    const task = known ?? {label, cycle: {tool, lines: []}, watchers: 1, open: 0, standing: new StandingCycles()};
    this.#tasks.set(name, task);
    this.#latest = task;
    if (!known) for (const output of this.#others.splice(0)) this.#addOutput(output);
    return task;
  }
}

function lineOf({bytes}: OutputLine): WatchLine {
  return toWatchLine(bytes.toString('utf8', 0, 1024));
}
