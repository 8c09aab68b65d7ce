import {MAX_HELD} from '../model/limits.js';
import type {ParsedIssue, ParserOutput} from '../model/parser.js';

/** Issues that wait for something at the end of their document, such as rule links. Past MAX_HELD they go without. */
export class Held {
  readonly #output: ParserOutput;
  #issues: ParsedIssue[] = [];
  #gaveUp = false;

  constructor(output: ParserOutput) {
    this.#output = output;
  }

  issue(issue: ParsedIssue): void {
    if (this.#gaveUp) {
      this.#output.issue(issue);
    } else if (this.#issues.push(issue) >= MAX_HELD) {
      this.release();
      this.#gaveUp = true;
    }
  }

  release(complete: (issue: ParsedIssue) => ParsedIssue = issue => issue): void {
    this.#gaveUp = false;
    for (const issue of this.#issues.splice(0)) this.#output.issue(complete(issue));
  }
}
