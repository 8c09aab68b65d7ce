import {resolveSettings} from './config/settings.js';
import {Engine, type Host, type Outcome} from './run/engine.js';
import type {Chunk} from './input/input.js';
import type {RunLintersOptions} from './linters/run-linters.js';
import {checkOptions} from './model/check-options.js';
import {LintpipeError, toFailure} from './model/errors.js';
import type {Issue} from './model/issue.js';
import type {Options} from './model/options.js';
import {fileDisplay} from './output/destination.js';
import {Reports} from './output/reports.js';
import {openInput} from './run/open-input.js';

/** A linter's output: all of it, or a stream or list of its pieces. ESLint's result objects count as pieces. */
export type Source = string | Uint8Array | Iterable<Chunk> | AsyncIterable<Chunk>;

const FLUSH_EVERY = 1000;

/**
 * The issues in a linter's output, in its order, after the policy.
 * Throws a LintpipeError where the command exits 2.
 */
export async function* readIssues(source: Source, options: Options = {}): AsyncGenerator<Issue, void, undefined> {
  const ready: Issue[] = [];
  const nothing = () => Promise.resolve();
  const engine = await start(options, () =>
    Promise.resolve({
      add: ({issue}) => ready.push(issue),
      flush: nothing,
      finish: nothing,
      showPartial: nothing,
      discard: () => undefined,
    }),
  );

  let outcome: Outcome;
  try {
    const input = openInput(engine);
    for await (const chunk of typeof source === 'string' || source instanceof Uint8Array ? [source] : source) {
      await input.write(chunk);
      yield* ready.splice(0);
    }
    await input.end();
    outcome = await engine.finish();
  } catch (error) {
    outcome = await engine.fail(toFailure(error, 'input', 'cannot read the input'));
  }
  yield* ready;
  if (outcome.failure) throw outcome.failure;
}

/** The report on some issues, as text. It has colour only with `color: true`. */
export async function format(issues: Iterable<Issue> | AsyncIterable<Issue>, options: Options = {}): Promise<string> {
  let report = '';
  const write = (text: string) => {
    report += text;
  };
  // Issues have no format, so `from` promises nothing of them.
  const engine = await start({...options, from: undefined}, context =>
    Reports.create(context, {display: fileDisplay(context.settings), write}),
  );

  const output = engine.startRun().intake.outputOf(undefined);
  try {
    for await (const issue of issues as AsyncIterable<Partial<Issue> | undefined>) {
      if (typeof issue?.message !== 'string') {
        throw new LintpipeError(
          'usage',
          "format() takes issues, each with a message. Pass a linter's output or results through readIssues() first.",
        );
      }
      // Their columns are the model's already, whatever their tool counts.
      output.issue({columns: 'utf-16', ...issue});
      if (engine.read % FLUSH_EVERY === 0) await engine.flush();
    }
  } catch (error) {
    engine.discard();
    throw error;
  }
  const {failure} = await engine.finish();
  if (failure) throw failure;
  return report;
}

/** Runs linters side by side, as `lintpipe --run` does, with the report on stdout. Never rejects. */
export async function runLinters(options: RunLintersOptions = {}): Promise<Outcome> {
  return (await import('./linters/run-linters.js')).runInProgram(options);
}

async function start(options: Options, consume: Host['consume']): Promise<Engine> {
  checkOptions(options);
  const stderr = (line: string) => process.stderr.write(`${line}\n`);
  return Engine.start(await resolveSettings(options, {discover: false, stderr}), {consume, stderr});
}
