import type {ReporterContext} from '../../src/model/reporter.js';
import {NO_FILE} from '../../src/text/plain.js';

const ANCHORED = /^(?:\.?[\\/]|[a-z]:[\\/])/i;
const OUTSIDE = /^(?:\.\.(?:\/|$)|\/|[a-z]:\/)/i;

/** Names files for people: from the working directory where they lie in it, unless `--paths` has chosen a form. */
export function createPathShortener({
  options,
  cwd,
  relativePath,
}: ReporterContext): (file: string | undefined) => string {
  const here = relativePath(cwd);
  const prefix = here === '.' ? '' : `${here}/`;
  return file => {
    if (file === undefined) return NO_FILE;
    if (options.paths !== undefined || !ANCHORED.test(file)) return file;
    const fromRoot = relativePath(file);
    const rest = fromRoot.slice(prefix.length);
    return fromRoot.startsWith(prefix) && !OUTSIDE.test(rest) ? rest : file;
  };
}
