import path from 'node:path';
import type {ChangeSet} from '../changes/change-set.js';
import type {Context} from '../config/context.js';
import type {Finding} from '../model/finding.js';
import type {Tool} from '../model/tool.js';
import {isSyntaxError} from '../tools/lookup/facts.js';
import {toolOfFormat} from '../tools/lookup/formats.js';
import {toolOfCommand} from '../tools/lookup/names.js';
import {isOutside} from '../workspace/paths.js';
import type {Baseline, BaselineEntry} from './file.js';
import {hashLines, toHex} from './line-hashes.js';

/**
 * Which entries of a baseline this run speaks for. An entry that went unseen is fixed only if its linter ran and
 * looked at its file. No input says so, least of all an empty one, so this goes by the signs that there are.
 */
export class Coverage {
  readonly #context: Context;
  readonly #changes: ChangeSet | undefined;
  readonly #linters = new Set<string>();
  readonly #files = new Set<string>();
  readonly #unparsed = new Set<string>();
  readonly #stopped = new Set<string | undefined>();

  constructor(context: Context, changes: ChangeSet | undefined) {
    this.#context = context;
    this.#changes = changes;
  }

  /** Takes each issue, with the entry that it matched. */
  saw(file: string, tool: string | undefined, match: BaselineEntry | undefined): void {
    this.#files.add(file);
    if (tool !== undefined) this.#linters.add(tool);
    if (tool === undefined || (match && match.tool === undefined)) this.#linters.add(linterOf(file, match?.tool));
  }

  /** A new syntax error hides the other issues of its file, and a tool that has stopped those of every file. */
  sawNew(file: string, {issue, unfinished}: Finding): void {
    if (unfinished === 'run') this.#stopped.add(issue.tool?.toLowerCase());
    if (issue.file !== undefined && (unfinished !== undefined || isSyntaxError(issue))) this.#unparsed.add(file);
  }

  /** Once all input is read. `guessed` is set if nothing told which linter ran. */
  settle(baseline: Baseline): {covers: (file: string, entry: BaselineEntry) => boolean; guessed: boolean} {
    const linters = this.#linters.size > 0 ? this.#linters : this.#namedLinters(baseline);
    const guessed = linters.size === 0;
    const isGone = this.#goneTest();
    const wasLinted = this.#lintedTest();
    const ran = guessed ? soleFixedLinter(baseline, isGone) : linters;
    const ranUnnamed = [...linters].some(linter => linter.startsWith('*'));
    return {
      guessed,
      covers: (file, entry) => {
        if (this.#unparsed.has(file) || this.#stopped.has(entry.tool) || !wasLinted(file)) return false;
        if (ran.has(linterOf(file, entry.tool))) return true;
        // Some formats name the linter on every row but those with no rule.
        const mayBeOurs = guessed || (entry.tool === undefined && (ranUnnamed || entry.rule === undefined));
        return mayBeOurs && isGone(file, entry);
      },
    };
  }

  #namedLinters(baseline: Baseline): Set<string> {
    const {command: linter = [], from} = this.#context.settings;
    const names = [...linter.map(word => path.parse(word).name), ...typeof from === 'string' ? [from] : []];
    const recorded = new Set([...baseline.values()].flat().map(({tool}) => tool));
    const tools = [...linter.map((_, index) => toolOfCommand(linter.slice(index))), toolOfFormat(from)];
    const known = tools.flatMap(tool => tool && !tool.runner ? linterNamed(tool) : []);
    return new Set([...known, ...names.filter(name => recorded.has(name))].slice(0, 1));
  }

  /** A linter that runs in a subfolder or beside a diff may have been given only those files. */
  #lintedTest(): (file: string) => boolean {
    const {paths} = this.#context.workspace;
    const folder = paths.relative(paths.cwd);
    const isInFolder = (file: string) => file === '' || file.startsWith(`${folder}/`);
    const isConfined = folder !== '.' && !isOutside(folder) && [...this.#files].every(isInFolder);
    return file => this.#files.has(file) || ((!isConfined || isInFolder(file)) && (!this.#changes || file === '' || this.#changes.linesOf(file) !== undefined));
  }

  /** Whether an entry's line is no longer in its file, so that it can match no linter's issue again. */
  #goneTest(): (file: string, entry: BaselineEntry) => boolean {
    const {paths, readSource} = this.#context.workspace;
    let last: {file: string; hashes: Set<string>} | undefined;
    return (file, {hash}) => {
      if (hash === undefined) return false;
      if (last?.file !== file) {
        const source = readSource(path.join(paths.root, file));
        last = {file, hashes: new Set(source === undefined ? [] : Array.from(hashLines(source), toHex))};
      }
      return !last.hashes.has(hash);
    };
  }
}

/** Linters whose format gives no name are told apart by the type of file. */
export function linterOf(file: string, tool: string | undefined): string {
  return tool ?? `*${path.posix.extname(file)}`;
}

function linterNamed({name, reportsAs = name, fileType}: Tool): string {
  return fileType === undefined ? reportsAs.toLowerCase() : `*${fileType}`;
}

/** A clean run is taken for the baseline's only linter, unless most of the lines that it flagged are still there. */
function soleFixedLinter(baseline: Baseline, isGone: (file: string, entry: BaselineEntry) => boolean): Set<string> {
  const linters = new Set<string>();
  let balance = 0;
  for (const [file, entries] of baseline) {
    for (const entry of entries) {
      linters.add(linterOf(file, entry.tool));
      if (linters.size > 1) return new Set();
      if (entry.hash !== undefined) balance += isGone(file, entry) ? 1 : -1;
    }
  }
  return balance >= 0 ? linters : new Set();
}
