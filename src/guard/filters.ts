import type {Finding} from '../model/finding.js';

/** No filter hides a fault of the tool, though an ignore may drop a file that the tool skipped. */
export function mayFilter(stage: string, {unfinished, unplaced}: Finding): boolean {
  // Its path may be that of any package, so no filter can go by it.
  if (unplaced && stage !== 'paths' && stage !== 'rules') return false;
  if (unfinished === undefined) return true;
  return stage === 'paths' || stage === 'dedupe' || (stage === 'ignores' && unfinished === 'file');
}

/** Where an issue is said to be, as far as a filter can check it. */
export interface Placement {
  /** Its file is under the root, and exists unless no source is at hand at all. */
  readonly hasFile: boolean;
  /** Its lines are lines of that file, or nothing hangs on them. */
  readonly hasLines: boolean;
}

/** A filter hides only what it can place. Gives the notice for what it cannot. */
export function whyUnplaced(file: string, root: string, {hasFile, hasLines}: Placement): string | undefined {
  if (!hasFile) {
    const way = '--cwd, --map-path or --filename can place such files.';
    return `${file} is not in ${root}, so the diff cannot hide its issues. ${way}`;
  }
  return hasLines
    ? undefined
    : `the linter's lines in ${file} are not those of the file, so the diff cannot hide its issues.`;
}
