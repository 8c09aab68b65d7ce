import type {Settings} from '../config/settings.js';
import {Engine, type Outcome} from '../run/engine.js';
import type {Choice} from '../linters/plan.js';
import {toList} from '../model/options.js';
import {streamDisplay, takesColor} from '../output/destination.js';
import {Reports} from '../output/reports.js';
import {Signals} from '../process/signals.js';
import {checkInputs, readInputs} from './read-inputs.js';
import {isTerminal, type Terminal} from './terminal.js';

export interface Job {
  readonly settings: Settings;
  readonly inputs: readonly string[];
  readonly choice: Choice | undefined;
}

/** The command's main job: reads the inputs or runs the linters, and writes the reports. */
export async function report({settings, inputs, choice}: Job, terminal: Terminal): Promise<Outcome> {
  const {command} = settings;
  checkInputs(inputs);
  const signals = new Signals();
  // With no child and no temporary file, a signal may simply end the process.
  if (command || choice || mayWriteFiles(settings)) signals.listen();
  else terminal.allowBlocking();
  return writeReports({settings, inputs}, terminal, async engine => {
    await readInputs(engine, inputs, terminal);
    if (command) await (await import('./run-linter.js')).runLinter(command, engine, terminal, signals);
    if (choice)
      await (await import('../linters/run-all.js')).runAll(choice, {settings, engine, screen: terminal, signals});
  });
}

export async function startEngine({settings, inputs}: Omit<Job, 'choice'>, terminal: Terminal): Promise<Engine> {
  const stdout = {
    display: await streamDisplay(isTerminal('stdout') ? process.stdout : {}, settings),
    write: terminal.out,
  };
  const inputFiles = inputs.map(file => (file === '-' ? '/dev/stdin' : file));
  return Engine.start(settings, {
    consume: context => Reports.create(context, stdout, inputFiles),
    stderr: terminal.err,
  });
}

/** One engine from its start to its verdict. `read` gives it its runs. */
export async function writeReports(
  job: Omit<Job, 'choice'>,
  terminal: Terminal,
  read: (engine: Engine) => Promise<void>,
): Promise<Outcome> {
  const {settings} = job;
  const engine = await startEngine(job, terminal);
  let outcome;
  try {
    await read(engine);
    outcome = await engine.finish();
  } catch (error) {
    outcome = await engine.fail(error);
  }
  if (settings.stats) {
    const {statsLines} = await import('../run/stats.js');
    for (const line of statsLines(engine, outcome.summary, takesColor(process.stderr, settings))) terminal.err(line);
  }
  return outcome;
}

function mayWriteFiles({reporter, outputFile, updateBaseline, pruneBaseline}: Settings): boolean {
  if (outputFile !== undefined || updateBaseline === true || pruneBaseline === true) return true;
  return toList(reporter).some(choice => typeof choice === 'string' && choice.includes('='));
}
