import {existsSync, realpathSync} from 'node:fs';
import path from 'node:path';
import type {ChangedLines} from '../changes/change-set.js';
import {changesSince, changesStaged} from '../changes/git-changes.js';
import {LineMap} from '../changes/line-map.js';
import {type Change, type FormerVersion, LiveChanges} from '../changes/live-changes.js';
import {PatchFile} from '../changes/patch-file.js';
import type {Context} from '../config/context.js';
import type {Finding} from '../model/finding.js';
import type {RelatedPlace} from '../model/issue.js';
import type {Options} from '../model/options.js';
import {remember} from '../model/remember.js';
import {isCompileError, isSyntaxError} from '../tools/lookup/facts.js';
import {isOutside} from '../workspace/paths.js';
import {createFirstInSliceTest} from '../workspace/stamp.js';
import {type Placement, whyUnplaced} from '../guard/filters.js';
import {HiddenTypeErrors} from './hidden-type-errors.js';
import type {Stage} from './stage.js';

export async function diffStage(diff: Diff, context: Context): Promise<Stage> {
  const typeErrors = new HiddenTypeErrors();
  const stage: Stage = {
    apply(finding) {
      if (diff.shows(finding)) return finding;
      typeErrors.add(finding);
      return undefined;
    },
    finish: () => ({caveat: typeErrors.describe(context.settings)}),
    observeFiles: () => diff.observeFiles(),
  };
  if (!context.settings.staged) return stage;
  return (await import('./partly-staged.js')).failOnPartlyStaged(stage, diff, context);
}

/** Tells the issues that a change touches from the rest. */
export class Diff {
  readonly live: LiveChanges;
  /** Under `--run`: whether any linter is responsible for a file, given by its absolute path. */
  isCovered: ((file: string) => boolean) | undefined;
  readonly #context: Context;
  readonly #patch: PatchFile | undefined;
  readonly #hasSources: boolean;
  readonly #noticed = new Set<boolean | 'misfit'>();
  readonly #isFirstInSlice = createFirstInSliceTest();
  /** By an issue's file, its paths from the root: as it is named, and with links resolved. None if it is not there. */
  readonly #namesOf = remember(file => this.#findNames(file));
  #lines: {change: Change; of: (file: string) => ChangedLines | 'unchanged' | 'no file'} | undefined;
  #lineMap: {source: string; map: LineMap} | undefined;
  #hasSeveralLinters = false;

  constructor(context: Context) {
    const {
      settings: {since, diff},
      workspace,
    } = context;
    const {root} = workspace.paths;
    const patch = diff === undefined ? undefined : new PatchFile(diff, workspace);
    const readChange = (): Change => {
      if (patch) return {changes: patch.readChanges()};
      return since === undefined ? changesStaged(root) : {changes: changesSince(since, root)};
    };
    this.#context = context;
    this.#patch = patch;
    this.live = new LiveChanges(readChange, workspace);
    this.#hasSources =
      !patch || ['.git', ...this.live.current.changes.files].some(file => existsSync(path.join(root, file)));
  }

  observeFiles(): void {
    this.#hasSeveralLinters = true;
    try {
      this.live.refresh();
    } catch {
      // A linter may be using git just now. The next finding in a rewritten file asks again, and tells of a failure.
    }
  }

  /** A linter's own `diffScope` comes before the run's. */
  scopeOf({run}: Finding): Options['diffScope'] {
    return run.diffScope ?? this.#context.settings.diffScope;
  }

