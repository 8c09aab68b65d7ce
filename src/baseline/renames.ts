import fs from 'node:fs';
import path from 'node:path';
import type {BaselineEntry} from './file.js';
import {groupBy} from './group.js';
import {CONTEXT_WORDS, decodeNear} from './hashes.js';
import type {KnownFile} from './known-file.js';
import {Locator} from './locator.js';
import type {Outline} from './outline.js';
import type {Seen} from './seen.js';

/** A clue that more files share than this is boilerplate. */
const MAX_SHARED = 50;
const MAX_CANDIDATES = 4;
const MAX_SAMPLE = 40;

/** Finds the files of a baseline that now have another name. Only one that is gone can have: a copy is new. */
export class Renames {
  readonly #byClue = new Map<string, Set<KnownFile>>();

  constructor(files: Iterable<KnownFile>, root: string, isAbsent: (file: string) => boolean) {
    for (const file of files) {
      if (file.name === '' || file.known.length === 0 || hasFile(root, file.name) || isAbsent(file.name)) continue;
      for (const clue of cluesOf(
        file,
        file.known.map(({entry}) => entry),
      )) {
        this.#byClue.set(clue, (this.#byClue.get(clue) ?? new Set<KnownFile>()).add(file));
      }
    }
  }

  get arePossible(): boolean {
    return this.#byClue.size > 0;
  }

  /** Moves the entries of each renamed file to its new name, and gives the files that got some. */
  follow(issuesByFile: ReadonlyMap<KnownFile, readonly Seen[]>): KnownFile[] {
    const pairs = [...issuesByFile].flatMap(([file, issues]) => {
      const outline = issues.find(issue => issue.outline)?.outline;
      const candidates = outline && file.isUntouched ? this.#candidatesFor(file, issues) : [];
      if (!outline || candidates.length === 0) return [];
      const locator = new Locator(outline);
      return candidates.map(former => ({file, former, score: scoreOf(former, file, outline, locator)}));
    });
    const renamed = new Set<KnownFile>();
    for (const {file, former, score} of pairs.sort((a, b) => b.score - a.score)) {
      if (score === 0 || renamed.has(file) || former.known.length === 0 || !former.isUntouched) continue;
      file.inherit(former);
      renamed.add(file);
    }
    return [...renamed];
  }

  #candidatesFor(file: KnownFile, issues: readonly Seen[]): KnownFile[] {
    const votes = [
      ...cluesOf(
        file,
        issues.map(({entry}) => entry),
      ),
    ].flatMap(clue => {
      const files = this.#byClue.get(clue) ?? new Set();
      return files.size > MAX_SHARED ? [] : [...files];
    });
    const ranked = [...groupBy(votes, former => former)].sort(([, a], [, b]) => b.length - a.length);
    return ranked
      .map(([former]) => former)
      .filter(former => former !== file)
      .slice(0, MAX_CANDIDATES);
  }
}

/** A file system that ignores case still finds a file by the name that it had before its case changed. */
export function hasFile(root: string, name: string): boolean {
  const file = [name, name.normalize('NFD')].map(form => path.join(root, form)).find(form => fs.existsSync(form));
  if (file === undefined || process.platform === 'linux') return file !== undefined;
  const actual = fs.realpathSync.native(file).replaceAll(path.sep, '/').normalize().slice(-name.length);
  return actual === name || actual.toLowerCase() !== name.toLowerCase();
}

function cluesOf({name}: KnownFile, entries: readonly BaselineEntry[]): Set<string> {
  const texts = entries.flatMap(({hash, near}) => [hash ?? '', ...(near?.split(' ', 3) ?? [])]);
  if (texts.every(text => text === '')) return new Set();
  const {dir, name: stem} = path.posix.parse(name);
  return new Set([...texts.filter(text => text !== ''), `/${stem}`, `/${path.posix.basename(dir)}/${stem}`]);
}

/** 0 unless at least half of the former file's recorded lines are in this one. */
function scoreOf(former: KnownFile, file: KnownFile, outline: Outline, locator: Locator): number {
  const step = Math.ceil(former.known.length / MAX_SAMPLE);
  const sample = former.known.filter((_, index) => index % step === 0).map(({entry}) => entry);
  const sharedNames = countSharedNames(former.name, file.name);
  const nears = new Set(sample.flatMap(({near}) => near ?? []));
  const hashes = new Set(sample.flatMap(({hash}) => hash ?? []));
  const scores = nears.size > 0 ? [...nears].map(near => scoreByWords(near, locator)) : scoreByHashes(hashes, outline);
  const found = scores.filter(score => score > 0);
  // Version 1 has no words around a line, and one line that two files share proves little.
  const needed = nears.size === 0 && sharedNames === 0 ? 2 : 1;
  if (found.length < Math.max(needed, scores.length / 2)) return 0;
  return found.reduce((sum, score) => sum + score, 0) / scores.length + sharedNames / 10;
}

function scoreByWords(text: string, locator: Locator): number {
  const near = decodeNear(text);
  const [place] = locator.find(near);
  if (!place || place.around < 1.3) return 0;
  // In a file of a few words, the surroundings say nothing.
  return place.own === 1 || near.before.length + near.after.length > CONTEXT_WORDS ? place.score : 0;
}

function scoreByHashes(hashes: ReadonlySet<string>, outline: Outline): number[] {
  const present = outline.allHashes();
  return [...hashes].map(hash => Number(present.has(hash)));
}

/** How many names two paths end with alike, apart from the extension. */
function countSharedNames(a: string, b: string): number {
  const [first = [], second = []] = [a, b].map(name =>
    name
      .replace(/\.[^./]*$/, '')
      .split('/')
      .reverse(),
  );
  const differs = first.findIndex((name, index) => name !== second[index]);
  return differs === -1 ? first.length : differs;
}
