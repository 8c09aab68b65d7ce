import type {BuildError} from '../../model/build.js';
import type {Issue} from '../../model/issue.js';
import {detach} from '../../model/strings.js';
import type {Tool} from '../../model/tool.js';
import type {Paths} from '../../workspace/paths.js';
import type {Meaning} from './classify.js';
import {EvidenceLog, type UnreadLine} from './evidence-log.js';

const MAX_LINES = 200_000;
const MAX_CHARACTERS = 16_000_000;
const MAX_LINE_LENGTH = 2000;
const MAX_CHATTER = 4_000_000;
/** After this many files, one error stands for its whole folder. */
const MAX_FILES = 1000;
const MAX_ERRORS = 20_000;
/** A log with more unread lines than this is not taken for a list of echoed commands. */
const MAX_UNREAD = 2000;
const IS_UNREAD = new Set<Meaning>(['unknown', 'suspect', 'count', 'detail', 'crash', 'cut']);
const TELLS_OF_PROGRESS = new Set<Meaning>(['banner', 'failed', 'clean', 'summary', 'found']);
/** `[3/20] `, a count of finished steps. It is taken for a task's label, so only a line's original has it. */
const STEP_COUNT = /\[\d{1,9}\/\d{1,9}\](?= )/;

/** Also keeps what runners and builds say of their work, which shows whether all of it has run. */
export class RunLog extends EvidenceLog {
  /** In order, without colour or label. */
  readonly runnerLines: string[] = [];
  /** The log quotes a script, or tells of a failure that may have stopped one. */
  namesScript = false;
  /** There were more lines or errors than are kept, so those that are kept prove nothing. */
  isCut = false;
  /** All lines that are no issues, if anyone asks for them. */
  chatter: string[] | undefined;
  /** The first lines that no tool has declared, which may be commands that a runner has echoed. */
  readonly unread: {readonly text: string; readonly isSuspect: boolean}[] = [];
  hasMoreUnread = false;
  #chatterRoom = MAX_CHATTER;
  readonly #buildErrors = new Map<string, BuildError>();
  readonly #failedBuilds = new Set<Tool>();
  #characters = 0;

  override line(line: UnreadLine): Meaning {
    const meaning = super.line(line);
    if (this.chatter && (this.#chatterRoom -= line.text.length + 1) > 0) this.chatter.push(detach(line.text.trim()));
    const stepCount = line.original.length > line.text.length ? STEP_COUNT.exec(line.original)?.[0] : undefined;
    if (stepCount !== undefined) this.progress(stepCount);
    if (IS_UNREAD.has(meaning)) this.#keepUnread(line.text, meaning === 'suspect');
    if (!TELLS_OF_PROGRESS.has(meaning)) return meaning;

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
  buildError({file = '', rule, message, evidence}: Issue, tool: Tool): void {
    this.#failedBuilds.add(tool);
    const folderEnd = Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1;
    const key = this.#buildErrors.size < MAX_FILES ? file : file.slice(0, folderEnd);
    if (this.#buildErrors.has(key)) return;
    if (this.#buildErrors.size >= MAX_ERRORS) {
      this.isCut = true;
      return;
    }
    const error = {
      tool: tool.name,
      file: detach(file),
      rule: rule && detach(rule),
      message: detach(message.slice(0, 200)),
      hasFrame: evidence !== undefined,
    };
    this.#buildErrors.set(detach(key), error);
  }

  /** Whether it has an error that may have stopped a build in this folder. */
  showsFailedBuild(cwd: string): boolean {
    // A row may name no tool, as in cargo's short format. Then only the build's own count of its errors tells.
    const counting = [...this.evidence.claims.values()].flatMap(({tools}) => tools.filter(({workLeft}) => workLeft));
    return [...this.#failedBuilds, ...counting].some(tool => tool.mayBuildIn?.(cwd) ?? true);
  }

  #keepUnread(text: string, isSuspect: boolean): void {
    if (this.unread.length >= MAX_UNREAD || text.length > MAX_LINE_LENGTH) this.hasMoreUnread = true;
    else this.unread.push({text: detach(text), isSuspect});
  }

  buildErrorsIn(paths: Paths): BuildError[] {
    const absolute = (file: string) => file && paths.absolute(paths.show(file));
    return Array.from(this.#buildErrors.values(), error => ({...error, file: absolute(error.file)}));
  }
}
