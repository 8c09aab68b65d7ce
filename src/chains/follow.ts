import {existsSync} from 'node:fs';
import path from 'node:path';
import type {Plan} from '../model/plan.js';
import {valueOf} from '../text/command-words.js';
import {toolOfProgram} from '../tools/lookup/commands.js';
import type {Registry} from '../tools/lookup/registry.js';
import {launchIn, programName} from '../tools/runners/launchers.js';
import {unknownPlan} from '../tools/runners/plans.js';
import {readScript} from '../workspace/read-script.js';
import {type Flow, PASS, type Program, programsIn, unreadScript} from './flow.js';
import {readShell, type ShellStart} from './shell.js';

/** Scripts may call each other in a circle. */
const MAX_DEPTH = 16;
const MAX_COMMANDS = 10_000;
const SHELL = /^(?:ba|da|z|k|a)?sh$/;
const OTHER_SHELL = /^(?:pwsh|powershell|fish|t?csh|nu)$/i;
const SCRIPT_FILE = /\.(?:sh|bash|zsh|ps1|bat|cmd)$/i;
const SCRIPT_FLAG = /^(?:-[a-z]*c|--run|--command|--exec)$/;
/** After one of these, the name of a linter starts nothing. */
const ONLY_NAMES = /^(?:install|uninstall|add|i|get|which|show|info|inject)$/;

/** Follows commands into the scripts and recipes that they run. It only reads files, and starts nothing. */
export class Follower {
  /** The tools and the scripts that it has come upon, by name or by text, with how often. */
  readonly seen = new Map<string, number>();
  readonly runners: Program[] = [];
  readonly #tools: Registry;
  readonly #lines: readonly string[];
  #depth = 0;
  #commands = 0;

  /** `lines` are the runners' lines of a run that has ended. */
  constructor(tools: Registry, lines: readonly string[] = []) {
    this.#tools = tools;
    this.#lines = lines;
  }

  plan(plan: Plan): Flow {
    switch (plan.kind) {
      case 'command':
        return this.command(plan.words, plan.cwd);
      case 'script':
        this.#see(plan.text);
        return readShell(plan, this.command);
      case 'tasks':
        return {...plan, tasks: plan.tasks.map(task => ({...task, work: this.plan(task.work)}))};
      case 'unknown':
        return {kind: 'program', words: plan.words, cwd: '', unread: plan.gap};
    }
  }

  readonly command = (words: readonly string[], cwd: string): Flow => {
    if (this.#depth >= MAX_DEPTH || ++this.#commands > MAX_COMMANDS) return unreadScript(words, cwd);
    if (words.length === 2 && words[1] === '--version') return PASS;
    this.#depth++;
    const flow = this.#known(words, cwd) ?? this.#launched(words, cwd);
    this.#depth--;
    return flow ?? {kind: 'program', words, cwd};
  };

  /** A tool, a shell or a script. Undefined for any other program, and for a runner that starts nothing of its own. */
  #known(words: readonly string[], cwd: string): Flow | undefined {
    const [first = '', ...args] = words;
    const program = programName(first);
    // A variable before a tool's name holds its folder, as in `${PREFIX}ruff`.
    const tool = toolOfProgram([first.replace(/^\$\{[^}]*\}/, ''), ...args], this.#tools);
    if (tool) {
      const started: Program = {kind: 'program', words, cwd, tool};
      const found = tool.plan?.({program, args, cwd, lines: this.#lines});
      // In a folder that is not known, the scripts that were found are those of another.
      const plan = found && cwd.includes('$') && !existsSync(cwd) ? unknownPlan(words) : found;
      if (!plan) return tool.runner && !tool.workLeft ? undefined : started;
      this.#see(tool.name);
      this.runners.push(started);
      return this.plan(plan);
    }
    if (SHELL.test(program)) return this.#shell(words, cwd);
    if (program.toLowerCase() === 'cmd') {
      return readShell(
        {
          text: args
            .join(' ')
            .replace(/^.*?\/c /i, '')
            .replaceAll('\\', '/'),
          cwd,
        },
        this.command,
      );
    }
    if (first.includes('$') || OTHER_SHELL.test(program)) return unreadScript(words, cwd);
    return this.#scriptFile(words, cwd);
  }

  #shell(words: readonly string[], cwd: string): Flow {
    const at = words.findIndex(
      (word, index) => index > 0 && !/^[-+]/.test(word) && !/^[-+]\w*o$/.test(words[index - 1] ?? ''),
    );
    const [operand, ...args] = at === -1 ? [] : words.slice(at);
    const flags = words.slice(1, at);
    if (operand !== undefined && flags.some(flag => /^-[a-z]*c/.test(flag))) {
      return readShell({text: operand, cwd, flags, args: args.slice(1)}, this.command);
    }
    return (
      (operand === undefined ? undefined : this.#readFile(operand, {cwd, flags, args})) ?? unreadScript(words, cwd)
    );
  }

  #scriptFile(words: readonly string[], cwd: string): Flow | undefined {
    const [file = '', ...args] = words;
    // What a package manager puts in node_modules/.bin only starts a program.
    if (file.includes('node_modules')) return undefined;
    const text = /[\\/]/.test(file) ? readScript(path.resolve(cwd, file)) : undefined;
    const flags =
      /^#!(.*)/
        .exec(text ?? '')?.[1]
        ?.trim()
        .split(/\s+/) ?? [];
    if (flags.some(word => SHELL.test(path.basename(word)))) return this.#readFile(file, {cwd, flags, args});
    return SCRIPT_FILE.test(file) && flags.length === 0 ? unreadScript(words, cwd) : undefined;
  }

  #readFile(name: string, start: Omit<ShellStart, 'text'>): Flow | undefined {
    const file = path.resolve(start.cwd, name);
    const text = readScript(file);
    return text === undefined ? undefined : readShell({...start, text, file}, this.command);
  }

