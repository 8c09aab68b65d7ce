import {availableParallelism} from 'node:os';
import type {Settings} from '../config/settings.js';
import type {Engine} from '../run/engine.js';
import {LintpipeError} from '../model/errors.js';
import type {Screen} from '../process/screen.js';
import type {Signals} from '../process/signals.js';
import {Job} from './job.js';
import {type Choice, planLinters} from './plan.js';
import {Progress} from './progress.js';
import {Store} from './spool.js';

interface Surroundings {
  readonly settings: Settings;
  readonly engine: Engine;
  readonly screen: Screen;
  readonly signals: Signals;
}

/** Runs linters side by side, and reads them into one engine in their given order. */
export async function runAll(choice: Choice, {settings, engine, screen, signals}: Surroundings): Promise<void> {
  const plan = await planLinters(settings, engine.tools, choice);
  if (plan.length === 0) throw (await import('../init/offer.js')).offerConfig(settings, screen);
  const store = new Store();
  const linters = plan.map(linter => linter.sources.map(source => new Job(linter, source, store)));
  const jobs = linters.flat();
  const progress = new Progress(linters, screen, settings);
  const stop = async (signal: NodeJS.Signals) => {
    progress.stop();
    await Promise.all(jobs.map(job => job.stop(signal)));
  };
  const leaveOnSignal = async () => {
    if (signals.dying) throw new LintpipeError('input', `the linters were stopped by ${await signals.dying}.`);
  };
  signals.onSignal(stop);

  const observeFiles = () => {
    if (jobs.length > 1) engine.observeFiles();
  };
  observeFiles();
  const running = startAll(jobs, settings.jobs ?? availableParallelism(), observeFiles);
  try {
    for (const job of jobs) {
      await job.read(engine, screen);
      await leaveOnSignal();
    }
    await engine.settle();
    progress.finish();
  } finally {
    await stop('SIGTERM');
    await running;
    store.close();
  }
}

async function startAll(jobs: readonly Job[], atOnce: number, afterEach: () => void): Promise<void> {
  const queue = jobs.values();
  await Promise.all(
    Array.from({length: Math.min(atOnce, jobs.length)}, async () => {
      for (const job of queue) {
        await job.start();
        afterEach();
      }
    }),
  );
}
