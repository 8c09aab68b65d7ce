import type {Evidence, Quoted} from '../../model/evidence.js';
import {detach} from '../../model/strings.js';
import {stripColor} from '../../text/color.js';
import {windowOf} from './classify.js';
import {isFileHeading, isSuspect} from './suspects.js';

/** What the test runners in one run have shown. */
export class TestLog {
  /** Some suspect line has come on stdout or in a pipe, where tests' output is marked. */
  hasSuspectOnStdout = false;
  readonly #evidence: Evidence;
  readonly #quote: (kind: Quoted, text: string) => void;
  readonly #stderr: (line: string) => void;
  #hasPassed = false;
  /** The first line of the tests' output that would be a finding or a failure, had a linter printed it. */
  #firstSuspect: string | undefined;
  /** A stretch has no end, so that any tool's lines may have been taken for the tests'. */
  #isUnbounded = false;

  constructor(evidence: Evidence, quote: (kind: Quoted, text: string) => void, stderr: (line: string) => void) {
    this.#evidence = evidence;
    this.#quote = quote;
    this.#stderr = stderr;
  }

  /** There is evidence against the run that `trustStatus` would take back. */
  get hangsOnStatus(): boolean {
    return this.#lacksOnlyVerdict || this.#mayHaveLoggedSuspects;
  }

  line(original: string): void {
    if (original.trim() === '') return;
    this.#evidence.lines.chatter++;
    if (this.#firstSuspect === undefined && mayBeFinding(original)) this.#firstSuspect = detach(original);
    this.#stderr(original);
  }

  passed(): void {
    this.#hasPassed = true;
    this.#evidence.saidClean = true;
  }

  failed(verdict: string): void {
    this.#quote('failedTests', verdict.replaceAll(/^[=\s]+|[=\s]+$/g, ''));
  }

  /** `hasEnded` if only the verdict is missing, as under `pytest -qq`. */
  cutOff(first: string, hasEnded: boolean): void {
    this.#isUnbounded ||= !hasEnded;
    this.#quote('cutTests', first.replaceAll(/^[=\s]+|[=\s]+$/g, '').replaceAll(/ {2,}/g, ' '));
  }

  mixed(failure: string): void {
    this.#quote('amidTests', failure);
  }

  /** A linter has run at the same time, so any line that was taken for the tests' may be the linter's. */
  hadLinterBeside(): void {
    if (this.#firstSuspect !== undefined) this.#quote('besideTests', this.#firstSuspect);
  }

  /**
   * The command has exited 0, and would have failed with any of its programs. So the tests have passed, and the
   * exceptions on stderr, which nothing marks as theirs, are ones that they have logged.
   */
  trustStatus(): void {
    const {first, lines} = this.#evidence;
    if (this.#mayHaveLoggedSuspects) {
      first.crash = first.suspect = first.suspectFailure = undefined;
      lines.chatter += lines.suspects;
      lines.suspects = 0;
    }
    if (this.#lacksOnlyVerdict) first.cutTests = undefined;
  }

  get #lacksOnlyVerdict(): boolean {
    return this.#evidence.first.cutTests !== undefined && !this.#isUnbounded;
  }

  get #mayHaveLoggedSuspects(): boolean {
    const ranTests = this.#hasPassed || this.#lacksOnlyVerdict;
    return ranTests && this.#evidence.lines.suspects > 0 && !this.hasSuspectOnStdout;
  }
}

/** A bare file name counts too, since that is how a formatter such as gofmt reports. */
function mayBeFinding(original: string): boolean {
  const text = windowOf(stripColor(original));
  return isSuspect(text) || isFileHeading(text);
}
