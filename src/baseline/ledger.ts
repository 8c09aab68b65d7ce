import {createAbsenceTest} from '../changes/not-checked-out.js';
import type {Context} from '../config/context.js';
import type {Finding} from '../model/finding.js';
import {remember} from '../model/remember.js';
import type {RunInfo} from '../model/run-info.js';
import {Snapshot} from '../workspace/snapshot.js';
import {Coverage} from './coverage.js';
import {Faults} from './faults.js';
import type {Baseline, BaselineEntry} from './file.js';
import {createSourceTest} from './gone.js';
import {groupBy} from './group.js';
import {KnownFile} from './known-file.js';
import {Matcher} from './matcher.js';
import {findBlank, matchMisplaced, type Readings} from './misread.js';
import {Renames} from './renames.js';
import {renew, tokenOf} from './renew.js';
import {Describer, type Seen} from './seen.js';

export type Mode = 'check' | 'prune' | 'update';

/** What a whole run has made of a baseline. */
export interface Balance {
  /** Only if it is to be written. */
  readonly next: Baseline;
  readonly recorded: number;
  /** Amounts by file. */
  readonly fixed: ReadonlyMap<string, number>;
  /** Those that stay though this run has not confirmed them, by linter. */
  readonly kept: ReadonlyMap<string, number>;
  /** Some of those may be this run's linter's, and fixed. */
  readonly isUnsure: boolean;
}

