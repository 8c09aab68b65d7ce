import {MAX_LINE, overLimit} from '../../model/limits.js';
import {detach} from '../../model/strings.js';
import {stripColor} from '../../text/color.js';
import {Line} from './line.js';
import {labelAnnouncedBy, levelOf, mayHavePrefix, splitPrefix} from '../tasks/prefix.js';
import type {Reading} from '../reading.js';
import {TaskReader} from '../tasks/task-reader.js';
import {TestStretches} from '../tasks/test-stretches.js';

/** A line this long is checked for the start of a document, which is then streamed rather than collected. */
const HEAD = 4096;
const MAX_TASKS = 1000;

/** Cuts text into lines and sends each to the reader of its prefix, so that interleaved tasks are read apart. */
export class Scanner {
  readonly #reading: Reading;
  readonly #main: TaskReader;
  readonly #tasks = new Map<string, TaskReader>();
  /** The tasks whose lines a runner indents at present. */
  readonly #indented = new Set<TaskReader>();
  readonly #tests: TestStretches;
  #partial = '';
  #hadPrefix = false;
  /** The text being written needs no cleaning, which spares each of its lines the check. */
  #isPlain = false;
  /** A task whose document takes text as it comes: all of it, or the rest of this line if its lines have a prefix. */
  #streaming: {task: TaskReader; wholeText: boolean} | undefined;
  /** The task that owns the rest of a line after a document. */
  #resumed: TaskReader | undefined;

  constructor(reading: Reading) {
    this.#reading = reading;
    this.#main = new TaskReader(reading, '');
    this.#tests = new TestStretches(reading);
  }

  write(text: string): void {
    this.#isPlain = !text.includes('\x1B') && !text.includes('\xA0');
    for (let at = 0; at < text.length;) {
      at = this.#streaming ? this.#stream(this.#streaming, text, at) : this.#collect(text, at);
    }
  }

