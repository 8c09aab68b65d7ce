import path from 'node:path';
import {causeOf, LintpipeError} from '../model/errors.js';
import {stripColor} from '../text/color.js';
import {readText} from '../workspace/read-text.js';
import {Snapshot} from '../workspace/snapshot.js';
import type {Workspace} from '../workspace/workspace.js';
import {type ChangedLines, ChangeSet} from './change-set.js';
import {fitsPatch, followRewrite} from './patch-fit.js';
import {type FilePatch, parseDiff} from './unified-diff.js';

// a/ and b/, and those of git's diff.mnemonicPrefix.
const GIT_PREFIX = /^[abciow12]\//;

/** A patch, whose lines are followed into the files as they are now. */
export class PatchFile {
  readonly #workspace: Workspace;
  readonly #patches: readonly {name: string; patch: FilePatch}[];
  readonly #atStart: Snapshot;
  readonly #misfits = new Set<string>();

  constructor(file: string, workspace: Workspace) {
    this.#workspace = workspace;
    this.#patches = readPatches(file).flatMap(patch => [...locate(patch, workspace)].map(name => ({name, patch})));
    this.#atStart = new Snapshot(new Set(this.#patches.map(({name}) => name)), workspace);
  }

  readChanges(): ChangeSet {
    const changes = new ChangeSet();
    for (const {name, patch} of this.#patches) {
      if (patch.opaque === 'submodule') changes.addFolder(name);
      else changes.addFile(name, patch.opaque ? 'all' : this.#linesNow(name, patch));
    }
    return changes;
  }

  /** Whether a file counts whole because it does not have the patch's lines. */
  isMisfit(name: string): boolean {
    return this.#misfits.has(name);
  }

  #linesNow(name: string, {lines, shown}: FilePatch): ChangedLines {
    const {paths, readSource} = this.#workspace;
    const now = readSource(path.resolve(paths.root, name));
    if (now === undefined || lines.length === 0 || fitsPatch(now, shown)) return lines;
    const before = this.#atStart.textOf(name);
    if (before !== undefined && fitsPatch(before, shown)) return followRewrite(before, lines, now);
    // In a series of patches, only the last one to a file can fit it.
    const isOnlyPatch = this.#patches.filter(other => other.name === name).length === 1;
    if (isOnlyPatch) this.#misfits.add(name);
    return 'all';
  }
}

function readPatches(file: string): FilePatch[] {
  try {
    const text = readText(file);
    return parseDiff(/^\x1B\[/m.test(text) ? stripColor(text) : text);
  } catch (error) {
    throw new LintpipeError(
      'usage',
      `cannot read the diff ${file}: ${causeOf(error)}. Write one with: git diff <ref> > <file>`,
      {cause: error},
    );
  }
}

/**
 * A patch does not say whether its names have a prefix, nor which folder they start from. The file that has the
 * patch's text wins, then one that exists. With no such file, every likely reading counts, so that nothing is lost.
 */
function locate({oldName, newName, lines: [firstLine], shown}: FilePatch, {paths, readSource}: Workspace): Set<string> {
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
    firstLine !== undefined &&
    readSource(file)?.split('\n', firstLine)[firstLine - 1]?.trim() === shown.get(firstLine)?.trim();
  const found = existing.find(hasText) ?? existing.find(file => likely.includes(file));
  return new Set((found === undefined ? likely : [found]).map(paths.relative));
}
