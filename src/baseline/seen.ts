import type {Context} from '../config/context.js';
import type {Finding} from '../model/finding.js';
import {remember} from '../model/remember.js';
import type {LineEnds} from '../model/tool.js';
import type {Snapshot} from '../workspace/snapshot.js';
import {createFirstInSliceTest, stampOf} from '../workspace/stamp.js';
import {nameOfTool} from './faults.js';
import type {BaselineEntry} from './file.js';
import type {Known, KnownFile} from './known-file.js';
import {createMessageCleaner} from './messages.js';
import {Outline} from './outline.js';

const ODD_LINE_END = /[\u2028\u2029]|\r(?!\n)/;
const AT_START = 'at the start';

/** A file as one linter counts its lines. */
interface Source {
  readonly lineEnds: LineEnds;
  /** Tells this text from a rewritten one, without keeping it. */
  readonly version: string;
  readonly outline: Outline | undefined;
  /** As version 1 counted them for every linter, where that differs. */
  readonly former?: Outline | undefined;
}

interface Sources {
  readonly readsSource: boolean;
  readonly atStart: Snapshot | undefined;
}

/** An issue of this run. */
export class Seen {
  readonly finding: Finding;
  readonly file: KnownFile;
  /** What a baseline would record of it. */
  readonly entry: BaselineEntry;
  /** An earlier stage has hidden it, or none may. It can only show that an entry is not fixed. */
  isWitness = false;
  /** Absent without a diff. */
  isInDiff: boolean | undefined;
  match: Known | undefined;
  readonly #source: Source | undefined;

  constructor(finding: Finding, file: KnownFile, entry: BaselineEntry, source: Source | undefined) {
    this.finding = finding;
    this.file = file;
    this.entry = entry;
    this.#source = source;
  }

  get outline(): Outline | undefined {
    return this.#source?.outline;
  }

  /** From 0. */
  get line(): number {
    return (this.finding.issue.line ?? 0) - 1;
  }

  /** By the linter's own word, as far as a rule level has left that. */
  get isWarning(): boolean {
    return !this.finding.overridden && this.finding.issue.severity !== 'error';
  }

  get formerHash(): string | undefined {
    return this.#source?.former?.hashOf(this.line);
  }

  /** Uses up one issue of the entry. */
  take(known: Known): void {
    this.match = known;
    this.match.left--;
  }
}

/** Describes findings in the terms of a baseline. */
export class Describer {
  readonly #context: Context;
  /** Gives a message as an entry has it. */
  readonly clean: (message: string) => string;
  readonly #lowerCase = remember(name => name.toLowerCase());
  readonly #sources = new Map<KnownFile, Source[]>();
  readonly #isFirstInSlice = createFirstInSliceTest();
  #lastStamp = {file: '', id: '', writtenAt: 0};
  #lastText: string | undefined;
  #lastLine: {outline: Outline; line: number; hash: string | undefined; near: string | undefined} | undefined;

  constructor(context: Context) {
    this.#context = context;
    this.clean = remember(createMessageCleaner(context.workspace.paths, context.settings));
  }

  /**
   * `atStart` has the files as they were before the first of several linters. If another has rewritten the issue's file
   * since, the issue may be of either text: it is of the earlier one if the baseline knows it there, and not in this
   * one.
   */
  describe(finding: Finding, file: KnownFile, {readsSource, atStart}: Sources): Seen {
    if (!readsSource) return this.#describeIn(undefined, finding, file);
    const current = this.#currentSource(finding, file);
    const seen = this.#describeIn(current, finding, file);
    if (!atStart || finding.source !== undefined || file.findSame(seen.entry)) return seen;
    const wasRewritten = this.#lastStamp.writtenAt > atStart.takenAt || atStart.wasRewritten(file.name);
    if (!current || !wasRewritten) return seen;
    const earlier = this.#describeIn(
      this.#sourceOf(finding, file, AT_START, () => atStart.textOf(file.name)),
      finding,
      file,
    );
    if (earlier.outline && file.findSame(earlier.entry)) return earlier;
    // An entry with the line of the wrong text would never match again. The next update adds the right one.
    return this.#context.settings.updateBaseline ? this.#describeIn(undefined, finding, file) : seen;
  }

  #describeIn(source: Source | undefined, finding: Finding, file: KnownFile): Seen {
    const {
      issue: {tool: named, rule, message, line},
      run: {
        linter,
        evidence: {command},
      },
    } = finding;
    const started = command?.runner ? undefined : command;
    const tool = named === undefined ? started && nameOfTool(started) : this.#lowerCase(named);
    const place = source?.outline && this.#placeOf(source.outline, line);
    const entry = {linter, tool, rule, message: this.clean(message), hash: place?.hash, near: place?.near};
    return new Seen(finding, file, entry, source);
  }

  #placeOf(outline: Outline, line: number | undefined): Pick<BaselineEntry, 'hash' | 'near'> {
    // An issue about a whole file keeps a sample of it, by which to know it after a rename.
    if (line === undefined) return {near: outline.nearOf(outline.lineOf(outline.words.length >> 1))};
    if (this.#lastLine?.outline !== outline || this.#lastLine.line !== line) {
      const hash = outline.hashOf(line - 1);
      this.#lastLine = {outline, line, hash, near: hash && outline.nearOf(line - 1)};
    }
    return this.#lastLine;
  }

  #currentSource(finding: Finding, file: KnownFile): Source | undefined {
    const {
      issue: {file: name},
      source: given,
    } = finding;
    if (name === undefined) return undefined;
    const {paths, readSource} = this.#context.workspace;
    if (given !== undefined && given !== this.#lastText) this.#sources.delete(file);
    this.#lastText = given;
    if (this.#isFirstInSlice(name) || this.#lastStamp.file !== name) {
      this.#lastStamp = {file: name, ...stampOf(paths.absolute(name))};
    }
    return this.#sourceOf(finding, file, this.#lastStamp.id, () => given ?? readSource(name));
  }

  #sourceOf({tool}: Finding, file: KnownFile, version: string, read: () => string | undefined): Source {
    const lineEnds = tool?.lineEnds ?? 'cr';
    const sources = this.#sources.get(file) ?? [];
    const cached = sources.find(source => source.lineEnds === lineEnds && source.version === version);
    if (cached) return cached;

    const text = read();
    const differs = text !== undefined && lineEnds !== 'cr' && ODD_LINE_END.test(text);
    const outline = text === undefined ? undefined : new Outline(text, lineEnds);
    const source = {lineEnds, version, outline, former: differs ? new Outline(text) : undefined};
    this.#sources.set(file, [...sources, source]);
    return source;
  }
}
