import {existsSync} from 'node:fs';
import path from 'node:path';
import type {Context} from '../config/context.js';
import type {LineEnds} from '../model/tool.js';
import type {BaselineEntry} from './file.js';
import {decodeNear, tokensOf} from './hashes.js';
import {Locator} from './locator.js';
import {Outline} from './outline.js';
import {hasFile} from './renames.js';

/**
 * What the sources alone show of an entry: its issue is `gone`, or its line and the words around it are `untouched`.
 * Otherwise they have been edited, or cannot be read.
 */
export type SourceState = 'gone' | 'untouched' | undefined;
export type SourceTest = (file: string, entry: BaselineEntry) => SourceState;
type EntryTest = (entry: BaselineEntry) => SourceState;

/** `files` are those that the baseline or the run names. */
export function createSourceTest({workspace, tools}: Context, files: readonly string[]): SourceTest {
  const {paths, readSource} = workspace;
  const {root} = paths;
  let hasSources: boolean | undefined;
  let last: {file: string; lineEnds: LineEnds; test: EntryTest} | undefined;

  const testFor = (file: string, lineEnds: LineEnds): EntryTest => {
    const text = readSource(path.join(root, file));
    if (text !== undefined) return testInSource(text, lineEnds);
    hasSources ??= ['.git', ...files].some(name => name !== '' && existsSync(path.join(root, name)));
    const isDeleted = hasSources && !hasFile(root, file);
    return () => (isDeleted ? 'gone' : undefined);
  };

  return (file, entry) => {
    // Its source was never seen.
    if (entry.hash === undefined && entry.near === undefined) return undefined;
    const lineEnds = entry.near === undefined ? 'cr' : (tools.named(entry.tool)?.lineEnds ?? 'cr');
    if (last?.file !== file || last.lineEnds !== lineEnds) last = {file, lineEnds, test: testFor(file, lineEnds)};
    return last.test(entry);
  };
}

/** An issue is gone if its line is no more, or has been edited and no longer has what the linter pointed at. */
function testInSource(text: string, lineEnds: LineEnds): EntryTest {
  const outline = new Outline(text, lineEnds);
  const hashes = outline.allHashes();
  const tokens: Set<string>[] = [];
  let locator: Locator | undefined;
  return ({hash, near, token}) => {
    if (hash === undefined) return undefined;
    if (near === undefined) return hashes.has(hash) ? undefined : 'gone';
    locator ??= new Locator(outline);
    const lines = locator.find(decodeNear(near)).flatMap(place => outline.linesOf(place));
    if (hashes.has(hash)) return lines.some(line => outline.nearOf(line) === near) ? 'untouched' : undefined;
    const hasToken = (line: number) =>
      token !== undefined && (tokens[line] ??= tokensOf(outline.textOf(line, text))).has(token);
    return lines.some(hasToken) ? undefined : 'gone';
  };
}
