// Cppcheck checks a file in at most twelve of the configurations that its `#ifdef`s allow.
import type {Caps} from '../../model/caps.js';
import type {ToolRun} from '../../model/plan.js';
import {underLintpipe} from '../builds/words.js';

const MAX_CONFIGURATIONS = 12;
/** A file's first configuration has no names, and so no colon. */
const CHECKING = /^Checking (?<file>.+?)(?: |(?<configuration>: \S.*))\.\.\.$/;
/** With these, the user has chosen the cap, or Cppcheck says by itself when it skips any. */
const LEAVES_NO_DOUBT = /^(?:-f$|--force$|--max-configs=|--enable=.*\b(?:all|information)\b)/;

export const caps: Caps = {
  tellsOfSkip: ({rule}) => rule === 'toomanyconfigs',
  findSkip,
  wayOut: ({args = ['.']}) => `Let it check them all: ${underLintpipe(['cppcheck', '--force', ...args])}`,
};

function findSkip({args = [], lines}: ToolRun): string | undefined {
  if (args.some(word => LEAVES_NO_DOUBT.test(word))) return undefined;
  const counts = new Map<string, number>();
  const finished: [string, number][] = [];
  for (const line of lines) {
    const {file, configuration} = CHECKING.exec(line)?.groups ?? {};
    if (file === undefined) continue;
    const count = counts.get(file) ?? 0;
    // A log may hold several runs over one file.
    if (configuration === undefined) finished.push([file, count]);
    counts.set(file, configuration === undefined ? 1 : count + 1);
  }
  const [file] = [...finished, ...counts].find(([, count]) => count === MAX_CONFIGURATIONS) ?? [];
  return file && `it checks at most ${MAX_CONFIGURATIONS} #ifdef configurations of a file, and ${file} has that many.`;
}
