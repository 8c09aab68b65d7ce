import {resolveSettings} from '../../dist/src/config/settings.js';
import {Engine} from '../../dist/src/run/engine.js';

/** Judges a command's output and status under a filter that hides every finding. Gives the refusal, if there is one. */
export async function refusalOf(cwd, output, options) {
  return (await judge(cwd, output, options)).failure?.message;
}

/** The same, with the whole result. */
export async function judge(cwd, output, {command, code, stderr, ...options} = {}) {
  const nothing = async () => {};
  const consume = async () => ({add() {}, flush: nothing, finish: nothing, showPartial: nothing, discard() {}});
  const settings = await resolveSettings({failOn: 'never', cwd, ...options}, {discover: false});
  const engine = await Engine.start(settings, {consume, stderr() {}});
  const run = engine.startRun({command, cwd});
  for (const text of stderr === undefined ? [output] : [output, stderr]) {
    const input = run.open();
    await input.write(text);
    await input.end();
  }
  if (command) run.exited({name: command[0], code});
  return engine.finish();
}
