import type {Places} from '../input/tasks/places.js';
import {toPosition} from '../model/issue.js';
import {MAX_HELD} from '../model/limits.js';
import type {ParsedIssue} from '../model/parser.js';
import {detach} from '../model/strings.js';
import {realPath, resolve} from '../workspace/paths.js';

interface Mention {
  readonly file: string;
  /** Without white space, since a table wraps it. */
  readonly message: string;
}

interface Waiting {
  readonly issue: ParsedIssue;
  readonly write: () => void;
}

/**
 * Under GitHub Actions, some tools print each finding in their report and again as an annotation. The report says more,
 * and is what a baseline made elsewhere knows. The two may come on different streams, in either order, so annotations
 * wait for the end of the run. Those that the report lacks are then written.
 */
export class Twins {
  readonly #places: Places;
  /** The report's findings that no annotation has repeated yet, by their file's name and their line. */
  readonly #reported = new Map<string, Mention[]>();
  readonly #waiting: Waiting[] = [];
  #count = 0;

  constructor(places: Places) {
    this.#places = places;
  }

  /** Past the limit a finding shows twice, which hides nothing. */
  reported(issue: ParsedIssue): void {
    if (this.#count++ >= MAX_HELD) return;
    const {file, message} = mentionOf(issue);
    const key = keyOf(file, issue.line);
    const mentions = this.#reported.get(key) ?? [];
    mentions.push({file: detach(file), message: detach(message)});
    this.#reported.set(detach(key), mentions);
  }

  annotated(issue: ParsedIssue, write: () => void): void {
    if (this.#waiting.push({issue, write}) > MAX_HELD) this.release();
  }

  release(): void {
    for (const {issue, write} of this.#waiting.splice(0)) {
      // An annotation needs a line, even for a finding about a whole file.
      const isRepeat = this.#takeTwin(issue, issue.line) || this.#takeTwin(issue, undefined);
      if (!isRepeat) write();
    }
  }

  /** Each finding of the report stands for one annotation. */
  #takeTwin(issue: ParsedIssue, line: unknown): boolean {
    const {file, message} = mentionOf(issue);
    const mentions = this.#reported.get(keyOf(file, line)) ?? [];
    const index = mentions.findIndex(other => other.message === message && this.#isSameFile(file, other.file));
    if (index !== -1) mentions.splice(index, 1);
    return index !== -1;
  }

  /** An annotation's path may start further up than the report's. */
  #isSameFile(annotated: string, reported: string): boolean {
    if (annotated === reported) return true;
    const places = this.#places;
    if (!places.exists(annotated) || !places.exists(reported)) return annotated.endsWith(`/${reported}`);
    return realPath(resolve(places.base, annotated)) === realPath(resolve(places.base, reported));
  }
}

function mentionOf({file, message}: ParsedIssue): Mention {
  return {
    file: typeof file === 'string' ? file.replaceAll('\\', '/') : '',
    message: String(message).replaceAll(/\s+/g, ''),
  };
}

function keyOf(file: string, line: unknown): string {
  return `${file.slice(file.lastIndexOf('/') + 1)}:${toPosition(line) ?? ''}`;
}
