// Turns the planned linters into the processes to start: which of them, in which folders, and with which files.
import path from 'node:path';
import type {Context} from '../config/context.js';
import type {PolicyContext} from '../policy/context.js';
import {FILES_WORD} from '../config/linters.js';
import {toList} from '../model/options.js';
import type {RunSource} from '../model/run-info.js';
import {compileGlobs} from '../policy/globs.js';
import type {Split} from '../shards/records.js';
import {someFiles} from '../text/words.js';
import {toBatches} from './batches.js';
import type {Folder, PlannedLinter} from './plan.js';
import {RunFiles, type Scope, scopeOf} from './run-files.js';
import type {Share} from './share.js';

/** A glob such as `*.js`, which other tools match in every folder. */
const TOP_LEVEL_GLOB = /^\*\.[^/]*$/;

/** One process. */
export interface Start {
  /** The command, with the files in place of `{files}`. */
  readonly words: readonly string[];
  readonly source: RunSource & Required<Pick<RunSource, 'command' | 'cwd' | 'label'>>;
}

/** What a linter's `fix` is to work on in one folder. */
export interface FixTarget extends Folder {
  readonly scope: Scope;
  /** Absolute. */
  readonly files: readonly string[];
}

export interface Work {
  readonly linter: PlannedLinter;
  readonly checks: readonly Start[];
  /** Empty without `--fix`. */
  readonly fixes: readonly FixTarget[];
  /** Why it has no checks, if it has none. */
  readonly whyIdle: string;
  /** Whether its entry makes it responsible for a file, given by its absolute path. */
  readonly covers: (file: string) => boolean;
}

/** `split` is set under `--shard`. */
export async function planWork(
  plan: readonly PlannedLinter[],
  names: readonly string[],
  context: PolicyContext,
): Promise<{work: Work[]; split: Split | undefined}> {
  const {shard} = context.settings;
  const files = await RunFiles.find(names, context);
  const share = shard === undefined ? undefined : new (await import('./share.js')).Share(shard, files.isWhole, context);
  const planner = new Planner(files, share, context);
  const work: Work[] = [];
  for (const linter of plan) work.push(await planner.workOf(linter));
  const absent = context.settings.diff === undefined ? [] : files.absent;
  tellOfAbsentFiles(
    absent.filter(file => work.some(({covers}) => covers(file))),
    context,
  );
  return {work, split: share?.split};
}

/** A patch of another checkout, or with other prefixes, would leave every linter without a file. */
function tellOfAbsentFiles(files: readonly string[], {workspace: {paths}, notice}: Context): void {
  if (files.length === 0) return;
  const problem = `the patch changes ${someFiles(files.map(paths.relative))}, which no linter can find in ${paths.root}.`;
  notice(`${problem} Check out the patched files, or use --since.`);
}

export function takesFiles(command: readonly string[] | undefined): boolean {
  return command?.includes(FILES_WORD) ?? false;
}

class Planner {
  readonly #files: RunFiles;
  readonly #context: Context;
  readonly #share: Share | undefined;
  #nextOrder = 0;

  constructor(files: RunFiles, share: Share | undefined, context: Context) {
    this.#files = files;
    this.#context = context;
    this.#share = share;
  }

  async workOf(linter: PlannedLinter): Promise<Work> {
    const {command, files: globs} = linter.entry;
    const isLimited = globs !== undefined || takesFiles(command);
    const isProject = linter.settings.diffScope === 'project';
    const isToFix = this.#context.settings.fix === true && linter.entry.fix !== undefined;

    const targets: FixTarget[] = [];
    for (const folder of linter.folders) {
      const scope = scopeOf(folder.cwd, globs, this.#context.workspace.paths);
      targets.push({...folder, scope, files: isLimited || isToFix ? await this.#files.matching(scope) : []});
    }
    await this.#tellOfTopLevelGlob(linter, targets);

    // A change in one package can break another, so it starts a linter of the project in all of its folders.
    const startsEverywhere = !isLimited || (isProject && this.#isTouched(linter, targets));
    const started = targets.filter(({files}) => startsEverywhere || files.length > 0);
    const shares = [];
    for (const target of started) shares.push(await this.#shareOf(linter, target));

    const isGivenRunsFiles = takesFiles(command) && !isProject;
    const isAnothersWork = this.#share !== undefined && started.length > 0;
    return {
      linter,
      checks: shares.flatMap(({checks}) => checks),
      fixes: isToFix ? shares.flatMap(({fix}) => fix ?? []).filter(({files}) => !isLimited || files.length > 0) : [],
      whyIdle: isAnothersWork ? 'other shards have its work' : 'no file matches',
      covers: file =>
        !isLimited || (targets.some(({scope}) => scope.matches(file)) && (!isGivenRunsFiles || this.#files.has(file))),
    };
  }

  /** A package that the change deletes is no longer among the linter's folders, but the others may import it. */
  #isTouched({entry}: PlannedLinter, targets: readonly FixTarget[]): boolean {
    if (targets.some(({scope}) => this.#files.touches(scope))) return true;
    const {paths} = this.#context.workspace;
    const base = path.resolve(this.#context.settings.cwd ?? '.');
    const isOwnFolder = compileGlobs(toList(entry.cwd), base, paths, {folders: false});
    return this.#files.deletedFolders.some(
      folder => isOwnFolder(folder) === true && this.#files.touches(scopeOf(folder, entry.files, paths)),
    );
  }

  /** This shard's part of a linter's work in one folder. Without `--shard`, that is all of it. */
  async #shareOf(linter: PlannedLinter, target: FixTarget): Promise<{checks: Start[]; fix?: FixTarget}> {
    const {command, diffScope} = linter.entry;
    const {cwd, label, scope} = target;
    const source = {command, linter: linter.configName, cwd, label, diffScope, order: this.#nextOrder++};
    const withFiles = (files: readonly string[], hasAllFiles: boolean) =>
      toBatches(command, files, {folder: scope.folder, tools: this.#context.tools}).map(batch => ({
        words: batch.words,
        source: {...source, files: batch.files.map(this.#context.workspace.paths.relative), hasAllFiles},
      }));

    if (takesFiles(command) && linter.settings.diffScope !== 'project') {
      const files = this.#share?.sliceOf(linter.name, scope.folder, target.files) ?? target.files;
      return {checks: withFiles(files, this.#files.isWhole), fix: {...target, files}};
    }
    if (this.#share && !this.#share.takesJob(linter.name, scope.folder)) return {checks: []};
    const checks = takesFiles(command)
      ? withFiles(await this.#files.allMatching(scope), true)
      : [{words: command, source}];
    return {checks, fix: target};
  }

  /** lint-staged matches `*.js` in every folder. Copied from there, it would leave most files unchecked. */
  async #tellOfTopLevelGlob(
    {name, entry: {files: globs = []}}: PlannedLinter,
    targets: readonly FixTarget[],
  ): Promise<void> {
    const glob = globs.find(written => TOP_LEVEL_GLOB.test(written));
    if (glob === undefined) return;
    const widened = globs.map(written => (written === glob ? `**/${glob}` : written));
    const matched = new Set(targets.flatMap(({files}) => files));
    for (const {cwd} of targets) {
      const missed = (await this.#files.matching(scopeOf(cwd, widened, this.#context.workspace.paths))).find(
        file => !matched.has(file),
      );
      if (missed === undefined) continue;
      const problem = `${name}: "${glob}" does not match ${this.#context.workspace.paths.relative(missed)}.`;
      this.#context.notice(`${problem} Write "**/${glob}" for every folder, or "./${glob}" for the top one alone.`);
      return;
    }
  }
}
