import {detach} from '../../model/strings.js';
import type {TestFollower, TestStep} from '../../model/test-output.js';
import {toolOfCommand} from '../../tools/lookup/commands.js';
import {matchesOf} from '../../tools/lookup/lines.js';
import type {Line} from '../lines/line.js';
import type {Reading} from '../reading.js';
import {textUnder} from './prefix.js';
import type {TaskReader} from './task-reader.js';

/** A runner's own lines are shorter than this, and a test's may be of any length. */
const WINDOW = 1000;

interface Stretch {
  readonly follower: TestFollower;
  /** Its first line, for messages. */
  readonly first: string;
}

/** Keeps what tests print away from the formats, passes it on to stderr, and records their runner's verdict. */
export class TestStretches {
  readonly #reading: Reading;
  /** By the name of the task that prints it. */
  readonly #open = new Map<string, Stretch>();
  /** On the stderr of a test runner: the line from which all is the tests'. */
  readonly #restFrom: RegExp | undefined;
  #ownsRest = false;

  constructor(reading: Reading) {
    this.#reading = reading;
    const {isStderr, source, tools} = reading;
    this.#restFrom = isStderr ? toolOfCommand(source.command ?? [], tools)?.tests?.ownsStderrFrom : undefined;
  }

  /** The next line may be a test's, and must be read whole. */
  get isOpen(): boolean {
    return this.#open.size > 0 || this.#restFrom !== undefined;
  }

  /** Takes a line of an open stretch. `isOfOtherTask` tells whether a line's further label is that of a known task. */
  takes(line: string, original: string, isOfOtherTask: (name: string, text: string) => boolean): boolean {
    if (this.#open.size === 0) return false;
    // The longest name is that of the innermost task.
    for (const [name, stretch] of [...this.#open].sort(([one], [other]) => other.length - one.length)) {
      const text = textUnder(name, line);
      if (text !== undefined && !isOfOtherTask(name, text)) return this.#step(name, stretch, text, original);
    }
    return false;
  }

  /** Takes a line that starts a stretch. */
  starts(task: TaskReader, line: Line): boolean {
    const {tools} = this.#reading;
    const {text, original} = line;
    const window = line.unindented.trimEnd().slice(0, WINDOW);
    const match = tools.signals.tests.find(window);
    if (!match || line.hasGutter || this.#open.has(task.name)) return false;
    const follower = tools.at(match.item)?.tests?.follow(detach(text.slice(0, WINDOW).trimEnd()));
    if (!follower) return false;
    task.settle();
    const stretch = {follower, first: detach(window)};
    this.#open.set(task.name, stretch);
    return this.#step(task.name, stretch, text, original);
  }

  /** Takes any other line that only a test can have printed. */
  ownsRest(line: string, original: string): boolean {
    this.#ownsRest ||= this.#restFrom?.test(line) === true;
    if (this.#ownsRest) this.#reading.log.tests.line(original);
    return this.#ownsRest;
  }

  end(): void {
    for (const {follower, first} of this.#open.values()) {
      const step = follower(undefined);
      this.#record(step === 'inside' ? 'cut' : step, first, first);
    }
    this.#open.clear();
  }

  #step(name: string, {follower, first}: Stretch, text: string, original: string): boolean {
    const window = text.slice(0, WINDOW).trimEnd();
    const step = follower(window);
    if (step === 'shared') return false;
    if (step !== 'inside') this.#open.delete(name);
    this.#record(step, first, window);
    if (step === 'outside' || step === 'unconfirmed') return false;
    if (this.#isFailureOfOtherTask(window)) this.#reading.log.tests.mixed(window);
    this.#reading.log.tests.line(original);
    return true;
  }

  #record(step: TestStep | 'cut', first: string, last: string): void {
    const {tests} = this.#reading.log;
    if (step === 'passed') tests.passed();
    if (step === 'failed') tests.failed(last);
    if (step === 'cut' || step === 'unconfirmed') tests.cutOff(first, step === 'unconfirmed');
  }

  /** Under `make -j`, or after tests that have died, a linter may have printed its findings amid the tests' output. */
  #isFailureOfOtherTask(text: string): boolean {
    const {classifier, tools} = this.#reading;
    return (
      classifier.declared(text) === 'failed' &&
      matchesOf(text, 'failed', tools).some(({tool, groups}) => tool.interleaves && groups?.status)
    );
  }
}
