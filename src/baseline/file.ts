import {causeOf, codeOf, LintpipeError} from '../model/errors.js';
import {excerpt} from '../model/strings.js';
import {readText} from '../workspace/read-text.js';

const VERSION = 1;

/** Issues of one file that cannot be told apart. Every later release must read this as version 1 wrote it. */
export interface BaselineEntry {
  /** In lower case. */
  readonly tool?: string;
  readonly rule?: string;
  readonly message: string;
  /** Of the flagged line's text. */
  readonly hash?: string;
  /** 1 when absent. */
  readonly count?: number;
}

/** By path from the root, with `''` for issues that have no file. */
export type Baseline = ReadonlyMap<string, readonly BaselineEntry[]>;

/** With `mayBeNew`, a missing or empty file is an empty baseline. */
export function readBaseline(file: string, {mayBeNew}: {mayBeNew: boolean}): Baseline {
  let text;
  try {
    text = readText(file);
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw new LintpipeError('usage', `cannot read the baseline ${file}: ${causeOf(error)}.`, {cause: error});
    if (mayBeNew) return new Map();
    throw new LintpipeError('usage', `the baseline ${file} does not exist. Create it with --update-baseline.`);
  }
  return mayBeNew && text.trim() === '' ? new Map() : parseBaseline(text, file);
}

/** One entry a line under its file's name, sorted by code unit, so that every machine writes the same bytes. */
export function formatBaseline(baseline: Baseline): string {
  const blocks = [...baseline.keys()].sort().flatMap(file => {
    const rows = formatEntries(baseline.get(file) ?? []);
    return rows.length === 0 ? [] : `\n    ${JSON.stringify(file)}: [\n${rows.join(',\n')}\n    ]`;
  });
  return `{\n  "version": ${VERSION},\n  "files": {${blocks.join(',')}\n  }\n}\n`;
}

function formatEntries(entries: readonly BaselineEntry[]): string[] {
  const counts = new Map<string, number>();
  for (const {tool, rule, message, hash, count = 1} of entries) {
    const fields = JSON.stringify({tool, rule, message, hash}).slice(0, -1);
    if (count > 0) counts.set(fields, (counts.get(fields) ?? 0) + count);
  }
  return [...counts].map(([fields, count]) => `      ${fields}${count > 1 ? `,"count":${count}` : ''}}`).sort();
}

function parseBaseline(text: string, file: string): Baseline {
  const damaged = (problem: string) => new LintpipeError('usage', `${file} is no baseline that lintpipe can read: ${problem}. Restore it, or delete it and run with --update-baseline.`);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    if (!/^<{7}/m.test(text)) throw damaged(`it is not valid JSON (${excerpt(causeOf(error))})`);
    throw new LintpipeError('usage', `the baseline ${file} has a merge conflict. Take either side, then run each linter with --update-baseline.`);
  }
  const {version, files} = isRecord(value) ? value : {} as Record<string, unknown>;
  if (typeof version === 'number' && version > VERSION) {
    throw new LintpipeError('usage', `the baseline ${file} has format version ${version}, which is newer than this lintpipe reads (${VERSION}). Upgrade lintpipe.`);
  }
  if (version !== VERSION || !isRecord(files)) throw damaged(`it needs "version": ${VERSION} and "files"`);
  const baseline = new Map<string, readonly BaselineEntry[]>();
  for (const [name, entries] of Object.entries(files)) {
    if (!Array.isArray(entries) || !entries.every(isEntry)) throw damaged(`an entry of "${excerpt(name)}" is damaged`);
    baseline.set(name, entries);
  }
  return baseline;
}

function isEntry(value: unknown): value is BaselineEntry {
  if (!isRecord(value)) return false;
  const {tool = '', rule = '', message, hash = '', count = 1} = value;
  return typeof tool === 'string' && typeof rule === 'string' && typeof message === 'string' && typeof hash === 'string'
    && Number.isSafeInteger(count) && count as number > 0;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
