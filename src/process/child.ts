import {type ChildProcessByStdio, spawn} from 'node:child_process';
import {once} from 'node:events';
import path from 'node:path';
import type {Readable} from 'node:stream';
import {causeOf, codeOf, LintpipeError} from '../model/errors.js';
import type {LinterExit} from '../model/evidence.js';
import {ancestors} from '../workspace/find-up.js';
import {withoutShim} from '../workspace/npm-shim.js';
import {PipeReader} from './pipe-reader.js';
import {cpuTimeOfHolders, killTree, outputsOf, stopTree} from './process-tree.js';

export interface ChildOptions {
  readonly stdin: 'inherit' | 'ignore';
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  /** In seconds. */
  readonly timeout?: number;
  /** Follows the message for a program that is not found. */
  readonly hint?: () => string;
}

type Process = ChildProcessByStdio<null, Readable, Readable>;

const IS_WINDOWS = process.platform === 'win32';
const CMD_NOT_FOUND = 9009;
/** The longest delay that Node accepts. It fires a longer timer at once. */
const MAX_TIMER_MS = 2 ** 31 - 1;

// eslint-disable-next-line no-restricted-syntax -- The process has one exit, which must end all of its children.
const running = new Set<Process>();

/** A linter at work. */
export class Child {
  /** Resolves once it has exited: to its status, or to why it has none. */
  readonly ended: Promise<LinterExit | LintpipeError>;
  readonly #process: Process;
  readonly #outputs: readonly string[];
  readonly #name: string;
  readonly #timeout: number | undefined;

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
    this.#name = name;
    this.#timeout = options.timeout;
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

  /**
   * Hands its stdout and its stderr to `read`, and resolves once it has exited and both are read. The streams end early
   * at the time limit, and where only a daemon keeps them open. `notice` tells of the daemon.
   */
  async readToEnd(
    read: (chunks: AsyncIterable<Buffer>, stream: 'stdout' | 'stderr') => Promise<void>,
    notice: (message: string) => void,
  ): Promise<LinterExit | LintpipeError> {
    const cpuTime = () => cpuTimeOfHolders(this.#outputs);
    const pipes = new PipeReader(this.streams, this.ended, cpuTime);
    let stopping: Promise<void> | undefined;
    const stopAtLimit = () => (stopping = this.abandon());
    const limit = this.#timeout;
    const timer = limit && setTimeout(() => void stopAtLimit(), Math.min(limit * 1000, MAX_TIMER_MS));
    try {
      await Promise.all([read(pipes.chunksOf(0), 'stdout'), read(pipes.chunksOf(1), 'stderr')]);
      const exit = await this.ended;
      if (stopping) return await stopping.then(() => timedOut(this.#name, limit ?? 0));
      if (pipes.gaveUp === 'busy') return leftWorkRunning(this.#name);
      if (pipes.gaveUp === 'idle') notice(leftDaemon(this.#name));
      return exit;
    } finally {
      clearTimeout(timer);
    }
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

function timedOut(name: string, seconds: number): LintpipeError {
  const problem = `${name} did not finish within its timeout of ${seconds}s, and was stopped, so its report is incomplete.`;
  return new LintpipeError('input', `${problem} If it needs longer, raise --timeout, or "timeout" in its entry.`);
}

function leftDaemon(name: string): string {
  return `${name} has exited, but a process that it started still holds its output. That process is idle, and is not waited for.`;
}

function leftWorkRunning(name: string): LintpipeError {
  const problem = `${name} has exited, but a process that it started is still at work, so its report may be incomplete.`;
  return new LintpipeError('input', `${problem} Make it wait for that process, or send a daemon's output elsewhere.`);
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
  const key = pathKey();
  const env = {...process.env};
  for (const [name, value] of Object.entries(extra ?? {})) env[IS_WINDOWS && /^path$/i.test(name) ? key : name] = value;
  const folders = new Set([...ancestors(cwd ?? '.'), ...ancestors('.')]);
  const bins = [...folders].map(folder => path.join(folder, 'node_modules', '.bin'));
  const PATH = [...bins, env[key] ?? '/usr/bin:/bin'].join(path.delimiter);
  return {...env, ...(cwd !== undefined && {PWD: cwd}), [key]: PATH};
}
