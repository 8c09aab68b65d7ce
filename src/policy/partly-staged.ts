import {existsSync} from 'node:fs';
import path from 'node:path';
import type {Context} from '../config/context.js';
import type {Finding} from '../model/finding.js';
import type {RunInfo} from '../model/run-info.js';
import {count} from '../text/words.js';
import {compileIgnores} from './ignores.js';
import type {Stage} from './stage.js';

const MAX_NAMED = 5;
const WAY_OUT = 'Stage the rest, or set it aside with git stash --keep-index. --exclude what no linter reads.';

/** A linter reads the working tree, so it says nothing of a file whose staged text is another. */
export async function failOnPartlyStaged(stage: Stage, files: readonly string[], context: Context): Promise<Stage> {
  const {paths} = context.workspace;
  const isIgnored = await compileIgnores(context);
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

  return {
    apply(finding) {
      note(finding);
      return stage.apply(finding);
    },
    missed: note,
    bypassed: note,
    finish(runs) {
      const read = files.filter(
        file => !isIgnored(path.join(paths.root, file)) && runs.some(run => mayHaveRead(run, file)),
      );
      if (read.length === 0) return {};
      const more = read.length > MAX_NAMED ? ` and ${count(read.length - MAX_NAMED, 'more file')}` : '';
      const subject = `${read.slice(0, MAX_NAMED).join(', ')}${more} ${read.length === 1 ? 'is' : 'are'}`;
      return {failure: `${subject} only partly staged, so the linter did not read what will be committed. ${WAY_OUT}`};
    },
  };
}
