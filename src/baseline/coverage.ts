import path from 'node:path';
import type {Context} from '../config/context.js';
import {remember} from '../model/remember.js';
import type {RunInfo} from '../model/run-info.js';
import type {Tool} from '../model/tool.js';
import {isSyntaxError} from '../tools/lookup/facts.js';
import {toolOfCommand} from '../tools/lookup/commands.js';
import {filesOfCommand, isIn} from './command-files.js';
import {Compiled} from './compiled.js';
import {type Faults, nameOfTool} from './faults.js';
import type {BaselineEntry} from './file.js';
import type {SourceTest} from './gone.js';
import {filesOfLinter} from './own-files.js';
import {hasFile} from './renames.js';
import type {Seen} from './seen.js';
import {startsOf, strictnessOf} from './strictness.js';

/** What a run can say of an entry that it has not seen: that it is fixed, that its linter may have run, or nothing. */
type Standing = 'fixed' | 'unsure' | 'foreign';

type Judge = (file: string, entry: BaselineEntry) => Standing;

/** What one tool has shown in one run. */
class Reported {
  readonly files = new Set<string>();
  /** Those of its known issues. A new issue proves less: it may come of another config, or of a text on stdin. */
  readonly rules = new Set<string | undefined>();
  hasWarnings = false;
}

/** An unseen entry is fixed if its linter has checked its file, or may have run and the source shows it gone. */
export class Coverage {
  readonly #context: Context;
  readonly #faults: Faults;
  readonly #reported = new Map<RunInfo, Map<string, Reported>>();
  readonly #unparsed = new Set<string>();
  /** The linter has judged another text than that on disk, as from its stdin. */
  readonly #otherText = new Set<string>();
  #lastCompared: string | undefined;
  readonly #stopped = new Set<string | undefined>();

  constructor(context: Context, faults: Faults) {
    this.#context = context;
    this.#faults = faults;
  }

