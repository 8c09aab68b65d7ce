import type {Input} from '../input/input.js';
import {LintpipeError, MalformedInput} from '../model/errors.js';
import type {LinterExit} from '../model/evidence.js';
import type {Run} from '../run/run.js';

/** Reads one stream of a linter. A malformed document is returned, because the linter's exit decides what it means. */
export async function readOutput(
  chunks: AsyncIterable<Buffer> | Iterable<Buffer>,
  input: Input,
  drained: () => Promise<void>,
): Promise<MalformedInput | undefined> {
  let fault: MalformedInput | undefined;
  const keep = (error: unknown) => {
    if (!(error instanceof MalformedInput)) throw error;
    fault = error;
  };
  for await (const chunk of chunks) {
    if (!fault) await input.write(chunk).catch(keep);
    await drained();
  }
  if (!fault) await input.end().catch(keep);
  return fault;
}

/** Tells a run how its linter ended. Throws if that leaves no whole report. */
export function endRun(run: Run, exit: LinterExit | LintpipeError, faults: readonly (Error | undefined)[]): void {
  if (exit instanceof LintpipeError) throw exit;
  const fault = faults.find(Boolean);
  if (fault && (exit.code !== 0 || run.log.issues > 0)) throw fault;
  if (fault)
    run.log.quote('malformed', `${exit.name} passed, but ${fault.message} --lenient lets this pass.`, Infinity);
  run.exited(exit);
}
