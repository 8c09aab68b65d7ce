import {existsSync} from 'node:fs';
import path from 'node:path';
import {isUnderLintStaged} from '../changes/lint-staged.js';
import type {LiveChanges} from '../changes/live-changes.js';
import type {Context} from '../config/context.js';
import type {Finding} from '../model/finding.js';
import type {RunInfo} from '../model/run-info.js';
import {count} from '../text/words.js';
import {realPath} from '../workspace/paths.js';
import {compileIgnores} from './ignores.js';
import type {Stage} from './stage.js';

const MAX_NAMED = 5;
const WAY_OUT = 'Stage the rest, or set it aside with git stash --keep-index. --exclude what no linter reads.';

/** A linter reads the working tree, so it says nothing of a file whose staged text is another. */
export async function failOnPartlyStaged(stage: Stage, live: LiveChanges, context: Context): Promise<Stage> {
  const {paths} = context.workspace;
  const isIgnored = await compileIgnores(context);
  const atStart = new Set(live.current.partly);
  const flagged = new Set<string>();
  const nameOf = (file: string) => paths.relative(file).normalize();
  const note = ({issue: {file}}: Finding) => {
    if (file !== undefined) flagged.add(nameOf(file));
  };

  /** Only a list that has a clean file in it can be taken for whole, as some reports leave those out. */
  const mayHaveRead = ({linted, evidence, command, file: report}: RunInfo, file: string) => {
    const names = [...linted.values()].flatMap(list => [...list]).map(name => nameOf(paths.show(name)));
    // In a pipe or behind a script, a second linter may have passed without a word.
    const isOneLinter = command ? evidence.command !== undefined && !evidence.command.runner : report !== undefined;
    const isWhole = isOneLinter && names.some(name => !flagged.has(name));
    // No list can have a file that is staged, and gone from the working tree.
    return !isWhole || !existsSync(path.join(paths.root, file)) || names.includes(file.normalize());
  };

  /** lint-staged gives a task the files that it will stage afterwards. */
  const leaveOutRestaged = (files: readonly string[], runs: readonly RunInfo[]) => {
    if (files.length === 0 || !isUnderLintStaged(paths.root)) return files;
    const given = new Set(runs.flatMap(({command = []}) => command.map(word => realPath(path.resolve(word)))));
    return files.filter(file => !given.has(realPath(path.join(paths.root, file))));
  };

  return {
    ...stage,
    apply(finding) {
      note(finding);
      return stage.apply(finding);
    },
    missed: note,
    bypassed: note,
    finish(runs) {
      live.refresh();
      const wasRead = (file: string) =>
        !isIgnored(path.join(paths.root, file)) && runs.some(run => mayHaveRead(run, file));
      const partly = [...atStart].filter(wasRead);
      if (partly.length > 0) {
        const verb = partly.length === 1 ? 'is' : 'are';
        return {
          failure:
            `${listOf(partly)} ${verb} only partly staged, ` +
            `so the linter did not read what will be committed. ${WAY_OUT}`,
        };
      }
      const rewritten = leaveOutRestaged((live.current.partly ?? []).filter(wasRead), runs);
      if (rewritten.length === 0) return {};
      const problem = `${listOf(rewritten)} ${rewritten.length === 1 ? 'was' : 'were'} rewritten during the run`;
      return {
        failure:
          `${problem}, and the next commit still has the old text. ` + 'Stage the result with git add, and run again.',
      };
    },
  };
}

function listOf(files: readonly string[]): string {
  const more = files.length > MAX_NAMED ? ` and ${count(files.length - MAX_NAMED, 'more file')}` : '';
  return files.slice(0, MAX_NAMED).join(', ') + more;
}
