import path from 'node:path';
import {listIfAllowed} from './folder-globs.js';

/** These hold what was installed or built, and none of the sources that a linter reports on. */
const SKIPPED = /^(?:\..*|node_modules|vendor|target)$/;
const MAX_ENTRIES = 200_000;
/** A folder further down that has the same files is more likely a copy, such as an example or a test's fixture. */
const MAX_DEPTH = 3;

/** Gives the folders below the root from which a relative path leads to a file. It lists the root once, when first asked. */
export function createFileFinder(root: string): (file: string) => string[] {
  let byName: Map<string, string[]> | undefined;
  return file => {
    byName ??= listFiles(root);
    const end = path.sep + path.normalize(file.replaceAll('\\', '/'));
    const sameName = byName.get(path.basename(end)) ?? [];
    return sameName
      .filter(found => found.endsWith(end))
      .map(found => found.slice(0, -end.length))
      .filter(folder => folder.startsWith(root) && path.relative(root, folder).split(path.sep).length <= MAX_DEPTH);
  };
}

/** Empty for a tree that is too large, since a part of it could not show that a file is the only one of its name. */
function listFiles(root: string): Map<string, string[]> {
  const byName = new Map<string, string[]>();
  const folders = [root];
  let entries = 0;
  for (const folder of folders) {
    for (const entry of listIfAllowed(folder)) {
      if (++entries > MAX_ENTRIES) return new Map();
      const whole = path.join(folder, entry.name);
      if (!entry.isDirectory()) {
        const sameName = byName.get(entry.name) ?? [];
        sameName.push(whole);
        byName.set(entry.name, sameName);
      } else if (!SKIPPED.test(entry.name)) {
        folders.push(whole);
      }
    }
  }
  return byName;
}
