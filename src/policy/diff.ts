import {existsSync, realpathSync} from 'node:fs';
import path from 'node:path';
import type {ChangedLines, ChangeSet} from '../changes/change-set.js';
import {changesSince, changesStaged} from '../changes/git-changes.js';
import {LineMap} from '../changes/line-map.js';
import {changesInPatch} from '../changes/patch-file.js';
import type {Context} from '../config/context.js';
import type {Finding} from '../model/finding.js';
import type {RelatedPlace} from '../model/issue.js';
import {remember} from '../model/remember.js';
import {lastResult} from '../model/strings.js';
import {isSyntaxError} from '../tools/lookup/facts.js';
import {isOutside} from '../workspace/paths.js';
import {type Placement, whyUnplaced} from '../guard/filters.js';
import type {Stage} from './stage.js';

// The baseline stage asks for the same diff, and a pipe can be read only once.
const diffs = new WeakMap<Context, Diff>();

export async function diffStage(context: Context): Promise<Stage> {
  const diff = diffOf(context);
  const stage: Stage = {apply: finding => (diff.shows(finding) ? finding : undefined)};
  if (diff.partlyStaged.length === 0) return stage;
  return (await import('./partly-staged.js')).failOnPartlyStaged(stage, diff.partlyStaged, context);
}

export function diffOf(context: Context): Diff {
  const diff = diffs.get(context) ?? new Diff(context);
  diffs.set(context, diff);
  return diff;
}

/** Tells the issues that a change touches from the rest. */
export class Diff {
  readonly changes: ChangeSet;
  readonly partlyStaged: readonly string[] = [];
  readonly #context: Context;
  readonly #hasSources: boolean;
  readonly #noticed = new Set<boolean>();
  readonly #linesOf = remember(file => this.#findLines(file));
  readonly #lineMapOf = lastResult(file => {
    const source = this.#context.workspace.readSource(file);
    return source === undefined ? undefined : new LineMap(source);
  });

  constructor(context: Context) {
    const {
      settings: {since, diff},
      workspace,
    } = context;
    const {root} = workspace.paths;
    this.#context = context;
    if (diff !== undefined) this.changes = changesInPatch(diff, workspace);
    else if (since !== undefined) this.changes = changesSince(since, root);
    else ({changes: this.changes, partly: this.partlyStaged} = changesStaged(root));
    this.#hasSources =
      diff === undefined || ['.git', ...this.changes.files].some(file => existsSync(path.join(root, file)));
  }

  shows(finding: Finding): boolean {
    const {issue, overridden} = finding;
    const {file, related = []} = issue;
    if (file === undefined || this.#touches(file, issue, finding)) return true;
    if (isSyntaxError(overridden ? {...issue, severity: 'error'} : issue, this.#context.tools)) return true;
    // A further place that cannot be found, such as a system header, says nothing about the change.
    const isPlaced = (place: RelatedPlace) =>
      place.line !== undefined && this.#linesOf(place.file ?? file) !== 'no file';
    return related.some(place => isPlaced(place) && this.#touches(place.file ?? file, place, finding));
  }

  #touches(file: string, {line, endLine = line, endColumn}: RelatedPlace, {tool}: Finding): boolean {
    const changed = this.#linesOf(file);
    if (changed === 'unchanged') return false;
    if (changed === 'no file') return this.#isUnplaced(file, {hasFile: false, hasLines: false});
    if (changed === 'all' || line === undefined || endLine === undefined) return true;

    const last = Math.max(line, endColumn === 1 ? endLine - 1 : endLine);
    const map = this.#lineMapOf(file);
    // A notebook's lines count from the start of a cell.
    const ranges = file.endsWith('.ipynb')
      ? []
      : (map?.toGitLines([line, last], tool?.lineEnds) ?? [[line, last] as const]);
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

  #findLines(file: string): ChangedLines | 'unchanged' | 'no file' {
    const {
      settings,
      workspace: {paths},
    } = this.#context;
    const absolute = paths.absolute(file);
    const name = paths.relative(file);
    const exists = existsSync(absolute);
    const throughLinks = () =>
      exists ? this.changes.linesOf(paths.relative(realpathSync.native(absolute))) : undefined;
    const lines = this.changes.linesOf(name) ?? throughLinks();
    if (lines !== undefined) return settings.diffScope === 'files' ? 'all' : lines;
    // A path from a container or another folder is in no diff, and would pass whatever had changed.
    if (isOutside(name)) return 'no file';
    if (exists) return 'unchanged';
    return this.#hasSources || this.changes.files.some(changed => changed.endsWith(`/${name}`))
      ? 'no file'
      : 'unchanged';
  }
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
