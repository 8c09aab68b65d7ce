import {existsSync} from 'node:fs';
import path from 'node:path';
import type {Context} from '../config/context.js';
import type {LineEnds} from '../model/tool.js';
import type {BaselineEntry} from './file.js';
import {decodeNear, tokensOf} from './hashes.js';
import {Locator} from './locator.js';
import {Outline} from './outline.js';
import {hasFile} from './renames.js';

export type GoneTest = (file: string, entry: BaselineEntry) => boolean;

/** Tells from the sources alone that an entry's issue is gone. `files` are those that the baseline or the run names. */
export function createGoneTest({workspace, tools}: Context, files: readonly string[]): GoneTest {
  const {paths, readSource} = workspace;
  const {root} = paths;
  let hasSources: boolean | undefined;
  let last: {file: string; lineEnds: LineEnds; isGone: (entry: BaselineEntry) => boolean} | undefined;

  const testFor = (file: string, lineEnds: LineEnds): ((entry: BaselineEntry) => boolean) => {
    const text = readSource(path.join(root, file));
    if (text !== undefined) return testInSource(text, lineEnds);
    hasSources ??= ['.git', ...files].some(name => name !== '' && existsSync(path.join(root, name)));
    const isDeleted = hasSources && !hasFile(root, file);
    return () => isDeleted;
  };

  return (file, entry) => {
    // Its source was never seen.
    if (entry.hash === undefined && entry.near === undefined) return false;
    const lineEnds = entry.near === undefined ? 'cr' : (tools.named(entry.tool)?.lineEnds ?? 'cr');
    if (last?.file !== file || last.lineEnds !== lineEnds) last = {file, lineEnds, isGone: testFor(file, lineEnds)};
    return last.isGone(entry);
  };
}

/** Its line is no more, or has been edited and no longer has what the linter pointed at. */
function testInSource(text: string, lineEnds: LineEnds): (entry: BaselineEntry) => boolean {
  const outline = new Outline(text, lineEnds);
  const hashes = outline.allHashes();
  const tokens: Set<string>[] = [];
  let locator: Locator | undefined;
  return ({hash, near, token}) => {
    if (hash === undefined || hashes.has(hash)) return false;
    if (near === undefined || token === undefined) return true;
    locator ??= new Locator(outline);
    const lines = locator.find(decodeNear(near)).flatMap(place => outline.linesOf(place));
    return !lines.some(line => (tokens[line] ??= tokensOf(outline.textOf(line, text))).has(token));
  };
}
