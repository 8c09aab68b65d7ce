// Says from git's mapping of lines which issues of a version its predecessor had.
import {spawnSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {parseDiff} from '../dist/src/changes/unified-diff.js';

const DIFF = ['diff', '--no-index', '--find-renames', '--ignore-all-space', '--histogram', '--unified=0', '--no-color'];
const HUNK = /^@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm;

/**
 * Sorts the issues of both versions into groups that stand for the same fault: one rule on one line that git carries
 * over, or one rule and message in one changed hunk. In each group, those beyond the earlier count are new.
 */
export function groupsOf(before, after) {
  const files = mapFiles(before.sources, after.sources);
  const renamed = new Map([...files].map(([name, {oldName}]) => [oldName, name]));
  const groups = new Map();
  const add = (side, file, issue) => {
    const place = placeOf(issue.line, files.get(file)?.hunks ?? [], side);
    const fault = place.startsWith('hunk') ? issue.message.split('\n')[0].replaceAll(/\d+/g, '') : '';
    const key = [file, place, issue.rule, fault].join('\0');
    if (!groups.has(key)) groups.set(key, {file, before: [], after: []});
    groups.get(key)[side].push(issue);
  };
  for (const issue of before.issues) add('before', renamed.get(issue.file) ?? issue.file, issue);
  for (const issue of after.issues) add('after', issue.file, issue);
  return [...groups.values()];
}

/** An issue's rule and the text of its line. */
export function textOf({sources}, {file, line, rule}) {
  return `${rule} ${fs.readFileSync(path.join(sources, file), 'utf8').split('\n')[line - 1].replaceAll(/\s/g, '')}`;
}

function mapFiles(before, after) {
  const env = {...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1'};
  const {status, stdout, stderr} = spawnSync('git', [...DIFF, before, after], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    env,
  });
  if (status !== 0 && status !== 1) throw new Error(`git failed: ${stderr}`);
  const nameOf = name => name?.replace(/^.*?\/sources\//, '');
  return new Map(
    stdout
      .split(/^(?=diff --git )/m)
      .filter(Boolean)
      .flatMap(text => {
        const [{oldName, newName}] = parseDiff(text);
        const hunks = [...text.matchAll(HUNK)].map(([, oldFirst, oldCount = 1, first, count = 1]) => ({
          before: rangeOf(Number(oldFirst), Number(oldCount)),
          after: rangeOf(Number(first), Number(count)),
        }));
        return [[nameOf(newName ?? oldName), {oldName: nameOf(oldName), hunks}]];
      }),
  );
}

/** A hunk with no lines names the line before it. */
function rangeOf(first, count) {
  return count === 0 ? {first: first + 1, count} : {first, count};
}

/** The hunk that a line is in, or else its number among the unchanged lines. */
function placeOf(line, hunks, side) {
  let changed = 0;
  for (const [
    index,
    {
      [side]: {first, count},
    },
  ] of hunks.entries()) {
    if (line < first) break;
    if (line < first + count) return `hunk ${index}`;
    changed += count;
  }
  return `line ${line - changed}`;
}
