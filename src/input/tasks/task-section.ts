import type {Tally} from '../../guard/record/task-log.js';
import {toSeverity} from '../../model/issue.js';
import type {Tool} from '../../model/tool.js';
import type {Matched} from '../../text/pattern-list.js';
import type {TaskLine} from '../../tools/lookup/contents.js';
import type {Line} from '../lines/line.js';
import type {Reading} from '../reading.js';
import type {TaskFolder} from './task-folder.js';

/** No header is longer, and this bounds the cost of their patterns. */
const MAX_HEADER = 400;

/** Follows under which runner's header one reader's lines stand, and credits its findings to that task and to its labels. */
export class TaskSection {
  readonly #reading: Reading;
  readonly #labels: readonly string[];
  readonly #folder: TaskFolder;
  readonly #ofLabels: readonly Tally[];
  /** By runner, since one may run within a task of another. */
  readonly #ofHeaders = new Map<Tool, Tally>();
  /** The runner whose header the last line was part of. */
  #inPreamble: Tool | undefined;
  /** The runner that has indented every line since its last header. */
  #indenter: Tool | undefined;

  constructor(reading: Reading, labels: readonly string[], folder: TaskFolder) {
    this.#reading = reading;
    this.#labels = labels;
    this.#folder = folder;
    this.#ofLabels = reading.log.tasks.underLabels(labels);
  }

  /** If the line starts or ends a task, calls `settle` for the findings that are still waiting in the one before. */
  follow(line: Line, settle: () => void): void {
    const {text} = line;
    if (this.#inPreamble) this.#followPreamble(this.#inPreamble, text);
    const match = line.mayBeOfRunner ? this.#taskLine(text) : undefined;
    const runner = match && this.#reading.tools.at(match.item.tool);
    // Within a runner's indent, a line that looks like its header is the task's own.
    if (!runner || runner === this.#indenter) return;
    if (runner.tasks?.indent?.below.test(text)) this.#indenter = runner;
    const {task} = match.groups;
    if (match.item.kind === 'failsLabel') {
      if (this.#labels.length > 0) this.#reading.log.tasks.labelHasFailed(runner, this.#labels);
    } else if (task !== undefined || this.#ofHeaders.has(runner)) {
      settle();
      this.#start(runner, task);
    }
  }

  get isIndented(): boolean {
    return this.#indenter !== undefined;
  }

  /** Takes the text behind the labels before anything reads it, and gives it as the task has printed it. */
  unindent(text: string): string {
    const indent = this.#indenter?.tasks?.indent?.text;
    if (indent === undefined) return text;
    if (text.startsWith(indent)) return text.slice(indent.length);
    if (text.trim() !== '') this.#indenter = undefined;
    return text;
  }

  isHeader(text: string): boolean {
    return this.#taskLine(text)?.item.kind === 'headers';
  }

  credit(givenSeverity: unknown): void {
    const severity = toSeverity(givenSeverity);
    if (this.#ofLabels.length + this.#ofHeaders.size === 0) {
      this.#reading.log.tasks.loose.add(severity);
      return;
    }
    for (const tally of this.#ofLabels) tally.add(severity);
    for (const tally of this.#ofHeaders.values()) tally.add(severity);
  }

  #taskLine(text: string): Matched<TaskLine> | undefined {
    return text.length > MAX_HEADER ? undefined : this.#reading.tools.signals.tasks.find(text);
  }

  #start(runner: Tool, task: string | undefined): void {
    const {log, places} = this.#reading;
    const {folderOf, preamble} = runner.tasks ?? {};
    if (task === undefined) this.#ofHeaders.delete(runner);
    else this.#ofHeaders.set(runner, log.tasks.underHeader(runner, task));
    if (folderOf) this.#folder.runIn(task === undefined ? undefined : folderOf(task, places.base));
    if (preamble) this.#inPreamble = runner;
  }

  /** With no blank line after its header, the task has printed nothing, and what follows is another command's. */
  #followPreamble(runner: Tool, line: string): void {
    if (runner.tasks?.preamble?.test(line)) return;
    this.#inPreamble = undefined;
    if (line.trim() !== '') this.#ofHeaders.delete(runner);
  }
}
