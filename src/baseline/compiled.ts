import path from 'node:path';
import type {StartedTool} from '../model/evidence.js';
import {remember} from '../model/remember.js';
import type {RunInfo} from '../model/run-info.js';
import type {Tool} from '../model/tool.js';
import {toolOfCommand} from '../tools/lookup/commands.js';
import {matchesOf} from '../tools/lookup/lines.js';
import type {Registry} from '../tools/lookup/registry.js';
import {filesOfCommand} from './command-files.js';
import {nameOfTool} from './faults.js';

/** A file's absolute path. */
type FileTest = (file: string) => boolean;

/** A build leaves out what is up to date, and says nothing of it. So only its log shows which files were checked. */
export class Compiled {
  readonly #run: RunInfo;
  readonly #tools: Registry;
  readonly #cwd: string;
  readonly #starts: readonly StartedTool[];
  readonly #skipped: readonly ('compilers' | 'any tool' | undefined)[];
  readonly #testsOf = remember(tool => this.#findTests(tool));

  constructor(run: RunInfo, starts: readonly StartedTool[], tools: Registry) {
    this.#run = run;
    this.#tools = tools;
    this.#cwd = run.cwd ?? process.cwd();
    this.#starts = starts;
    const showsBuild = starts.some(start => start.tool.skips);
    const inLog = new Set([...run.evidence.runners, ...(showsBuild ? [] : buildsIn(run.chatter, tools))]);
    const onlyInLog = [...inLog].filter(tool => !starts.some(start => start.tool === tool));
    this.#skipped = [...starts, ...onlyInLog.map(tool => ({tool, args: undefined, cwd: this.#cwd}))].flatMap(
      ({tool, args, cwd}) => (tool.skips ? [tool.skips({args, cwd, lines: run.chatter})] : []),
    );
  }

  /** Whether the run may have passed over some of this tool's files. */
  mayHaveSkipped(tool: string): boolean {
    if (this.#skipped.includes('any tool')) return true;
    if (!this.#isCompiler(tool)) return false;
    if (this.#skipped.length > 0) return this.#skipped.includes('compilers');
    // Behind a script that lintpipe cannot read, a compiler most likely has a build tool above it.
    return this.#tools.named(tool) !== undefined && !this.#starts.some(start => start.tool.compiler);
  }

  /** `hasReported` says that the tool has issues in this run, so that it did start. */
  has(file: string, tool: string, hasReported: boolean): boolean {
    const [only, ...others] = this.#starts.filter(start => nameOfTool(start.tool) === tool);
    const isOneRun = hasReported && only !== undefined && others.length === 0 && !only.tool.skips;
    if (isOneRun && filesOfCommand([only.tool.name, ...only.args], only.cwd, false, this.#tools)(file)) return true;
    return this.#testsOf(tool).some(test => test(file));
  }

  /** A compiler's rows often name no tool. A configured linter's then go by the name of its command, such as `cmake`. */
  #isCompiler(tool: string): boolean {
    const named = this.#tools.named(tool);
    return tool.startsWith('*') || named?.compiler === true || named?.compiles !== undefined;
  }

  /** One test for each command of this tool that the build has printed, and one for the files that it says it compiled. */
  #findTests(tool: string): FileTest[] {
    const isCompiler = this.#isCompiler(tool);
    const builds = this.#tools.all().filter(({skips}) => skips);
    const folders = [this.#cwd];
    const compiled = new Set<string>();
    const tests: FileTest[] = [file => compiled.has(file)];
    const groupsOf = (line: string, patternsOf: (build: Tool) => readonly RegExp[] | undefined) =>
      builds
        .flatMap(build => patternsOf(build) ?? [])
        .map(pattern => this.#tools.matchAtStart(pattern, line))
        .find(Boolean)?.groups;

    for (const line of this.#run.chatter) {
      const folder = folders.at(-1) ?? this.#cwd;
      const entered = groupsOf(line, build => build.enters)?.folder;
      if (entered !== undefined) folders.push(path.resolve(folder, entered));
      if (groupsOf(line, build => build.leaves)) folders.pop();
      const object = isCompiler ? groupsOf(line, build => build.compiles) : undefined;
      if (object) compiled.add(path.resolve(this.#cwd, object.folder ?? '', object.file ?? ''));

      const words = line.replace(/^(?:[$>]|\[\d+\/\d+\]) /, '').split(/\s+/);
      const echoed = toolOfCommand(words, this.#tools);
      if (!echoed || echoed.runner || echoed.skips) continue;
      if (isCompiler && echoed.compiler) for (const word of words) compiled.add(path.resolve(folder, word));
      else if (nameOfTool(echoed) === tool) tests.push(filesOfCommand(words, folder, false, this.#tools));
    }
    return tests;
  }
}

/** Behind a script that lintpipe cannot read, only a build's own lines show that it has run. */
function buildsIn(lines: readonly string[], tools: Registry): Tool[] {
  const matches = lines.flatMap(line => [...matchesOf(line, 'banner', tools), ...matchesOf(line, 'clean', tools)]);
  return matches.map(({tool}) => tool).filter(({skips}) => skips);
}
