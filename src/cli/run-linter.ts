import {type ChildProcessByStdio, spawn} from 'node:child_process';
import {once} from 'node:events';
import path from 'node:path';
import type {Readable} from 'node:stream';
import type {Engine} from '../engine.js';
import type {Input} from '../input/input.js';
import {causeOf, codeOf, LintpipeError, MalformedInput} from '../model/errors.js';
import {plain} from '../text/plain.js';
import {ancestors} from '../workspace/find-up.js';
import {stopTree} from './process-tree.js';
import type {Signals} from './signals.js';
import {startSpinner} from './spinner.js';
import type {Terminal} from './terminal.js';

type Linter = ChildProcessByStdio<null, Readable, Readable>;

/** Runs `lintpipe -- <linter>`: the only way to tell a clean run from a linter that died without a word. */
export class LinterRun {
  readonly #engine: Engine;
  readonly #terminal: Terminal;
  readonly #signals: Signals;

  constructor(engine: Engine, terminal: Terminal, signals: Signals) {
    this.#engine = engine;
    this.#terminal = terminal;
    this.#signals = signals;
  }

  async run(command: readonly string[]): Promise<void> {
    const [name = '', ...args] = command;
    const run = this.#engine.startRun({command});
    const linter = await start(name, args);
    const spinner = startSpinner(plain(path.basename(name)), () => this.#engine.read);
    this.#terminal.beforeWrite = spinner?.clear;
    this.#signals.stopChild = signal => {
      spinner?.stop();
      return stopTree(linter, signal);
    };

    try {
      const [[code, signal], ...faults] = await Promise.all([
        once(linter, 'exit') as Promise<[number | null, NodeJS.Signals | null]>,
        ...[linter.stdout, linter.stderr].map(stream => this.#read(stream, run.open())),
      ]);
      if (code === null) throw new LintpipeError('input', `${name} was killed by ${signal ?? 'a signal'}, so its report is incomplete.`);
      const fault = faults.find(Boolean);
      if (fault && (code !== 0 || run.log.issues > 0)) throw fault;
      if (fault) run.log.quote('malformed', `${name} passed, but ${fault.message} --lenient lets this pass.`, Infinity);
      run.exited({name, code});
    } catch (error) {
      await stopTree(linter, 'SIGTERM');
      linter.stdout.destroy();
      linter.stderr.destroy();
      throw error;
    } finally {
      spinner?.stop();
      await this.#signals.dying;
    }
  }

  /** A malformed document is returned rather than thrown, because the linter's exit decides what it means. */
  async #read(stream: Readable, input: Input): Promise<MalformedInput | undefined> {
    let fault: MalformedInput | undefined;
    const keep = (error: unknown) => {
      if (!(error instanceof MalformedInput)) throw error;
      fault = error;
    };
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      if (!fault) await input.write(chunk).catch(keep);
      await this.#terminal.drained();
    }
    if (!fault) await input.end().catch(keep);
    return fault;
  }
}

async function start(name: string, args: readonly string[]): Promise<Linter> {
  // cross-spawn starts the .cmd shims that npm makes on Windows, which Node refuses to without a shell.
  const run = process.platform === 'win32' ? (await import('cross-spawn')).default as typeof spawn : spawn;
  try {
    const linter = run(name, args, {stdio: ['inherit', 'pipe', 'pipe'], env: withLocalBins(process.env)});
    await once(linter, 'spawn');
    return linter;
  } catch (error) {
    const cause = codeOf(error) === 'ENOENT'
      ? 'it is not in node_modules/.bin or on PATH. Install it, and give its arguments as separate words.'
      : `${codeOf(error) === 'EACCES' ? 'it is not executable' : causeOf(error)}.`;
    throw new LintpipeError('input', `cannot start "${name}": ${cause}`, {cause: error});
  }
}

/** Puts the project's own tools first, as `npm run` does. */
function withLocalBins(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const key = Object.keys(env).find(name => process.platform === 'win32' && name.toUpperCase() === 'PATH') ?? 'PATH';
  const bins = [...ancestors(process.cwd())].map(folder => path.join(folder, 'node_modules', '.bin'));
  return {...env, [key]: [...bins, env[key] ?? '/usr/bin:/bin'].join(path.delimiter)};
}
