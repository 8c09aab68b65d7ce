import path from 'node:path';
import {causeOf, LintpipeError} from '../model/errors.js';
import {stripColor} from '../text/color.js';
import {readText} from '../workspace/read-text.js';
import type {Workspace} from '../workspace/workspace.js';
import {ChangeSet} from './change-set.js';
import {type FilePatch, parseDiff} from './unified-diff.js';

// a/ and b/, and those of git's diff.mnemonicPrefix.
const GIT_PREFIX = /^[abciow12]\//;

export function changesInPatch(file: string, workspace: Workspace): ChangeSet {
  let patches;
  try {
    const text = readText(file);
    patches = parseDiff(/^\x1B\[/m.test(text) ? stripColor(text) : text);
  } catch (error) {
    throw new LintpipeError(
      'usage',
      `cannot read the diff ${file}: ${causeOf(error)}. Write one with: git diff <ref> > <file>`,
      {cause: error},
    );
  }
  const changes = new ChangeSet();
  for (const patch of patches) {
    for (const name of locate(patch, workspace)) {
      if (patch.opaque === 'submodule') changes.addFolder(name);
      else changes.addFile(name, patch.opaque ? 'all' : patch.lines);
    }
  }
  return changes;
}

/**
 * A patch does not say whether its names have a prefix, nor which folder they start from. The file that has the
 * patch's text wins, then one that exists. With no such file, every likely reading counts, so that nothing is lost.
 */
function locate(
  {oldName, newName, lines: [firstLine], firstText}: FilePatch,
  {paths, readSource}: Workspace,
): Set<string> {
  const whole = newName ?? oldName ?? '';
  const stripped = whole.slice(whole.indexOf('/') + 1);
  const hasPrefix = oldName !== newName && (GIT_PREFIX.test(whole) || (oldName?.endsWith(`/${stripped}`) ?? false));
  const readings = (name: string) =>
    [paths.root, paths.cwd].map(folder => (path.isAbsolute(name) ? name : `${folder}/${name}`));
  const likely = readings(hasPrefix ? stripped : whole);
  const existing = [...likely, ...readings(hasPrefix ? whole : stripped)].filter(
    file => readSource(file) !== undefined,
  );
  const hasText = (file: string) =>
    firstLine !== undefined && readSource(file)?.split('\n', firstLine)[firstLine - 1]?.trim() === firstText?.trim();
  const found = existing.find(hasText) ?? existing.find(file => likely.includes(file));
  return new Set((found === undefined ? likely : [found]).map(paths.relative));
}
