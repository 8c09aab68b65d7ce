// Turns the chosen linters into the entries of a config, and those into text.
import path from 'node:path';
import type {LinterEntry} from '../model/options.js';
import {foldersOf} from '../workspace/folder-globs.js';
import {isSameJob, type Linter} from './linter.js';
import type {Project} from './project.js';

const LINE_WIDTH = 80;

export interface NamedEntry {
  readonly name: string;
  readonly entry: LinterEntry & {readonly command: string};
  /** One for each folder. */
  readonly linters: readonly [Linter, ...Linter[]];
}

/** Linters that differ only in their folder share an entry. */
export function toEntries(linters: readonly Linter[], project: Project): NamedEntry[] {
  const groups = new Map<string, [Linter, ...Linter[]]>();
  // Fixers run in the config's order, and a formatter must see what the others have written.
  const isFormatter = ({setup}: Linter) => setup.formats !== undefined;
  for (const linter of linters.toSorted((one, other) => Number(isFormatter(one)) - Number(isFormatter(other)))) {
    const key = JSON.stringify(entryOf(linter, linters, project));
    groups.set(key, [...(groups.get(key) ?? []), linter] as [Linter, ...Linter[]]);
  }

  const entries: NamedEntry[] = [];
  for (const group of groups.values()) {
    const [first] = group;
    const folders = group.map(({cwd}) => cwd);
    const cwd = folders.every(folder => folder === project.root) ? undefined : oneOrList(folderGlobs(folders, project));
    const name = freeName(group, entries, project);
    entries.push({name, entry: {...entryOf(first, linters, project), cwd}, linters: group});
  }
  return entries;
}

/** JSON as formatters lay it out: an object over several lines, and a list on one where it fits. */
export function toJson(value: unknown, unit: string, indent = '', column = 0): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const inner = indent + unit;
  if (Array.isArray(value)) {
    const items = value.map(item => JSON.stringify(item));
    const line = `[${items.join(', ')}]`;
    return column + line.length < LINE_WIDTH ? line : `[\n${inner}${items.join(`,\n${inner}`)}\n${indent}]`;
  }
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => {
      const head = `${inner}${JSON.stringify(key)}: `;
      return head + toJson(member, unit, inner, head.length);
    });
  return members.length === 0 ? '{}' : `{\n${members.join(',\n')}\n${indent}}`;
}

function entryOf(linter: Linter, all: readonly Linter[], project: Project): NamedEntry['entry'] {
  const {start, check, fix, files, setup, cwd, origin} = linter;
  const isOneOfSeveral =
    project.members.includes(cwd) || all.some(other => isSameJob(other, linter) && other.cwd !== cwd);
  // A change in another package can break this one, so its checker starts whatever has changed.
  const dependsOnOthers = setup.diffScope === 'project' && isOneOfSeveral;
  return {
    command: toCommand([...start.words, ...check]),
    fix: fix && toCommand([...start.words, ...fix]),
    files: dependsOnOthers || files.length === 0 ? undefined : oneOrList(files),
    diffScope: setup.diffScope,
    env: origin?.env,
  };
}

/** No shell runs it, so only spaces, quotes and a word that is an operator need quotes. */
function toCommand(words: readonly string[]): string {
  return words.map(word => (/^[^\s'"\\&|;<>]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`)).join(' ');
}

/** `packages/*` where most of those folders are meant, so that a new package is checked too. */
function folderGlobs(folders: readonly string[], project: Project): string[] {
  const parents = new Set(folders.map(folder => path.dirname(folder)));
  return [...parents].flatMap(parent => {
    const meant = folders.filter(folder => path.dirname(folder) === parent);
    const isGroup = meant.length > 1 && parent.startsWith(project.root + path.sep);
    const others = isGroup ? foldersOf(path.join(parent, '*')).filter(folder => !meant.includes(folder)) : [];
    if (!isGroup || others.length >= meant.length - 1) return meant.map(folder => project.nameOf(folder));
    return [`${project.nameOf(parent)}/*`, ...others.map(folder => `!${project.nameOf(folder)}`)];
  });
}

function freeName([first, ...others]: NamedEntry['linters'], taken: readonly NamedEntry[], {root}: Project): string {
  const isFree = (name: string) => taken.every(entry => entry.name !== name);
  const inFolder = others.length === 0 && first.cwd !== root ? [`${first.name}-${path.basename(first.cwd)}`] : [];
  const numbered = taken.map((_, index) => `${first.name}-${index + 2}`);
  return [first.name, ...inFolder, ...numbered].find(isFree) ?? first.name;
}

function oneOrList(items: readonly string[]): string | readonly string[] {
  return items.length === 1 ? (items[0] ?? '') : items;
}