  shows(finding: Finding): boolean {
    if (this.scopeOf(finding) === 'project') return true;
    const {issue, overridden, hasLostPlace} = finding;
    const {tools, workspace} = this.#context;
    const {file, related = []} = issue;
    if (file === undefined || hasLostPlace || this.#touches(file, issue, finding)) return true;
    const asError = overridden ? {...issue, severity: 'error' as const} : issue;
    if (isSyntaxError(asError, tools, workspace.readSource) || isCompileError(asError, tools)) return true;
    // A further place that cannot be found, such as a system header, says nothing about the change.
    const isPlaced = (place: RelatedPlace) =>
      (place.line ?? place.file) !== undefined && this.#linesOf(place.file ?? file) !== 'no file';
    return related.some(place => isPlaced(place) && this.#touches(place.file ?? file, place, finding));
  }

  #touches(file: string, place: RelatedPlace, finding: Finding): boolean {
    if (this.#touchesNow(file, place, finding)) return true;
    const former = this.#namesOf(file).flatMap(name => this.live.formerVersionsOf(name));
    if (former.length === 0 || this.#isOfCurrentText(file, finding)) return false;
    return former.some(version => touchesFormer(version, place));
  }

  /** A linter that rewrites a file reports on the result. Among several programs, the writer may have come after the reader. */
  #isOfCurrentText(file: string, {issue, source, run}: Finding): boolean {
    if (source !== undefined && file === issue.file) return source === this.#context.workspace.readSource(file);
    const linter = run.command && run.evidence.command;
    return !this.#hasSeveralLinters && linter !== undefined && !linter.runner;
  }

  #touchesNow(file: string, {line, endLine = line, endColumn}: RelatedPlace, finding: Finding): boolean {
    const changed = this.#linesOf(file);
    if (changed === 'unchanged') return false;
    if (changed === 'no file') return this.#isUnplaced(file, {hasFile: false, hasLines: false});
    if (this.scopeOf(finding) === 'files') return true;
    if (changed === 'all') this.#tellOfMisfit(file);
    if (changed === 'all' || line === undefined || endLine === undefined) return true;

    const last = Math.max(line, endColumn === 1 ? endLine - 1 : endLine);
    const map = this.#lineMapOf(file);
    // A notebook's lines count from the start of a cell.
    const ranges = file.endsWith('.ipynb')
      ? []
      : (map?.toGitLines([line, last], finding.tool?.lineEnds) ?? [[line, last] as const]);
    return (
      this.#isUnplaced(file, {hasFile: true, hasLines: ranges.length > 0}) ||
      ranges.some(range => overlaps(range, changed))
    );
  }

  #isUnplaced(file: string, placement: Placement): boolean {
    const reason = whyUnplaced(file, this.#context.workspace.paths.root, placement);
    if (reason === undefined) return false;
    if (!this.#noticed.has(placement.hasFile)) this.#context.notice(reason);
    this.#noticed.add(placement.hasFile);
    return true;
  }

  #tellOfMisfit(file: string): void {
    const name = this.#namesOf(file).find(name => this.#patch?.isMisfit(name));
    const {notice} = this.#context;
    if (name === undefined || this.#noticed.has('misfit')) return;
    this.#noticed.add('misfit');
    const way = 'Write the patch after anything that rewrites files, or use --since.';
    notice(`${name} does not have the lines of the patch, so the diff cannot hide its issues. ${way}`);
  }

  #lineMapOf(file: string): LineMap | undefined {
    const source = this.#context.workspace.readSource(file);
    if (source === undefined) return undefined;
    if (this.#lineMap?.source !== source) this.#lineMap = {source, map: new LineMap(source)};
    return this.#lineMap.map;
  }

  #linesOf(file: string): ChangedLines | 'unchanged' | 'no file' {
    if (this.#isFirstInSlice(file)) this.live.refresh(this.#namesOf(file));
    const change = this.live.current;
    if (this.#lines?.change !== change) this.#lines = {change, of: remember(name => this.#findLines(name, change))};
    return this.#lines.of(file);
  }

  #findNames(file: string): string[] {
    const {paths} = this.#context.workspace;
    const absolute = paths.absolute(file);
    if (!existsSync(absolute)) return [];
    return [...new Set([file, realpathSync.native(absolute)].map(name => paths.relative(name).normalize()))];
  }

  #findLines(file: string, {changes}: Change): ChangedLines | 'unchanged' | 'no file' {
    const {paths} = this.#context.workspace;
    const name = paths.relative(file);
    const realName = this.#namesOf(file).at(-1);
    const exists = realName !== undefined;
    const lines = changes.linesOf(name) ?? (exists ? changes.linesOf(realName) : undefined);
    if (lines !== undefined) return lines;
    // A path from a container or another folder is in no diff, and would pass whatever had changed.
    if (isOutside(name)) return 'no file';
    if (exists) return 'unchanged';
    return this.#hasSources || changes.files.some(changed => changed.endsWith(`/${name}`)) ? 'no file' : 'unchanged';
  }
}

/** A column beyond the end of its line shows that the place is not one in this version. */
function touchesFormer({lines, text}: FormerVersion, place: RelatedPlace): boolean {
  const {line, column = 1, endLine = line, endColumn = 1} = place;
  if (lines === 'all' || line === undefined || endLine === undefined) return true;
  if (!overlaps([line, endLine], lines)) return false;
  const lineText = text?.split('\n', line)[line - 1];
  if (lineText === undefined) return true;
  // The widest way to count columns: in bytes, with wide tabs, and with the line's end.
  const width = Buffer.byteLength(lineText.replaceAll('\t', ' '.repeat(8))) + 2;
  return Math.max(column, endLine === line ? endColumn : 1) <= width;
}

function overlaps([first, last]: readonly [number, number], lines: readonly number[]): boolean {
  let low = 0;
  for (let high = lines.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((lines[middle] ?? 0) < first) low = middle + 1;
    else high = middle;
  }
  return (lines[low] ?? Infinity) <= last;
}