  /** What a launcher starts. Any command counts as one if a later word of it is a tool, a shell or a script. */
  #launched(words: readonly string[], startedIn: string): Flow | undefined {
    // Its subcommands, such as `diff`, share their names with programs.
    if (programName(words[0] ?? '') === 'git') return undefined;
    const {launcher, at = -1} = launchIn(words) ?? {};
    const own = words.slice(0, at + 1);
    const cwd = path.resolve(startedIn, valueOf(own, ...(launcher?.folderFlags ?? [])) ?? '.');
    const script = words[0] === 'npx' ? valueOf(own, '-c', '--call') : undefined;
    if (script !== undefined) return readShell({text: script, cwd}, this.command);
    // `find` starts each of its actions only if the one before has passed.
    if (words.filter(word => /^-exec(?:dir)?$/.test(word)).length > 1) return unreadScript(words, cwd);

    for (let index = Math.max(at, 1); index < words.length && !ONLY_NAMES.test(words[index - 1] ?? ''); index++) {
      // Only in the place of a launcher's program does a variable, a bare file name or a stray word start anything.
      const isProgram = index === at || this.#startsProgram(words.slice(index));
      const flow = isProgram ? this.#known(words.slice(index), cwd) : undefined;
      if (flow) return flow;
      if (index === at && launchIn(words.slice(at))) return this.command(words.slice(at), cwd);
    }
    if (launcher?.hasScripts && !words.some(word => ONLY_NAMES.test(word))) return this.plan(unknownPlan(words));
    return this.#quotedScript(words, cwd);
  }

  /** A script that a launcher is given as one word, as in `nix-shell --run "eslint . && tsc"`. */
  #quotedScript(words: readonly string[], cwd: string): Flow | undefined {
    const scripts = words.slice(1).flatMap((word, before) => {
      const [, flag = words[before] ?? '', text = ''] = /^(?:(--[\w-]+)=)?(.*)/s.exec(word) ?? [];
      const isChain = /&&|\|\|/.test(text);
      const isScriptFlag = SCRIPT_FLAG.test(flag);
      const mayBeProse = /^--\w/.test(flag) && !isScriptFlag && !isChain;
      if (mayBeProse || !/\s/.test(text)) return [];

      const flow = readShell({text, cwd}, this.command);
      const programs = [...programsIn(flow)];
      const startsKnownWork = programs.some(({tool, unread}) => tool !== undefined || typeof unread === 'object');
      const isShellSyntax = programs.every(({unread}) => unread !== 'script');
      return startsKnownWork || (isScriptFlag && isChain && isShellSyntax) ? [flow] : [];
    });
    // With several, only the launcher knows what a failure does to the others.
    return scripts.length > 1 ? unreadScript(words, cwd) : scripts[0];
  }

  #startsProgram(words: readonly string[]): boolean {
    const [first = '', second] = words;
    if (/^\.{1,2}\//.test(first)) return !first.includes('$');
    const isName = /^[\w+-]+$/.test(first) || /(?:^|\/)\.?bin\/[\w+-]+$/.test(first);
    return isName && (!SHELL.test(programName(first)) || /^-[a-z]+$|\.sh$/.test(second ?? ''));
  }

  #see(key: string): void {
    this.seen.set(key, (this.seen.get(key) ?? 0) + 1);
  }
}
