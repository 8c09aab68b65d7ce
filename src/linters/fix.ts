// `--fix`. It never stashes and never writes a source file itself, so a run that is cut short has nothing to put back.
import path from 'node:path';
import {stageFiles} from '../changes/stage-files.js';
import type {Context} from '../config/context.js';
import {LintpipeError} from '../model/errors.js';
import type {PolicyContext} from '../policy/context.js';
import {isWatched, seconds, showLive} from '../process/screen.js';
import {plain} from '../text/plain.js';
import {someFiles} from '../text/words.js';
import {realPath} from '../workspace/paths.js';
import {toBatches} from './batches.js';
import type {Crew} from './crew.js';
import {Fixer} from './fixer.js';
import type {PlannedLinter} from './plan.js';
import {Rewrites} from './rewrites.js';
import {type FixTarget, type Start, takesFiles, type Work} from './work.js';

interface FixStart extends Start {
  /** The files that it may rewrite, by absolute path. */
  readonly files: readonly string[];
}

/** By absolute path. Both are empty without `--staged`. */
interface Staged {
  readonly fully: ReadonlySet<string>;
  readonly partly: readonly string[];
}

/** Runs the fixers one linter after the other, and stages their work only once all of them have ended well. */
export async function fixAll(work: readonly Work[], crew: Crew, context: PolicyContext): Promise<void> {
  const {workspace, notice} = context;
  if (work.every(({linter}) => linter.entry.fix === undefined)) {
    notice('--fix has nothing to run, as none of these linters has a "fix" command in the config.');
    return;
  }
  const staged = stagedFiles(context);
  const turns = work.map(({linter, fixes}) => ({
    linter,
    starts: fixes.flatMap(target => startsOf(linter, target, staged.partly, context)),
  }));
  const rewrites = new Rewrites(turns.flatMap(({starts}) => starts.flatMap(({files}) => files)));
  for (const {linter, starts} of turns) await runFixers(linter, starts, {rewrites, crew, context});

  const {rewritten, byFixersAlone} = rewrites.settle();
  const toStage = new Set(byFixersAlone.filter(file => staged.fully.has(file)));
  const unstaged = rewritten.filter(file => !toStage.has(file));
  if (toStage.size > 0) {
    stageFiles([...toStage], workspace.paths.root);
    notice(`fixed and staged ${shown([...toStage], context)}.`);
  }
  if (unstaged.length > 0) notice(`fixed ${shown(unstaged, context)}.`);
  // No check has read the text from before the fixes.
  context.diff?.live.restart();
}

function stagedFiles({settings, workspace, diff}: PolicyContext): Staged {
  if (!settings.staged || !diff) return {fully: new Set(), partly: []};
  const root = realPath(workspace.paths.root);
  const {live} = diff;
  live.refresh();
  const {changes, partly = []} = live.current;
  const fully = changes.paths.written.filter(name => !partly.includes(name));
  const absolute = (name: string) => path.resolve(root, name);
  return {fully: new Set(fully.map(absolute)), partly: partly.map(absolute)};
}

/** In a partly staged file, a fix could not be told from the edits that the user has kept out of the commit. */
function startsOf(linter: PlannedLinter, target: FixTarget, partly: readonly string[], context: Context): FixStart[] {
  const {fix: command = []} = linter.entry;
  const {cwd, label, scope, files} = target;
  const source = {command, cwd, label};
  const tell = (consequence: string, spared: readonly string[]) => {
    const verb = spared.length === 1 ? 'is' : 'are';
    context.notice(`${label}: ${shown(spared, context)} ${verb} only partly staged, ${consequence}.`);
  };

  if (takesFiles(command)) {
    const spared = files.filter(file => partly.includes(file));
    if (spared.length > 0) tell('and not fixed', spared);
    const given = files.filter(file => !partly.includes(file));
    return toBatches(command, given, {folder: scope.folder, tools: context.tools}).map(batch => ({...batch, source}));
  }
  const atRisk = partly.filter(scope.matches);
  if (atRisk.length === 0) return [{words: command, source, files}];
  tell('so its fix command, which takes no {files}, is not run', atRisk);
  return [];
}

async function runFixers(
  linter: PlannedLinter,
  starts: readonly FixStart[],
  {rewrites, crew, context}: {rewrites: Rewrites; crew: Crew; context: Context},
): Promise<void> {
  if (starts.length === 0) return;
  const files = starts.flatMap(start => start.files);
  const areApart = takesFiles(linter.entry.fix) && new Set(files).size === files.length;
  const fixers = starts.map(start => ({fixer: new Fixer(linter, start, crew.store), start}));
  const stopSpinner = isWatched() ? startSpinner(linter.name, crew) : undefined;
  crew.watchOver(
    fixers.map(({fixer}) => fixer.job),
    stopSpinner,
  );

  const crashes: {failure: LintpipeError; lines: readonly string[]}[] = [];
  await crew.sideBySide(fixers, areApart, async ({fixer, start}) => {
    if (crashes.length > 0) return;
    const failure = await rewrites.during(start.files, () => fixer.run(context.tools));
    if (failure) crashes.push({failure, lines: fixer.lines});
  });
  stopSpinner?.();
  await crew.leaveOnSignal();

  const [crash] = crashes;
  if (!crash) return;
  for (const line of crash.lines) crew.screen.err(line);
  const state = context.settings.staged ? ' Nothing was staged, and git diff shows what the fixers have written.' : '';
  throw new LintpipeError('input', crash.failure.message + state);
}

function startSpinner(name: string, {screen}: Crew): () => void {
  const started = performance.now();
  return showLive(screen, (spinner, width) => [
    `${spinner} ${plain(name)}  ${seconds(performance.now() - started)}  fixing`.slice(0, width),
  ]);
}

function shown(files: readonly string[], {workspace}: Context): string {
  return someFiles(files.map(workspace.paths.relative));
}