/** A baseline during a run: matches issues against it, and works out the next one. */
export class Ledger {
  readonly #context: Context;
  readonly #mode: Mode;
  readonly #faults: Faults;
  readonly #coverage: Coverage;
  readonly #describer: Describer;
  readonly #isAbsent: (file: string) => boolean;
  readonly #files = new Map<string, KnownFile>();
  readonly #kept = new Map<string, number>();
  readonly #fileOf = remember(file =>
    this.#fileNamed(file && this.#context.workspace.paths.relative(file).normalize()),
  );
  /** The messages of the run's notes, as an entry has them. Earlier releases recorded each note as an issue. */
  readonly #notes = new Set<string>();
  #renames: Renames | undefined;
  #atStart: Snapshot | undefined;
  #recorded = 0;

  constructor(baseline: Baseline, mode: Mode, context: Context) {
    this.#context = context;
    this.#mode = mode;
    this.#faults = new Faults(context);
    this.#coverage = new Coverage(context, this.#faults);
    this.#describer = new Describer(context);
    this.#isAbsent = remember(createAbsenceTest(context.workspace.paths.root));
    for (const [name, entries] of baseline) this.#files.set(name, new KnownFile(name, entries));
  }

  /** Keeps the files' texts before the first of several linters starts, as one may rewrite what another has read. */
  observeFiles(): void {
    this.#atStart ??= new Snapshot(this.#files.keys(), this.#context.workspace);
  }

  describe(finding: Finding): Seen {
    const file = this.#fileOf(finding.unplaced ? '' : (finding.issue.file ?? ''));
    for (const note of finding.notes ?? []) this.#notes.add(this.#describer.clean(note));
    const hasEntries = file.known.length > 0 || this.#uncorrectedFile(finding) !== undefined;
    const readsSource = hasEntries || this.#mode === 'update' || this.#findRenames().arePossible;
    return this.#describer.describe(finding, file, {readsSource, atStart: this.#atStart});
  }

  /** Enters an issue if its file's other issues have no bearing on it. If they have, it is for `enterTogether`. */
  enterAlone(seen: Seen): boolean {
    const {file, entry, isInDiff, outline} = seen;
    // Of two identical lines, the one outside the diff has the first claim.
    const same = isInDiff ? undefined : file.findSame(entry);
    if (same) seen.take(same);
    else if (file.known.length > 0 || this.#mayBeMisread(seen) || (outline && this.#findRenames().arePossible))
      return false;
    this.#enter(seen);
    return true;
  }

  enterTogether(issues: readonly Seen[]): void {
    const byFile = groupBy(issues, ({file}) => file);
    const match = (file: KnownFile) => new Matcher(file.known, this.#faults).match(byFile.get(file) ?? []);
    for (const file of byFile.keys()) if (file.known.length > 0) match(file);
    this.#matchMisread(issues.filter(seen => !seen.match));
    if (issues.some(seen => !seen.match)) for (const file of this.#findRenames().follow(byFile)) match(file);
    for (const seen of issues) this.#enter(seen);
  }

  close(runs: readonly RunInfo[]): Balance {
    const judge = this.#coverage.settle(runs, createSourceTest(this.#context, [...this.#files.keys()]));
    const fixed = new Map<string, number>();
    let isUnsure = false;
    for (const file of this.#files.values()) {
      for (const {entry, left} of file.known) {
        const wasNote = entry.rule === undefined && this.#notes.has(entry.message);
        if (left === 0 || wasNote) continue;
        const standing = this.#isAbsent(file.name) ? 'foreign' : judge(file.name, entry);
        if (standing === 'fixed') fixed.set(file.name, (fixed.get(file.name) ?? 0) + left);
        else this.#keep(file, entry, left);
        isUnsure ||= standing === 'unsure';
      }
    }
    const next = new Map(Array.from(this.#files.values(), ({name, recorded}) => [name, recorded]));
    return {next, recorded: this.#recorded, fixed, kept: this.#kept, isUnsure};
  }

  #mayBeMisread(seen: Seen): boolean {
    return this.#uncorrectedFile(seen.finding) !== undefined || findBlank(this.#files.get(''), seen) !== undefined;
  }

  #matchMisread(issues: readonly Seen[]): void {
    matchMisplaced(
      issues.flatMap(seen => this.#readingsOf(seen) ?? []),
      this.#faults,
    );
    for (const seen of issues) {
      const blank = seen.match ? undefined : findBlank(this.#files.get(''), seen);
      if (blank) seen.take(blank);
    }
  }

  #readingsOf(right: Seen): Readings | undefined {
    const {workspace} = this.#context;
    const {finding} = right;
    const file = this.#uncorrectedFile(finding);
    if (!file) return undefined;
    const issue = {...finding.issue, file: workspace.paths.show(finding.uncorrectedFile ?? '')};
    const wrong = this.#describer.describe({...finding, issue}, file, {readsSource: true, atStart: undefined});
    const token = tokenOf(wrong, workspace);
    const isSameLine = wrong.entry.hash !== undefined && wrong.entry.hash === right.entry.hash;
    return {right, wrong, mayBeTwin: isSameLine || (token !== undefined && token === tokenOf(right, workspace))};
  }

  /** The entries under an issue's uncorrected path, if there are any. */
  #uncorrectedFile({uncorrectedFile}: Finding): KnownFile | undefined {
    if (uncorrectedFile === undefined) return undefined;
    const file = this.#fileOf(this.#context.workspace.paths.show(uncorrectedFile));
    return file.known.length > 0 ? file : undefined;
  }

  #enter(seen: Seen): void {
    this.#coverage.saw(seen);
    if (this.#mode === 'check') return;
    const {file, entry, match, isWitness} = seen;
    const isOwn = match !== undefined && !isWitness && !this.#faults.isBorrowed(entry, match.entry);
    if (match && !isOwn) this.#keep(file, match.entry, 1);
    if (isWitness || (this.#mode === 'prune' && !isOwn)) return;

    const old = isOwn ? match.entry : undefined;
    const staysAsItIs = this.#mode === 'prune' && old !== undefined && old.hash === entry.hash;
    file.recorded.push(staysAsItIs ? {...old, count: 1} : renew(seen, old, this.#faults, this.#context.workspace));
    this.#recorded++;
  }

  #keep(file: KnownFile, entry: BaselineEntry, count: number): void {
    if (this.#mode === 'check') return;
    const owner = entry.linter ?? this.#faults.toolOf(file.name, entry.tool);
    file.recorded.push({...entry, count});
    this.#kept.set(owner, (this.#kept.get(owner) ?? 0) + count);
  }

  #findRenames(): Renames {
    return (this.#renames ??= new Renames(this.#files.values(), this.#context.workspace.paths.root, this.#isAbsent));
  }

  #fileNamed(name: string): KnownFile {
    const file = this.#files.get(name) ?? new KnownFile(name, []);
    this.#files.set(name, file);
    return file;
  }
}
