import {loadRegistry} from '../config/load-tools.js';
import {resolveSettings} from '../config/settings.js';
import {ownLine} from '../config/own-line.js';
import {LintpipeError, toFailure} from '../model/errors.js';
import onDemand from '../model/on-demand.cjs';
import type {ExitCode} from '../model/summary.js';
import {parseArguments} from './arguments.js';
import {findLocalInstall, handOver} from './hand-over.js';
import {report} from './report.js';
import {isTerminal, Terminal} from './terminal.js';

/** Runs the command and sets the process's exit code. `afterReport` is called once a whole report is written. */
export async function main(argv: readonly string[], afterReport?: () => void): Promise<void> {
  const terminal = new Terminal();
  const fail = (error: unknown): 2 => {
    terminal.err(ownLine(toFailure(error, 'output', 'unexpected fault').message));
    terminal.flushErr();
    return 2;
  };
  try {
    const local = findLocalInstall(argv);
    if (local !== undefined) {
      await handOver(local);
      return;
    }
  } catch (error) {
    process.exitCode = fail(error);
    return;
  }

  let verdict: ExitCode | undefined;
  // A plugin can throw from a timer or a promise of its own, and Node would exit 1 with a stack.
  process.on('uncaughtException', error => process.exit((verdict = fail(error))));
  // It can also end the process, with any code.
  process.on('exit', code => {
    verdict ??= fail(
      new LintpipeError(
        'output',
        'the run ended before its verdict: a plugin called process.exit() or never finished.',
      ),
    );
    process.exitCode = verdict === 0 ? code : verdict;
  });
  process.exitCode = verdict = await run(argv, terminal, afterReport).catch(fail);
}

async function run(argv: readonly string[], terminal: Terminal, afterReport?: () => void): Promise<ExitCode> {
  const {options, inputs, command, choice, watch, help, init, list, version, printConfig} = parseArguments(argv);
  const print = async (text: string) => {
    await terminal.out(text);
    return 0 as const;
  };
  if (help) return print((await import('./help.js')).HELP);
  if (version) return print(`${onDemand.manifest().version}\n`);
  if (init) return print(await (await import('../init/init.js')).init(process.cwd()));
  const resolve = () => resolveSettings(options, {discover: true, stderr: terminal.err});
  if (list) return print((await import('./list.js')).listFormats(await loadRegistry(await resolve())));
  if (printConfig !== undefined)
    return print(await (await import('./print-config.js')).printConfig(await resolve(), printConfig));

  const readsStdin = inputs.length === 0 && !command && !choice;
  if (readsStdin && isTerminal('stdin')) {
    terminal.err((await import('./help.js')).HELP.trimEnd());
    return 2;
  }

  const settings = {...(await resolve()), command};
  if (watch) return (await import('./watch.js')).watch(settings, inputs, terminal);
  const {exitCode, failure} = await report({settings, inputs: readsStdin ? ['-'] : inputs, choice}, terminal);
  if (failure) throw failure;
  afterReport?.();
  return exitCode;
}