  /** Takes each issue, once it is matched. */
  saw(seen: Seen): void {
    const {
      finding,
      file: {name},
      entry: {tool},
      match,
    } = seen;
    const {issue, source, unfinished, unplaced} = finding;
    // A new syntax error hides the other issues of its file, and a tool that has stopped those of every file.
    if (unplaced || (!match && unfinished === 'run')) this.#stopped.add(tool);
    if (!match && name !== '' && (unfinished !== undefined || isSyntaxError(issue, this.#context.tools)))
      this.#unparsed.add(name);
    if (source !== undefined && source !== this.#lastCompared && issue.file !== undefined) {
      this.#lastCompared = source;
      const onDisk = this.#context.workspace.readSource(issue.file);
      if (onDisk !== undefined && onDisk.trim() !== source.trim()) this.#otherText.add(name);
    }

    // With neither, it may be a remark that the file was passed over.
    const checked = (issue.line ?? issue.rule) === undefined && !match ? undefined : name;
    this.#report(seen, this.#faults.toolOf(name, tool), checked);
    const isUnnamed = match !== undefined && (tool === undefined || match.entry.tool === undefined);
    if (isUnnamed) this.#report(seen, this.#faults.toolOf(name, match.entry.tool), checked);
  }

  /** Once all input is read. */
  settle(runs: readonly RunInfo[], stateOf: SourceTest): Judge {
    const judges = runs.map(run => this.#judgeFor(run, stateOf));
    return (file, entry) => {
      if (this.#unparsed.has(file) || this.#stopped.has(entry.tool)) return 'foreign';
      const standings = judges.map(judge => judge(file, entry));
      if (standings.includes('fixed')) return 'fixed';
      if (!standings.includes('unsure')) return 'foreign';
      return stateOf(file, entry) === 'gone' ? 'fixed' : 'unsure';
    };
  }

  #report({finding: {run}, match, isWarning}: Seen, tool: string, file: string | undefined): void {
    let byTool = this.#reported.get(run);
    if (!byTool) this.#reported.set(run, (byTool = new Map<string, Reported>()));
    let reported = byTool.get(tool);
    if (!reported) byTool.set(tool, (reported = new Reported()));
    if (file !== undefined) reported.files.add(file);
    if (match) reported.rules.add(match.entry.rule);
    reported.hasWarnings ||= isWarning;
  }

  #judgeFor(run: RunInfo, stateOf: SourceTest): Judge {
    const {command = [], linter, evidence, linted} = run;
    const named = [evidence.command, ...linted.keys()].flatMap(namesOf);
    const tools = new Set([...(this.#reported.get(run)?.keys() ?? []), ...named]);
    const programs = new Set(command.slice(0, 2).map(word => path.parse(word).name));
    const given = run.files && new Set(run.files.map(file => file.normalize()));
    const wasChecked = given ? (file: string) => given.has(file) : this.#checkedTest(run, programs, tools.size);
    const isOwnFile = linter === undefined ? undefined : filesOfLinter(run, this.#context);
    const starts = startsOf(run, this.#context.tools);
    const compiled = new Compiled(run, starts, this.#context.tools);
    const strictness = remember(tool => (linter === undefined ? strictnessOf(command, starts, tool) : 'all'));

    const isInBuild = (file: string, tool: string) => {
      const reported = this.#reported.get(run)?.get(tool);
      const absolute = path.resolve(this.#context.workspace.paths.root, file);
      return reported?.files.has(file) === true || compiled.has(absolute, tool, reported !== undefined);
    };
    /** Whether the linter would have reported the entry's issue, had it still been there. */
    const wasLookedFor = (file: string, entry: BaselineEntry, tool: string) => {
      const reported = this.#reported.get(run)?.get(tool);
      const rules = strictness(tool);
      if (rules === 'all' || rules === 'none') return rules === 'all';
      const mayBeQuiet = entry.warning === true && reported?.hasWarnings === false;
      if (mayBeQuiet || this.#otherText.has(file)) return false;
      if (reported?.rules.has(entry.rule)) return true;
      if (rules === 'some') return false;
      // A report in the format of no one linter, such as JSON Lines, is taken at its word for the files that it flags.
      const isNeutralReport = command.length === 0 && run.evidence.read.every(({owner}) => owner === undefined);
      if (isNeutralReport && reported?.files.has(file)) return true;
      // Such a pipe may have had the rule turned off. The entry stays, unless the source shows that its issue is gone.
      const isBarePipe = command.length === 0 && linted.size === 0;
      if (isBarePipe && entry.hash !== undefined) return false;
      return stateOf(file, entry) !== 'untouched';
    };

    return (file, entry) => {
      if (given && !given.has(file) && !this.#speaksForMissing(run, file)) return 'foreign';
      const tool = this.#faults.toolOf(file, entry.tool);
      const wasSkipped = compiled.mayHaveSkipped(tool) && !isInBuild(file, tool);
      if (entry.linter === linter && isOwnFile?.(file)) return wasSkipped ? 'unsure' : 'fixed';
      if (linter !== undefined && entry.linter !== linter && this.#faults.isConfigured(entry.linter)) return 'foreign';
      // Some formats name the tool on every row but those with no rule.
      const mayBeOurs = tools.size === 0 || (entry.tool === undefined && entry.rule === undefined);
      if (!tools.has(tool) && !programs.has(tool)) return mayBeOurs ? 'unsure' : 'foreign';
      // The configured linter may run this tool with other rules.
      if (linter === undefined && entry.linter !== undefined) return 'unsure';
      return !wasSkipped && wasChecked(file, tool) && wasLookedFor(file, entry, tool) ? 'fixed' : 'unsure';
    };
  }

  /** Only a linter that was given all of its files can speak for a deleted one, or for an issue that has none. */
  #speaksForMissing({hasAllFiles}: RunInfo, file: string): boolean {
    const {settings, workspace} = this.#context;
    if (!hasAllFiles || settings.shard !== undefined) return false;
    return file === '' || !hasFile(workspace.paths.root, file);
  }

  #checkedTest(
    run: RunInfo,
    programs: ReadonlySet<string>,
    toolCount: number,
  ): (file: string, tool: string) => boolean {
    const {paths} = this.#context.workspace;
    const {command = [], cwd = paths.cwd, linted} = run;
    const lists = new Map<string | undefined, Set<string>>();
    for (const [owner, files] of linted) {
      const names = new Set(Array.from(files, file => paths.relative(paths.show(file)).normalize()));
      for (const name of owner ? namesOf(owner) : [undefined]) lists.set(name, names);
    }
    const started = toolOfCommand(command, this.#context.tools);
    const isRunner = command.length === 0 || started?.runner === true;
    const startedIn = run.cwd ?? process.cwd();
    const [givenToLinter, givenToProgram] = [true, false].map(isLinter =>
      filesOfCommand(command, startedIn, isLinter, this.#context.tools),
    );

    return (file, tool) => {
      const absolute = path.resolve(paths.root, file);
      const list = lists.get(tool) ?? (toolCount === 1 ? lists.get(undefined) : undefined);
      if (list?.has(file)) return true;
      // A compiler also reports in the files of other packages that it imports, but not by their rules.
      if (this.#reported.get(run)?.get(tool)?.files.has(file) && (file === '' || isIn(cwd, absolute))) return true;
      if (file === '' && isRunner) return this.#reported.get(run)?.has(tool) === true && isIn(cwd, absolute);
      // With --cwd, the linter's work lies in another folder than the one that it was started in.
      if (run.cwd === undefined && cwd !== process.cwd() && !isIn(cwd, absolute)) return false;
      if (isRunner || (list !== undefined && file !== '')) return false;
      return (started !== undefined || programs.has(tool) ? givenToLinter : givenToProgram)?.(absolute) === true;
    };
  }
}

function namesOf(tool: Tool | undefined): string[] {
  if (!tool || tool.runner) return [];
  return [nameOfTool(tool), ...(tool.fileType === undefined ? [] : [`*${tool.fileType}`])];
}
