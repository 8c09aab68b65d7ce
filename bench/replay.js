// Checks each version of a package against the baseline of the one before it, and compares what is shown with git.
import fs from 'node:fs';
import path from 'node:path';
import {buildHistory} from './history.js';
import {lintpipe, measure, OUTPUT_FILE, SCRATCH} from './measure.js';
import {groupsOf, textOf} from './truth.js';

/** One baseline is carried through all versions, and updated after each, as a team's would be. */
export async function replay(history) {
  const baseline = path.join(SCRATCH, 'replay.json');
  fs.rmSync(baseline, {force: true});
  const steps = [];
  let before;
  for (const folder of await buildHistory(history)) {
    const input = path.join(folder, 'issues.jsonl');
    const after = {sources: path.join(folder, 'sources'), issues: readIssues(input)};
    const run = (...flags) => {
      const args = lintpipe('--no-config', '--root', '.', '--baseline', baseline, ...flags);
      measure(args, input, {cwd: after.sources, exits: [0, 1], keep: true});
    };
    if (before) {
      run('-r', 'jsonl');
      steps.push({version: path.basename(folder), ...judge(before, after, readIssues(OUTPUT_FILE))});
    }
    run('--update-baseline');
    before = after;
  }
  return steps;
}

function judge(before, after, shownIssues) {
  const idOf = ({file, line, column, rule, message}) => [file, line, column, rule, message].join('\0');
  const shownIds = new Set(shownIssues.map(idOf));
  const groups = groupsOf(before, after);
  const removed = new Set(
    groups.flatMap(group =>
      group.before.length > group.after.length
        ? group.before.map(issue => `${group.file} ${textOf(before, issue)}`)
        : [],
    ),
  );
  const result = {issues: after.issues, shown: [], added: [], oldShown: [], moved: [], newHidden: []};
  for (const group of groups) {
    const shown = group.after.filter(issue => shownIds.has(idOf(issue)));
    const hidden = group.after.filter(issue => !shown.includes(issue));
    const added = group.after.slice(group.before.length);
    result.shown.push(...shown);
    result.added.push(...added);
    result.oldShown.push(...shown.slice(added.length));
    // To git, a line that has moved within its file is removed in one place and new in another.
    const hasMoved = issue => removed.has(`${group.file} ${textOf(after, issue)}`);
    for (const issue of hidden.slice(group.before.length)) result[hasMoved(issue) ? 'moved' : 'newHidden'].push(issue);
  }
  return result;
}

function readIssues(file) {
  return fs
    .readFileSync(file, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map(line => JSON.parse(line));
}
