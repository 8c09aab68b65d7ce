import {Coverage, linterOf} from '../baseline/coverage.js';
import {type Baseline, type BaselineEntry, formatBaseline, readBaseline} from '../baseline/file.js';
import {createWordings, type Known, KnownFile} from '../baseline/known-file.js';
import {hashLines, toHex} from '../baseline/line-hashes.js';
import {createMessageCleaner} from '../baseline/messages.js';
import type {Context} from '../config/context.js';
import type {Finding} from '../model/finding.js';
import {remember} from '../model/remember.js';
import {count} from '../text/words.js';
import {isSyntaxError} from '../tools/lookup/facts.js';
import {AtomicFile} from '../workspace/atomic-file.js';
import type {Diff} from './diff.js';
import type {Stage, StageResult} from './stage.js';

export async function baselineStage(file: string, context: Context): Promise<Stage> {
  const {since, diff} = context.settings;
  return new BaselineStage(file, context, (since ?? diff) === undefined ? undefined : (await import('./diff.js')).diffOf(context));
}

interface FileState {
  /** From the root. */
  readonly name: string;
  readonly known: KnownFile;
  /** This run's issues, when updating. */
  readonly recorded: BaselineEntry[];
  /** Null if the source cannot be read. */
  hashes?: Int32Array | null;
  /** The known issues that are on changed lines, by key. */
  inDiff?: Map<string, Finding[]>;
}

/** Hides the issues that the baseline knows. When updating it, that is all of them. */
class BaselineStage implements Stage {
  readonly #file: string;
  readonly #context: Context;
  readonly #diff: Diff | undefined;
  readonly #baseline: Baseline;
  readonly #output: AtomicFile | undefined;
  readonly #coverage: Coverage;
  readonly #clean: (message: string) => string;
  readonly #wordings = createWordings();
  readonly #states = new Map<string, FileState>();
  readonly #stateOf = remember(file => this.#stateNamed(file === '' ? '' : this.#context.workspace.paths.relative(file).normalize()));
  #lastSource: string | undefined;
  #firstUnparsed: string | undefined;

  constructor(file: string, context: Context, diff: Diff | undefined) {
    const {settings, workspace} = context;
    this.#file = file;
    this.#context = context;
    this.#diff = diff;
    this.#baseline = readBaseline(file, {mayBeNew: settings.updateBaseline === true});
    this.#output = settings.updateBaseline ? new AtomicFile(file) : undefined;
    this.#coverage = new Coverage(context, diff?.changes);
    this.#clean = remember(createMessageCleaner(workspace.paths, settings));
  }