  /** Issues from another source come next, so none of the text's may wait. */
  settle(): void {
    for (const task of this.#all()) task.settle();
  }

  end(): void {
    if (this.#partial !== '') this.#line(this.#partial, false);
    this.#partial = '';
    this.#tests.end();
    for (const task of this.#all()) task.end();
  }

  abandon(): void {
    for (const task of this.#all()) task.abandon();
  }

  #all(): TaskReader[] {
    return [this.#main, ...this.#tasks.values()];
  }

  #collect(text: string, at: number): number {
    const newline = text.indexOf('\n', at);
    const end = newline === -1 ? text.length : newline;
    const missing = HEAD - this.#partial.length;
    if (missing > 0 && end - at >= missing) {
      this.#partial += text.slice(at, at + missing);
      this.#head(this.#partial);
      return at + missing;
    }
    const isPlain = this.#isPlain && this.#partial === '';
    const line = this.#partial + text.slice(at, end);
    if (line.length > MAX_LINE) throw overLimit('line');
    this.#partial = newline === -1 ? line : '';
    if (newline === -1) return end;
    this.#line(line, isPlain);
    return end + 1;
  }

  #stream({task, wholeText}: {task: TaskReader; wholeText: boolean}, text: string, at: number): number {
    const lineEnd = wholeText ? 0 : text.indexOf('\n', at) + 1;
    const end = lineEnd || text.length;
    const rest = task.feed(text.slice(at, end));
    if (rest !== undefined || lineEnd > 0) this.#streaming = undefined;
    if (rest === undefined) return end;
    this.#resumed = task;
    return end - rest.length;
  }

  #line(original: string, isPlain: boolean): void {
    const plain = isPlain ? original : restoreSpaces(stripColor(original));
    const clean = this.#indented.size === 0 ? plain : this.#unindent(plain);
    if (this.#tests.takes(clean, original, this.#isOfOtherTask)) return;
    const verbatim = this.#reading.formats.verbatimPart?.(clean);
    if (verbatim !== undefined && !this.#main.inDocument) {
      this.#main.textLine(new Line(this.#reading.classifier, verbatim, original));
      return;
    }
    const {task, text} = this.#route(clean);
    this.#resumed = undefined;
    this.#hadPrefix = text.length < clean.length;
    const line = new Line(this.#reading.classifier, text, original);
    if (!task.inDocument && this.#tests.starts(task, line)) return;
    if (this.#tests.ownsRest(clean, original)) return;
    task.line(line);
    if (task.isIndented) this.#indented.add(task);
    if (task.inDocument && text.length === original.length) this.#streaming = {task, wholeText: true};
  }

  #unindent(line: string): string {
    let result = line;
    for (const task of this.#indented) {
      result = task.unindent(result);
      if (!task.isIndented) this.#indented.delete(task);
    }
    return result;
  }

  /** Whether the text starts with the label of a task that has printed before. A level such as `[INFO]` is none. */
  readonly #isOfOtherTask = (outer: string, text: string): boolean => {
    const {name} = splitPrefix(text, () => false);
    return name !== '' && this.#tasks.has(outer + name) && levelOf(name.slice(0, name.indexOf('\n'))) === undefined;
  };

  #head(original: string): void {
    if (this.#tests.isOpen) return;
    // Colour this far in means a coloured document, which can only be cleaned as a whole line.
    if (original.includes('\x1B', HEAD / 4)) return;
    const {task, text} = this.#route(stripColor(original));
    if (!task.enterDocument(text)) return;
    const rest = task.feed(text);
    this.#partial = rest ?? '';
    this.#resumed = rest === undefined ? undefined : task;
    if (rest === undefined) this.#streaming = {task, wholeText: text.length === original.length};
  }

  #route(line: string): {task: TaskReader; text: string} {
    if (line === '' || !mayHavePrefix(line)) return {task: this.#resumed ?? this.#main, text: line};
    // Files joined with cat keep their byte-order marks, and Code Climate engines end each document with NUL.
    const bare = line.startsWith('\uFEFF') || line.startsWith('\0') ? line.replace(/^[\uFEFF\0]+/, '') : line;
    if (this.#resumed) return {task: this.#resumed, text: bare};
    // Within a block, `help: ` and `ls | wc` are no prefixes.
    if (!this.#hadPrefix && this.#main.continuesBlock(bare)) return {task: this.#main, text: bare};

    const {name, text, possible, withLevel} = splitPrefix(bare, known => this.#tasks.has(known));
    if (withLevel && !this.#tasks.get(name)?.inDocument) {
      const outer = this.#task(withLevel.name);
      if (outer.knowsWithLevel(withLevel.text, text)) return {task: outer, text: withLevel.text};
    }
    const announced = labelAnnouncedBy(text);
    if (announced !== undefined) this.#task(name + announced);
    const task = this.#task(name);
    const isPrefix =
      possible &&
      !task.continuesBlock(text) &&
      (this.#tasks.has(possible.name) || task.recognises(possible.text, text));
    return isPrefix ? {task: this.#task(possible.name), text: possible.text} : {task, text};
  }

  #task(name: string): TaskReader {
    let task = name === '' ? this.#main : this.#tasks.get(name);
    if (task) return task;
    for (const [oldName, old] of this.#tasks) {
      if (this.#tasks.size < MAX_TASKS) break;
      old.end();
      this.#tasks.delete(oldName);
    }
    const own = detach(name);
    task = new TaskReader(this.#reading, own);
    this.#tasks.set(own, task);
    return task;
  }
}

/** Text copied from a web page has no-break spaces for all of its spaces, or for its indent and column gaps. */
function restoreSpaces(line: string): string {
  if (!line.includes('\xA0') || /^\s*[[{<"]/.test(line)) return line;
  return !line.includes(' ') || /^ ?\xA0/.test(line) ? line.replaceAll('\xA0', ' ') : line;
}
