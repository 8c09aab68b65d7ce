import {causeOf, codeOf, LintpipeError} from '../model/errors.js';
import {excerpt} from '../model/strings.js';
import {readText} from '../workspace/read-text.js';

const VERSION = 2;

/** Issues of one file that cannot be told apart. Every later release must read this as each version wrote it. */
export interface BaselineEntry {
  /** Its name in the config. Since version 2. */
  readonly linter?: string;
  /** In lower case. */
  readonly tool?: string;
  readonly rule?: string;
  readonly message: string;
  /** Of the flagged line's text. */
  readonly hash?: string;
  /** The words in and around that line. Since version 2. */
  readonly near?: string;
  /** The hash of what its column points at. Since version 2. */
  readonly token?: string;
  /** It was no error when it was recorded, so a linter's `--quiet` leaves it out. */
  readonly warning?: true;
  /** 1 when absent. */
  readonly count?: number;
}

/** By path from the root, with `''` for issues that have no file. */
export type Baseline = ReadonlyMap<string, readonly BaselineEntry[]>;

/** With `mayBeNew`, a missing file is an empty one. */
export function readBaselineText(file: string, {mayBeNew}: {mayBeNew: boolean}): string {
  try {
    return readText(file);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') {
      throw new LintpipeError('usage', `cannot read the baseline ${file}: ${causeOf(error)}.`, {cause: error});
    }
    if (mayBeNew) return '';
    throw new LintpipeError('usage', `the baseline ${file} does not exist. Create it with --update-baseline.`);
  }
}

/** One entry a line under its file's name, sorted by code unit, so that every machine writes the same bytes. */
export function formatBaseline(baseline: Baseline): string {
  const blocks = [...baseline.keys()].sort().flatMap(file => {
    const rows = formatEntries(baseline.get(file) ?? []);
    return rows.length === 0 ? [] : `\n    ${JSON.stringify(file)}: [\n${rows.join(',\n')}\n    ]`;
  });
  return `{\n  "version": ${VERSION},\n  "files": {${blocks.join(',')}\n  }\n}\n`;
}

export function formatEntries(entries: readonly BaselineEntry[]): string[] {
  const counts = new Map<string, number>();
  for (const {linter, tool, rule, message, hash, near, token, warning, count = 1} of entries) {
    const fields = JSON.stringify({linter, tool, rule, message, hash, near, token, warning}).slice(0, -1);
    if (count > 0) counts.set(fields, (counts.get(fields) ?? 0) + count);
  }
  return [...counts].map(([fields, count]) => `      ${fields}${count > 1 ? `,"count":${count}` : ''}}`).sort();
}

export function countIssues(entries: readonly BaselineEntry[]): number {
  return entries.reduce((sum, {count = 1}) => sum + count, 0);
}

export function hasConflict(text: string): boolean {
  return text.startsWith('<<<<<<<') || text.includes('\n<<<<<<<');
}

export function parseBaseline(text: string, file: string): Baseline {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    if (!hasConflict(text)) throw damaged(file, `it is not valid JSON (${excerpt(causeOf(error))})`);
    const way = 'Run the linters with --prune-baseline, which keeps what either side knew and accepts nothing new.';
    throw new LintpipeError('usage', `the baseline ${file} has a merge conflict. ${way}`);
  }
  return toBaseline(value, file);
}

export function toBaseline(value: unknown, file: string): Baseline {
  const {version, files} = isRecord(value) ? value : ({} as Record<string, unknown>);
  if (typeof version === 'number' && version > VERSION) {
    const problem = `has format version ${version}, which is newer than this lintpipe reads (${VERSION})`;
    throw new LintpipeError('usage', `the baseline ${file} ${problem}. Upgrade lintpipe.`);
  }
  if ((version !== 1 && version !== 2) || !isRecord(files)) throw damaged(file, 'it needs "version" and "files"');
  const baseline = new Map<string, readonly BaselineEntry[]>();
  for (const [name, entries] of Object.entries(files)) {
    if (!Array.isArray(entries) || !entries.every(isEntry))
      throw damaged(file, `an entry of "${excerpt(name)}" is damaged`);
    baseline.set(name, entries);
  }
  return baseline;
}

export function damaged(file: string, problem: string): LintpipeError {
  const way = 'Restore it, or delete it and run with --update-baseline.';
  return new LintpipeError('usage', `${file} is no baseline that lintpipe can read: ${problem}. ${way}`);
}

function isEntry(value: unknown): value is BaselineEntry {
  if (!isRecord(value)) return false;
  const {linter, tool, rule, message, hash, near, token, count = 1} = value;
  const hasFault =
    typeof message === 'string' && isTextOrAbsent(linter) && isTextOrAbsent(tool) && isTextOrAbsent(rule);
  const hasPlace = isTextOrAbsent(hash) && isTextOrAbsent(near) && isTextOrAbsent(token);
  return hasFault && hasPlace && Number.isSafeInteger(count) && (count as number) > 0;
}

function isTextOrAbsent(value: unknown): boolean {
  return value === undefined || typeof value === 'string';
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
