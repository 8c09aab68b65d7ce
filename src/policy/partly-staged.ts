import {existsSync} from 'node:fs';
import path from 'node:path';
import {isUnderLintStaged} from '../changes/lint-staged.js';
import type {LiveChanges} from '../changes/live-changes.js';
import type {Context} from '../config/context.js';
import type {Finding} from '../model/finding.js';
import type {RunInfo} from '../model/run-info.js';
import {someFiles} from '../text/words.js';
import {realPath} from '../workspace/paths.js';
import {compileIgnores} from './ignores.js';
import type {Stage} from './stage.js';

const WAY_OUT = 'Stage the rest, or set it aside with git stash --keep-index. --exclude what no linter reads.';

interface StagedChange {
  readonly live: LiveChanges;
  readonly isCovered: ((file: string) => boolean) | undefined;
}

/** A linter reads the working tree, so it says nothing of a file whose staged text is another. */
export async function failOnPartlyStaged(stage: Stage, diff: StagedChange, context: Context): Promise<Stage> {
  const {live} = diff;
  const {paths} = context.workspace;
  const isIgnored = await compileIgnores(context);
  const atStart = new Set(live.current.partly);
  const flagged = new Set<string>();
  const nameOf = (file: string) => paths.relative(file).normalize();
  const note = ({issue: {file}}: Finding) => {
    if (file !== undefined) flagged.add(nameOf(file));
  };

  /** Only a list that has a clean file in it can be taken for whole, as some reports leave those out. */
  const mayHaveRead = ({linted, evidence, command, file: report, files: given}: RunInfo, file: string) => {
    if (given && !given.includes(paths.relative(path.join(paths.root, file)))) return false;
    const names = [...linted.values()].flatMap(list => [...list]).map(name => nameOf(paths.show(name)));
    // In a pipe or behind a script, a second linter may have passed without a word.
    const isOneLinter = command ? evidence.command !== undefined && !evidence.command.runner : report !== undefined;
    const isWhole = isOneLinter && names.some(name => !flagged.has(name));
    return !isWhole || names.includes(file.normalize());
  };

  const needsReading = (file: string, runs: readonly RunInfo[]) => {
    const absolute = path.join(paths.root, file);
    if (isIgnored(absolute) || diff.isCovered?.(absolute) === false) return false;
    // No linter can be given, or list, a file that is staged and gone from the working tree.
    return !existsSync(absolute) || runs.some(run => mayHaveRead(run, file));
  };

  /** lint-staged gives a task the files that it will stage afterwards. */
  const leaveOutRestaged = (files: readonly string[], runs: readonly RunInfo[]) => {
    if (files.length === 0 || !isUnderLintStaged(paths.root)) return files;
    const givenTo = ({command = [], files: names = []}: RunInfo) => [
      ...command.map(word => path.resolve(word)),
      ...names.map(name => path.join(paths.root, name)),
    ];
    const given = new Set(runs.flatMap(givenTo).map(realPath));
    return files.filter(file => !given.has(realPath(path.join(paths.root, file))));
  };

  const whyFails = (runs: readonly RunInfo[]) => {
    live.refresh();
    const partly = [...atStart].filter(file => needsReading(file, runs));
    if (partly.length > 0) {
      const problem = `${someFiles(partly)} ${partly.length === 1 ? 'is' : 'are'} only partly staged`;
      return `${problem}, so the linter did not read what will be committed. ${WAY_OUT}`;
    }
    const differing = (live.current.partly ?? []).filter(file => needsReading(file, runs));
    const rewritten = leaveOutRestaged(differing, runs);
    if (rewritten.length === 0) return undefined;
    const problem = `${someFiles(rewritten)} ${rewritten.length === 1 ? 'was' : 'were'} rewritten during the run`;
    return `${problem}, and the next commit still has the old text. Stage the result with git add, and run again.`;
  };

  return {
    ...stage,
    apply(finding) {
      note(finding);
      return stage.apply(finding);
    },
    missed: note,
    bypassed: note,
    finish: runs => ({...stage.finish?.(runs), failure: whyFails(runs)}),
  };
}
