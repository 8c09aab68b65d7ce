import {existsSync} from 'node:fs';
import path from 'node:path';
import type {Context} from '../config/context.js';
import type {Places} from '../input/tasks/places.js';
import type {Format} from '../model/format.js';
import {type IssueDraft, toPosition} from '../model/issue.js';
import {toList} from '../model/options.js';
import type {ParsedIssue} from '../model/parser.js';
import type {RunSource} from '../model/run-info.js';
import {lastResult} from '../model/strings.js';
import type {Tool} from '../model/tool.js';
import {launchedWords} from '../tools/lookup/commands.js';
import {programName} from '../tools/runners/launchers.js';
import {createFileFinder} from '../workspace/file-finder.js';
import {realPath} from '../workspace/paths.js';
import {isRelative} from './run-folder.js';

interface Parts {
  readonly source: RunSource;
  /** The tool that the command starts. */
  readonly started: Tool | undefined;
  readonly places: Places;
  readonly lastLine: () => string;
}

interface Starts {
  /** What they were worked out from. */
  readonly key: readonly unknown[];
  readonly folders: readonly string[];
  /** The command is at hand, so that they are no guess. */
  readonly areCertain: boolean;
  /** Whether the tool's paths could start in this folder, as they cannot in a member of a workspace. */
  readonly mayBe: (folder: string) => boolean;
}

/**
 * Some tools start their paths at a workspace, a config or an operand, and not where they run. This makes those paths
 * start where all others of the run do. The tool says where to look, and the disk decides.
 */
export class ToolFolder {
  readonly #parts: Parts;
  readonly #context: Context;
  readonly #linesOf = lastResult(text => text.split('\n'));
  #findFile: ((file: string) => string[]) | undefined;
  #base: string | undefined;
  #starts: Starts | undefined;
  /** Where a search has last found a path to start. The tool's other paths most likely start there too. */
  #found: string | undefined;

  constructor(parts: Parts, context: Context) {
    this.#parts = parts;
    this.#context = context;
  }

  place(issue: ParsedIssue, tool: Tool, format: Format | undefined): ParsedIssue {
    const {file, related} = issue.printed ?? issue;
    if (typeof file !== 'string' || file === '' || !isRelative(file) || issue.unplaced) return issue;
    if (!path.isAbsolute(this.#parts.places.base)) return issue;
    // The user may have put the path right with `--map-path`.
    if (this.#context.workspace.paths.isMapped(file)) return issue;
    const base = (this.#base ??= realPath(this.#parts.places.base));
    if (!String(issue.file).endsWith(file)) return issue;
    // The folder of the task that has printed it.
    const usual = path.resolve(base, String(issue.file).slice(0, -file.length));

    const folders = this.#foldersFor(file, issue, this.#startsOf(tool, format, usual), usual);
    const [folder = usual] = folders;
    if (folders.length > 1) {
      this.#parts.places.tellUnplaced(file);
      return {...issue, unplaced: true};
    }
    if (folder === usual) return issue;

    const spell = (name: unknown) =>
      typeof name === 'string' && isRelative(name)
        ? path.relative(base, resolveIn(folder, name)).replaceAll(path.sep, '/')
        : name;
    const move = (place: IssueDraft | null) => place && {...place, file: spell(place.file)};
    const moved = {file: spell(file), related: Array.isArray(related) ? related.map(move) : related};
    return {...issue, ...moved, uncorrectedFile: issue.uncorrectedFile ?? String(issue.file)};
  }

  /** The folders that the path may start in. Several mean that it cannot be told. */
  #foldersFor(file: string, issue: ParsedIssue, starts: Starts, usual: string): readonly string[] {
    const candidates = new Set([...starts.folders, usual, ...toList(this.#found)]);
    const existing = [...candidates].filter(folder => existsSync(resolveIn(folder, file)));
    if (starts.areCertain && existing.length === 1) return existing;
    const fits = (folder: string) => this.#hasLine(resolveIn(folder, file), issue);
    const fitting = existing.find(fits);
    if (fitting !== undefined) return [fitting];
    if (starts.areCertain && existing.length > 0) return existing.slice(0, 1);

    this.#findFile ??= createFileFinder(realPath(this.#context.workspace.paths.root));
    const found = this.#findFile(file).filter(folder => fits(folder) && starts.mayBe(folder));
    if (found.length === 1) this.#found = found[0];
    return found.length > 0 ? found : [...existing, ...(starts.areCertain ? starts.folders : [])].slice(0, 1);
  }

  /** Whether a file has the issue's line, with the text that the tool quotes. One that cannot be read may. */
  #hasLine(file: string, {line, evidence}: ParsedIssue): boolean {
    const number = toPosition(line);
    const source = number === undefined ? undefined : this.#context.workspace.readSource(file);
    if (number === undefined || source === undefined) return true;
    const text = this.#linesOf(source)[number - 1];
    if (text === undefined || typeof evidence !== 'string') return text !== undefined;
    // Frames expand tabs, and cut the ends off a long line.
    const quoted = withoutSpace(evidence).replaceAll(/^(?:\.{3}|…)|(?:\.{3}|…)$/g, '');
    return withoutSpace(text).includes(quoted);
  }

  #startsOf(tool: Tool, format: Format | undefined, usual: string): Starts {
    const {source, started, lastLine} = this.#parts;
    const key = [tool, format, usual, lastLine()];
    if (this.#starts?.key.every((part, index) => part === key[index])) return this.#starts;

    const words = source.command && started?.pathsStart === tool.pathsStart ? launchedWords(source.command) : undefined;
    // `--cwd` says where paths start, and does not move the command.
    const cwd = words && source.cwd === undefined ? process.cwd() : usual;
    const program = words && programName(words[0] ?? '');
    const folders = tool.pathsStart?.({program, args: words?.slice(1), cwd, format, lastLine: lastLine()}) ?? [];
    const mayBe = (folder: string) => {
      const [start = folder] =
        tool.pathsStart?.({program: undefined, args: undefined, cwd: folder, format, lastLine: ''}) ?? [];
      return start === folder;
    };
    return (this.#starts = {key, folders: folders.map(realPath), areCertain: words !== undefined, mayBe});
  }
}

function resolveIn(folder: string, file: string): string {
  return path.resolve(folder, file.replaceAll('\\', '/'));
}

function withoutSpace(text: string): string {
  return text.replaceAll(/\s+/g, '');
}
