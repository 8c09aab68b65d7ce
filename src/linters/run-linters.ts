import {resolveSettings} from '../config/settings.js';
import {ownLine} from '../config/own-line.js';
import {Engine, failedToStart, type Outcome} from '../run/engine.js';
import {checkAllOptions} from '../model/check-options.js';
import {codeOf, LintpipeError, toFailure} from '../model/errors.js';
import {type Options, toList} from '../model/options.js';
import {streamDisplay, takesColor} from '../output/destination.js';
import {Reports} from '../output/reports.js';
import type {Screen} from '../process/screen.js';
import {Signals} from '../process/signals.js';
import {statsLines} from '../run/stats.js';
import {runAll} from './run-all.js';

export interface RunLintersOptions extends Options {
  /** Runs only these: names from `linters`, or commands. */
  readonly linter?: string | readonly string[];
}

/** `runLinters` itself: what `lintpipe --run` does, in a build script's process. */
export async function runInProgram(options: RunLintersOptions): Promise<Outcome> {
  const screen = programScreen();
  const signals = new Signals({guest: true});
  const ignore = () => undefined;
  // A failed write reaches its callback. Without a listener it would be an uncaught exception as well.
  process.stdout.on('error', ignore);
  signals.listen();
  const outcome = await run(options, screen, signals).catch(failedToStart);
  signals.stopListening();
  process.stdout.off('error', ignore);
  if (outcome.failure) screen.err(ownLine(outcome.failure.message));
  return outcome;
}

async function run(options: RunLintersOptions, screen: Screen, signals: Signals): Promise<Outcome> {
  const linter = chosenIn(options);
  checkAllOptions(options);
  const search = {discover: options.linters === undefined, start: options.cwd, stderr: screen.err};
  const settings = await resolveSettings(options, search);
  const stdout = {display: await streamDisplay(process.stdout, settings), write: screen.out};
  const engine = await Engine.start(settings, {
    consume: context => Reports.create(context, stdout),
    stderr: screen.err,
  });
  const outcome = await runAll({run: linter.length === 0, linter}, {settings, engine, screen, signals}).then(
    () => engine.finish(),
    (error: unknown) => engine.fail(error),
  );
  if (settings.stats) screen.err(statsLines(engine, outcome.summary, takesColor(process.stderr, settings)).join('\n'));
  return outcome;
}

function chosenIn(options: unknown): readonly string[] {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new LintpipeError('usage', "runLinters() takes an object of options, such as {linters: {js: 'eslint .'}}.");
  }
  const linter = toList<unknown>((options as RunLintersOptions).linter);
  if (linter.every(word => typeof word === 'string')) return linter;
  throw new LintpipeError(
    'usage',
    'option "linter" must be a name or a command, or a list of them. Entries go in "linters".',
  );
}

/** Writes through `process.stdout` and `process.stderr`, since the program may have wrapped them. */
function programScreen(): Screen {
  const {stdout, stderr} = process;
  const screen: Screen = {
    beforeWrite: undefined,
    async out(text) {
      screen.beforeWrite?.();
      const error = await new Promise(resolve => stdout.write(text, resolve));
      const readerLeft = ['EPIPE', 'ERR_STREAM_DESTROYED'].includes(codeOf(error) ?? '');
      if (error && !readerLeft) throw toFailure(error, 'output', 'cannot write to stdout');
    },
    err(line) {
      screen.beforeWrite?.();
      stderr.write(`${line}\n`);
    },
    async drained() {
      if (stderr.writableNeedDrain) await new Promise(resolve => stderr.write('', resolve));
    },
  };
  return screen;
}
