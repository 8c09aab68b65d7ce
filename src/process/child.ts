import {type ChildProcessByStdio, spawn} from 'node:child_process';
import {once} from 'node:events';
import path from 'node:path';
import type {Readable} from 'node:stream';
import {causeOf, codeOf, LintpipeError} from '../model/errors.js';
import type {LinterExit} from '../model/evidence.js';
import {ancestors} from '../workspace/find-up.js';
import {withoutShim} from '../workspace/npm-shim.js';
import {killTree, outputsOf, stopTree} from './process-tree.js';

export interface ChildOptions {
  readonly stdin: 'inherit' | 'ignore';
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Follows the message for a program that is not found. */
  readonly hint?: () => string;
}

type Process = ChildProcessByStdio<null, Readable, Readable>;

const IS_WINDOWS = process.platform === 'win32';
const CMD_NOT_FOUND = 9009;

const running = new Set<Process>();

/** A linter at work. */
export class Child {
  /** Resolves once it has exited: to its status, or to why it has none. */
  readonly ended: Promise<LinterExit | LintpipeError>;
  readonly #process: Process;
  readonly #outputs: readonly string[];

  static async start(command: readonly string[], options: ChildOptions): Promise<Child> {
    // cross-spawn starts the batch files that Node refuses to without a shell.
    const run = IS_WINDOWS ? ((await import('cross-spawn')).default as typeof spawn) : spawn;
    const [name = ''] = command;
    const {stdin, cwd} = options;
    const env = environment(options);
    try {
      const [program = '', ...args] = IS_WINDOWS ? withoutShim(command, cwd ?? '.', env[pathKey()] ?? '') : command;
      const started = run(program, args, {stdio: [stdin, 'pipe', 'pipe'], cwd, env});
      const outputs = outputsOf(started.pid);
      await once(started, 'spawn');
      return new Child(started, outputs, name, options);
    } catch (error) {
      throw cannotStart(name, error, options);
    }
  }

  private constructor(started: Process, outputs: readonly string[], name: string, options: ChildOptions) {
    this.#process = started;
    this.#outputs = outputs;
    if (running.size === 0) process.on('exit', killRunning);
    running.add(started);
    this.ended = (once(started, 'exit') as Promise<[number | null, NodeJS.Signals | null]>)
      .then(
        ([code, signal]) => {
          if (IS_WINDOWS && code === CMD_NOT_FOUND) return cannotStart(name, {code: 'ENOENT'}, options);
          return code === null ? killed(name, signal) : {name, code};
        },
        // On Windows, only the exit of cmd.exe shows that the program is not there.
        (error: unknown) => cannotStart(name, error, options),
      )
      .finally(() => {
        running.delete(started);
        if (running.size === 0) process.off('exit', killRunning);
      });
  }

  get streams(): readonly [stdout: Readable, stderr: Readable] {
    return [this.#process.stdout, this.#process.stderr];
  }

  /** Passes a signal on, and waits until it and all that it started have left. */
  stop(signal: NodeJS.Signals): Promise<void> {
    return stopTree(this.#process, signal, this.#outputs);
  }

  /** Ends it, as its output is of no more use. */
  async abandon(signal: NodeJS.Signals = 'SIGTERM'): Promise<void> {
    await this.stop(signal);
    for (const stream of this.streams) stream.destroy();
  }
}

/** A plugin or a build script may end the process at any time. */
function killRunning(): void {
  for (const child of running) killTree(child);
}

function killed(name: string, signal: NodeJS.Signals | null): LintpipeError {
  return new LintpipeError('input', `${name} was killed by ${signal ?? 'a signal'}, so its report is incomplete.`);
}

function cannotStart(name: string, error: unknown, {hint}: ChildOptions): LintpipeError {
  const way = hint?.() ?? 'Install it, and give its arguments as separate words.';
  const cause =
    codeOf(error) === 'ENOENT'
      ? `it is not in node_modules/.bin or on PATH. ${way}`
      : `${codeOf(error) === 'EACCES' ? 'it is not executable' : causeOf(error)}.`;
  return new LintpipeError('input', `cannot start "${name}": ${cause}`, {cause: error});
}

function pathKey(): string {
  return Object.keys(process.env).find(name => IS_WINDOWS && name.toUpperCase() === 'PATH') ?? 'PATH';
}

/** Puts the project's own tools first, as `npm run` does. */
function environment({cwd, env: extra}: ChildOptions): NodeJS.ProcessEnv {
  const {env} = process;
  const key = pathKey();
  const folders = new Set([...ancestors(cwd ?? '.'), ...ancestors('.')]);
  const bins = [...folders].map(folder => path.join(folder, 'node_modules', '.bin'));
  const PATH = [...bins, env[key] ?? '/usr/bin:/bin'].join(path.delimiter);
  return {...env, ...extra, ...(cwd !== undefined && {PWD: cwd}), [key]: PATH};
}
