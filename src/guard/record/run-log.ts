import type {BuildError} from '../../model/build.js';
import type {Issue} from '../../model/issue.js';
import {detach} from '../../model/strings.js';
import type {Paths} from '../../workspace/paths.js';
import type {Meaning} from './classify.js';
import {EvidenceLog, type UnreadLine} from './evidence-log.js';

const MAX_LINES = 200_000;
const MAX_CHARACTERS = 16_000_000;
const MAX_LINE_LENGTH = 2000;
const MAX_FILES = 20_000;
const TELLS_OF_PROGRESS = new Set<Meaning>(['banner', 'failed', 'clean', 'summary', 'found']);
/** `[3/20] `, a count of finished steps. The rest of such a line may be any command. */
const STEP_COUNT = /^\[\d+\/\d+\](?= )/;

/** Also keeps what runners and builds say of their work, which shows whether all of it has run. */
export class RunLog extends EvidenceLog {
  /** In order, without colour or label. */
  readonly runnerLines: string[] = [];
  /** The log quotes a script, or tells of a failure that may have stopped one. */
  namesScript = false;
  /** There were more lines or errors than are kept, so those that are kept prove nothing. */
  isCut = false;
  readonly #buildErrors = new Map<string, BuildError>();
  #characters = 0;
  #stepCount: string | undefined;

  override line(line: UnreadLine): Meaning {
    const meaning = super.line(line);
    this.#stepCount = STEP_COUNT.exec(line.text)?.[0] ?? this.#stepCount;
    if (!TELLS_OF_PROGRESS.has(meaning)) return meaning;

    // Of all the counts, only the one at which a build has failed says what was left.
    if (meaning === 'failed' && this.#stepCount !== undefined) this.progress(this.#stepCount);
    const text = line.text.trim();
    this.progress(text);
    this.namesScript ||= meaning === 'failed' || (meaning === 'banner' && /^> |\$ /.test(text));
    return meaning;
  }

  /** Keeps one more line that tells how far the run has come. */
  progress(text: string): void {
    if (this.runnerLines.length >= MAX_LINES || this.#characters >= MAX_CHARACTERS) {
      this.isCut = true;
      return;
    }
    const kept = detach(text.slice(0, MAX_LINE_LENGTH));
    this.runnerLines.push(kept);
    this.#characters += kept.length;
  }

  /** Keeps the first error in each file, of a compiler whose errors stop a build. */
  buildError({file = '', rule, message}: Issue, tool: string): void {
    this.namesScript = true;
    if (this.#buildErrors.has(file)) return;
    if (this.#buildErrors.size >= MAX_FILES) {
      this.isCut = true;
      return;
    }
    const kept = detach(file);
    this.#buildErrors.set(kept, {tool, file: kept, rule: rule && detach(rule), message: detach(message.slice(0, 200))});
  }

  buildErrorsIn(paths: Paths): BuildError[] {
    const absolute = (file: string) => file && paths.absolute(paths.show(file));
    return Array.from(this.#buildErrors.values(), error => ({...error, file: absolute(error.file)}));
  }
}
