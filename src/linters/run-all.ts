import type {Settings} from '../config/settings.js';
import type {LintpipeError} from '../model/errors.js';
import type {Screen} from '../process/screen.js';
import type {Signals} from '../process/signals.js';
import type {Engine} from '../run/engine.js';
import {realPath} from '../workspace/paths.js';
import {Crew} from './crew.js';
import {Job} from './job.js';
import {type Choice, planLinters} from './plan.js';
import {Progress} from './progress.js';
import {planWork, type Work} from './work.js';

interface Surroundings {
  readonly settings: Settings;
  readonly engine: Engine;
  readonly screen: Screen;
  readonly signals: Signals;
}

/** Runs the fixers, and then the linters side by side. They are read into one engine in their given order. */
export async function runAll(choice: Choice, {settings, engine, screen, signals}: Surroundings): Promise<void> {
  const {context} = engine;
  const {diff} = context;
  const plan = await planLinters(settings, engine.tools, choice);
  if (plan.length === 0) throw (await import('../init/offer.js')).offerConfig(settings, screen);
  const {work, split} = await planWork(plan, choice.files ?? [], context);
  for (const {name} of plan) engine.linters.add(name);
  for (const blob of engine.blobs) blob.plan({linters: [...engine.linters], split});
  // A partly staged file matters only if some linter is responsible for it.
  if (settings.staged && diff) diff.isCovered = file => work.some(({covers}) => covers(realPath(file)));

  const crew = new Crew(screen, signals, settings.jobs);
  try {
    await crew.leaveOnSignal();
    if (settings.fix) await (await import('./fix.js')).fixAll(work, crew, context);
    if (settings.staged) (await import('./unstaged.js')).tellOfUnstagedFiles(work, context);
    await checkAll(work, crew, engine);
  } finally {
    await crew.stopUnfinished();
    crew.store.close();
  }
}

async function checkAll(work: readonly Work[], crew: Crew, engine: Engine): Promise<void> {
  const {screen, store} = crew;
  const linters = work.map(({linter, checks, whyIdle}) => ({
    name: linter.name,
    jobs: checks.map(start => new Job(linter, start, store)),
    whyIdle,
  }));
  const jobs = linters.flatMap(linter => linter.jobs);
  const progress = new Progress(linters, screen, engine.context.settings);
  crew.watchOver(jobs, progress.stop);

  const observeFiles = () => {
    if (jobs.length > 1) engine.observeFiles();
  };
  let refusal: LintpipeError | undefined;
  observeFiles();
  const running = crew.sideBySide(jobs, true, async job => {
    await job.start(screen);
    // The report is lost, so there is no point in waiting for this job's turn.
    refusal ??= job.lostOutput;
    if (job.lostOutput) await crew.stopUnfinished();
    observeFiles();
  });
  try {
    for (const job of jobs) {
      await job.read(engine, screen);
      await crew.leaveOnSignal();
      if (refusal) throw refusal;
    }
    await engine.settle();
    progress.finish();
  } finally {
    await crew.stopUnfinished();
    await running;
  }
}
