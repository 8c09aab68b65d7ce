import path from 'node:path';
import {foldersOfCommand} from '../chains/folders.js';
import type {Engine} from '../run/engine.js';
import {Child} from '../process/child.js';
import {endRun, readOutput} from '../process/read-output.js';
import {isWatched, type Screen, seconds, showLive} from '../process/screen.js';
import type {Signals} from '../process/signals.js';
import {noticingWatch} from '../process/watch-notice.js';
import {plain} from '../text/plain.js';
import {count} from '../text/words.js';

/** Runs `lintpipe -- <linter>`: the only way to tell a clean run from a linter that died without a word. */
export async function runLinter(
  command: readonly string[],
  engine: Engine,
  screen: Screen,
  signals: Signals,
): Promise<void> {
  const run = engine.startRun({command, folders: await foldersOfCommand(command, process.cwd(), engine.tools)});
  const linter = await Child.start(command, {stdin: 'inherit', timeout: engine.context.settings.timeout});
  const stopSpinner = isWatched() ? startSpinner(plain(path.basename(command[0] ?? '')), engine, screen) : undefined;
  signals.onSignal(signal => {
    stopSpinner?.();
    return linter.stop(signal);
  });

  try {
    const faults: (Error | undefined)[] = [];
    const read = async (chunks: AsyncIterable<Buffer>) => {
      faults.push(await readOutput(noticingWatch(chunks, engine.tools, screen), run.open(), screen.drained));
    };
    endRun(run, await linter.readToEnd(read, engine.context.notice), faults);
  } catch (error) {
    await linter.abandon();
    throw error;
  } finally {
    stopSpinner?.();
    await signals.dying;
  }
}

function startSpinner(name: string, engine: Engine, screen: Screen): () => void {
  const started = performance.now();
  return showLive(screen, (spinner, width) => [
    `${spinner} ${name}  ${seconds(performance.now() - started)}  ${count(engine.read, 'issue')}`.slice(0, width),
  ]);
}
