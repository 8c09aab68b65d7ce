import type {ReporterContext} from '../../src/model/reporter.js';
import {NO_FILE} from '../../src/text/plain.js';

/**
 * Gives a report's file as a CI system wants it: from the root, with forward slashes.
 * Such a system passes over a path that it cannot place without a word, so the first one is told on stderr.
 */
export function repositoryPaths(
  {relativePath, root, notice}: ReporterContext,
  reporter: string,
): (file: string | undefined) => string {
  let told = false;
  return file => {
    if (file === undefined) return NO_FILE;
    const path = relativePath(file);
    if (!told && /^(?:\.\.\/|\/|[a-z]:\/)/i.test(path)) {
      told = true;
      notice(
        `${reporter}: ${file} is outside the root ${root}, so it will match no file of the repository. ` +
          'Set --root or --map-path.',
      );
    }
    return path;
  };
}

/** Tells of the first file whose fixes a report cannot hold. */
export function lostFixNotice({notice}: ReporterContext, reporter: string): (path: string) => void {
  let told = false;
  return path => {
    if (told) return;
    told = true;
    notice(
      `${reporter}: fixes are left out where the source is needed to place them, as for ${path}. ` +
        'Run in the linted tree, or set --root or --map-path.',
    );
  };
}