  apply(finding: Finding): Finding | undefined {
    const {state, entry, match} = this.#match(finding);
    if (!match) this.#coverage.sawNew(state.name, finding);

    if (this.#output) {
      const isOwn = match && (entry.tool === undefined || (match.entry.tool ?? entry.tool) === entry.tool);
      if (isSyntaxError(finding.issue)) this.#firstUnparsed ??= finding.issue.file;
      if (match && !isOwn) match.kept++;
      state.recorded.push(isOwn ? this.#renew(match.entry, entry) : entry);
      return undefined;
    }

    // Of several issues that look alike, the new one is the one on a changed line, even if it came first.
    const isInDiff = this.#diff?.shows(finding);
    if (!match) return isInDiff === false ? state.inDiff?.get(state.known.keyOf(entry))?.pop() ?? finding : finding;
    if (isInDiff) {
      const key = state.known.keyOf(entry);
      const alike = (state.inDiff ??= new Map<string, Finding[]>()).get(key) ?? [];
      alike.push(finding);
      state.inDiff.set(key, alike);
    }
    return undefined;
  }

  /** An issue that an ignore or a rule hides is still there, so its entry is not fixed. */
  missed(finding: Finding, hiddenBy: string): void {
    const match = hiddenBy === 'dedupe' ? undefined : this.#match(finding).match;
    if (match) match.kept++;
  }

  bypassed(finding: Finding): void {
    this.#coverage.sawNew(this.#match(finding).state.name, finding);
  }

  finish(): StageResult {
    const {covers, guessed} = this.#coverage.settle(this.#baseline);
    const kept = new Map<string, number>();
    let fixed = 0;
    let recorded = 0;
    for (const state of this.#states.values()) recorded += state.recorded.length;
    for (const name of this.#baseline.keys()) {
      const state = this.#stateNamed(name);
      for (const {entry, left, kept: seen} of state.known.known) {
        const isFixed = left > 0 && covers(name, entry);
        if (isFixed) fixed += left;
        const stays = seen + (isFixed ? 0 : left);
        if (!this.#output || stays === 0) continue;
        state.recorded.push({...entry, count: stays});
        const linter = linterOf(name, entry.tool);
        kept.set(linter, (kept.get(linter) ?? 0) + stays);
      }
    }
    if (!this.#output) return {fixed};
    return {fixed, pending: this.#write(this.#output, describeUpdate(this.#file, {recorded, fixed, kept, guessed}))};
  }

  #write(output: AtomicFile, news: string): StageResult['pending'] {
    try {
      output.write(formatBaseline(new Map([...this.#states].map(([name, {recorded}]) => [name, recorded]))));
      output.close();
    } catch (error) {
      output.discard();
      throw error;
    }
    return {
      commit: () => {
        output.commit();
        this.#context.notice(news);
        if (this.#firstUnparsed === undefined) return;
        this.#context.notice(`the baseline now hides a syntax error in ${this.#firstUnparsed}. Fix it, as it may keep the linter from finding other issues.`);
      },
      discard: () => output.discard(),
    };
  }

  #stateNamed(name: string): FileState {
    const state = this.#states.get(name) ?? {name, known: new KnownFile(this.#baseline.get(name) ?? [], this.#wordings), recorded: []};
    this.#states.set(name, state);
    return state;
  }

  #match(finding: Finding): {state: FileState; entry: BaselineEntry; match: Known | undefined} {
    const {file = '', tool, rule, message} = finding.issue;
    const state = this.#stateOf(file);
    const needsHash = this.#output !== undefined || state.known.known.length > 0;
    const entry = {tool: tool?.toLowerCase(), rule, message: this.#clean(message), hash: needsHash ? this.#hashOf(finding) : undefined};
    const match = state.known.take(entry);
    this.#coverage.saw(state.name, entry.tool, match?.entry);
    return {state, entry, match};
  }

  #hashOf({issue: {file, line}, source}: Finding): string | undefined {
    if (file === undefined || line === undefined) return undefined;
    const state = this.#stateOf(file);
    if (state.hashes === undefined || (source !== undefined && source !== this.#lastSource)) {
      const text = source ?? this.#context.workspace.readSource(file);
      state.hashes = text === undefined ? null : hashLines(text);
      this.#lastSource = source;
    }
    const hash = state.hashes?.[line - 1];
    return hash === undefined ? undefined : toHex(hash);
  }

  /** Keeps what a poorer format leaves out, so that updating from it changes no line. */
  #renew(old: BaselineEntry, now: BaselineEntry): BaselineEntry {
    const {exact} = this.#wordings;
    const message = exact(old.message) === exact(now.message) ? old.message : now.message;
    return {tool: now.tool ?? old.tool, rule: now.rule ?? old.rule, message, hash: now.hash ?? old.hash};
  }
}

function describeUpdate(file: string, {recorded, fixed, kept, guessed}: {recorded: number; fixed: number; kept: ReadonlyMap<string, number>; guessed: boolean}): string {
  const others = [...kept].map(([linter, amount]) => `${amount} of ${linter.replace(/^\*$/, 'unnamed linters').replace(/^\*.*/, 'unnamed linters in $& files')}`);
  const parts = [
    `recorded ${count(recorded, 'issue')} in ${file}`,
    ...fixed > 0 ? [`removed ${fixed} no longer reported`] : [],
    ...others.length > 0 ? [`kept ${others.join(' and ')}, which this run does not cover`] : [],
  ];
  const hint = guessed && others.length > 0 ? ' A clean run names no linter: run it as lintpipe -- <linter>, or delete the file to start afresh.' : '';
  return `${parts.join('; ')}.${hint}`;
}
